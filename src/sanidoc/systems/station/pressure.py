"""The pressures along a force main, against its class or its steel wall."""

from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.hydraulics.force_mains import MCA_PER_BAR, STEEL_WALL
from sanidoc.norms.pipes import named_rating_bar
from sanidoc.systems.station import pressure_test, surge
from sanidoc.systems.station.force_main import MAIN, Main
from sanidoc.systems.station.inputs import ForceMain
from sanidoc.systems.station.results.force_main import (
    HydrostaticSection,
    MainPoint,
    MainPressures,
    PointPressures,
    WaterHammer,
)

_CLASS_SLACK = 1.1  # a nominal class is a rounded figure


@dataclass(frozen=True)
class PressureProfile:
    points: list[MainPoint]
    highest: MainPressures
    hammer: WaterHammer
    tests: list[HydrostaticSection]


def _wall_terms(sheet: Sheet, main: Main, pressure_mca: float, case: str) -> dict[str, float]:
    return {
        "P": pressure_mca / MCA_PER_BAR,
        "D": main.size.d_exterior_mm,
        "E": sheet.criterion("impulsion_acero_soldadura"),
        "F": sheet.criterion(f"impulsion_acero_f_{case}"),
        "S_y": sheet.criterion("impulsion_acero_fluencia_mpa"),
        "A": sheet.criterion("impulsion_acero_corrosion_mm"),
    }


def _ceiling(sheet: Sheet, main: Main, rating: float | None) -> float:
    """The highest transient pressure: by the class, or else by the steel wall."""
    if rating:
        return rating * MCA_PER_BAR * sheet.criterion("impulsion_sobrepresion_factor")
    for_one_mca = STEEL_WALL(**_wall_terms(sheet, main, 1, "transiente"))
    corrosion = sheet.criterion("impulsion_acero_corrosion_mm")
    return (main.size.espesor_mm - corrosion) / (for_one_mca - corrosion)


def _compare_the_class(sheet: Sheet, given: ForceMain, main: Main) -> None:
    """A stated class, against the one in the material's name; or else against its wall, by Barlow's formula."""
    size = main.size
    if given.pn_bar and (named := named_rating_bar(size.material)):
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_clase_declarada",
                description="Presión nominal declarada, frente a la del material",
                value=given.pn_bar,
                at_most=named,
                unit="bar",
                source=size.material,
                decimals=1,
                note="Elija el material de esa clase: es el que se calcula, se especifica y se compra.",
            ),
        )
    elif size.familia in ("hdpe", "pvc") and (given.pn_bar or size.fuente == "Catálogo del proyecto"):
        stated = given.rating_bar(size.material) or 0.0
        stress = sheet.criterion(f"impulsion_tension_{size.familia}_mpa")
        by_wall = 20 * stress * size.espesor_mm / (size.d_exterior_mm - size.espesor_mm)
        if stated > by_wall * _CLASS_SLACK:
            sheet.warn(
                "impulsion_clase_y_espesor",
                f"La impulsión se verificó como de {number(stated)} bar, pero su pared de {number(size.espesor_mm, 1)} "
                f"mm da {number(by_wall, 1)} bar. Confirme la clase con el fabricante.",
            )


def check_shut_off(sheet: Sheet, main: Main, grade: float, rating: float | None) -> float:
    """The pumps against a closed valve or a blockage. Past the last point under pressure the main runs empty."""
    line = main.grade_line(0)
    wet = [index for index, level in enumerate(main.levels) if line[index] > level or line[index] == line[0]]
    highest = grade - min(main.levels[index] for index in wet)
    if rating:
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_presion_cierre",
                description="Presión con la descarga cerrada, frente a la nominal",
                value=highest,
                at_most=rating * MCA_PER_BAR,
                unit="mca",
                source="Clase de la tubería",
                decimals=1,
                note="Use una clase de presión mayor, o bombas de menor altura de cierre.",
            ),
        )
    return highest


def profile(
    sheet: Sheet, given: ForceMain, main: Main, flow: float, atmosphere: float, vessel: float | None
) -> PressureProfile:
    rating = given.rating_bar(main.size.material)
    _compare_the_class(sheet, given, main)
    ceiling = _ceiling(sheet, main, rating)
    transient = surge.estimate(sheet, main, flow, ceiling, atmosphere, vessel)
    rows = _point_pressures(given, main, flow, transient)
    working = max(row.presion_mca for row in rows)
    peak = max(row.presion_max_mca for row in rows)
    nominal = rating * MCA_PER_BAR if rating else ceiling
    admitted = nominal * sheet.criterion("impulsion_prueba_clase_factor") if rating else ceiling
    tests = pressure_test.plan(sheet, rows, nominal, admitted)
    if rating:
        note = "Use una clase de presión mayor."
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_presion_trabajo",
                description="Presión de trabajo, frente a la nominal",
                value=working,
                at_most=rating * MCA_PER_BAR,
                unit="mca",
                source="Clase de la tubería",
                decimals=1,
                note=note,
            ),
        )
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_presion_transiente",
                description="Presión máxima estimada en un transiente",
                value=peak,
                at_most=ceiling,
                unit="mca",
                source="Supuesto",
                decimals=1,
                note=note,
            ),
        )
    points = [
        MainPoint(**vars(row), presion_prueba_mca=pressure_test.pressure_at(row, tests)) for row in rows
    ]
    highest = MainPressures(
        presion_trabajo_mca=working,
        presion_maxima_mca=peak,
        pn_bar=rating,
        presion_prueba_mca=max(section.presion_max_mca for section in tests),
    )
    return PressureProfile(points, highest, transient.values, tests)


def _point_pressures(
    given: ForceMain, main: Main, flow: float, transient: surge.Surge
) -> list[PointPressures]:
    grade = main.grade_line(flow)
    rest = main.grade_line(0)
    rows = []
    for index, (point, level) in enumerate(zip(given.perfil, main.levels, strict=True)):
        low = transient.envelope.low[index]
        high = max(transient.envelope.high[index], grade[index])
        rows.append(
            PointPressures(
                distancia_m=point.distancia_m,
                x_m=point.x_m,
                y_m=point.y_m,
                terreno_m=point.terreno_m,
                eje_m=level,
                recubrimiento_m=point.terreno_m - level - main.size.d_exterior_mm / 2000,
                desvio_grados=point.desvio_grados,
                piezometrica_m=grade[index],
                reposo_m=rest[index],
                envolvente_min_m=low,
                envolvente_max_m=high,
                sin_proteccion_min_m=transient.bare.low[index],
                sin_proteccion_max_m=max(transient.bare.high[index], grade[index]),
                presion_mca=grade[index] - level,
                presion_min_mca=low - level,
                presion_max_mca=high - level,
            )
        )
    return rows


def steel_wall(sheet: Sheet, main: Main, pressures: MainPressures, pump_pressure: float) -> None:
    """The manifold is steel whatever the main is. `pump_pressure` is the highest that the pumps give."""
    cases = (
        _wall_terms(sheet, main, max(pressures.presion_trabajo_mca, pump_pressure), "normal"),
        _wall_terms(sheet, main, pressures.presion_maxima_mca, "transiente"),
    )
    wall = sheet.solve("espesor_acero_mm", STEEL_WALL, **max(cases, key=lambda terms: STEEL_WALL(**terms)))
    if main.size.familia == "acero":
        sheet.record(
            MAIN,
            Check(
                rule="impulsion_espesor_acero",
                description="Espesor de la tubería de acero",
                value=main.size.espesor_mm,
                at_least=wall,
                unit="mm",
                source="ASME B31.4",
            ),
        )
