"""An EPANET model as a town's water network: the peak of its demand patterns is the peak hour."""

from typing import Any

from sanidoc.core.errors import refusal
from sanidoc.core.spanish import counted, listing
from sanidoc.hydraulics.graphs import components
from sanidoc.reading.importers import Imported
from sanidoc.reading.importers._epanet_demands import read_demands, take_peak
from sanidoc.reading.importers._epanet_drawing import place
from sanidoc.reading.importers._epanet_links import Links
from sanidoc.reading.importers._epanet_materials import catalogue
from sanidoc.reading.importers._epanet_nodes import junctions, sources
from sanidoc.reading.importers._epanet_options import Patterns, Units, option, option_number
from sanidoc.reading.importers._epanet_tables import LinksByName, NodesByName
from sanidoc.reading.inp import Sections

PROGRAM = "EPANET"
MARKS = {"PIPES", "RESERVOIRS", "TANKS", "VALVES", "DEMANDS", "EMITTERS"}
_CARRIED = MARKS | {
    "TITLE",
    "JUNCTIONS",
    "PUMPS",
    "STATUS",
    "CURVES",
    "CONTROLS",
    "OPTIONS",
    "COORDINATES",
    "VERTICES",
}
_NOTHING_TO_CARRY = {"PATTERNS", "TIMES", "REPORT", "BACKDROP"}
_LEFT_OUT = {
    "RULES": "reglas de operación",
    "QUALITY": "calidad inicial",
    "SOURCES": "fuentes de calidad",
    "REACTIONS": "reacciones",
    "MIXING": "mezcla en estanques",
    "ENERGY": "costos de energía",
    "LABELS": "rótulos",
    "TAGS": "etiquetas",
    "LEAKAGE": "fugas por tubería",
}


def convert(sections: Sections) -> Imported:
    notes: list[str] = []
    units = Units.of(sections, notes)
    patterns = Patterns(sections)
    nodes = junctions(sections, units, notes)
    demands = read_demands(sections, units, patterns, nodes, notes)
    take_peak(demands, patterns, nodes, notes)
    fixed = sources(sections, units, patterns, nodes, notes)
    links = Links(sections, units, patterns, nodes | fixed, notes)
    _drop_idle(nodes, fixed, links, notes)
    for rows, what in (
        (fixed, "estanques ni embalses"),
        (nodes, "nudos conectados"),
        (links.pipes, "tuberías"),
    ):
        if not rows:
            raise refusal(f"El modelo no tiene {what}.", "Compruebe que EPANET puede calcularlo.")
    vertices = place(sections, units, nodes | fixed, links.pipes, notes)
    _mark_unserved(nodes, fixed, links, {demand.node for demand in demands if demand.base_l_s > 0}, notes)
    material, own_pipes = catalogue(links.pipes, notes)
    _note_omissions(sections, nodes, notes)
    if units.power == 1 and (
        powered := [name for name, row in links.pumps.items() if row.get("potencia_kw")]
    ):
        notes.append(
            f"La potencia de {listing(powered, limit=6)} se tomó en kW, como en EPANET 2.2. EPANET 2.3 a 2.3.5 le da "
            "un 34 % más: si el modelo se ajustó con esas versiones, revísela."
        )
    groups: dict[str, NodesByName | LinksByName] = {
        "nudos": nodes,
        "fuentes": fixed,
        "tramos": links.pipes,
        "bombas": links.pumps,
        "valvulas": links.valves,
    }
    tables = {name: [dict(row) for row in rows.values()] for name, rows in groups.items()}
    tables |= {"curvas": links.curve_rows(), "vertices": vertices}
    network: dict[str, Any] = {name: f"{name}.csv" for name, rows in tables.items() if rows}
    network |= {"friccion": units.friction, "material": material}
    viscosity = option_number(sections, 1.0, "VISC")
    if viscosity != 1 and units.friction == "darcy_weisbach":  # a small value is the viscosity itself
        network["viscosidad_relativa"] = (
            viscosity if viscosity > 1e-3 else viscosity / (1.1e-5 * units.length**2)
        )
    exponent = option_number(sections, 0.5, "EMIT", "EXP")
    if exponent != 0.5 and any(row.get("emisor_l_s") for row in nodes.values()):
        network["exponente_emisor"] = exponent
    subproject = {
        "codigo": "AP",
        "nombre": "Red de agua potable",
        "tipo": "red_agua_potable",
        "descripcion": "Red importada de un modelo de EPANET.",
        "demanda": {"caudal_nudos": "max_horario", "ajuste": 1},
        "red": network,
        "notas_importacion": notes,
    }
    files = {f"{name}.csv": rows for name, rows in tables.items() if rows}
    if own_pipes:
        files["tuberias.csv"] = own_pipes
    return Imported([subproject], files, notes, {"tuberias": "tuberias.csv"} if own_pipes else {})


