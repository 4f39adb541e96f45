"""Absorption pits and infiltration trenches."""

import math

from sanidoc.calculation.check import Check
from sanidoc.calculation.rules import round_up
from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe, Structure
from sanidoc.core.formula import Formula
from sanidoc.core.spanish import number
from sanidoc.costing.quantities.earthworks import product
from sanidoc.hydraulics.interpolation import interpolate
from sanidoc.norms.drains import drain_norm, site_tables
from sanidoc.norms.pipes import PipeCatalogue, PipeSize
from sanidoc.reading.model import Model
from sanidoc.systems.buildings.gravity import lay
from sanidoc.systems.treatment.inputs import Pit, Soil, Trenches
from sanidoc.systems.treatment.results import (
    AbsorptionPit,
    DrainField,
    InfiltrationResult,
    InfiltrationTables,
    InfiltrationValues,
    SepticResult,
    TreatedSewage,
)
from sanidoc.systems.treatment.septic import MANUAL, SEWAGE

_SHARED = {"Q": ("caudal que se infiltra", "L/día"), "K": ("coeficiente de absorción", "L/m²/día")}
PIT_HEIGHT = Formula(
    "Altura útil del pozo absorbente", "H = Q / (n * K * D * pi)", MANUAL, 2,
    H=("altura de pared absorbente", "m"), **_SHARED, n=("número de pozos", ""), D=("diámetro", "m"),
)  # fmt: skip
TRENCH_LENGTH = Formula(
    "Largo de los drenes", "L = Q / (A * K)", MANUAL, 1,
    L=("largo total", "m"), **_SHARED, A=("ancho de la zanja", "m"),
)  # fmt: skip
_UNDESCRIBED_M = 10  # the rooms' own branches, and the length of the tank
_TESTS_APART = 3  # times, between the slowest percolation test and the fastest


class DrainsInputs(Model):
    infiltracion: Soil
    pozo: Pit | None = None
    drenes: Trenches | None = None
    napa_m: float | None = None
    napa_del_agua_m: float | None = None  # as the water supply states it
    agua_del_pozo_m: float | None = None  # in the building's own well, while it is pumped
    tuberias_desde_pozo_m: float | None = None  # from that well to the treatment
    en_roca: bool = False
    bajo_pavimento: bool = False


