"""The fire sweep against WNTR's EpanetSimulator on ky4 (964 nodes), and its memory against the number of cases.

Run `python benchmarks/fire_sweep.py`. It needs the test dependencies, and exits 1 if a target is missed.
"""

import sys
import tempfile
import time
from pathlib import Path

import psutil
import wntr

from sanidoc import api
from sanidoc.calculation.sheet import Sheet
from sanidoc.kinds import model_for
from sanidoc.reading.folder import Folder
from sanidoc.reading.project_file import read_project
from sanidoc.systems.town_water.network.fire import FireZone, sweep
from sanidoc.systems.town_water.network.layout import NetworkInputs, laid_out, stated_sizes

HYDRANT_L_S = 16.0
WNTR_CASES = 20


def imported(source, folder):
    api.import_model(source, folder)
    project, _ = read_project(Folder(folder), model_for)
    inputs = NetworkInputs(red=project.subproyectos[0].red.ordered(), tuberias=project.tuberias)
    return laid_out(Sheet("network", "chile"), inputs.red, stated_sizes(inputs))


def ours(layout, hydrants, at_once):
    """The envelope, and the CPU seconds for each case, with the model's set-up included."""
    zone = FireZone(list(range(len(layout.names))), hydrants, 0, at_once)
    start = time.process_time()
    envelope = sweep(layout, [node.demanda_l_s for node in layout.red.nudos], [zone], HYDRANT_L_S)
    return envelope, (time.process_time() - start) / envelope.tried[0]


def theirs(source, names, scratch):
    """The least pressures, and the CPU seconds for each case, with the model already loaded."""
    model = wntr.network.WaterNetworkModel(str(source))
    model.options.time.duration = 0
    model.add_pattern("fire", [1.0])
    start, pressures = time.process_time(), []
    for name in names:
        demands = model.get_node(name).demand_timeseries_list
        demands.append((HYDRANT_L_S / 1000, "fire"))
        pressures.append(
            wntr.sim.EpanetSimulator(model).run_sim(str(scratch / "case")).node["pressure"].iloc[0]
        )
        demands.pop()
    seconds = (time.process_time() - start) / len(names)
    return {node: min(case[node] for case in pressures) for node in model.junction_name_list}, seconds


def main():
    source = Path(wntr.library.model_library.get_filepath("ky4"))
    with tempfile.TemporaryDirectory() as scratch:
        layout = imported(source, Path(scratch))
        hydrants = [at for at, node in enumerate(layout.red.nudos) if node.demanda_l_s > 0]
        sample = hydrants[:: len(hydrants) // WNTR_CASES]
        lowest, slow = theirs(source, [layout.names[at] for at in sample], Path(scratch))
    same = ours(layout, sample, 1)[0].pressures
    apart = max(abs(same[layout.index[node]] - pressure) for node, pressure in lowest.items())
    fast = ours(layout, hydrants, 1)[1]
    print(f"{len(layout.names)} nodes; the two sides agree within {apart:.3f} m")
    print(
        f"per case: WNTR {1000 * slow:.1f} ms, sanidoc {1000 * fast:.2f} ms: {slow / fast:.0f} times faster"
    )
    memory = []
    for count in (40, 200):
        envelope, _ = ours(layout, hydrants[:: len(hydrants) // count][:count], 2)
        memory.append(psutil.Process().memory_info().rss / 1e6)
        print(f"{envelope.tried[0]} pairs: {memory[-1]:.1f} MB resident")
    return int(slow / fast < 100 or apart > 0.05 or memory[1] - memory[0] > 2)


if __name__ == "__main__":
    sys.exit(main())
