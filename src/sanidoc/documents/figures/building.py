"""Figures of a building's water network."""

from collections.abc import Mapping
from typing import Any

from sanidoc.documents.plot import Label, Level, Line, Plot, Points, Segments
from sanidoc.hydraulics.trees import children_of, from_root, path_to
from sanidoc.spanish import number

Result = Mapping[str, Any]
_MOST_BRANCHES = 26


def _shown_part(network: Result, parent: Mapping[str, str]) -> dict[str, str]:
    """The whole tree, or the routes to the worst fixtures where it would not be readable."""
    ends = [row for row in network["tablas"]["nudos"] if row["artefacto"]]
    if len(parent.keys() - set(parent.values())) <= _MOST_BRANCHES:
        return dict(parent)
    worst = sorted(ends, key=lambda row: row["presion_mca"])[:_MOST_BRANCHES]
    names = [network["valores"]["nudo_critico"], *(row["nudo"] for row in worst)]
    return {node: parent[node] for name in names for node in path_to(parent, name)[1:]}


def _positions(parent: Mapping[str, str], root: str) -> dict[str, tuple[float, float]]:
    """One column per step from the source, and one row per branch."""
    children, place, rows = children_of(parent), {root: (0.0, 0.0)}, 0
    for node in from_root(parent, root):
        x, y = place[parent[node]]
        if node != children[parent[node]][0]:
            rows += 1
            y = -rows
        place[node] = (x + 1, y)
    return place


def network_scheme(network: Result) -> Plot:
    nodes = {row["nudo"]: row for row in network["tablas"]["nudos"]}
    whole = {row["hasta"]: row["desde"] for row in network["tablas"]["tramos"]}
    critical = [row["nudo"] for row in network["tablas"]["ruta_critica"]]
    parent = _shown_part(network, whole)
    place = _positions(parent, critical[0])
    columns, rows = max(x for x, _ in place.values()), -min(y for _, y in place.values())

    def elbows(names: list[str]) -> list[tuple[float, float, float, float]]:
        pairs = [(place[parent[name]], place[name]) for name in names]
        return [line for (x0, y0), (x, y) in pairs for line in ((x0, y0, x0, y), (x0, y, x, y))]

    def dots(names: list[str], label: str, colour: str, marker: str, size: float) -> Points:
        return Points([place[n][0] for n in names], [place[n][1] for n in names], label, colour, marker, size)

    def caption(name: str) -> Label:
        row = nodes[name]
        text = f"{name}: {number(row['presion_mca'], 2)}"
        return Label(*place[name], f"{text}\n{row['artefacto']}" if row["artefacto"] else text)

    outlets = [name for name in place if nodes[name]["artefacto"]]
    by_importance = dict.fromkeys([critical[-1], critical[0], *outlets, *critical, *place])
    return Plot(
        [
            Segments(elbows(list(parent)), "Tubería"),
            Segments(elbows(critical[1:]), "Ruta crítica", "rojo", 2.0),
            dots([name for name in parent if name not in outlets], "", "azul", "o", 4),
            dots(outlets, "Artefacto", "celeste", "s", 6),
            dots(critical[:1], "Fuente", "verde", "D", 6.5),
            *map(caption, by_importance),
        ],
        height_cm=min(20, 3 + 0.95 * rows),
        x_range=(-0.06 * columns, 1.08 * columns),
        y_range=(-rows - 0.7, 0.9),
        note="Sin escala" if len(parent) == len(whole) else "Sin escala; solo las rutas más desfavorables",
    )


def critical_path(network: Result) -> Plot:
    path, minimum = network["tablas"]["ruta_critica"], network["valores"]["presion_exigida_mca"]
    distance, pressure = [row["distancia_m"] for row in path], [row["presion_mca"] for row in path]
    low, high = min(*pressure, minimum), max(*pressure, minimum)
    spare = 0.15 * (high - low) + 0.2
    return Plot(
        [
            Line(distance, pressure, "Presión", marker="o"),
            Level(minimum, f"Mínimo exigido en el artefacto: {number(minimum)} mca"),
            *(
                Label(
                    row["distancia_m"], row["presion_mca"], f"{row['nudo']}: {number(row['presion_mca'], 2)}"
                )
                for row in (path[-1], *path[:-1])
            ),
        ],
        "Distancia desde la fuente (m)",
        "Presión (mca)",
        height_cm=7.5,
        y_range=(low - spare, high + spare),
    )
