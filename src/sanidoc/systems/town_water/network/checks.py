"""The rules of a town's network, element by element."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.norms.town_water import simultaneous_hydrants
from sanidoc.systems.town_water.inputs.network import WaterNetwork
from sanidoc.systems.town_water.network.coverage import unvented_summits
from sanidoc.systems.town_water.network.fire import FireZone
from sanidoc.systems.town_water.network.layout import Layout, crown_depths
from sanidoc.systems.town_water.network.situations import Loads, town_demand
from sanidoc.systems.town_water.network.tables import pipe_pressure, rounded
from sanidoc.systems.town_water.results.network import Cuartel, NodeRow, WaterReachRow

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
_BACKFLOW_L_S = 0.1
_SHORTEST_STREET_M = 20  # a shorter reach only leads to a pump or a valve
_CONNECTIONS_UNSEEN = 0.4  # a node may hold this much more of a system's connections than of its demand
_FEW_CONNECTIONS = 50  # up to which they may be just those to be built
_REDUCE = "Ningún diámetro la baja: la zona necesita una estación reductora de presión."
_BOOST = "Ningún diámetro basta: la zona necesita una presurizadora o un estanque más alto."
_ENLARGE = "Aumente los diámetros que lo alimentan, o déjelos en blanco para que se elijan."


def check_nodes(
    sheet: Sheet, network: WaterNetwork, nodes: Sequence[NodeRow], lossless: Callable[[], Vector]
) -> None:
    """`lossless` gives the pressures that the widest pipes could; it is asked only after a failure."""
    ceiling = cache(lossless)
    depths = crown_depths(sheet, network)

    def at_least(rule: str, at: int, pressure: float, cause: str = "") -> None:
        limit = sheet.criterion(rule)
        depth = depths.get(nodes[at].nudo, 0.0)
        remedy = "" if pressure + depth >= limit else _BOOST if ceiling()[at] + depth < limit else _ENLARGE
        sheet.check(rule, nodes[at].nudo, pressure + depth, cause + remedy)

    for at, node in enumerate(nodes):
        peak = node.presion_max_horario_mca
        fire = node.presion_incendio_mca
        if node.sin_servicio:
            at_least("ap_presion_conduccion_min_mca", at, peak if fire is None else min(peak, fire))
            continue
        static = node.presion_estatica_mca
        within = sheet.check("ap_presion_estatica_max_mca", node.nudo, static, _REDUCE)
        if within and (running := running_pressure(sheet, node.presion_max_mca, static)):
            sheet.record(node.nudo, running)
        at_least("ap_presion_min_mca", at, peak)
        if fire is not None:
            at_least(
                "ap_presion_incendio_min_mca", at, fire, f"Con fuego en {listing(node.grifos_criticos)}. "
            )


def running_pressure(sheet: Sheet, highest: float, static: float) -> Check | None:
    """Where a running pump or fixed inflow, or a valve set higher by day, gives more than the static pressure."""
    if highest <= static + _ABOVE_STATIC_MCA:
        return None
    return Check(
        rule="ap_presion_bombeo_max",
        description="Mayor presión de servicio, con la alimentación en marcha o con consumo",
        value=highest,
        at_most=sheet.criterion("ap_presion_estatica_max_mca"),
        unit="mca",
        source="La misma del caso estático",
        note="Aumente los diámetros hacia el estanque, o revise la bomba, el aporte o la consigna que la eleva.",
    )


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


def check_closed_streets(sheet: Sheet, layout: Layout, static: Vector) -> None:
    """Those whose houses, beside the shut valve, have more pressure than either node shows."""
    note = (
        "Cerrado, lleva la presión de la zona alta hasta su punto bajo. Ponga su válvula en el extremo alto."
    )
    for reach in layout.red.tramos:
        if reach.cerrado and not reach.conduccion:
            pressure = pipe_pressure(layout, reach, static)
            if (
                pressure
                > max(static[layout.index[end]] for end in (reach.desde, reach.hasta)) + _ABOVE_STATIC_MCA
            ):
                sheet.check("ap_presion_estatica_max_mca", reach.name, rounded(pressure), note)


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


def warn_of_exempt_consumers(sheet: Sheet, network: WaterNetwork) -> None:
    """`conduccion` and `sin_servicio` say that nobody is served there, and so turn checks off."""
    streets = {end for reach in network.tramos if not reach.conduccion for end in (reach.desde, reach.hasta)}
    drawing = [node for node in network.nudos if node.arranques or node.demanda_l_s > 0]
    if on_mains := [node.nudo for node in drawing if node.nudo not in streets and not node.sin_servicio]:
        sheet.not_checked(
            "consumo_en_conduccion",
            what=f"la distancia a un grifo ni el cuartel de {listing(on_mains, limit=6)}",
            because="allí hay consumo, pero solo llegan conducciones. Quite «conduccion» de las calles con servicio",
        )
    if unserved := [node.nudo for node in drawing if node.sin_servicio]:
        sheet.not_checked(
            "consumo_sin_servicio",
            what=f"la presión de servicio de {listing(unserved, limit=6)}",
            because="allí hay consumo, pero se indicó «sin_servicio»",
        )


def warn_of_street_ends(sheet: Sheet, network: WaterNetwork, nodes: Sequence[NodeRow]) -> None:
    """A street with houses runs up to an end that is `sin_servicio`, where no service pressure is checked."""
    by_name = {node.nudo: node for node in nodes}
    beyond = []
    for reach in network.tramos:
        ends = [by_name[end] for end in (reach.desde, reach.hasta) if end in by_name]
        unserved = [node for node in ends if node.sin_servicio]
        if reach.conduccion or reach.largo_m < _SHORTEST_STREET_M or (len(ends), len(unserved)) != (2, 1):
            continue
        (end,) = unserved
        if end.presion_max_mca > sheet.criterion("ap_presion_estatica_max_mca"):
            beyond.append(f"{reach.name} ({number(end.presion_max_mca, 1)} mca en {end.nudo})")
        elif end.presion_max_horario_mca < sheet.criterion("ap_presion_min_mca"):
            beyond.append(f"{reach.name} ({number(end.presion_max_horario_mca, 1)} mca en {end.nudo})")
    if beyond:
        sheet.warn(
            "calle_fuera_de_presion",
            f"Hay calles que llegan a un nudo sin servicio con una presión que no se admite en un arranque: "
            f"{listing(beyond, limit=6)}. Marque como conducción la parte que no tiene viviendas.",
        )


def warn_of_summits(sheet: Sheet, network: WaterNetwork) -> None:
    if bare := unvented_summits(network):
        sheet.warn(
            "punto_alto_sin_ventosa",
            f"La conducción tiene un punto alto sin ventosa en {listing(bare, limit=6)}. El aire que se junta allí "
            "reduce o corta el caudal calculado: indique «ventosa».",
        )


def warn_of_backflow(sheet: Sheet, layout: Layout, static_flows: Vector) -> None:
    """A full tank shuts its inlet, but nothing shuts a reservoir's."""
    taken = zip(layout.red.fuentes, -layout.source_signs @ static_flows, strict=True)
    if cases := [
        f"{source.nudo} ({number(flow, 1)} L/s)"
        for source, flow in taken
        if source.tipo == "embalse" and flow > _BACKFLOW_L_S
    ]:
        sheet.warn(
            "retorno_a_la_fuente",
            f"Sin consumo, la red se vacía hacia {listing(cases, limit=6)}, y por eso su presión estática resulta "
            "menor. Si el agua no debe volver allí, indique «retencion» en su tubería.",
        )