def run(inputs: DrainsInputs, sheet: Sheet) -> InfiltrationResult:
    soil = inputs.infiltracion
    treated = sheet.earlier("septic", SepticResult).valores.treated
    assert treated, "infiltration follows a septic tank or a plant"
    flow = treated.use.volumen_diario_l
    if soil.recuperacion:
        flow = sheet.solve("caudal_l_dia", SEWAGE, r=_recovery(sheet, soil.recuperacion, treated), V_d=flow)
    flow = max(flow, treated.efluente_l_dia or 0.0)  # a plant may be designed for more than the demand
    water_table = _water_table(sheet, inputs)
    minutes = None if soil.tasa_l_m2_dia else math.fsum(soil.ensayos_min) / len(soil.ensayos_min)
    rate = soil.tasa_l_m2_dia or _rate(sheet, soil, minutes or 0.0, "pozo" if inputs.pozo else "drenes")
    sizes = PipeCatalogue().sizes(drain_norm(sheet.country).material)
    pipe = next(size for size in sizes if size.d_interior_mm >= 100)
    link = sheet.criterion("infiltracion_conexion_m")
    inlet = treated.profundidad_salida_m + link * sheet.criterion("infiltracion_conexion_pct") / 100
    covers = (depth - pipe.d_exterior_mm / 1000 for depth in (treated.profundidad_salida_m, inlet))
    lay(sheet, "tuberia_desague", "Efluente", pipe, link, *covers)
    built: AbsorptionPit | DrainField
    if inputs.pozo:
        known_water = inputs.agua_del_pozo_m if water_table is None else water_table
        built = _pits(sheet, inputs.pozo, flow, rate, inlet, known_water, pipe)
        tables = InfiltrationTables(pozo=[built])
    else:
        built = _trenches(sheet, inputs.drenes or Trenches(), flow, rate, inlet, pipe)
        tables = InfiltrationTables(drenes=[built])
    if water_table is None and (well := inputs.agua_del_pozo_m) is not None:
        # The well bounds the water table: it can show that the clearance lacks, not that it is there.
        too_near = well - built.profundidad_total_m < sheet.criterion("infiltracion_napa_m")
        water_table = well if too_near else None
    _clearances(sheet, built, soil, water_table)
    piped = inputs.tuberias_desde_pozo_m
    if piped is not None and (soil.distancia_pozo_m or 0) > piped + link + _UNDESCRIBED_M:
        sheet.warn(
            "distancia_pozo_dudosa",
            f"Se indicó que el pozo queda a {number(soil.distancia_pozo_m or 0)} m, y las tuberías que lo unen con "
            f"la infiltración suman solo {number(piped + link)} m. Confirme la distancia, y los largos.",
        )
    if inputs.en_roca:
        sheet.warn(
            "infiltra_en_roca",
            "El terreno se clasificó como roca, donde el efluente no se infiltra ni se depura.",
        )
    if inputs.bajo_pavimento and not inputs.pozo:
        sheet.warn(
            "drenes_bajo_pavimento",
            "Los drenes quedan bajo el pavimento indicado, que el presupuesto repone; pero su relleno no se "
            "compacta ni admite vehículos. Llévelos a un terreno sin pavimento, e indíquelo para «Drenes».",
        )
    values = InfiltrationValues(
        caudal_l_dia=flow, tiempo_medio_min=minutes, tasa_l_m2_dia=rate, conexion_m=link
    )
    return InfiltrationResult(valores=values, tablas=tables)


def _recovery(sheet: Sheet, stated: float, treated: TreatedSewage) -> float:
    """The ground takes no less than the treatment was sized to send it."""
    sent = (treated.caudal_l_dia or 0) / treated.use.volumen_diario_l
    if stated < sent - 1e-6:
        sheet.warn(
            "caudal_menor_que_el_recibido",
            f"Se indicó que se infiltra el {number(100 * stated)} % del agua, y el tratamiento entrega "
            f"el {number(100 * sent, 0)} %, con el que se calculó.",
        )
    return max(stated, round(sent, 6))


def _water_table(sheet: Sheet, inputs: DrainsInputs) -> float | None:
    """The shallowest that the project states for the site, or that its own well shows."""
    stated = inputs.napa_del_agua_m if inputs.napa_m is None else inputs.napa_m
    others = {
        "el subproyecto de agua": inputs.napa_del_agua_m,
        "el pozo del inmueble": inputs.agua_del_pozo_m,
    }
    for origin, depth in others.items():
        if stated is not None and depth is not None and depth < stated:
            sheet.warn(
                "napa_distinta",
                f"La napa se indicó a {number(stated)} m, y según {origin} hay agua a {number(depth)} m, "
                "con lo que se calculó.",
            )
            stated = depth
    return stated


def _rate(sheet: Sheet, soil: Soil, minutes: float, method: str) -> float:
    """From the mean time of the percolation tests, by the manual's table."""
    sheet.check("infiltracion_ensayos_min", "Suelo", len(soil.ensayos_min), "Repita el ensayo.")
    if (slowest := max(soil.ensayos_min)) > _TESTS_APART * min(soil.ensayos_min):
        sheet.warn(
            "ensayos_dispares",
            f"Los ensayos de absorción van de {number(min(soil.ensayos_min))} a {number(slowest)} min, y se usó su "
            "promedio. El suelo no es uniforme: repítalos donde se infiltrará, o diseñe con el más lento.",
        )
    rows = site_tables(sheet.country).absorcion[method]
    if (rate := interpolate(rows, minutes)) is not None:
        return rate
    sheet.warn(
        "suelo_poco_permeable",
        f"El agua tarda {number(minutes)} min en bajar 2,5 cm. Se usó la última fila de la tabla, «60 o más», pero un "
        "suelo tan lento puede no ser apto: confirme «tasa_l_m2_dia» con un estudio del suelo.",
    )
    return float(rows[-1][1])


