"""Small town networks for the tests, and EPANET run on a file as the reference."""

import os
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

import epanet
import yaml
from epanet_plus import EpanetConstants as Code

from sanidoc import api
from sanidoc.reading.writing import yaml_bytes

from support import example

IDENTITY = {"codigo": "T", "nombre": "Prueba", "pais": "chile"}


def project(folder, *subprojects, **top):
    folder.mkdir(parents=True, exist_ok=True)
    data = {"formato": 1, "proyecto": IDENTITY, **top, "subproyectos": list(subprojects)}
    (folder / "proyecto.yaml").write_bytes(yaml_bytes(data))
    return folder


def network(nodes, reaches, level=50, own=None, **more):
    """A subproject fed by the reservoir R, unless `fuentes` is given."""
    red = {"fuentes": [{"nudo": "R", "tipo": "embalse", "cota_m": level}], "nudos": nodes, "tramos": reaches}
    return {"codigo": "AP", "nombre": "Red", "tipo": "red_agua_potable", "red": red | more, **(own or {})}


def node(name, level=0, flow=0, **more):
    return {"nudo": name, "cota_m": level, "demanda_l_s": flow, **more}


def reach(start, end, length=100, dn=110, **more):
    return {"desde": start, "hasta": end, "largo_m": length, "dn_mm": dn, **more}


def grid(side, dn=110, flow=0.5, **more):
    """Blocks of 100 m on a gentle slope, with a hydrant at every corner."""
    cells = [(i, j) for i in range(side) for j in range(side)]
    nodes = [
        node(f"N{i}_{j}", (7 * i + 3 * j) % 11, flow, grifo=True, x_m=100 * i, y_m=100 * j) for i, j in cells
    ]
    reaches = [
        reach(f"N{i}_{j}", f"N{i + a}_{j + b}", dn=dn)
        for i, j in cells
        for a, b in ((1, 0), (0, 1))
        if max(i + a, j + b) < side
    ]
    return network(nodes, [reach("R", "N0_0", dn=315), *reaches], **more)


def solved(folder, subproject, **top):
    return api.check(project(folder, subproject, **top)).results["AP"]["network"]


def column(result, field, table="nudos"):
    return {row.get("nudo") or row["tramo"]: row[field] for row in result["tablas"][table]}


def failures(result):
    return {(c["regla"], c["elemento"]): c for c in result["verificaciones"] if c["estado"] == "no_cumple"}


def hazen_williams(length, flow_l_s, bore_mm, c=140):
    return 10.667 * length * (flow_l_s / 1000) ** 1.852 / (c**1.852 * (bore_mm / 1000) ** 4.871)


def peak_hour(path):
    """The first hour of a week of patterns at which EPANET's own demands add up to most."""
    _, model = epanet.EN_createproject()
    assert epanet.EN_open(model, str(path), os.devnull, "")[0] == 0
    consumed = Counter()
    for node in range(1, epanet.EN_getcount(model, Code.EN_NODECOUNT)[1] + 1):
        for category in range(1, epanet.EN_getnumdemands(model, node)[1] + 1):
            pattern = epanet.EN_getdemandpattern(model, node, category)[1]
            pattern = pattern or int(epanet.EN_getoption(model, Code.EN_DEMANDPATTERN)[1])
            consumed[pattern] += max(epanet.EN_getbasedemand(model, node, category)[1], 0)

    def total(period):
        return sum(
            base * epanet.EN_getpatternvalue(model, at, period % epanet.EN_getpatternlen(model, at)[1] + 1)[1]
            for at, base in consumed.items()
            if at
        )

    step = epanet.EN_gettimeparam(model, Code.EN_PATTERNSTEP)[1]
    peak = max(range(7 * 86400 // step), key=total)
    epanet.EN_deleteproject(model)
    return peak * step / 3600


def epanet_pressures(path, at_rest=False, hour=None):
    """In metres at time zero, with the patterns at `hour`; `at_rest` takes the demand away and fills the tanks."""
    _, model = epanet.EN_createproject()
    assert epanet.EN_open(model, str(path), os.devnull, "")[0] == 0
    nodes = range(1, epanet.EN_getcount(model, Code.EN_NODECOUNT)[1] + 1)

    def value(index, code):
        return epanet.EN_getnodevalue(model, index, code)[1]

    if hour is not None:
        epanet.EN_settimeparam(model, Code.EN_PATTERNSTART, round(3600 * hour))
    if at_rest:
        epanet.EN_setoption(model, Code.EN_DEMANDMULT, 1e-12)
        for index in nodes:
            if epanet.EN_getnodetype(model, index)[1] == Code.EN_TANK:
                epanet.EN_setnodevalue(model, index, Code.EN_TANKLEVEL, value(index, Code.EN_MAXLEVEL))
    epanet.EN_openH(model)
    epanet.EN_initH(model, 10)
    assert epanet.EN_runH(model)[0] < 100
    metres = 0.3048 if epanet.EN_getflowunits(model)[1] < Code.EN_LPS else 1.0
    found = {
        epanet.EN_getnodeid(model, index)[1]: metres
        * (value(index, Code.EN_HEAD) - value(index, Code.EN_ELEVATION))
        for index in nodes
    }
    epanet.EN_closeH(model)
    epanet.EN_deleteproject(model)
    return found


def water_example(folder):
    """A copy of maitencillo with its water supply alone."""
    path = example("maitencillo", folder) / "proyecto.yaml"
    data = yaml.safe_load(path.read_bytes())
    data["subproyectos"] = [sub for sub in data["subproyectos"] if sub["tipo"].endswith("_agua_potable")]
    path.write_bytes(yaml_bytes(data))
    return folder


@cache
def maitencillo_water():
    with tempfile.TemporaryDirectory() as scratch:
        return api.check(water_example(Path(scratch) / "maitencillo"))
