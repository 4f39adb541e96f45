"""What the budget, the schedule, the comparison of alternatives and the project's totals give.

Money is in the budget's currency, `moneda`.
"""

from dataclasses import dataclass
from decimal import Decimal

from sanidoc.calculation.results import Result
from sanidoc.catalogue.analysis import Charge, Cost
from sanidoc.core.records import inline, spread


@dataclass(kw_only=True)
class BudgetItem:
    item: str
    """Número de la partida."""
    item_capitulo: str
    """Número de su capítulo."""
    nombre_capitulo: str
    """Nombre de su capítulo."""
    partida: str
    """Clave en el catálogo."""
    codigo: str
    """Código con su variante."""
    descripcion: str
    """Nombre con la variante."""
    unidad: str
    """Unidad de medida."""
    decimales: int
    """Decimales de la cantidad."""
    cantidad: Decimal
    """Cantidad, en esa unidad."""


@dataclass(kw_only=True)
class PricedItem(BudgetItem):
    precio_unitario: Decimal | None
    """Precio por unidad; nulo si falta alguno de sus recursos."""
    total: Decimal | None
    """Cantidad por precio."""
    ilustrativo: bool
    """Si usa algún precio ilustrativo."""
    faltan: list[str] | None = None
    """Códigos sin precio."""


@dataclass(kw_only=True)
class Analysis(BudgetItem):
    lineas: list[Cost]
    """Recursos y porcentajes."""
    suma: Decimal | None
    """Precio unitario, antes de redondearlo."""


@dataclass(kw_only=True)
class ChapterTotal:
    item: str
    """Número del capítulo."""
    descripcion: str
    """Nombre del capítulo."""
    total: Decimal
    """Costo directo."""


@dataclass(kw_only=True)
class ResourceNeed:
    codigo: str
    """Código en la lista de precios."""
    descripcion: str
    """Nombre."""
    unidad: str
    """Unidad."""
    tipo: str
    """material, mano_obra o equipo."""
    precio: Decimal | None
    """Precio por unidad."""
    fuente: str
    """De dónde viene el precio."""
    cantidad: Decimal
    """Cantidad en la obra, con sus pérdidas."""
    total: Decimal | None
    """Cantidad por precio."""


@dataclass(kw_only=True)
class ChileanClosing:
    gastos_generales: Decimal
    """Gastos generales."""
    utilidades: Decimal
    """Utilidades."""
    neto: Decimal
    """Total sin IVA."""
    iva: Decimal
    """IVA."""


@dataclass(kw_only=True)
class BudgetValues:
    closing: ChileanClosing | None = inline()
    moneda: str
    """CLP, UF o Bs."""
    decimales: int
    """Decimales de la moneda."""
    decimales_analisis: int
    """Decimales de las líneas de un análisis."""
    formato: str
    """chile o b2."""
    utilidades_sobre: str
    """Base de las utilidades."""
    costo_directo: Decimal
    """Suma de las partidas."""
    total: Decimal
    """Total con recargos e impuestos."""
    completo: bool
    """Si todas las partidas tienen precio."""
    precios_ilustrativos: bool
    """Si algún precio es ilustrativo."""
    valor_uf: Decimal | None = None
    """Pesos por UF, si se indicó en un presupuesto en pesos."""
    total_uf: Decimal | None = None
    """El total, en UF."""


@dataclass(kw_only=True)
class BudgetTables:
    analisis: list[Analysis]
    """Análisis de precios unitarios."""
    partidas: list[PricedItem]
    """Las partidas con su precio."""
    capitulos: list[ChapterTotal]
    """Subtotales."""
    recargos: list[Charge]
    """Gastos generales, utilidades e IVA, en el formato chileno."""
    recursos: list[ResourceNeed]
    """Recursos de toda la obra."""


@dataclass(kw_only=True)
class BudgetResult(Result):
    valores: BudgetValues
    tablas: BudgetTables


@dataclass(kw_only=True)
class Precedence:
    numero: int
    """Actividad que precede."""
    desfase_dias: int
    """Días de desfase."""
    desde_inicio: bool
    """Si el desfase cuenta desde su inicio, y no desde su término."""


@dataclass(kw_only=True)
class Effort:
    actividad: str
    """Clave de la actividad."""
    nombre: str
    """Nombre."""
    items: list[str]
    """Partidas que comprende."""
    jornadas: float
    """Días de trabajo de una cuadrilla."""
    cuadrillas: int
    """Cuadrillas."""
    duracion_dias: int
    """Duración, en días hábiles."""
    costo: Decimal
    """Costo directo."""


@dataclass(kw_only=True)
class ScheduledActivity(Effort):
    numero: int
    """Número de la actividad."""
    dia_inicio: int
    """Primer día hábil."""
    dia_termino: int
    """Último día hábil."""
    holgura_dias: int
    """Holgura."""
    critica: bool
    """Si está en la ruta crítica."""
    inicio: str
    """Fecha de inicio."""
    termino: str
    """Fecha de término."""
    enlaces: list[Precedence]
    """Actividades que la preceden."""
    predecesoras: str
    """Las mismas, como se imprimen."""


