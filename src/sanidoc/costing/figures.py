"""Figures of the budget and the schedule."""

from collections.abc import Sequence

from sanidoc.core.spanish import number
from sanidoc.costing.results import NamedTotal, ScheduledActivity, ScheduleResult
from sanidoc.render.plot import Bars, Line, Plot, Text


def gantt(schedule: ScheduleResult) -> Plot:
    rows = schedule.tablas.actividades

    def bars(chosen: list[ScheduledActivity], label: str, colour: str, slack: bool = False) -> list[Bars]:
        starts = [row.dia_termino if slack else row.dia_inicio - 1 for row in chosen]
        days = [row.holgura_dias if slack else row.duracion_dias for row in chosen]
        at = [-row.numero for row in chosen]
        return (
            [Bars(at, days, label, colour, starts, 0.2 if slack else 0.6, horizontal=True)] if chosen else []
        )

    floating = [row for row in rows if not row.critica]
    return Plot(
        [
            *bars([row for row in rows if row.critica], "Ruta crítica", "rojo"),
            *bars(floating, "Con holgura", "celeste"),
            *bars(floating, "Holgura", "hormigon", slack=True),
        ],
        "Días hábiles",
        height_cm=2.2 + 0.5 * len(rows),
        x_range=(0, schedule.valores.plazo_dias),
        y_range=(-len(rows) - 0.6, -0.4),
        y_ticks=[(-row.numero, row.nombre) for row in rows],
    )


def spending(schedule: ScheduleResult) -> Plot:
    rows = schedule.tablas.gasto
    days, shares = [0, *(row.dia for row in rows)], [0, *(row.avance_pct for row in rows)]
    return Plot([Line(days, shares, marker="o")], "Días hábiles", "Gasto acumulado (%)", height_cm=5.5)


def shares(rows: Sequence[NamedTotal], total: float) -> Plot:
    percents = [100 * float(row.total) / (total or 1) for row in rows]
    at = [-index for index in range(len(rows))]
    return Plot(
        [
            Bars(at, percents, horizontal=True),
            *(
                Text(share, y, f" {number(share, 1)} %", "left")
                for share, y in zip(percents, at, strict=True)
            ),
        ],
        "Parte del costo directo (%)",
        height_cm=1.8 + 0.55 * len(rows),
        x_range=(0, 1.15 * max(*percents, 1)),
        y_ticks=[(y, row.nombre) for y, row in zip(at, rows, strict=True)],
    )
