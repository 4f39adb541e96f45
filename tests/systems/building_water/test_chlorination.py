import pytest

from sanidoc import api

from support import ROOT


def test_the_days_chlorine_is_its_dose_in_the_days_water():
    values = api.check(ROOT / "config" / "huechupin").results["AP"]["pumps"]["valores"]
    assert values["cloro_g_dia"] == pytest.approx(values["dosis_cloro_mg_l"] * 1.8)  # g/m³, in 12 × 150 L
