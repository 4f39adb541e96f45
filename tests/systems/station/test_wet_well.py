import pytest

from sanidoc.calculation.sheet import Sheet
from sanidoc.systems.station.inputs import WetWell
from sanidoc.systems.station.wet_well import size_well


def test_each_start_adds_only_the_volume_that_the_one_below_lacks():
    # V = 10 min × q / 4 gives 6 m³ for 40 L/s and 10.5 m³ for 70 L/s, over 5 m².
    well = WetWell(terreno_m=10, radier_llegada_m=7, largo_m=2.5, ancho_m=2)
    assert size_well(Sheet("pumps", "chile"), well, 3, [40, 70]).heights == pytest.approx([1.2, 0.9])
