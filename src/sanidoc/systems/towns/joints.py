"""Both ends of each discharge: levels, ground, position, flow and the stage in which each end is built."""

import math
import re

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import fold, listing, number
from sanidoc.reading.model import Model

SITE_LEVEL_M = 1.0  # two points of one station's site
SITE_SPAN_M = 30.0
SAME_LEVEL_M = 0.1  # one chamber, as two subprojects give it
SAME_PLACE_M = 2.0
_LENGTH_SHARE = 0.05
_ORDINALS = (
    ("i", "primera", "uno"), ("ii", "segunda", "dos"), ("iii", "tercera", "tres"), ("iv", "cuarta", "cuatro"),
    ("v", "quinta", "cinco"), ("vi", "sexta", "seis"), ("vii", "septima", "siete"), ("viii", "octava", "ocho"),
)  # fmt: skip
_FIRST_YEAR = 1900


class End(Model):
    """Where sewage leaves a subproject or enters one: a chamber, or else a station's site or its main's end."""

    subproyecto: str
    camara: str | None = None
    etapa: str | None = None
    terreno_m: float | None = None
    x_m: float | None = None
    y_m: float | None = None

    @property
    def name(self) -> str:
        return f"{self.subproyecto}, cámara {self.camara}" if self.camara else self.subproyecto


class Joint(Model):
    sale: End
    llega: End


def lengths_differ(stated: float, drawn: float) -> bool:
    """
    >>> lengths_differ(80, 83), lengths_differ(80, 85), lengths_differ(10, 11.9)
    (False, True, False)
    """
    return abs(stated - drawn) > max(_LENGTH_SHARE * drawn, SAME_PLACE_M)


def stage_number(stage: str | None) -> int | None:
    """
    >>> [stage_number(name) for name in ("Etapa 10", "Fase II", "Primera etapa", "Futura", None)]
    [10, 2, 1, None, None]
    """
    for word in re.findall(r"\d+|[a-z]+", fold(stage or "")):
        if word.isdecimal():
            return int(word)
        for count, names in enumerate(_ORDINALS, 1):
            if word in names:
                return count
    return None


def comes_later(stage: str, than: str) -> bool | None:
    """None if their names do not give their order."""
    first, second = stage_number(than), stage_number(stage)
    if first is None or second is None or (first < _FIRST_YEAR) != (second < _FIRST_YEAR):
        return None
    return second > first


def compare_ends(sheet: Sheet, joint: Joint, ground: bool = True) -> None:
    leaves, enters = joint.sale, joint.llega
    one_chamber = bool(leaves.camara and enters.camara)
    where = f"la cámara {leaves.camara}" if leaves.camara else "el final de la impulsión"
    if ground and leaves.terreno_m is not None and enters.terreno_m is not None:
        sheet.compare(
            "enlace_terreno",
            what=f"Terreno en {where}",
            stated=leaves.terreno_m,
            computed=enters.terreno_m,
            origin=f"{enters.name}, que recibe su caudal,",
            unit="m",
            tolerance=SAME_LEVEL_M if one_chamber else SITE_LEVEL_M,
        )
    if (
        leaves.x_m is not None
        and leaves.y_m is not None
        and enters.x_m is not None
        and enters.y_m is not None
    ):
        gap = math.hypot(leaves.x_m - enters.x_m, leaves.y_m - enters.y_m)
        if gap > (SAME_PLACE_M if enters.camara else SITE_SPAN_M):
            sheet.warn(
                "enlace_coordenadas",
                f"Según las coordenadas, {where} queda a {number(gap, 1)} m de {enters.name}, que recibe su caudal. "
                "Corríjalas, o agregue la tubería que falta.",
            )


def compare_stages(sheet: Sheet, joints: list[Joint]) -> None:
    """Until its receiver is built, sewage has nowhere to go."""
    later, unordered = {}, {}
    for joint in joints:
        own, other = joint.sale.etapa, joint.llega.etapa
        if not own or not other or fold(own) == fold(other):
            continue
        after = comes_later(other, own)
        name = f"{joint.llega.subproyecto} ({other})"
        if after is None:
            unordered[name] = own
        elif after:
            later[name] = own
    if later:
        sheet.warn(
            "enlace_etapa",
            f"Esta obra ({next(iter(later.values()))}) descarga en {listing(later)}, de construcción posterior: hasta "
            "entonces no tiene dónde descargar. Corrija las etapas, o proyecte una descarga provisoria.",
        )
    if unordered:
        sheet.not_checked(
            "enlace_etapa",
            what=f"que {listing(unordered)} se construya antes que esta obra",
            because="los nombres de las etapas no dan su orden. Numérelas",
        )
