"""What can be wrong between the parts of a building's water supply."""

from collections.abc import Mapping
from graphlib import CycleError, TopologicalSorter

from sanidoc.core.spanish import fold, listing, number, suggestion
from sanidoc.hydraulics.trees import path_to
from sanidoc.norms.criteria import criteria
from sanidoc.norms.fittings import fitting_names, parse_fittings
from sanidoc.norms.fixtures import Fixture
from sanidoc.reading.review import Review
from sanidoc.reading.topology import review_tree
from sanidoc.systems.building_water.inputs.equipment import Pump, Tank
from sanidoc.systems.building_water.inputs.joined_tanks import joined, review_groups
from sanidoc.systems.building_water.inputs.layout import SupplyLayout, layout, module_inlets, repeated
from sanidoc.systems.building_water.inputs.pipes import Run, SupplyNetwork, SupplyReach
from sanidoc.systems.building_water.inputs.pump_review import review_sets, review_well
from sanidoc.systems.building_water.inputs.supply import WaterSupply
from sanidoc.systems.buildings.fixtures import Placed, known_fixtures, review_fixture_names
from sanidoc.systems.buildings.pipes import Ends

MOST_REACHES = 50_000

_WIDEST_FIXTURE_BRANCH_MM = 40
_OF_A_NETWORK = (
    "medidor", "estanques", "elevaciones", "bomba", "hidroneumatico", "cloracion", "red_humeda", "red_seca",
    "alternativas",
)  # fmt: skip


def review_water(review: Review, sub: WaterSupply) -> None:
    if sub.is_demand_only:
        _review_demand_only(review, sub)
    elif missing := {"fuente", "red"} - sub.model_fields_set:
        name = missing.pop()
        review.error(sub, name, f"Falta «{name}».", "Para calcular solo la demanda, omita «fuente» y «red».")
    else:
        _review_supply(review, sub)


def _review_supply(review: Review, sub: WaterSupply) -> None:
    known = known_fixtures(review.country, sub.artefactos_propios or ())
    review_fixture_names(review, [*(sub.red.rows() if sub.red else ()), *(sub.artefactos or ())], known)
    review.unique(sub.artefactos_propios, "nombre")
    _review_pressures(review, joined(sub))
    _review_fittings(review, sub)
    harmless = 0 if review.unread else len(review.errors)  # wrong names and values leave the network whole
    review.unique(sub.estanques, "nombre")
    review_groups(review, sub)
    sub = joined(sub)
    sound_sets = review_sets(review, sub)
    if not _review_modules(review, sub.red):
        return
    reaches = list(repeated(sub.red))
    if sound_sets or not any(pump.salida for pump in sub.sets):
        _review_forest(review, sub, list(reaches))
    if not sub.artefactos and not any(reach.artefacto or reach.qi_l_min or reach.ug for reach in reaches):
        review.error(sub.red, "tramos", "La red no tiene artefactos.", "Complete la columna «artefacto».")
    if len(review.errors) > harmless:  # what follows walks the network, which must be sound
        return
    built = layout(sub)
    _review_materials(review, sub, built)
    review_well(review, sub)
    _review_meter(review, sub, built)
    _review_tanks(review, sub, built)
    category = sub.demanda.hunter_category(review.country)
    named = [(row, known[fold(row.artefacto)]) for row in built.fixtures if fold(row.artefacto) in known]
    for row, fixture in named:
        _review_fixture(review, row, fixture, category, built)
    if len(named) == len(built.fixtures):
        _review_fire(review, sub, sum(row.cantidad for row, fixture in named if fixture.incendio))
    wrong, right = ("qi_l_min", "ug") if category else ("ug", "qi_l_min")
    for reach in sub.red.rows():
        if getattr(reach, wrong):
            review.error(reach, wrong, f"La norma de este país no usa «{wrong}».", f"Use «{right}».")


