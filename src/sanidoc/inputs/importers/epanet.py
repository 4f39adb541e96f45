"""An EPANET model as a town's water network: the instant at which its simulation starts is the peak hour."""

import math
from statistics import median
from typing import Any

from sanidoc.errors import refusal
from sanidoc.hydraulics.graphs import components
from sanidoc.inputs.importers import Imported
from sanidoc.inputs.importers._epanet_links import Links
from sanidoc.inputs.importers._epanet_nodes import OFF_PEAK, REMEDY, Rows, junctions, sources
from sanidoc.inputs.importers._epanet_options import Patterns, Units, option, option_number
from sanidoc.inputs.inp import Sections, by_key
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.spanish import counted, listing, number

PROGRAM = "EPANET"
MARKS = {"PIPES", "RESERVOIRS", "TANKS", "VALVES", "DEMANDS", "EMITTERS"}
_MATERIAL = "Tubería del modelo"
_PLACEHOLDER_MM = 2.0
_SERIES_MM = (100, 150, 200, 250, 300, 400, 500, 600, 700, 800, 900, 1000, 1200, 1400, 1600, 1800, 2000, 2400)
_CARRIED = MARKS | {"TITLE", "JUNCTIONS", "PUMPS", "STATUS", "CURVES", "CONTROLS", "OPTIONS", "COORDINATES"}
_NOTHING_TO_CARRY = {"PATTERNS", "TIMES", "REPORT", "BACKDROP"}
_LEFT_OUT = {
    "RULES": "reglas de operación",
    "QUALITY": "calidad inicial",
    "SOURCES": "fuentes de calidad",
    "REACTIONS": "reacciones",
    "MIXING": "mezcla en estanques",
    "ENERGY": "costos de energía",
    "VERTICES": "vértices del dibujo",
    "LABELS": "rótulos",
    "TAGS": "etiquetas",
    "LEAKAGE": "fugas por tubería",
}


def convert(sections: Sections) -> Imported:
    notes: list[str] = []
    units, patterns = Units.of(sections), Patterns(sections)
    nodes = junctions(sections, units, patterns, notes)
    # The memoria must say so too when the first instant is not the model's peak.
    off_peak = [note.partition(REMEDY)[0].strip() for note in notes if note.startswith(OFF_PEAK)]
    fixed = sources(sections, units, patterns, nodes)
    links = Links(sections, units, patterns, nodes | fixed, notes)
    _drop_idle(nodes, fixed, links, notes)
    for rows, what in (
        (fixed, "estanques ni embalses"),
        (nodes, "nudos conectados"),
        (links.pipes, "tuberías"),
    ):
        if not rows:
            raise refusal(f"El modelo no tiene {what}.", "Compruebe que EPANET puede calcularlo.")
    _place(sections, units, nodes | fixed, links.pipes, notes)
    _mark_unserved(nodes, fixed, links, notes)
    material, own_pipes = _catalogue(links.pipes, notes)
    _note_omissions(sections, nodes, notes)
    groups = {
        "nudos": nodes,
        "fuentes": fixed,
        "tramos": links.pipes,
        "bombas": links.pumps,
        "valvulas": links.valves,
    }
    tables = {name: list(rows.values()) for name, rows in groups.items()} | {"curvas": links.curve_rows()}
    network: dict[str, Any] = {name: f"{name}.csv" for name, rows in tables.items() if rows}
    network |= {"friccion": units.friction, "material": material}
    viscosity = option_number(sections, 1.0, "VISC")
    if viscosity != 1:  # a small value is the viscosity itself
        network["viscosidad_relativa"] = (
            viscosity if viscosity > 1e-3 else viscosity / (1.1e-5 * units.length**2)
        )
    if (exponent := option_number(sections, 0.5, "EMIT", "EXP")) != 0.5:
        network["exponente_emisor"] = exponent
    subproject = {
        "codigo": "AP",
        "nombre": "Red de agua potable",
        "tipo": "red_agua_potable",
        "descripcion": " ".join(["Red importada de un modelo de EPANET.", *off_peak]),
        "demanda": {"caudal_nudos": "max_horario", "ajuste": 1},
        "red": network,
    }
    files = {f"{name}.csv": rows for name, rows in tables.items() if rows}
    if own_pipes:
        files["tuberias.csv"] = own_pipes
    return Imported([subproject], files, notes, {"tuberias": "tuberias.csv"} if own_pipes else {})


def _drop_idle(nodes: Rows, fixed: Rows, links: Links, notes: list[str]) -> None:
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


