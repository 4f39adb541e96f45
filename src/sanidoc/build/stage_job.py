"""The job that runs one stage."""

from collections.abc import Mapping
from typing import Any, get_type_hints

from sanidoc.build.job import Job
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.files import readable_json
from sanidoc.core.system import resolve
from sanidoc.reading.project import Justification


def calculate(data: Mapping[str, Any], upstream: Mapping[str, Any]) -> dict[str, Any]:
    stage = resolve(data["run"])
    model = next(iter(get_type_hints(stage).values()))
    cases = map(Justification.model_validate, data["justifications"])
    sheet = Sheet(data["stage"], data["country"], upstream, data["criteria"], cases)
    try:
        returned = stage(model.model_validate(data["inputs"]), sheet)
    except DesignError as error:
        raise DesignError(f"{data.get('context', '')}{error}") from None
    except (ZeroDivisionError, OverflowError) as error:
        cause = "divide por cero" if isinstance(error, ZeroDivisionError) else "da un número desmesurado"
        hint = "Revise los datos y criterios nulos, o fuera de escala."
        raise DesignError(f"{data.get('context', '')}El cálculo «{data['stage']}» {cause}. {hint}") from error
    return sheet.result(returned)


def run(job: Job) -> bytes:
    return readable_json(calculate(job.spec.data, job.results()))
