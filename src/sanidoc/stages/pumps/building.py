"""A building's pumps: lifts to roof tanks, and the pressure pump with its hydropneumatic tank."""

from sanidoc.errors import DesignError
from sanidoc.formula import Formula
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.hydraulics.pumping import HYDROPNEUMATIC_VOLUME, REGULATION_VOLUME
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_equipment import Chlorination, Hydropneumatic, Lift, Pump, Source
from sanidoc.inputs.models.building_pipes import Method
from sanidoc.inputs.models.project import OwnPipe
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.spanish import number
from sanidoc.stages.check import Check
from sanidoc.stages.network.building_losses import Losses
from sanidoc.stages.pumps import building_machine as machine
from sanidoc.stages.pumps.building_lift import Basin, Plant, design_lifts, suction
from sanidoc.stages.pumps.chlorination import chlorinate
from sanidoc.stages.pumps.commercial import commercial_size
from sanidoc.stages.rules import applies, earlier
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.works import Item

HEAD = Formula(
    "Altura manométrica",
    "H = p_0 + h_a + h_s",
    "Balance de energía",
    2,
    H=("altura manométrica", "m"),
    p_0=("presión en el inicio de la red", "mca"),
    h_a=("altura de ese punto sobre el nivel mínimo del agua", "m"),
    h_s=("pérdida en la succión", "m"),
)


class Inputs(Model):
    fuente: Source
    bomba: Pump | None
    hidroneumatico: Hydropneumatic | None
    cloracion: Chlorination | None
    aspira_de: str | None = None  # the pressure pump's tank
    elevaciones: list[Lift] = []
    estanques: dict[str, Basin] = {}
    metodo: Method = Method()
    material: str | None = None
    tuberias: list[OwnPipe] = []
    altitud_m: float | None = None
    sin_reserva: bool = False  # the norm asks a single house for no standby


def run(inputs: Inputs, sheet: Sheet) -> None:
    catalogue = PipeCatalogue(pipe.size() for pipe in inputs.tuberias)
    plant = Plant(
        sheet, Losses(sheet, inputs.metodo), catalogue, inputs.material, inputs.altitud_m, inputs.sin_reserva
    )
    sheet.tables["elevaciones"] = []
    design_lifts(plant, inputs.elevaciones, inputs.estanques)
    zones = earlier(sheet, "network")["tablas"]["zonas"]
    zone = next((zone for zone in zones if zone["con_bomba"]), zones[0])
    if inputs.bomba:
        sheet.values["caudal_l_min"] = zone["caudal_l_min"]
        _pressure_pump(plant, inputs, inputs.bomba, zone)
    if inputs.cloracion:
        # All the water is dosed as it leaves the source.
        daily = earlier(sheet, "demand")["valores"]["volumen_diario_l"]
        chlorinate(sheet, inputs.cloracion, zones[0]["caudal_l_min"], daily)


def _pressure_pump(plant: Plant, inputs: Inputs, pump: Pump, zone: Row) -> None:
    sheet, source, flow, start = plant.sheet, inputs.fuente, zone["caudal_l_min"], zone["presion_mca"]
    tank = inputs.estanques.get(inputs.aspira_de or "")
    lift = zone["cota_m"] - tank.cota_fondo_m if tank else source.nivel_dinamico_m or 0.0
    loss = 0.0
    if pump.succion:
        sheet.values["succion"] = row = suction(plant, "Bomba", pump, pump.succion, flow, lift, 0)
        del row["tubo"]
        loss = row["h_tuberia_m"]
        machine.check_cavitation(sheet, pump, inputs.altitud_m, lift, loss)
    elif tank:
        sheet.assume("succion", "Pérdida en la succión, que no se describe", "Nula")
    head = sheet.solve("altura_m", HEAD, p_0=start, h_a=lift, h_s=loss)
    if head <= 0:
        raise DesignError("El estanque da por gravedad la presión que la red necesita. Quite «bomba».")
    if tank is None:
        _review_source(sheet, source, head)
    stop = None
    if inputs.hidroneumatico:
        _pressure_tank(sheet, inputs.hidroneumatico, pump, flow, start, head - start)
        stop = (sheet.values["caudal_parada_l_min"], sheet.values["altura_parada_m"])
    machine.size_motor(sheet, pump, (flow, head), stop, inputs.sin_reserva)
    # The network's own curve is drawn as a parabola through its losses at the design flow.
    lost = zone["perdidas_m"] + loss
    static = zone["altura_requerida_mca"] - zone["perdidas_m"] + lift
    system = [(q, static + lost * (60 * q / flow) ** 2) for q in machine.sample_flows(pump, flow / 60)]
    machine.check_curve(sheet, pump, system, (flow / 60, head))
    power, standby = sheet.values["potencia_adoptada_hp"], sheet.values["bombas_reserva"]
    sheet.works += [
        Item(
            "bomba_centrifuga", "Bombas", 1 + standby, f"{number(power)} HP", power, calculo=f"1 + {standby}"
        ),
        Item("tablero_bombas", "Bombas", 1, tamano=power),
    ]


