"""What document control needs of anything that it lists, stamps and issues."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

from sanidoc.core.files import checksum, json_bytes

DRAFT = "borrador"
# How a thing is laid out or coloured is not content: another version of sanidoc may do it differently.
_LAYOUT = {
    "width", "widths", "height", "width_cm", "height_cm", "size", "landscape", "whole", "keep", "indent",
    "new_page", "anchor", "target", "align", "colour", "outline", "dash", "marker", "hatch",
}  # fmt: skip
_COORDINATES = {
    "x", "y", "x1", "y1", "x2", "y2", "at", "length", "base", "ends", "offset", "x_range", "y_range",
}  # fmt: skip


@dataclass(frozen=True)
class Stamp:
    """What document control prints on a document. It is no part of the content.

    Each row of `historial` has revision, fecha, motivo, preparo, reviso and aprobo.
    """

    revision: str = DRAFT
    fecha: str | None = None
    estado: str = "BORRADOR: documento sin emitir"
    historial: list[dict[str, Any]] = field(default_factory=list)

    @property
    def label(self) -> str:
        return {DRAFT: "Borrador", "": ""}.get(self.revision, f"Rev. {self.revision}")


class Composed(Protocol):
    """A document or a drawing sheet, ready to be compared and written."""

    @property
    def about(self) -> Mapping[str, Any]:
        """codigo, codigo_mandante, tipo, titulo, and `entrega`: attached files that go with it, by name."""

    def content(self) -> str:
        """A checksum of all that a reader sees, apart from the stamp, dates and signatories."""

    def files(self, stamp: Stamp) -> dict[str, bytes]:
        """By the ending that follows the document's code."""


def content_checksum(parts: object) -> str:
    """Of trees, plots and workbooks, without their layout."""
    return checksum(json_bytes(parts, default=_content))


def _content(part: object) -> dict[str, Any]:
    fields = ((key, value) for key, value in vars(part).items() if key not in _LAYOUT)
    return {key: _steady(value) if key in _COORDINATES else value for key, value in fields}


def _steady(value: Any) -> Any:
    """Sines and powers differ in their last bits between machines, and that must not advance a letter."""
    if isinstance(value, list | tuple):
        return [_steady(item) for item in value]
    return round(value, 5) + 0.0 if isinstance(value, float) else value
