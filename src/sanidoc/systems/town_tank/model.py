"""A town's tank against the network model that it feeds: its demand, its levels and its flows."""

from collections.abc import Mapping, Sequence
from typing import Any

from sanidoc.calculation.check import Check
from sanidoc.calculation.sheet import Row, Sheet
from sanidoc.core.spanish import listing
from sanidoc.reading.model import Model
from sanidoc.systems.town_water.demand import AMOUNTS

_LEVEL_TOLERANCE_M = 0.05


class InModel(Model):
    nudos: dict[str, str]  # the model's source for this tank and for its neighbours, where it is known
    fracciones: dict[str, float] = {}  # the part of each sector's demand that is joined to this tank
    sin_estanque: list[str] = []  # sectors for which no tank stores water, where only tanks feed the zone


def upstream(sheet: Sheet, stage: str) -> Mapping[str, Any]:
    return dict(next(result for name, result in sheet.upstream.items() if name.rpartition("/")[2] == stage))


def own_demand(sheet: Sheet, model: InModel | None, sectors: Sequence[str]) -> list[Row]:
    """The rows of its sectors, less what the model serves from a separate network."""
    rows = [row for row in upstream(sheet, "demand")["tablas"]["anios"] if row["sector"] in sectors]
    shares = {name: model.fracciones.get(name, 1.0) if model else 1.0 for name in sectors}
    if not any(shares.values()):
        sheet.warn(
            "estanque_sin_red",
            f"En el modelo, ninguna tubería abierta une este estanque con {listing(sectors)}. Revise sus sectores.",
        )
        return rows
    sheet.values["demanda_parcial"] = any(share < 1 - 1e-9 for share in shares.values())
    return [row | {key: row[key] * shares[row["sector"]] for key in AMOUNTS} for row in rows]


def sources(sheet: Sheet, model: InModel | None) -> dict[str, Row]:
    """The model's row for each tank that is in it, by the tank's code."""
    if model is None:
        return {}
    rows = {row["nudo"]: row for row in upstream(sheet, "network")["tablas"]["fuentes"]}
    return {code: rows[name] for code, name in model.nudos.items()}


def least_volumes(sheet: Sheet, found: Mapping[str, Row]) -> dict[str, float]:
    """Tanks add their volumes, but the network does not draw on them evenly: each must last its own draw."""
    if not found or len(upstream(sheet, "network")["tablas"]["fuentes"]) == 1:
        return {}
    return {
        code: 3.6 * row["q_salida_l_s"] * sheet.criterion("ap_estanque_autonomia_h")
        for code, row in found.items()
    }


def check_against(sheet: Sheet, model: InModel, source: Row | None, volume: float) -> None:
    """`volume` is that of all the tanks that the model's source stands for."""
    if source is None:
        sheet.not_checked(
            "estanque_sin_nudo",
            what="que las cotas y los caudales del estanque sean los del modelo",
            because="no se indica cuál de sus estanques es",
        )
        return
    floor = Check(
        rule="ap_estanque_cota",
        description="Cota del radier, frente a la del modelo",
        value=sheet.values["cota_radier_m"],
        at_least=source["cota_m"] - _LEVEL_TOLERANCE_M,
        unit="m",
        source="Modelo de la red",
        note="La red tendrá menos presión que la calculada. Use la misma cota en ambos.",
    )
    if sheet.record("Estanque", floor):
        sheet.compare(
            "estanque_nivel",
            what="Cota de aguas máximas del estanque",
            stated=sheet.values["cota_agua_m"],
            computed=source["cota_estatica_m"],
            origin="el modelo de la red",
            unit="m",
            tolerance=_LEVEL_TOLERANCE_M,
        )
    if source["q_salida_l_s"] and len(upstream(sheet, "network")["tablas"]["fuentes"]) > 1:
        note = "La red le pide más que a las otras fuentes. Agrándelo, o iguale sus cotas y sus tuberías."
        sheet.check("ap_estanque_autonomia_h", "Estanque", volume / (3.6 * source["q_salida_l_s"]), note)
    _check_stored(sheet, model)


def require_earlier_network(sheet: Sheet, source: Row, year: int) -> None:
    """For a tank that enters service after another: the network must have been solved without it."""
    if not any(source["nudo"] in row["faltan"] for row in upstream(sheet, "network")["tablas"]["etapas"]):
        sheet.not_checked(
            "ap_etapa",
            what=f"la red antes de {year}, cuando aún no cuenta con este estanque",
            because="el modelo no conoce ese año. Indíquelo como su año de servicio",
        )


def _check_stored(sheet: Sheet, model: InModel) -> None:
    last = {row["sector"]: row["q_max_diario_l_s"] for row in upstream(sheet, "demand")["tablas"]["anios"]}
    fed = [name for name in model.sin_estanque if model.fracciones.get(name)]
    unstored = Check(
        rule="ap_demanda_sin_estanque",
        description="Demanda que el estanque abastece en el modelo y que ningún volumen cubre",
        value=sum(last[name] * model.fracciones[name] for name in fed),
        at_most=0,
        unit="L/s",
        source="Modelo de la red",
        note=f"Agregue {listing(fed)} a los sectores de un estanque.",
    )
    sheet.record("Estanque", unstored)
