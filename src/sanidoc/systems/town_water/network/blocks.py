"""The network's caps, tees, crosses and bends, and the thrust blocks that hold them."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics import WATER_DENSITY
from sanidoc.hydraulics.force_mains import BEARING_AREA, BEND_THRUST
from sanidoc.systems.town_water.network.layout import ServicePhase
from sanidoc.systems.town_water.network.pipe_class import field_test_mca
from sanidoc.systems.town_water.network.tables import is_later
from sanidoc.systems.town_water.results.network import (
    BlockRow,
    LinkRow,
    NodeRow,
    StageCap,
    TownNetworkTables,
    WaterReachRow,
)

_AS_A_BEND_DEGREES = 60.0  # a cap or a branch is pushed by p × A, as is a bend of this angle


@dataclass(frozen=True)
class Fitting:
    element: str
    shape: str
    dn_mm: float
    outside_mm: float
    test_mca: float
    degrees: float = _AS_A_BEND_DEGREES


def fittings(sheet: Sheet, nodes: Sequence[NodeRow], reaches: Sequence[WaterReachRow]) -> list[Fitting]:
    """Also names each node's in its `pieza`."""

    def is_bend(degrees: float | None) -> bool:
        return degrees is not None and degrees >= sheet.criterion("ap_codo_desde_grados")

    found = []
    for node in nodes:
        pipe = node.tuberia_mayor
        branches = node.ramales + bool(node.aporte_l_s)  # a fixed inflow comes by a pipe of its own
        if pipe and (branches != 2 or is_bend(node.desvio_grados)):
            node.pieza = {1: "Tapón", 2: "Codo", 3: "Tee"}.get(branches, "Cruz")
            degrees = (branches == 2 and node.desvio_grados) or _AS_A_BEND_DEGREES
            test = field_test_mca(sheet, pipe.presion_nominal_mca, node.presion_max_mca)
            found.append(Fitting(node.nudo, node.pieza, node.dn_mm, pipe.d_exterior_mm, test, degrees))
    for reach in reaches:
        for degrees in filter(is_bend, reach.desvios_grados):
            test = field_test_mca(sheet, reach.presion_nominal_mca, reach.presion_max_mca)
            found.append(Fitting(reach.tramo, "Codo", reach.dn_mm, reach.tubo.d_exterior_mm, test, degrees))
    return found


def stage_caps(tables: TownNetworkTables, phases: Sequence[ServicePhase]) -> list[StageCap]:
    """One for each mouth that waits for a later pipe or tank. A later pipe's valve is not yet there to close it."""

    def cap(name: str, part: str | None, awaited: str, pipe: WaterReachRow, laid: WaterReachRow) -> StageCap:
        return StageCap(
            nudo=name,
            parte=part,
            espera=awaited,
            dn_mm=pipe.dn_mm,
            d_exterior_mm=pipe.tubo.d_exterior_mm,
            presion_nominal_mca=laid.presion_nominal_mca,
            presion_max_mca=laid.presion_max_mca,
        )

    meeting: dict[str, list[LinkRow]] = {}
    for link in (*tables.tramos, *tables.bombas, *tables.valvulas):
        for end in (link.desde, link.hasta) if not link.existente else ():
            meeting.setdefault(end, []).append(link)
    found = []
    for node in tables.nudos:
        links = meeting.get(node.nudo, [])
        builder = node.parte_union or node.parte
        later = [link for link in links if is_later(link.parte, builder, phases)]
        pipes = [link for link in links if isinstance(link, WaterReachRow) and link not in later]
        for link in later if pipes else ():
            laid = max(pipes, key=lambda pipe: pipe.dn_mm)
            mouth = link if node.ramales > 2 and isinstance(link, WaterReachRow) else laid
            found.append(cap(node.nudo, builder, link.tramo, mouth, laid))
    for source in tables.fuentes:
        without = [phase for phase in phases if source.nudo in phase.fuentes_ausentes]
        for link in meeting.get(source.nudo, []):
            if isinstance(link, WaterReachRow) and any(link.parte not in p.partes_ausentes for p in without):
                found.append(cap(source.nudo, link.parte, source.nudo, link, link))
    return found


def cap_fitting(sheet: Sheet, cap: StageCap) -> Fitting:
    test = field_test_mca(sheet, cap.presion_nominal_mca, cap.presion_max_mca)
    return Fitting(f"{cap.nudo} (espera a {cap.espera})", "Tapón", cap.dn_mm, cap.d_exterior_mm, test)


def size_blocks(sheet: Sheet, pieces: Sequence[Fitting]) -> list[BlockRow]:
    """One block for each shape and size, for its greatest thrust under the test pressure."""

    def terms(piece: Fitting) -> dict[str, float]:
        section = math.pi * (piece.outside_mm / 1000) ** 2 / 4
        return {"gamma": WATER_DENSITY, "p": piece.test_mca, "A": section, "alpha": piece.degrees}

    def thrust_on(piece: Fitting) -> float:
        return BEND_THRUST(**terms(piece))

    counts = Counter((piece.shape, piece.dn_mm) for piece in pieces)
    most_loaded = {(piece.shape, piece.dn_mm): piece for piece in sorted(pieces, key=thrust_on)}
    rows = []
    # The largest goes last, so that its formulas are the ones kept for the memoria.
    for piece in sorted(most_loaded.values(), key=thrust_on):
        thrust = sheet.solve("machon_empuje_kgf", BEND_THRUST, **terms(piece))
        safety = sheet.criterion("ap_machon_seguridad")
        soil = sheet.criterion("ap_machon_suelo_kgf_cm2")
        row = BlockRow(
            pieza=piece.shape,
            dn_mm=piece.dn_mm,
            cantidad=counts[piece.shape, piece.dn_mm],
            desvio_grados=piece.degrees if piece.shape == "Codo" else None,
            presion_mca=piece.test_mca,
            empuje_kgf=thrust,
            apoyo_m2=sheet.solve("machon_apoyo_m2", BEARING_AREA, F_s=safety, F=thrust, sigma=soil),
        )
        rows.append(row)
    return sorted(rows, key=lambda row: (row.pieza, row.dn_mm))
