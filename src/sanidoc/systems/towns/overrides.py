"""A town's criteria as the project overrides them."""

from sanidoc.core.spanish import fold
from sanidoc.norms.criteria import criteria
from sanidoc.reading.project import Project, Subproject


def overrides_in(project: Project, sub: Subproject) -> dict[str, float]:
    """The subproject's own, over those that it inherits, over the project's."""
    owners = (project, project.subproject(sub.inherits_from() or ""), sub)
    return {fold(name): value for owner in owners if owner for name, value in owner.criterios.items()}


def in_force(project: Project, sub: Subproject, name: str) -> float:
    known = criteria(project.country).get(name)
    return overrides_in(project, sub).get(name, known.valor if known else 0.0)
