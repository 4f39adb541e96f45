"""Diameters in inches. A nominal inch size is another DN in each material: 1/2" is 13 in copper, 20 in PVC."""

import re
import unicodedata
from fractions import Fraction

from sanidoc.norms import DATA, read_data
from sanidoc.norms.pipes import PipeCatalogue
from sanidoc.reading.numbers import UnreadableError

MM_PER_INCH = 25.4
_INCHES = re.compile(
    r"""(?:(\d{1,2})[ -]+)?(\d{1,2}/[1-9]\d?|\d{1,2}(?:[.,]\d{1,4})?)\s*(?:["”″]|''|pulg\.?|pulgadas?|plg|in)""",
    re.A | re.I,
)


def inches(text: str) -> float | None:
    """
    >>> inches('1 1/4"'), inches("1½ pulg"), inches("32")
    (1.25, 1.5, None)
    """
    spelled = re.sub(
        "[¼-¾⅛-⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]).replace("⁄", "/"), text
    )
    match = _INCHES.fullmatch(spelled.strip())
    return int(match[1] or 0) + float(Fraction(match[2].replace(",", "."))) if match else None


def nominal_mm(size: float, typed: str, material: str | None) -> float:
    sizes = PipeCatalogue().sizes(material or "")
    if not sizes:
        hint = "Indique un material del catálogo incluido, o escriba el diámetro en milímetros."
        raise UnreadableError(f"No se sabe a qué diámetro nominal corresponde «{typed}».", hint)
    if sizes[0].d_exterior_mm == sizes[0].dn_mm:  # a metric series, named by its outside diameter
        trade = read_data(DATA / "comun" / "pulgadas.yaml")
        found = trade.get(sizes[0].material, trade["presion"]).get(size)
    else:
        nearest = min((known.dn_mm for known in sizes), key=lambda dn: abs(dn - MM_PER_INCH * size))
        found = nearest if abs(nearest - MM_PER_INCH * size) < max(2.5, 0.03 * nearest) else None
    if found is None:
        raise UnreadableError(
            f"{sizes[0].material} no tiene un diámetro de {typed}.", "Escríbalo en milímetros."
        )
    return float(found)
