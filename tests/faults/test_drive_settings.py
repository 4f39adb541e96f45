"""The least flow of a drive, and the periods that run under it."""

import math

import pytest

from sewage_support import calculated, station

YEARS = [{"anio": year, "q_max_l_s": flow, "q_medio_l_s": 3} for year, flow in ((2025, 6), (2045, 30))]


def pumps(folder, dn=200, **given):
    return calculated(folder, station(main={"dn_mm": dn}, caudales=YEARS, bombas=given))["PE"]["pumps"]


def test_an_early_year_runs_intermittently_at_the_least_flow(tmp_path):
    """1 m/s in DN 150 is 17.68 L/s; 0.6 m/s in a bore of 176.2 mm, 14.63; 0.5 m/s in DN 125, 6.14."""
    result = pumps(tmp_path, variador=True)
    (setting,) = result["valores"]["ajustes_variador"]
    assert (setting["rige"], setting["q_min_l_s"], setting["giro_min_pct"]) == ("Aspiración", 17.68, None)
    early, late = result["tablas"]["anios"]
    assert early["v_m_s"] == pytest.approx(0.01768 / (math.pi * 0.1762**2 / 4))
    assert (early["q_marcha_l_s"], late["q_marcha_l_s"]) == (17.68, None)
    assert "planta_variador_lento" not in [row["regla"] for row in result["avisos"]]


def test_a_pump_too_slow_alone_stays_at_full_speed(tmp_path):
    """15 L/s give 0.39 m/s in a bore of 220.4 mm, and 0.6 m/s take 22.90 L/s."""
    result = pumps(tmp_path, 250, variador=True, en_servicio=2, dn_aspiracion_mm=100)
    settings = [(row["rige"], row["q_min_l_s"]) for row in result["valores"]["ajustes_variador"]]
    assert settings == [("Marcha plena", 15), ("Impulsión", 22.9)]
    assert "impulsion_lenta_con_una_bomba" in [row["regla"] for row in result["avisos"]]


def test_without_a_drive_nothing_is_set(tmp_path):
    assert "ajustes_variador" not in pumps(tmp_path)["valores"]


@pytest.mark.parametrize(("suction", "warned"), [(150, False), (250, True)])
def test_the_least_flow_may_exceed_what_the_receiver_counts_on(suction, warned, tmp_path):
    """1 m/s in DN 250 is 49.09 L/s, against a design flow of 30."""
    given = {"variador": True, "caudales_l_s": [55], "dn_aspiracion_mm": suction}
    first = station(main={"dn_mm": 250}, caudales=YEARS, bombas=given, descarga={"subproyecto": "P2"})
    found = calculated(tmp_path, first, station("P2"))["PE"]["pumps"]["avisos"]
    texts = [row["texto"] for row in found if row["regla"] == "planta_variador_lento"]
    assert ["dan 49,09 L/s" in text for text in texts] == [True] * warned
