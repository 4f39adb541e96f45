"""A SWMM model's circular conduits and steady inflows, as a sewer network to check."""

import math
from dataclasses import dataclass
from typing import Any

from sanidoc.errors import refusal
from sanidoc.inputs.importers import Imported
from sanidoc.inputs.inp import Line, Sections, by_key
from sanidoc.spanish import listing, natural_order, number, suggestion

PROGRAM = "SWMM"
MARKS = {"CONDUITS", "XSECTIONS", "OUTFALLS", "SUBCATCHMENTS", "DWF", "INFLOWS", "STORAGE", "EVAPORATION"}
_FOOT = 0.3048
# L/s in each flow unit, and metres in the length unit that goes with it.
_UNITS = {
    "CFS": (28.316847, _FOOT), "GPM": (0.0630902, _FOOT), "MGD": (43.812636, _FOOT),
    "CMS": (1000.0, 1.0), "LPS": (1.0, 1.0), "MLD": (11.574074, 1.0),
}  # fmt: skip
_LEFT_OUT = {
    "PUMPS": "las bombas, que se describen como subproyectos «planta_elevadora»",
    "WEIRS": "los vertederos",
    "ORIFICES": "los orificios",
    "OUTLETS": "las descargas con curva de gasto",
    "STORAGE": "el volumen de los estanques, que quedan como cámaras",
    "DIVIDERS": "el reparto de los partidores, que quedan como cámaras",
    "SUBCATCHMENTS": "las cuencas y su escorrentía",
    "RAINGAGES": "las lluvias",
    "RDII": "la infiltración por lluvia",
    "GROUNDWATER": "el aporte subterráneo",
    "POLLUTANTS": "la calidad del agua",
    "LOSSES": "las pérdidas singulares",
    "VERTICES": "los vértices intermedios de los tramos",
}
_MATERIAL = "Tubería del modelo"
_ASSUMED_COVER_M = 1.6
Row = dict[str, Any]


@dataclass
class _Node:
    name: str
    invert: float
    depth: float
    x: float | None = None
    y: float | None = None


