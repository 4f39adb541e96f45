"""A town's tank against the network model that it feeds: its demand, its levels and its flows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Sheet
from sanidoc.core.spanish import listing, number
from sanidoc.systems.town_tank.balance import Stock
from sanidoc.systems.town_tank.results import BalanceRow, TankDimensions
from sanidoc.systems.town_tank.zones import InModel, Namesake
from sanidoc.systems.town_water.demand import weighted_total
from sanidoc.systems.town_water.network.checks import warn_of_emitters
from sanidoc.systems.town_water.results.demand import SectorYear, TownDemandResult, YearTotal
from sanidoc.systems.town_water.results.network import SourceRow, TownNetworkResult, TownNetworkTables

_LEVEL_TOLERANCE_M = 0.05
_WHOLE = 1 - 1e-9


@dataclass(frozen=True)
class Burden:
    """What is asked of a tank and of those that add to its volume, with one row for each year."""

    stored: list[YearTotal]
    passing: list[YearTotal]  # on its way to the tanks that this one fills
    fills: list[str]  # their codes
    partial: bool | None  # whether part of its sectors is left to others; None if it feeds none of them
    held: list[float]  # the share of the passing water that waits here, because it leaves in other hours


def _network(sheet: Sheet) -> TownNetworkTables:
    return sheet.earlier("network", TownNetworkResult).tablas


def burden_of(sheet: Sheet, code: str, model: InModel | None, sectors: Sequence[str]) -> Burden:
    by_year: dict[int | None, list[SectorYear]] = {}
    for row in sheet.earlier("demand", TownDemandResult).tablas.anios:
        by_year.setdefault(row.anio, []).append(row)
    years = sorted(by_year, key=lambda year: year or 0)

    def total(year: int | None, shares: Mapping[str, float]) -> YearTotal:
        return weighted_total(year, [(row, shares.get(row.sector, 0.0)) for row in by_year[year]])

    whole = [total(year, dict.fromkeys(sectors, 1.0)) for year in years]
    nothing = [total(year, {}) for year in years]
    if model is None or code not in model.estanques or not model.consumos:
        return Burden(whole, nothing, [], partial=False, held=[0.0] * len(years))
    if not model.estanques[code].abastece:
        sheet.warn(
            "estanque_sin_red",
            f"En el modelo, el agua de este estanque no llega a {listing(sectors)}. Revise sus sectores y su cota.",
        )
        return Burden(whole, nothing, [], partial=None, held=[0.0] * len(years))
    feeders = {
        row.nudo: row.alimentacion.alimentado_por for row in _network(sheet).fuentes if row.alimentacion
    }
    stored, passing, held = [], [], []
    for year in years:
        own = model.stored_by(code, year)
        below = (model.estanques[other].abastece for other in model.filled_from(code, feeders, year))
        stored.append(total(year, model.shares(own)))
        passing.append(total(year, model.shares(set[str]().union(*below) - own)))
        held.append(model.held_in(code, feeders, year))
    last = model.shares(model.stored_by(code, years[-1]))
    partial = any(last.get(sector, 1.0) < _WHOLE for sector in sectors)
    return Burden(stored, passing, model.filled_from(code, feeders, years[-1]), partial, held)


def sources(sheet: Sheet, model: InModel | None) -> dict[str, SourceRow]:
    """The model's row for each tank that is in it, by the tank's code."""
    if model is None:
        return {}
    rows = {row.nudo: row for row in _network(sheet).fuentes}
    return {code: rows[name] for code, name in model.nudos.items()}


def least_volumes(sheet: Sheet, found: Mapping[str, SourceRow]) -> dict[str, float]:
    """Tanks add their volumes, but the network does not draw on them evenly: each must last its own draw."""
    if not found or len(_network(sheet).fuentes) == 1:
        return {}
    hours = sheet.criterion("ap_estanque_autonomia_h")
    return {code: 3.6 * row.q_salida_l_s * hours for code, row in found.items()}


def first_years(sheet: Sheet, found: Mapping[str, SourceRow]) -> dict[str, int]:
    """By tank, the year after the last in which the network is known to stand without it."""
    phases = _network(sheet).etapas if found else []
    lacking = {
        code: [row.anio for row in phases if row.anio and source.nudo in row.faltan]
        for code, source in found.items()
    }
    return {code: max(years) + 1 for code, years in lacking.items() if years}


def stages_without_storage(sheet: Sheet, source: SourceRow | None) -> list[str]:
    """Those of unknown years in which this tank's zone is already served, with no tank."""
    phases = _network(sheet).etapas if source else []
    return [
        row.etapa for row in phases if source and not row.anio and source.nudo in (row.esperan_estanque or ())
    ]


