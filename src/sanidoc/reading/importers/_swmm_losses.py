"""What a SWMM model says that the import does not carry.

Only what is listed here as carried goes without a note, so an unknown section or column is reported too.
"""

from collections.abc import Iterator
from typing import NamedTuple

from sanidoc.core.spanish import listing
from sanidoc.reading.inp import InpLine, Sections


class Lost(NamedTuple):
    """A column that is not carried. It says nothing while it is blank, zero or one of the `neutral` words."""

    what: str
    neutral: tuple[str, ...] = ()


_CARRIED = None
_UNKNOWN = Lost("una columna desconocida")
_POLLUTANT = Lost("el aporte de contaminantes", ("FLOW",))
_OUTFALL_OPTION = Lost("la compuerta o el desvío a una cuenca", ("NO",))
_COLUMNS: dict[str, list[Lost | None]] = {
    "JUNCTIONS": [
        *[_CARRIED] * 3,
        Lost("la altura inicial del agua"),
        Lost("la carga admitida sobre la tapa"),
        Lost("el área inundable"),
    ],
    "OUTFALLS": [*[_CARRIED] * 3, _OUTFALL_OPTION, _OUTFALL_OPTION],
    "CONDUITS": [*[_CARRIED] * 7, Lost("el caudal inicial"), Lost("el límite de caudal")],
    "XSECTIONS": [
        *[_CARRIED] * 3,
        *[Lost("otra medida de la sección")] * 3,
        _CARRIED,
        Lost("el control de entrada"),
    ],
    "DWF": [_CARRIED, _POLLUTANT, *[_CARRIED] * 5],
    "INFLOWS": [_CARRIED, _POLLUTANT, *[_CARRIED] * 6],
    "COORDINATES": [_CARRIED] * 3,
    "VERTICES": [_CARRIED] * 3,
}
WITH_A_STAGE = ("FIXED", "TIDAL", "TIMESERIES")  # outfalls whose fourth column gives the water level
_LOOKED_UP = ("PATTERNS", "TIMESERIES", "CURVES")  # carried or noted with whatever names them
_RUN_AND_DRAWING = (
    "TITLE",
    "OPTIONS",
    "REPORT",
    "MAP",
    "TAGS",
    "SYMBOLS",
    "LABELS",
    "BACKDROP",
    "POLYGONS",
    "PROFILES",
)
_LEFT_OUT = {
    "PUMPS": "las bombas, que se describen como subproyectos «planta_elevadora»",
    "WEIRS": "los vertederos",
    "ORIFICES": "los orificios",
    "OUTLETS": "las descargas con curva de gasto",
    "STORAGE": "el volumen de los estanques, que quedan como cámaras",
    "DIVIDERS": "el reparto de los partidores, que quedan como cámaras",
    "SUBCATCHMENTS": "las cuencas y su escorrentía",
    "RAINGAGES": "las lluvias",
    "RDII": "la infiltración por lluvia",
    "GROUNDWATER": "el aporte subterráneo",
    "POLLUTANTS": "la calidad del agua",
    "LOSSES": "las pérdidas singulares",
}


def losses(sections: Sections) -> Iterator[str]:
    """A note for each section or column that holds something and is not carried."""
    presentation, others = [], []
    for name, lines in sorted(sections.items()):
        if not lines or name in _LOOKED_UP:
            continue
        if name in _COLUMNS:
            yield from _lost_columns(name, lines)
        elif name in _LEFT_OUT:
            yield f"Queda fuera [{name}], {_LEFT_OUT[name]}: {_named(lines)}."
        elif name == "CONTROLS":
            yield "Queda fuera [CONTROLS], las reglas de control."
        elif name == "FILES":
            files = listing((" ".join(line.words) for line in lines), limit=6)
            yield f"Queda fuera [FILES], con los caudales que traigan sus archivos: {files}."
        elif name in _RUN_AND_DRAWING:
            presentation.append(f"[{name}]")
        else:
            others.append(f"[{name}]")
    if others:
        yield f"Tampoco se importa lo que hay en {listing(others)}."
    if presentation:
        yield (
            f"De {listing(presentation)} solo se toman las unidades y las referencias de las cotas: cada tramo se "
            "verifica con escurrimiento uniforme, sin remanso."
        )


def _named(lines: list[InpLine]) -> str:
    return listing(dict.fromkeys(line.words[0] for line in lines), limit=6)


def _lost_columns(section: str, lines: list[InpLine]) -> Iterator[str]:
    lost: dict[str, list[InpLine]] = {}
    for line in lines:
        if section == "XSECTIONS" and line.keyword(1) != "CIRCULAR":
            continue  # the whole link is noted
        columns = _COLUMNS[section]
        if section == "OUTFALLS" and line.keyword(2) in WITH_A_STAGE:
            columns = [_CARRIED, *columns]
        for index, word in enumerate(line.words):
            column = columns[index] if index < len(columns) else _UNKNOWN
            if column and word.strip("0.*") and word.upper() not in column.neutral:
                lost.setdefault(column.what, []).append(line)
    for what, where in lost.items():
        yield f"De [{section}] queda fuera {what}: {_named(where)}."
