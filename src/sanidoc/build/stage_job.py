"""The job that runs one stage."""

from collections.abc import Mapping
from typing import Any, TypedDict, get_type_hints

from sanidoc.build.job import Job
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.errors import DesignError
from sanidoc.core.files import readable_json
from sanidoc.core.system import resolve
from sanidoc.reading.project import Justification


class StageData(TypedDict):
    run: str  # `module:function`
    returns: str  # `module:dataclass`
    stage: str
    context: str  # what precedes the text of an error
    country: str
    criteria: dict[str, float]  # the overrides that this stage reads
    justifications: list[object]  # read back as `Justification`
    inputs: object  # read back as the model that `run` takes


def calculate(data: StageData, upstream: Mapping[str, Any]) -> dict[str, Any]:
    stage = resolve(data["run"])
    model = next(iter(get_type_hints(stage).values()))
    cases = map(Justification.model_validate, data["justifications"])
    sheet = Sheet(data["stage"], data["country"], upstream, data["criteria"], cases)
    try:
        returned = stage(model.model_validate(data["inputs"]), sheet)
    except DesignError as error:
        raise DesignError(f"{data['context']}{error}") from None
    except (ZeroDivisionError, OverflowError) as error:
        cause = "divide por cero" if isinstance(error, ZeroDivisionError) else "da un número desmesurado"
        hint = "Revise los datos y criterios nulos, o fuera de escala."
        raise DesignError(f"{data['context']}El cálculo «{data['stage']}» {cause}. {hint}") from error
    return sheet.result(returned)


def run(job: Job[StageData]) -> bytes:
    return readable_json(calculate(job.spec.data, job.results()))
