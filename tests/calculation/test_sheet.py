"""How a stage's checks, comparisons and criteria come to be findings."""

import pytest

from sanidoc.calculation import findings
from sanidoc.calculation.check import Check
from sanidoc.calculation.commercial import commercial_size, size_or_special
from sanidoc.calculation.results import Nothing, Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.norms import table
from sanidoc.reading.project import Justification


def pressure(value):
    return Check(
        rule="presion",
        description="Presión",
        value=value,
        at_least=7,
        unit="mca",
        source="Norma",
        note="Súbala.",
    )


def written(sheet):
    return Result.from_json(sheet.result(Result(valores=Nothing(), tablas=Nothing())))


@pytest.mark.parametrize("limits", [{}, {"at_least": 1, "at_most": 2}])
def test_a_check_has_one_limit(limits):
    with pytest.raises(ValueError, match="either"):
        Check(rule="r", description="", value=1, source="", **limits)


def test_a_value_at_its_limit_passes_despite_floating_point_noise():
    assert Check(rule="r", description="", value=0.1 + 0.2, at_most=0.3, source="").passes
    assert not Check(rule="r", description="", value=0.3000001, at_most=0.3, source="").passes


def test_a_justification_covers_only_the_elements_that_it_names():
    reason = Justification(regla="presion", elementos=["a - b"], texto="Solo alimenta un estanque.")
    sheet = Sheet("network", "chile", justifications=[reason])
    passed = [sheet.record(name, pressure(value)) for name, value in (("A-B", 5), ("B-C", 6), ("C-D", 8))]
    assert passed == [False, False, True]
    assert [check.estado for check in written(sheet).verificaciones] == ["justificado", "no_cumple", "cumple"]
    assert sheet.failures() == {("presion", "B-C")}


def test_a_near_miss_prints_the_decimals_that_show_it():
    sheet = Sheet("network", "chile")
    sheet.record("Ducha", pressure(6.998))
    (check,) = written(sheet).verificaciones
    assert findings.describe(check) == "Presión, Ducha: 6,998 mca; se exige ≥ 7,000 mca (Norma). Súbala."


def test_a_rule_is_governed_by_its_least_margin():
    sheet = Sheet("network", "chile")
    for name, value in (("A", 12), ("B", 7.5), ("C", 9)):
        sheet.record(name, pressure(value))
    (rule,) = findings.by_rule(written(sheet).verificaciones)
    assert (rule.governing.elemento, rule.checked) == ("B", 3)


def test_a_stated_value_is_questioned_only_beyond_its_tolerance():
    sheet = Sheet("network", "chile")
    same = {"what": "Largo", "computed": 45, "origin": "el plano", "unit": "m", "tolerance": 2, "decimals": 0}
    assert [sheet.compare("largo", stated=stated, **same) for stated in (43, 47, 30)] == [True, True, False]
    assert [row.texto for row in written(sheet).avisos] == [
        "Largo: se indicó 30 m, y según el plano resulta 45 m."
    ]


def test_a_check_that_is_not_made_is_counted_once():
    sheet = Sheet("network", "chile")
    for _ in range(2):
        sheet.not_checked("succion", what="la succión", because="falta la cota")
    (notice,) = written(sheet).avisos
    assert (notice.texto, notice.sin_verificar) == ("No se verificó la succión: falta la cota.", True)


def test_past_the_end_of_a_series_a_size_is_asked_for_or_made_to_order():
    series, sizes = next(iter(table("chile", "series_comerciales").items()))
    sheet = Sheet("pumps", "chile")
    assert commercial_size(sheet, series, sizes[0] * 1.001, None, "campo") == sizes[1]
    with pytest.raises(DesignError, match="«campo»"):
        commercial_size(sheet, series, 1.01 * sizes[-1], None, "campo")
    assert size_or_special(sheet, series, 1.01 * sizes[-1], None, "Equipo") == pytest.approx(1.1 * sizes[-1])
    assert [row.regla for row in written(sheet).avisos] == ["tamano_especial"]
