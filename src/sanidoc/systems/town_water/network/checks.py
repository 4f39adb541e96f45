"""The rules of a town's network, element by element."""

from collections.abc import Callable, Sequence
from functools import cache

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.norms.town_water import simultaneous_hydrants
from sanidoc.systems.town_water.network.fire import FireZone
from sanidoc.systems.town_water.network.layout import Layout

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
_REDUCE = "Ningún diámetro la baja: la zona necesita una estación reductora de presión."
_BOOST = "Ningún diámetro basta: la zona necesita una presurizadora o un estanque más alto."
_ENLARGE = "Aumente los diámetros que lo alimentan, o déjelos en blanco para que se elijan."


def check_nodes(sheet: Sheet, nodes: Sequence[Row], lossless: Callable[[], Vector]) -> None:
    """`lossless` gives the pressures that the widest pipes could; it is asked only after a failure."""
    ceiling = cache(lossless)

    def at_least(rule: str, at: int, pressure: float, cause: str = "") -> None:
        limit = sheet.criterion(rule)
        remedy = "" if pressure >= limit else _BOOST if ceiling()[at] < limit else _ENLARGE
        sheet.check(rule, nodes[at]["nudo"], pressure, cause + remedy)

    for at, node in enumerate(nodes):
        peak, fire = node["presion_max_horario_mca"], node["presion_incendio_mca"]
        if node["sin_servicio"]:
            at_least("ap_presion_conduccion_min_mca", at, peak if fire is None else min(peak, fire))
            continue
        static = node["presion_estatica_mca"]
        if sheet.check("ap_presion_estatica_max_mca", node["nudo"], static, _REDUCE):
            _check_highest(sheet, node)
        at_least("ap_presion_min_mca", at, peak)
        if fire is not None:
            at_least(
                "ap_presion_incendio_min_mca", at, fire, f"Con fuego en {listing(node['grifos_criticos'])}. "
            )


def _check_highest(sheet: Sheet, node: Row) -> None:
    """A running pump, or a valve set higher by day, gives more than the static pressure."""
    if node["presion_max_mca"] > node["presion_estatica_mca"] + _ABOVE_STATIC_MCA:
        highest = Check(
            rule="ap_presion_bombeo_max",
            description="Mayor presión de servicio, con las bombas en marcha o con consumo",
            value=node["presion_max_mca"],
            at_most=sheet.criterion("ap_presion_estatica_max_mca"),
            unit="mca",
            source="La misma del caso estático",
            note="Aumente los diámetros hacia el estanque, o revise la bomba o la consigna que la eleva.",
        )
        sheet.record(node["nudo"], highest)


def check_reaches(sheet: Sheet, reaches: Sequence[Row]) -> None:
    for reach in reaches:
        name = reach["tramo"]
        sheet.check("ap_v_max_m_s", name, reach["v_max_horario_m_s"], "Aumente el diámetro.")
        if reach["v_incendio_m_s"] is not None:
            sheet.check("ap_v_incendio_max_m_s", name, reach["v_incendio_m_s"], "Aumente el diámetro.")
        if not reach["existente"]:
            sheet.check("ap_dn_min_mm", name, reach["dn_mm"])
            sheet.check("ap_recubrimiento_min_m", name, reach["recubrimiento_m"])
        if reach["distancia_grifo_m"] is not None:
            rule = f"ap_grifo_{reach['edificacion']}_max_m"
            sheet.check(rule, name, reach["distancia_grifo_m"], "Agregue un grifo.")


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


def check_cuarteles(sheet: Sheet, rows: Sequence[Row], serving: bool) -> None:
    if serving and not rows:
        sheet.not_checked(
            "sin_valvulas",
            what="el largo de los cuarteles",
            because="la red no tiene válvulas de corta. Indíquelas en la tabla de tramos",
        )
    for row in rows:
        sheet.check("ap_cuartel_max_m", row["cuartel"], row["largo_m"], "Divídalo con válvulas de corta.")


def warn_of_tank_levels(sheet: Sheet, layout: Layout, zones: Sequence[FireZone]) -> None:
    """A tank must serve until it is empty, so a pressure should not pass on the water that it holds."""
    nodes = sheet.tables["nudos"]
    limits = {
        "presion_max_horario_mca": "ap_presion_min_mca",
        "presion_incendio_mca": "ap_presion_incendio_min_mca",
    }
    leaning = []
    for zone in zones:
        tanks = [layout.red.fuentes[at - len(nodes)] for at in zone.nodes if at >= len(nodes)]
        depth = max((tank.nivel_dinamico_m for tank in tanks), default=0.0)
        for node in (nodes[at] for at in zone.nodes if at < len(nodes) and not nodes[at]["sin_servicio"]):
            margins = (
                node[key] - sheet.criterion(rule) for key, rule in limits.items() if node[key] is not None
            )
            if any(0 <= margin < depth for margin in margins):
                leaning.append(node["nudo"])
    if leaning:
        sheet.warn(
            "nivel_dinamico",
            f"La presión de {listing(leaning, limit=6)} cumple por menos que la altura de agua supuesta en el "
            "estanque, y podría no cumplir al vaciarse este. Verifíquela con el agua en el radier.",
        )


def compare_node_flows(sheet: Sheet, layout: Layout, peak: Sequence[float]) -> None:
    """With years of demand the nodes' flows are only weights, which must not hide that they ask for more."""
    stated = sum(max(node.demanda_l_s, 0.0) for node in layout.red.nudos)
    shared = sum(max(flow, 0.0) for flow in peak)
    if sheet.upstream["demand"]["tablas"]["anios"][0]["origen"] != "Nudos" and stated > shared:
        sheet.compare(
            "demanda_de_nudos",
            what="Suma de los caudales de los nudos, que solo sirven para repartir",
            stated=stated,
            computed=shared,
            origin="la demanda del año de diseño",
            unit="L/s",
            tolerance=0.05 * shared,
        )
