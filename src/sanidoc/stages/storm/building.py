"""A building's storm drains: runoff by the rational method, downpipes and collectors."""

from collections import defaultdict
from collections.abc import Iterator

from sanidoc.formula import Formula
from sanidoc.hydraulics import GRAVITY, WATER_DENSITY
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.building_gravity import Drain
from sanidoc.inputs.models.building_storm import Catchment, Rain, StormNetwork, TankDrain
from sanidoc.inputs.models.project import OwnPipe
from sanidoc.norms import table
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.stages.check import Check, all_pass
from sanidoc.stages.rules import earlier, round_up
from sanidoc.stages.sewer import building_gravity as gravity
from sanidoc.stages.sewer.building_levels import set_levels
from sanidoc.stages.sheet import Row, Sheet
from sanidoc.stages.storm.intakes import floor_drains, gutter
from sanidoc.stages.storm.rainfall import design_intensity

RUNOFF = Formula(
    "Caudal de escorrentía", "Q = C * i * A / 3600", "Método racional", 2,
    Q=("caudal", "L/s"), C=("coeficiente de escorrentía", ""), i=("intensidad", "mm/h"), A=("área en planta", "m²"),
)  # fmt: skip
DOWNPIPE = Formula(
    "Capacidad de una bajante", "Q = 1470 * (2 * pi * D) * (r * D)**1.42",
    "Vertedero de planta circular, según RENISDA", 2,
    Q=("capacidad", "L/s"), D=("diámetro interior", "m"), r=("carga sobre la boca, como parte del diámetro", ""),
)  # fmt: skip
LEAST_SLOPE = Formula(
    "Pendiente de autolimpieza", "i = tau / (rho * g * 0.1278 * D)",
    "Tensión tractiva con el 10 % del caudal a sección llena", 4,
    i=("pendiente mínima", "m/m"), tau=("tensión tractiva", "Pa"), rho=("densidad del agua", "kg/m³"),
    g=("aceleración de gravedad", "m/s²"), D=("diámetro interior", "m"),
)  # fmt: skip
_BEYOND_SIZING = {"pendiente_autolimpieza", "velocidad_critica", "desague_v_max_m_s", "pluvial_v_min_m_s"}


class Inputs(Model):
    lluvia: Rain
    areas: list[Catchment]
    red: StormNetwork
    desagues: list[TankDrain] = []
    tuberias: list[OwnPipe] = []


def run(inputs: Inputs, sheet: Sheet) -> None:
    network, catalogue = inputs.red, PipeCatalogue(pipe.size() for pipe in inputs.tuberias)
    areas = _runoff(sheet, inputs.areas, design_intensity(sheet, inputs.lluvia))
    rain, emptying, widest = (
        defaultdict[str, float](float),
        _tank_drains(sheet, inputs),
        defaultdict[str, float](float),
    )
    for row in areas:
        rain[row["nudo"]] += row["q_l_s"]
    reaches, legs = {reach.desde: reach for reach in network.tramos}, {}
    for node in gravity.upstream_first(network, network.tramos):
        reach = reaches[node]
        flow = reach.caudal_l_s or rain[node] + emptying[node]
        sizes = catalogue.sizes(network.material_of(reach, sheet.country))
        legs[node] = leg = _sized(sheet, reach, sizes, flow, widest[node])
        leg.row |= {"q_lluvia_l_s": rain[node], "q_estanques_l_s": emptying[node], "q_diseno_l_s": flow}
        rain[reach.hasta] += rain[node]
        emptying[reach.hasta] += emptying[node]
        widest[reach.hasta] = max(widest[reach.hasta], gravity.nominal_of(sheet, leg.size))
    set_levels(sheet, network, legs)
    for node, leg in legs.items():
        leg.row |= _state(sheet, leg.size, leg.slope, leg.row["q_diseno_l_s"])
        sheet.record(leg.reach.name, *_rules(sheet, leg.size, leg.slope, leg.row, widest[node]))
    gravity.finish(sheet, network, legs, "tuberia_pluvial")
    sheet.tables |= {"canaletas": [], "sumideros": []}
    for area, row in zip(inputs.areas, areas, strict=True):
        if area.canaleta_m:
            gutter(sheet, area, row["q_l_s"])
        if area.sumideros:
            floor_drains(sheet, area, row["q_l_s"], legs[area.nudo].size.d_interior_mm)
    sheet.values["q_descarga_l_s"] = rain[network.descarga.nudo] + emptying[network.descarga.nudo]
    for name, formula, data, vertical in (
        ("bajante", DOWNPIPE, _weir, True),
        ("pendiente", LEAST_SLOPE, _cleansing, False),
    ):
        if like := [leg for leg in legs.values() if (leg.slope is None) == vertical]:
            sheet.solve(
                f"ejemplo_{name}",
                formula,
                **data(sheet, max(like, key=lambda leg: leg.row["q_diseno_l_s"]).size),
            )


