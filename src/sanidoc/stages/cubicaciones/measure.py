"""Measures every work that the subproject's design stages list."""

from collections.abc import Iterable, Mapping
from typing import Any

from sanidoc.catalogue.pipes import pipe_variant
from sanidoc.errors import DesignError
from sanidoc.inputs.model import Model
from sanidoc.inputs.models.budget import OwnItem
from sanidoc.inputs.models.ground import Ground
from sanidoc.norms.pipes import PipeSize
from sanidoc.spanish import suggestion
from sanidoc.stages.cubicaciones.earthworks import sites, trench
from sanidoc.stages.cubicaciones.numbering import numbered
from sanidoc.stages.cubicaciones.structures import concrete_works
from sanidoc.stages.sheet import Sheet
from sanidoc.stages.works import Item, Pipe, Structure, Work


class Inputs(Model):
    terreno: Ground
    partidas: list[OwnItem]


def restore(record: Mapping[str, Any]) -> Work:
    if record["obra"] == "tuberia":
        return Pipe(**{**record, "tubo": PipeSize(**record["tubo"])})
    return Structure(**record) if record["obra"] == "estructura" else Item(**record)


def run(inputs: Inputs, sheet: Sheet) -> None:
    works = [restore(record) for result in sheet.upstream.values() for record in result["obras"]]
    items = measure(sheet, works, inputs.terreno)
    sheet.tables["partidas"] = numbered([*_site_set_up(works), *items], inputs.partidas)


def measure(sheet: Sheet, works: list[Work], ground: Ground) -> list[Item]:
    """Also writes the volume balance of every trench and pit on the sheet."""
    site_of = sites(ground)
    names = dict.fromkeys(work.elemento for work in works)
    for name in site_of:
        if name is not None and name not in names:
            raise DesignError(
                f"«terreno: elementos» nombra «{name}», que no existe. {suggestion(name, names)}"
            )
    items: list[Item] = []
    trenches, pits = sheet.tables["zanjas"], sheet.tables["fosos"] = [], []
    for work in works:
        site = site_of.get(work.elemento, site_of[None])
        if isinstance(work, Item):
            items.append(work)
        elif isinstance(work, Structure):
            measured, pit = concrete_works(sheet, work, site)
            items += measured
            pits += [pit] if pit else []
        else:
            items.append(Item(work.partida, work.elemento, work.largo_m, *pipe_variant(work.tubo)))
            if work.recubrimiento_inicial_m is not None:
                measured, row = trench(sheet, work, site)
                items += measured
                trenches.append(row)
    if (trenches or pits) and ground.clase_suelo is None:
        sheet.assume("clase_suelo", "Suelo que se excava", "Semiduro")
    volumes = (
        "excavacion_m3",
        "cama_m3",
        "tubo_m3",
        "estructura_m3",
        "relleno_seleccionado_m3",
        "relleno_comun_m3",
    )
    sheet.values |= {key: sum(row.get(key, 0.0) for row in trenches + pits) for key in volumes}
    return items


def _site_set_up(works: Iterable[Work]) -> list[Item]:
    """Its illustrative effort grows with the length of pipe and the volume of the structures."""
    size = sum(
        work.largo_m if isinstance(work, Pipe) else work.largo_m * work.ancho_m * work.alto_m * work.cantidad
        for work in works
        if not isinstance(work, Item)
    )
    return [Item(partida, "Obra", tamano=max(size, 20.0)) for partida in ("instalacion_faenas", "aseo_final")]
