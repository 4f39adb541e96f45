"""A calculated building network to its tables, warnings and works."""

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.spanish import counted, listing, number
from sanidoc.norms.pipes import PipeSize
from sanidoc.systems.building_water.network.flows import Served
from sanidoc.systems.building_water.network.inputs import SupplyInputs
from sanidoc.systems.building_water.network.links import SupplyLink
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import (
    PressureZoneRow,
    SupplyNodeRow,
    SupplyPipeTotal,
    SupplyReachRow,
)
from sanidoc.systems.buildings.storeys import STOREY_M

_MINUTES_A_DAY = 1440
_MAIN_UNDER_GROUND_M = 0.45  # more than a meter stands over the ground


def list_works(sheet: Sheet, link: SupplyLink, size: PipeSize, inputs: SupplyInputs) -> None:
    reach = link.reach
    buried = link.reach.enterrado
    if buried is None:
        sheet.assume(
            "enterrado",
            "Tramos en zanja, cuando no se indica",
            "Los que no superan el terreno, o siguen su ladera",
        )
        start, end = (
            inputs.laderas_m.get(node, inputs.cota_terreno_m) for node in (reach.desde, reach.hasta)
        )
        buried = link.start_m <= start and reach.cota_m <= end
    cover = sheet.criterion("recubrimiento_domiciliario_m") if buried else None
    sheet.works.append(Pipe(pipe_partida(link.hot), reach.name, size, reach.largo_m, cover, cover))
    sheet.works.append(Item("prueba_agua_domiciliaria", reach.name, reach.largo_m))
    variant = f"DN {number(size.dn_mm)}"
    if reach.reductora_mca:
        sheet.works.append(Item("reductora_domiciliaria", reach.hasta, 1, variant, size.dn_mm))
    if link.tank:
        sheet.works.append(Item("valvula_flotador_domiciliaria", link.tank, 1, variant, size.dn_mm))


def doubt_ground(sheet: Sheet, inputs: SupplyInputs) -> None:
    """A main typed at its own depth would be taken for the ground, and leave every pipe above it."""
    feeders = {reach.desde for reach in inputs.tramos}
    lowest = min((reach.cota_m for reach in inputs.tramos if reach.hasta in feeders), default=None)
    stated = any(reach.enterrado for reach in inputs.tramos)
    if not inputs.terreno_en_la_matriz or lowest is None or stated:
        return
    if lowest - inputs.cota_terreno_m > _MAIN_UNDER_GROUND_M:
        sheet.warn(
            "terreno_en_la_matriz",
            f"El terreno se supuso a la cota de la matriz pública, {number(inputs.cota_terreno_m, 2)} m, y la red "
            f"va desde la {number(lowest, 2)} m: no se cubicó su zanja. Indique la cota del terreno.",
        )


def pipe_partida(hot: bool) -> str:
    return "tuberia_agua_caliente" if hot else "tuberia_agua_domiciliaria"


def warn_of_geometry(sheet: Sheet, links: dict[str, SupplyLink], rows: dict[str, SupplyReachRow]) -> None:
    if dry := [link.reach.name for link in links.values() if not link.flow_l_min]:
        sheet.warn(
            "tramo_sin_consumo", f"Tramos que no alimentan ningún artefacto: {listing(dry, limit=10)}."
        )
    steep = [
        f"{link.reach.name} {'sube' if climb > 0 else 'baja'} {number(abs(climb))} m con solo "
        f"{number(link.reach.largo_m)} m de tubería"
        for link in links.values()
        if abs(climb := link.reach.cota_m - link.start_m) > link.reach.largo_m + 0.005
    ]
    if steep:
        sheet.warn(
            "desnivel_mayor_que_largo",
            f"El tramo {listing(steep, limit=4)}. Se calculó con esos datos; deben confirmarse su largo y su cota.",
        )
    if idle := [node for node, row in rows.items() if (row.reductora_mca or 0) > row.presion_tubo_mca]:
        sheet.warn(
            "reductora_sin_efecto",
            f"La válvula reductora de {listing(idle, limit=6)} está regulada sobre la mayor presión que recibe, y no "
            "actúa. Baje su presión de salida, o quítela.",
        )
    most = sheet.criterion("presion_estatica_artefacto_mca")
    if strained := [
        node
        for node, row in rows.items()
        if row.artefacto
        and not links[node].zone.is_regulated
        and row.presion_estatica_mca <= most < row.presion_maxima_mca
    ]:
        sheet.warn(
            "presion_de_cierre",
            f"Sin consumo, una bomba corriente llevaría sobre {number(most)} mca los artefactos de "
            f"{listing(strained, limit=6)}. Use un variador de frecuencia o válvulas reductoras, o indique su curva.",
        )
    if sheet.applies("v_min_domiciliaria_m_s"):
        least = sheet.criterion("v_min_domiciliaria_m_s")
        if slow := [row.tramo for row in rows.values() if 0 < row.v_m_s < least]:
            sheet.warn(
                "velocidad_baja",
                f"Con el diámetro adoptado, la velocidad no llega a los {number(least)} m/s que evitan sedimentos en "
                f"{counted(len(slow), 'tramo')}: {listing(slow, limit=4)}.",
            )


