"""Air valves, and drains with their orifice plates, placed from the profile."""

import math
from itertools import pairwise
from typing import NamedTuple

from sanidoc.calculation.commercial import commercial_size
from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics import force_mains as mains
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.norms import table
from sanidoc.systems.station.force_main import Main
from sanidoc.systems.station.results.fittings import AirValve, DrainSite, MainDrain
from sanidoc.systems.station.results.force_main import MainPoint

_AIR_DENSITY = 1.2  # kg/m³
_MCA_PER_ATM = 10.33
_M3_H_PER_L_S = 3.6


class DrainPractice(NamedTuple):
    """The usual practice for a main under a DN: the share of its gravity flow to drain, and the drain's DN."""

    under_dn: float
    share: float
    dn: int


_DRAINS = (
    DrainPractice(200, 1, 80),
    DrainPractice(351, 1 / 2, 100),
    DrainPractice(700, 1 / 3, 150),
    DrainPractice(math.inf, 1 / 4, 200),
)


def turning_points(levels: list[float]) -> tuple[list[int], list[int]]:
    """Summits and sags, either end included. A level stretch turns at its far end.

    >>> turning_points([0, 5, 5, 2, 8])
    ([2, 4], [0, 3])
    """
    moves = [
        (index, after > before) for index, (before, after) in enumerate(pairwise(levels)) if after != before
    ]
    if not moves:
        return [len(levels) - 1], [0]
    turns = [(0, moves[0][1]), *(now for before, now in pairwise(moves) if now[1] != before[1])]
    turns.append((len(levels) - 1, not moves[-1][1]))
    return [index for index, rises in turns if not rises], [index for index, rises in turns if rises]


def _practice(main: Main) -> DrainPractice:
    return next(row for row in _DRAINS if main.size.dn_mm < row.under_dn)


def _valve_places(sheet: Sheet, main: Main) -> dict[float, str]:
    """The discharge is open to the air and needs none."""
    tops, _ = turning_points(main.levels)
    summits = [main.distances[index] for index in tops]
    places = {x: "Punto alto" for x in summits if x < main.length} | {0.0: "Múltiple de salida"}
    for start, end in pairwise(sorted({*places, main.length})):
        parts = math.ceil((end - start) / sheet.criterion("impulsion_ventosas_cada_m"))
        places |= {round(start + (end - start) * part / parts, 1): "Tramo largo" for part in range(1, parts)}
    return dict(sorted(places.items()))


def air_valves(sheet: Sheet, main: Main, flow: float, profile: list[MainPoint]) -> list[AirValve]:
    """Each lets out the pumps' flow while filling, and lets in what the steeper side drains."""
    filling = _M3_H_PER_L_S * flow
    working = max(point.presion_mca for point in profile)
    rows = []
    orifices = []
    for index, (x, reason) in enumerate(_valve_places(sheet, main).items(), 1):
        sides = zip(pairwise(main.distances), main.slopes, strict=True)
        slope = max(abs(slope) for (start, end), slope in sides if start <= x <= end)
        draining = _practice(main).share * mains.GRAVITY_DRAINAGE(
            C=main.c, S=slope, D=main.size.d_interior_mm
        )
        terms = {
            "Q": max(filling, draining), "C_d": sheet.criterion("impulsion_ventosa_cd"), "g": GRAVITY,
            "Delta_p": sheet.criterion("impulsion_ventosa_diferencial_mca"), "rho": _AIR_DENSITY,
        }  # fmt: skip
        level = interpolate([(point.distancia_m, point.eje_m) for point in profile], x) or 0.0
        pressure = interpolate([(point.distancia_m, point.presion_mca) for point in profile], x) or 0.0
        relief = max(working - pressure, 0) / _MCA_PER_ATM
        orifice = mains.AIR_ORIFICE(**terms)
        orifices.append(terms)
        rows.append(
            AirValve(
                ventosa=f"V{index}",
                distancia_m=x,
                eje_m=level,
                motivo=reason,
                llenado_m3_h=filling,
                vaciado_m3_h=draining,
                orificio_mm=orifice,
                purga_m3_h=mains.RELEASED_AIR(
                    C_B=sheet.criterion("impulsion_bunsen"), Q=filling, Delta_p=relief
                ),
                dn_mm=commercial_size(
                    sheet, "planta_ventosa_dn_mm", orifice, None, "criterios: impulsion_ventosa_cd"
                ),
            )
        )
    sheet.solve("ventosa_orificio_mm", mains.AIR_ORIFICE, **max(orifices, key=lambda terms: terms["Q"]))
    return rows


def drains(sheet: Sheet, main: Main) -> list[MainDrain]:
    """One at each sag, for the pipe between the summits on either side. The first empties into the well."""
    summits, sags = turning_points(main.levels)
    last = len(main.levels) - 1
    fitting = [
        dn
        for dn in table(sheet.country, "series_comerciales")["planta_piezas_dn_mm"]
        if dn <= main.size.d_interior_mm
    ]
    dn = min(_practice(main).dn, max(fitting, default=main.size.d_interior_mm))
    rows = []
    for count, sag in enumerate((sag for sag in sags if sag != last), 1):
        left = max((top for top in summits if top < sag), default=sag)
        right = min(top for top in summits if top > sag)
        # A level pipe still drains under the depth of its own bore.
        head = max(
            max(main.levels[left], main.levels[right]) - main.levels[sag], main.size.d_interior_mm / 1000
        )
        rows.append(
            DrainSite(
                desague=f"D{count}",
                distancia_m=main.distances[sag],
                eje_m=main.levels[sag],
                dn_mm=dn,
                carga_m=head,
                volumen_m3=main.area * (main.distances[right] - main.distances[left]),
            )
        )
    # The drain under most head goes last, so that its formulas are the ones kept for the memoria.
    sized = {row.desague: _emptying(sheet, row) for row in sorted(rows, key=lambda row: row.carga_m)}
    return [sized[row.desague] for row in rows]


def traced_drain(rows: list[MainDrain]) -> MainDrain | None:
    return max(reversed(rows), key=lambda row: row.carga_m, default=None)


def _emptying(sheet: Sheet, drain: DrainSite) -> MainDrain:
    k = sheet.criterion("impulsion_desague_k")
    dn = drain.dn_mm
    head = drain.carga_m
    volume = drain.volumen_m3
    free = sheet.solve("desague_q_l_s", mains.DRAIN_FLOW, d=dn, g=GRAVITY, h=head, K=k)
    area = math.pi * dn**2 / 4000
    top_speed = sheet.criterion("impulsion_desague_v_max_m_s")
    flow = min(free, area * top_speed)
    plate = None
    if flow < free:
        spare = head - k * top_speed**2 / (2 * GRAVITY)
        coefficient = sheet.criterion("impulsion_placa_cd")
        plate = sheet.solve(
            "placa_mm", mains.ORIFICE_PLATE, h=spare, C=coefficient, Q=_M3_H_PER_L_S * flow, D=dn
        )
    return MainDrain(
        **vars(drain),
        v_libre_m_s=free / area,
        tiempo_libre_min=mains.EMPTYING_TIME(V=volume, Q=free),
        q_l_s=flow,
        placa_mm=plate,
        tiempo_min=sheet.solve("desague_tiempo_min", mains.EMPTYING_TIME, V=volume, Q=flow),
    )
