"""Losses, velocities and pressures in a building's branched network of cold and hot water."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.hydraulics.trees import path_to
from sanidoc.norms.fittings import equivalent_lengths, loss_coefficients
from sanidoc.systems.building_water.network.bands import pressure_bands
from sanidoc.systems.building_water.network.fire import check_hose_reels, design_dry_riser
from sanidoc.systems.building_water.network.heaters import size_heaters
from sanidoc.systems.building_water.network.inputs import SupplyInputs, Zone
from sanidoc.systems.building_water.network.links import SupplyLink, load_tree, size_rules
from sanidoc.systems.building_water.network.losses import trace_losses
from sanidoc.systems.building_water.network.meter import adopt_meter
from sanidoc.systems.building_water.network.pressures import PRESSURE, solve_zone
from sanidoc.systems.building_water.network.ratings import Loaded, check_classes, spare_mca
from sanidoc.systems.building_water.network.report import (
    doubt_ground,
    list_works,
    node_rows,
    pipe_lengths,
    warn_of_geometry,
    warn_of_service,
)
from sanidoc.systems.building_water.network.sizing import SizeChoice, choose
from sanidoc.systems.building_water.network.sub_meters import place_sub_meters
from sanidoc.systems.building_water.network.valves import list_stop_valves
from sanidoc.systems.building_water.results.demand import DemandResult
from sanidoc.systems.building_water.results.network import (
    PressureZoneRow,
    SupplyReachRow,
    SupplyResult,
    SupplyTables,
    SupplyValues,
)

_NEARLY_DRY_MCA = 1.0  # a passing point with more than this is not worth listing
_MIXER_RATIO = 2
_MIXER_GAP_MCA = 5  # a smaller difference is taken up by the taps


def design_network(inputs: SupplyInputs, sheet: Sheet) -> SupplyResult:
    tree = load_tree(inputs, sheet)
    links = tree.links
    sizes = choose(inputs, sheet, links, tree.roots)
    chosen = sizes.by_node
    metered = {node: chosen[node].sub_meter_dn_mm for node, link in links.items() if link.reach.has_sub_meter}
    sub_meters = place_sub_meters(sheet, inputs, links, metered)
    for node, link in links.items():
        _adopt_size(sheet, inputs, link, chosen[node])
    meter = inputs.medidor
    adopted = (
        adopt_meter(sheet, meter, chosen[meter.nudo].meter_dn_mm, links[meter.nudo].flow_l_min)
        if meter
        else None
    )
    _review_source(sheet, inputs)
    zones = []
    rows: dict[str, SupplyReachRow] = {}
    for zone in inputs.zonas:
        summary, own = solve_zone(
            sheet, zone, tree, chosen, meter.nudo if meter and zone.tras_medidor else None
        )
        zones.append(summary)
        rows |= own
    warn_of_geometry(sheet, links, rows)
    doubt_ground(sheet, inputs)
    stop_valves = list_stop_valves(sheet, inputs, links, rows)
    test_rise = sheet.criterion("prueba_desnivel_m")
    usual_test = sheet.criterion("prueba_presion_mca") + test_rise
    pipes = {
        node: Loaded(
            name=link.reach.name,
            size=chosen[node].size,
            working_mca=rows[node].presion_tubo_mca,
            hot=link.hot,
        )
        for node, link in links.items()
    }
    classes = check_classes(sheet, pipes.values())
    for zone, summary in zip(inputs.zonas, zones, strict=True):
        if zone.bombeo:
            summary.holgura_cierre_mca = _spare_head(sheet, zone, links, rows, pipes)
    for node, link in links.items():
        _check_node(sheet, link, rows[node], sizes.unreachable.get(node))
    check_hose_reels(sheet, inputs, rows)
    warn_of_service(sheet, links, tree.roots)

    route = _critical_route(sheet, zones, rows)
    critical = route.reaches[-1]
    nodes = node_rows(zones, rows)
    _compare_mixers(sheet, rows)
    fastest = max(rows.values(), key=lambda row: row.v_m_s)
    coefficients = loss_coefficients(sheet.country)
    values = SupplyValues(
        tramos_con_caudal_heredado=tree.carrying,
        tramos_simultaneos=tree.simultaneous,
        tramos_dimensionados=sum(row.calculado for row in rows.values()),
        optimo_exacto=sizes.exact,
        medidor=adopted,
        llaves_de_paso=stop_valves,
        prueba_desnivel_m=test_rise,
        prueba_usual_mca=usual_test,
        tramo_ejemplo=route.example.tramo,
        nudo_critico=critical.hasta,
        artefacto_critico=critical.artefacto,
        presion_minima_mca=critical.presion_mca,
        presion_exigida_mca=critical.presion_exigida_mca or 0.0,
        zona_critica=route.zone.nudo,
        presion_fuente_mca=route.zone.presion_mca,
        altura_requerida_mca=route.zone.altura_requerida_mca,
        largo_total_m=sum(row.largo_m for row in rows.values()),
        v_max_m_s=fastest.v_m_s,
        tramo_v_max=fastest.tramo,
        presion_estatica_max_mca=max(row.presion_estatica_mca for row in rows.values() if row.artefacto),
        calefones=sum(reach.calefon for reach in inputs.tramos),
        fuente_coeficientes_k=coefficients.fuente,
        fuente_largos_equivalentes=equivalent_lengths(sheet.country).fuente,
    )
    tables = SupplyTables(
        zonas=zones,
        clases=classes,
        tramos=list(rows.values()),
        nudos=list(nodes.values()),
        ruta_critica=[nodes[route.zone.nudo], *(nodes[row.hasta] for row in route.reaches)],
        tuberias=pipe_lengths(rows),
        coeficientes_k=coefficients.filas,
        remarcadores=sub_meters,
        calefones=size_heaters(sheet, links),
        bandas=pressure_bands(sheet, links, rows),
        red_seca=[design_dry_riser(sheet, inputs, inputs.red_seca)] if inputs.red_seca else [],
    )
    return SupplyResult(valores=values, tablas=tables)


def _adopt_size(sheet: Sheet, inputs: SupplyInputs, link: SupplyLink, choice: SizeChoice) -> None:
    rules = size_rules(sheet, link, choice.size, choice.losses.v_m_s)
    spent = "Ningún diámetro del catálogo basta: agregue uno mayor en «tuberias», o divida el caudal."
    sheet.record(
        link.reach.name, *(rule if link.reach.dn_mm else replace(rule, note=spent) for rule in rules)
    )
    list_works(sheet, link, choice.size, inputs)
    if not (link.reach.states_local_losses() or link.service) and inputs.metodo.singulares_pct is None:
        sheet.assume("k", "Pérdidas singulares de los tramos que no indican K", "Nulas")


def _compare_mixers(sheet: Sheet, rows: Mapping[str, SupplyReachRow]) -> None:
    """Where one water has twice the other's pressure at rest, it displaces the other in the mixer."""
    uneven = {}
    for tap in sheet.earlier("demand", DemandResult).tablas.nudos:
        if tap.nudo and tap.nudo_caliente:
            low, high = sorted(rows[node].presion_estatica_mca for node in (tap.nudo, tap.nudo_caliente))
            if high > _MIXER_RATIO * low and high - low > _MIXER_GAP_MCA:
                uneven[tap.recinto] = f"{tap.recinto} ({number(low, 1)} y {number(high, 1)} mca)"
    if uneven:
        sheet.warn(
            "mezcla_desequilibrada",
            f"El agua fría y la caliente tienen presiones muy distintas en {listing(uneven.values(), limit=4)}, y no "
            "podrán mezclarse bien. Tome ambas de un mismo estanque, o tras una misma válvula reductora.",
        )


