"""The wet well: plan, float levels, cycle and retention.

A pump starts most often when half its flow arrives, so a least cycle t asks for V = t q / 4.
Its section is drawn by `figures.wet_well` for the memoria and by `drawings._well` for the plans.
"""

from dataclasses import dataclass
from itertools import accumulate

from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.systems.station.inputs import WetWell
from sanidoc.systems.station.results.pumps import YearOperation
from sanidoc.systems.station.results.wet_well import StartLevel, WellDimensions

WELL = "Pozo de aspiración"
_M3_MIN_PER_L_S = 0.06
_VOLUME = ("volumen útil", "m³")

WELL_VOLUME = Formula(
    "Volumen útil del pozo", "V = t * q / 4", "NCh 2472", 2,
    V=_VOLUME, t=("tiempo de un ciclo de bombeo", "min"), q=("capacidad de bombeo", "m³/min"),
)  # fmt: skip
RETENTION = Formula(
    "Tiempo de retención", "t_r = 1000 * V / (60 * Q_med)", "NCh 2472", 1,
    t_r=("tiempo de llenado hasta la primera partida", "min"), V=_VOLUME, Q_med=("caudal medio", "L/s"),
)  # fmt: skip


@dataclass(frozen=True)
class Well:
    """`heights` lie between the stop level and each pump's start; `top` is the last start."""

    length: float
    width: float
    heights: list[float]
    top: float

    @property
    def area(self) -> float:
        return self.length * self.width

    @property
    def first_volume(self) -> float:
        return self.area * self.heights[0]

    @property
    def stop(self) -> float:
        return self.top - sum(self.heights)

    @property
    def mean_level(self) -> float:
        return (self.top + self.stop) / 2


def _volume_terms(sheet: Sheet, flow: float) -> dict[str, float]:
    return {"t": sheet.criterion("planta_ciclo_min"), "q": _M3_MIN_PER_L_S * flow}


def top_level(sheet: Sheet, given: WetWell) -> float:
    return given.radier_llegada_m - sheet.criterion("planta_resguardo_m")


def size_well(sheet: Sheet, given: WetWell, pumps: int, flows: list[float]) -> Well:
    """Fills what was left blank. `flows` are the totals with 1 to n pumps running."""
    volumes = [WELL_VOLUME(**_volume_terms(sheet, flow)) for flow in flows]
    room = sheet.criterion("planta_espacio_bomba_m")
    width = given.ancho_m or round_up(pumps * max(sheet.criterion("planta_ancho_bomba_m"), room), 0.1)
    if given.largo_m:
        length = given.largo_m
    else:
        depths = list(accumulate(given.alturas_m)) or [sheet.criterion("planta_altura_util_m")] * len(flows)
        area = max(volume / depth for volume, depth in zip(volumes, depths, strict=True))
        length = round_up(max(area / width, sheet.criterion("planta_largo_pozo_m"), room), 0.1)
    least = sheet.criterion("planta_peras_min_m")
    area = length * width
    steps = [(volume - below) / area for below, volume in zip([0.0, *volumes], volumes, strict=False)]
    heights = given.alturas_m or [round_up(max(step, least), 0.05) for step in steps]
    return Well(length, width, heights, top_level(sheet, given))


def start_levels(sheet: Sheet, well: Well, flows: list[float]) -> list[StartLevel]:
    """With k pumps running, the volume from the stop level to the k-th start must give the least cycle."""
    rows: list[StartLevel] = []
    for running, (flow, height) in enumerate(zip(flows, well.heights, strict=True), 1):
        name = f"Partida {running}"
        depth = sum(well.heights[:running])
        volume = well.area * depth
        required = WELL_VOLUME(**_volume_terms(sheet, flow))
        below = rows[-1].volumen_requerido_m3 if rows else 0.0
        cycle = sheet.criterion("planta_ciclo_min") * volume / required
        rows.append(
            StartLevel(
                nivel=name,
                bombas=running,
                q_l_s=flow,
                volumen_requerido_m3=required,
                altura_calculada_m=(required - below) / well.area,
                altura_m=height,
                volumen_m3=volume,
                cota_m=well.stop + depth,
                ciclo_min=cycle,
            )
        )
        sheet.check(
            "planta_ciclo_min", name, cycle, "Aumente la superficie del pozo o la altura entre niveles."
        )
        sheet.check("planta_peras_min_m", name, height)
    sheet.solve("volumen_primera_bomba_m3", WELL_VOLUME, **_volume_terms(sheet, flows[0]))
    return rows


