"""The overflow that a building's tank needs for its inlet."""

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import step_value
from sanidoc.calculation.sheet import Sheet
from sanidoc.norms.buildings import building_norm

OUTLETS_MM = (20, 25, 32, 40, 50, 60, 75, 100, 150, 200, 250, 300)


def overflow_check(sheet: Sheet, dn_mm: float, inflow_l_s: float, inlet_mm: float) -> Check:
    """RENISDA goes by the inflow, and RIDAA by the inlet's area."""
    norm = building_norm(sheet.country)
    if not norm.rebose:
        return sheet.limit("rebose_razon_areas", (dn_mm / inlet_mm) ** 2, "Aumente «rebose_mm».")
    return Check(
        rule="rebose",
        description="Diámetro del rebose",
        value=dn_mm,
        at_least=step_value(norm.rebose, inflow_l_s),
        unit="mm",
        source=norm.norma,
        decimals=0,
        note="Aumente «rebose_mm».",
    )


def least_overflow_mm(sheet: Sheet, inflow_l_s: float, inlet_mm: float) -> float:
    """Where none of the usual sizes serves, the largest."""
    usable = (dn for dn in OUTLETS_MM if dn >= sheet.criterion("estanque_desague_min_mm"))
    return next(
        (dn for dn in usable if overflow_check(sheet, dn, inflow_l_s, inlet_mm).passes), OUTLETS_MM[-1]
    )
