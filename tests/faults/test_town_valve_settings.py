"""A valve is ordered as it was calculated, and pumps are checked where they are drawn."""

import pytest

from sewage_support import calculated, station
from town_water import network, node, reach, solved

TWO = (
    "sin consumo, a 28 mca en el máximo horario y a 20 mca con incendio, mediante un controlador de consigna"
)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ({"consigna_mca": 20, "consigna_incendio_mca": 20}, "se regula a 20 mca aguas abajo"),
        ({"consigna_mca": 20, "consigna_max_horario_mca": 28}, f"se regula a 20 mca aguas abajo {TWO}"),
        ({"consigna_mca": 20, "abierta": True}, "permanece abierta, sin regular"),
        ({"tipo": "perdida_fija", "consigna_mca": 3}, "se regula a 3 mca de pérdida"),
        ({"tipo": "caudal", "caudal_l_s": 9}, "limita el caudal a 9 L/s"),
        ({"tipo": "estrangulada", "k": 7}, "se estrangula hasta un coeficiente de pérdida de 7"),
    ],
)
def test_a_valve_carries_all_its_settings(given, words, tmp_path):
    valves = [{"tramo": "V", "desde": "A", "hasta": "B", "dn_mm": 80, **given}]
    nodes = [node("A", 10), node("B", 10), node("C", 10, 2)]
    result = solved(tmp_path, network(nodes, [reach("R", "A"), reach("B", "C")], valvulas=valves))
    (row,) = result["tablas"]["valvulas"]
    assert (row["regulacion"], row["con_controlador"]) == (words, TWO in words)
    assert ("ap_controlador" in str(result)) == (TWO in words)


@pytest.mark.parametrize(("length", "width", "room"), [(6, 0.9, 0.45), (0.9, 6, 0.9), (0.4, 6, 0.4)])
def test_two_pumps_stand_across_the_width(length, width, room, tmp_path):
    plant = station(caudal_diseno_l_s=10, caudal_medio_l_s=4)
    plant["pozo"] = {**plant["pozo"], "largo_m": length, "ancho_m": width}
    plant["bombas"] = {"dn_aspiracion_mm": 200}
    result = calculated(tmp_path, plant)["PE"]["pumps"]
    widths = {row["estructura"]: row["ancho_m"] for row in result["tablas"]["estructuras"]}
    assert widths["Cámara de válvulas"] == max(width, 2 * (0.2 + 0.3))
    checks = result["verificaciones"]
    assert [row["valor"] for row in checks if row["regla"] == "planta_espacio_bomba_m"] == [room]
