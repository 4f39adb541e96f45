"""YAML to nodes. Scalars stay text, so `NO`, `01` and `1.10` are never reinterpreted, and no tag runs."""

import re
from collections.abc import Iterator
from itertools import pairwise

import yaml

from sanidoc.core.errors import Place, refusal
from sanidoc.reading import limits
from sanidoc.reading.nodes import Cell, ListNode, Node, Record
from sanidoc.reading.numbers import readings
from sanidoc.reading.text import decode, tidy

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_CUT_BY_COMMENT = re.compile(r" #[^\s#]")
_FIGURE = re.compile(r"[+-]?[\d.]*\d")
_SYNTAX_HINT = (
    "Revise la sangría (con espacios, sin tabuladores) y ponga entre comillas el texto "
    "que lleve «: » o que empiece con un signo."
)


def read_yaml(data: bytes, name: str) -> Node:
    text = decode(data, name).replace("\u00a0", " ")  # pasted from a web page, it would not indent
    try:
        return _Composer(text, name).document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        place = Place(name, mark.line + 1, mark.column + 1) if mark else Place(name)
        raise refusal("El texto no es YAML válido.", _SYNTAX_HINT, place) from None


class _Composer:
    """Builds nodes from parser events, counting as it goes so that no alias can blow up."""

    def __init__(self, text: str, name: str) -> None:
        self.name = name
        self.lines = text.split("\n")
        self.events: Iterator[yaml.Event] = yaml.parse(text, Loader=_LOADER)
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0

    def document(self) -> Node:
        nodes = [self.node(event, 0) for event in self.events if isinstance(event, yaml.NodeEvent)]
        found = [node for node in nodes if not isinstance(node, Cell) or node.text]
        if len(found) > 1:
            raise refusal("Hay más de un documento YAML.", "Quite la línea «---».", found[1].place)
        return found[0] if found else Record([], Place(self.name, 1, 1))

    def node(self, event: yaml.Event, depth: int) -> Node:
        mark = event.start_mark
        place = Place(self.name, mark.line + 1, mark.column + 1) if mark else Place(self.name)
        anchor, before = getattr(event, "anchor", None), self.count
        if depth > limits.YAML_DEPTH:
            raise refusal(f"Hay más de {limits.YAML_DEPTH} niveles anidados.", place=place)
        if getattr(event, "tag", None) not in (None, "tag:yaml.org,2002:str"):
            hint = "Ponga entre comillas el texto que empieza con «!»."
            raise refusal("No se admiten etiquetas YAML.", hint, place)
        if isinstance(event, yaml.AliasEvent):
            if anchor not in self.anchors:
                hint = "Ponga entre comillas el texto que empieza con «*»."
                raise refusal(f"El alias «{anchor}» no está definido.", hint, place)
            node, size = self.anchors[anchor]
            self.grow(size, place)
            return node
        self.grow(1, place)
        node = (
            self.scalar(event, place)
            if isinstance(event, yaml.ScalarEvent)
            else self.group(event, place, depth)
        )
        if anchor:
            self.anchors[anchor] = (node, self.count - before)
        return node

    def grow(self, size: int, place: Place) -> None:
        self.count += size
        if self.count > limits.YAML_NODES:
            hint = "Use menos alias, o lleve las listas largas a una tabla."
            raise refusal(f"El archivo tiene más de {limits.YAML_NODES} elementos.", hint, place)

    def scalar(self, event: yaml.ScalarEvent, place: Place) -> Cell:
        if event.style:
            # A folded block turns a blank line into one line feed; either marks a new paragraph.
            return Cell(tidy(event.value.replace("\n", "\n\n") if event.style == ">" else event.value), place)
        cell = Cell("" if event.value in ("~", "null") else tidy(event.value), place)
        end = event.end_mark
        # «nombre: Lote #3» would lose «#3» as a comment, in silence.
        if end and end.line < len(self.lines) and _CUT_BY_COMMENT.match(self.lines[end.line], end.column):
            cell.fault = "YAML toma como comentario lo que sigue a «#». Ponga el texto entre comillas."
        return cell

    def group(self, start: yaml.Event, place: Place, depth: int) -> Node:
        children = []
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            children.append(self.node(event, depth + 1))
        if isinstance(start, yaml.SequenceStartEvent):
            _mark_split_figures(children)
            return ListNode(children, place)
        own: list[tuple[Cell, Node]] = []
        merged = []
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key, Cell):
                raise refusal("Una clave debe ser texto simple.", _SYNTAX_HINT, key.place)
            if key.text == "<<":
                sources = value.items if isinstance(value, ListNode) else [value]
                merged += [item for source in sources if isinstance(source, Record) for item in source.items]
            elif (
                own
                and (figure := _split_figure(own[-1][1], key))
                and isinstance(value, Cell)
                and not value.text
            ):
                own[-1] = own[-1][0], figure  # {largo_m: 4,5} is no key «5»
            else:
                own.append((key, value))
        inherited = {key.text: (key, value) for key, value in reversed(merged)}
        stated = {key.text for key, _ in own}
        return Record(own + [item for key, item in inherited.items() if key not in stated], place)


def _split_figure(left: Node, right: Node) -> Cell | None:
    """The figure with a decimal comma that YAML would have cut into these two, between brackets or braces."""
    if not isinstance(left, Cell) or not isinstance(right, Cell):
        return None
    touching = right.place == left.place._replace(column=left.place.column + len(left.text) + 1)
    if touching and _FIGURE.fullmatch(left.text) and right.text[:1].isdecimal():
        return Cell(f"{left.text},{right.text}", left.place)
    return None


def _mark_split_figures(items: list[Node]) -> None:
    """[4,5] and [4,5, 6] may hold a decimal comma; [4,5,6] and [4.5,5.5] are plain lists."""
    figures = [_split_figure(left, right) for left, right in pairwise(items)]
    if len(figures) > 1 and all(figures):
        return
    for item, figure in zip(items, figures, strict=False):
        if figure and readings(figure.text) and isinstance(item, Cell):
            item.fault = (
                f"«{figure.text}» es ambiguo entre corchetes. Si es una cifra, póngala entre comillas; "
                "si son dos, deje un espacio tras la coma."
            )
