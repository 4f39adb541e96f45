import math
import random

import pytest

from sanidoc import api

from support import append, edit, problems

HEADER = "desde;hasta;largo_m;cota_m;material;dn_mm;espesor_mm;k;artefacto\n"


def results(folder):
    return api.check(folder).results["AP"]


def test_one_reach_worked_by_hand(huechupin):
    (huechupin / "tramos.csv").write_text(HEADER + "A;B;10;2;PVC;20;1,5;3;Lavaplatos\n", encoding="utf-8")
    flow, bore = 12, 17  # a lone fixture carries its installed flow
    speed = flow / 60_000 / (math.pi * 0.017**2 / 4)
    loss = 676.745 * flow**1.751 / bore**4.753 * 10 + 3 * speed**2 / (2 * 9.81)
    network = results(huechupin)["network"]
    assert network["tablas"]["nudos"][-1]["presion_mca"] == pytest.approx(11 - loss - 2)
    assert network["valores"]["altura_requerida_mca"] == pytest.approx(7 + loss + 2)


def test_the_order_of_the_rows_changes_nothing(huechupin):
    before = results(huechupin)
    header, *rows = (huechupin / "tramos.csv").read_text(encoding="utf-8").splitlines()
    random.Random(1).shuffle(rows)
    (huechupin / "tramos.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
    assert results(huechupin) == before


@pytest.mark.slow
def test_a_chain_deeper_than_the_recursion_limit(huechupin):
    rows = [f"{f'N{i}' if i else 'A'};N{i + 1};0,01;0;PVC;32;2,4;0;" for i in range(3000)]
    (huechupin / "tramos.csv").write_text(HEADER + "\n".join(rows) + "WC\n", encoding="utf-8")
    loss = 676.745 * 10**1.751 / 27.2**4.753 * 30
    assert results(huechupin)["network"]["valores"]["presion_minima_mca"] == pytest.approx(11 - loss)


def test_the_critical_path_ends_at_a_shower(huechupin):
    path = results(huechupin)["network"]["tablas"]["ruta_critica"]
    assert [row["nudo"] for row in path] == ["A", "B", "C", "D", "E", "E'"]


def test_a_reach_that_rises_more_than_its_length_is_a_warning(huechupin):
    report = api.check(huechupin)
    assert report.passes
    assert any(found["estado"] == "aviso" and "M-M'" in found["texto"] for found in report.findings)


def test_equipment_worked_by_hand(huechupin):
    pumps = results(huechupin)["pumps"]["valores"]
    flow = 1.7391 * 68**0.6891
    assert pumps["volumen_hidroneumatico_l"] == pytest.approx(flow * 1 / 4 * (23 + 10) / (23 - 11))
    assert pumps["hipoclorito_g_dia"] == pytest.approx((0.35 + 1) * 1800 / 1000 / 0.65)
    assert pumps["volumen_contacto_l"] == pytest.approx(flow * 30)


def test_a_failed_check_can_be_justified_for_named_elements(huechupin):
    edit(huechupin / "proyecto.yaml", "presion_mca: 11", "presion_mca: 10.2")
    edit(huechupin / "proyecto.yaml", "presion_parada_mca: 23", "presion_parada_mca: 22")
    case = '    justificaciones:\n      - {regla: presion_min_bombeo_mca, elementos: ["E\'"], texto: Ducha en desuso}\n'
    append(huechupin / "proyecto.yaml", case)
    checks = results(huechupin)["network"]["verificaciones"]
    missed = {check["elemento"]: check["estado"] for check in checks if check["estado"] != "cumple"}
    assert missed == {"E'": "justificado", "F'": "no_cumple"}


def test_a_limit_laxer_than_the_norm_is_used_and_pointed_out(huechupin):
    append(huechupin / "proyecto.yaml", "criterios:\n  presion_min_bombeo_mca: 5\n")
    report = api.check(huechupin)
    assert report.results["AP"]["network"]["valores"]["presion_exigida_mca"] == 5
    assert any(found["regla"] == "criterio_menos_exigente" for found in report.findings)


def test_every_error_is_listed_at_once_with_its_place(huechupin):
    edit(huechupin / "proyecto.yaml", "rendimiento:", "rendimento:")
    edit(huechupin / "tramos.csv", "B;C;5;", "B;C;-5;")
    edit(huechupin / "tramos.csv", "C;D;0,55", "C;D;medio")
    edit(huechupin / "tramos.csv", "Lavaplatos", "Lavaplatoz")
    table = (huechupin / "tramos.csv").read_text(encoding="utf-8").rstrip()
    extra = "\nM;G;1;0;PVC;32;2,4;0;\nX;Y;1;0;PVC;32;2,4;0;\n"
    (huechupin / "tramos.csv").write_text(table + extra, encoding="utf-8")
    expected = [
        ("proyecto.yaml, línea 32, columna 7", "¿Quiso decir «rendimiento»?"),
        ("tramos.csv, línea 3, columna 3", "mayor que 0"),
        ("tramos.csv, línea 4, columna 3", "«medio» no es un número"),
        ("tramos.csv, línea 20, columna 9", "¿Quiso decir «Lavaplatos»?"),
        ("tramos.csv, línea 21, columna 2", "circuito"),
        ("tramos.csv, línea 22, columna 1", "«X» no está conectado"),
    ]
    for message, (place, cause) in zip(problems(huechupin), expected, strict=True):
        assert message.startswith(place)
        assert cause in message
