"""What the sewer stage of a town network is given, and what the engineer fixed of each reach."""

from typing import NamedTuple

from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.sections.ground import Ground
from sanidoc.systems.town_sewer import flows
from sanidoc.systems.town_sewer.costs import UnitCosts
from sanidoc.systems.town_sewer.inputs import Manhole, SewerOutlet, SewerVertex, TownSewerReach


class TownSewerInputs(flows.SewageFlowInputs):
    """Each reach names its material. `costos` is given only when something is left to design."""

    camaras: list[Manhole]
    descargas: list[SewerOutlet]
    ajenas: list[str]  # outlets that are chambers of another network
    catalogo: dict[str, list[PipeSize]]
    elegibles: dict[str, list[float]]
    terreno: Ground
    red_agua: str | None
    costos: UnitCosts | None
    vertices: list[SewerVertex] = []
    otras_redes_agua: list[str] = []  # of the project, besides `red_agua`
    impulsiones_agua: list[str] = []
    recubrimientos_m: dict[str, float] = {}  # of the reaches that must pass under another
    llegadas_m: dict[str, float] = {}  # by outlet, the inlet of the station that receives it

    def networks_compared(self) -> list[str]:
        """Naming one says that the sewer is drawn in the coordinates of the project's water."""
        return [self.red_agua, *self.otras_redes_agua] if self.red_agua else []


class FixedLevels(NamedTuple):
    start: float | None
    end: float | None
    fall: float | None


def fixed_levels(reach: TownSewerReach) -> FixedLevels:
    """Any two give the third."""
    start = reach.radier_inicial_m
    end = reach.radier_final_m
    if start is not None and end is not None:
        return FixedLevels(start, end, start - end)
    if reach.pendiente is None:
        return FixedLevels(start, end, None)
    fall = reach.pendiente * reach.largo_m
    return FixedLevels(start if end is None else end + fall, end if start is None else start - fall, fall)


def is_specified(reach: TownSewerReach) -> bool:
    return reach.dn_mm is not None and None not in fixed_levels(reach)
