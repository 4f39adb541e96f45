"""The result of a building's stage `demand`."""

from dataclasses import dataclass
from typing import Literal

from sanidoc.calculation.results import Result
from sanidoc.core.records import inline
from sanidoc.systems.buildings.occupancy import UseRow, UseTotals


@dataclass(kw_only=True)
class OutletRow:
    """Like fixtures at one place. Loads are in L/min, or in Hunter units."""

    nudo: str | None
    """Nudo del que toma el agua; nulo si va en un caudal concentrado."""
    nudo_caliente: str | None
    """Nudo de su agua caliente, si tiene además uno de agua fría."""
    recinto: str
    """Baño o cocina en que está."""
    artefacto: str
    """Nombre del artefacto."""
    cantidad: int
    """Cuántos hay."""
    unitario: float
    """Carga de cada uno, en L/min o en unidades de gasto."""
    fria: float
    """Carga de cada uno sobre la red fría."""
    caliente: float
    """Carga de cada uno sobre la red caliente."""
    carga: float
    """Carga de todos."""
    qi_l_min: float | None
    """Caudal instalado; nulo con el método de Hunter."""
    q_fria_l_min: float
    """Caudal de una llave de agua fría abierta."""
    estanque: str | None
    """Estanque que lo abastece."""
    caliente_descrita: bool
    """Si la red que le lleva el agua caliente está descrita."""
    con_desague: bool
    """Si descarga al alcantarillado."""
    supuesto: bool
    """Si su caudal no viene de la norma ni del proyectista."""
    valvula: bool
    """Si descarga con válvula automática."""
    incendio: bool
    """Si es una boca de red húmeda."""
    dn_min_mm: float | None
    """Diámetro nominal mínimo de su alimentación."""
    presion_min_mca: float | None
    """Presión que pide, si tiene una propia."""
    propio: bool
    """Si el proyectista dio sus valores."""
    q_propio_l_min: float | None = None
    """Caudal de un tubo perforado entero o, con Hunter, de un artefacto propio; ningún tramo suyo lleva menos."""
    a_la_vez: int | None = None
    """De una boca de red húmeda, cuántas del inmueble funcionan a la vez, si son varias."""


@dataclass(kw_only=True)
class FixtureTotal:
    artefacto: str
    """Nombre del artefacto."""
    cantidad: int
    """Cuántos hay en el inmueble."""
    con_caliente: int
    """Cuántos tienen agua caliente."""
    unitario: float
    """Carga de cada uno, en L/min o en unidades de gasto."""
    caliente: float | None
    """Carga de cada uno sobre la red caliente."""
    carga: float
    """Carga de todos."""
    propio: bool
    """Si el proyectista dio sus valores."""
    q_unitario_l_min: float | None = None
    """Caudal de cada uno; no existe con el método de Hunter."""
    qi_l_min: float | None = None
    """Caudal instalado; no existe con el método de Hunter."""


@dataclass(kw_only=True)
class TankUse:
    nombre: str
    """Nombre del estanque."""
    clave: str
    """Comienzo del nombre de sus fórmulas."""
    consumo_l_dia: float
    """Consumo que abastece, indicado o calculado."""
    llenado_l_s: float | None
    """Caudal con que lo llena la red o el pozo."""
    consumo_verificado_l_dia: float
    """Consumo con que se verifica su volumen; es mayor si el indicado no cubre el del inmueble."""

    @property
    def filling_l_s(self) -> float:
        """Of a tank that a float valve or the well fills."""
        assert self.llenado_l_s is not None
        return self.llenado_l_s


@dataclass(kw_only=True)
class DemandValues:
    consumo: UseTotals | None = inline()
    """Usuarios y consumo diario."""
    agua_caliente_l_dia: float | None = None
    """Parte del consumo diario que es agua caliente."""
    metodo: Literal["hunter", "qmp"]
    """Método del caudal probable."""
    artefactos: int
    """Número de artefactos."""
    fuente_artefactos: str
    """Origen de sus valores unitarios."""
    carga: float
    """Carga total, en L/min o en unidades de gasto."""
    otros_consumos: float
    """Carga concentrada que no corresponde a artefactos descritos."""
    con_valvulas: bool
    """Si hay válvulas automáticas de descarga."""
    ug: float | None = None
    """Unidades de gasto, con el método de Hunter."""
    qi_l_min: float | None = None
    """Caudal instalado, sin el método de Hunter."""
    qmp_l_min: float | None
    """Caudal máximo probable; nulo si excede la curva de Hunter."""
    qmp_l_s: float | None = None
    """Caudal de la curva de Hunter, cuando es el que rige."""
    qmp_corrientes_l_min: float | None = None
    """Caudal probable de los artefactos sin válvula, cuando no es el total."""
    calefones_sin_nudo: int
    """Calefones que se presupuestan sin estar ubicados en la red."""
    pisos: int
    """Número de pisos, indicado o según las cotas."""
    medidor_directo_mm: float | None = None
    """Sin red descrita, el menor medidor de la tabla para un abastecimiento directo."""
    almacenamiento_minimo_l: float | None = None
    """Sin red descrita, el almacenamiento que se exige al edificio."""


@dataclass(kw_only=True)
class DemandTables:
    usos: list[UseRow]
    """Consumo de cada destino."""
    nudos: list[OutletRow]
    """Artefactos de cada nudo."""
    artefactos: list[FixtureTotal]
    """Total de cada clase de artefacto."""
    estanques: list[TankUse]
    """Consumo de cada estanque."""
    remarcadores: dict[str, float] | None = None
    """Litros al día por el remarcador de cada nudo, si los hay."""


@dataclass(kw_only=True)
class DemandResult(Result):
    valores: DemandValues
    tablas: DemandTables

    @property
    def daily_l(self) -> float:
        assert self.valores.consumo is not None
        return self.valores.consumo.volumen_diario_l

    def tank(self, name: str) -> TankUse:
        return next(row for row in self.tablas.estanques if row.nombre == name)
