"""The material and nominal size of each pipe, from the bore that an EPANET model gives."""

from dataclasses import dataclass
from typing import Any

from sanidoc.core.spanish import counted, listing, number
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.importers._epanet_tables import LinksByName

_OWN = "Tubería del modelo"
_BUNDLED = ("HDPE PN10", "HDPE PN16", "HDPE PN6", "PVC")
_PLACEHOLDER_MM = 2.0
_NO_BORE_MM = 0.5
_SERIES_MM = (100, 150, 200, 250, 300, 400, 500, 600, 700, 800, 900, 1000, 1200, 1400, 1600, 1800, 2000, 2400)
_PLASTIC_MM = (20, 25, 32, 40, 50, 63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500,
               560, 630, 710, 800)  # fmt: skip
_WIDEST_BORE = 0.96  # of the outside diameter, in the thinnest pressure pipe
_ADVICE = "Todos los tramos se cubican como nuevos: marque los construidos en la tabla de tramos."


@dataclass(frozen=True)
class Size:
    material: str
    dn_mm: float


def catalogue(pipes: LinksByName, notes: list[str]) -> tuple[str, list[dict[str, Any]]]:
    """Rewrites each pipe's bore as its size. Returns the network's material and the project's own catalogue."""
    stated = {name: row["dn_mm"] or 0.0 for name, row in pipes.items()}
    blank = {name for name, bore in stated.items() if bore < _PLACEHOLDER_MM}
    if 2 * len(blank) < len(pipes):  # a few needle-thin pipes stand for links that are all but shut
        blank = {name for name in blank if stated[name] < _NO_BORE_MM}
    for name in blank:
        pipes[name]["dn_mm"] = None
        del stated[name]
    if blank:
        notes.append(
            f"Quedó en blanco, para que se dimensione, el diámetro de {counted(len(blank), 'tramo')}: no era real."
        )
    bores = set(stated.values())
    bundled = {
        material: {size.d_interior_mm: size.dn_mm for size in PipeCatalogue().sizes(material)}
        for material in _BUNDLED
    }
    for material, nominal in bundled.items():
        if bores and bores <= nominal.keys():
            for name, bore in stated.items():
                pipes[name]["dn_mm"] = nominal[bore]
            notes.append(f"El modelo no trae materiales, y sus diámetros son los de {material}. {_ADVICE}")
            return material, []
    sizes = _sizes(bores | set(map(float, _SERIES_MM if blank else ())), bundled)
    guessed = [
        f"{number(bore)} mm como DN {number(size.dn_mm)}"
        for bore, size in sizes.items()
        if size.dn_mm != bore
    ]
    notes.append(
        "El modelo no trae materiales: se supuso HDPE donde ningún catálogo tiene el diámetro interior, y este se "
        "tomó también como nominal"
        + (f", salvo {listing(guessed, limit=8)}" if guessed else "")
        + f". {_ADVICE}"
    )
    own = [
        {"material": size.material, "dn_mm": size.dn_mm, "d_interior_mm": bore, "familia": "hdpe"}
        for bore, size in sizes.items()
        if size.material not in _BUNDLED
    ]
    general = _OWN if own else _BUNDLED[0]
    for name, bore in stated.items():
        size = sizes[bore]
        pipes[name] |= {"dn_mm": size.dn_mm, "material": None if size.material == general else size.material}
    return general, own


def _is_nominal(bore: float) -> bool:
    """Round millimetres, half inches or inches cut to the millimetre, as metal pipes are named.

    >>> [_is_nominal(bore) for bore in (100, 63, 101.6, 76, 99.4, 97)]
    [True, True, True, True, False, False]
    """
    half_inches = abs(bore - 12.7 * round(bore / 12.7)) < 0.01
    inches = bore % 1 == 0 and abs(bore - 25.4 * round(bore / 25.4)) < 1
    return bore % 5 == 0 or bore in _PLASTIC_MM or half_inches or inches or bore < _PLACEHOLDER_MM


def _sizes(bores: set[float], bundled: dict[str, dict[float, float]]) -> dict[float, Size]:
    """Any other bore is that of a plastic pipe, which is named by its outside diameter."""
    sizes = {bore: Size(_OWN, bore) for bore in bores if _is_nominal(bore)}
    for bore in sorted(bores - sizes.keys()):
        if material := next((name for name, nominal in bundled.items() if bore in nominal), None):
            sizes[bore] = Size(material, bundled[material][bore])
            continue
        outside = next((float(dn) for dn in _PLASTIC_MM if bore <= _WIDEST_BORE * dn), bore)
        taken = Size(_OWN, outside) in sizes.values()
        sizes[bore] = Size(f"{_OWN}, de {bore:.10g} mm" if taken else _OWN, outside)
    return dict(sorted(sizes.items()))
