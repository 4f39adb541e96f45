"""A project's calculation steps as jobs."""

from sanidoc.build.fingerprints import Fingerprints
from sanidoc.build.job import Spec
from sanidoc.build.stage_job import StageData
from sanidoc.core.spanish import fold
from sanidoc.kinds import parts, steps_of
from sanidoc.norms.criteria import criteria
from sanidoc.reading.project import Project, Subproject

_RUNNER = "sanidoc.build.stage_job"


def overrides(project: Project, sub: Subproject | None) -> dict[str, float]:
    owners = (project, project.subproject(sub.inherits_from() or ""), sub) if sub else (project,)
    stated = [pair for owner in owners if owner for pair in owner.criterios.items()]
    return dict(sorted({fold(name): value for name, value in stated}.items()))


def stage_specs(project: Project, fingerprints: Fingerprints) -> dict[str, Spec[StageData]]:
    steps = [(sub, step) for sub in parts(project) for step in steps_of(sub, project)]
    job_of = {
        f"{sub.codigo}/{step.result}": f"{step.stage}/{sub.codigo}/{step.result}.json" for sub, step in steps
    }
    known = criteria(project.country)
    specs = {}
    for sub, step in steps:
        data: StageData = {
            "run": f"{step.run.__module__}:{step.run.__name__}",
            "returns": f"{step.returns.__module__}:{step.returns.__name__}",
            "stage": step.stage,
            "context": step.context,
            "country": project.country,
            "criteria": {
                name: value
                for name, value in overrides(project, sub).items()
                if step.stage in known[name].etapas
            },
            "justifications": [case.model_dump(mode="json") for case in sub.justificaciones],
            "inputs": step.inputs.model_dump(mode="json"),
        }
        needs = {need: job_of[need if "/" in need else f"{sub.codigo}/{need}"] for need in step.needs}
        fingerprint = fingerprints.of((_RUNNER, step.run.__module__))
        specs[job_of[f"{sub.codigo}/{step.result}"]] = Spec(
            f"{_RUNNER}:run", sub.codigo, fingerprint, data, needs
        )
    return specs