def _drop_idle(nodes: NodesByName, fixed: NodesByName, links: Links, notes: list[str]) -> None:
    """What neither has water nor asks for any has no pressure to report. With a demand, it is left as an error."""
    every = links.pipes | links.pumps | links.valves
    edges = [(row["desde"], row["hasta"]) for row in every.values() if not row.get("cerrado")]
    idle = {
        name
        for group in components(nodes | fixed, edges)
        if not any(name in fixed or nodes[name]["demanda_l_s"] for name in group)
        for name in group
    }
    for rows in (links.pipes, links.pumps, links.valves):
        for name in [name for name, row in rows.items() if row["desde"] in idle or row["hasta"] in idle]:
            del rows[name], every[name]
    idle |= fixed.keys() - {row[end] for row in every.values() for end in ("desde", "hasta")}
    for name in idle:
        del (nodes if name in nodes else fixed)[name]
    if idle:
        notes.append(
            f"Se omitieron, con sus tramos, los nudos aislados y sin demanda: {listing(sorted(idle), 12)}."
        )


def _mark_unserved(
    nodes: NodesByName, fixed: NodesByName, links: Links, consumers: set[str], notes: list[str]
) -> None:
    beside = {row[end] for row in links.pumps.values() for end in ("desde", "hasta")}
    for row in (links.pipes | links.valves).values():
        if row["desde"] in fixed or row["hasta"] in fixed:
            beside |= {row["desde"], row["hasta"]}
    marked = [
        name for name, row in nodes.items() if name in beside and not (name in consumers or row["grifo"])
    ]
    for name in marked:
        nodes[name]["sin_servicio"] = True
    if marked:
        notes.append(
            f"Se tomaron como puntos de una conducción, sin presión de servicio, los nudos sin demanda "
            f"junto a fuentes y bombas: {listing(marked, 8)}."
        )


def _note_omissions(sections: Sections, nodes: NodesByName, notes: list[str]) -> None:
    omitted = []
    for name, lines in sections.items():
        # EPANET writes its global defaults in these two sections whether or not they are used.
        own = [
            line
            for line in lines
            if line.keyword(0) not in ("GLOBAL", "ORDER", "LIMITING", "ROUGHNESS", "DEMAND")
        ]
        if name not in _CARRIED | _NOTHING_TO_CARRY and (own if name in ("ENERGY", "REACTIONS") else lines):
            omitted.append(f"[{name}] ({_LEFT_OUT.get(name, 'sección desconocida')})")
    if omitted:
        notes.append(f"No se importa {listing(omitted, last='ni')}.")
    if (model := option(sections, "OPTIONS", "DEMA", "MODEL")) and model.keyword(2) == "PDA":
        notes.append("No se importa la demanda dependiente de la presión: cada nudo recibe todo su caudal.")
    if option_number(sections, 1.0, "SPEC", "GRAV") != 1:
        notes.append("No se importa la densidad relativa: el fluido es agua.")
    if sections.get("TANKS"):
        notes.append(
            "Los estanques quedaron en su nivel inicial; su volumen se verifica en un subproyecto aparte."
        )
    if hydrants := [name for name, row in nodes.items() if row["grifo"]]:
        notes.append(
            f"Por su nombre, comentario o etiqueta se puso {counted(len(hydrants), 'grifo')}, en "
            f"{listing(hydrants, limit=8)}."
        )