def _margins(sheet: Sheet, node: NodeRow, cover: float) -> list[float]:
    """By how much its pressures exceed the least that are asked of it."""
    peak = node.presion_max_horario_mca
    fire = node.presion_incendio_mca
    if node.sin_servicio:
        lowest = peak if fire is None else min(peak, fire)
        return [lowest + cover - sheet.criterion("ap_presion_conduccion_min_mca")]
    burning = [] if fire is None else [fire - sheet.criterion("ap_presion_incendio_min_mca")]
    return [peak - sheet.criterion("ap_presion_min_mca"), *burning]


def warn_of_tank_levels(
    sheet: Sheet, layout: Layout, nodes: Sequence[NodeRow], zones: Sequence[FireZone]
) -> None:
    """A tank must serve until it is empty, so a pressure should not pass on the water that it holds."""
    leaning = []
    covers = crown_depths(sheet, layout.red)
    for zone in zones:
        tanks = [layout.red.fuentes[at - len(nodes)] for at in zone.nodes if at >= len(nodes)]
        depth = max((tank.nivel_dinamico_m for tank in tanks), default=0.0)
        for node in (nodes[at] for at in zone.nodes if at < len(nodes)):
            if depth and any(
                0 <= margin < depth for margin in _margins(sheet, node, covers.get(node.nudo, 0.0))
            ):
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
