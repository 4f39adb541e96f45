"""What every stage returns. Each system's `results.py` subclasses `Result`, with its own values and tables."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, Any, Literal, Self, TypeVar, cast

from sanidoc.calculation.works import Work
from sanidoc.core.formula import Trace
from sanidoc.core.records import from_json, keys_of

State = Literal["cumple", "no_cumple", "justificado"]


@dataclass(kw_only=True)
class Verification:
    regla: str
    """Nombre de la regla, con el que se justifica."""
    elemento: str
    """Tramo, nudo o equipo verificado."""
    valor: float
    """Valor que resulta, en su unidad."""
    limite: float
    """Valor que se exige, en la misma unidad."""
    fuente: str
    """Cláusula o cálculo que da el límite."""
    estado: State
    """Resultado de la comparación."""
    descripcion: str
    """Qué se verifica."""
    sentido: Literal["min", "max"]
    """Si el límite es un mínimo o un máximo."""
    unidad: str
    """Unidad del valor y del límite."""
    decimales: int
    """Decimales con que se imprimen."""
    nota: str | None = None
    """Qué hacer; solo si no cumple."""
    justificacion: str | None = None
    """Texto del proyectista; solo si está justificado."""


@dataclass(kw_only=True)
class Notice:
    regla: str
    """Nombre del aviso."""
    texto: str
    """Lo que se advierte."""
    sin_verificar: bool | None = None
    """Verdadero si es una verificación que no pudo hacerse."""


@dataclass(kw_only=True)
class Assumption:
    nombre: str
    """Criterio o dato con que se cambia."""
    descripcion: str
    """Qué es."""
    valor: float | str
    """Valor usado, en su unidad."""
    unidad: str
    """Su unidad."""
    origen: Literal["proyecto", "norma", "supuesto"]
    """Quién lo fija."""
    fuente: str | None
    """Norma que da el valor por omisión."""
    valor_base: float | None
    """Valor por omisión."""


@dataclass(kw_only=True)
class Nothing:
    """The values or the tables of a stage that has none."""


@dataclass(kw_only=True)
class Result:
    """A stage fills `valores` and `tablas`; the rest comes from what it wrote on its `Sheet`."""

    valores: object
    """Resultados que son un solo dato."""
    tablas: object
    """Resultados que son una lista de filas."""
    verificaciones: list[Verification] = field(default_factory=list)
    """Cada valor comparado con su límite."""
    avisos: list[Notice] = field(default_factory=list)
    """Advertencias, y verificaciones que no pudieron hacerse."""
    formulas: dict[str, Trace] = field(default_factory=dict)
    """Desarrollo de cada fórmula, por el nombre del valor que da; el de una fila empieza por su `clave`."""
    supuestos: list[Assumption] = field(default_factory=list)
    """Criterios y supuestos usados."""
    obras: list[Work] = field(default_factory=list)
    """Lo que debe construirse."""

    @classmethod
    def from_json(cls, data: Mapping[str, Any], loose: bool = False) -> Self:
        """Each part is read when it is first asked for: a town's has tens of thousands of rows."""
        if isinstance(data, cls):
            return data
        result = object.__new__(cls)
        vars(result).update(_json=data, _loose=loose)
        return result

    if not TYPE_CHECKING:  # or mypy would accept any name

        def __getattr__(self, name):
            key = next((key for key in keys_of(type(self)) if key.name == name), None)
            if key is None or "_json" not in vars(self):
                raise AttributeError(name)
            setattr(self, name, from_json(key.hint, self._json[name], self._loose))
            return vars(self)[name]


@dataclass(kw_only=True)
class Export(Result):
    """Of the stage `export`, which gives files and no results."""

    valores: Nothing = field(default_factory=Nothing)
    tablas: Nothing = field(default_factory=Nothing)
    archivos: dict[str, str]
    """Textos que se publican, por su ruta dentro del subproyecto."""


R = TypeVar("R", bound=Result)


class Results:
    """The results that a step or a document may read: `demand` in its own subproject, `AP1/network` in another."""

    def __init__(self, published: Mapping[str, Any]) -> None:
        self._published = published
        self._read = lru_cache(maxsize=16)(self._typed)

    def _typed(self, name: str, kind: type[Result]) -> Any:
        return kind.from_json(self._published[name])

    def of(self, name: str, kind: type[R]) -> R:
        result: R = self._read(name, cast(type, kind))
        return result

    def optional(self, name: str, kind: type[R]) -> R | None:
        return self.of(name, kind) if name in self._published else None

    def names(self) -> list[str]:
        return list(self._published)
