"""What every reader returns: text as typed, with the place it came from."""

from dataclasses import dataclass
from datetime import date

from sanidoc.core.errors import Place
from sanidoc.core.spanish import fold

MERGED = "La celda está combinada con la de arriba. Sepárelas y escriba el dato en cada fila."


@dataclass(slots=True)
class Cell:
    """A YAML scalar or a table cell. Only the field that receives it decides whether it is a number."""

    text: str
    place: Place
    stored: float | date | None = None  # a workbook's own typed value
    fault: str = ""  # why the cell has no usable value, such as a formula that was never calculated


@dataclass(slots=True)
class Record:
    items: list[tuple[Cell, "Node"]]
    place: Place


@dataclass(slots=True)
class ListNode:
    items: list["Node"]
    place: Place


Node = Cell | Record | ListNode
Grid = list[list[Cell]]


def child(node: Node | None, key: str) -> Node | None:
    items = node.items if isinstance(node, Record) else []
    return next((value for name, value in items if fold(name.text) == key), None)