def _review_source(sheet: Sheet, inputs: SupplyInputs) -> None:
    if inputs.desde_red_publica and not inputs.medidor:
        sheet.not_checked(
            "medidor_caudal",
            what="el medidor, ni se descontó su pérdida",
            because="el agua viene de la red pública y el proyecto no lo ubica",
        )
    if inputs.pozo_sin_nivel:
        sheet.not_checked(
            "sin_nivel_dinamico",
            what="la bomba que saca el agua del pozo, que tampoco se presupuestó",
            because="no se informó el nivel dinámico",
        )
    if inputs.pozo_sin_cloro:
        sheet.warn(
            "sin_desinfeccion",
            "El agua viene de un pozo y el proyecto no la desinfecta, por lo que no puede darse por potable. Debe "
            "agregarse una cloración, o acreditarse la que exista.",
        )


def _spare_head(
    sheet: Sheet,
    zone: Zone,
    links: dict[str, SupplyLink],
    rows: dict[str, SupplyReachRow],
    pipes: dict[str, Loaded],
) -> float:
    """How much more than was assumed the zone's pump may give against a closed valve."""
    spare = math.inf
    reduced = set()
    for node, link in links.items():
        if link.reach.desde in reduced or link.reach.reductora_mca:
            reduced.add(node)
        if link.zone is not zone or link.reach.desde in reduced:
            continue
        spare = min(spare, spare_mca(sheet, pipes[node]))
        if link.outlets and node not in reduced and not zone.is_regulated:
            spare = min(
                spare, sheet.criterion("presion_estatica_artefacto_mca") - rows[node].presion_maxima_mca
            )
    return max(0.0, spare)


