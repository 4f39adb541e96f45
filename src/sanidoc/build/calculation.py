"""Runs every stage in this process, with no cache and no files."""

from pathlib import PurePosixPath
from typing import Any

from sanidoc.build.fingerprints import NoFingerprints
from sanidoc.build.job import design_problem
from sanidoc.build.planning import draft_plan
from sanidoc.build.report import Report
from sanidoc.build.stage_job import calculate
from sanidoc.build.summary import summarise, unused_inputs, usage
from sanidoc.calculation.results import Results
from sanidoc.core.errors import DesignError, InputError
from sanidoc.reading.folder import Folder


def calculate_project(folder: Folder) -> Report:
    draft = draft_plan(folder, NoFingerprints())
    done: dict[str, Any] = {}
    results: dict[str, dict[str, Any]] = {sub["codigo"]: {} for sub in draft.overview["subproyectos"]}
    problems = []
    for job, spec in draft.stages.items():
        if all(need in done for need in spec.needs.values()):
            try:
                done[job] = calculate(spec.data, {alias: done[need] for alias, need in spec.needs.items()})
                results[spec.subproject][PurePosixPath(job).stem] = done[job]
            except DesignError as error:
                problems.append(design_problem(spec.subproject, error))
    if problems:
        raise InputError(problems)
    summaries = [summarise(sub, Results(results[sub["codigo"]])) for sub in draft.overview["subproyectos"]]
    used = {code: usage(Results(own)) for code, own in results.items()}
    return Report(summaries, [*draft.overview["avisos"], *unused_inputs(draft.overview, used)], results)
