"""The rules of a town's network, element by element."""

from collections.abc import Callable, Sequence
from functools import cache

from sanidoc.hydraulics.epanet_solver import Vector
from sanidoc.hydraulics.force_mains import MCA_PER_BAR
from sanidoc.norms.pipes import named_rating_bar
from sanidoc.spanish import listing
from sanidoc.stages.check import Check
from sanidoc.stages.network.town.fire import FireZone
from sanidoc.stages.network.town.layout import Layout
from sanidoc.stages.sheet import Row, Sheet

NODE_RULES = (
    "ap_presion_estatica_max_mca",
    "ap_presion_min_mca",
    "ap_presion_incendio_min_mca",
    "ap_presion_conduccion_min_mca",
    "ap_grifos_suficientes",
)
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
        sheet.check("ap_presion_estatica_max_mca", node["nudo"], node["presion_estatica_mca"], _REDUCE)
        at_least("ap_presion_min_mca", at, peak)
        if fire is not None:
            at_least(
                "ap_presion_incendio_min_mca", at, fire, f"Con fuego en {listing(node['grifos_criticos'])}. "
            )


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
        if rating := named_rating_bar(reach["material"]):
            sheet.record(
                name,
                Check(
                    rule="ap_presion_nominal",
                    description="Presión de trabajo de la tubería",
                    value=reach["presion_max_mca"],
                    at_most=rating * MCA_PER_BAR,
                    unit="mca",
                    source="Presión nominal del material",
                    decimals=1,
                    note="Use una clase de presión mayor.",
                ),
            )


def check_hydrant_count(sheet: Sheet, layout: Layout, zones: Sequence[FireZone]) -> None:
    if layout.red.grifos_simultaneos == 0:
        sheet.warn("sin_incendio", "El proyectista excluyó el caso de incendio: no se verificó.")
    for zone in zones:
        first = layout.names[(zone.hydrants or zone.nodes)[0]]
        if zone.required and not zone.hydrants:
            sheet.warn(
                "sin_grifos",
                f"La red del nudo «{first}» no tiene grifos: no se verificaron el caso de incendio ni la "
                "distancia a los grifos. Márquelos en la columna «grifo» de los nudos.",
            )
        elif zone.required > len(zone.hydrants):
            sheet.record(
                first,
                Check(
                    rule="ap_grifos_suficientes",
                    description="Grifos disponibles para el incendio",
                    value=len(zone.hydrants),
                    at_least=zone.required,
                    source="NCh 691",
                    decimals=0,
                    note="Agregue grifos.",
                ),
            )


def check_cuarteles(sheet: Sheet, rows: Sequence[Row]) -> None:
    if not rows:
        sheet.warn(
            "sin_valvulas",
            "La red no tiene válvulas de corta: no se verificaron los cuarteles. Indíquelas en la columna "
            "«valvula» de los tramos.",
        )
    for row in rows:
        sheet.check("ap_cuartel_max_m", row["cuartel"], row["largo_m"], "Divídalo con válvulas de corta.")
