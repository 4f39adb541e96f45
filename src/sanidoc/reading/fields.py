"""What a model's annotations say about each field, and pydantic's objections put into Spanish."""

from dataclasses import dataclass
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Union, get_args, get_origin

from pydantic import TypeAdapter, ValidationError
from pydantic.fields import FieldInfo

from sanidoc.core.spanish import number
from sanidoc.reading.model import Model
from sanidoc.reading.numbers import UnreadableError

_BOUNDS = {
    "greater_than": ("gt", "mayor que"),
    "greater_than_equal": ("ge", "mayor o igual que"),
    "less_than": ("lt", "menor que"),
    "less_than_equal": ("le", "menor o igual que"),
}


@dataclass(frozen=True)
class Shape:
    """A field's type with `| None` and `Annotated` peeled off."""

    kind: Any
    item: "Shape | None" = None  # of a list or a dict
    usual: tuple[float, float] | None = None
    constraints: TypeAdapter[Any] | None = None
    fewest: int = 0  # items of a list

    @property
    def is_model(self) -> bool:
        return isinstance(self.kind, type) and issubclass(self.kind, Model)

    def constrain(self, value: Any, typed: str) -> Any:
        try:
            return self.constraints.validate_python(value) if self.constraints else value
        except ValidationError as failure:
            error = failure.errors()[0]
            context = error.get("ctx", {})
            if error["type"] in _BOUNDS:
                key, words = _BOUNDS[error["type"]]
                hint = f"Debe ser {words} {number(context[key])}."
            else:
                hint = str(context.get("error", "Revise la referencia de datos de entrada."))
            raise UnreadableError(f"El valor «{typed}» no es válido.", hint) from None


def shape_of(annotation: Any, notes: tuple[Any, ...] = ()) -> Shape:
    origin, arguments = get_origin(annotation), get_args(annotation)
    if origin is Annotated:
        return shape_of(arguments[0], (*arguments[1:], *notes))
    if origin in (Union, UnionType):
        (only,) = [argument for argument in arguments if argument is not NoneType]
        return shape_of(only, notes)
    rules, usual = [], None
    for note in notes:
        rules += note.metadata if isinstance(note, FieldInfo) else [note]
        if isinstance(note, FieldInfo) and isinstance(note.json_schema_extra, dict):
            usual = note.json_schema_extra.get("usual", usual)
    if origin in (list, dict):
        fewest = max((getattr(rule, "min_length", 0) for rule in rules), default=0)
        return Shape(origin, shape_of(arguments[-1]), fewest=fewest)
    constraints = TypeAdapter[Any](Annotated[annotation, *rules]) if rules else None
    return Shape(annotation, None, tuple(usual) if usual else None, constraints)  # type: ignore[arg-type]


@cache
def shapes(model: type[Model]) -> dict[str, Shape]:
    model.model_rebuild()
    return {name: shape_of(field.annotation, (field,)) for name, field in model.model_fields.items()}


@cache
def required(model: type[Model]) -> dict[str, bool]:
    return {name: field.is_required() for name, field in model.model_fields.items()}
