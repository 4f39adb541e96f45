"""A branched network as a diagram that names every reach, in as many parts as it takes to be legible."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sanidoc.render.drawings import pens
from sanidoc.render.drawings.canvas import NO_SCALE, Panel, titled
from sanidoc.render.drawings.entities import Entity, Stroke, Symbol, Tag
from sanidoc.render.drawings.lettering import SMALL, wrapped

_ACROSS, _DOWN, _MOST_COLUMNS, _MOST_ROWS, _MARGIN = 36.0, 24.0, 9, 20, 15.0


@dataclass
class DrawnBranch:
    """A reach, with the node that it feeds."""

    node: str
    pen: pens.Pen
    lines: Sequence[str]
    symbol: str
    node_lines: Sequence[str]


def _node(x: float, y: float, symbol: str, lines: Sequence[str]) -> list[Entity]:
    return [
        Symbol(x, y, symbol),
        Tag(x, y, [part for line in lines for part in wrapped(line, SMALL, 26)], under=True),
    ]


def trees(
    title: str, root: str, start: tuple[str, str], leaving: Mapping[str, Sequence[DrawnBranch]]
) -> Iterator[Panel]:
    """A part ends where its sheet would; each node left with branches starts another.

    `start` is the root's symbol and name.
    """
    pending = [(start[1], list(leaving.get(root, ())))]
    for part, (name, branches) in enumerate(pending):
        pipes: list[Entity] = []
        nodes, rows = _node(0, 0, "modulo" if part else start[0], [name]), 0
        stack = [(name, 0, 0, branches, 0)]
        while stack:
            parent, column, row, own, index = stack.pop()
            if index == len(own):
                continue
            x, y = column * _ACROSS, -row * _DOWN
            if column == _MOST_COLUMNS or (index and rows == _MOST_ROWS):
                pending.append((parent, own[index:]))
                nodes += _node(x, y, "modulo", [f"Sigue en la parte {len(pending)}"])
                continue
            rows += bool(index)
            branch, level = own[index], -rows * _DOWN
            corner = ([x, x, x + _ACROSS], [y, level, level]) if index else ([x, x + _ACROSS], [y, y])
            pipes += [
                Stroke(*corner, branch.pen),
                Tag(x + _ACROSS / 2, level, branch.lines, branch.pen, 0, _ACROSS),
            ]
            nodes += _node(x + _ACROSS, level, branch.symbol, branch.node_lines)
            stack.append((parent, column, row, own, index + 1))
            stack.append((branch.node_lines[0], column + 1, rows, list(leaving.get(branch.node, ())), 0))
        heading = f"{title}, parte {part + 1}" if len(pending) > 1 else title
        yield replace(titled([*pipes, *nodes], heading, 0, NO_SCALE, _MARGIN), continues=part > 0)
