"""What fills a town's tank: whether it is enough in every stage, and the pressure that it puts on the inlet."""

from collections.abc import Sequence
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.results import Result
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import fold, listing, number
from sanidoc.norms.pipes import PipeSize
from sanidoc.reading.model import Model
from sanidoc.systems.town_tank.inputs import TankShape
from sanidoc.systems.town_water.network.phase_checks import in_phase
from sanidoc.systems.town_water.network.pipe_class import rating_mca
from sanidoc.systems.town_water.results.network import SourceRow
from sanidoc.systems.towns.joints import comes_later

_TANK = "Estanque"
_OTHER_WORKS = "Si lo llena otra obra, indique su caudal en «alimentacion_l_s»."
_OWN_WATER_M = 0.05


class StationStages(Model):
    """The stage in which a tank's station is built, and that from which the tank needs it."""

    planta: str
    estanque: str


@dataclass(kw_only=True)
class _WetWell:
    nivel_max_m: float


@dataclass(kw_only=True)
class FillingPumps:
    """All that a tank reads of the station that fills it."""

    q_bombeo_max_l_s: float
    pozo: _WetWell
    altura_cierre_m: float | None = None


@dataclass(kw_only=True)
class _Station(Result):
    valores: FillingPumps


def pumps_of(sheet: Sheet, station: str) -> FillingPumps:
    return sheet.upstream.of(f"{station}/pumps", _Station).valores


def _refills(description: str, given: float, needed: float, source: str, remedy: str) -> Check:
    return Check(
        rule="ap_alimentacion",
        description=f"{description}, frente al que repone el día máximo",
        value=given,
        at_least=needed,
        unit="L/s",
        source=source,
        note=f"No se llena. {remedy}",
    )


def check_supply(
    sheet: Sheet, tank: TankShape, source: SourceRow | None, refill: float, fed_twins: Sequence[str] = ()
) -> None:
    """For a tank with no station. The model's flows include the one that is stated."""
    if source and (supply := source.alimentacion):
        what = "Caudal que el modelo aporta con el estanque lleno"
        feeders = listing(supply.alimentado_por)
        remedy = (
            f"Aumente el diámetro, la bomba, la cota o el caudal de la válvula con que le llega el agua de "
            f"{feeders}, o sus horas de alimentación."
        )
        flows = supply.q_alimentacion_l_s, supply.q_alimentacion_requerido_l_s
        sheet.record(_TANK, _refills(what, *flows, "Modelo de la red", f"{remedy} {_OTHER_WORKS}"))
        for row in supply.alimentacion_etapas:
            flows = row.q_alimentacion_l_s, row.q_alimentacion_requerido_l_s
            remedy = f"Adelante o agrande las obras que le traen el agua de {feeders}. {_OTHER_WORKS}"
            sheet.record(in_phase(_TANK, row.etapa), _refills(what, *flows, "Modelo de la red", remedy))
    elif tank.alimentacion_l_s:
        remedy = "Aumente ese caudal, o sus horas de alimentación."
        sheet.record(
            _TANK, _refills("Caudal de alimentación", tank.alimentacion_l_s, refill, "Cálculo", remedy)
        )
    elif fed_twins:
        sheet.not_checked(
            "ap_alimentacion",
            what=f"que lleguen los {number(refill, 2)} L/s que le corresponden a este estanque",
            because=f"la alimentación de {listing(fed_twins)} se calculó solo para su propia parte del consumo. "
            f"Si debe llenar ambos, súmele ese caudal. {_OTHER_WORKS.removesuffix('.')}",
        )


def check_station_stage(
    sheet: Sheet, tank: TankShape, source: SourceRow | None, stages: StationStages, first_refill: float
) -> None:
    """Until its station is built, a tank has only what else fills it. `first_refill` is its first year's need."""
    later = fold(stages.planta) != fold(stages.estanque) and comes_later(stages.planta, stages.estanque)
    what = f"la alimentación del estanque antes de construir su planta ({stages.planta})"
    if later is None:
        sheet.not_checked(
            "ap_alimentacion", what=what, because="los nombres de las etapas no dan su orden. Numérelas"
        )
    elif later and source and source.alimentacion:
        check_supply(sheet, tank, source, first_refill)
    elif later and tank.existente and not tank.alimentacion_l_s:
        because = "no se conoce la que tiene hoy. Indíquela en «alimentacion_l_s»"
        sheet.not_checked("ap_alimentacion", what=what, because=because)
    elif later:
        check = _refills(
            "Caudal que recibe sin su planta, en el primer año",
            tank.alimentacion_l_s or 0.0,
            first_refill,
            "Orden de las etapas",
            f"La planta se construye después ({stages.planta}): adelántela. {_OTHER_WORKS}",
        )
        sheet.record(in_phase(_TANK, stages.estanque), check)


def check_inlet_class(
    sheet: Sheet, inlet: PipeSize, floor: float | None, source: SourceRow | None, pumps: FillingPumps | None
) -> None:
    """The inlet holds the control valve, and behind it all the head of the main or the pump that fills the tank.

    There is nothing to check where the project shows neither.
    """
    pressures, unknown = [], []
    if source:
        own_water = source.cota_estatica_m - source.cota_m + _OWN_WATER_M
        if source.presion_llegada_mca > own_water:
            pressures.append(source.presion_llegada_mca)
        if source.bombas_sin_curva:
            unknown.append(f"la curva de {listing(source.bombas_sin_curva)}")
    if pumps and pumps.altura_cierre_m is None:
        unknown.append("la curva de las bombas de su planta")
    elif pumps and pumps.altura_cierre_m and floor is not None:
        pressures.append(pumps.pozo.nivel_max_m + pumps.altura_cierre_m - floor)
    elif pumps:
        unknown.append("la cota del radier")
    if unknown:
        what = "la presión de la entrada con su válvula cerrada y las bombas en marcha"
        sheet.not_checked(
            "ap_presion_nominal", what=what, because=f"no se conoce {listing(unknown, last='ni')}"
        )
    rating = rating_mca(sheet.country, inlet)
    if pressures and rating:
        shut = Check(
            rule="ap_presion_nominal",
            description="Presión de la entrada, con su válvula cerrada",
            value=max(pressures),
            at_most=rating,
            unit="mca",
            source="Presión nominal del material",
            decimals=1,
            note="Indique un «material» de clase mayor para las interconexiones.",
        )
        sheet.record("Entrada", shut)
    elif not rating:
        sheet.not_checked(
            "ap_presion_nominal",
            what=f"la resistencia a la presión de {inlet.material}",
            because="no se conoce su clase. Póngala en el nombre del material",
        )
