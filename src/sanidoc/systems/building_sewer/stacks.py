"""Stacks beyond the norm's table: Hunter's probable flow against Wyly and Eaton's capacity in annular flow."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.hydraulics.interpolation import Point, chord_at, prolonged
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeSize

_L_S_PER_GPM = 3.785411784 / 60

ANNULAR_CAPACITY = Formula(
    "Capacidad de una bajante en escurrimiento anular", "Q = 1.754 * r**(5 / 3) * (D / 25.4)**(8 / 3)",
    "Wyly y Eaton", 2,
    Q=("capacidad de la bajante", "L/s"), r=("parte de la sección que ocupa el agua", ""),
    D=("diámetro interior", "mm"),
)  # fmt: skip
HUNTER_CHORD = Formula(
    "Caudal máximo probable de Hunter", "Q = Q_1 + (Q_2 - Q_1) * (U - U_1) / (U_2 - U_1)",
    "International Plumbing Code, tabla E103.3(3)", 2,
    Q=("caudal máximo probable", "L/s"), U=("unidades acumuladas", ""),
    U_1=("unidades de la fila anterior", ""), Q_1=("caudal de esa fila", "L/s"),
    U_2=("unidades de la fila siguiente", ""), Q_2=("caudal de esa fila", "L/s"),
)  # fmt: skip


def _curve(country: str, valves: bool) -> list[Point]:
    rows = table(country, "hunter_descargas")["valvulas" if valves else "estanques"]
    return [(0.0, 0.0), *((units, gpm * _L_S_PER_GPM) for units, gpm in rows.items())]


def hunter_flow(country: str, units: float, valves: bool) -> float:
    """In L/s, by Hunter's own curve, which gives nearly twice RENISDA's fit.

    Past its end the last chord goes on, which errs on the safe side of a curve that flattens.
    """
    return prolonged(_curve(country, valves), units)


def trace_flow(sheet: Sheet, name: str, units: float, valves: bool) -> float:
    (fewer, less), (more, greater) = chord_at(_curve(sheet.country, valves), units)
    return sheet.solve(name, HUNTER_CHORD, U=units, U_1=fewer, Q_1=less, U_2=more, Q_2=greater)


def capacity(sheet: Sheet, size: PipeSize) -> float:
    return ANNULAR_CAPACITY(r=sheet.criterion("bajante_llenado"), D=size.d_interior_mm)


def admitted_units(sheet: Sheet, size: PipeSize, valves: bool, besides_l_s: float) -> int:
    """Those whose probable flow fills what another flow leaves of the stack's capacity."""
    by_flow = [(flow, units) for units, flow in _curve(sheet.country, valves)]
    return int(prolonged(by_flow, max(0.0, capacity(sheet, size) - besides_l_s)))


def annular_rule(sheet: Sheet, size: PipeSize, flow_l_s: float) -> Check:
    return Check(
        rule="capacidad_bajante",
        description="Caudal de la bajante frente a su capacidad",
        value=flow_l_s,
        at_most=capacity(sheet, size),
        unit="L/s",
        source="Wyly y Eaton",
        note="Aumente el diámetro, o divida la descarga.",
    )
