"""Pumping from a cistern to a roof tank."""

from dataclasses import dataclass

from sanidoc.errors import DesignError
from sanidoc.formula import Formula
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.pumping import BRESSE
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_equipment import Lift, Machine
from sanidoc.inputs.models.building_pipes import Run
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.spanish import number
from sanidoc.stages.check import Check, all_pass
from sanidoc.stages.network.building_losses import Losses, trace_losses
from sanidoc.stages.pumps import building_machine as machine
from sanidoc.stages.rules import Part, applies, earlier
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.works import Item, Pipe

PUMPED_FLOW = Formula(
    "Caudal de bombeo", "Q_b = C_d / (3600 * N)", "Consumo diario en las horas de bombeo", 3,
    Q_b=("caudal de bombeo", "L/s"), C_d=("consumo diario que abastece", "L/día"), N=("horas de bombeo al día", "h"),
)  # fmt: skip
SUBMERGENCE = Formula(
    "Sumergencia de la succión", "h_1 = max(v**2 / (2 * g), 2.5 * D / 1000) + 0.2", "RENISDA", 2,
    h_1=("altura mínima de agua sobre la toma", "m"), v=("velocidad en la succión", "m/s"),
    g=("aceleración de gravedad", "m/s²"), D=("diámetro interior de la succión", "mm"),
)  # fmt: skip
LIFT_HEAD = Formula(
    "Altura manométrica de bombeo", "H = H_gs + h_s + H_gi + h_i", "Balance de energía", 2,
    H=("altura manométrica", "m"), H_gs=("altura de la bomba sobre la toma", "m"), h_s=("pérdida en la succión", "m"),
    H_gi=("altura de la descarga sobre la bomba", "m"), h_i=("pérdida en la impulsión", "m"),
)  # fmt: skip


class Basin(Model):
    """A tank, as far as a pump cares."""

    cota_fondo_m: float
    altura_util_m: float | None


@dataclass(frozen=True)
class Plant:
    """What all of a building's pumps share."""

    sheet: Sheet
    losses: Losses
    catalogue: PipeCatalogue
    material: str | None
    altitude_m: float | None
    lone_house: bool

    def candidates(self, run: Run, flow_l_min: float) -> list[tuple[PipeSize, Row]]:
        material = str(run.material or self.material)
        stated = run.dn_mm and self.catalogue.find(material, run.dn_mm, run.espesor_mm)
        listed = self.catalogue.sizes(material)
        sizes = [stated] if stated else [size for size in listed if self.losses.covers(run, size)] or listed
        return [(size, self.losses.of(run, size, flow_l_min)) for size in sizes]

    def lay(self, name: str, run: Run, size: PipeSize) -> None:
        self.sheet.works += [
            Pipe("tuberia_agua_domiciliaria", name, size, run.largo_m),
            Item("prueba_agua_domiciliaria", name, run.largo_m),
        ]


def suction(
    plant: Plant, name: str, pump: Machine, run: Run, flow: float, lift_m: float, least_mm: float
) -> Row:
    """The smallest pipe that is slow enough, no narrower than the delivery, and safe from cavitation."""
    sheet = plant.sheet

    def rules(row: Row) -> list[Check]:
        wide = (
            [
                Check(
                    rule="succion_diametro",
                    description="Diámetro de la succión frente al de la impulsión",
                    value=row["d_interior_mm"],
                    at_least=least_mm,
                    unit="mm",
                    source="Práctica de diseño",
                    decimals=1,
                )
            ]
            if least_mm
            else []
        )
        return [sheet.limit("v_max_succion_m_s", row["v_m_s"], "Aumente el diámetro de la succión."), *wide]

    def safe(row: Row) -> bool:
        available = machine.npsh_available(sheet, plant.altitude_m, lift_m, row["h_tuberia_m"])
        return machine.npsh_rule(sheet, pump, available).passes

    listed = plant.candidates(run, flow)
    passing = [pair for pair in listed if all_pass(rules(pair[1]))] or listed[-1:]
    size, row = next((pair for pair in passing if safe(pair[1])), passing[0])
    sheet.record(name, *rules(row))
    plant.lay(f"{name}, succión", run, size)
    return row | {"tubo": size}


def design_lifts(plant: Plant, lifts: list[Lift], basins: dict[str, Basin]) -> None:
    """Pipes first: a tank that is drawn from keeps dead water, which raises its inlet."""
    parts = [_pipes(plant, lift, basins[lift.desde]) for lift in lifts]
    for lift, part in zip(lifts, parts, strict=True):
        dead = max((p.row["agua_muerta_m"] for p in parts if p.row["desde"] == lift.hasta), default=0.0)
        _head_and_power(plant, lift, part, basins[lift.hasta], dead)


