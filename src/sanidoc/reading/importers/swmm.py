"""A SWMM model's circular conduits at their peak flows, as a sewer network to check."""

import math
from dataclasses import asdict, dataclass
from typing import NotRequired, TypedDict

from sanidoc.core.errors import refusal
from sanidoc.core.spanish import natural_order, number
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.importers import Imported
from sanidoc.reading.importers._swmm_losses import WITH_A_STAGE, losses
from sanidoc.reading.importers._swmm_model import SwmmModel
from sanidoc.reading.importers._swmm_tree import as_tree, direct_flows, mean_flows, orient
from sanidoc.reading.inp import Sections

PROGRAM = "SWMM"
MARKS = {"CONDUITS", "XSECTIONS", "OUTFALLS", "SUBCATCHMENTS", "DWF", "INFLOWS", "STORAGE", "EVAPORATION"}
_CATALOGUES = ("PVC SN4", "HDPE PN6", "HDPE PN10", "HDPE PN16")
_MATERIAL = "Tubería del modelo"
_ASSUMED_COVER_M = 1.6


@dataclass(kw_only=True)
class _Reach:
    """A row of tramos.csv."""

    tramo: str
    desde: str
    hasta: str
    largo_m: float
    dn_mm: float
    manning_n: float
    radier_inicial_m: float
    radier_final_m: float
    q_directo_l_s: float
    q_directo_medio_l_s: float
    material: str = _MATERIAL


@dataclass(kw_only=True)
class _Chamber:
    """A row of camaras.csv."""

    camara: str
    terreno_m: float
    x_m: float | None
    y_m: float | None


class _Outlet(TypedDict):
    """An entry of `descargas`."""

    camara: str
    radier_min_m: NotRequired[float]


def _known_pipes(reaches: list[_Reach]) -> None:
    """SWMM holds a bore. One that is exactly a catalogue's is that pipe, with its nominal size and its wall."""
    sizes = {size.d_interior_mm: size for name in _CATALOGUES[::-1] for size in PipeCatalogue().sizes(name)}
    for reach in reaches:
        size = sizes.get(reach.dn_mm) if reach.dn_mm % 5 else None  # a round figure is a nominal size
        if size:
            reach.material = size.material
            reach.dn_mm = size.dn_mm


def _chambers(model: SwmmModel, reaches: list[_Reach]) -> list[_Chamber]:
    crowns: dict[str, float] = {}
    for reach in reaches:
        for end, level in ((reach.desde, reach.radier_inicial_m), (reach.hasta, reach.radier_final_m)):
            crowns[end] = max(crowns.get(end, -math.inf), level + reach.dn_mm / 1000)
    rows, assumed = [], []
    for name in sorted(crowns, key=natural_order):
        node = model.nodes[name.upper()]
        ground = (
            max(node.invert + node.depth, crowns[name]) if node.depth else crowns[name] + _ASSUMED_COVER_M
        )
        assumed += [] if node.depth else [name]
        ground = math.ceil(round(ground * 1000, 3)) / 1000
        rows.append(_Chamber(camara=name, terreno_m=ground, x_m=node.x, y_m=node.y))
    model.note(
        f"Sin cota de terreno en el modelo; se supuso {number(_ASSUMED_COVER_M)} m sobre la clave", assumed
    )
    return rows


def _outlets(model: SwmmModel, reaches: list[_Reach]) -> list[_Outlet]:
    """A pipe may arrive as low as its outfall's floor, but not with its crown under the water outside."""
    outfalls = {line.words[0]: line for line in model.lines("OUTFALLS")}
    starts = {reach.desde for reach in reaches}
    lowest = {reach.hasta: reach for reach in sorted(reaches, key=lambda reach: -reach.radier_final_m)}
    stages = {
        name: model.highest_stage(line) for name, line in outfalls.items() if line.keyword(2) in WITH_A_STAGE
    }
    rows, checked = [], {}
    for name in sorted(lowest.keys() - starts, key=natural_order):
        floor = model.nodes[name.upper()].invert
        if (stage := stages.get(name)) is not None:
            floor = max(floor, stage - lowest[name].dn_mm / 1000)
            checked[name] = f"{name} (cota {number(stage, 2)} m)"
        known = name in checked or (name in outfalls and name not in stages)
        rows.append(_Outlet(camara=name, radier_min_m=round(floor, 4)) if known else _Outlet(camara=name))
    model.note(
        "No se calcula el remanso del agua que recibe; se exige que su mayor nivel no cubra la clave en",
        list(checked.values()),
    )
    model.note(
        "Queda fuera el nivel del agua en las descargas", [name for name in stages if name not in checked]
    )
    return rows


def convert(sections: Sections) -> Imported:
    model = SwmmModel(sections)
    conduits = model.conduits()
    if not any(link.pipe for link in conduits):
        raise refusal("El modelo no tiene tuberías circulares.", "Revise [CONDUITS] y [XSECTIONS].")
    model.place(conduits)
    model.read_inflows()
    links = [*conduits, *model.other_links()]
    orient(model, links)
    leaving = as_tree(model, links)
    direct = direct_flows(model, links, leaving)
    mean = mean_flows(model, leaving)
    reaches = [
        _Reach(
            tramo=link.name,
            desde=link.start,
            hasta=link.end,
            largo_m=link.pipe.length_m,
            dn_mm=link.pipe.bore_mm,
            manning_n=link.pipe.manning_n,
            radier_inicial_m=link.start_level,
            radier_final_m=link.end_level,
            q_directo_l_s=direct[link.start],
            q_directo_medio_l_s=mean[link.start],
        )
        for link in conduits
        if link.pipe
    ]
    _known_pipes(reaches)  # first, since a cover is measured over the wall
    chambers = _chambers(model, reaches)
    outlets = _outlets(model, reaches)
    model.notes += losses(sections)
    model.notes.append(
        "Los caudales entran como directos, con el máximo que alcanza cada tramo a cualquier hora, día y mes, "
        "y con su media. El modelo no da población, y la dotación es de relleno."
    )
    own = sorted({reach.dn_mm for reach in reaches if reach.material == _MATERIAL})
    if own:
        model.notes.append("El modelo no da material ni espesor: los tubos se valoran como PVC.")
    known = sorted({reach.material for reach in reaches} - {_MATERIAL})
    model.note("El modelo no da material; por su diámetro interior se supuso", known)
    network: dict[str, object] = {
        "codigo": "AS", "nombre": "Red de alcantarillado", "tipo": "red_alcantarillado",
        "demanda": {"dotacion_l_hab_dia": 150}, "camaras": "camaras.csv", "tramos": "tramos.csv",
        "descargas": outlets,
    }  # fmt: skip
    tables = {
        "camaras.csv": [asdict(row) for row in chambers],
        "tramos.csv": [asdict(row) for row in reaches],
    }
    if not known:
        network["material"] = _MATERIAL
        for row in tables["tramos.csv"]:
            del row["material"]
    if bends := [
        {"tramo": link.name, "x_m": x, "y_m": y} for link in conduits if link.pipe for x, y in link.bends
    ]:
        tables["vertices.csv"] = bends
        network["vertices"] = "vertices.csv"
    network["notas_importacion"] = model.notes
    pipes = [{"material": _MATERIAL, "dn_mm": dn, "d_interior_mm": dn, "familia": "pvc"} for dn in own]
    return Imported([network], tables, model.notes, {"tuberias": pipes} if pipes else {})
