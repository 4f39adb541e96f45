"""Reads a project and turns it into jobs. Writes nothing."""

from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import Any, cast

from sanidoc.build.document_job import DocumentData
from sanidoc.build.document_specs import document_specs, shared_request
from sanidoc.build.fingerprints import Fingerprints
from sanidoc.build.job import Spec
from sanidoc.build.records import Overview, StatedCriterion, SubprojectOverview
from sanidoc.build.stage_job import StageData
from sanidoc.build.stage_specs import stage_specs
from sanidoc.catalogue import partidas
from sanidoc.catalogue.prices import unknown_codes
from sanidoc.core.errors import Problem, refusal
from sanidoc.core.files import OWN_TEMPLATES
from sanidoc.core.spanish import fold, listing
from sanidoc.core.system import resolve
from sanidoc.kinds import model_for, parts
from sanidoc.norms.criteria import criteria
from sanidoc.reading.folder import Folder
from sanidoc.reading.project import Project, Subproject
from sanidoc.reading.project_file import read_project
from sanidoc.register.register import Register, read_register
from sanidoc.register.store import FOLDER
from sanidoc.render.request import SharedRequest


@dataclass(frozen=True)
class Draft:
    project: Project
    stages: dict[str, Spec[StageData]]  # each after those that it needs
    documents: dict[str, Spec[DocumentData]]
    overview: Overview
    shared: SharedRequest
    register: Register
    seen: dict[str, str | None]  # see `Folder.seen`

    @property
    def input_files(self) -> dict[str, str]:
        files = ((name, state) for name, state in self.seen.items() if not name.endswith("/"))
        return {name: state for name, state in files if state and not name.startswith(f"{FOLDER}/")}

    def model(self) -> dict[str, Any]:
        """The inputs as data. Defaults are left out, so that a later version's new fields are no change."""
        return self.project.model_dump(mode="json", exclude_defaults=True, serialize_as_any=True)


def draft_plan(folder: Folder, fingerprints: Fingerprints) -> Draft:
    project, warnings = read_project(folder, model_for)
    stages = stage_specs(project, fingerprints)
    try:
        order = list(
            TopologicalSorter({job: spec.needs.values() for job, spec in stages.items()}).static_order()
        )
    except CycleError as error:
        ring = listing(dict.fromkeys(stages[job].subproject for job in error.args[1]))
        raise refusal(
            f"Los subproyectos {ring} dependen en círculo unos de otros.", "Revise sus enlaces."
        ) from None
    shared = shared_request(project, folder)
    register = read_register(folder)
    documents = dict(document_specs(project, folder, stages, fingerprints, shared, register))
    own = shared["plantillas"]
    warnings += [*unknown_codes(project), *_template_warnings(folder, own, documents)]
    overview: Overview = {
        "proyecto": shared["proyecto"],
        "subproyectos": [_in_the_overview(sub) for sub in parts(project)],
        "avisos": [str(warning) for warning in warnings],
        "criterios": list(_stated_criteria(project)),
        "clausulas": {
            f"{OWN_TEMPLATES}/{name}": key for key in partidas() if (name := f"clausulas/{key}.md.j2") in own
        },
    }
    return Draft(
        project, {job: stages[job] for job in order}, documents, overview, shared, register, dict(folder.seen)
    )


def _in_the_overview(sub: Subproject) -> SubprojectOverview:
    return cast(
        SubprojectOverview, sub.model_dump(mode="json", include=set(SubprojectOverview.__annotations__))
    )


def _template_warnings(
    folder: Folder,
    own: dict[str, str],
    documents: dict[str, Spec[DocumentData]],
) -> Iterator[Problem]:
    if names := folder.names_under(OWN_TEMPLATES):
        from sanidoc.build.own_templates import unused_templates
        from sanidoc.build.stale_templates import stale_copies
        from sanidoc.build.template_names import unknown_names

        about = (spec.data["request"]["documento"] for spec in documents.values())
        yield from unused_templates(
            names, own, {(one["tipo"], one["plantilla"]) for one in about if one["plantilla"]}
        )
        results: dict[str, set[type]] = {}
        for spec in documents.values():
            for name, kind in spec.data["request"]["tipos"].items():
                results.setdefault(name, set()).add(cast(type, resolve(kind)))
        yield from unknown_names(own, results)
        yield from stale_copies(own)


def _stated_criteria(project: Project) -> Iterator[StatedCriterion]:
    """Each override that a stage should read, with the subprojects that it reaches."""
    known = criteria(project.country)
    owners: list[Project | Subproject] = [project, *project.subproyectos]
    for owner in owners:
        for name in (name for name in owner.criterios if "documentos" not in known[fold(name)].etapas):
            if isinstance(owner, Project):
                reached = [sub for sub in project.subproyectos if fold(name) not in map(fold, sub.criterios)]
            else:
                reached = [
                    owner,
                    *(sub for sub in project.subproyectos if sub.inherits_from() == owner.codigo),
                ]
            yield {
                "nombre": fold(name),
                "lugar": list(owner.place(f"criterios.{name}")),
                "subproyectos": [sub.codigo for sub in reached],
            }
