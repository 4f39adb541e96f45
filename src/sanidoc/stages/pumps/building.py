"""A building's pressure pump, with its hydropneumatic tank and chlorination."""

from sanidoc.errors import DesignError
from sanidoc.formula import Formula
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics.pumping import HYDROPNEUMATIC_VOLUME, KW_PER_HP, POWER, REGULATION_VOLUME
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_water import Chlorination, Hydropneumatic, Pump, Source
from sanidoc.spanish import number
from sanidoc.stages.pumps.chlorination import chlorinate
from sanidoc.stages.pumps.commercial import commercial_size
from sanidoc.stages.sheet import Sheet
from sanidoc.stages.works import Item

HEAD = Formula(
    "Altura manométrica",
    "H = p_0 + h_a",
    "Balance de energía",
    2,
    H=("altura manométrica", "m"),
    p_0=("presión en el inicio de la red", "mca"),
    h_a=("profundidad del nivel dinámico", "m"),
)


class Inputs(Model):
    fuente: Source
    bomba: Pump | None
    hidroneumatico: Hydropneumatic | None
    cloracion: Chlorination | None


def run(inputs: Inputs, sheet: Sheet) -> None:
    demand = sheet.upstream["demand"]["valores"]
    flow = sheet.values["caudal_l_min"] = demand["qmp_l_min"]
    start = sheet.upstream["network"]["valores"]["presion_fuente_mca"]
    if inputs.hidroneumatico:
        _pressure_tank(sheet, inputs.hidroneumatico, flow, start)
    if inputs.bomba:
        _pump(sheet, inputs.bomba, inputs.fuente, flow, start)
    if inputs.cloracion:
        chlorinate(sheet, inputs.cloracion, flow, demand["volumen_diario_l"])


def _pump(sheet: Sheet, pump: Pump, source: Source, flow: float, start: float) -> None:
    lift = source.nivel_dinamico_m or 0.0
    head = sheet.solve("altura_m", HEAD, p_0=start, h_a=lift)
    if source.tipo == "pozo" and source.nivel_dinamico_m is None:
        sheet.warn(
            "sin_nivel_dinamico",
            f"No se informó el nivel dinámico del pozo: la altura de {number(head)} m se mide desde el nudo "
            f"{source.nudo} y no incluye la aspiración, que debe sumarse al elegir la bomba.",
        )
    efficiency = sheet.values["rendimiento"] = sheet.criterion("bomba_rendimiento", pump.rendimiento)
    fluid = {"rho": WATER_DENSITY, "g": GRAVITY, "eta": efficiency}
    needed = sheet.solve("potencia_kw", POWER, Q=flow / 60_000, H=head, **fluid) / KW_PER_HP
    sheet.values["potencia_hp"] = needed
    if stop := sheet.values.get("presion_parada_mca"):
        # The pump must also reach the stop pressure, or it never switches off.
        sheet.values["altura_parada_m"] = stop + lift
        at_stop = POWER(Q=sheet.values["caudal_parada_l_min"] / 60_000, H=stop + lift, **fluid) / KW_PER_HP
        sheet.values["potencia_parada_hp"] = at_stop
        needed = max(needed, at_stop)
    power = commercial_size(sheet, "potencia_hp", needed, pump.potencia_hp, "bomba: potencia_hp")
    standby = int(sheet.criterion("bombas_reserva_min", pump.reserva))
    sheet.values |= {"potencia_adoptada_hp": power, "bombas_reserva": standby}
    sheet.require(
        "potencia_bomba", "Potencia de la bomba", "Bomba", power, "min", needed, "HP", "Potencia requerida"
    )
    sheet.check("bombas_reserva_min", "Bomba", standby)
    sheet.works += [
        Item(
            "bomba_centrifuga", "Bombas", 1 + standby, f"{number(power)} HP", power, calculo=f"1 + {standby}"
        ),
        Item("tablero_bombas", "Bombas", 1, tamano=power),
    ]


def _pressure_tank(sheet: Sheet, tank: Hydropneumatic, flow: float, start: float) -> None:
    stop = tank.presion_parada_mca or start + sheet.criterion("hidroneumatico_diferencial_mca")
    if stop <= start:
        raise DesignError(
            f"La presión de parada, {number(stop)} mca, no supera la de partida que necesita la red, "
            f"{number(start)} mca. Aumente «hidroneumatico: presion_parada_mca»."
        )
    stop_flow = tank.caudal_parada_l_min
    if stop_flow is None:
        stop_flow = flow * sheet.criterion("hidroneumatico_razon_caudal")
    cycle = sheet.criterion("hidroneumatico_ciclo_min", tank.ciclo_min)
    regulation = sheet.solve("volumen_regulacion_l", REGULATION_VOLUME, Q_a=flow, Q_b=stop_flow, T=cycle)
    needed = sheet.solve(
        "volumen_hidroneumatico_l", HYDROPNEUMATIC_VOLUME, V_r=regulation, P_a=start, P_b=stop
    )
    volume = commercial_size(sheet, "hidroneumatico_l", needed, tank.volumen_l, "hidroneumatico: volumen_l")
    sheet.values |= {
        "presion_partida_mca": start,
        "presion_parada_mca": stop,
        "caudal_parada_l_min": stop_flow,
        "ciclo_min": cycle,
        "volumen_hidroneumatico_adoptado_l": volume,
    }
    element = "Hidroneumático"
    sheet.require(
        "volumen_hidroneumatico",
        "Volumen del hidroneumático",
        element,
        volume,
        "min",
        needed,
        "L",
        "Volumen requerido",
        1,
    )
    sheet.check("hidroneumatico_diferencial_max_mca", element, stop - start)
    sheet.works.append(Item("hidroneumatico", element, 1, f"{number(volume)} L", volume))
