"""The schedule as MS Project XML, on its standard calendar: Monday to Friday, eight hours."""

from xml.etree import ElementTree

from sanidoc.costing.results import ScheduledActivity, ScheduleResult
from sanidoc.render.exports import Source

_DAYS = 7  # the format's code for a duration shown in days
_FINISH_TO_START, _START_TO_START = 1, 3
_TENTHS_OF_MINUTE_PER_DAY = 4800


def _add(parent: ElementTree.Element, **children: object) -> ElementTree.Element:
    """In the order given, which the schema fixes."""
    for name, value in children.items():
        ElementTree.SubElement(parent, name).text = str(value)
    return parent


def _task(tasks: ElementTree.Element, row: ScheduledActivity) -> None:
    hours = f"PT{8 * row.duracion_dias}H0M0S"
    task = _add(
        ElementTree.SubElement(tasks, "Task"),
        UID=row.numero, ID=row.numero, Name=row.nombre, Manual=0, Type=1, OutlineLevel=1,
        Start=f"{row.inicio}T08:00:00", Finish=f"{row.termino}T17:00:00", Duration=hours, DurationFormat=_DAYS,
        Critical=int(row.critica), FixedCost=round(100 * row.costo), FixedCostAccrual=3,  # hundredths; prorated
        ActualDuration="PT0H0M0S", RemainingDuration=hours, ConstraintType=0,
    )  # fmt: skip
    for link in row.enlaces:
        _add(
            ElementTree.SubElement(task, "PredecessorLink"),
            PredecessorUID=link.numero,
            Type=_START_TO_START if link.desde_inicio else _FINISH_TO_START,
            LinkLag=link.desfase_dias * _TENTHS_OF_MINUTE_PER_DAY,
            LagFormat=_DAYS,
        )


def schedule_file(source: Source) -> bytes:
    schedule = source.results.of("programa", ScheduleResult)
    project = _add(
        ElementTree.Element("Project", xmlns="http://schemas.microsoft.com/project"),
        SaveVersion=14, Name=source.heading[1], Title=source.heading[0], ScheduleFromStart=1,
        StartDate=f"{schedule.valores.inicio}T08:00:00", FinishDate=f"{schedule.valores.termino}T17:00:00",
        MinutesPerDay=480, MinutesPerWeek=2400, DaysPerMonth=20,
    )  # fmt: skip
    tasks = ElementTree.SubElement(project, "Tasks")
    for row in schedule.tablas.actividades:
        _task(tasks, row)
    ElementTree.indent(project)
    return bytes(ElementTree.tostring(project, encoding="utf-8", xml_declaration=True))
