"""The network as a SWMM model that runs at the design flow."""

import re
import unicodedata
from collections.abc import Iterable

from sanidoc.calculation.results import Export
from sanidoc.calculation.sheet import Sheet
from sanidoc.reading.model import Model
from sanidoc.systems.town_sewer.results import ManholeRow, SewerReachRow, TownSewerResult

_OPTIONS = {
    "FLOW_UNITS": "LPS", "LINK_OFFSETS": "DEPTH", "START_DATE": "01/01/2000", "START_TIME": "00:00:00",
    "END_DATE": "01/01/2000", "END_TIME": "12:00:00", "REPORT_STEP": "00:30:00",
}  # fmt: skip
_NOTE = """\
;Cada tramo lleva su caudal de diseno. Los caudales maximos no se suman, por lo que el aporte
;de una confluencia puede ser negativo: es la diferencia entre lo que sale y lo que llega."""


class SwmmInputs(Model):
    archivo: str


def swmm_names(names: Iterable[str]) -> dict[str, str]:
    """SWMM splits at spaces, ends a line at a semicolon and ignores case.

    >>> swmm_names(["Cámara 1", "camara_1"])
    {'Cámara 1': 'Camara_1', 'camara_1': 'camara_1_'}
    """
    found = {}
    taken = set()
    for name in names:
        plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        safe = re.sub(r"[^\w.:'-]", "_", plain)[:60] or "_"
        while safe.upper() in taken:
            safe += "_"
        taken.add(safe.upper())
        found[name] = safe
    return found


def _ends(
    reaches: list[SewerReachRow], chambers: dict[str, ManholeRow]
) -> tuple[dict[str, str], dict[str, ManholeRow]]:
    """Each reach's downstream node, and the outfalls. An outfall takes one link, so a shared outlet is split."""
    starts = {reach.desde for reach in reaches}
    ends: dict[str, str] = {}
    outfalls: dict[str, ManholeRow] = {}
    for reach in reaches:
        node = reach.hasta
        if node not in starts:
            while node in outfalls or (node in chambers and node != reach.hasta):
                node += "'"
            outfalls[node] = chambers[reach.hasta]
        ends[reach.tramo] = node
    return ends, outfalls


def model_text(reaches: list[SewerReachRow], manholes: list[ManholeRow]) -> str:
    chambers = {row.camara: row for row in manholes}
    ends, outfalls = _ends(reaches, chambers)
    junctions = {reach.desde: chambers[reach.desde] for reach in reaches}
    node = swmm_names([*junctions, *outfalls])
    link = swmm_names(reach.tramo for reach in reaches)
    inflow = {reach.desde: reach.q_diseno_l_s for reach in reaches}
    for reach in reaches:
        if reach.hasta in inflow:
            inflow[reach.hasta] -= reach.q_diseno_l_s
    # The kinematic wave refuses a pipe that does not fall.
    falling = all(reach.pendiente > 0 for reach in reaches)
    routing = {"FLOW_ROUTING": "KINWAVE" if falling else "DYNWAVE", "ROUTING_STEP": "10" if falling else "1"}
    sections: dict[str, Iterable[Iterable[object]]] = {
        "TITLE": [["Red de alcantarillado con su caudal de diseno"], [_NOTE]],
        "OPTIONS": (_OPTIONS | routing).items(),
        "JUNCTIONS": [(node[name], at.radier_m, at.altura_m, 0, 0, 0) for name, at in junctions.items()],
        "OUTFALLS": [(node[name], at.radier_m, "FREE", "NO") for name, at in outfalls.items()],
        "CONDUITS": [
            (
                link[r.tramo], node[r.desde], node[ends[r.tramo]], r.largo_m, r.manning_n,
                r.radier_inicial_m - chambers[r.desde].radier_m,
                r.radier_final_m - chambers[r.hasta].radier_m, 0, 0,
            )
            for r in reaches
        ],
        "XSECTIONS": [(link[r.tramo], "CIRCULAR", r.d_interior_mm / 1000, 0, 0, 0, 1) for r in reaches],
        "INFLOWS": [(node[name], "FLOW", '""', "FLOW", 1, 1, q) for name, q in inflow.items() if abs(q) > 1e-6],
        "REPORT": [("NODES", "ALL"), ("LINKS", "ALL")],
        "COORDINATES": [
            (node[name], at.x_m, at.y_m)
            for name, at in (junctions | outfalls).items()
            if None not in (at.x_m, at.y_m)
        ],
    }  # fmt: skip
    if bends := [(link[r.tramo], x, y) for r in reaches for x, y in r.vertices]:
        sections["VERTICES"] = bends
    return "\n".join(f"[{name}]\n" + "".join(map(_line, rows)) for name, rows in sections.items())


def _line(cells: Iterable[object]) -> str:
    texts = (f"{round(cell, 6) + 0.0:.12g}" if isinstance(cell, float) else str(cell) for cell in cells)
    return " ".join(text.ljust(14) for text in texts).rstrip() + "\n"


def run(inputs: SwmmInputs, sheet: Sheet) -> Export:
    tables = sheet.upstream.of("sewer", TownSewerResult).tablas
    return Export(archivos={inputs.archivo: model_text(tables.tramos, tables.camaras)})
