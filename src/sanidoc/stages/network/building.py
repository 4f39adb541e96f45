"""Losses, velocities and pressures in a building's branched network."""

import math

from sanidoc.formula import Formula
from sanidoc.hydraulics import GRAVITY
from sanidoc.hydraulics.friction import FAIR_WHIPPLE_HSIAO_COLD, FRICTION_LOSS, LOCAL_LOSS, VELOCITY
from sanidoc.hydraulics.trees import from_root, path_to, totals_below
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_water import Reach, Source
from sanidoc.inputs.models.project import OwnPipe
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.spanish import listing, number
from sanidoc.stages.demand.building import probable_flow
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.works import Item, Pipe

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
    p_min=("presión mínima en el artefacto", "mca"),
    Sigma_h=("suma de las pérdidas en la ruta crítica", "m"),
    Delta_z=("altura del artefacto sobre la fuente", "m"),
)


class Inputs(Model):
    fuente: Source
    tramos: list[Reach]
    tuberias: list[OwnPipe]
    con_bomba: bool


def run(inputs: Inputs, sheet: Sheet) -> None:
    source = inputs.fuente
    reaches = {reach.hasta: reach for reach in inputs.tramos}
    parent = {node: reach.desde for node, reach in reaches.items()}
    order = from_root(parent, source.nudo)
    outlets = {row["nudo"]: row for row in sheet.upstream["demand"]["tablas"]["nudos"]}
    installed = totals_below(parent, order, {node: row["qi_l_min"] for node, row in outlets.items()})
    served = totals_below(parent, order, {node: row["cantidad"] for node, row in outlets.items()})
    catalogue = PipeCatalogue(pipe.size() for pipe in inputs.tuberias)

    rows: dict[str, Row] = {}
    for node in order:
        reach = reaches[node]
        size = catalogue.find(reach.material, reach.dn_mm, reach.espesor_mm)
        assert size is not None  # the input review found it
        rows[node] = _reach_row(reach, size, installed[node], served[node], rows.get(reach.desde))
        rows[node]["artefacto"] = outlets[node]["artefacto"] if node in outlets else None
        start_level = reaches[reach.desde].cota_m if reach.desde in reaches else source.cota_m
        _check_reach(sheet, reach, size, rows[node], start_level)
        _list_pipe(sheet, reach, size, max(start_level, reach.cota_m) <= source.cota_m)

    critical = max(outlets, key=lambda node: round(rows[node]["h_acumulada_m"] + rows[node]["cota_m"], 9))
    _pressures(sheet, inputs, rows, critical)
    path = path_to(parent, critical)
    _trace_reach(sheet, max((rows[node] for node in path[1:]), key=lambda row: row["h_friccion_m"]))
    _summarise(sheet, source, rows, path)


def _reach_row(reach: Reach, size: PipeSize, installed: float, served: float, before: Row | None) -> Row:
    flow = probable_flow(installed, served)
    velocity = VELOCITY(Q=flow, D=size.d_interior_mm)
    gradient = FAIR_WHIPPLE_HSIAO_COLD(Q=flow, D=size.d_interior_mm)
    friction = FRICTION_LOSS(J=gradient, L=reach.largo_m)
    local = LOCAL_LOSS(K=reach.k or 0.0, v=velocity, g=GRAVITY)
    return {
        "tramo": f"{reach.desde}-{reach.hasta}",
        "desde": reach.desde,
        "hasta": reach.hasta,
        "largo_m": reach.largo_m,
        "material": size.material,
        "dn_mm": size.dn_mm,
        "espesor_mm": size.espesor_mm,
        "d_interior_mm": size.d_interior_mm,
        "qi_l_min": installed,
        "qmp_l_min": flow,
        "v_m_s": velocity,
        "j_m_m": gradient,
        "h_friccion_m": friction,
        "k": reach.k or 0.0,
        "h_singular_m": local,
        "h_acumulada_m": friction + local + (before["h_acumulada_m"] if before else 0.0),
        "distancia_m": reach.largo_m + (before["distancia_m"] if before else 0.0),
        "cota_m": reach.cota_m,
    }


def _check_reach(sheet: Sheet, reach: Reach, size: PipeSize, row: Row, start_level: float) -> None:
    name = row["tramo"]
    speed_limit = "v_max_principal_m_s" if reach.principal else "v_max_interior_m_s"
    sheet.check(speed_limit, name, row["v_m_s"], "Aumente el diámetro del tramo.")
    sheet.check("dn_min_cobre_mm" if size.familia == "cobre" else "dn_min_plastico_mm", name, size.dn_mm)
    if reach.k is None:
        sheet.assume("k", "Pérdidas singulares de los tramos que no indican K", "Nulas")
    climb = reach.cota_m - start_level
    if abs(climb) > reach.largo_m + 0.005:
        sheet.warn(
            "desnivel_mayor_que_largo",
            f"El tramo {name} {'sube' if climb > 0 else 'baja'} {number(abs(climb))} m con solo "
            f"{number(reach.largo_m)} m de tubería. Se calculó con esos datos; deben confirmarse su largo y su cota.",
        )


