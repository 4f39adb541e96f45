"""A town tank's inlet, outlet, overflow and drain."""

from collections.abc import Callable, Sequence

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.mains import MAIN_VELOCITY
from sanidoc.hydraulics.town_supply import EMPTYING, OVERFLOW
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.town_tank.inputs import TankShape
from sanidoc.systems.town_tank.results import TankDimensions, TankPipe

_LEAST_DN_MM = 100


def _smallest(
    sizes: Sequence[PipeSize], stated: float | None, serves: Callable[[PipeSize], bool]
) -> PipeSize:
    """If none serves, the largest, which then fails its check."""
    return next((size for size in sizes if (size.dn_mm == stated if stated else serves(size))), sizes[-1])


def pipework(
    sheet: Sheet,
    tank: TankShape,
    shape: TankDimensions,
    sizes: Sequence[PipeSize],
    inflow: float,
    outflow: float,
) -> list[TankPipe]:
    """The inlet and the outlet go by velocity; the overflow and the drain work as free orifices (Torricelli)."""
    fastest = sheet.criterion("ap_estanque_v_m_s")
    orifice = {"C_d": sheet.criterion("ap_estanque_descarga"), "g": GRAVITY}
    spill = orifice | {"h": shape.revancha_m / 2}
    drain = orifice | {"V": shape.volumen_m3, "h": shape.altura_agua_m}

    def chosen(
        name: str, stated: float | None, flow: float | None, serves: Callable[[float], bool]
    ) -> TankPipe:
        size = _smallest(
            sizes, stated, lambda size: size.dn_mm >= _LEAST_DN_MM and serves(size.d_interior_mm)
        )
        return TankPipe(
            tuberia=name,
            tubo=size,
            dn_mm=size.dn_mm,
            caudal_l_s=flow,
            v_m_s=None if flow is None else MAIN_VELOCITY(Q=flow, D=size.d_interior_mm),
            material=size.material,
            d_interior_mm=size.d_interior_mm,
        )

    def by_velocity(name: str, stated: float | None, flow: float) -> TankPipe:
        pipe = chosen(name, stated, flow, lambda bore: MAIN_VELOCITY(Q=flow, D=bore) <= fastest)
        sheet.check("ap_estanque_v_m_s", name, pipe.v_m_s or 0.0, "Aumente el diámetro.")
        return pipe

    inlet = by_velocity("Entrada", tank.dn_entrada_mm, inflow)
    outlet = by_velocity("Salida", tank.dn_salida_mm, outflow)
    overflow = chosen(
        "Rebalse", tank.dn_rebalse_mm, inflow, lambda bore: OVERFLOW(D=bore / 1000, **spill) >= inflow
    )
    spills = Check(
        rule="ap_rebalse",
        description="Capacidad del rebalse",
        value=sheet.solve("rebalse_l_s", OVERFLOW, D=overflow.d_interior_mm / 1000, **spill),
        at_least=inflow,
        unit="L/s",
        source="Caudal de entrada",
        decimals=1,
    )
    sheet.record("Rebalse", spills)
    longest = sheet.criterion("ap_estanque_vaciado_h")
    washout = chosen(
        "Desagüe", tank.dn_desague_mm, None, lambda bore: EMPTYING(D=bore / 1000, **drain) <= longest
    )
    hours = sheet.solve("vaciado_h", EMPTYING, D=washout.d_interior_mm / 1000, **drain)
    sheet.check("ap_estanque_vaciado_h", "Desagüe", hours)
    return [inlet, outlet, overflow, washout]
