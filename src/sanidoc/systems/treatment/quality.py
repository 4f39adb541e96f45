"""The quality of the sewage and of its effluent, against the limits of where that goes."""

from typing import Literal, NamedTuple

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.treatment.plant_inputs import Quality
from sanidoc.systems.treatment.plant_results import QualityRow

Treatment = Literal["fosa", "planta", "acumulacion"]


class Parameter(NamedTuple):
    key: str
    name: str
    unit: str = "mg/L"


BOD = Parameter("dbo5_mg_l", "DBO5")
NITROGEN = Parameter("ntk_mg_l", "Nitrógeno total Kjeldahl")
COLIFORMS = Parameter("coliformes_nmp", "Coliformes fecales", "NMP/100 mL")
PARAMETERS = (
    BOD,
    Parameter("sst_mg_l", "Sólidos suspendidos totales"),
    NITROGEN,
    Parameter("fosforo_mg_l", "Fósforo total"),
    Parameter("grasas_mg_l", "Aceites y grasas"),
    COLIFORMS,
)
_BEST_TANK = 0.5  # of what is assumed to leave a septic tank; none leaves less
_SETTLED = ("dbo5_mg_l", "sst_mg_l", "grasas_mg_l")  # all that a septic tank lowers


def raw_value(sheet: Sheet, raw: Quality, parameter: Parameter) -> float:
    return sheet.criterion(f"afluente_{parameter.key}", getattr(raw, parameter.key))


def plant_target(sheet: Sheet, raw: float, treated: Quality, parameter: Parameter) -> float:
    """What a plant must give: the stated value, or the limit for a stream where the sewage is over it."""
    stated: float | None = getattr(treated, parameter.key)
    return min(raw, sheet.criterion(f"efluente_{parameter.key}")) if stated is None else stated


def _after_settling(sheet: Sheet, entering: float, parameter: Parameter) -> float:
    return (
        entering * (1 - sheet.criterion("fosa_remocion_pct") / 100) if parameter.key in _SETTLED else entering
    )


def quality_rows(
    sheet: Sheet, treatment: Treatment, raw: Quality, treated: Quality, *, to_stream: bool, reused: bool
) -> list[QualityRow]:
    """A plant is held to the limits for a stream wherever it discharges, and a reused effluent to the coliforms'."""
    rows, unproven, too_good = [], [], []
    for parameter in PARAMETERS:
        rule = f"efluente_{parameter.key}"
        entering, leaving, origin = raw_value(sheet, raw, parameter), getattr(treated, parameter.key), "Dato"
        if treatment == "acumulacion":
            leaving, origin = None, ""
        elif leaving is None and treatment == "fosa":
            leaving, origin = _after_settling(sheet, entering, parameter), "Remoción supuesta"
        elif leaving is None:
            leaving, origin = plant_target(sheet, entering, treated, parameter), "Se exige a la planta"
            unproven.append(parameter.name)
        elif leaving > entering:
            sheet.warn(
                "efluente_peor",
                f"{parameter.name}: el efluente tendría {number(leaving)} {parameter.unit}, más que los "
                f"{number(entering)} de las aguas servidas. Revise ambos valores.",
            )
        elif treatment == "fosa" and leaving < _BEST_TANK * _after_settling(sheet, entering, parameter):
            too_good.append(parameter.name)
        limited = treatment == "planta" or to_stream or (reused and parameter is COLIFORMS)
        if leaving is not None and limited and parameter.name not in unproven:
            note = "Use una planta con desinfección." if treatment == "fosa" else "Mejore el tratamiento."
            sheet.check(rule, "Efluente", leaving, note)
        limit = sheet.criterion(rule) if limited and leaving is not None else None
        rows.append(
            QualityRow(
                parametro=parameter.name,
                unidad=parameter.unit,
                afluente=entering,
                efluente=leaving,
                origen=origin,
                limite=limit,
            )
        )
    if too_good:
        sheet.warn(
            "efluente_de_fosa",
            f"Una fosa séptica sola no da el efluente indicado en {listing(too_good)}: solo decanta, y no desinfecta. "
            "Use una planta, o acredite el tratamiento que le sigue, que no está en este proyecto.",
        )
    if unproven and (to_stream or reused):
        sheet.not_checked(
            "efluente_sin_calidad",
            what="la calidad del efluente"
            + (f" en {listing(unproven)}" if len(unproven) < len(rows) else ""),
            because="no se indicó la que garantiza la planta. La memoria da la que debe exigírsele",
        )
    return rows