def _runoff(sheet: Sheet, areas: list[Catchment], intensity: float) -> list[Row]:
    by_surface = table(sheet.country, "edificios_comun")["escorrentia"]
    rows = sheet.tables["areas"] = []
    for area in areas:
        if area.coeficiente is None:
            sheet.assume(
                "coeficiente", "Coeficientes de escorrentía", "El mayor del rango usual de cada superficie"
            )
        c = area.coeficiente or by_surface[area.superficie]
        surface = {"adoquin": "adoquín", "jardin": "jardín"}.get(area.superficie, area.superficie)
        about = {"nombre": area.nombre, "nudo": area.nudo, "superficie": surface, "area_m2": area.area_m2}
        rows.append(about | {"c": c, "q_l_s": RUNOFF(C=c, i=intensity, A=area.area_m2)})
    whole = sheet.values["area_m2"] = sum(area.area_m2 for area in areas)
    mean = sheet.values["c"] = sum(row["c"] * row["area_m2"] for row in rows) / whole
    sheet.solve("q_lluvia_l_s", RUNOFF, C=mean, i=intensity, A=whole)
    return rows


def _tank_drains(sheet: Sheet, inputs: Inputs) -> defaultdict[str, float]:
    flows, sheet.tables["desagues"] = defaultdict[str, float](float), []
    for drain in inputs.desagues:
        tank = next(
            row for row in earlier(sheet, "tanks")["tablas"]["estanques"] if row["nombre"] == drain.estanque
        )
        flows[drain.nudo] += tank["desague_l_s"]
        row = {
            "estanque": drain.estanque,
            "nudo": drain.nudo,
            "dn_mm": tank["desague_mm"],
            "q_l_s": tank["desague_l_s"],
        }
        sheet.tables["desagues"].append(row)
    return flows


def _weir(sheet: Sheet, size: PipeSize) -> dict[str, float]:
    return {"D": size.d_interior_mm / 1000, "r": sheet.criterion("bajante_pluvial_carga")}


def _cleansing(sheet: Sheet, size: PipeSize) -> dict[str, float]:
    return {
        "tau": sheet.criterion("pluvial_tension_pa"),
        "rho": WATER_DENSITY,
        "g": GRAVITY,
        "D": size.d_interior_mm / 1000,
    }


def _state(sheet: Sheet, size: PipeSize, slope: float | None, flow_l_s: float) -> Row:
    row = gravity.flow_row(sheet, size, slope, flow_l_s)
    return row | {"capacidad_l_s": row["q_lleno_l_s"] if slope else DOWNPIPE(**_weir(sheet, size))}


def _rules(
    sheet: Sheet, size: PipeSize, slope: float | None, row: Row, upstream_mm: float
) -> Iterator[Check]:
    yield sheet.limit("pluvial_dn_min_mm", gravity.nominal_of(sheet, size))
    yield from gravity.no_shrinking(sheet, size, upstream_mm)
    if slope is None:
        yield Check(
            rule="capacidad_bajante",
            description="Caudal de la bajante",
            value=row["q_diseno_l_s"],
            at_most=row["capacidad_l_s"],
            unit="L/s",
            source="Vertedero circular",
            note="Aumente el diámetro o agregue bajantes.",
        )
        return
    least = 100 * LEAST_SLOPE(**_cleansing(sheet, size))
    yield Check(
        rule="pendiente_autolimpieza",
        description="Pendiente de autolimpieza",
        value=100 * slope,
        at_least=least,
        unit="%",
        source="Tensión tractiva",
    )
    yield sheet.limit("pluvial_v_min_m_s", row["v_lleno_m_s"], "Aumente la pendiente.")
    yield from gravity.flow_rules(sheet, row)


def _sized(
    sheet: Sheet, reach: Drain, sizes: list[PipeSize], flow_l_s: float, upstream_mm: float
) -> gravity.Leg:
    """The smallest pipe that carries the flow at its self-cleansing slope. A stated one is steepened instead."""
    for size in (size for size in sizes if reach.dn_mm in (None, size.dn_mm)):
        slope = reach.pendiente
        if slope is None and reach.tipo != "bajante":
            slope = LEAST_SLOPE(**_cleansing(sheet, size))
            if reach.dn_mm:
                carries = (flow_l_s / gravity.flow_row(sheet, size, 1.0, None)["q_lleno_l_s"]) ** 2
                slope = max(slope, min(carries, sheet.criterion("desague_pendiente_max_pct") / 100))
            slope = round_up(slope, 0.001)
        rules = _rules(sheet, size, slope, _state(sheet, size, slope, flow_l_s), upstream_mm)
        if all_pass(rule for rule in rules if rule.rule not in _BEYOND_SIZING):
            break
    return gravity.Leg(reach, size, slope, checked_flow_l_s=flow_l_s)