def _review_demand_only(review: Review, sub: WaterSupply) -> None:
    known = known_fixtures(review.country, sub.artefactos_propios or ())
    review_fixture_names(review, sub.artefactos or (), known)
    review.unique(sub.artefactos_propios, "nombre")
    for name in _OF_A_NETWORK:
        if getattr(sub, name, None):
            review.error(sub, name, f"«{name}» necesita una red.", "Agregue «fuente» y «red», o quítelo.")
    if not sub.artefactos and not sub.failed("artefactos"):
        review.error(
            sub, "red", "Falta «red».", "Indique «fuente» y «red»; o «artefactos», para calcular la demanda."
        )
    if review.errors:
        return
    category = sub.demanda.hunter_category(review.country)
    for row in sub.artefactos:
        _review_fixture(review, row, known[fold(row.artefacto)], category, SupplyLayout({}, [], {}, set()))


def _review_fire(review: Review, sub: WaterSupply, hoses: int) -> None:
    if sub.red_humeda and sub.red_humeda.simultaneas > hoses:
        message = (
            f"Bocas de red húmeda: se piden {sub.red_humeda.simultaneas} a la vez, y la red tiene {hoses}."
        )
        review.error(sub, "red_humeda", message, "Ubique cada una como el artefacto «Red húmeda».")
    if sub.red_seca and "red_seca_caudal_l_s" not in criteria(review.country):
        review.error(sub, "red_seca", "sanidoc no trae la red seca de este país.", "Quite «red_seca».")


def _review_pressures(review: Review, sub: WaterSupply) -> None:
    source = sub.fuente
    stored = any(tank.salida == source.nudo for tank in sub.estanques or ())
    pumped = sub.set_at(source.nudo) is not None
    # The well's own pump gives whatever its tanks need.
    filling = sub.has_well_pump() and bool(sub.estanques or source.bomba)
    if source.tipo == "camion" and not stored:
        hint = f"Agregue en «estanques» uno con «salida: {source.nudo}»."
        review.error(source, "tipo", "Un camión aljibe necesita un estanque.", hint)
    elif source.presion_mca is None and not (pumped or stored or filling or source.failed("presion_mca")):
        other = "«nivel_dinamico_m», si es un pozo" if sub.bomba or source.bomba else "«bomba»"
        review.error(source, "presion_mca", "Falta «presion_mca».", f"Indíquela, o agregue {other}.")
    elif source.presion_mca is not None and stored and not pumped:
        hint = "Quítela: la da la cota del fondo del estanque."
        review.error(source, "presion_mca", "Un estanque abierto no tiene presión propia.", hint)
    if source.presion_en == "medidor" and (sub.medidor is None or pumped or stored):
        hint = "Indique «medidor» en una red sin bombeo, o quite «presion_en»."
        review.error(source, "presion_en", "La presión se da tras un medidor que no la recibe.", hint)


def pump_lines(sub: WaterSupply) -> list[Run]:
    lines = [line for lift in sub.elevaciones for line in (lift.succion, lift.impulsion)]
    return [*lines, *(pump.succion for pump in sub.sets if pump.succion)]


def _review_fittings(review: Review, sub: WaterSupply) -> None:
    by_k = sub.red.accesorios_por == "k"
    for run in [*sub.red.rows(), *pump_lines(sub)]:
        for _, typed, name in parse_fittings(run.accesorios or "", review.country, by_k):
            if name is None:
                hint = suggestion(typed, fitting_names(review.country, by_k).values())
                review.error(run, "accesorios", f"Accesorio desconocido «{typed}».", hint)


def _review_modules(review: Review, network: SupplyNetwork) -> bool:
    """Whether they can be repeated."""
    before = len(review.errors)
    modules = network.modulos
    for row in network.rows():
        if row.modulo and row.modulo not in modules:
            review.unknown(row, "modulo", "Módulo desconocido", modules)
    for name, rows in modules.items():
        if len(inlets := module_inlets(rows)) == 1:
            review_tree(review, rows, inlets[0])
        else:
            found = f"empieza en {listing(inlets, limit=6)}" if inlets else "no tiene nudo de entrada"
            review.error(rows[0], "desde", f"El módulo «{name}» {found}.", "Debe tener una sola entrada.")
    if len(review.errors) > before:
        return False
    inner = {name: [row.modulo for row in rows if row.modulo] for name, rows in modules.items()}
    sizes: dict[str | None, int] = {None: 0}
    try:
        for name in TopologicalSorter(inner).static_order():
            sizes[name] = sum(1 + row.copies * sizes[row.modulo] for row in modules[name])
    except CycleError as error:
        message = f"El módulo «{error.args[1][0]}» se contiene a sí mismo."
        review.error(network, "modulos", message, "Revise la columna «modulo».")
        return False
    if sum(row.copies * sizes[row.modulo] for row in network.tramos) > MOST_REACHES:
        review.error(network, "modulos", "Los módulos suman más de 50.000 tramos.", "Divida el subproyecto.")
    return len(review.errors) == before