def dimensions(sheet: Sheet, given: WetWell, well: Well, pumps: int) -> WellDimensions:
    """Down to its floor, with room for the pumps."""
    intake = well.stop - sheet.criterion("planta_sumergencia_m")
    floor = intake - sheet.criterion("planta_boca_m")
    _warn_of_an_odd_depth(sheet, given, given.terreno_m - floor)
    room = min(well.width / pumps, well.length)  # the pumps stand in a row across the width
    advice = (
        "Las bombas van en fila a lo ancho, y no caben: agrande el pozo, o intercambie su largo y su ancho."
    )
    sheet.check("planta_espacio_bomba_m", WELL, room, advice)
    return WellDimensions(
        largo_m=well.length,
        ancho_m=well.width,
        area_m2=well.area,
        terreno_m=given.terreno_m,
        radier_llegada_m=given.radier_llegada_m,
        nivel_max_m=well.top,
        nivel_medio_m=well.mean_level,
        nivel_parada_m=well.stop,
        boca_m=intake,
        fondo_m=floor,
        profundidad_m=given.terreno_m - floor,
        volumen_util_m3=well.area * sum(well.heights),
    )


def _warn_of_an_odd_depth(sheet: Sheet, given: WetWell, depth: float) -> None:
    inlet = given.terreno_m - given.radier_llegada_m
    if depth > sheet.criterion("planta_profundidad_aviso_m"):
        sheet.warn(
            "planta_pozo_profundo",
            f"El pozo resulta de {number(depth, 1)} m de profundidad, con la llegada a {number(inlet, 1)} m bajo el "
            "terreno. Revise que su radier se haya dado como cota, y no como profundidad, y las alturas de partida.",
        )
    if inlet < sheet.criterion("planta_llegada_aviso_m") - 1e-9:
        sheet.warn(
            "planta_llegada_somera",
            f"El radier de llegada queda a {number(inlet, 2)} m bajo el terreno, sin espacio para enterrar la "
            "tubería. Revise ambas cotas.",
        )


def check_retention(sheet: Sheet, well: Well, mean_flow: float) -> float:
    """The minutes that the mean flow takes to fill the well up to the first start."""
    minutes = sheet.solve("retencion_min", RETENTION, V=well.first_volume, Q_med=mean_flow)
    sheet.check(
        "planta_retencion_max_min", WELL, minutes, "Reduzca el pozo, o use más bombas y más pequeñas."
    )
    return minutes


def warn_of_early_retention(
    sheet: Sheet, well: Well, years: list[YearOperation], at_design: float, first_flow: float | None
) -> None:
    """With less than the design flow, sewage waits longer. `at_design` is the retention that was checked.

    `first_flow` is the mean that arrives before the networks of later stages are built; None if there are none.
    """
    limit = sheet.criterion("planta_retencion_max_min")
    slow = [
        row.periodo if row.anio else "lo que llega"
        for row in years
        if limit and (row.retencion_min or 0) > limit and (row.anio or at_design <= limit)
    ]
    periods = "todos los períodos" if len(slow) == len(years) > 1 else "; ".join(slow)
    if first_flow and (minutes := RETENTION(V=well.first_volume, Q_med=first_flow)) > limit:
        later = (
            f" Con ellas construidas, también los supera con el caudal medio de {periods}." if slow else ""
        )
        sheet.warn(
            "planta_retencion_por_etapas",
            f"Hasta que se construyan las etapas posteriores llega un caudal medio de {number(first_flow, 2)} L/s, "
            f"y la retención es de {number(minutes, 0)} min, más que los {number(limit)} admitidos.{later} Baje "
            "entonces el nivel de partida, o programe partidas por tiempo.",
        )
    elif slow:
        sheet.warn(
            "planta_retencion_inicial",
            f"La retención supera los {number(limit)} min con el caudal medio de {periods}: "
            "programe partidas por tiempo para que el agua no se descomponga en el pozo.",
        )
