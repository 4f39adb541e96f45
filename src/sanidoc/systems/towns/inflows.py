"""The flows that one network or station hands to the next, and the results that they are read from."""

from dataclasses import dataclass
from typing import NamedTuple

from sanidoc.calculation.results import Result
from sanidoc.reading.model import Model
from sanidoc.reading.project import Project
from sanidoc.systems.towns.joints import comes_later
from sanidoc.systems.towns.links import links
from sanidoc.systems.towns.seasons import MomentFlow


class UpstreamFlow(Model):
    """What another subproject discharges here; `resultado` names its table of flows."""

    subproyecto: str
    resultado: str
    camara: str | None = None
    descarga: str | None = None  # the source's outlet, if it arrives by gravity
    posterior: bool = False  # it is built in a later stage than what receives it


class SewageLoad(NamedTuple):
    """The parts of a flow that add up along a network. Peak flows do not, so people travel instead.

    `q_punta_previa_l_s` does not add: it is the largest domestic peak among the parts that were joined.
    """

    habitantes: float = 0.0
    q_domestico_l_s: float = 0.0
    q_infiltracion_l_s: float = 0.0
    q_industrial_l_s: float = 0.0
    q_bombeado_l_s: float = 0.0
    q_bombeado_medio_l_s: float = 0.0
    q_punta_previa_l_s: float = 0.0
    q_directo_exceso_l_s: float = 0.0

    @property
    def mean(self) -> float:
        steady = self.q_infiltracion_l_s + self.q_industrial_l_s - self.q_directo_exceso_l_s
        return self.q_domestico_l_s + steady + self.q_bombeado_medio_l_s


@dataclass(kw_only=True)
class LoadParts:
    """A `SewageLoad`, as the columns of a row."""

    habitantes: float
    """Habitantes que llegan por gravedad."""
    q_domestico_l_s: float
    """Su caudal medio."""
    q_infiltracion_l_s: float
    """Infiltración."""
    q_industrial_l_s: float
    """Caudales industriales y directos."""
    q_bombeado_l_s: float
    """Caudal máximo que entregan las plantas elevadoras."""
    q_bombeado_medio_l_s: float
    """Caudal medio que entregan."""
    q_punta_previa_l_s: float
    """Mayor punta doméstica entre las partes que se juntaron."""
    q_directo_exceso_l_s: float
    """Lo que los caudales directos exceden a su media."""


@dataclass(kw_only=True)
class HandedFlow(LoadParts, MomentFlow):
    """What leaves in one year and season."""


@dataclass(kw_only=True)
class HandoverTables:
    entrega: list[HandedFlow]
    """Lo que se entrega aguas abajo, por año y temporada."""


@dataclass(kw_only=True)
class Handover(Result):
    """The part that the `demand` results of an outlet and of a station have in common."""

    tablas: HandoverTables


def outlet_steps(project: Project, code: str) -> dict[str, str]:
    """The step that hands on each outlet's flow.

    One for each outlet, since a network may feed a station and take its discharge further down.
    """
    outlets = [link.outlet for link in links(project) if link.source == code and link.outlet]
    return {outlet: f"demand_{index}" for index, outlet in enumerate(outlets, 1)}


def _is_later(project: Project, code: str, than: str) -> bool:
    own, other = (sub.etapa if (sub := project.subproject(name)) else None for name in (code, than))
    return bool(own and other and comes_later(own, other))


def later_inflows(project: Project, code: str) -> list[UpstreamFlow]:
    """Where the sewage of later stages joins what already drains to this subproject in its own stage."""
    found: dict[str, UpstreamFlow] = {}
    seen = {code}
    pending = [code]
    while pending:
        for inflow in inflows(project, pending.pop()):
            if _is_later(project, inflow.subproyecto, than=code):
                found[inflow.resultado] = inflow
            elif inflow.subproyecto not in seen:
                seen.add(inflow.subproyecto)
                pending.append(inflow.subproyecto)
    return [found[name] for name in sorted(found)]


def inflows(project: Project, code: str) -> list[UpstreamFlow]:
    found = []
    for link in links(project):
        if link.target == code:
            step = outlet_steps(project, link.source)[link.outlet] if link.outlet else "demand"
            found.append(
                UpstreamFlow(
                    subproyecto=link.source,
                    resultado=f"{link.source}/{step}",
                    camara=link.chamber,
                    descarga=link.outlet,
                    posterior=_is_later(project, link.source, than=code),
                )
            )
    return found