def _review_forest(review: Review, sub: WaterSupply, rows: list[Ends]) -> None:
    source = sub.fuente
    starts = list(dict.fromkeys(row.desde for row in rows if row.desde))
    owners: list[Tank | Pump] = [*sub.sets, *sub.estanques]
    outlets = {owner.salida: owner for owner in owners if owner.salida}
    missing = [owner for node, owner in outlets.items() if node not in starts]
    for owner in missing:
        review.unknown(owner, "salida", "Ningún tramo sale del nudo", starts)
    if source.nudo and source.nudo not in starts:
        review.unknown(source, "nudo", "Ningún tramo sale del nudo", starts)
    elif source.nudo and not missing:
        # Each outlet is hung from the source, so that the zones are checked as one tree.
        links = []
        for node, owner in outlets.items():
            if node != source.nudo:
                links.append(Ends(desde=source.nudo, hasta=node))
                links[-1]._places = {"": owner.place("salida")}
        review_tree(review, [*links, *rows], source.nudo)


def _review_materials(review: Review, sub: WaterSupply, built: SupplyLayout) -> None:
    pipes = review.project.pipes()
    for run in [*built.reaches.values(), *pump_lines(sub)]:
        if not (material := run.material or sub.red.material):
            review.error(run, "material", "Falta «material».", "Indíquelo aquí, o para toda la red.")
        elif pipes.sizes(material):
            run.review_size(review, material)
    for reach in built.reaches.values():
        if reach.desde in built.hot and any(
            size.familia == "pvc" for size in pipes.sizes(reach.material or "")
        ):
            hint = "Use cobre o PP, aquí o en «material_caliente»."
            review.error(reach, "material", "El PVC no sirve para agua caliente.", hint)
        if reach.nudo_caliente and not reach.artefacto:
            review.error(
                reach, "nudo_caliente", "Hay un nudo caliente sin artefacto.", "Indique «artefacto»."
            )
    _doubt_materials(review, built)


def _doubt_materials(review: Review, built: SupplyLayout) -> None:
    """Each doubt once, at the first reach that raises it."""
    pipes = review.project.pipes()
    doubts: dict[tuple[str, str], SupplyReach] = {}
    for reach in built.reaches.values():
        if not (sizes := pipes.sizes(reach.material or "")):
            continue
        if reach.desde in built.hot and sizes[0].familia == "hdpe":
            message = f"El {reach.material} es tubería de agua fría, y aquí lleva agua caliente."
            doubts.setdefault((message, "Use cobre o PP, aquí o en «material_caliente»."), reach)
        if reach.artefacto and reach.dn_mm is None and sizes[0].dn_mm > _WIDEST_FIXTURE_BRANCH_MM:
            message = f"El catálogo de {reach.material} parte en DN {number(sizes[0].dn_mm)}, y alimenta artefactos."
            doubts.setdefault(
                (message, "Use otro material, o agregue diámetros menores en «tuberias»."), reach
            )
    for (message, hint), reach in doubts.items():
        review.warn(reach, "material", message, hint)


def _review_meter(review: Review, sub: WaterSupply, built: SupplyLayout) -> None:
    if not (meter := sub.medidor):
        return
    fed = [node for node in built.reaches if built.zone[node] == sub.fuente.nudo]
    if meter.nudo not in fed:
        review.unknown(meter, "nudo", "Ningún tramo llega desde la fuente al nudo", fed)
        return
    path = path_to({node: reach.desde for node, reach in built.reaches.items()}, meter.nudo)
    before = set(path[:-1])
    drawn = {row.nudo for row in built.fixtures} | {tank.entrada for tank in sub.estanques}
    drawn |= set(built.lumps())
    if before & drawn or sum(reach.desde in before for reach in built.reaches.values()) > len(before):
        hint = "Ubíquelo antes del primer ramal."
        review.error(meter, "nudo", "Hay consumos que no pasan por el medidor.", hint)


