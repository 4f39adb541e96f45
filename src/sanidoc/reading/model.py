"""The base of every input model, and the field types that they share."""

from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BaseModel, ConfigDict, Field, PrivateAttr

from sanidoc.core.errors import Place

if TYPE_CHECKING:
    from sanidoc.reading.review import Review

Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Fraction = Annotated[float, Field(gt=0, le=1)]
Slope = Annotated[float, Field(gt=0, le=100)]  # wide, so that 3 meant as 3 % draws the warning of `usual`
Count = Annotated[int, Field(ge=0)]


def usual(low: float, high: float) -> Any:
    """Marks the plausible range of a field: `Annotated[Positive, usual(10, 200)]`. Outside it, a warning."""
    return Field(json_schema_extra={"usual": [low, high]})


class Model(BaseModel):
    """A field that is a list of models may be written inline, or as the name of a table file.

    The docstring under each field is its Spanish description in the schema and the input reference.
    """

    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True, defer_build=True)
    _places: dict[str, Place] | None = PrivateAttr(default=None)

    def place(self, field: str = "") -> Place:
        """Where the field was typed, or else where the record starts."""
        places = self._places or {}
        return places.get(field) or places.get("", Place())._replace(name=field)

    def failed(self, field: str) -> bool:
        """Whether the field was typed but could not be read, as against left out."""
        return field in self.model_fields_set and getattr(self, field) is None

    def review(self, review: "Review") -> None:
        """Report what no single field shows. Runs after the whole project is read, inner models first.

        So that every error is listed at once it also runs when fields failed; those hold None.
        """
