"""A force main over a sewer and by a water main, and two sewers that cross. The data are invented."""

import pytest
from pytest import approx

from sewage_support import calculated, network, reach, station
from town_paper import checked, warnings

WATER = {
    "codigo": "AP",
    "nombre": "Agua",
    "tipo": "red_agua_potable",
    "red": {
        "fuentes": [{"nudo": "TK", "cota_m": 50, "nivel_max_m": 3.5, "x_m": 120, "y_m": 31.7}],
        "nudos": [{"nudo": "N", "cota_m": 12, "demanda_l_s": 2, "x_m": 900, "y_m": 31.7}],
        "tramos": [{"desde": "TK", "hasta": "N", "largo_m": 780, "dn_mm": 160, "recubrimiento_m": 1.15}],
    },
}
CHAMBERS = {"A": (60, 10, 11.2), "B": (60, 90, 10.4), "C": (20, 70, 10.9), "D": (110, 70, 9.6)}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    """The main runs east along y = 30. A-B crosses it a quarter of the way, and C-D at three quarters."""
    stated = {"dn_mm": 200, "radier_inicial_m": 9.1, "radier_final_m": 8.3}
    town = network(
        {name: at[2] for name, at in CHAMBERS.items()},
        [reach("A", "B", 80, viviendas=9, **stated), reach("C", "D", 90, viviendas=7)],
    )
    for chamber in town["camaras"]:
        chamber["x_m"], chamber["y_m"], _ = CHAMBERS[chamber["camara"]]
    axes = {0: 9.2, 100: 9.9, 400: 11.2, 700: 13.4, 900: 15.1}
    covers = [1.2, 1.7, 1.62, 1.6, 1.7]
    points = [
        {"distancia_m": x, "eje_m": z, "terreno_m": z + cover + 0.08, "x_m": x, "y_m": 30}
        for (x, z), cover in zip(axes.items(), covers, strict=True)
    ]
    plant = station(flow=17, main={"dn_mm": 160, "perfil": points}, auxiliares={"estanque_ariete_l": 0})
    return calculated(tmp_path_factory.mktemp("cruces"), WATER, town, plant)


def test_the_clear_height_over_the_sewer(results):
    underside, top = 9.2 + 0.6 * 0.7 - 0.08, 9.1 - 0.8 / 4 + 0.1923
    assert checked(results["PE"]["cruces"], "cruce_libre_min_m") == approx([underside - top, 0.1])


def test_the_gap_to_the_water_and_the_stretches_that_do_not_pass_under_it(results):
    found = results["PE"]["cruces"]
    assert checked(found, "colector_distancia_agua_min_m") == approx([1.7 - 0.16, 2])
    assert ": de 400 a 700 m (1,61 m) y de 700 a 900 m (1,61 m)." in warnings(found)["impulsion_bajo_agua"]


def test_the_sewer_left_blank_takes_the_cover_that_clears_the_stated_one(results):
    ground, underside = 10.9 - 1.3 * 40 / 90, 9.1 - 0.8 * 0.75 - 0.0077
    cover = ground - underside + 0.1
    row = results["AS"]["sewer"]["tablas"]["tramos"][1]
    assert cover < min(row["recubrimiento_inicial_m"], row["recubrimiento_final_m"]) <= cover + 0.011
    invert = row["radier_inicial_m"] - 40 * row["pendiente"]
    assert checked(results["AS"]["cruces"], "cruce_libre_min_m") == approx(
        [underside - invert - 0.1923, 0.1], abs=1e-4
    )
