"""The job that runs one stage."""

from collections.abc import Mapping
from typing import Any, get_type_hints

from sanidoc.errors import DesignError
from sanidoc.files import readable_json
from sanidoc.stages.sheet import Sheet
from sanidoc.workflow.job import Job, resolve


def calculate(data: Mapping[str, Any], upstream: Mapping[str, Any]) -> dict[str, Any]:
    stage = resolve(data["run"])
    model = next(iter(get_type_hints(stage).values()))
    sheet = Sheet(data["stage"], data["country"], upstream, data["criteria"], data["justifications"])
    try:
        stage(model.model_validate(data["inputs"]), sheet)
    except DesignError as error:
        raise DesignError(f"{data.get('context', '')}{error}") from None
    return sheet.result()


def run(job: Job) -> bytes:
    return readable_json(calculate(job.spec.data, job.results()))
