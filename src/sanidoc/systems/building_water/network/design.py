"""Losses, velocities and pressures in a building's branched network of cold and hot water."""

import math
from dataclasses import replace

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import Part, earlier
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.formula import Formula
from sanidoc.systems.building_water.network.heads import AtRest, at_rest, start_pressure
from sanidoc.systems.building_water.network.inputs import Inputs, Zone
from sanidoc.systems.building_water.network.links import Link, links_of, size_rules
from sanidoc.systems.building_water.network.meter import adopt_meter
from sanidoc.systems.building_water.network.ratings import Loaded, check_classes, spare_mca
from sanidoc.systems.building_water.network.report import (
    list_works,
    summarise,
    warn_of_geometry,
    warn_of_service,
)
from sanidoc.systems.building_water.network.sizing import Choice, choose
from sanidoc.systems.building_water.network.valves import list_stop_valves

PRESSURE = Formula(
    "Presión en el nudo",
    "p = p_0 - Sigma_h - Delta_z",
    "Balance de energía",
    2,
    p=("presión en el nudo", "mca"),
    p_0=("presión en la fuente", "mca"),
    Sigma_h=("suma de las pérdidas desde la fuente", "m"),
    Delta_z=("altura del nudo sobre la fuente", "m"),
)

REQUIRED_HEAD = Formula(
    "Presión necesaria en la fuente",
    "H_nec = p_min + Sigma_h + Delta_z",
    "Balance de energía",
    2,
    H_nec=("presión necesaria en la fuente", "mca"),
    p_min=("presión mínima en el punto de consumo", "mca"),
    Sigma_h=("suma de las pérdidas en la ruta crítica", "m"),
    Delta_z=("altura del punto de consumo sobre la fuente", "m"),
)
_NEARLY_DRY_MCA = 1.0  # a passing point with more than this is not worth listing


def run(inputs: Inputs, sheet: Sheet) -> None:
    links, roots = links_of(inputs, sheet)
    chosen, unreachable = choose(inputs, sheet, links, roots)
    hunter = earlier(sheet, "demand")["valores"]["metodo"] == "hunter"
    rows: dict[str, Row] = {}
    for node, link in links.items():
        rows[node] = row = _reach_row(link, chosen[node], rows.get(link.reach.desde), hunter)
        rules = size_rules(sheet, link, chosen[node].size, row["v_m_s"])
        spent = "Ningún diámetro del catálogo basta: agregue uno mayor en «tuberias», o divida el caudal."
        sheet.record(
            row["tramo"], *(rule if link.reach.dn_mm else replace(rule, note=spent) for rule in rules)
        )
        list_works(sheet, link, chosen[node].size, inputs.cota_terreno_m)
        if not (link.reach.states_local_losses() or link.service) and inputs.metodo.singulares_pct is None:
            sheet.assume("k", "Pérdidas singulares de los tramos que no indican K", "Nulas")
    if meter := inputs.medidor:
        adopt_meter(sheet, meter, chosen[meter.nudo].meter_dn_mm, links[meter.nudo].flow_l_min)
    elif inputs.desde_red_publica:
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
    for zone in inputs.zonas:
        own = {node: row for node, row in rows.items() if row["zona"] == zone.nudo}
        given_at = rows[meter.nudo] if meter and zone.tras_medidor else None
        _zone_pressures(sheet, zone, links, own, given_at, roots[zone.nudo].flow_l_min)
    warn_of_geometry(sheet, links, rows)
    list_stop_valves(sheet, inputs, links, rows)
    step = sheet.values["prueba_desnivel_m"] = sheet.criterion("prueba_desnivel_m")
    sheet.values["prueba_usual_mca"] = sheet.criterion("prueba_presion_mca") + step
    pipes = {node: _loaded(link, chosen[node], rows[node]) for node, link in links.items()}
    check_classes(sheet, pipes.values())
    for zone, row in zip(inputs.zonas, sheet.tables["zonas"], strict=True):
        row["holgura_cierre_mca"] = _spare_head(sheet, zone, links, rows, pipes) if zone.bombeo else None
    for node, link in links.items():
        _check_node(sheet, link, rows[node], unreachable.get(node))
    warn_of_service(sheet, links, roots)
    summarise(sheet, inputs, rows)
    _trace_critical(sheet, rows[sheet.values["nudo_critico"]])


def _spare_head(
    sheet: Sheet, zone: Zone, links: dict[str, Link], rows: dict[str, Row], pipes: dict[str, Loaded]
) -> float:
    """How much more than was assumed the zone's pump may give against a closed valve."""
    spare, reduced = math.inf, set()
    for node, link in links.items():
        if link.reach.desde in reduced or link.reach.reductora_mca:
            reduced.add(node)
        if link.zone is not zone or link.reach.desde in reduced:
            continue
        spare = min(spare, spare_mca(sheet, pipes[node]))
        if link.outlets and node not in reduced and not zone.hidroneumatico:
            spare = min(
                spare, sheet.criterion("presion_estatica_artefacto_mca") - rows[node]["presion_maxima_mca"]
            )
    return max(0.0, spare)


def _loaded(link: Link, choice: Choice, row: Row) -> Loaded:
    return Loaded(
        name=row["tramo"],
        size=choice.size,
        working_mca=row["presion_tubo_mca"],
        hot=link.hot,
    )


