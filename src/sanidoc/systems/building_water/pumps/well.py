"""A submersible pump in a well, with its riser."""

from collections.abc import Callable
from dataclasses import dataclass

from sanidoc.calculation.check import all_pass
from sanidoc.core.formula import Formula
from sanidoc.hydraulics.pumping import BRESSE
from sanidoc.norms.fittings import coefficient
from sanidoc.systems.building_water.inputs.equipment import RiserPipe, Submersible
from sanidoc.systems.building_water.inputs.pipes import Run
from sanidoc.systems.building_water.network.ratings import Loaded, check_classes, class_checks, spare_mca
from sanidoc.systems.building_water.pumps import machine
from sanidoc.systems.building_water.pumps.borehole import Borehole
from sanidoc.systems.building_water.pumps.plant import SURGE, Plant, PumpLine
from sanidoc.systems.building_water.results.network import PressureClassRow

WELL_HEAD = Formula(
    "Altura manométrica de la bomba del pozo", "H = p_0 + h_a + h_s", "Balance de energía", 2,
    H=("altura manométrica", "m"), p_0=("presión en la boca del pozo", "mca"),
    h_a=("profundidad del nivel dinámico", "m"), h_s=("pérdida en la columna", "m"),
)  # fmt: skip
_STEEL = "Acero galvanizado"


@dataclass(frozen=True)
class WellRiser:
    line: PumpLine
    classes: list[PressureClassRow]
    spare_mca: float  # by how much its working pressure could rise
    setting_m: float  # the pump's depth


def _loaded(
    plant: Plant, pump: Submersible, well: Borehole, line: PumpLine, flow_l_s: float, top_mca: float
) -> Loaded:
    """At the pump. `top_mca` is the highest working pressure at the well's head."""
    head = top_mca + well.source.level_at(flow_l_s) + line.loss_m(flow_l_s)
    setting = well.setting_m(pump)
    under_water = max(0.0, setting - well.source.rest_level_m)
    surge = SURGE(**line.surge_data(flow_l_s, head, line.run.largo_m))
    return Loaded(
        name="Columna del pozo",
        size=line.size,
        working_mca=machine.shut_off_head(plant.sheet, pump, head) + under_water,
        surge_mca=top_mca + setting + surge,
    )


def design_riser(
    plant: Plant,
    pump: Submersible,
    well: Borehole,
    flow_l_s: float,
    top_mca: float,
    above_m: float = 0.0,
    running: Callable[[PumpLine], float] | None = None,
) -> WellRiser:
    """As stated; or the first bore above Bresse's for steady pumping, in the network's material if it is strong enough.

    `above_m` is pipe beyond the well's head that no reach describes. `running` gives the pump's flow through a riser.
    """
    sheet = plant.sheet
    stated = pump.columna or RiserPipe()
    setting = well.setting_m(pump)
    fittings = sum(coefficient(sheet.country, name) for name in ("Válvula de retención", "Codo de 90°"))
    materials = (
        [stated.material or plant.material] if stated.material or stated.dn_mm else [plant.material, _STEEL]
    )
    options = []
    for material in materials:
        lines = plant.candidates(
            Run(largo_m=setting + above_m, material=material, dn_mm=stated.dn_mm, k=fittings)
        )
        options += [line for line in lines if line.size.d_interior_mm >= BRESSE(N=24, Q=flow_l_s)][:2]
    options = options or lines[-1:]
    loads = [
        _loaded(plant, pump, well, line, running(line) if running else flow_l_s, top_mca) for line in options
    ]
    best = next((index for index, load in enumerate(loads) if all_pass(class_checks(sheet, load))), 0)
    classes = check_classes(sheet, [loads[best]])
    spare = spare_mca(sheet, loads[best])
    plant.lay("Columna del pozo", options[best])
    return WellRiser(options[best], classes, spare, setting)
