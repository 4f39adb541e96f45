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