def _place(sections: Sections, units: Units, points: Rows, pipes: Rows, notes: list[str]) -> None:
    """A model's drawing has no unit, so one far from its pipes' lengths is brought to scale."""
    at = {
        line.words[0]: (
            line.number(1, "la coordenada") * units.length,
            line.number(2, "la coordenada") * units.length,
        )
        for line in by_key(sections.get("COORDINATES", []), lambda line: line.words[0])
        if line.words[0] in points
    }
    drawn = [
        (row, math.dist(at[row["desde"]], at[row["hasta"]]))
        for row in pipes.values()
        if {row["desde"], row["hasta"]} <= at.keys()
    ]
    scale = median([row["largo_m"] / length for row, length in drawn if length] or [1.0])
    if 0.8 < scale < 1.25:
        scale = 1.0
    else:
        notes.append(f"El dibujo no estaba a escala: las coordenadas se multiplicaron por {number(scale)}.")
    for name, (x, y) in at.items():
        points[name] |= {"x_m": round(x * scale, 2), "y_m": round(y * scale, 2)}
    if missing := len(points) - len(at):
        notes.append(f"Los mapas omiten {counted(missing, 'nudo')} sin coordenadas.")


def _mark_unserved(nodes: Rows, fixed: Rows, links: Links, notes: list[str]) -> None:
    beside = {row[end] for row in links.pumps.values() for end in ("desde", "hasta")}
    for row in (links.pipes | links.valves).values():
        if row["desde"] in fixed or row["hasta"] in fixed:
            beside |= {row["desde"], row["hasta"]}
    marked = [
        name for name, row in nodes.items() if name in beside and not (row["demanda_l_s"] > 0 or row["grifo"])
    ]
    for name in marked:
        nodes[name]["sin_servicio"] = True
    if marked:
        notes.append(
            f"Quedaron «sin_servicio» los nudos sin demanda junto a fuentes y bombas: {listing(marked, 8)}."
        )


def _catalogue(pipes: Rows, notes: list[str]) -> tuple[str, list[dict[str, Any]]]:
    """A bundled material if every bore is one of its own, or else a catalogue of the model's bores."""
    blank = [row for row in pipes.values() if row["dn_mm"] < _PLACEHOLDER_MM]
    for row in blank:
        row["dn_mm"] = None
    if blank:
        notes.append(
            f"Quedó en blanco, para que se dimensione, el diámetro de {counted(len(blank), 'tramo')}: no era real."
        )
    bores, bundled = {row["dn_mm"] for row in pipes.values()} - {None}, PipeCatalogue()
    for material in ("HDPE PN10", "HDPE PN16", "HDPE PN6"):
        nominal = {size.d_interior_mm: size.dn_mm for size in bundled.sizes(material)}
        if bores and bores <= nominal.keys():
            for row in pipes.values():
                row["dn_mm"] = nominal.get(row["dn_mm"])
            notes.append(f"Los diámetros son los de {material}, y todos los tramos se cubican como nuevos.")
            return material, []
    notes.append(
        "El modelo no trae materiales: cada diámetro interior se tomó también como nominal, y todos los tramos se "
        "cubican como nuevos, de HDPE. Corrija tuberias.csv, y marque los construidos en la columna «existente»."
    )
    sizes = sorted(bores | set(map(float, _SERIES_MM if blank else ())))
    return _MATERIAL, [
        {"material": _MATERIAL, "dn_mm": mm, "d_interior_mm": mm, "familia": "hdpe"} for mm in sizes
    ]


def _note_omissions(sections: Sections, nodes: Rows, notes: list[str]) -> None:
    for name, lines in sections.items():
        # EPANET writes its global defaults in these two sections whether or not they are used.
        own = [
            line
            for line in lines
            if line.keyword(0) not in ("GLOBAL", "ORDER", "LIMITING", "ROUGHNESS", "DEMAND")
        ]
        if name not in _CARRIED | _NOTHING_TO_CARRY and (own if name in ("ENERGY", "REACTIONS") else lines):
            notes.append(f"No se importa [{name}]: {_LEFT_OUT.get(name, 'sección desconocida')}.")
    if (model := option(sections, "OPTIONS", "DEMA", "MODEL")) and model.keyword(2) == "PDA":
        notes.append("No se importa la demanda dependiente de la presión: cada nudo recibe todo su caudal.")
    if option_number(sections, 1.0, "SPEC") != 1:
        notes.append("No se importa la densidad relativa: el fluido es agua.")
    if sections.get("TANKS"):
        notes.append(
            "De los estanques se importan los niveles; su volumen se verifica en un subproyecto aparte."
        )
    hydrants = sum(bool(row["grifo"]) for row in nodes.values())
    found = (
        f"Se reconocieron {hydrants} grifos por su nombre o etiqueta"
        if hydrants
        else "El modelo no señala grifos"
    )
    notes.append(
        f"{found}. Use las columnas «grifo» de nudos.csv y «valvula» de tramos.csv para el incendio y los cuarteles."
    )
