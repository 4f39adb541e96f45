"""Whatever a town's nodes and reaches are called, its models open and its documents print the names."""

import json
import re

import pytest

from sanidoc import api

from oddities import small, write
from support import text_of
from swmm_support import assert_swmm_agrees
from town_water import column, epanet_pressures

# Each set also has names that become one when their odd characters are replaced or cut off.
NAMES = {
    "signs": ["Calle 1; sur", "Calle_1__sur", '[END] "Ñ"', "$x^$ *a* <b>&|", "{{ 7*7 }} #_\\", "=1+1 `d`"],
    "long": [f"Avenida Ñuñoa esquina con el pasaje Los Álamos, frente al número {n}" for n in range(6)],
    "short": ["*", "ñ", "Ñ", ";", '"', "["],
    "very long": [f"{'ñandú ' * 200}{n}" for n in range(6)],
}


def renamed(data, old, new):
    """Only whole values, and no subproject's code."""
    names = dict(zip(old, new, strict=False))
    pattern = rf'(?<!"codigo": )"({"|".join(old)})"'
    return json.loads(
        re.sub(pattern, lambda found: json.dumps(names[found[1]]), json.dumps(data, default=str))
    )


def water(names):
    data = renamed(small("red"), ["TK", "A", "B", "C", "D", "Pozo"], names)
    network = data["subproyectos"][0]["red"]
    network["bombas"][0] |= {"tramo": names[0], "curva": names[2]}
    network["curvas"][0]["curva"] = network["valvulas"][0]["tramo"] = names[2]
    return data


def sewer(names):
    return renamed(small("colector"), ["C1", "C2", "C3", "C4"], names)


@pytest.mark.parametrize("kind", NAMES)
def test_the_epanet_files_open_and_give_the_pressures_of_plain_names(tmp_path, kind):
    plain = api.check(write(tmp_path, small("red"))).results["AP"]["network"]
    results = api.check(write(tmp_path, water(NAMES[kind]))).results["AP"]
    assert set(column(results["network"], "cota_m")) == set(NAMES[kind][1:5])
    for name, text in results["export"]["archivos"].items():
        (tmp_path / "m.inp").write_text(text, encoding="utf-8")
        found = list(epanet_pressures(tmp_path / "m.inp").values())
        assert len(found) == 6
        if "max_horario" in name:
            expected = column(plain, "presion_max_horario_mca").values()
            assert sorted(found[:4]) == pytest.approx(sorted(expected), abs=0.01)


@pytest.mark.parametrize("kind", NAMES)
def test_the_swmm_file_opens_and_carries_our_flows(tmp_path, kind):
    results = api.check(write(tmp_path, sewer(NAMES[kind]))).results["AS"]
    assert {row["camara"] for row in results["sewer"]["tablas"]["camaras"]} == set(NAMES[kind][:4])
    assert_swmm_agrees(results, tmp_path)


@pytest.mark.slow
def test_the_documents_print_the_names_as_typed(tmp_path):
    names = NAMES["signs"]
    data = water(names)
    data["subproyectos"] += sewer(names[2:])["subproyectos"]
    network = data["subproyectos"][0]
    for row in (*network["demanda"]["anios"], *network["demanda"]["sectores"], *network["red"]["nudos"]):
        row["sector"] = names[3]
    tank = {
        "codigo": "TK",
        "nombre": names[4],
        "tipo": "estanque_agua_potable",
        "modelo": "AP",
        "nudo": names[0],
    }
    data["subproyectos"].append(tank)
    out = api.build(write(tmp_path / "obra", data), tmp_path / "out", cores=1).out
    for code, printed in (("AP", names), ("AS", names[2:]), ("TK", names[4:5])):
        for suffix in ("docx", "pdf"):
            text = "".join("".join(map(text_of, out.glob(f"{code}/T-{code}-???.{suffix}"))).split())
            assert [name for name in printed if name.replace(" ", "") not in text] == [], (code, suffix)
