"""The costing stages, run on works that a test lists."""

from sanidoc.calculation.results import Nothing, Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.costing import budget
from sanidoc.costing.quantities import measure
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.sections.budget import Budget
from sanidoc.reading.sections.ground import Ground

PIPE = "tuberia_agua_domiciliaria"
HDPE_200 = PipeCatalogue().find("HDPE PN10", 200)


def stage(module, name, inputs, upstream, country="chile"):
    sheet = Sheet(name, country, upstream)
    return sheet.result(module.run(inputs, sheet))


def measured(*works, own=(), ceded=(), **ground):
    design = Sheet("network", "chile")
    design.works += works
    inputs = measure.QuantityInputs(terreno=Ground(**ground), partidas=list(own), cedidos=list(ceded))
    return stage(
        measure,
        "cubicaciones",
        inputs,
        {"network": design.result(Result(valores=Nothing(), tablas=Nothing()))},
    )


def priced(quantities, country="chile", own=(), **settings):
    inputs = budget.BudgetInputs(presupuesto=Budget(**settings), partidas=list(own))
    return stage(budget, "presupuesto", inputs, {"cubicaciones": quantities}, country)


def amounts(quantities):
    return {row["codigo"]: row["cantidad"] for row in quantities["tablas"]["partidas"]}


def details(quantities):
    """Before the partida's own rounding: the sum of its elements at four decimals."""
    rows = quantities["tablas"]["partidas"]
    return {row["codigo"]: sum(part["cantidad"] for part in row["detalle"]) for row in rows}


def warnings(result):
    return {row["regla"]: row["texto"] for row in result["avisos"]}
