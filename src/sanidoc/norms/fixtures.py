"""Sanitary fixtures, found by any of their usual names."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any, NamedTuple

from sanidoc.core.spanish import fold
from sanidoc.norms import table

CATEGORIES = ("unifamiliar", "multifamiliar", "publico", "alta_ocupacion")


class TapLoads(NamedTuple):
    both: float
    cold: float
    hot: float


@dataclass(frozen=True)
class Fixture:
    nombre: str
    q_fria_l_min: float = 0.0
    q_caliente_l_min: float = 0.0
    ug: Mapping[str, list[float]] = field(default_factory=dict)  # by kind of building: total, cold, hot
    descarga: Mapping[int, list[float]] | None = None  # by class: units, outlet. Empty: it has no drain
    inodoro: bool = False
    valvula: bool = False
    grasa: bool = False
    incendio: bool = False
    dn_min_mm: float | None = None
    presion_min_mca: float | None = None
    propio: bool = False
    supuesto: bool = False  # its flow is not the norm's
    por_metro: bool = False  # its quantity is the length of one pipe, which opens whole

    def drawn_alone_l_min(self, quantity: int) -> float:
        """The most that one of them draws."""
        return max(self.q_fria_l_min, self.q_caliente_l_min) * (quantity if self.por_metro else 1)

    def loads(self, category: str | None, adds_hot: bool) -> TapLoads | None:
        """Of both taps together, of the cold and of the hot: Hunter units with a category, else L/min."""
        if category:
            units = self.ug.get(category)
            return TapLoads(*units) if units else None
        cold = self.q_fria_l_min
        hot = self.q_caliente_l_min
        return TapLoads(cold + hot if adds_hot else max(cold, hot), cold, hot) if cold or hot else None


@cache
def _bundled(country: str) -> dict[str, Fixture]:
    found: dict[str, Fixture] = {}
    for row in table(country, "artefactos")["filas"]:
        fixture = Fixture(**{key: value for key, value in row.items() if key != "sinonimos"})
        found |= {fold(name): fixture for name in (row["nombre"], *row.get("sinonimos", ()))}
    return found


def fixtures_source(country: str) -> str:
    return str(table(country, "artefactos")["fuente"])


def fixtures(country: str, own: Iterable[Mapping[str, Any]] = ()) -> dict[str, Fixture]:
    """The country's fixtures under every folded name and synonym, with a project's own on top."""
    known = dict(_bundled(country))
    for stated in own:
        base = known.get(fold(stated["nombre"]), Fixture(stated["nombre"]))
        if base.supuesto and (stated.get("q_fria_l_min") or stated.get("q_caliente_l_min")):
            # A project's own flow makes it another fixture, which borrows only the drain and the flush valve.
            base = Fixture(
                stated["nombre"], descarga=base.descarga, inodoro=base.inodoro, valvula=base.valvula
            )
        changed = _changed(base, {key: value for key, value in stated.items() if value is not None})
        known |= {name: changed for name, fixture in known.items() if fixture is base}
        known[fold(stated["nombre"])] = changed
    return known


def _changed(base: Fixture, stated: dict[str, Any]) -> Fixture:
    del stated["nombre"]
    if (total := stated.pop("ug", None)) is not None:
        # Each tap of a fixture with two takes three quarters of its units.
        hot = stated.get("q_caliente_l_min") or any(TapLoads(*units).hot for units in base.ug.values())
        units = [total, 0.75 * total, 0.75 * total] if hot else [total, total, 0]
        stated["ug"] = dict.fromkeys(CATEGORIES, units)
    drain = stated.pop("unidades_descarga", None)
    outlet = stated.pop("descarga_mm", None)
    if drain == 0:
        stated["descarga"] = {}
    elif drain or outlet:
        listed = {use: (base.descarga or {}).get(use, [0, 0]) for use in (1, 2, 3)}
        merged = {use: [drain or old[0], outlet or old[1]] for use, old in listed.items()}
        stated["descarga"] = {use: pair for use, pair in merged.items() if all(pair)} or None
    return replace(base, **stated, propio=True)