class _Reader:
    """SWMM ignores case in names, so every look-up is in capitals."""

    def __init__(self, sections: Sections) -> None:
        self.sections = sections
        self.notes: list[str] = []
        options = {line.keyword(0): line for line in self.keyed("OPTIONS")}
        unit = options["FLOW_UNITS"].keyword(1) if "FLOW_UNITS" in options else "CFS"
        if unit not in _UNITS:
            raise options["FLOW_UNITS"].error(
                f"Unidad de caudal desconocida «{unit}».", suggestion(unit, _UNITS)
            )
        self.flow, self.length = _UNITS[unit]
        self.elevations = "LINK_OFFSETS" in options and options["LINK_OFFSETS"].keyword(1) == "ELEVATION"
        self.nodes = self._nodes()

    def lines(self, section: str) -> list[Line]:
        return self.sections.get(section, [])

    def keyed(self, section: str, words: int = 1) -> list[Line]:
        """Of a section that has one line for each name."""
        return by_key(self.lines(section), lambda line: tuple(map(line.keyword, range(words))))

    def note(self, text: str, names: list[str]) -> None:
        if names:
            self.notes.append(f"{text}: {listing(dict.fromkeys(names), limit=6)}.")

    def node(self, line: Line, index: int) -> _Node:
        name = line.word(index, "el nudo")
        if name.upper() not in self.nodes:
            known = [node.name for node in self.nodes.values()][:2000]
            raise line.error(f"Nudo desconocido «{name}».", suggestion(name, known))
        return self.nodes[name.upper()]

    def _nodes(self) -> dict[str, _Node]:
        nodes = {}
        for section in ("JUNCTIONS", "STORAGE", "DIVIDERS", "OUTFALLS"):
            for line in self.lines(section):
                if line.keyword(0) in nodes:
                    raise line.error(f"El nudo «{line.words[0]}» está repetido.", "Deje solo uno.")
                depth = line.number(2, "la profundidad", 0) if section in ("JUNCTIONS", "STORAGE") else 0
                invert = line.number(1, "la cota")
                nodes[line.keyword(0)] = _Node(line.words[0], self.length * invert, self.length * depth)
        for line in self.keyed("COORDINATES"):
            if node := nodes.get(line.keyword(0)):
                node.x, node.y = (round(self.length * line.number(at, "la coordenada"), 2) for at in (1, 2))
        return nodes

    def _invert(self, line: Line, index: int, node: _Node) -> float:
        """As SWMM does, a pipe stated below its node's floor lies on it."""
        if line.word(index, "", "*") == "*":
            return round(node.invert, 4)
        offset = self.length * line.number(index, "el desnivel")
        return round(max(offset if self.elevations else node.invert + offset, node.invert), 4)

    def reaches(self) -> list[Row]:
        shapes, rows, other = {line.keyword(0): line for line in self.keyed("XSECTIONS")}, [], []
        for line in self.keyed("CONDUITS"):
            shape, start, end = shapes.get(line.keyword(0)), self.node(line, 1), self.node(line, 2)
            if shape is None:
                raise line.error(f"El tramo «{line.words[0]}» no tiene sección.", "Agréguela en [XSECTIONS].")
            if (
                shape.keyword(1) != "CIRCULAR"
                or shape.number(6, "los tubos en paralelo", 1) != 1
                or start is end
            ):
                other.append(line.words[0])
                continue
            row: Row = {
                "tramo": line.words[0], "desde": start.name, "hasta": end.name,
                "largo_m": round(self.length * line.number(3, "el largo"), 3),
                "dn_mm": round(1000 * self.length * shape.number(2, "el diámetro"), 1),
                "manning_n": line.number(4, "la rugosidad"),
                "radier_inicial_m": self._invert(line, 5, start), "radier_final_m": self._invert(line, 6, end),
            }  # fmt: skip
            if not all(row[key] > 0 for key in ("largo_m", "dn_mm", "manning_n")):
                raise line.error(
                    f"El tramo «{line.words[0]}» necesita largo, diámetro y rugosidad positivos."
                )
            rows.append(row)
        self.note("No se importan los tramos que no son un solo tubo circular entre dos nudos", other)
        return rows

    def inflows(self) -> dict[str, float]:
        """Each node's constant flow, at the peak of its patterns."""
        peaks: dict[str, float] = {}
        for line in self.lines("PATTERNS"):
            factors = [line.number(at, "el factor") for at in range(1, len(line.words)) if line.is_number(at)]
            peaks[line.keyword(0)] = max([peaks.get(line.keyword(0), 0.0), *factors])
        flows: dict[str, float] = {}
        for section, base in (("DWF", 2), ("INFLOWS", 6)):
            for line in self.keyed(section, words=2):
                if line.keyword(1) == "FLOW":
                    named = [name for name in line.words[base + 1 :] if name]
                    if unknown := [name for name in named if name.upper() not in peaks]:
                        raise line.error(
                            f"No existe el patrón «{unknown[0]}».", suggestion(unknown[0], peaks)
                        )
                    patterns = [peaks[name.upper()] for name in named]
                    name = self.node(line, 0).name
                    flows[name] = flows.get(name, 0) + self.flow * line.number(
                        base, "el caudal", 0
                    ) * math.prod(patterns)
        varying = [
            line.words[0] for line in self.lines("INFLOWS") if line.keyword(1) == "FLOW" and line.keyword(2)
        ]
        self.note("No se importan las series de tiempo de caudal", varying)
        self.note("No se importan los aportes negativos", [name for name, flow in flows.items() if flow < 0])
        return {name: flow for name, flow in flows.items() if flow > 0}


