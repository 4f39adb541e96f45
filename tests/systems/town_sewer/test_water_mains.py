"""Water mains beside and across a sewer that runs askew, placed by plane geometry."""

import cmath
import math

import numpy as np
import pytest
from pytest import approx

from sanidoc.systems.town_sewer.water_mains import neighbours

from sewage_support import calculated, network, reach
from town_paper import cells, column, warnings

ORIGIN, HEADING = complex(310.5, -127.3), cmath.rect(1, math.radians(37))


def at(along, aside):
    """The coordinates of a point so far along the sewer, and so far to its left."""
    point = ORIGIN + complex(along, aside) * HEADING
    return point.real, point.imag


def found(*mains):
    """Each main by its two ends and its depth; all are 160 mm wide, and the sewer is 60 m long."""
    rows = [[*at(*near), *at(*far), 0.16, depth] for near, far, depth in mains]
    return neighbours(at(0, 0), at(60, 0), np.array(rows), 2)


@pytest.mark.parametrize(
    ("near", "far", "gap", "under"),
    [
        ((5, 3.4), (45, 3.4), 3.32, False),
        ((45, -1.7), (5, -1.7), 1.62, True),
        ((-20, 1.2), (80, 7.2), 2.32, False),  # nearest where it faces the sewer's start
        ((-20, -9.2), (80, -0.2), 1.92, True),  # and its end
        ((10, 0.05), (50, 0.05), 0, True),  # over the axis
        ((10, -2.5), (50, 3.5), 0, True),  # a glancing crossing
        ((5, 10.2), (45, 10.2), None, False),  # another street
        ((57.5, 1.1), (95, 1.1), None, False),  # only 2.5 m face each other
        ((56.5, 1.1), (95, 1.1), 1.02, True),
        ((10, 1.3), (40, 12), 1.22, True),  # 19.6 degrees off
        ((10, 1.3), (40, 12.5), None, False),  # 20.5
        ((50, -4), (74, 6), None, True),  # crosses at 59.6 m
        ((51, -4), (75, 6), None, False),  # at 60.6 m
        ((-9, 4), (15, -6), None, True),  # at 0.6 m
        ((-10, 4), (14, -6), None, False),
    ],
)
def test_one_main(near, far, gap, under):
    assert found((near, far, 1.35)) == approx((gap, 1.35 if under else None))


def test_the_nearest_parallel_main_and_the_deepest_to_pass_under_govern():
    mains = [((5, 3.4), (45, 3.4), 2.9), ((5, -1.7), (45, -1.7), 1.2), ((30, -8), (31, 9), 1.45)]
    assert found(*mains) == approx((1.62, 1.45))


def placed(along, aside):
    return dict(zip(("x_m", "y_m"), at(along, aside), strict=True))


@pytest.fixture(scope="module")
def sewer(tmp_path_factory):
    """A DN 160 main under 1.45 m leaves its tank 1.7 m from the axis of four reaches; the first bends away from it."""
    water = {
        "codigo": "AP",
        "nombre": "Agua",
        "tipo": "red_agua_potable",
        "red": {
            "fuentes": [{"nudo": "TK", "cota_m": 50, "nivel_max_m": 3.5, **placed(0, 1.7)}],
            "nudos": [
                {"nudo": "N", "cota_m": 18.9, "demanda_l_s": 2, **placed(240, 1.7)},
                {"nudo": "M", "cota_m": 19},
            ],
            "tramos": [
                {"desde": "TK", "hasta": "N", "largo_m": 240, "dn_mm": 160, "recubrimiento_m": 1.45},
                {"tramo": "Ramal", "desde": "N", "hasta": "M", "largo_m": 35, "dn_mm": 110},
            ],
        },
    }
    reaches = [
        reach("A", "B", 60, viviendas=9),
        reach("B", "C", 60, agua_profundidad_m=1.55),
        reach("C", "D", 66, agua_profundidad_m=1.57, agua_distancia_m=1.9),
        reach("D", "E", 71, agua_distancia_m=2.4),
    ]
    town = network(dict(zip("ABCDE", (24.3, 23.3, 22.3, 21.3, 20.3), strict=True)), reaches, red_agua="AP")
    for index, chamber in enumerate(town["camaras"]):
        chamber |= placed(60 * index, 0 if index else -4)
    town["vertices"] = [{"tramo": "A-B", **placed(30, -3)}]
    return calculated(tmp_path_factory.mktemp("agua"), water, town)["AS"]["sewer"]


def test_the_clear_gap_is_between_the_two_walls_unless_it_is_stated(sewer):
    clear = 1.7 - 0.08 - 0.1
    assert column(sewer["tablas"]["tramos"], "agua_distancia_m") == approx([clear, clear, 1.9, 2.4], abs=0.01)


def test_the_design_passes_30_cm_under_the_main_s_underside(sewer):
    first = sewer["tablas"]["tramos"][0]
    # 1.45 + 0.16 + 0.3 of cover and 0.1923 of pipe, down to the centimetre.
    assert cells(first, "radier_inicial_m radier_final_m bajo_agua_m") == approx([22.19, 21.19, 0.3077])


def test_stated_data_that_the_coordinates_contradict_are_named(sewer):
    assert "lo indicado en B-C y D-E." in warnings(sewer)["colector_agua_declarada"]


def test_a_main_with_no_coordinates_is_listed_as_not_checked(sewer):
    assert "la distancia a Ramal, de AP" in warnings(sewer)["colector_agua_sin_verificar"]


def test_a_chamber_whose_ground_differs_from_a_water_node_s_is_named(sewer):
    """E lies 1.7 m from N, which allows 1 m and a fifth of that."""
    assert "en E (20,30 m, y 18,90 m en N)." in warnings(sewer)["colector_agua_terreno"]


def test_lengths_that_differ_from_the_plan_are_named_from_the_worst(sewer):
    text = warnings(sewer)["colector_largo_coordenadas"]
    assert "D-E (71,0 m frente a 60,0 m) y C-D (66,0 m frente a 60,0 m)" in text
    assert "sin cámara en A-B." in warnings(sewer)["colector_quiebre_sin_camara"]
