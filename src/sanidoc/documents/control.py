"""What document control needs of anything that it lists, stamps and issues."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Protocol

DRAFT = "borrador"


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
        return "Borrador" if self.revision == DRAFT else f"Rev. {self.revision}"


class Composed(Protocol):
    """A document or a drawing sheet, ready to be compared and written."""

    @property
    def about(self) -> Mapping[str, Any]:
        """codigo, codigo_mandante, tipo, titulo, and `entrega`: attached files that go with it, by name."""

    def content(self) -> str:
        """A checksum of all that a reader sees, apart from the stamp, dates and signatories."""

    def files(self, stamp: Stamp) -> dict[str, bytes]:
        """By the ending that follows the document's code."""
