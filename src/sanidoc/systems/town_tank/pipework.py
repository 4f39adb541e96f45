"""A town tank's inlet, outlet, overflow and drain."""

from collections.abc import Callable, Sequence

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.hydraulics.town_supply import EMPTYING, OVERFLOW
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_tank.inputs import TankShape

_LEAST_DN_MM = 100


def _smallest(
    sizes: Sequence[PipeSize], stated: float | None, serves: Callable[[PipeSize], bool]
) -> PipeSize:
    """If none serves, the largest, which then fails its check."""
    return next((size for size in sizes if (size.dn_mm == stated if stated else serves(size))), sizes[-1])


def pipework(
    sheet: Sheet, tank: TankShape, sizes: Sequence[PipeSize], inflow: float, outflow: float
) -> list[Row]:
    values, fastest = sheet.values, sheet.criterion("ap_estanque_v_m_s")
    orifice = {"C_d": sheet.criterion("ap_estanque_descarga"), "g": GRAVITY}
    spill = orifice | {"h": values["revancha_m"] / 2}
    drain = orifice | {"V": values["volumen_m3"], "h": values["altura_agua_m"]}
    rows: list[Row] = []

    def add(name: str, field: str, flow: float | None, serves: Callable[[float], bool]) -> float:
        size = _smallest(
            sizes, getattr(tank, field), lambda s: s.dn_mm >= _LEAST_DN_MM and serves(s.d_interior_mm)
        )
        speed = None if flow is None else MAIN_VELOCITY(Q=flow, D=size.d_interior_mm)
        rows.append({"tuberia": name, "tubo": size, "dn_mm": size.dn_mm, "caudal_l_s": flow, "v_m_s": speed})
        rows[-1] |= {"material": size.material, "d_interior_mm": size.d_interior_mm}
        return size.d_interior_mm

    add("Entrada", "dn_entrada_mm", inflow, lambda bore: MAIN_VELOCITY(Q=inflow, D=bore) <= fastest)
    add("Salida", "dn_salida_mm", outflow, lambda bore: MAIN_VELOCITY(Q=outflow, D=bore) <= fastest)
    for row in rows:
        sheet.check("ap_estanque_v_m_s", row["tuberia"], row["v_m_s"], "Aumente el diámetro.")
    bore = add("Rebalse", "dn_rebalse_mm", inflow, lambda bore: OVERFLOW(D=bore / 1000, **spill) >= inflow)
    spilled = sheet.solve("rebalse_l_s", OVERFLOW, D=bore / 1000, **spill)
    sheet.record(
        "Rebalse",
        Check(
            rule="ap_rebalse",
            description="Capacidad del rebalse",
            value=spilled,
            at_least=inflow,
            unit="L/s",
            source="Caudal de entrada",
            decimals=1,
        ),
    )
    longest = sheet.criterion("ap_estanque_vaciado_h")
    bore = add("Desagüe", "dn_desague_mm", None, lambda bore: EMPTYING(D=bore / 1000, **drain) <= longest)
    sheet.check(
        "ap_estanque_vaciado_h", "Desagüe", sheet.solve("vaciado_h", EMPTYING, D=bore / 1000, **drain)
    )
    return rows