def check_against(
    sheet: Sheet, model: InModel, source: SourceRow | None, shape: TankDimensions, volume: float
) -> None:
    """`volume` is that of all the tanks that the model's source stands for."""
    if source is None:
        sheet.not_checked(
            "estanque_sin_nudo",
            what="que las cotas y los caudales del estanque sean los del modelo",
            because="no se indica cuál de sus estanques es",
        )
        return
    assert (
        shape.cota_radier_m is not None and shape.cota_agua_m is not None
    )  # if blank, they are the source's
    floor = Check(
        rule="ap_estanque_cota",
        description="Cota del radier, frente a la del modelo",
        value=shape.cota_radier_m,
        at_least=source.cota_m - _LEVEL_TOLERANCE_M,
        unit="m",
        source="Modelo de la red",
        note="La red tendrá menos presión que la calculada. Use la misma cota en ambos.",
    )
    if sheet.record("Estanque", floor):
        sheet.compare(
            "estanque_nivel",
            what="Cota de aguas máximas del estanque",
            stated=shape.cota_agua_m,
            computed=source.cota_estatica_m,
            origin="el modelo de la red",
            unit="m",
            tolerance=_LEVEL_TOLERANCE_M,
        )
    if source.q_salida_l_s and len(_network(sheet).fuentes) > 1:
        note = "La red le pide más que a las otras fuentes. Agrándelo, o iguale sus cotas y sus tuberías."
        sheet.check("ap_estanque_autonomia_h", "Estanque", volume / (3.6 * source.q_salida_l_s), note)
    _check_stored(sheet, model)
    network = _network(sheet)
    system = next((row.sistema for row in network.sistemas if source.nudo in row.fuentes), None)
    warn_of_emitters(sheet, [node for node in network.nudos if node.sistema == system])


def check_useful_volume(
    sheet: Sheet, rows: Sequence[BalanceRow], stocks: Sequence[Stock], found: Mapping[str, SourceRow]
) -> None:
    """A tank that gives no pressure alone counts only for its water above the floor of one that does."""
    low = {code: source for code, source in found.items() if source.nudos_sin_presion}
    floors = [source.cota_m for code, source in found.items() if code not in low]
    if not low or not floors:
        return

    def useful(stock: Stock) -> float:
        if (source := low.get(stock.code)) is None:
            return stock.volume
        depth = source.cota_estatica_m - source.cota_m
        return stock.volume * min(max(source.cota_estatica_m - min(floors), 0.0) / depth, 1.0)

    first = min((stock.since for stock in stocks if stock.code in low), default=len(rows))
    years = [
        (sum(useful(stock) for stock in stocks if stock.since <= at), row.requerido_m3)
        for at, row in enumerate(rows)
        if at >= first and row.balance_m3 >= 0  # the balance reports the other years
    ]
    if not years:
        return
    volume, required = min(years, key=lambda year: year[0] - year[1])
    nodes = sorted({node for source in low.values() for node in source.nudos_sin_presion or ()})
    check = Check(
        rule="ap_volumen_con_presion",
        description="Volumen que llega a la red con su presión mínima",
        value=volume,
        at_least=required,
        unit="m³",
        source="Modelo de la red",
        decimals=0,
        note=f"Vacíos los estanques más altos, el agua de {listing(list(low))} no da la presión mínima en "
        f"{listing(nodes, limit=6)}. Agrande los altos, eleve los bajos, aumente los diámetros desde estos o "
        "separe las zonas de presión.",
    )
    sheet.record("Estanque", check)


def compare_namesakes(
    sheet: Sheet, namesakes: Sequence[Namesake], shape: TankDimensions, peak_day: float
) -> None:
    """`peak_day` is the flow that this tank was designed for."""
    for other in namesakes:
        origin = f"la fuente {other.nudo} de {other.red}"
        levels = (
            ("Cota del radier", shape.cota_radier_m, other.cota_m),
            ("Altura de agua", shape.altura_agua_m, other.nivel_max_m),
        )
        for what, stated, computed in levels:
            if other.mismo_nombre and stated is not None:
                sheet.compare(
                    "estanque_en_otra_red",
                    what=f"{what} del estanque",
                    stated=stated,
                    computed=computed,
                    origin=origin,
                    unit="m",
                    tolerance=_LEVEL_TOLERANCE_M,
                )
        systems = sheet.upstream.of(f"{other.red}/network", TownNetworkResult).tablas.sistemas
        drawn = sum(row.q_max_diario_l_s for row in systems if other.nudo in row.fuentes)
        sheet.not_checked(
            "estanque_en_otra_red",
            what=f"que este estanque sirva como {origin}, cuyo sistema consume {number(drawn, 2)} L/s en el día máximo",
            because=f"se calculó con otra demanda, de {number(peak_day, 2)} L/s. Si son el mismo estanque, toda su "
            "demanda debe estar en la red que indique en «modelo»",
        )


def require_earlier_network(sheet: Sheet, source: SourceRow, year: int | None) -> None:
    """For a tank that enters service after another: the network must have been solved without it."""
    if not any(source.nudo in row.faltan for row in _network(sheet).etapas):
        sheet.not_checked(
            "ap_etapa",
            what=f"la red antes de {year}, cuando aún no cuenta con este estanque",
            because="el modelo no conoce ese año. Indíquelo como su año de servicio",
        )


def _check_stored(sheet: Sheet, model: InModel) -> None:
    last = {
        row.sector: row.q_max_diario_l_s for row in sheet.earlier("demand", TownDemandResult).tablas.anios
    }
    shares = {
        sector: share for sector, share in sorted(model.shares(set(model.sin_estanque)).items()) if share
    }
    unstored = Check(
        rule="ap_demanda_sin_estanque",
        description="Demanda que el estanque abastece en el modelo y que ningún volumen cubre",
        value=sum(last[sector] * share for sector, share in shares.items()),
        at_most=0,
        unit="L/s",
        source="Modelo de la red",
        note=f"Agregue {listing(shares)} a los sectores de un estanque.",
    )
    sheet.record("Estanque", unstored)
