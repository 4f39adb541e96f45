"""Checks that rows of reaches form one tree."""

from collections.abc import Sequence

from sanidoc.core.spanish import listing, suggestion
from sanidoc.hydraulics.trees import from_root
from sanidoc.reading.model import Model
from sanidoc.reading.review import Review


def review_tree(
    review: Review, rows: Sequence[Model], root: str, near: str = "desde", far: str = "hasta"
) -> None:
    """`near` names the column of the end that faces the root: `desde` in a supply, `hasta` in a sewer."""
    row_of: dict[str, Model] = {}
    for row in rows:
        start, end = getattr(row, near), getattr(row, far)
        if start is None or end is None:
            return
        if start == end:
            review.error(row, far, f"El tramo empieza y termina en «{end}».", "Corrija uno de sus nudos.")
        elif end in row_of and getattr(row_of[end], near) == start:
            hint = f"Ya aparece en la línea {row_of[end].place().line}; deje solo uno."
            review.error(row, far, f"El tramo entre «{start}» y «{end}» está repetido.", hint)
        elif end == root or end in row_of:
            other = (
                f"el tramo de la línea {row_of[end].place().line}" if end in row_of else "el origen de la red"
            )
            message = f"El tramo cierra un circuito (bucle) en «{end}», que ya está conectado por {other}."
            review.error(
                row, far, message, "La red debe ser ramificada: quite un tramo o corrija su sentido."
            )
        else:
            row_of[end] = row
    parent = {end: getattr(row, near) for end, row in row_of.items()}
    _review_reach(review, row_of, parent, root, near)


def _review_reach(
    review: Review, row_of: dict[str, Model], parent: dict[str, str], root: str, near: str
) -> None:
    """One error for each detached part, at its head, not one for each of its nodes."""
    connected = [root, *from_root(parent, root)]
    settled = set(connected)
    for node in parent:
        walked: dict[str, None] = {}
        while node in parent and node not in settled and node not in walked:
            walked[node] = None
            node = parent[node]
        trail = list(walked)
        if node in walked:
            ring = listing(trail[trail.index(node) :], limit=8)
            message = f"Los nudos {ring} forman un circuito (bucle) sin conexión con «{root}»."
            review.error(row_of[node], near, message, "Conéctelos a la red y quite un tramo.")
        elif node not in settled:
            near_name = suggestion(node, connected[:2000])
            hint = (
                near_name if near_name.startswith("¿") else "Agregue el tramo que falta o corrija el nombre."
            )
            review.error(row_of[trail[-1]], near, f"El nudo «{node}» no está conectado con «{root}».", hint)
        settled.update(trail, [node])