def _reach_row(link: Link, choice: Choice, before: Row | None, hunter: bool) -> Row:
    reach = link.reach
    equipment = link.equipment | ({"Medidor": choice.meter_loss_m} if choice.meter_dn_mm else {})
    return {
        "tramo": reach.name,
        "desde": reach.desde,
        "hasta": reach.hasta,
        "zona": link.zone.nudo,
        **choice.row,
        "calculado": reach.dn_mm is None,
        "caudal_adoptado": reach.caudal_l_min is not None,
        "accesorios": reach.accesorios,
        "qi_l_min": None if hunter else link.load.installed,
        "ug": link.load.installed if hunter else None,
        "equipo": ", ".join([*equipment, *(["Reductora"] if reach.reductora_mca else [])]) or None,
        "reductora_mca": reach.reductora_mca,
        "h_equipo_m": sum(equipment.values()),
        "h_acumulada_m": choice.loss_m + (before["h_acumulada_m"] if before else 0.0),
        "distancia_m": reach.largo_m + (before["distancia_m"] if before else 0.0),
        "cota_m": reach.cota_m,
        "artefacto": "; ".join(dict.fromkeys(link.outlets)) or None,
        "estanque": link.tank,
        "presion_exigida_mca": link.needed_mca,
    }


def _zone_pressures(
    sheet: Sheet,
    zone: Zone,
    links: dict[str, Link],
    rows: dict[str, Row],
    meter: Row | None,
    flow_l_min: float,
) -> None:
    part = Part(sheet, "zonas", zone.estanque or zone.nudo)
    # Water must also get over every high point on its way.
    served = [row for row in rows.values() if row["qmp_l_min"]] or list(rows.values())
    governing = max(
        served, key=lambda r: round((r["presion_exigida_mca"] or 0) + r["h_acumulada_m"] + r["cota_m"], 9)
    )
    needed = part.solve(
        "altura_requerida_mca",
        REQUIRED_HEAD,
        p_min=governing["presion_exigida_mca"] or 0,
        Sigma_h=governing["h_acumulada_m"],
        Delta_z=governing["cota_m"] - zone.cota_m,
    )
    supplied = start_pressure(sheet, zone, needed) if zone.presion_mca is None else zone.presion_mca
    if zone.presion_mca is None:
        rounded = supplied < needed + 1 or not zone.presion_parada_mca
        rule = "La necesaria, redondeada al metro superior" if rounded else "La menor que admite la de parada"
        sheet.assume("presion_mca", "Presión en la fuente", rule)
    level = meter["cota_m"] if meter else zone.cota_m
    still = AtRest(*(level - zone.cota_m + pressure for pressure in at_rest(sheet, zone, supplied)))
    if meter:
        supplied += meter["h_acumulada_m"] + meter["cota_m"] - zone.cota_m
    part.row |= {
        "nudo": zone.nudo,
        "estanque": zone.estanque,
        "con_bomba": zone.con_bomba,
        "cota_m": zone.cota_m,
        "presion_mca": supplied,
        "nudo_determinante": governing["hasta"],
        "perdidas_m": governing["h_acumulada_m"],
        "caudal_l_min": flow_l_min,
        "presion_maxima_mca": still.highest_mca,
    }
    _walk(zone, links, rows, supplied)
    _walk_at_rest(zone, links, rows, still)


def _walk_at_rest(zone: Zone, links: dict[str, Link], rows: dict[str, Row], still: AtRest) -> None:
    """A reducing valve protects what follows it, and not the reach that ends in it."""
    static = {zone.nudo: zone.cota_m + still.static_mca}
    highest = {zone.nudo: zone.cota_m + still.highest_mca}
    for node, row in rows.items():
        cap = row["cota_m"] + (row["reductora_mca"] or math.inf)
        static[node] = min(static[row["desde"]], cap)
        highest[node] = min(highest[row["desde"]], cap)
        row["presion_estatica_mca"] = static[node] - row["cota_m"]
        row["presion_maxima_mca"] = highest[node] - row["cota_m"]
        row["presion_tubo_mca"] = highest[row["desde"]] - min(row["cota_m"], links[node].start_m)


def _walk(zone: Zone, links: dict[str, Link], rows: dict[str, Row], supplied: float) -> None:
    """Pressures from the root down. What a reducing valve takes is added to the losses beyond it."""
    throttled = {zone.nudo: 0.0}
    for node, row in rows.items():
        cap = row["cota_m"] + (links[node].reach.reductora_mca or math.inf)
        taken = max(0.0, zone.cota_m + supplied - row["h_acumulada_m"] - throttled[row["desde"]] - cap)
        throttled[node] = throttled[row["desde"]] + taken
        row["h_equipo_m"] += taken
        row["h_acumulada_m"] += throttled[node]
        row["piezometrica_m"] = zone.cota_m + supplied - row["h_acumulada_m"]
        row["presion_mca"] = PRESSURE(
            p_0=supplied, Sigma_h=row["h_acumulada_m"], Delta_z=row["cota_m"] - zone.cota_m
        )


def _check_node(sheet: Sheet, link: Link, row: Row, unreachable: str | None) -> None:
    node, pressure = row["hasta"], row["presion_mca"]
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
    advice = "Agregue una válvula reductora, con «reductora_mca»."
    if link.tank:
        sheet.check("presion_estatica_flotador_mca", node, row["presion_estatica_mca"], advice)
    if link.outlets:
        sheet.check("presion_estatica_artefacto_mca", node, row["presion_estatica_mca"], advice)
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


def _trace_critical(sheet: Sheet, row: Row) -> None:
    zone = next(zone for zone in sheet.tables["zonas"] if zone["nudo"] == row["zona"])
    supplied = zone["presion_mca"]
    rise = row["cota_m"] - zone["cota_m"]
    sheet.solve("presion_minima_mca", PRESSURE, p_0=supplied, Sigma_h=row["h_acumulada_m"], Delta_z=rise)
    sheet.values |= {
        "presion_fuente_mca": supplied,
        "presion_exigida_mca": row["presion_exigida_mca"],
        "altura_requerida_mca": zone["altura_requerida_mca"],
        "zona_critica": zone["nudo"],
    }