def warn_of_service(sheet: Sheet, links: dict[str, SupplyLink], roots: dict[str, Served]) -> None:
    """Whether the network that was described can be the whole of the one that the building needs."""
    daily = sheet.earlier("demand", DemandResult).daily_l
    most = _MINUTES_A_DAY * sum(root.drawn_l_min for root in roots.values())
    if most < daily:
        sheet.warn(
            "consumo_mayor_que_caudal",
            f"Con su caudal de diseño durante todo el día, los artefactos entregan {number(most, 0)} L, y el consumo "
            f"es de {number(daily, 0)} L. Faltan artefactos, o sobran usuarios.",
        )
    if unnamed := [node for node, link in links.items() if "Equipo" in link.equipment]:
        sheet.warn(
            "equipo_sin_partida",
            f"Se descontó la pérdida de un equipo en {listing(unnamed, limit=6)}, que no está especificado ni "
            "presupuestado: debe figurar en una partida propia.",
        )
    hoses = [link.reach.cota_m for link in links.values() if "presion_red_humeda_mca" in link.needs]
    top = max(link.reach.cota_m for link in links.values() if link.outlets)
    placed = all(row.nudo for row in sheet.earlier("demand", DemandResult).tablas.nudos if row.incendio)
    if hoses and placed and top - max(hoses) > STOREY_M:
        sheet.not_checked(
            "presion_red_humeda_mca",
            what="la presión de la red húmeda en el último piso",
            because=f"su boca más alta queda {number(top - max(hoses), 2)} m bajo el artefacto más alto",
        )


def node_rows(zones: list[PressureZoneRow], rows: dict[str, SupplyReachRow]) -> dict[str, SupplyNodeRow]:
    """The roots, and then the end of each reach."""
    nodes = {
        zone.nudo: SupplyNodeRow(
            nudo=zone.nudo,
            zona=zone.nudo,
            artefacto=None,
            estanque=None,
            cota_m=zone.cota_m,
            distancia_m=0.0,
            piezometrica_m=zone.cota_m + zone.presion_mca,
            presion_mca=zone.presion_mca,
            presion_estatica_mca=None,
            presion_exigida_mca=None,
        )
        for zone in zones
    }
    for node, row in rows.items():
        nodes[node] = SupplyNodeRow(
            nudo=node,
            zona=row.zona,
            artefacto=row.artefacto,
            estanque=row.estanque,
            cota_m=row.cota_m,
            distancia_m=row.distancia_m,
            piezometrica_m=row.piezometrica_m,
            presion_mca=row.presion_mca,
            presion_estatica_mca=row.presion_estatica_mca,
            presion_exigida_mca=row.presion_exigida_mca,
        )
    return nodes


def pipe_lengths(rows: dict[str, SupplyReachRow]) -> list[SupplyPipeTotal]:
    """The total of each pipe, cold water first."""
    totals: dict[tuple[bool, str, float, float, float], SupplyPipeTotal] = {}
    for row in rows.values():
        key = (row.agua == "caliente", row.material, row.dn_mm, row.espesor_mm, row.d_interior_mm)
        if key not in totals:
            totals[key] = SupplyPipeTotal(
                agua=row.agua,
                material=row.material,
                dn_mm=row.dn_mm,
                espesor_mm=row.espesor_mm,
                d_interior_mm=row.d_interior_mm,
                largo_m=0.0,
            )
        totals[key].largo_m += row.largo_m
    return [totals[key] for key in sorted(totals)]