def _review_tanks(review: Review, sub: WaterSupply, built: SupplyLayout) -> None:
    before = len(review.errors)
    names = [tank.nombre for tank in sub.estanques]
    review.unique(sub.estanques, "entrada")
    review.unique(sub.elevaciones, "nombre")
    for lift in sub.elevaciones:
        for field in ("desde", "hasta"):
            if getattr(lift, field) not in names:
                review.unknown(lift, field, "Estanque desconocido", names)
    serving = {tank.nombre for tank in sub.tank_outlets().values()} | {lift.desde for lift in sub.elevaciones}
    for tank in sub.estanques:
        feeds = [
            tank.entrada,
            tank.salida == sub.fuente.nudo,
            *(x.hasta == tank.nombre for x in sub.elevaciones),
        ]
        if tank.entrada and tank.entrada not in built.reaches:
            review.unknown(tank, "entrada", "Ningún tramo llega al nudo", built.reaches)
        elif sum(map(bool, feeds)) != 1:
            hint = "Lo llena su «entrada», una elevación, o la fuente si su «salida» es el nudo de esta."
            review.error(tank, "nombre", f"«{tank.nombre}» debe tener una sola alimentación.", hint)
        elif tank.nombre not in serving:
            review.error(
                tank, "nombre", f"«{tank.nombre}» no abastece nada.", "Indique su «salida» o una elevación."
            )
    if len(review.errors) == before:
        try:
            TopologicalSorter({name: [by] for name, by in tank_feeders(sub, built).items() if by}).prepare()
        except CycleError as error:
            message = f"«{error.args[1][0]}» se alimenta de sí mismo."
            review.error(sub, "estanques", message, "Revise las entradas y las elevaciones.")


def tank_feeders(sub: WaterSupply, built: SupplyLayout) -> Mapping[str, str | None]:
    """For each tank, the one that fills it; None where the source does."""
    of_zone = {node: tank.nombre for node, tank in sub.tank_outlets().items()}
    by_network = {t.nombre: of_zone.get(built.zone[t.entrada]) if t.entrada else None for t in sub.estanques}
    return by_network | {lift.hasta: lift.desde for lift in sub.elevaciones}


def _review_fixture(
    review: Review, row: Placed, fixture: Fixture, category: str | None, built: SupplyLayout
) -> None:
    loads = fixture.loads(category, False)
    if loads is None:
        what, field = (f"unidades de gasto en «{category}»", "ug") if category else ("caudal", "q_fria_l_min")
        hint = f"Indique su «{field}» en «artefactos_propios»."
        review.error(row, "artefacto", f"«{fixture.nombre}» no tiene {what}.", hint)
        return
    for field in ("nudo", "nudo_caliente"):
        if getattr(row, field) and getattr(row, field) not in built.reaches:
            review.unknown(row, field, "Ningún tramo llega al nudo", built.reaches)
            return
    if row.nudo in built.hot and loads.cold:
        hint = "Ponga el artefacto en su nudo de agua fría, e indique allí este como «nudo_caliente»."
        review.error(row, "artefacto", f"«{row.nudo}» es un nudo de agua caliente.", hint)
    elif row.nudo_caliente and row.nudo_caliente not in built.hot:
        hint = "Marque «calefon» en el tramo que llega al calentador."
        review.error(row, "nudo_caliente", f"A «{row.nudo_caliente}» no llega agua caliente.", hint)
    elif (row.nudo_caliente or row.caliente) and not loads.hot:
        field = "nudo_caliente" if row.nudo_caliente else "caliente"
        review.error(row, field, f"«{fixture.nombre}» no usa agua caliente.", "Quite este dato.")
    elif row.nudo_caliente and not row.nudo and loads.cold:
        review.error(row, "nudo", "Falta el nudo de agua fría del artefacto.", "Indique «nudo».")