def _pits(
    sheet: Sheet, pit: Pit, flow: float, rate: float, inlet: float, water: float | None, pipe: PipeSize
) -> AbsorptionPit:
    """Only the wall below the inlet absorbs. Pits are added until each stays clear of the water table."""
    part = sheet.part("pozo", "Pozo absorbente")
    width = sheet.criterion("pozo_absorbente_diametro_m", pit.diametro_m)
    least = sheet.criterion("pozo_absorbente_altura_min_m")
    tallest = sheet.criterion("pozo_absorbente_altura_max_m")
    if water is not None and (room := water - sheet.criterion("infiltracion_napa_m") - inlet - 0.05) >= least:
        tallest = min(tallest, room)
    count = pit.cantidad or max(
        1, math.ceil(PIT_HEIGHT(Q=flow, n=1, K=rate, D=width) / (pit.altura_util_m or tallest) - 1e-9)
    )
    needed = part.solve("altura_requerida_m", PIT_HEIGHT, Q=flow, n=count, K=rate, D=width)
    height = pit.altura_util_m or round_up(max(needed, least))
    depth, section = inlet + height, math.pi * width**2 / 4
    # The stones hold the wall, up to three quarters of the pit and never above its inlet.
    stones_m = min(0.75 * depth, height)
    sheet.check("pozo_absorbente_diametro_m", part.name, width)
    sheet.check("pozo_absorbente_altura_max_m", part.name, height, "Agregue pozos.")
    sheet.record(
        part.name,
        Check(
            rule="altura_pozo",
            description="Altura útil del pozo",
            value=height,
            at_least=needed,
            unit="m",
            source="Altura requerida",
        ),
    )
    if (bare := depth - stones_m) > sheet.criterion("pozo_absorbente_brocal_m"):
        sheet.warn(
            "pozo_sin_revestir",
            f"Sobre los bolones quedan {number(bare, 2)} m de pozo vacío, más de lo que sostiene su brocal. Debe "
            "revestirse o rellenarse, lo que no está cubicado; o subirse la llegada.",
        )
    dug, stones = (count, section, depth), (count, section, stones_m)
    sheet.works += [
        Item(
            "excavacion_pozo_absorbente",
            part.name,
            math.prod(dug),
            calculo=product(*dug),
            planta_m=(count * width, width),
            paredes_m=(count * math.pi * width, depth),
        ),
        Item("retiro_excedentes", part.name, math.prod(dug), calculo=product(*dug)),
        Item("relleno_bolones", part.name, math.prod(stones), calculo=product(*stones)),
        Item("cubierta_pozo_absorbente", part.name, count, f"de {number(width)} m", width),
    ]
    _distribute(sheet, count, 3 * width, inlet, pipe)
    return AbsorptionPit(
        nombre=part.name,
        clave=part.key,
        altura_requerida_m=needed,
        cantidad=count,
        diametro_m=width,
        altura_util_m=height,
        profundidad_entrada_m=inlet,
        profundidad_total_m=depth,
        bolones_m=stones_m,
        camara_distribucion=count > 1,
    )