def _list_pipe(sheet: Sheet, reach: Reach, size: PipeSize, below_source: bool) -> None:
    if reach.enterrado is None:
        sheet.assume(
            "enterrado", "Tramos en zanja, cuando no se indica", "Los que no superan la cota de la fuente"
        )
    buried = below_source if reach.enterrado is None else reach.enterrado
    cover = sheet.criterion("recubrimiento_domiciliario_m") if buried else None
    name = f"{reach.desde}-{reach.hasta}"
    sheet.works.append(Pipe("tuberia_agua_domiciliaria", name, size, reach.largo_m, cover, cover))
    sheet.works.append(Item("prueba_agua_domiciliaria", name, reach.largo_m))


def _pressures(sheet: Sheet, inputs: Inputs, rows: dict[str, Row], critical: str) -> None:
    source = inputs.fuente
    rule = "presion_min_bombeo_mca" if inputs.con_bomba else "presion_min_red_mca"
    loss, rise = rows[critical]["h_acumulada_m"], rows[critical]["cota_m"] - source.cota_m
    minimum = sheet.criterion(rule)
    needed = sheet.solve("altura_requerida_mca", REQUIRED_HEAD, p_min=minimum, Sigma_h=loss, Delta_z=rise)
    supplied = source.presion_mca if source.presion_mca is not None else max(1, math.ceil(needed))
    if source.presion_mca is None:
        sheet.assume("presion_mca", "Presión en la fuente", "La necesaria, redondeada al metro superior")
    sheet.values |= {"presion_fuente_mca": supplied, "presion_exigida_mca": minimum}
    sheet.solve("presion_minima_mca", PRESSURE, p_0=supplied, Sigma_h=loss, Delta_z=rise)
    for node, row in rows.items():
        row["piezometrica_m"] = source.cota_m + supplied - row["h_acumulada_m"]
        row["presion_mca"] = PRESSURE(
            p_0=supplied, Sigma_h=row["h_acumulada_m"], Delta_z=row["cota_m"] - source.cota_m
        )
        if row["artefacto"]:
            sheet.check(
                rule, node, row["presion_mca"], "Aumente los diámetros de su ruta o la presión de la fuente."
            )
        elif row["presion_mca"] < 0 and row["qi_l_min"]:
            note = "Con presión negativa el agua no pasa por este punto alto."
            sheet.require(
                "presion_positiva",
                "Presión en un punto de paso",
                node,
                row["presion_mca"],
                "min",
                0,
                "mca",
                "Balance de energía",
                note=note,
            )


def _trace_reach(sheet: Sheet, row: Row) -> None:
    """The reach of the critical path that loses most is the memoria's worked example."""
    sheet.values["tramo_ejemplo"] = row["tramo"]
    velocity = sheet.solve("ejemplo_v_m_s", VELOCITY, Q=row["qmp_l_min"], D=row["d_interior_mm"])
    gradient = sheet.solve(
        "ejemplo_j_m_m", FAIR_WHIPPLE_HSIAO_COLD, Q=row["qmp_l_min"], D=row["d_interior_mm"]
    )
    sheet.solve("ejemplo_h_friccion_m", FRICTION_LOSS, J=gradient, L=row["largo_m"])
    sheet.solve("ejemplo_h_singular_m", LOCAL_LOSS, K=row["k"], v=velocity, g=GRAVITY)


def _summarise(sheet: Sheet, source: Source, rows: dict[str, Row], path: list[str]) -> None:
    supplied = sheet.values["presion_fuente_mca"]
    shared = ("artefacto", "cota_m", "distancia_m", "piezometrica_m", "presion_mca")
    origin = dict(zip(shared, (None, source.cota_m, 0.0, source.cota_m + supplied, supplied), strict=True))
    nodes = {
        node: {"nudo": node, **{key: row[key] for key in shared}}
        for node, row in {source.nudo: origin, **rows}.items()
    }
    lengths: dict[tuple[str, float, float, float], float] = {}
    for row in rows.values():
        key = (row["material"], row["dn_mm"], row["espesor_mm"], row["d_interior_mm"])
        lengths[key] = lengths.get(key, 0.0) + row["largo_m"]
    columns = ("material", "dn_mm", "espesor_mm", "d_interior_mm")
    coefficients = table(sheet.country, "coeficientes_k")
    sheet.tables |= {
        "tramos": list(rows.values()),
        "nudos": list(nodes.values()),
        "ruta_critica": [nodes[node] for node in path],
        "tuberias": [
            dict(zip(columns, key, strict=True)) | {"largo_m": lengths[key]} for key in sorted(lengths)
        ],
        "coeficientes_k": coefficients["filas"],
    }
    fastest = max(rows.values(), key=lambda row: row["v_m_s"])
    sheet.values |= {
        "nudo_critico": path[-1],
        "artefacto_critico": rows[path[-1]]["artefacto"],
        "largo_total_m": sum(lengths.values()),
        "v_max_m_s": fastest["v_m_s"],
        "tramo_v_max": fastest["tramo"],
        "fuente_coeficientes_k": coefficients["fuente"],
    }
    if dry := [row["tramo"] for row in rows.values() if not row["qi_l_min"]]:
        sheet.warn(
            "tramo_sin_consumo", f"Tramos que no alimentan ningún artefacto: {listing(dry, limit=10)}."
        )
