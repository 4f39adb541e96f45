"""What can be wrong between a building's pump sets, their tanks and its well."""

from sanidoc.core.errors import Problem
from sanidoc.reading.model import Model
from sanidoc.reading.pipes import review_pipe
from sanidoc.reading.review import Review
from sanidoc.systems.building_water.inputs.equipment import Pump, Submersible
from sanidoc.systems.building_water.inputs.supply import WaterSupply


def fill_blank_set(review: Review, design: Model) -> None:
    """`bomba:` with nothing after it asks for one set, as any blank section asks for its part."""
    if "bomba" not in (design._places or {}) or "bomba" in design.model_fields_set:
        return
    place = design.place("bomba")
    if review.fills_empty_sections:
        review.filled_a_section = True
        pump = Pump()
        pump._places = {"": place}
        vars(design)["bomba"] = [pump]
        design.model_fields_set.add("bomba")
    else:
        message = "«bomba» no se usa: está vacío, y el diseño sigue sin esa parte."
        review.warnings.append(Problem(place, message, "Complételo o quítelo."))


def review_sets(review: Review, sub: WaterSupply) -> bool:
    """Whether each has its water and a network of its own."""
    before = len(review.errors)
    review.unique(sub.sets, "nombre")
    roots: set[str] = set()
    for pump in sub.sets:
        tank = sub.tank_of(pump)
        root = sub.root_of(pump)
        owners = [other for other in sub.estanques if other.salida == root]
        if pump.estanque and not sub.tank(pump.estanque) and pump.salida:
            review.unknown(pump, "estanque", "Estanque desconocido", [t.nombre for t in sub.estanques])
        elif pump.estanque and not pump.salida and not ((named := sub.tank(pump.estanque)) and named.salida):
            served = [other.nombre for other in sub.estanques if other.salida]
            review.unknown(pump, "estanque", "No hay un estanque con «salida» llamado", served)
        elif tank is None and root != sub.fuente.nudo:
            review.error(pump, "salida", "No se sabe de qué estanque aspira.", "Indique «estanque».")
        elif tank and tank.salida != root and (owners or root == sub.fuente.nudo):
            review.error(pump, "salida", f"En «{root}» ya empieza otra red.", "Dé al equipo un nudo propio.")
        elif root in roots:
            hint = "Dé a cada equipo su «salida». Las bombas en paralelo de un equipo van en «en_servicio»."
            review.error(pump, "salida", f"Dos equipos presurizan el nudo «{root}».", hint)
        roots.add(root)
        _review_vessel(review, sub, pump)
    if sub.hidroneumatico and (len(sub.sets) > 1 or any(pump.hidroneumatico for pump in sub.sets)):
        hint = "Escríbalo solo dentro de su equipo, en «bomba»."
        review.error(sub, "hidroneumatico", "Cada equipo lleva su propio hidroneumático.", hint)
    elif sub.hidroneumatico and not sub.sets and not sub.failed("bomba"):
        moved = " Si la del pozo presuriza la red, va allí y no en «fuente»." if sub.fuente.bomba else ""
        review.error(
            sub, "hidroneumatico", "Un hidroneumático necesita una bomba.", f"Agregue «bomba».{moved}"
        )
    return len(review.errors) == before


def _review_vessel(review: Review, sub: WaterSupply, pump: Pump) -> None:
    vessel = sub.vessel_of(pump)
    start = pump.presion_mca or (sub.root_of(pump) == sub.fuente.nudo and sub.fuente.presion_mca) or 0
    if vessel and vessel.presion_parada_mca and vessel.presion_parada_mca <= start:
        hint = f"La de partida es «presion_mca» de la {'bomba' if pump.presion_mca else 'fuente'}."
        review.error(vessel, "presion_parada_mca", "La presión de parada debe superar la de partida.", hint)


def review_well(review: Review, sub: WaterSupply) -> None:
    source = sub.fuente
    if source.tipo != "pozo":
        return
    direct = sub.direct_set()
    if source.bomba and direct:
        hint = (
            "Si aspira de un estanque, nómbrelo en su «estanque»; si es la del pozo, descríbala una sola vez."
        )
        review.error(source, "bomba", "El equipo de «bomba» también saca el agua del pozo.", hint)
    if direct and direct.succion and (direct.profundidad_m or direct.columna):
        hint = "Quite «succion», o «profundidad_m» y «columna»."
        review.error(direct, "succion", "Una bomba sumergible no tiene succión.", hint)
    if direct and (direct.profundidad_m or direct.columna) and source.pumping_level_m is None:
        hint = "Indíquelo, o la profundidad del pozo."
        review.error(source, "nivel_dinamico_m", "Falta «nivel_dinamico_m».", hint)
    if pump := source.bomba or direct:
        _review_riser(review, sub, pump)


def _review_riser(review: Review, sub: WaterSupply, pump: Submersible) -> None:
    riser = pump.columna
    if not (riser and riser.dn_mm):
        return
    if material := riser.material or sub.red.material:
        review_pipe(review, riser, material, riser.dn_mm)
    else:
        review.error(riser, "material", "Falta «material».", "Indíquelo aquí, o para toda la red.")
