"""Designs that take in other pipes, or pass under them. The data are invented."""

import pytest
from pytest import approx

from sanidoc.calculation.sheet import Sheet
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.systems.town_sewer.crossings import covers_to_pass_under
from sanidoc.systems.town_sewer.inputs import TownSewerReach
from sanidoc.systems.town_sewer.layout import Laid

from sewage_support import calculated, failed, network, reach
from town_paper import cells, checked, column


@pytest.fixture(scope="module")
def sewer(tmp_path_factory):
    """Another network brings a DN 200 and a DN 315 to C, with 9 people on the first and 100 on the second."""
    years = [{"anio": 2026, "factor_poblacion": 0.5}, {"anio": 2041}]
    above = network(
        {"A": 14.2, "B": 14.1, "C": 13.3},
        [reach("A", "C", 61, habitantes=9), reach("B", "C", 57, habitantes=100, dn_mm=315)],
        code="UP",
        outlets={"C": "AS"},
        demanda={"dotacion_l_hab_dia": 45, "escenarios": years},
    )
    reaches = [reach("C", "D", 73, q_directo_l_s=9), reach("E", "D", 44, viviendas=3), reach("D", "F", 52)]
    below = network({"C": 13.3, "D": 12.7, "E": 13.4, "F": 12.2}, reaches)
    return calculated(tmp_path_factory.mktemp("redes"), above, below)["AS"]["sewer"]


def test_the_largest_pipe_that_arrives_sets_the_size_below(sewer):
    assert not failed(sewer)
    assert column(sewer["tablas"]["tramos"], "dn_mm") == [315, 315, 200]
    assert checked(sewer, "colector_sin_reduccion", "D-F") == [315, 315]


def test_a_peak_is_never_less_than_that_of_a_part(sewer):
    """With so low a dotación, 109 people would give less than the B.S.C.E.'s 3.6 L/s for 100."""
    assert sewer["tablas"]["aportes"][0]["q_max_l_s"] == approx(3.6)
    assert cells(sewer["tablas"]["tramos"][0], "q_punta_previa_l_s q_diseno_l_s") == approx([3.6, 12.6])
    assert sewer["valores"]["punta_de_aguas_arriba"]


@pytest.mark.parametrize(("ground", "slope", "last_resort"), [(23.4, 0.01, False), (23.8, 0.006, True)])
def test_the_critical_slope_is_used_only_to_keep_within_6_m(tmp_path, ground, slope, last_resort):
    reaches = [reach("A", "B", 100, viviendas=4)]
    town = network({"A": 20.3, "B": ground}, reaches)
    sewer = calculated(tmp_path, town)["AS"]["sewer"]
    assert not failed(sewer) and "al_milimetro" not in sewer["valores"]
    assert (sewer["tablas"]["tramos"][0]["pendiente"], sewer["valores"]["ultimo_recurso"]) == (
        approx(slope),
        last_resort,
    )


@pytest.mark.parametrize(("invert", "covers"), [(17.2, {"C-D": 20.1 - 17.4877 + 0.101}), (17.06, {})])
def test_of_two_blank_reaches_that_cross_the_lower_gives_way(invert, covers):
    """They cross at their middles, where A-B's underside is at 17.4877 m, and C-D's top 0.3029 m over its invert."""
    large = PipeCatalogue().find("HDPE PN6", 315)
    reaches = [TownSewerReach(**reach(*ends, 80)) for ends in ("AB", "CD")]
    routes = {"A-B": [(10, 50), (90, 50)], "C-D": [(50, 10), (50, 90)]}
    layout = {"A": Laid(large, 17.8998, 17.0998), "C": Laid(large, invert + 0.3, invert - 0.3)}
    ground = {"A": 20.5, "B": 19.7, "C": 20.4, "D": 19.8}
    assert covers_to_pass_under(Sheet("sewer", "chile"), reaches, routes, ground, layout) == approx(covers)
