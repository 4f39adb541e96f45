"""The rows that an EPANET model becomes. Their keys are the columns of the network's tables; None is a blank cell."""

from typing import Required, TypedDict


class NodeCells(TypedDict, total=False):
    """A row of nudos.csv or of fuentes.csv."""

    nudo: Required[str]
    cota_m: Required[float]
    x_m: float
    y_m: float
    # Of a junction
    demanda_l_s: float
    grifo: bool | None
    emisor_l_s: float
    sin_servicio: bool
    # Of a tank or a reservoir
    tipo: str
    nivel_max_m: float
    nivel_dinamico_m: float
    estado: str | None


class LinkCells(TypedDict, total=False):
    """A row of tramos.csv, bombas.csv or valvulas.csv."""

    tramo: Required[str]
    desde: Required[str]
    hasta: Required[str]
    cerrado: bool | None
    dn_mm: float | None
    k: float | None
    curva: str
    # Of a pipe
    largo_m: float
    material: str | None
    retencion: bool | None
    c_hazen: float
    rugosidad_mm: float
    manning_n: float
    # Of a pump
    potencia_kw: float
    velocidad: float | None
    # Of a valve
    tipo: str
    consigna_mca: float
    caudal_l_s: float
    abierta: bool | None


NodesByName = dict[str, NodeCells]
LinksByName = dict[str, LinkCells]
