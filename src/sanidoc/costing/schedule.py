"""Durations from quantities and crew outputs, their order, and what is spent when."""

import math
from datetime import date, timedelta
from decimal import Decimal
from fnmatch import fnmatchcase

from sanidoc.calculation.sheet import Sheet
from sanidoc.catalogue import CHAPTERS, partidas, phases
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import counted, listing, rounded
from sanidoc.costing.critical_path import Dependency, early_and_late_starts
from sanidoc.costing.results import (
    BudgetResult,
    BudgetValues,
    Effort,
    Precedence,
    PricedItem,
    ScheduledActivity,
    ScheduleResult,
    ScheduleTables,
    ScheduleValues,
    Spending,
)
from sanidoc.reading.model import Model
from sanidoc.reading.sections.schedule import Activity, Schedule

_NOMINAL_START = date(2030, 1, 7)  # a Monday; MS Project needs some date, and no document prints this one
_MOST_DAYS = 12_000


class ScheduleInputs(Model):
    programa: Schedule


def working_day(start: date, count: int) -> date:
    """`count` working days, Monday to Friday, after the first one on or after `start`.

    >>> working_day(date(2026, 12, 18), 1)
    datetime.date(2026, 12, 21)
    """
    weeks, day = divmod(min(start.weekday(), 5) + count, 5)
    return start + timedelta(days=7 * weeks + day - start.weekday())


def _phase_of(row: PricedItem) -> str:
    named = (
        key for key, phase in phases().items() if any(fnmatchcase(row.partida, p) for p in phase.partidas)
    )
    by_chapter = (
        key for key, phase in phases().items() if row.nombre_capitulo in map(CHAPTERS.get, phase.capitulos)
    )
    return next(named, None) or next(by_chapter)


def _crew_days(sheet: Sheet, row: PricedItem) -> float:
    known = partidas().get(row.partida)
    return (
        float(row.cantidad) / known.rendimiento_dia
        if known
        else sheet.criterion("programa_partida_propia_dias")
    )


def _activity(sheet: Sheet, key: str, rows: list[PricedItem], stated: Activity | None) -> Effort:
    effort = sum(_crew_days(sheet, row) for row in rows)
    days = stated and stated.dias
    crews = (stated and stated.cuadrillas) or math.ceil(
        round(effort / (days or sheet.criterion("programa_actividad_max_dias")), 6)
    )
    crews = max(crews, 1)
    needed = max(1, math.ceil(round(effort / crews, 6)))
    if days and days < needed:
        sheet.warn(
            "programa_duracion",
            f"{phases()[key].nombre}: se indicó un plazo de {counted(days, 'día')}, y con "
            f"{counted(crews, 'cuadrilla')} se necesitan {needed}. Agregue cuadrillas o alargue el plazo.",
        )
    elif days and not (stated and stated.cuadrillas) and crews > sheet.criterion("programa_cuadrillas_aviso"):
        sheet.warn(
            "programa_duracion",
            f"{phases()[key].nombre}: el plazo de {counted(days, 'día')} exige {crews} cuadrillas a la vez. "
            "Alargue el plazo, o confírmelas en «cuadrillas».",
        )
    return Effort(
        actividad=key,
        nombre=phases()[key].nombre,
        items=[row.item for row in rows],
        jornadas=effort,
        cuadrillas=crews,
        duracion_dias=days or needed,
        costo=sum((row.total or Decimal(0) for row in rows), Decimal(0)),
    )


def _predecessors(key: str, days: dict[str, int]) -> dict[str, bool]:
    """Each with whether the two may overlap. A phase that this project lacks hands on its own."""
    found: dict[str, bool] = {}
    for name in (*phases()[key].sigue_a, *phases()[key].tras):
        overlaps = name in phases()[key].sigue_a
        for earlier, may in ({name: True} if name in days else _predecessors(name, days)).items():
            found[earlier] = found.get(earlier, True) and overlaps and may
    implied = {name for later, overlaps in found.items() if not overlaps for name in _ancestors(later)}
    return {name: overlaps for name, overlaps in found.items() if name not in implied}


def _ancestors(key: str) -> set[str]:
    direct = (*phases()[key].sigue_a, *phases()[key].tras)
    return set(direct).union(*map(_ancestors, direct))


