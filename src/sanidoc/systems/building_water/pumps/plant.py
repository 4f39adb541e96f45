"""What all of a building's pumps share: the site, and the pipes on either side of each."""

from dataclasses import dataclass

from sanidoc.calculation.overflow import least_overflow_mm
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.formula import Formula
from sanidoc.hydraulics import GRAVITY
from sanidoc.norms.fittings import coefficient, parse_fittings
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.model import Model
from sanidoc.systems.building_water.inputs.pipes import Run
from sanidoc.systems.building_water.network.links import least_size
from sanidoc.systems.building_water.network.losses import Losses
from sanidoc.systems.building_water.results.network import PipeLosses
from sanidoc.systems.buildings.wave_speed import wave_speed

STOPPING_TIME = Formula(
    "Tiempo de detención", "T = C + max(1, 2 - L / 2000) * L * v / (g * H)", "Mendiluce", 2,
    T=("tiempo de detención del agua", "s"), C=("1 si la pendiente no llega al 10 %; si no, 0", "s"),
    L=("largo de la impulsión", "m"), v=("velocidad", "m/s"), g=("aceleración de gravedad", "m/s²"),
    H=("altura manométrica", "m"),
)  # fmt: skip
SURGE = Formula(
    "Sobrepresión al detenerse la bomba", "Delta_H = min(a * v / g, 2 * L * v / (g * T))", "Joukowsky; Michaud", 1,
    Delta_H=("sobrepresión", "mca"), a=("celeridad de la onda", "m/s"), v=("velocidad", "m/s"),
    g=("aceleración de gravedad", "m/s²"), L=("largo de la impulsión", "m"), T=("tiempo de detención del agua", "s"),
)  # fmt: skip
_FOOT_VALVE = "Válvula de pie"


class Basin(Model):
    """A tank, as far as a pump cares."""

    cota_fondo_m: float
    altura_util_m: float | None
    rebose_mm: float | None = None


@dataclass(frozen=True)
class PumpLine:
    """A suction or a delivery, in one size."""

    run: Run
    size: PipeSize
    losses: Losses

    def at(self, flow_l_s: float) -> PipeLosses:
        return self.losses.of(self.run, self.size, 60 * flow_l_s)

    def loss_m(self, flow_l_s: float) -> float:
        return self.at(flow_l_s).h_tuberia_m

    def velocity(self, flow_l_s: float) -> float:
        return self.at(flow_l_s).v_m_s

    def surge_data(self, flow_l_s: float, head_m: float, rise_m: float) -> dict[str, float]:
        """The arguments of `SURGE` when the pump trips."""
        length = self.run.largo_m
        wave = wave_speed(self.losses.sheet.country, self.size)
        column = {"L": length, "v": self.velocity(flow_l_s), "g": GRAVITY}
        time = STOPPING_TIME(C=float(rise_m < 0.1 * length), H=head_m, **column)
        return column | {"a": wave, "T": time}


@dataclass(frozen=True)
class Plant:
    sheet: Sheet
    losses: Losses
    catalogue: PipeCatalogue
    material: str  # of the lines that name none
    altitude_m: float | None
    lone_house: bool

    def candidates(self, run: Run) -> list[PumpLine]:
        """The stated size, or the catalogue's from the smallest that the norm allows."""
        material = run.material or self.material
        stated = run.dn_mm and self.catalogue.find(material, run.dn_mm, run.espesor_mm)
        listed = self.catalogue.sizes(material)
        listed = [size for size in listed if least_size(self.sheet, size).passes] or listed
        sizes = [stated] if stated else [size for size in listed if self.losses.covers(run, size)] or listed
        return [PumpLine(run, size, self.losses) for size in sizes]

    def with_foot_valve(self, suction: Run) -> Run:
        """A pump over its water needs one. Losses given as a sum are taken to include it."""
        sheet = self.sheet
        by_k = self.losses.method.accesorios_por == "k"
        fittings = parse_fittings(suction.accesorios, sheet.country, by_k) if suction.accesorios else ()
        sums = (suction.k, suction.largo_accesorios_m, suction.largo_equivalente_m)
        if any(value is not None for value in sums) or any(
            _FOOT_VALVE in (name or "") for *_, name in fittings
        ):
            return suction
        sheet.assume("accesorios", "Válvula de pie de una succión que no la nombra", "Se suma su pérdida")
        share = suction.singulares_pct if suction.states_local_losses() else self.losses.method.singulares_pct
        listed = " + ".join(filter(None, (suction.accesorios, _FOOT_VALVE)))
        named = suction.model_copy(update={"accesorios": listed, "singulares_pct": share})
        if all(self.losses.covers(named, line.size) for line in self.candidates(named)):
            return named
        return suction.model_copy(
            update={"k": coefficient(sheet.country, _FOOT_VALVE), "singulares_pct": share}
        )

    def lay(self, name: str, line: PumpLine) -> None:
        self.sheet.record(name, least_size(self.sheet, line.size))
        self.sheet.works += [
            Pipe("tuberia_agua_domiciliaria", name, line.size, line.run.largo_m),
            Item("prueba_agua_domiciliaria", name, line.run.largo_m),
        ]

    def inlet_level(self, tank: Basin, dead_m: float, flow_l_s: float, bore_mm: float) -> float:
        """Where a pump discharges into a tank: over its water, and clear of its overflow."""
        sheet = self.sheet
        water = tank.cota_fondo_m + dead_m + sheet.criterion("estanque_altura_util_m", tank.altura_util_m)
        overflow_mm = tank.rebose_mm or least_overflow_mm(sheet, flow_l_s, bore_mm)
        clear = (
            sheet.criterion("estanque_separacion_m")
            + overflow_mm / 1000
            + sheet.criterion("estanque_corte_aire_m")
        )
        return water + max(sheet.criterion("estanque_entrada_m"), clear)
