"""The pumps and the main that fill a town's tank."""

from sanidoc.errors import DesignError
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.hydraulics.mains import HAZEN_WILLIAMS, MAIN_VELOCITY
from sanidoc.hydraulics.pumping import KW_PER_HP, POWER
from sanidoc.hydraulics.town_supply import PUMPED_HEAD
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.ground import Ground
from sanidoc.inputs.models.project import OwnPipe
from sanidoc.inputs.models.town_tank import PumpingMain
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.norms.town_water import rated_pressure_mca, roughness_class
from sanidoc.spanish import number
from sanidoc.stages.deflection import check_deflection
from sanidoc.stages.pumps.commercial import commercial_size
from sanidoc.stages.sheet import Sheet
from sanidoc.stages.tanks.town_pipework import smallest
from sanidoc.stages.works import Item, Pipe

_MAIN, _PUMPS = "Impulsión", "Bombas"


class Inputs(Model):
    impulsion: PumpingMain
    terreno: Ground
    tuberias: list[OwnPipe]


def run(inputs: Inputs, sheet: Sheet) -> None:
    main, tank = inputs.impulsion, sheet.upstream["tanks"]["valores"]
    flow, lift = tank["q_entrada_l_s"], tank["cota_agua_m"] - main.cota_aspiracion_m
    if lift <= 0:
        raise DesignError("La captación queda sobre el nivel del estanque. Revise «cota_aspiracion_m».")
    fastest = sheet.criterion("ap_impulsion_v_max_m_s")
    sizes = PipeCatalogue(pipe.size() for pipe in inputs.tuberias).sizes(main.material)
    size = smallest(sizes, main.dn_mm, lambda s: MAIN_VELOCITY(Q=flow, D=s.d_interior_mm) <= fastest, "dn_mm")
    pipe = {"Q": flow, "D": size.d_interior_mm}
    speed = sheet.solve("v_m_s", MAIN_VELOCITY, **pipe)
    coefficient = sheet.criterion(f"ap_c_{roughness_class(size)}")
    friction = sheet.solve("friccion_m", HAZEN_WILLIAMS, L=main.largo_m, C=coefficient, **pipe)
    fittings = sheet.criterion("ap_impulsion_k", main.k)
    head = sheet.solve("altura_m", PUMPED_HEAD, H_g=lift, h_f=friction, K=fittings, v=speed, g=GRAVITY)
    efficiency = sheet.criterion("ap_impulsion_rendimiento", main.rendimiento)
    each = flow / main.bombas
    power = sheet.solve(
        "potencia_kw", POWER, rho=WATER_DENSITY, g=GRAVITY, Q=each / 1000, H=head, eta=efficiency
    )
    needed = power / KW_PER_HP
    adopted = commercial_size(sheet, "potencia_hp", needed, main.potencia_hp, "impulsion: potencia_hp")
    sheet.check("ap_impulsion_v_max_m_s", _MAIN, speed, "Aumente el diámetro.")
    sheet.require(
        "potencia_bomba", "Potencia de la bomba", _PUMPS, adopted, "min", needed, "HP", "Potencia requerida"
    )
    if rated := rated_pressure_mca(size):
        sheet.require(
            "ap_presion_nominal", "Presión de trabajo de la tubería", _MAIN, head, "max", rated, "mca",
            "Presión nominal del material", 1, "Use una clase de presión mayor.",
        )  # fmt: skip
    sheet.values |= {
        "caudal_l_s": flow,
        "caudal_bomba_l_s": each,
        "material": size.material,
        "dn_mm": size.dn_mm,
    }
    sheet.values |= {"potencia_hp": needed, "potencia_adoptada_hp": adopted, "bombas": main.bombas}
    cover = sheet.criterion("ap_impulsion_recubrimiento_m")
    duty = f"{number(each, 1)} L/s a {number(head, 1)} m, {number(adopted)} HP"
    sheet.works += [
        Pipe("ap_tuberia", _MAIN, size, main.largo_m, cover, cover),
        Item("ap_prueba", _MAIN, main.largo_m),
        Item("ap_bomba", _PUMPS, main.bombas + 1, duty, adopted, calculo=f"{main.bombas} + 1"),
        Item("tablero_bombas", _PUMPS, 1, tamano=adopted),
    ]
    check_deflection(sheet, inputs.terreno)