def _links(sheet: Sheet, key: str, days: dict[str, int]) -> list[Dependency]:
    """A follower starts a few days after its leader starts, and ends no sooner than that after it ends."""
    links = []
    for earlier, overlaps in _predecessors(key, days).items():
        gap = (
            min(days[earlier], days[key], math.ceil(sheet.criterion("programa_desfase_dias")))
            if overlaps
            else 0
        )
        links.append(
            Dependency(earlier, gap + max(0, days[earlier] - days[key]), True)
            if overlaps
            else Dependency(earlier)
        )
    return links


def _pace_the_tests(activities: dict[str, Effort], stated: Activity | None) -> None:
    """Each stretch is tested as it is laid, so that the fill can follow: the tests last as long as the laying."""
    tests = activities.get("pruebas")
    if tests and "tuberias" in activities and not (stated and stated.dias):
        tests.duracion_dias = max(tests.duracion_dias, activities["tuberias"].duracion_dias)


def run(inputs: ScheduleInputs, sheet: Sheet) -> ScheduleResult:
    budget = sheet.upstream.of("presupuesto", BudgetResult)
    grouped: dict[str, list[PricedItem]] = {key: [] for key in phases()}
    for row in budget.tablas.partidas:
        grouped[_phase_of(row)].append(row)
    stated: dict[str, Activity] = {activity.actividad: activity for activity in inputs.programa.actividades}
    activities = {key: _activity(sheet, key, rows, stated.get(key)) for key, rows in grouped.items() if rows}
    if absent := [f"«{key}»" for key in stated if key not in activities]:
        text = f"El programa fija {listing(absent)}, pero ninguna partida de esta obra le corresponde."
        sheet.warn("programa_actividad_sin_uso", text)
    _pace_the_tests(activities, stated.get("pruebas"))
    days = {key: row.duracion_dias for key, row in activities.items()}
    links = {key: _links(sheet, key, days) for key in days}
    early, late = early_and_late_starts(days, links)
    end = max(early[key] + days[key] for key in days)
    if end > _MOST_DAYS:
        raise DesignError(
            "El programa pasa de 45 años. Revise las cantidades y las cuadrillas de «programa»."
        )
    start = inputs.programa.inicio or _NOMINAL_START
    position = {key: index for index, key in enumerate(days, 1)}
    rows = [
        ScheduledActivity(
            **vars(effort),
            numero=position[key],
            dia_inicio=early[key] + 1,
            dia_termino=early[key] + days[key],
            holgura_dias=late[key] - early[key],
            critica=late[key] == early[key],
            inicio=working_day(start, early[key]).isoformat(),
            termino=working_day(start, early[key] + days[key] - 1).isoformat(),
            enlaces=[
                Precedence(numero=position[link.task], desfase_dias=link.lag, desde_inicio=link.from_start)
                for link in links[key]
            ],
            predecesoras=", ".join(
                f"{position[link.task]}" + (f" CC+{link.lag}" if link.from_start else "")
                for link in links[key]
            ),
        )
        for key, effort in activities.items()
    ]
    step = 5 if end <= 100 else 20
    return ScheduleResult(
        valores=ScheduleValues(
            plazo_dias=end,
            periodo_dias=step,
            con_fechas=inputs.programa.inicio is not None,
            inicio=working_day(start, 0).isoformat(),
            termino=working_day(start, end - 1).isoformat(),
        ),
        tablas=ScheduleTables(actividades=rows, gasto=_spending(rows, end, step, budget.valores)),
    )


def _spending(
    activities: list[ScheduledActivity], end: int, step: int, budget: BudgetValues
) -> list[Spending]:
    """Each activity spends evenly. Periods are differences of rounded running totals, so they add up."""
    total = budget.total
    direct = sum((row.costo for row in activities), Decimal(0))
    rows, before = [], Decimal(0)
    for period, day in enumerate([*range(step, end, step), end], 1):
        done = sum(
            row.costo * min(max(day - row.dia_inicio + 1, 0), row.duracion_dias) / row.duracion_dias
            for row in activities
        )
        share = done / direct if direct else Decimal(0)
        running = rounded(total * share, budget.decimales)
        rows.append(
            Spending(
                periodo=period,
                dia=day,
                gasto=running - before,
                acumulado=running,
                avance_pct=float(100 * share),
            )
        )
        before = running
    return rows
