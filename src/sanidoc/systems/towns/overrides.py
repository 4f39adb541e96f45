"""A town's criteria as the project overrides them, against the range in which each usually lies."""

from sanidoc.core.spanish import fold, number
from sanidoc.norms import table
from sanidoc.norms.criteria import criteria
from sanidoc.reading.project import _ODD_TIMES, Project, Subproject
from sanidoc.reading.review import Review


def overrides_in(project: Project, sub: Subproject) -> dict[str, float]:
    """The subproject's own, over those that it inherits, over the project's."""
    owners = (project, project.subproject(sub.inherits_from() or ""), sub)
    return {fold(name): value for owner in owners if owner for name, value in owner.criterios.items()}


def in_force(project: Project, sub: Subproject, name: str) -> float:
    known = criteria(project.country).get(name)
    return overrides_in(project, sub).get(name, known.valor if known else 0.0)


def review_overrides(review: Review, sub: Subproject) -> None:
    """The first town subproject to ask also reviews the project's."""
    project = review.project
    _review(review, sub)
    if project.derived.setdefault("reviews_town_overrides", sub.codigo) == sub.codigo:
        _review(review, project)


def _review(review: Review, owner: Project | Subproject) -> None:
    """A value that is refused, or that is many times its default, is reported when the project is read."""
    for name, value in owner.criterios.items():
        known = criteria(review.country).get(fold(name))
        usual = table(review.country, "criterios_habituales").get(fold(name))
        if not known or not usual or value is None or not known.rango[0] <= value <= known.rango[1]:
            continue
        low, high = usual
        reported = value and known.valor and not known.valor / _ODD_TIMES < value < known.valor * _ODD_TIMES
        if not reported and not low <= value <= high:
            span = f"{number(low)} a {number(high)} {known.unidad}".strip()
            message = f"{number(value)} es un valor poco habitual para «{name}»; lo común va de {span}."
            review.warn(owner, f"criterios.{name}", message, "Revíselo.")