def _review_source(sheet: Sheet, source: Source, head: float) -> None:
    if source.tipo == "pozo" and source.nivel_dinamico_m is None:
        sheet.warn(
            "sin_nivel_dinamico",
            f"No se informó el nivel dinámico del pozo: la altura de {number(head)} m se mide desde el nudo "
            f"{source.nudo} y no incluye la aspiración, que debe sumarse al elegir la bomba.",
        )
    if source.tipo == "red_publica" and applies(sheet, "bombeo_desde_matriz_max"):
        sheet.check(
            "bombeo_desde_matriz_max", "Bomba", 1, "Agregue un estanque e indíquelo en «bomba: estanque»."
        )


def _curve_flow(pump: Pump, head: float) -> float:
    """In L/min; none at a head that the pump cannot reach."""
    by_head = sorted({point.altura_m: point.caudal_l_s for point in pump.curva}.items())
    found = 0.0 if head > by_head[-1][0] else interpolate(by_head, head)
    if found is None:
        raise DesignError(
            f"La curva de la bomba no baja hasta {number(head)} m. Agréguele un punto de más caudal."
        )
    return 60 * found


def _flow_at_stop(sheet: Sheet, pump: Pump, flow: float, head: float) -> float:
    if not pump.curva:
        return flow * sheet.criterion("hidroneumatico_razon_caudal")
    note = "Con esta curva la bomba no se detiene: elija otra o baje la presión de parada."
    sheet.record(
        "Bomba",
        Check(
            rule="bomba_parada",
            description="Altura máxima de la bomba",
            value=max(point.altura_m for point in pump.curva),
            at_least=head,
            unit="m",
            source="Altura de parada",
            note=note,
        ),
    )
    return _curve_flow(pump, head)


def _pressure_tank(
    sheet: Sheet, tank: Hydropneumatic, pump: Pump, flow: float, start: float, before_m: float
) -> None:
    """`before_m` is the head that the pump spends before the network starts."""
    stop = tank.presion_parada_mca or start + sheet.criterion("hidroneumatico_diferencial_mca")
    if stop <= start:
        raise DesignError(
            f"La presión de parada, {number(stop)} mca, no supera la de partida que necesita la red, "
            f"{number(start)} mca. Aumente «hidroneumatico: presion_parada_mca»."
        )
    stop_flow = tank.caudal_parada_l_min
    if stop_flow is None:
        stop_flow = _flow_at_stop(sheet, pump, flow, stop + before_m)
    if pump.curva:  # a pump larger than needed cycles faster
        flow = max(flow, _curve_flow(pump, start + before_m))
    cycle = sheet.criterion("hidroneumatico_ciclo_min", tank.ciclo_min)
    regulation = sheet.solve("volumen_regulacion_l", REGULATION_VOLUME, Q_a=flow, Q_b=stop_flow, T=cycle)
    needed = sheet.solve(
        "volumen_hidroneumatico_l", HYDROPNEUMATIC_VOLUME, V_r=regulation, P_a=start, P_b=stop
    )
    volume = commercial_size(sheet, "hidroneumatico_l", needed, tank.volumen_l, "hidroneumatico: volumen_l")
    sheet.values |= {
        "presion_partida_mca": start,
        "presion_parada_mca": stop,
        "altura_parada_m": stop + before_m,
        "caudal_parada_l_min": stop_flow,
        "ciclo_min": cycle,
        "volumen_hidroneumatico_adoptado_l": volume,
    }
    element = "Hidroneumático"
    sheet.record(
        element,
        Check(
            rule="volumen_hidroneumatico",
            description="Volumen del hidroneumático",
            value=volume,
            at_least=needed,
            unit="L",
            source="Volumen requerido",
            decimals=1,
        ),
    )
    sheet.check("hidroneumatico_diferencial_max_mca", element, stop - start)
    sheet.works.append(Item("hidroneumatico", element, 1, f"{number(volume)} L", volume))
