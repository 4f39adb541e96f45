"""The rules of a town's network, element by element."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.norms.town_water import simultaneous_hydrants
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.fire import FireZone
from sanidoc.systems.town_water.network.layout import Layout
from sanidoc.systems.town_water.network.situations import Loads, town_demand
from sanidoc.systems.town_water.results import Cuartel, NodeRow, WaterReachRow

NODE_RULES = (
    "ap_presion_estatica_max_mca",
    "ap_presion_min_mca",
    "ap_presion_incendio_min_mca",
    "ap_presion_conduccion_min_mca",
    "ap_grifos_suficientes",
    "ap_presion_bombeo_max",
    "ap_etapa_conectada",
    "ap_etapa_demanda",
)
_ABOVE_STATIC_MCA = 0.05
_CONNECTIONS_UNSEEN = 0.4  # a node may hold this much more of a system's connections than of its demand
_FEW_CONNECTIONS = 50  # up to which they may be just those to be built
_REDUCE = "Ningún diámetro la baja: la zona necesita una estación reductora de presión."
_BOOST = "Ningún diámetro basta: la zona necesita una presurizadora o un estanque más alto."
_ENLARGE = "Aumente los diámetros que lo alimentan, o déjelos en blanco para que se elijan."


def check_nodes(sheet: Sheet, nodes: Sequence[NodeRow], lossless: Callable[[], Vector]) -> None:
    """`lossless` gives the pressures that the widest pipes could; it is asked only after a failure."""
    ceiling = cache(lossless)

    def at_least(rule: str, at: int, pressure: float, cause: str = "") -> None:
        limit = sheet.criterion(rule)
        remedy = "" if pressure >= limit else _BOOST if ceiling()[at] < limit else _ENLARGE
        sheet.check(rule, nodes[at].nudo, pressure, cause + remedy)

    for at, node in enumerate(nodes):
        peak = node.presion_max_horario_mca
        fire = node.presion_incendio_mca
        if node.sin_servicio:
            at_least("ap_presion_conduccion_min_mca", at, peak if fire is None else min(peak, fire))
            continue
        static = node.presion_estatica_mca
        if sheet.check("ap_presion_estatica_max_mca", node.nudo, static, _REDUCE):
            _check_highest(sheet, node)
        at_least("ap_presion_min_mca", at, peak)
        if fire is not None:
            at_least(
                "ap_presion_incendio_min_mca", at, fire, f"Con fuego en {listing(node.grifos_criticos)}. "
            )


def _check_highest(sheet: Sheet, node: NodeRow) -> None:
    """A running pump, or a valve set higher by day, gives more than the static pressure."""
    if node.presion_max_mca > node.presion_estatica_mca + _ABOVE_STATIC_MCA:
        highest = Check(
            rule="ap_presion_bombeo_max",
            description="Mayor presión de servicio, con las bombas en marcha o con consumo",
            value=node.presion_max_mca,
            at_most=sheet.criterion("ap_presion_estatica_max_mca"),
            unit="mca",
            source="La misma del caso estático",
            note="Aumente los diámetros hacia el estanque, o revise la bomba o la consigna que la eleva.",
        )
        sheet.record(node.nudo, highest)


def check_reaches(sheet: Sheet, reaches: Sequence[WaterReachRow]) -> None:
    for reach in reaches:
        name = reach.tramo
        sheet.check("ap_v_max_m_s", name, reach.v_max_horario_m_s, "Aumente el diámetro.")
        if reach.v_incendio_m_s is not None:
            sheet.check("ap_v_incendio_max_m_s", name, reach.v_incendio_m_s, "Aumente el diámetro.")
        if not reach.existente:
            sheet.check("ap_dn_min_mm", name, reach.dn_mm)
            sheet.check("ap_recubrimiento_min_m", name, reach.recubrimiento_m)
        if reach.distancia_grifo_m is not None:
            rule = f"ap_grifo_{reach.edificacion}_max_m"
            sheet.check(rule, name, reach.distancia_grifo_m, "Agregue un grifo.")


def hydrant_count(zone: FireZone) -> Check:
    return Check(
        rule="ap_grifos_suficientes",
        description="Grifos disponibles para el incendio",
        value=len(zone.hydrants),
        at_least=zone.required,
        source="NCh 691",
        decimals=0,
        note="Agregue grifos.",
    )


def check_hydrant_count(sheet: Sheet, layout: Layout, zones: Sequence[FireZone]) -> None:
    stated = layout.red.grifos_simultaneos
    if stated == 0:
        sheet.not_checked("sin_incendio", what="el caso de incendio", because="el proyectista lo excluyó")
    elif stated:
        warn_of_few_hydrants(sheet, stated, max(zone.population for zone in zones))
    for zone in zones:
        if zone.hydrants and zone.required:
            sheet.record(layout.names[zone.hydrants[0]], hydrant_count(zone))
    if bare := [layout.names[zone.nodes[0]] for zone in zones if zone.required and not zone.hydrants]:
        sheet.not_checked(
            "sin_grifos",
            what=f"el caso de incendio ni la distancia a los grifos en la red de {listing(bare, limit=6)}",
            because="no tiene grifos. Márquelos en la tabla de nudos",
        )


def warn_of_few_hydrants(sheet: Sheet, stated: int, population: float) -> None:
    if stated < (needed := simultaneous_hydrants(sheet.country, population)):
        sheet.warn(
            "criterio_menos_exigente",
            f"Grifos en uso simultáneo: se adoptó {stated}, menos que los {needed} que NCh 691 pide para "
            f"{number(population, 0)} habitantes.",
        )


def check_cuarteles(sheet: Sheet, rows: Sequence[Cuartel], serving: bool) -> None:
    if serving and not rows:
        sheet.not_checked(
            "sin_valvulas",
            what="el largo de los cuarteles",
            because="la red no tiene válvulas de corta. Indíquelas en la tabla de tramos",
        )
    for row in rows:
        sheet.check("ap_cuartel_max_m", row.cuartel, row.largo_m, "Divídalo con válvulas de corta.")


def _margins(sheet: Sheet, node: NodeRow) -> list[float]:
    """By how much its pressures exceed the least that are asked of it."""
    peak = node.presion_max_horario_mca
    fire = node.presion_incendio_mca
    if node.sin_servicio:
        lowest = peak if fire is None else min(peak, fire)
        return [lowest - sheet.criterion("ap_presion_conduccion_min_mca")]
    burning = [] if fire is None else [fire - sheet.criterion("ap_presion_incendio_min_mca")]
    return [peak - sheet.criterion("ap_presion_min_mca"), *burning]


def warn_of_tank_levels(
    sheet: Sheet, layout: Layout, nodes: Sequence[NodeRow], zones: Sequence[FireZone]
) -> None:
    """A tank must serve until it is empty, so a pressure should not pass on the water that it holds."""
    leaning = []
    for zone in zones:
        tanks = [layout.red.fuentes[at - len(nodes)] for at in zone.nodes if at >= len(nodes)]
        depth = max((tank.nivel_dinamico_m for tank in tanks), default=0.0)
        for node in (nodes[at] for at in zone.nodes if at < len(nodes)):
            if depth and any(0 <= margin < depth for margin in _margins(sheet, node)):
                leaning.append(node.nudo)
    if leaning:
        sheet.warn(
            "nivel_dinamico",
            f"La presión de {listing(leaning, limit=6)} cumple por menos que la altura de agua supuesta en el "
            "estanque, y podría no cumplir al vaciarse este. Verifíquela con el agua en el radier.",
        )


def warn_of_emitters(sheet: Sheet, nodes: Sequence[NodeRow]) -> None:
    if leaking := [node for node in nodes if node.q_emisor_l_s]:
        sheet.warn(
            "emisores",
            f"Los orificios de {listing([node.nudo for node in leaking], limit=6)} pierden "
            f"{number(sum(node.q_emisor_l_s for node in leaking), 2)} L/s en el máximo horario, además de la demanda. "
            "Las presiones y la alimentación del modelo los incluyen; el volumen y el caudal de llenado de los "
            "estanques, no. Para incluirlos en todo, páselos a las pérdidas de la demanda.",
        )


def compare_node_flows(sheet: Sheet, layout: Layout, peak: Sequence[float]) -> None:
    """With years of demand the nodes' flows are only weights, which must not hide that they ask for more."""
    stated = sum(max(node.demanda_l_s, 0.0) for node in layout.red.nudos)
    shared = sum(max(flow, 0.0) for flow in peak)
    if town_demand(sheet).tablas.anios[0].origen != "Nudos" and stated > shared:
        sheet.compare(
            "demanda_de_nudos",
            what="Suma de los caudales de los nudos, que solo sirven para repartir",
            stated=stated,
            computed=shared,
            origin="la demanda del año de diseño",
            unit="L/s",
            tolerance=0.05 * shared,
        )