def _pipes(plant: Plant, lift: Lift, cistern: Basin) -> Part:
    sheet, part = plant.sheet, Part(plant.sheet, "elevaciones", lift.nombre)
    tanks = earlier(sheet, "demand")["tablas"]["estanques"]
    daily = next(row["consumo_l_dia"] for row in tanks if row["nombre"] == lift.hasta)
    hours = sheet.criterion("bombeo_horas_dia", lift.horas_dia)
    if applies(sheet, "bombeo_horas_max"):
        sheet.check("bombeo_horas_max", lift.nombre, hours)
    needed = part.solve("caudal_requerido_l_s", PUMPED_FLOW, C_d=daily, N=hours)
    part.row["caudal_l_s"] = lift.caudal_l_s or needed
    flow = 60 * part.row["caudal_l_s"]
    if lift.caudal_l_s:
        sheet.record(
            lift.nombre,
            Check(
                rule="caudal_bombeo",
                description="Caudal de bombeo",
                value=lift.caudal_l_s,
                at_least=needed,
                unit="L/s",
                source="Caudal requerido",
                decimals=3,
                note="Aumente el caudal o las horas.",
            ),
        )
    economic = part.solve("bresse_mm", BRESSE, N=hours, Q=flow / 60)
    listed = plant.candidates(lift.impulsion, flow)
    slow = [pair for pair in listed if sheet.limit("v_max_impulsion_m_s", pair[1]["v_m_s"]).passes]
    size, delivery = next((pair for pair in slow if pair[0].d_interior_mm >= economic), listed[-1])
    sheet.check("v_max_impulsion_m_s", lift.nombre, delivery["v_m_s"], "Aumente el diámetro de la impulsión.")
    plant.lay(f"{lift.nombre}, impulsión", lift.impulsion, size)
    clearance = sheet.criterion("succion_sobre_fondo_m")
    rise = lift.cota_m - cistern.cota_fondo_m - clearance
    intake = suction(plant, lift.nombre, lift, lift.succion, flow, rise, size.d_interior_mm)
    trace_losses(part, "impulsion_", delivery)
    submerged = part.solve(
        "sumergencia_m", SUBMERGENCE, v=intake["v_m_s"], g=GRAVITY, D=intake["d_interior_mm"]
    )
    part.row |= {
        "desde": lift.desde,
        "hasta": lift.hasta,
        "horas_dia": hours,
        "cota_m": lift.cota_m,
        "altura_succion_m": rise,
        "toma_m": clearance,
        "agua_muerta_m": clearance + submerged,
        "succion": intake,
        "impulsion": delivery | {"tubo": size},
    }
    return part


def _head_and_power(plant: Plant, lift: Lift, part: Part, tank: Basin, dead_m: float) -> None:
    sheet, row = plant.sheet, part.row
    water = tank.cota_fondo_m + dead_m + sheet.criterion("estanque_altura_util_m", tank.altura_util_m)
    outlet = water + sheet.criterion("estanque_entrada_m")
    rise, intake, delivery = outlet - lift.cota_m, row["succion"], row["impulsion"]
    static = row["altura_succion_m"] + rise
    if static <= 0:
        raise DesignError(f"«{lift.hasta}» no está más alto que «{lift.desde}». Revise sus «cota_fondo_m».")
    losses = {"h_s": intake["h_tuberia_m"], "h_i": delivery["h_tuberia_m"]}
    head = part.solve("altura_m", LIFT_HEAD, H_gs=row["altura_succion_m"], H_gi=rise, **losses)
    row |= {"cota_descarga_m": outlet, "altura_impulsion_m": rise}
    if rise > lift.impulsion.largo_m + 0.005:
        sheet.warn(
            "desnivel_mayor_que_largo",
            f"La impulsión de «{lift.nombre}» sube {number(rise)} m con solo {number(lift.impulsion.largo_m)} m de "
            "tubería. Se calculó con esos datos; deben confirmarse su largo y sus cotas.",
        )
    machine.size_motor(part, lift, (60 * row["caudal_l_s"], head), None, plant.lone_house)
    machine.check_cavitation(part, lift, plant.altitude_m, row["altura_succion_m"], intake["h_tuberia_m"])
    lines = ((lift.succion, intake.pop("tubo")), (lift.impulsion, delivery.pop("tubo")))
    system = [
        (flow, static + sum(plant.losses.of(run, size, 60 * flow)["h_tuberia_m"] for run, size in lines))
        for flow in machine.sample_flows(lift, row["caudal_l_s"])
    ]
    machine.check_curve(part, lift, system, (row["caudal_l_s"], head))
    power, standby = row["potencia_adoptada_hp"], row["bombas_reserva"]
    sheet.works += [
        Item(
            "bomba_elevadora",
            lift.nombre,
            1 + standby,
            f"{number(power)} HP",
            power,
            calculo=f"1 + {standby}",
        ),
        Item("control_niveles_domiciliario", lift.nombre),
        Item("tablero_bombas", lift.nombre, 1, tamano=power),
    ]