def _as_tree(reader: _Reader, reaches: list[Row]) -> None:
    """Of the pipes that leave a node the lowest stays, unless it closes a loop. The others start at a new chamber."""
    group: dict[str, str] = {}

    def root(name: str) -> str:
        while group.setdefault(name, name) != name:
            group[name] = group[group[name]]
            name = group[name]
        return name

    drained, split = set(), []
    for reach in sorted(reaches, key=lambda row: row["radier_inicial_m"]):
        start = reach["desde"]
        if start not in drained and root(start) != root(reach["hasta"]):
            drained.add(start)
            group[root(start)] = root(reach["hasta"])
            continue
        while reach["desde"].upper() in reader.nodes:
            reach["desde"] += "'"
        twin = reader.nodes[start.upper()]
        reader.nodes[reach["desde"].upper()] = _Node(reach["desde"], twin.invert, twin.depth, twin.x, twin.y)
        split.append(reach["tramo"])
    reader.note("La red debe ser ramificada; parten de una cámara propia, sin caudal de aguas arriba", split)


def _chambers(reader: _Reader, reaches: list[Row]) -> list[Row]:
    crowns: dict[str, float] = {}
    for reach in reaches:
        for end, level in (("desde", "radier_inicial_m"), ("hasta", "radier_final_m")):
            crowns[reach[end]] = max(crowns.get(reach[end], -math.inf), reach[level] + reach["dn_mm"] / 1000)
    rows, assumed = [], []
    for name in sorted(crowns, key=natural_order):
        node = reader.nodes[name.upper()]
        ground = (
            max(node.invert + node.depth, crowns[name]) if node.depth else crowns[name] + _ASSUMED_COVER_M
        )
        assumed += [] if node.depth else [name]
        rows.append(
            {
                "camara": name,
                "terreno_m": math.ceil(round(ground * 1000, 3)) / 1000,
                "x_m": node.x,
                "y_m": node.y,
            }
        )
    reader.note(
        f"Sin cota de terreno en el modelo; se supuso {number(_ASSUMED_COVER_M)} m sobre la clave", assumed
    )
    return rows


def convert(sections: Sections) -> Imported:
    reader = _Reader(sections)
    reaches = reader.reaches()
    if not reaches:
        raise refusal("El modelo no tiene tuberías circulares.", "Revise [CONDUITS] y [XSECTIONS].")
    _as_tree(reader, reaches)
    flows = reader.inflows()
    for reach in reaches:
        reach["q_directo_l_s"] = round(flows.pop(reach["desde"], 0.0), 4)
    reader.note("No se importa el caudal de los nudos de los que no sale una tubería", list(flows))
    for section, what in _LEFT_OUT.items():
        reader.note(f"Queda fuera [{section}], {what}", [line.words[0] for line in reader.lines(section)])
    if reader.lines("CONTROLS"):
        reader.notes.append("Queda fuera [CONTROLS], las reglas de control.")
    reader.notes += [
        "Los caudales constantes y de tiempo seco entran como «q_directo_l_s», en la punta de sus patrones.",
        "El modelo no da población, material ni espesor: la dotación es de relleno y los tubos se valoran como PVC.",
    ]
    outlets = {reach["hasta"] for reach in reaches} - {reach["desde"] for reach in reaches}
    network = {
        "codigo": "AS", "nombre": "Red de alcantarillado", "tipo": "red_alcantarillado",
        "demanda": {"dotacion_l_hab_dia": 150}, "material": _MATERIAL, "camaras": "camaras.csv",
        "tramos": "tramos.csv", "descargas": [{"camara": name} for name in sorted(outlets, key=natural_order)],
    }  # fmt: skip
    sizes = sorted({reach["dn_mm"] for reach in reaches})
    pipes = [{"material": _MATERIAL, "dn_mm": dn, "d_interior_mm": dn, "familia": "pvc"} for dn in sizes]
    tables = {"camaras.csv": _chambers(reader, reaches), "tramos.csv": reaches}
    return Imported([network], tables, reader.notes, {"tuberias": pipes})