def _trenches(
    sheet: Sheet, given: Trenches, flow: float, rate: float, inlet: float, pipe: PipeSize
) -> DrainField:
    part = sheet.part("drenes", "Drenes")
    width = sheet.criterion("dren_ancho_m", given.ancho_m)
    needed = part.solve("largo_requerido_m", TRENCH_LENGTH, Q=flow, A=width, K=rate)
    lines = given.lineas or max(
        1, math.ceil(needed / (given.largo_linea_m or sheet.criterion("dren_largo_max_m")) - 1e-9)
    )
    each = given.largo_linea_m or max(0.1, round_up(needed / lines, 0.1))
    gravel, fall = sheet.criterion("dren_ripio_m"), each * sheet.criterion("dren_pendiente_pct") / 100
    # The pipe runs at mid-height of the gravel, and must stay below the inlet to its far end.
    depth = round_up(max(sheet.criterion("dren_profundidad_m"), inlet + fall + gravel / 2))
    spacing, total = width + sheet.criterion("dren_separacion_m"), lines * each
    if depth > sheet.criterion("dren_profundidad_max_m"):
        sheet.warn(
            "drenes_profundos",
            f"Los drenes quedan a {number(depth, 2)} m de profundidad: repita el ensayo de absorción a esa cota, "
            "o eleve el efluente.",
        )
    sheet.check("dren_ancho_m", part.name, width)
    sheet.check("dren_largo_max_m", part.name, each, "Agregue líneas.")
    sheet.record(
        part.name,
        Check(
            rule="largo_drenes",
            description="Largo de los drenes",
            value=total,
            at_least=needed,
            unit="m",
            source="Largo requerido",
            decimals=1,
        ),
    )
    layers = {
        "relleno_ripio_dren": gravel,
        "relleno_dren": depth - gravel,
        "retiro_excedentes": gravel,
    }
    dug = (total, width, depth)
    sheet.works += [
        Item(
            "excavacion_dren",
            part.name,
            math.prod(dug),
            calculo=product(*dug),
            planta_m=(total, width),
            paredes_m=(2 * total, depth),
        ),
        *(
            Item(key, part.name, total * width * high, calculo=product(total, width, high))
            for key, high in layers.items()
        ),
        Pipe("tuberia_dren", part.name, pipe, total),
    ]
    _distribute(sheet, lines, spacing, inlet, pipe)
    return DrainField(
        nombre=part.name,
        clave=part.key,
        largo_requerido_m=needed,
        lineas=lines,
        largo_linea_m=each,
        largo_m=total,
        ancho_m=width,
        ripio_m=gravel,
        profundidad_total_m=depth,
        tubo_mm=pipe.dn_mm,
        separacion_m=spacing,
        ancho_campo_m=width + (lines - 1) * spacing,
        pendiente_pct=100 * fall / each,
        camara_distribucion=lines > 1,
    )


def _distribute(sheet: Sheet, count: int, spacing: float, inlet: float, pipe: PipeSize) -> None:
    """A chamber shares the flow out, through a sealed pipe across the heads of the lines or pits."""
    if count > 1:
        name, cover = "Cámara de distribución", inlet - pipe.d_exterior_mm / 1000
        sheet.works += [
            Structure(name, "rectangular", 0.6, 0.6, inlet, inlet + 0.1, 0.15, 0.15, 0.1),
            Item("camara_distribucion", name),
        ]
        lay(sheet, "tuberia_desague", name, pipe, (count - 1) * spacing, cover, cover)


def _clearances(sheet: Sheet, built: AbsorptionPit | DrainField, soil: Soil, water_m: float | None) -> None:
    bottom = built.profundidad_total_m
    if water_m is None:
        lowest = number(bottom + sheet.criterion("infiltracion_napa_m"), 2)
        sheet.not_checked(
            "sin_napa",
            what="la distancia a la napa",
            because=f"no se informó su profundidad, que debe ser mayor que {lowest} m",
        )
    else:
        sheet.check("infiltracion_napa_m", built.nombre, water_m - bottom, "Use una solución menos profunda.")
    if soil.distancia_pozo_m is None:
        least = number(sheet.criterion("infiltracion_distancia_pozo_m"))
        sheet.not_checked(
            "sin_distancia_pozo",
            what="la distancia a las captaciones de agua",
            because=f"no se informó, y ninguna debe quedar a menos de {least} m",
        )
    else:
        sheet.check(
            "infiltracion_distancia_pozo_m", built.nombre, soil.distancia_pozo_m, "Aleje la infiltración."
        )
