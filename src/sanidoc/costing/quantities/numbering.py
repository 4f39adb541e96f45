"""Measured items to numbered partidas. The ETE and the presupuesto take their numbers from here."""

from collections.abc import Iterable
from decimal import Decimal
from itertools import groupby

from sanidoc.calculation.works import Item
from sanidoc.catalogue import CHAPTERS, partidas
from sanidoc.catalogue.prices import variant_code
from sanidoc.core.spanish import natural_order, rounded
from sanidoc.costing.quantities.results import Measurement, OwnClause, Quantity
from sanidoc.reading.sections.budget import OwnItem

_DETAIL_DECIMALS = 4  # a quantity is the sum of its elements as they are printed


def _catalogue_rows(items: Iterable[Item]) -> list[Quantity]:
    groups: dict[tuple[str, str], list[Item]] = {}
    for item in items:
        if item.cantidad > 1e-9:
            groups.setdefault((item.partida, item.variante), []).append(item)
    position = {key: index for index, key in enumerate(partidas())}
    rows = []
    for key, variant in sorted(groups, key=lambda pair: (position[pair[0]], natural_order(pair[1]))):
        partida, group = partidas()[key], groups[key, variant]
        parts = [rounded(round(item.cantidad, 9), _DETAIL_DECIMALS) for item in group]
        rows.append(
            Quantity(
                capitulo=partida.capitulo,
                partida=key,
                codigo=variant_code(key, variant),
                nombre=partida.nombre,
                variante=variant,
                descripcion=f"{partida.nombre}: {variant}" if variant else partida.nombre,
                unidad=partida.unidad,
                cantidad=rounded(sum(parts, Decimal(0)), partida.decimales),
                decimales=partida.decimales,
                tamano=group[0].tamano,
                clase=group[0].clase,
                propia=False,
                detalle=[
                    Measurement(elemento=item.elemento, calculo=item.calculo, cantidad=part)
                    for item, part in zip(group, parts, strict=True)
                ],
            )
        )
    return [row for row in rows if row.cantidad]


def _own_row(item: OwnItem) -> Quantity:
    decimals = next((places for places in range(4) if round(item.cantidad, places) == item.cantidad), 4)
    return Quantity(
        capitulo=item.capitulo,
        partida=f"propia.{item.codigo}",
        codigo=item.codigo,
        nombre=item.descripcion,
        variante="",
        descripcion=item.descripcion,
        unidad=item.unidad,
        cantidad=rounded(item.cantidad, decimals),
        decimales=decimals,
        tamano=None,
        clase="",
        propia=True,
        own=OwnClause(especificacion=item.especificacion),
        detalle=[Measurement(elemento="Dato del proyectista", calculo="", cantidad=item.cantidad)],
    )


def numbered(items: Iterable[Item], own: Iterable[OwnItem]) -> list[Quantity]:
    """Chapter.clause, with a third figure where one clause covers several variants."""
    rows = sorted(
        [*_catalogue_rows(items), *map(_own_row, own)], key=lambda row: list(CHAPTERS).index(row.capitulo)
    )
    for chapter, (name, in_chapter) in enumerate(groupby(rows, key=lambda row: row.capitulo), 1):
        for clause, (_, in_clause) in enumerate(groupby(in_chapter, key=lambda row: row.partida), 1):
            variants = list(in_clause)
            for index, row in enumerate(variants, 1):
                row.item = f"{chapter}.{clause}" + (f".{index}" if len(variants) > 1 else "")
                row.item_capitulo = str(chapter)
                row.item_clausula = f"{chapter}.{clause}"
                row.nombre_capitulo = CHAPTERS[name]
    return rows
