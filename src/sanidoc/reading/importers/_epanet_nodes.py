"""An EPANET model's junctions, tanks and reservoirs as rows."""

import re
from collections.abc import Container
from typing import TypeVar

from sanidoc.core.spanish import listing, number
from sanidoc.reading.importers._epanet_options import Patterns, Units, option_number
from sanidoc.reading.importers._epanet_tables import LinkCells, NodeCells, NodesByName
from sanidoc.reading.inp import InpLine, Sections, by_key

Cells = TypeVar("Cells", NodeCells, LinkCells)
_HYDRANT = re.compile(r"(?<![a-z])(grifo|hidrante|hydrant)", re.I)
_DENIED = re.compile(
    r"(?<![a-z])(sin|no|not|ex|without|cerca|junto|frente|near|antes|hacia)(?![a-z]).{0,20}(grifo|hidrante|hydrant)"
    r"|retirad|eliminad|anulad|abandon|removed|inoperativ|fuera de servicio|de baja|out of service"
    r"|(grifo|hidrante|hydrant)\W*no\W*$",
    re.I,
)


def known(line: InpLine, index: int, rows: dict[str, Cells], what: str) -> Cells:
    name = line.word(index, f"el {what}")
    if name not in rows:
        raise line.error(f"No existe el {what} «{name}».", "Corrija el nombre o agréguelo al modelo.")
    return rows[name]


def new_name(line: InpLine, *taken: Container[str]) -> str:
    if any(line.words[0] in rows for rows in taken):
        raise line.error(f"«{line.words[0]}» está repetido.", "Deje solo uno.")
    return line.words[0]


def junctions(sections: Sections, units: Units, notes: list[str]) -> NodesByName:
    """With no demand yet."""
    rows: NodesByName = {}
    for line in sections.get("JUNCTIONS", []):
        rows[new_name(line, rows)] = {
            "nudo": line.words[0],
            "cota_m": line.number(1, "la cota", 0.0) * units.length,
            "demanda_l_s": 0.0,
            "grifo": None,
        }
    _mark_hydrants(sections, rows, notes)
    exponent = option_number(sections, 0.5, "EMIT", "EXP")
    for line in by_key(sections.get("EMITTERS", []), lambda line: line.words[0]):
        if line.words[0] in rows and 0 < exponent < 10:
            rows[line.words[0]]["emisor_l_s"] = (
                line.number(1, "el coeficiente") * units.flow / units.pressure**exponent
            )
    return rows


def _mark_hydrants(sections: Sections, rows: NodesByName, notes: list[str]) -> None:
    """By a node's name, comment or tag, unless they also deny it or only place the node near one."""
    texts = {line.words[0]: f"{line.words[0]} {line.comment}" for line in sections.get("JUNCTIONS", [])}
    for line in sections.get("TAGS", []):
        if line.keyword(0) == "NODE" and line.word(1, "", "") in texts:
            texts[line.words[1]] += " " + " ".join(line.words[2:])
    mentioned = [name for name, text in texts.items() if _HYDRANT.search(text)]
    doubtful = [name for name in mentioned if _DENIED.search(texts[name])]
    for name in set(mentioned) - set(doubtful):
        rows[name]["grifo"] = True
    if doubtful:
        notes.append(
            f"No se puso grifo en {listing(doubtful, limit=8)}: su comentario lo nombra, pero lo niega o lo ubica "
            "en otra parte."
        )


def sources(
    sections: Sections, units: Units, patterns: Patterns, nodes: NodesByName, notes: list[str]
) -> NodesByName:
    rows: NodesByName = {}
    for line in (*sections.get("RESERVOIRS", []), *sections.get("TANKS", [])):
        name, floor = new_name(line, rows, nodes), line.number(1, "la cota") * units.length
        if len(line.words) <= 3:
            pattern = patterns.named(line, 2)
            head = floor * patterns.factor(pattern)
            heads = [floor * factor for factor in patterns.factors.get(pattern, [])]
            if len(set(heads)) > 1:
                notes.append(
                    f"La cota de {name} varía entre {number(min(heads), 2)} y {number(max(heads), 2)} m, y se tomó "
                    f"la de la hora punta, {number(head, 2)} m, en todos los casos. Verifique la presión estática "
                    "con la mayor."
                )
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
