from decimal import ROUND_HALF_UP, Decimal

import pytest
from costing.stages import HDPE_200, PIPE, amounts, measured, priced, stage
from hypothesis import given
from hypothesis import strategies as st

from sanidoc import api
from sanidoc.calculation.works import Pipe
from sanidoc.costing import schedule
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.sections.budget import OwnItem, Price
from sanidoc.reading.sections.schedule import Activity, Schedule

from support import append, edit, problems

covers = st.floats(0, 7)
pipes = st.builds(
    Pipe,
    st.just(PIPE),
    st.just("T"),
    st.sampled_from(PipeCatalogue().sizes("HDPE PN6")),
    st.floats(1, 900),
    covers,
    covers,
)


@given(st.lists(pipes, min_size=1, max_size=5))
def test_what_is_dug_is_filled(works):
    quantities = measured(*works)
    values, found = quantities["valores"], amounts(quantities)
    filled = sum(values[key] for key in ("cama_m3", "tubo_m3", "relleno_seleccionado_m3", "relleno_comun_m3"))
    assert filled == pytest.approx(values["excavacion_m3"])
    assert sum(amount for code, amount in found.items() if "excavacion" in code) == pytest.approx(
        filled, abs=0.04
    )


def exact(value):
    return Decimal(str(value))


@given(
    st.lists(pipes, min_size=1, max_size=4),
    st.sampled_from([("chile", "CLP"), ("chile", "UF"), ("bolivia", "Bs")]),
    st.sampled_from(["costo_directo", "costo_y_gastos"]),
    st.decimals(0, 99_999, places=2),
)
def test_every_budget_adds_up_as_printed(works, place, profit_base, wage):
    settings = {"moneda": place[1], "valor_uf": 39_000, "utilidades_sobre": profit_base}
    result = priced(measured(*works), place[0], precios=[Price(codigo="jornal", precio=wage)], **settings)
    values, tables = result["valores"], result["tablas"]
    coin = Decimal(1).scaleb(-values["decimales"])
    for row in tables["partidas"]:
        product = exact(row["cantidad"]) * exact(row["precio_unitario"])
        assert exact(row["total"]) == product.quantize(coin, ROUND_HALF_UP)
    for analysis in tables["analisis"]:
        assert sum(exact(line["total"]) for line in analysis["lineas"]) == exact(analysis["suma"])
    for name in ("partidas", "capitulos"):
        assert sum(exact(row["total"]) for row in tables[name]) == exact(values["costo_directo"])
    assert exact(values["costo_directo"]) + sum(exact(row["total"]) for row in tables["recargos"]) == exact(
        values["total"]
    )
    plan = stage(schedule, "programa", schedule.ScheduleInputs(programa=Schedule()), {"presupuesto": result})
    assert sum(exact(row["gasto"]) for row in plan["tablas"]["gasto"]) == exact(values["total"])


@pytest.mark.parametrize(("base", "profit"), [("costo_directo", 100_000), ("costo_y_gastos", 115_000)])
def test_overheads_profit_and_tax(base, profit):
    own = [OwnItem(codigo="cierro", descripcion="Cierro", unidad="m", cantidad=100, precio=10_000)]
    free = [Price(codigo=code, precio=0) for code in ("instalacion_faenas", "aseo_final")]
    values = priced(measured(own=own), own=own, precios=free, utilidades_sobre=base)["valores"]
    assert values["total"] == (1_000_000 + 150_000 + profit) * 119 // 100


def test_a_partida_with_no_price_is_a_finding_and_not_a_zero(huechupin):
    (huechupin / "precios.csv").write_text("codigo;precio\nclorador;\n", encoding="utf-8")
    append(
        huechupin / "proyecto.yaml",
        "    partidas: [{codigo: caseta, descripcion: Caseta, unidad: un, cantidad: 1}]\n",
    )
    report = api.check(huechupin)
    result = report.results["AP"]["presupuesto"]
    assert [row["codigo"] for row in result["tablas"]["partidas"] if row["total"] is None] == [
        "clorador",
        "caseta",
    ]
    assert not result["valores"]["completo"]
    assert sum(found["regla"] == "sin_precio" for found in report.findings) == 2


def test_a_misspelt_price_code_is_pointed_out(huechupin):
    (huechupin / "precios.csv").write_text("codigo;precio\njornall;1\n", encoding="utf-8")
    assert any(
        "jornall" in warning and "«jornal»" in warning for warning in api.check(huechupin).input_warnings
    )


def test_the_list_that_init_writes_changes_no_total(tmp_path, huechupin):
    api.init(tmp_path / "new")
    before, after = (
        api.check(folder).results["AP"]["presupuesto"]["valores"] for folder in (huechupin, tmp_path / "new")
    )
    assert before == after
    assert after["precios_ilustrativos"]


def test_a_schedule_worked_by_hand():
    days = {"excavacion": 20, "tuberias": 8, "rellenos": 10}
    stated = [Activity(actividad=name, dias=length) for name, length in days.items()]
    inputs = schedule.ScheduleInputs(programa=Schedule(inicio="2027-03-01", actividades=stated))
    result = stage(
        schedule, "programa", inputs, {"presupuesto": priced(measured(Pipe(PIPE, "T", HDPE_200, 100, 1, 1)))}
    )
    spans = {
        row["actividad"]: (row["dia_inicio"], row["dia_termino"]) for row in result["tablas"]["actividades"]
    }
    # Set-up is 1 unit at 0.5 a day. Pipes end 3 days after the digging; fill starts 3 days after the pipes do.
    assert spans == {
        "faenas": (1, 2),
        "excavacion": (3, 22),
        "tuberias": (18, 25),
        "rellenos": (21, 30),
        "aseo": (31, 31),
    }
    assert result["valores"]["termino"] == "2027-04-12"  # six weeks after Monday 1 March


THIRD_PARTY = """    terreno: {pavimento: asfalto}
  - codigo: SERVIU
    nombre: Calle de acceso
    tipo: tercero
    organismo: serviu
    criterios: {tercero_recubrimiento_min_m: 0.5}
    tramos: [{subproyecto: AP, elemento: A-B, lugar: Calle Uno, largo_m: 20}]
"""


def test_a_third_party_takes_its_paving_and_the_project_counts_it_once(huechupin):
    append(huechupin / "proyecto.yaml", THIRD_PARTY)
    results = api.check(huechupin).results
    key, cut = "reposicion_pavimento.calzada_de_asfalto", 0.032 + 0.6 + 2 * 0.2
    assert amounts(results["SERVIU"]["cubicaciones"])[key] == pytest.approx(20 * cut, abs=0.05)
    assert amounts(results["AP"]["cubicaciones"])[key] == pytest.approx((38.65 - 20) * cut, abs=0.05)
    assert not any(
        code.startswith(("tuberia", "excavacion")) for code in amounts(results["SERVIU"]["cubicaciones"])
    )
    totals = [results[code]["presupuesto"]["valores"]["total"] for code in ("AP", "SERVIU")]
    assert results["PROYECTO"]["totales"]["valores"]["total"] == sum(totals)
    edit(huechupin / "proyecto.yaml", "largo_m: 20", "largo_m: 27")
    assert "A-B" in problems(huechupin)[0]
