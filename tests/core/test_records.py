"""Results as dataclasses: their JSON, and what a template may ask of them."""

from dataclasses import dataclass
from decimal import Decimal

import pytest

from sanidoc.calculation.results import Nothing, Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.records import from_json, inline, null, spread, to_json
from sanidoc.render.result_views import UnknownNameError, view_of
from sanidoc.render.templating import template

DOUBLE = Formula("Doble", "y = 2 * x", "Aritmética", y=("doble", ""), x=("dato", ""))


@dataclass(kw_only=True)
class Vessel:
    volumen_l: float


@dataclass(kw_only=True)
class Reach:
    largo_m: float
    nota: str | None = None


@dataclass(kw_only=True)
class Values:
    total: Decimal
    napa_m: float | None = null()
    doble: float | None = None
    vessel: Vessel | None = inline()
    depths: dict[str, float] = spread("p_")


@dataclass(kw_only=True)
class Tables:
    tramos: list[Reach]


@dataclass(kw_only=True)
class Sample(Result):
    valores: Values
    tablas: Tables


def published():
    sample = Sample(valores=Values(total=Decimal(5)), tablas=Tables(tramos=[Reach(largo_m=2)]))
    return Sheet("network", "chile").result(sample)


def test_a_record_is_written_with_its_groups_among_its_keys_and_is_read_back_whole():
    values = Values(total=Decimal("12345678901.5"), vessel=Vessel(volumen_l=24), depths={"p_5": 1.5})
    assert to_json(values) == {"total": 12345678901.5, "napa_m": None, "volumen_l": 24, "p_5": 1.5}
    assert from_json(Values, to_json(values)) == values
    assert from_json(Values, {"total": 5, "napa_m": None}) == Values(total=Decimal(5))


def test_a_solved_value_joins_the_values_only_if_they_declare_it():
    sheet = Sheet("network", "chile")
    sheet.solve("doble", DOUBLE, x=4)
    assert sheet.result(Result(valores=Values(total=Decimal(0)), tablas=Nothing()))["valores"]["doble"] == 8
    with pytest.raises(ValueError, match="does not declare"):
        sheet.result(Result(valores=Nothing(), tablas=Nothing()))


def rendered(condition):
    text = f"{{% if {condition} %}}sí{{% else %}}no{{% endif %}}"
    return template("t", {"t": text}).render(r=view_of(Sample, published()))


QUESTIONS = (
    '"{}" in r.valores',
    "r.valores.{} is defined",
    'r.valores.get("{}")',
    '"{}" in r.formulas',
)


@pytest.mark.parametrize("question", QUESTIONS)
def test_a_template_may_test_for_a_declared_name_and_for_no_other(question):
    assert rendered(question.format("volumen_l")) == "no"
    with pytest.raises(UnknownNameError, match="volumen"):
        rendered(question.format("volumen"))


def test_the_rows_of_a_table_are_as_strict():
    assert rendered('r.tablas.tramos | selectattr("nota", "defined") | list') == "no"
    with pytest.raises(UnknownNameError):
        rendered('r.tablas.tramos | selectattr("notas", "defined") | list')
