"""Whether a building's drains and its water supply were levelled from one bench mark."""

from collections.abc import Sequence

from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import number
from sanidoc.reading.model import Model
from sanidoc.systems.building_water.inputs import BuildingWater
from sanidoc.systems.building_water.inputs.layout import ground_level, layout, outlet_hills
from sanidoc.systems.buildings.gravity_inputs import Drain, Site

_ONE_DATUM_M = 15  # grounds that differ by more were not levelled from the same bench mark
_ONE_STOREY_M = 3  # chambers this near zero share the datum of a water supply that states none
_GROUND_FLOOR_M = (-0.1, 2.3)  # the height of its taps
_HARMLESS_M = 1.0


class Datum(Model):
    shift_m: float = 0.0  # to add to the water supply's levels
    doubtful: bool = False  # they would also make sense as they are

    def declare(self, sheet: Sheet) -> None:
        if not self.shift_m:
            return
        moved = f"{'subieron' if self.shift_m > 0 else 'bajaron'} {number(abs(self.shift_m), 2)} m"
        sheet.assume(
            "cota_terreno_m", "Cotas del agua potable, para que los terrenos coincidan", f"Se {moved}"
        )
        if self.doubtful:
            sheet.warn(
                "cotas_sin_referencia",
                f"El agua potable no indica la cota de su terreno, y sus cotas se {moved} para llevarlas al de esta "
                "red. Si ambas se miden desde el mismo punto, indique la cota de su fuente.",
            )


def datum_of(water: BuildingWater, site: Site, reaches: Sequence[Drain]) -> Datum:
    """Where the two were not levelled from one datum, their grounds meet.

    The ground that counts is the building's: the street's, at the outfall, may lie well above or below it.
    """
    heads = [reach.terreno_m for reach in reaches if reach.tipo == "colector"]
    general = "cota_terreno_m" in site.model_fields_set
    grounds = [site.cota_terreno_m if level is None else level for level in heads]
    every_ground = [*grounds, site.cota_terreno_m] if general or not grounds else grounds
    if general or not grounds:
        grounds = [site.cota_terreno_m]
    shift = min(grounds, key=lambda level: abs(level - ground_level(water))) - ground_level(water)
    if water.red.cota_terreno_m is None and "cota_m" not in water.fuente.model_fields_set:
        return _by_the_taps(water, every_ground, shift) if general or abs(shift) > _ONE_STOREY_M else Datum()
    levelled = general or any(level is not None for level in heads)
    # A well's or a tank's level is no ground.
    at_ground = water.red.cota_terreno_m is not None or water.fuente.tipo == "red_publica"
    if abs(shift) <= _ONE_DATUM_M and (levelled or not at_ground):
        return Datum()
    if levelled and _taps_stand_on(water, every_ground) and _climbs_to(water, every_ground):
        return Datum()  # a long hill
    return Datum(shift_m=shift)


def _by_the_taps(water: BuildingWater, grounds: list[float], shift_m: float) -> Datum:
    """The water supply states no ground. Its levels count from its own floor, unless they fit these grounds."""
    if abs(shift_m) < _HARMLESS_M:
        return Datum(shift_m=shift_m)
    climbs = _climbs_to(water, grounds)
    if not _taps_stand_on(water, grounds):
        return Datum(shift_m=shift_m, doubtful=climbs)
    if climbs or not _taps_stand_on(water, [0.0]):
        return Datum()
    return Datum(shift_m=shift_m, doubtful=True)


def _taps_stand_on(water: BuildingWater, grounds: list[float]) -> bool:
    """Whether some outlet, at its level as typed, is on a ground floor there."""
    built = layout(water)
    levels = {built.reaches[node].cota_m for node in outlet_hills(water, built) if node in built.reaches}
    low, high = _GROUND_FLOOR_M
    return any(low <= level - ground <= high for level in levels for ground in grounds)


def _climbs_to(water: BuildingWater, grounds: list[float]) -> bool:
    """Whether the pipes reach every outlet over a hill that ends nearer to these grounds than to their source's."""
    start = ground_level(water)
    ends = {start + hill for hill in outlet_hills(water, layout(water)).values()}
    return all(min(abs(end - ground) for ground in grounds) < abs(end - start) for end in ends)
