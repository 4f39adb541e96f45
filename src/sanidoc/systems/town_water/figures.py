"""Figures of a town's water network."""

from sanidoc.core.records import to_json
from sanidoc.render.plot import Mark, Plot, Points
from sanidoc.systems.town_water.results.network import (
    NodeRow,
    SourceRow,
    TownNetworkResult,
    TownNetworkTables,
)
from sanidoc.systems.towns import maps

_LIMIT_OF = {
    "presion_estatica_mca": "ap_presion_estatica_max_mca",
    "presion_max_horario_mca": "ap_presion_min_mca",
    "presion_incendio_mca": "ap_presion_incendio_min_mca",
}
_ON_REACHES = ("dn_mm", "v_max_horario_m_s", "parte")
_MOST_NAMED = 12
_MOST_KEYED = 4


def plan(network: TownNetworkResult, field: str = "", unit: str = "") -> Plot:
    """Coloured by `field`, which a template names; without one, it shows the hydrants and the valves."""
    tables = network.tablas
    # A conduction's pressure would be read as a failure of service.
    nodes = [
        to_json(row) | ({field: None} if field in _LIMIT_OF and row.sin_servicio else {})
        for row in tables.nudos
    ]
    nodes += [to_json(row) | {field: None} for row in tables.fuentes]
    works = [(row.nudo, row.nudo, "Estanque o fuente") for row in tables.fuentes]
    # Inside a dense network a label finds no room, so a few are named in the legend.
    few = len(tables.valvulas) + len(tables.bombas) <= _MOST_KEYED
    for machines, kind in ((tables.valvulas, "Reductora o válvula de control"), (tables.bombas, "Bomba")):
        works += [(row.hasta, row.tramo, row.tramo if few else kind) for row in machines]
    landmarks = [
        {"nudo": node, "clase": kind, "texto": name if len(works) <= _MOST_NAMED else ""}
        for node, name, kind in works
    ]
    plot = maps.network(
        nodes,
        to_json(tables.tramos),
        campo=field,
        unidad=unit,
        en="tramos" if field in _ON_REACHES else "nudos",
        cortes=_breaks(network, field),
        discreto=field in ("dn_mm", "parte"),
        hitos=landmarks,
        rotular=field in ("", "dn_mm"),
        alto_cm=10 if len(nodes) < 40 else 14 if len(nodes) < 120 else 18,
    )
    if not field:
        plot.marks += _fittings(tables)
    return plot


def _breaks(network: TownNetworkResult, field: str) -> list[float]:
    """A limit that is missed becomes the edge of a class, so that the map shows where."""
    if field not in _LIMIT_OF:
        return []
    missed = {
        row.limite
        for row in network.verificaciones
        if row.regla == _LIMIT_OF[field] and row.estado != "cumple"
    }
    if not missed:
        return []
    pressures = [getattr(row, field) for row in network.tablas.nudos if not row.sin_servicio]
    return [*missed, *maps.round_breaks([value for value in pressures if value is not None])]


def _fittings(tables: TownNetworkTables) -> list[Mark]:
    points: list[NodeRow | SourceRow] = [*tables.nudos, *tables.fuentes]
    at = {
        row.nudo: complex(row.x_m, row.y_m) for row in points if row.x_m is not None and row.y_m is not None
    }
    hydrants = [at[row.nudo] for row in tables.nudos if row.grifo and row.is_own and row.nudo in at]
    valves = []
    for reach in (row for row in tables.tramos if row.desde in at and row.hasta in at):
        route = [at[reach.desde], *(complex(*vertex) for vertex in reach.vertices), at[reach.hasta]]
        for end in reach.valvulas_en:  # a quarter of the way along its first stretch, clear of the node
            beside = route[1] if end == reach.desde else route[-2]
            valves.append((3 * at[end] + beside) / 4)
    size = 4.5 if len(at) < 120 else 3.2
    groups = ((hydrants, "Grifo", "rojo", "o"), (valves, "Válvula de corta", "verde", "X"))
    return [
        Points(
            [place.real for place in places], [place.imag for place in places], label, colour, marker, size
        )
        for places, label, colour, marker in groups
        if places
    ]
