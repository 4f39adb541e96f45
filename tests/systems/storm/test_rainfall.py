"""The design rain of each country, worked on paper."""

import math
import statistics

import pytest

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.storm.inputs import Rain
from sanidoc.systems.storm.rainfall import design_rain

GAUGES = {"Norte": [40, 55, 61, 48], "Sur": [52, 70, 44, 66, 58, 90, 47, 61, 73, 39, 55, 81]}
RECORDS = [
    {"estacion": name, "ano": 2000 + year, "precipitacion_mm": mm}
    for name, maxima in GAUGES.items()
    for year, mm in enumerate(maxima)
]


class Noting(Sheet):
    """A sheet that keeps its warnings at hand."""

    def __init__(self, country):
        super().__init__("storm", country)
        self.warned = {}

    def warn(self, rule, text):
        self.warned[rule] = text


def rain_of(country, **stated):
    sheet = Noting(country)
    return design_rain(sheet, Rain(**stated)), sheet.warned


def test_modified_gumbel_weighs_each_gauge_by_its_years():
    rain, warned = rain_of("bolivia", registros=RECORDS, retorno_anos=25, duracion_min=15)
    modes = [statistics.mean(mm) - 0.45 * statistics.stdev(mm) for mm in GAUGES.values()]
    ks = [statistics.stdev(mm) / (0.557 * mode) for mm, mode in zip(GAUGES.values(), modes, strict=True)]
    daily = (0.25 * modes[0] + 0.75 * modes[1]) * (1 + (0.25 * ks[0] + 0.75 * ks[1]) * math.log10(25))
    assert rain.intensity_mm_h == pytest.approx(daily * (0.25 / 2) ** 0.3 / 0.25)
    (curve,) = (curve for curve in rain.curves if curve.retorno_anos == 25)
    assert curve.intensities["i_240"] == pytest.approx(daily / 4)
    assert "Norte" in warned["registro_corto"] and "Sur" not in warned["registro_corto"]


def test_the_power_law_is_the_least_squares_line_through_the_logarithms():
    curve = rain_of("chile", p24_mm=87.5, estacion="Talca")[0].curves[0]
    logs = [(math.log(int(key[2:]) / 60), math.log(value)) for key, value in curve.intensities.items()]
    residuals = [(x, y - math.log(curve.a) + curve.b * x) for x, y in logs]
    assert (sum(e for _, e in residuals), sum(x * e for x, e in residuals)) == pytest.approx((0, 0), abs=1e-9)
    spread = len(logs) * statistics.pvariance([y for _, y in logs])
    assert curve.r2 == pytest.approx(1 - sum(e**2 for _, e in residuals) / spread)


def test_a_short_chilean_storm_is_bells_share_of_the_hours():
    rain, warned = rain_of("chile", p24_mm=87.5, estacion="Talca", retorno_anos=25, duracion_min=12)
    day = 1.1 * 87.5 * (0.21 * math.log(25) + 0.52)
    assert rain.intensity_mm_h == pytest.approx((0.54 * 12**0.25 - 0.5) * 0.143 * day * 5)
    curves = {curve.retorno_anos: curve.intensities for curve in rain.curves}
    assert curves[25]["i_30"] == pytest.approx((0.54 * 30**0.25 - 0.5) * 0.143 * day * 2)
    assert curves[25]["i_240"] == pytest.approx(0.359 * day / 4)
    assert curves[2]["i_60"] == pytest.approx(0.143 * 1.1 * 87.5 * (0.21 * math.log(2) + 0.52))
    assert not warned


@pytest.mark.parametrize(("station", "share"), [("Talca", (0.222 + 0.359) / 2), (None, math.sqrt(3 / 24))])
def test_three_hours_take_the_stations_share_or_grunskys(station, share):
    rain, _ = rain_of("chile", p24_mm=87.5, estacion=station, duracion_min=180)
    assert rain.intensity_mm_h == pytest.approx(1.1 * 87.5 * share / 3)


@pytest.mark.parametrize(
    ("stated", "rule"),
    [
        ({"duracion_min": 3}, "bell_fuera_de_rango"),
        ({"duracion_min": 150, "retorno_anos": 5}, "bell_fuera_de_rango"),
        ({"retorno_anos": 200}, "bell_fuera_de_rango"),
        (
            {"retorno_anos": 2, "coeficiente_frecuencia": 0.83},
            None,
        ),  # Bell's is 0.666, and halfway to 1 is 0.833
        ({"retorno_anos": 2, "coeficiente_frecuencia": 0.84}, "coeficiente_frecuencia"),
    ],
)
def test_what_strains_bells_formula_is_pointed_out(stated, rule):
    warned = set(rain_of("chile", p24_mm=87.5, estacion="Talca", **stated)[1]) - {"lluvia_muy_larga"}
    assert warned == ({rule} if rule else set())