@dataclass(kw_only=True)
class Spending:
    periodo: int
    """Número del período."""
    dia: int
    """Su último día hábil."""
    gasto: Decimal
    """Gasto del período."""
    acumulado: Decimal
    """Gasto hasta entonces."""
    avance_pct: float
    """Parte del total gastada."""


@dataclass(kw_only=True)
class ScheduleValues:
    plazo_dias: int
    """Plazo, en días hábiles."""
    periodo_dias: int
    """Días de cada período del gasto."""
    con_fechas: bool
    """Si se indicó la fecha de inicio."""
    inicio: str
    """Fecha de inicio; nominal si no se indicó."""
    termino: str
    """Fecha de término."""


@dataclass(kw_only=True)
class ScheduleTables:
    actividades: list[ScheduledActivity]
    """Las actividades."""
    gasto: list[Spending]
    """El gasto por período."""


@dataclass(kw_only=True)
class ScheduleResult(Result):
    valores: ScheduleValues
    tablas: ScheduleTables


@dataclass(kw_only=True)
class ComparedDesign:
    nombre: str
    """Nombre de la solución."""
    descripcion: str | None
    """En qué se distingue."""
    prefijo: str
    """Prefijo de sus resultados; vacío en el proyecto base."""
    verificaciones: int
    """Verificaciones hechas."""
    fallas: int
    """Las que no cumple."""
    cumple: bool
    """Si no falla ninguna."""
    motivos: list[str]
    """El peor caso de cada regla que falla."""
    total: Decimal
    """Costo total."""
    completo: bool
    """Si todas sus partidas tienen precio."""
    sin_verificar: list[str]
    """Verificaciones del proyecto base que aquí no pudieron hacerse."""
    advertencias: list[str]
    """Advertencias que el proyecto base no tiene."""
    diferencia: Decimal
    """Diferencia de costo con el proyecto base."""


@dataclass(kw_only=True)
class ComparedCost:
    concepto: str
    """Capítulo, recargo o total."""
    amounts: dict[str, Decimal] = spread("monto_")
    """Monto en cada solución, por su posición desde 0."""
    tono: str | None = None
    """«total» en la última fila."""


@dataclass(kw_only=True)
class ComparisonValues:
    mas_economica: str | None
    """La solución más barata de las que cumplen."""
    es_la_base: bool
    """Si es el proyecto base."""


@dataclass(kw_only=True)
class ComparisonTables:
    alternativas: list[ComparedDesign]
    """El proyecto base y sus alternativas."""
    capitulos: list[ComparedCost]
    """El costo de cada una, por capítulo."""


@dataclass(kw_only=True)
class ComparisonResult(Result):
    valores: ComparisonValues
    tablas: ComparisonTables


@dataclass(kw_only=True)
class SubprojectTotal:
    codigo: str
    """Código del subproyecto."""
    nombre: str
    """Su nombre."""
    etapa: str | None
    """Etapa de construcción."""
    financiamiento: str | None
    """Fuente de financiamiento."""
    costo_directo: Decimal
    """Costo directo."""
    total: Decimal
    """Costo total."""
    completo: bool
    """Si todas sus partidas tienen precio."""
    plazo_dias: int
    """Plazo, en días hábiles."""


@dataclass(kw_only=True)
class NamedTotal:
    nombre: str
    """Capítulo, recargo, etapa o fuente."""
    total: Decimal
    """Su costo."""


@dataclass(kw_only=True)
class MissedChecks:
    codigo: str
    """Código del subproyecto."""
    no_cumple: int
    """Verificaciones que no cumple."""
    justificado: int
    """Verificaciones justificadas."""


@dataclass(kw_only=True)
class TotalsValues:
    moneda: str
    """CLP, UF o Bs."""
    decimales: int
    """Decimales de la moneda."""
    costo_directo: Decimal
    """Costo directo del proyecto."""
    total: Decimal
    """Costo total."""
    completo: bool
    """Si todas las partidas tienen precio."""
    precios_ilustrativos: bool
    """Si algún precio es ilustrativo."""
    verificaciones: int
    """Verificaciones de todo el proyecto."""


@dataclass(kw_only=True)
class TotalsTables:
    subproyectos: list[SubprojectTotal]
    """Costo por subproyecto."""
    capitulos: list[NamedTotal]
    """Costo directo por capítulo."""
    recargos: list[NamedTotal]
    """Recargos."""
    etapas: list[NamedTotal]
    """Costo por etapa, si alguna se indicó."""
    financiamientos: list[NamedTotal]
    """Costo por fuente, si alguna se indicó."""
    recursos: list[ResourceNeed]
    """Recursos de todo el proyecto."""
    hallazgos: list[MissedChecks]
    """Subproyectos con verificaciones sin cumplir."""


@dataclass(kw_only=True)
class TotalsResult(Result):
    valores: TotalsValues
    tablas: TotalsTables
