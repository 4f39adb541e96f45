"""The costs with which a design compares its choices, from a project's prices. They are invented."""

import math

import pytest
from pytest import approx

from sanidoc.kinds import model_for
from sanidoc.reading.folder import Folder
from sanidoc.reading.project_file import read_project
from sanidoc.systems.town_sewer.costs import unit_costs

from sewage_support import calculated, network, reach, write

PRICES = {
    "relleno_comun": 4100,
    "material_emprestito": 9300,
    "retiro_excedentes": 5700,
    "hormigon": 161000,
    "acero_refuerzo": 1750,
    "moldaje": 18300,
    "entibacion": 6400,
    "agotamiento": 7900,
    "colector_caida": 287000,
}
DIGGING = [6100 + 1300 * band for band in range(8)]


def budget(soil):
    bands = {
        f"excavacion_zanja.suelo {soil}, de {2 * k} a {2 * k + 2} m": price for k, price in enumerate(DIGGING)
    }
    return {
        "precios": [
            {"codigo": f"partida.{code}", "precio": price} for code, price in (PRICES | bands).items()
        ]
    }


@pytest.mark.parametrize(
    ("soil", "fill", "shoring"), [("semiduro", 4100, 6400), ("roca", 4100 + 9300 + 1.4 * 5700, 0)]
)
def test_trench_and_chamber(tmp_path, soil, fill, shoring):
    town = network(
        {"A": 11.3, "B": 10.2}, [reach("A", "B", viviendas=9)], terreno={"clase_suelo": soil, "napa_m": 2.3}
    )
    project, _ = read_project(Folder(write(tmp_path, town, presupuesto=budget(soil))), model_for)
    costs = unit_costs(project, project.subproyectos[0], [project.pipes().find("HDPE PN6", 200)])
    assert costs.excavacion_m3 == approx([fill + price for price in DIGGING])
    assert (costs.entibacion_m2, costs.agotamiento_m, costs.caida, costs.napa_m) == (
        shoring,
        7900,
        287000,
        2.3,
    )
    # A metre of shaft, 1.3 m inside and 1.7 m outside, in a pit 2.5 m wide.
    wall = math.pi * (1.7**2 - 1.3**2) / 4 * (161000 + 80 * 1750)
    forms = math.pi * (1.3 + 1.7) * 18300
    assert costs.camara_m == approx(wall + forms + math.pi * 2.5**2 / 4 * (fill + DIGGING[1]))
    assert costs.cotizados == {"tubería": False, "excavación": True}


def test_the_saving_is_a_share_of_the_usual_layout_s_cost(tmp_path):
    """The usual layout takes a larger pipe rather than dig, which is dearer."""
    town = network({"A": 11.3, "B": 11.1}, [reach("A", "B", 67, q_directo_l_s=29)])
    design = calculated(tmp_path, town)["AS"]["sewer"]["valores"]["diseno"]
    saved = design["costo_trazado_somero"] - design["costo"]
    assert saved > 0
    assert design["ahorro_pct"] == approx(100 * saved / design["costo_trazado_somero"])
