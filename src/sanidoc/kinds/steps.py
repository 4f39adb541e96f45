"""The whole project, which has one summary. It is added by `parts`, and is not a `tipo` to be typed."""

from sanidoc.calculation.step import Step
from sanidoc.costing import totals
from sanidoc.kinds import WHOLE_PROJECT_KIND, Kind, kind, steps_of
from sanidoc.reading.project import Project, Subproject


def design(_whole: Subproject, project: Project) -> list[Step]:
    priced = [sub for sub in project.subproyectos if kind(sub.tipo).priced]
    listed = [totals.Listed(**sub.model_dump(include=set(totals.Listed.model_fields))) for sub in priced]
    needs = tuple(
        f"{sub.codigo}/{step.result}"
        for sub in project.subproyectos
        for step in steps_of(sub, project)
        if step.stage not in ("export", "cubicaciones") and not step.result.startswith("alternativa_")
    )
    return [Step("totales", totals.run, totals.TotalsInputs(subproyectos=listed), needs)]


KINDS = {WHOLE_PROJECT_KIND: Kind(Subproject, design, priced=False, documents=("resumen",))}
