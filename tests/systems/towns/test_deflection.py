import math

import pytest

from sanidoc.calculation.results import Nothing, Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Pipe
from sanidoc.hydraulics.buried import WHEEL_COEFFICIENT, wheel_terms
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.towns.deflection import DeflectionValues, check_deflection

HDPE_200 = PipeCatalogue().find("HDPE PN6", 200)


def deflected(cover, water=None, size=HDPE_200, **criteria):
    sheet = Sheet("network", "chile", overrides=criteria)
    sheet.works.append(Pipe("tubo", "A-B", size, 50, cover, cover))
    worst = check_deflection(sheet, Ground(napa_m=water)).worst
    return sheet.result(Result(valores=DeflectionValues(deflexion=worst), tablas=Nothing()))


@pytest.mark.parametrize(("water", "weight", "soil"), [(None, 1900, 35), (1.0, 2050, 17.5)])
def test_spangler_worked_by_hand(water, weight, soil):
    dead = (1 - math.exp(-0.33 * 4 / 0.8)) / 0.33 * weight * 0.8 * 0.2 / 100
    # At 4 m the wheel is nearly a point load: Boussinesq's 3 / (2 pi H²) over 0.2 x 1 m.
    live = (1.33 + 0.062) * 3 / (2 * math.pi * 16) * 0.2 * 5000 * 1.075 / 100
    r = (20 - 0.77) / 2
    change = 0.09 * r**3 * (1.5 * dead + live) / (14276 * 0.77**3 / 12 + 0.061 * soil * r**3)
    assert deflected(4, water)["valores"]["deflexion"]["deflexion_pct"] == pytest.approx(
        5 * change, rel=0.001
    )


@pytest.mark.parametrize(("ratio", "moser"), [(0.1, 0.019), (0.5, 0.336), (1, 0.701), (2, 0.930)])
def test_the_wheel_coefficient_is_moser_s(ratio, moser):
    assert WHEEL_COEFFICIENT(**wheel_terms(ratio, ratio)) == pytest.approx(moser, abs=0.0005)


def test_loose_fill_under_water_fails():
    result = deflected(6, 0.5, deflexion_modulo_suelo_kgf_cm2=14)
    assert [check["estado"] for check in result["verificaciones"]] == ["no_cumple"]


def test_an_unknown_material_is_reported_as_unchecked():
    result = deflected(2, size=PipeSize("Hormigón", 200, 260, 200))
    assert not result["verificaciones"]
    assert "Hormigón" in result["avisos"][0]["texto"]


def on_paper(size, cover, weight, soil, modulus=14276, sides=0.6):
    """Per cent. The wheel's share is Boussinesq's pressure, summed over a metre of the pipe's width."""
    outer, wall = size.d_exterior_mm / 1000, (size.d_exterior_mm - size.d_interior_mm) / 20
    width = outer + sides
    dead = (1 - math.exp(-0.33 * cover / width)) / 0.33 * weight * width * outer
    cells = [(index + 0.5) / 30 - 0.5 for index in range(30)]
    pressures = [
        1.5 * cover**3 / math.pi / math.hypot(outer * x, y, cover) ** 5 for x in cells for y in cells
    ]
    live = (1.33 + 0.31 * outer) * sum(pressures) / 900 * outer * 5000 * (1 + 0.3 / cover)
    radius = (100 * outer - wall) / 2
    return 0.09 * (1.5 * dead + live) / 100 / (modulus * wall**3 / 12 / radius**3 + 0.061 * soil) / outer


@pytest.mark.parametrize(
    ("dn", "water", "weight", "soil", "sides"),
    [
        (315, 1.7, 1900, 35, 0.6),  # just under the pipe
        (315, 1.6, 1900, 17.5, 0.6),  # it wets the pipe, and none of the fill
        (630, 0.52, 1900 + 0.6 * 200, 17.5, 0.9),
    ],
)
def test_a_shallow_pipe_with_the_water_table_at_each_height(dn, water, weight, soil, sides):
    size = PipeCatalogue().find("HDPE PN6", dn)
    found = deflected(1.3, water, size)["valores"]["deflexion"]["deflexion_pct"]
    assert found == pytest.approx(on_paper(size, 1.3, weight, soil, sides=sides), rel=2e-4)


def test_each_size_gives_its_worst_end_and_the_one_nearest_its_limit_governs():
    pvc = PipeCatalogue().find("PVC SN4", 200)
    sheet = Sheet("network", "chile")
    sheet.works += [
        Pipe("tubo", "A", HDPE_200, 50, 1.7, 2.2),
        Pipe("tubo", "B", HDPE_200, 50, 1.9, 0.6),
        Pipe("tubo", "C", pvc, 50, 0.55, 1.4),
        Pipe("tubo", "D", pvc, 50, 1.4, 0.05),  # at the surface: not checked
    ]
    by_size, worst = check_deflection(sheet, Ground())
    expected = [on_paper(HDPE_200, 0.6, 1900, 35), on_paper(pvc, 0.55, 1900, 35, modulus=28100)]
    assert [row.deflexion_pct for row in by_size] == pytest.approx(expected, rel=5e-4)
    assert expected[1] > expected[0] and (worst.elemento, worst.limite_pct) == ("B", 5)
