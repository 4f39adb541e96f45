"""What receives the main: the stage `descarga`."""

from dataclasses import dataclass

from sanidoc.calculation.results import Nothing, Result


@dataclass(kw_only=True)
class TightestSewer:
    tramo: str
    """Red y tramo con menos holgura, aguas abajo."""
    q_l_s: float
    """Su caudal con las bombas a plena velocidad."""
    q_lleno_l_s: float
    """Su caudal a boca llena."""
    otras_plantas: list[str]
    """Otras plantas que pasan por él, también a plena velocidad."""


@dataclass(kw_only=True)
class StationDischargeValues:
    radier_receptor_m: float | None
    """Cota del radier que recibe la impulsión; nula en un estanque."""
    receptor: TightestSewer | None = None
    """Solo si descarga en una red."""


@dataclass(kw_only=True)
class StationDischargeResult(Result):
    """`descarga.json`."""

    valores: StationDischargeValues
    tablas: Nothing
