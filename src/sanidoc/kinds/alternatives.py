"""The steps that calculate, price and compare a subproject's alternatives."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from sanidoc.calculation.step import Step
from sanidoc.costing import alternatives
from sanidoc.kinds import costing
from sanidoc.reading.project import Project

Designer = Callable[[Any, Project], list[Step]]


def with_alternatives(design: Designer) -> Designer:
    def all_steps(sub: Any, project: Project) -> list[Step]:
        steps = design(sub, project)
        if not sub.alternativas:
            return steps
        designs = [_entry("Proyecto base", None, "", steps)]
        for index, alternative in enumerate(sub.alternativas, 1):
            changed, prefix = alternative.applied_to(sub), f"alternativa_{index}_"
            own = design(changed, project)
            designs.append(_entry(alternative.nombre, alternative.descripcion, prefix, own))
            designs[-1].otras_bases = alternative.changes_the_bases(sub)
            steps += [
                _renamed(step, prefix, alternative.nombre) for step in (*own, *costing(changed, project, own))
            ]
        needs = tuple(
            entry.prefijo + name for entry in designs for name in (*entry.resultados, "presupuesto")
        )
        inputs = alternatives.AlternativesInputs(disenos=designs)
        return [*steps, Step("presupuesto", alternatives.run, inputs, needs, "alternativas", measured=False)]

    return all_steps


def _entry(name: str, about: str | None, prefix: str, steps: list[Step]) -> alternatives.Solution:
    results = [step.result for step in steps]
    return alternatives.Solution(nombre=name, descripcion=about, prefijo=prefix, resultados=results)


def _renamed(step: Step, prefix: str, name: str) -> Step:
    needs = tuple(need if "/" in need else prefix + need for need in step.needs)
    return replace(
        step, name=prefix + step.result, needs=needs, measured=False, context=f"en la alternativa «{name}»: "
    )
