"""An EPANET model's junctions, tanks and reservoirs as rows."""

import re
from typing import Any

from sanidoc.inputs.importers._epanet_options import Patterns, Units, option_number
from sanidoc.inputs.inp import Line, Sections, by_key
from sanidoc.spanish import listing, number

Rows = dict[str, dict[str, Any]]
OFF_PEAK, REMEDY = "Se tomó como máximo horario", "Para diseñar con ella,"
_HYDRANT = re.compile(r"\b(grifo|hidrante|hydrant)", re.I)


def known(line: Line, index: int, rows: Rows, what: str) -> dict[str, Any]:
    name = line.word(index, f"el {what}")
    if name not in rows:
        raise line.error(f"No existe el {what} «{name}».", "Corrija el nombre o agréguelo al modelo.")
    return rows[name]


def new_name(line: Line, *taken: Rows) -> str:
    if any(line.words[0] in rows for rows in taken):
        raise line.error(f"«{line.words[0]}» está repetido.", "Deje solo uno.")
    return line.words[0]


def junctions(sections: Sections, units: Units, patterns: Patterns, notes: list[str]) -> Rows:
    rows: Rows = {}
    for line in sections.get("JUNCTIONS", []):
        rows[new_name(line, rows)] = {
            "nudo": line.words[0],
            "cota_m": line.number(1, "la cota", 0.0) * units.length,
            "demanda_l_s": 0.0,
            "grifo": bool(_HYDRANT.search(f"{line.words[0]} {line.comment}")) or None,
        }
    for line in sections.get("TAGS", []):
        if line.keyword(0) == "NODE" and line.word(1, "", "") in rows and _HYDRANT.search(line.keyword(2)):
            rows[line.words[1]]["grifo"] = True
    exponent = option_number(sections, 0.5, "EMIT", "EXP")
    for line in by_key(sections.get("EMITTERS", []), lambda line: line.words[0]):
        if line.words[0] in rows and 0 < exponent < 10:
            pressure = 1.0 if units.length == 1 else units.pressure
            rows[line.words[0]]["emisor_l_s"] = (
                line.number(1, "el coeficiente") * units.flow / pressure**exponent
            )
    _add_demands(sections, units, patterns, rows, notes)
    return rows


def _add_demands(sections: Sections, units: Units, patterns: Patterns, rows: Rows, notes: list[str]) -> None:
    """A node's lines in [DEMANDS] replace the demand that it has in [JUNCTIONS]."""
    listed = [line for line in sections.get("DEMANDS", []) if line.words[0] in rows]
    replaced = {line.words[0] for line in listed}
    lines = [(line, 2) for line in sections.get("JUNCTIONS", []) if line.words[0] not in replaced]
    scale, by_pattern = units.flow * option_number(sections, 1.0, "DEMA", "MULT"), dict[str, float]()
    for line, at in [*lines, *((line, 1) for line in listed)]:
        base, pattern = (
            line.number(at, "la demanda", 0.0) * scale,
            patterns.named(line, at + 1) or patterns.default,
        )
        rows[line.words[0]]["demanda_l_s"] += base * patterns.factor(pattern)
        by_pattern[pattern] = by_pattern.get(pattern, 0.0) + max(base, 0.0)
    if stray := [line.words[0] for line in sections.get("DEMANDS", []) if line.words[0] not in rows]:
        notes.append(f"Se omitió la demanda de {listing(stray, limit=6)}: no son nudos de consumo.")
    if len(listed) > len(replaced):
        notes.append("Las categorías de demanda de cada nudo se sumaron en un solo caudal.")
    periods = max((len(patterns.factors.get(name) or [1]) for name in by_pattern), default=1)
    totals = [
        sum(base * patterns.factor(name, at) for name, base in by_pattern.items()) for at in range(periods)
    ]
    if max(totals) > 1.001 * totals[0]:
        remedy = (
            f"{REMEDY} use «ajuste: {number(max(totals) / totals[0], 2)}» en «demanda»."
            if totals[0] > 0
            else ""
        )
        notes.append(
            f"{OFF_PEAK} la demanda del instante inicial, {number(totals[0], 1)} L/s. Los patrones "
            f"no se importan, y con ellos llega a {number(max(totals), 1)} L/s a las "
            f"{number(totals.index(max(totals)) * patterns.step_h)} h. {remedy}".strip()
        )


def sources(sections: Sections, units: Units, patterns: Patterns, nodes: Rows) -> Rows:
    rows: Rows = {}
    for line in (*sections.get("RESERVOIRS", []), *sections.get("TANKS", [])):
        name, floor = new_name(line, rows, nodes), line.number(1, "la cota") * units.length
        if len(line.words) <= 3:
            head = floor * patterns.factor(patterns.named(line, 2))
            rows[name] = {"nudo": name, "tipo": "embalse", "cota_m": head}
            continue
        level, lowest, highest = (line.number(at, "el nivel") * units.length for at in (2, 3, 4))
        if not lowest <= level <= highest:
            raise line.error(
                f"El nivel inicial de «{name}» no está entre el mínimo y el máximo.", "Corríjalo."
            )
        if highest <= 0 or (line.number(5, "el diámetro") == 0 and line.word(7, "", "*") == "*"):
            rows[name] = {"nudo": name, "tipo": "embalse", "cota_m": floor + level}
            continue
        full = level == highest and line.keyword(8) != "YES"
        rows[name] = {
            "nudo": name,
            "tipo": "estanque",
            "cota_m": floor,
            "nivel_max_m": highest,
            "nivel_dinamico_m": level,
            "estado": "lleno" if full else "vacio" if level == lowest else None,
        }
    return rows
