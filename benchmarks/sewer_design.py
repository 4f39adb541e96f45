"""`python -m benchmarks.sewer_design`: time and memory to design 500 and 5,000 sewer reaches.

Exits 1 if the larger takes over 12 times as long, or over 1 GB.
"""

import math
import random
import sys
import tempfile
import time
import tracemalloc
from pathlib import Path

from sanidoc.calculation.sheet import Sheet
from sanidoc.kinds import model_for
from sanidoc.reading.folder import Folder
from sanidoc.reading.project_file import read_project
from sanidoc.reading.writing import table_bytes, yaml_bytes
from sanidoc.systems.town_sewer import design as network
from sanidoc.systems.town_sewer.stage_inputs import TownSewerInputs
from sanidoc.systems.town_sewer.steps import sewer_inputs


def town(folder: Path, count: int) -> TownSewerInputs:
    """One tree on rolling ground, given by its ground levels alone."""
    chance, distance, reaches = random.Random(1105), [0.0], []
    for index in range(1, count + 1):
        parent = index - 1 if chance.random() < 0.8 else chance.randrange(index)
        length = float(chance.randrange(40, 100))
        distance.append(distance[parent] + length)
        reaches.append({"desde": f"C{index}", "hasta": f"C{parent}", "largo_m": length, "viviendas": 3})
    chambers = [
        {
            "camara": f"C{index}",
            "terreno_m": round(20 + 0.008 * x + math.sin(x / 90) + chance.random() / 3, 2),
        }
        for index, x in enumerate(distance)
    ]
    sub = {
        "codigo": "AS", "nombre": "Red", "tipo": "red_alcantarillado", "demanda": {"dotacion_l_hab_dia": 180},
        "camaras": "camaras.csv", "tramos": "tramos.csv", "descargas": [{"camara": "C0"}],
    }  # fmt: skip
    identity = {"codigo": "B", "nombre": "Prueba", "pais": "chile"}
    (folder / "proyecto.yaml").write_bytes(
        yaml_bytes({"formato": 1, "proyecto": identity, "subproyectos": [sub]})
    )
    (folder / "camaras.csv").write_bytes(table_bytes(chambers))
    (folder / "tramos.csv").write_bytes(table_bytes(reaches))
    project, _ = read_project(Folder(folder), model_for)
    return sewer_inputs(project.subproyectos[0], project)


def design(inputs: TownSewerInputs) -> float:
    """The whole stage: flows, design, checks and result."""
    sheet, start = Sheet("sewer", "chile"), time.process_time()
    sheet.result(network.run(inputs, sheet))
    return time.process_time() - start


def main() -> int:
    seconds = {}
    for count in (500, 5000):
        with tempfile.TemporaryDirectory() as folder:
            inputs = town(Path(folder), count)
        seconds[count] = min(design(inputs) for _ in range(3))
        print(f"{count} reaches: {seconds[count]:.2f} s")
    tracemalloc.start()
    design(inputs)
    megabytes, ratio = tracemalloc.get_traced_memory()[1] / 1e6, seconds[5000] / seconds[500]
    print(f"ratio {ratio:.1f}; peak allocation for 5000 reaches {megabytes:.0f} MB")
    return int(ratio > 12 or megabytes > 1000)


if __name__ == "__main__":
    sys.exit(main())
