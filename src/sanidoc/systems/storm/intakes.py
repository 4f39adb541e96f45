"""What collects the rain: gutters and floor drains."""

import math

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item
from sanidoc.core.errors import DesignError
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.hydraulics import GRAVITY
from sanidoc.norms.drains import site_tables
from sanidoc.systems.storm.inputs import Catchment
from sanidoc.systems.storm.results import FloorDrain, Gutter

_MANNING = {
    "Q": ("capacidad de la canaleta", "L/s"),
    "i": ("pendiente", "m/m"),
    "n": ("coeficiente de Manning", ""),
}
BOX_GUTTER = Formula(
    "Capacidad de una canaleta rectangular",
    "Q = 1000 * (b * h)**(5 / 3) / (b + 2 * h)**(2 / 3) * sqrt(i) / n", "Manning", 2,
    **_MANNING, b=("base", "m"), h=("altura de agua", "m"),
)  # fmt: skip
ROUND_GUTTER = Formula(
    "Capacidad de una canaleta semicircular",
    "Q = 1000 * (pi * D**2 / 8) * (D / 4)**(2 / 3) * sqrt(i) / n", "Manning", 2,
    **_MANNING, D=("diámetro", "m"),
)  # fmt: skip
GRATE_AREA = Formula(
    "Área libre de una rejilla", "A = 10 * Q / (f * C_d * sqrt(2 * g * h))", "Ecuación del orificio", 0,
    A=("área libre", "cm²"), Q=("caudal de cada sumidero", "L/s"), f=("parte que no se obstruye", ""),
    C_d=("coeficiente de descarga", ""), g=("aceleración de gravedad", "m/s²"), h=("agua sobre la rejilla", "m"),
)  # fmt: skip
_GREATEST_GUTTER_FALL_M = 0.6  # more would not fit along an eave


def gutter(sheet: Sheet, area: Catchment, flow_l_s: float) -> Gutter:
    slope = area.canaleta_pendiente or sheet.criterion("canaleta_pendiente_pct") / 100
    if (fall := slope * (area.canaleta_m or 0)) > _GREATEST_GUTTER_FALL_M:
        sheet.warn(
            "canaleta_muy_inclinada",
            f"Con su pendiente de {number(100 * slope)} %, la canaleta de «{area.nombre}» baja {number(fall, 2)} m "
            "de un extremo al otro. Revise la pendiente, o reparta el techo entre más bajantes.",
        )
    run = {"i": slope, "n": sheet.criterion(f"canaleta_manning_{area.canaleta_material}")}
    listed = site_tables(sheet.country).canaletas
    if area.canaleta == "rectangular":
        pairs = (
            [(area.canaleta_ancho_mm, area.canaleta_alto_mm)]
            if area.canaleta_ancho_mm
            else listed.rectangular
        )
        formula, sections = BOX_GUTTER, [{"b": b / 1000, "h": (h or 0) / 1000} for b, h in pairs]
    else:
        formula, sections = (
            ROUND_GUTTER,
            [
                {"D": d / 1000}
                for d in ([area.canaleta_ancho_mm] if area.canaleta_ancho_mm else listed.semicircular)
            ],
        )
    section = next(
        (each for each in sections if area.canaleta_ancho_mm or formula(**each, **run) >= flow_l_s), None
    )
    if section is None:
        raise DesignError(
            f"Ninguna canaleta de la serie lleva los {number(flow_l_s)} L/s de «{area.nombre}». Indique "
            "«canaleta_ancho_mm» y «canaleta_alto_mm», o reparta el techo entre más bajantes."
        )
    part = sheet.part("canaletas", area.nombre)
    capacity = part.solve("capacidad_l_s", formula, **section, **run)
    shape = f"{area.canaleta} de {' × '.join(number(1000 * side) for side in section.values())} mm"
    sheet.record(
        area.nombre,
        Check(
            rule="capacidad_canaleta",
            description="Caudal de la canaleta",
            value=flow_l_s,
            at_most=capacity,
            unit="L/s",
            source="Manning",
            note="Aumente su sección o su pendiente.",
        ),
    )
    girth = section["b"] + 2 * section["h"] if "b" in section else math.pi * section["D"] / 2
    variant = f"{'metálica' if area.canaleta_material == 'metal' else 'de PVC'}, {shape}"
    sheet.works.append(
        Item("canaleta", area.nombre, area.canaleta_m or 0, variant, girth, area.canaleta_material)
    )
    return Gutter(
        nombre=part.name,
        clave=part.key,
        capacidad_l_s=capacity,
        seccion=shape,
        largo_m=area.canaleta_m or 0,
        pendiente_pct=100 * slope,
        q_l_s=flow_l_s,
    )


def floor_drains(sheet: Sheet, area: Catchment, flow_l_s: float, pipe_mm: float) -> FloorDrain:
    """The grates together are also some times the pipe that they feed."""
    part, each = sheet.part("sumideros", area.nombre), flow_l_s / area.sumideros
    orifice = {
        name: sheet.criterion(f"sumidero_{key}")
        for name, key in (("f", "libre"), ("C_d", "cd"), ("h", "carga_m"))
    }
    by_flow = part.solve("por_caudal_cm2", GRATE_AREA, Q=each, g=GRAVITY, **orifice)
    by_pipe = sheet.criterion("sumidero_razon_areas") * math.pi * pipe_mm**2 / 400 / area.sumideros
    adopted = area.rejilla_cm2 or round_up(max(by_flow, by_pipe), 25)
    sheet.record(
        area.nombre,
        Check(
            rule="area_rejilla",
            description="Área libre de la rejilla",
            value=adopted,
            at_least=max(by_flow, by_pipe),
            unit="cm²",
            source="Área requerida",
            decimals=0,
            note="Aumente la rejilla o los sumideros.",
        ),
    )
    sheet.works.append(
        Item("sumidero_piso", area.nombre, area.sumideros, f"{number(adopted)} cm² libres", adopted)
    )
    return FloorDrain(
        nombre=part.name,
        clave=part.key,
        por_caudal_cm2=by_flow,
        cantidad=area.sumideros,
        q_l_s=each,
        por_tuberia_cm2=by_pipe,
        rejilla_cm2=adopted,
    )