def _check_node(sheet: Sheet, link: SupplyLink, row: SupplyReachRow, unreachable: str | None) -> None:
    node = row.hasta
    pressure = row.presion_mca
    note = unreachable or "Aumente los diámetros de su ruta o la presión de la fuente."
    for rule, least in link.needs.items():
        if rule == "presion_artefacto":
            sheet.record(
                node,
                Check(
                    rule=rule,
                    description="Presión que pide el artefacto",
                    value=pressure - link.climb_m,
                    at_least=least,
                    unit="mca",
                    source="Dato del artefacto",
                    note=note,
                ),
            )
        else:
            sheet.record(node, sheet.limit(rule, pressure - link.climb_m, note))
    if link.reach.calefon and 0 <= pressure < sheet.criterion("calefon_presion_mca"):
        sheet.warn(
            "calefon_sin_presion",
            f"El calefón de {node} entrega el agua con solo {number(pressure, 2)} mca, y puede no encender. Confirme "
            "la presión que pide su fabricante, o bájelo.",
        )
    advice = "Agregue una válvula reductora, con «reductora_mca»."
    if link.tank:
        sheet.check("presion_estatica_flotador_mca", node, row.presion_estatica_mca, advice)
    if link.outlets:
        sheet.check("presion_estatica_artefacto_mca", node, row.presion_estatica_mca, advice)
    elif not link.needs and pressure < _NEARLY_DRY_MCA and link.flow_l_min:
        note = f"Con presión negativa el agua no pasa por este punto alto. {unreachable or ''}".strip()
        sheet.record(
            node,
            Check(
                rule="presion_positiva",
                description="Presión en un punto de paso",
                value=pressure,
                at_least=0,
                unit="mca",
                source="Balance de energía",
                note=note,
            ),
        )


class _CriticalRoute(NamedTuple):
    zone: PressureZoneRow
    reaches: list[SupplyReachRow]  # from the zone's root
    example: SupplyReachRow  # the one that loses most, which the memoria works out


def _critical_route(
    sheet: Sheet, zones: list[PressureZoneRow], rows: dict[str, SupplyReachRow]
) -> _CriticalRoute:
    """The way to the outlet with the least pressure to spare, with its formulas traced."""
    outlets = [row for row in rows.values() if row.artefacto]
    critical = min(outlets, key=lambda row: round(row.presion_mca - (row.presion_exigida_mca or 0), 9))
    root, *path = path_to({node: row.desde for node, row in rows.items()}, critical.hasta)
    zone = next(zone for zone in zones if zone.nudo == root)
    reaches = [rows[node] for node in path]
    example = max(reaches, key=lambda row: row.h_friccion_m)
    trace_losses(sheet, "ejemplo_", example)
    rise = critical.cota_m - zone.cota_m
    sheet.solve(
        "presion_minima_mca", PRESSURE, p_0=zone.presion_mca, Sigma_h=critical.h_acumulada_m, Delta_z=rise
    )
    return _CriticalRoute(zone, reaches, example)
