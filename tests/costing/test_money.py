"""A small budget and its schedule, worked by hand. The prices are invented."""

from datetime import date

import pytest
from costing.stages import measured, priced, stage, warnings

from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.errors import DesignError
from sanidoc.costing import alternatives, schedule, totals
from sanidoc.costing.critical_path import Dependency, early_and_late_starts
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.sections.budget import OwnItem, Price
from sanidoc.reading.sections.schedule import Activity, Schedule

FREE_SET_UP = {"instalacion_faenas": 0, "aseo_final": 0}


def prices(**by_code):
    return [Price(codigo=code, precio=price) for code, price in (FREE_SET_UP | by_code).items()]


def sand_bed(volume=37.5, **settings):
    """Each m³ takes 1.15 m³ of sand and 0.2 days of labour, with 39 % of leyes sociales."""
    return priced(
        measured(Item("cama_arena", "T", volume)), precios=prices(arena=17_300, jornal=31_000), **settings
    )


UNIT = 1.15 * 17_300 + 0.2 * 31_000 * 1.39  # 28,513
DIRECT = round(37.5 * UNIT + 0.1)  # a half rounds up


@pytest.mark.parametrize(("base", "times"), [("costo_directo", 1), ("costo_y_gastos", 1.15)])
def test_from_the_unit_price_to_the_total(base, times):
    values = sand_bed(utilidades_sobre=base, valor_uf=38_700)["valores"]
    net = DIRECT * (1.15 + 0.1 * times)
    expected = {
        "costo_directo": DIRECT,
        "gastos_generales": 0.15 * DIRECT,
        "utilidades": 0.1 * times * DIRECT,
        "neto": net,
        "iva": 0.19 * net,
        "total": 1.19 * net,
    }
    assert {key: values[key] for key in expected} == pytest.approx(expected, abs=1.5)
    assert values["total_uf"] == round(1.19 * net / 38_700, 2)


def test_the_resources_include_their_waste():
    rows = [(row["codigo"], row["cantidad"], row["total"]) for row in sand_bed()["tablas"]["recursos"]]
    assert rows == [("arena", 43.13, 746_149), ("jornal", 7.5, 232_500)]  # 37.5 × 1.15, and 37.5 × 0.2


def planned(budget, **given):
    inputs = schedule.ScheduleInputs(programa=Schedule(**given))
    return stage(schedule, "programa", inputs, {"presupuesto": budget})


def test_the_projects_totals_add_its_subprojects():
    budgets = {"A": sand_bed(), "B": sand_bed(10), "C": sand_bed(20)}
    upstream = {f"{code}/presupuesto": budget for code, budget in budgets.items()}
    upstream |= {f"{code}/programa": planned(budget) for code, budget in budgets.items()}
    listed = [
        totals.Listed(codigo=code, nombre=code, etapa=when, financiamiento=None)
        for code, when in zip("ABC", ("1", None, "1"), strict=True)
    ]
    tables = stage(totals, "totales", totals.TotalsInputs(subproyectos=listed), upstream)["tablas"]
    a, b, c = (budget["valores"]["total"] for budget in budgets.values())
    assert [(row["nombre"], row["total"]) for row in tables["etapas"]] == [("1", a + c), ("Sin asignar", b)]
    labour = tables["recursos"][-1]
    assert (labour["cantidad"], labour["total"]) == (0.2 * 67.5, 0.2 * 67.5 * 31_000)


def test_the_cheapest_alternative_is_named_among_those_that_compare():
    volumes = {"": 20, "a_": 15, "b_": 30, "c_": 5}
    designs = [
        alternatives.Solution(
            nombre=key, descripcion=None, prefijo=key, resultados=["presupuesto"], otras_bases=key == "c_"
        )
        for key in volumes
    ]
    upstream = {f"{key}presupuesto": sand_bed(volume) for key, volume in volumes.items()}
    found = stage(alternatives, "alternativas", alternatives.AlternativesInputs(disenos=designs), upstream)
    rows = found["tablas"]["alternativas"]
    assert found["valores"]["mas_economica"] == "a_"
    extra = [(volume - 20) * UNIT * 1.25 * 1.19 for volume in volumes.values()]
    assert [row["diferencia"] for row in rows] == pytest.approx(extra, abs=3)
    assert [len(row["advertencias"]) for row in rows] == [0, 0, 0, 1]


@pytest.mark.parametrize(
    ("wage", "times", "doubtful"),
    [(100_000, 2, False), (10_000, 5, False), (350_000, 7, True), (1_000, 50, False)],
)
def test_a_price_is_compared_with_the_illustrative_one(wage, times, doubtful):
    """That of a plumber is 50,000 pesos a day. Past 30 times it is a failure, and no mere warning."""
    found = priced(measured(Item("ap_arranque", "N")), precios=[Price(codigo="gasfiter", precio=wage)])
    assert [row["valor"] for row in found["verificaciones"]] == [times]
    assert ("precio_poco_habitual" in warnings(found)) == doubtful


def test_only_the_worst_plausible_price_is_listed():
    own = [Price(codigo="gasfiter", precio=200_000), Price(codigo="arena", precio=20_000)]
    found = priced(measured(Item("ap_arranque", "N")), precios=own)
    assert [row["elemento"] for row in found["verificaciones"]] == ["gasfiter"]


@pytest.mark.parametrize(("quoted", "mixed"), [(["110_e_6_6"], True), (["110_e_6_6", "160_e_9_5"], False)])
def test_quoted_pipes_beside_illustrative_ones_are_named(quoted, mixed):
    pipes = measured(
        *(Pipe("ap_tuberia", "T", PipeCatalogue().find("HDPE PN10", dn), 10) for dn in (110, 160))
    )
    found = priced(
        pipes, precios=[Price(codigo=f"tubo.hdpe_pn10_dn_{size}_mm", precio=5000) for size in quoted]
    )
    assert ("precios_mezclados" in warnings(found)) == mixed


