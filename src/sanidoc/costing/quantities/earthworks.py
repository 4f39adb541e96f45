"""Trench geometry. Every volume comes with the arithmetic that gives it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from sanidoc.calculation.sheet import Sheet
from sanidoc.calculation.works import Item, Pipe
from sanidoc.core.errors import DesignError
from sanidoc.core.spanish import number
from sanidoc.costing.quantities.results import Trench
from sanidoc.reading.sections.ground import Ground

_DEEPEST_M = 500
CONNECTIONS = ", conexiones"  # ends the name under which a reach's or a node's are measured
PAVINGS = {
    "asfalto": "calzada de asfalto",
    "hormigon": "calzada de hormigón",
    "vereda": "vereda de hormigón",
}


@dataclass(frozen=True)
class DiggingSite:
    soil: str
    paving: str
    water_table_m: float | None


def sites(ground: Ground) -> dict[str | None, DiggingSite]:
    """By element, with the general ground under None."""
    general = DiggingSite(ground.clase_suelo or "semiduro", ground.pavimento or "ninguno", ground.napa_m)
    return {None: general} | {
        at.elemento: DiggingSite(
            at.clase_suelo or general.soil,
            at.pavimento or general.paving,
            general.water_table_m if at.napa_m is None else at.napa_m,
        )
        for at in ground.elementos
    }


def product(*factors: float) -> str:
    return " × ".join(number(factor) for factor in factors)


def share_deeper(start: float, end: float, level: float) -> float:
    """The part of a reach, from 0 to 1, that is deeper than `level`; depth varies linearly."""
    low, high = sorted((start, end))
    return 0.0 if high <= level else 1.0 if low >= level else (high - level) / (high - low)


def mean_depth_below(start: float, end: float, level: float) -> float:
    """The depth below `level`, averaged over the whole reach.

    >>> mean_depth_below(1.0, 3.0, 2.0)
    0.25
    """
    return share_deeper(start, end, level) * (max(start - level, 0) + max(end - level, 0)) / 2


def bands(sheet: Sheet, start: float, end: float) -> Iterator[tuple[str, float, float]]:
    """Each horizontal slice of a dig: its name, the depth of its bottom and its mean height."""
    step = sheet.criterion("excavacion_franja_m")
    if max(start, end) > _DEEPEST_M:
        raise DesignError(
            f"Resulta una excavación de {number(max(start, end))} m de profundidad. Revise las cotas."
        )
    for index in range(math.ceil(max(start, end) / step - 1e-9)):
        top, bottom = index * step, (index + 1) * step
        height = mean_depth_below(start, end, top) - mean_depth_below(start, end, bottom)
        yield f"de {number(top)} a {number(bottom)} m", bottom, height


def surplus(sheet: Sheet, element: str, dug: float, displaced: float) -> Item:
    loose, swell = (
        sheet.criterion("excedente_excavacion_pct") / 100,
        sheet.criterion("excedente_desplazado_pct") / 100,
    )
    sums = f"{product(loose, dug)} + {product(swell, displaced)}"
    return Item("retiro_excedentes", element, loose * dug + swell * displaced, calculo=sums)


def spoil(
    sheet: Sheet, element: str, site: DiggingSite, *, dug: float, displaced: float, filled: float
) -> list[Item]:
    """What leaves the site and what is brought to it. Dug rock is no fill: all of it leaves, and soil is bought."""
    if site.soil != "roca":
        return [surplus(sheet, element, dug, displaced)]
    swell = 1 + sheet.criterion("roca_esponjamiento_pct") / 100
    return [
        Item("material_emprestito", element, filled, calculo=number(filled)),
        Item("retiro_excedentes", element, swell * dug, calculo=product(swell, dug)),
    ]


def trench(sheet: Sheet, pipe: Pipe, site: DiggingSite) -> tuple[list[Item], Trench]:
    """The partidas of one buried reach, and its row in the volume balance."""
    name, length, outer = pipe.elemento, pipe.largo_m, pipe.tubo.d_exterior_mm / 1000
    width = outer + sheet.criterion("zanja_sobreancho_mayor_m" if outer >= 0.6 else "zanja_sobreancho_m")
    bed = sheet.criterion("zanja_cama_m")
    covers = [max(cover or 0.0, 0.0) for cover in (pipe.recubrimiento_inicial_m, pipe.recubrimiento_final_m)]
    start, end = (cover + outer + bed for cover in covers)
    above = mean_depth_below(covers[0], covers[1], sheet.criterion("zanja_relleno_sobre_clave_m"))
    selected = outer + sum(covers) / 2 - above
    section = math.pi * outer**2 / 4
    row = Trench(
        elemento=name,
        tuberia=f"{pipe.tubo.material} DN {number(pipe.tubo.dn_mm)}",
        d_exterior_mm=pipe.tubo.d_exterior_mm,
        recubrimiento_m=min(covers),
        cama_m=bed,
        sobre_clave_m=sheet.criterion("zanja_relleno_sobre_clave_m"),
        pavimento=site.paving,
        largo_m=length,
        ancho_m=width,
        profundidad_m=(start + end) / 2,
        excavacion_m3=length * width * (start + end) / 2,
        cama_m3=length * width * bed,
        tubo_m3=length * section,
        relleno_seleccionado_m3=length * (width * selected - section),
        relleno_comun_m3=length * width * above,
    )
    items = [
        Item(
            "excavacion_zanja",
            name,
            length * width * height,
            f"suelo {site.soil}, {band}",
            depth,
            site.soil,
            product(length, width, height),
        )
        for band, depth, height in bands(sheet, start, end)
    ]
    around = f"{number(length)} × ({product(width, selected)} − {number(section)})"
    items += [
        Item("cama_arena", name, row.cama_m3, calculo=product(length, width, bed)),
        Item("relleno_seleccionado", name, row.relleno_seleccionado_m3, calculo=around),
        Item("relleno_comun", name, row.relleno_comun_m3, calculo=product(length, width, above)),
        *spoil(
            sheet,
            name,
            site,
            dug=row.excavacion_m3,
            displaced=row.cama_m3 + row.tubo_m3,
            filled=row.relleno_seleccionado_m3 + row.relleno_comun_m3,
        ),
        *_support(sheet, name, length, (start, end), site),
    ]
    return items, row


def _support(
    sheet: Sheet, name: str, length: float, depths: tuple[float, float], site: DiggingSite
) -> Iterator[Item]:
    """Where a trench is shored, both walls are shored to their full height."""
    level = sheet.criterion("entibacion_desde_m")
    if site.soil != "roca" and (shored := length * share_deeper(*depths, level)):
        height = (max(min(depths), level) + max(depths)) / 2
        yield Item("entibacion", name, 2 * shored * height, calculo=product(2, shored, height))
    if site.water_table_m is not None and (wet := share_deeper(*depths, site.water_table_m)):
        yield Item("agotamiento", name, length * wet, calculo=product(length, wet))


def shoring(sheet: Sheet, name: str, edge: float, depth: float, site: DiggingSite) -> Iterator[Item]:
    """Of a dig with a level floor, whose walls are `edge` long in all."""
    if site.soil != "roca" and depth > sheet.criterion("entibacion_desde_m"):
        yield Item("entibacion", name, edge * depth, calculo=product(edge, depth))


def paving(sheet: Sheet, name: str, length: float, width: float, kind: str) -> Iterator[Item]:
    if kind in PAVINGS:
        cut = width + 2 * sheet.criterion("pavimento_sobreancho_m")
        for partida in ("rotura_pavimento", "reposicion_pavimento"):
            yield Item(partida, name, length * cut, PAVINGS[kind], None, kind, product(length, cut))


def connections(sheet: Sheet, item: Item, site: DiggingSite) -> Iterator[Item]:
    """What house connections cost beyond their own partida, which covers a trench in unpaved soil."""
    if site.paving not in PAVINGS and site.soil != "roca":
        return
    name = item.elemento + CONNECTIONS
    length = item.cantidad * sheet.criterion("conexion_largo_m")
    width = sheet.criterion("conexion_ancho_m")
    yield from paving(sheet, name, length, width, site.paving)
    if site.soil == "roca":
        depth = sheet.criterion("conexion_profundidad_m")
        dug = length * width * depth
        yield Item("roca_conexiones", name, dug, "", 2.0, "roca", product(length, width, depth))
        yield from spoil(sheet, name, site, dug=dug, displaced=0, filled=dug)