def compare_connections(sheet: Sheet, network: WaterNetwork, loads: Loads) -> None:
    """The houses that are connected, against the demand that was shared out and the people who make it."""
    starved = []
    for zone in loads.zones:
        nodes = {at: network.nudos[at] for at in zone.nodes if at < len(network.nudos)}
        connections = sum(node.arranques for node in nodes.values())
        flow = sum(max(loads.peak[at], 0.0) for at in nodes)
        for at, node in nodes.items():
            if node.arranques and not loads.peak[at]:
                starved.append(node.nudo)
            elif node.arranques > _FEW_CONNECTIONS and flow:
                unseen = node.arranques / connections - loads.peak[at] / flow
                starved += [node.nudo] if unseen > _CONNECTIONS_UNSEEN else []
        if connections > max(zone.population, _FEW_CONNECTIONS):
            sheet.warn(
                "arranques_y_poblacion",
                f"La red de {network.nudos[zone.nodes[0]].nudo} tiene {number(connections)} arranques y su demanda "
                f"equivale a {number(zone.population, 0)} habitantes: menos de uno por arranque. Revise ambos.",
            )
    if starved:
        sheet.warn(
            "arranques_sin_demanda",
            f"Los arranques de {listing(starved, limit=6)} reciben poca o ninguna demanda, por lo que su presión "
            "resulta mayor que la real. Reparta la demanda por arranques, o corrija su caudal o sus conducciones.",
        )


def warn_of_late_parts(sheet: Sheet, years: Mapping[str, int], horizon: int | None) -> None:
    if late := [f"{part} ({year})" for part, year in years.items() if horizon and year > horizon]:
        sheet.warn(
            "etapa_tras_el_diseno",
            f"La entrada en servicio de {listing(late, limit=6)} es posterior al año de diseño, {horizon}, con cuya "
            "demanda se calculó la red completa. Corrija uno de los dos años.",
        )