@pytest.mark.parametrize(("price", "doubtful"), [("0.002", True), ("0.003", False)])
def test_an_own_partida_costs_at_least_a_hundred_pesos(price, doubtful):
    own = [OwnItem(codigo="c", descripcion="Cierro", unidad="m", cantidad=9000, precio=price)]
    found = priced(measured(own=own), own=own, moneda="UF", valor_uf=40_000)
    assert ("precio_poco_habitual" in warnings(found)) == doubtful
    cost = 9000 * float(price)
    assert found["verificaciones"][-1]["valor"] == pytest.approx(
        cost / (found["valores"]["costo_directo"] - cost)
    )


@pytest.mark.parametrize(("listed", "differs"), [("900.01", False), ("900.02", True)])
def test_an_own_partidas_two_prices_must_agree_to_the_cent(listed, differs):
    own = [OwnItem(codigo="c", descripcion="Cierro", unidad="m", cantidad=2, precio=900)]
    found = priced(measured(own=own), "bolivia", own=own, precios=[Price(codigo="c", precio=listed)])
    assert ("precio_repetido" in warnings(found)) == differs


def test_a_working_day_from_midweek():
    assert schedule.working_day(date(2027, 3, 3), 4) == date(2027, 3, 9)  # Wednesday to Tuesday


def test_slack_on_a_small_network_of_tasks():
    """b may start 2 days into a, and c 1 day after it ends; d waits for both."""
    days = {"a": 4, "b": 3, "c": 5, "d": 2, "e": 1}
    links = {"a": [], "b": [Dependency("a", 2, True)], "c": [Dependency("a", 1)], "e": []}
    early, late = early_and_late_starts(days, links | {"d": [Dependency("b"), Dependency("c")]})
    assert list(early.values()) == [0, 2, 5, 10, 0]
    assert list(late.values()) == [0, 7, 5, 10, 11]


@pytest.fixture(scope="module")
def street():
    """In crew-days: 130 of digging, 7 of concrete, 20 of laying, 2 of tests and 2 of fill, at 1,000 pesos a unit."""
    works = {
        "excavacion_zanja": 7800,
        "hormigon": 84,
        "ap_tuberia": 1800,
        "ap_prueba": 600,
        "relleno_comun": 140,
    }
    own = prices(**{f"partida.{code}": 1000 for code in works})
    return priced(measured(*(Item(code, "T", amount) for code, amount in works.items())), precios=own)


def by_activity(plan, *fields):
    return {row["actividad"]: tuple(row[field] for field in fields) for row in plan["tablas"]["actividades"]}


def test_durations_order_and_slack(street):
    """Digging takes three crews to stay within 60 days. A follower ends 3 days after its leader, or all its own."""
    plan = planned(street, inicio="2027-03-06")
    assert by_activity(plan, "cuadrillas", "dia_inicio", "dia_termino", "holgura_dias", "predecesoras") == {
        "faenas": (1, 1, 2, 0, ""),
        "excavacion": (3, 3, 46, 0, "1"),
        "hormigon": (1, 43, 49, 0, "2 CC+40"),
        "tuberias": (1, 30, 49, 13, "2 CC+27"),
        "pruebas": (1, 46, 65, 0, "4 CC+3, 3 CC+3"),
        "rellenos": (1, 66, 67, 0, "5 CC+20"),
        "aseo": (1, 68, 68, 0, "6"),
    }
    # A start on Saturday moves to Monday 8 March; day 46 is nine weeks on, and day 68 is a Wednesday.
    assert by_activity(plan, "inicio", "termino")["excavacion"] == ("2027-03-10", "2027-05-10")
    assert (plan["valores"]["inicio"], plan["valores"]["termino"]) == ("2027-03-08", "2027-06-09")


def test_each_activity_spends_evenly(street):
    rows = {row["dia"]: row for row in planned(street)["tablas"]["gasto"]}
    assert list(rows) == [*range(5, 70, 5), 68]
    by_40, by_45 = 7800 * 38 / 44 + 1800 * 11 / 20, 7800 * 43 / 44 + 1800 * 16 / 20 + 84 * 3 / 7
    assert rows[45]["avance_pct"] == pytest.approx(100 * by_45 / 10_424)
    assert rows[45]["gasto"] == pytest.approx(1000 * (by_45 - by_40) * 1.25 * 1.19, abs=1.5)


@pytest.mark.parametrize(
    ("stated", "crews", "days", "warning"),
    [
        ({"cuadrillas": 1}, 1, 130, ""),
        ({"dias": 13}, 10, 13, ""),
        ({"dias": 12}, 11, 12, "exige 11 cuadrillas"),
        ({"dias": 64, "cuadrillas": 2}, 2, 64, "se necesitan 65"),
        ({"dias": 70, "cuadrillas": 2}, 2, 70, ""),
    ],
)
def test_a_stated_duration_or_crew(street, stated, crews, days, warning):
    plan = planned(street, actividades=[Activity(actividad="excavacion", **stated)])
    assert by_activity(plan, "cuadrillas", "duracion_dias")["excavacion"] == (crews, days)
    text = warnings(plan).get("programa_duracion", "")
    assert warning in text and bool(text) == bool(warning)
    assert plan["valores"]["periodo_dias"] == (20 if days > 76 else 5)  # the other works add 24 days


def test_a_schedule_of_half_a_century_is_refused():
    with pytest.raises(DesignError, match="45 años"):
        planned(sand_bed(150_000), actividades=[Activity(actividad="tuberias", cuadrillas=1)])
