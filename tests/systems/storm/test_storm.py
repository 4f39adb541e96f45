"""A building's rain, from its records to its collector."""

import math
import statistics

import pytest

from buildings import calculated, reach, rows, storm, water


def test_modified_gumbel_over_two_stations(tmp_path):
    stations = {"Norte": [40, 55, 61, 48], "Sur": [52, 70, 44, 66, 58, 90]}
    records = [
        {"estacion": name, "ano": 2000 + n, "precipitacion_mm": mm}
        for name in stations
        for n, mm in enumerate(stations[name])
    ]
    rain = {"registros": records, "retorno_anos": 25, "duracion_min": 15}
    result = calculated(tmp_path, storm(rain), country="bolivia")["storm"]
    modes = [statistics.mean(mm) - 0.45 * statistics.stdev(mm) for mm in stations.values()]
    ks = [statistics.stdev(mm) / (0.557 * mode) for mm, mode in zip(stations.values(), modes, strict=True)]
    daily = (0.4 * modes[0] + 0.6 * modes[1]) * (1 + (0.4 * ks[0] + 0.6 * ks[1]) * math.log10(25))
    assert result["valores"]["intensidad_mm_h"] == pytest.approx(daily * (0.25 / 2) ** 0.3 / 0.25)
    curve = rows(result, "idf", "retorno_anos")[25]
    assert curve["a"] / 0.25 ** curve["b"] == pytest.approx(curve["i_15"], rel=0.03)


def test_a_roof_from_gutter_to_collector(tmp_path):
    area = {"canaleta_m": 10, "canaleta": "semicircular", "sumideros": 1}
    result = calculated(tmp_path, storm(area=area), country="bolivia")["storm"]
    assert result["valores"]["q_descarga_l_s"] == pytest.approx(100 * 120 / 3600)
    # RENISDA's tables at 100 mm/h: a 150 mm gutter takes 156 m² and a DN 100 downpipe 129 m².
    assert result["tablas"]["canaletas"][0]["seccion"] == "semicircular de 150 mm"
    assert [(row["dn_mm"], row["pendiente"]) for row in result["tablas"]["tramos"]] == [
        (100, None),
        (100, 0.012),
    ]
    grate = result["tablas"]["sumideros"][0]
    assert grate["por_caudal_cm2"] == pytest.approx(1e4 * (120 / 36_000) / (0.3 * math.sqrt(2 * 9.81 * 0.1)))
    assert grate["rejilla_cm2"] == 175  # twice the 78.5 cm² of its pipe


def test_a_downpipe_also_takes_its_tanks_drain(tmp_path):
    tank = {"nombre": "E", "salida": "A", "cota_fondo_m": 15}
    supply = water(
        [reach("A", "B", 15, artefacto="WC")], fuente={"tipo": "camion", "nudo": "A"}, estanques=[tank]
    )
    result = calculated(
        tmp_path, supply, storm(agua="AP", desagues=[{"estanque": "E", "nudo": "T"}]), country="bolivia"
    )
    orifice = 0.6 * math.pi * 0.04**2 / 4 * math.sqrt(2 * 9.81 * 1.2) * 1000
    downpipe = rows(result["storm"])["T-C"]
    assert (downpipe["q_diseno_l_s"], downpipe["dn_mm"]) == (pytest.approx(120 / 36 + orifice), 150)
