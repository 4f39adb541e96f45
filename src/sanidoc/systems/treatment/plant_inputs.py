"""A treatment plant, and the quality of what enters and leaves a treatment."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.reading.model import Fraction, Model, NonNegative, Positive, usual
from sanidoc.reading.review import Review
from sanidoc.systems.treatment.bought_inputs import Bought


class Quality(Model):
    dbo5_mg_l: Annotated[Positive, usual(2, 1000)] | None = None
    """Demanda bioquímica de oxígeno."""
    sst_mg_l: Annotated[Positive, usual(2, 1000)] | None = None
    """Sólidos suspendidos totales."""
    ntk_mg_l: Annotated[NonNegative, usual(0, 200)] | None = None
    """Nitrógeno total Kjeldahl."""
    fosforo_mg_l: Annotated[NonNegative, usual(0, 40)] | None = None
    """Fósforo total."""
    grasas_mg_l: Annotated[NonNegative, usual(0, 300)] | None = None
    """Aceites y grasas."""
    coliformes_nmp: NonNegative | None = None
    """Coliformes fecales, en NMP por 100 mL."""


class PlantState(Model):
    """What may change from one period to another."""

    habitantes: Positive | None = None
    """Población servida; por omisión, la de la demanda."""
    caudal_medio_l_s: Annotated[Positive, usual(0.01, 300)] | None = None
    """Caudal medio; por omisión, el de esa población con la dotación y la recuperación de la demanda."""
    caudal_maximo_l_s: Annotated[Positive, usual(0.02, 800)] | None = None
    """Caudal máximo horario; por omisión, el medio por el factor de punta."""
    reactor_m3: Positive | None = None
    """Volumen de aireación adoptado; en blanco, se calcula."""
    sedimentador_m2: Positive | None = None
    """Superficie del sedimentador adoptada; en blanco, se calcula."""
    sslm_mg_l: Annotated[Positive, usual(1500, 6000)] | None = None
    """Sólidos suspendidos del licor de mezcla."""
    lodo_kg_dia: Positive | None = None
    """Lodo seco que se purga, si se conoce; de él sale entonces la edad del lodo."""
    aire_m3_h: Positive | None = None
    """Aire de los sopladores adoptados; en blanco, se calcula."""


class PlantPeriod(PlantState):
    periodo: str
    """Año o temporada."""


class ActivatedSludge(PlantState):
    proceso: Literal["convencional", "aireacion_extendida"] = "aireacion_extendida"
    """La aireación extendida estabiliza el lodo en el reactor; el proceso convencional, en un digestor."""
    periodos: list[PlantPeriod] = []
    """Años o temporadas que se verifican. Lo que una fila deja en blanco vale como en la planta."""
    dbo_g_hab_dia: Annotated[Positive, usual(20, 80)] | None = None
    """Carga de cada habitante, en lugar de la concentración del afluente."""
    factor_punta: Annotated[float, Field(ge=1), usual(1.5, 5)] | None = None
    """Caudal máximo horario sobre el medio."""
    edad_lodo_dias: Annotated[Positive, usual(4, 40)] | None = None
    """Edad del lodo de diseño."""
    produccion: Annotated[Positive, usual(0.4, 0.8)] | None = None
    """Biomasa que crece por unidad de DBO removida."""
    fraccion_volatil: Annotated[Fraction, usual(0.6, 0.9)] | None = None
    """Parte volátil de los sólidos del licor."""
    recirculacion: Annotated[NonNegative, usual(0.25, 1.5)] | None = None
    """Caudal de lodo que vuelve al reactor, sobre el medio."""
    temperatura_c: Annotated[float, Field(ge=4, le=35)] | None = None
    """Temperatura del agua."""
    sumergencia_m: Annotated[float, Field(ge=0.5, le=8), usual(1, 6)] | None = None
    """Altura de agua sobre los difusores."""
    soplado_h: Annotated[float, Field(ge=1, le=24), usual(12, 24)] | None = None
    """Horas de aireación al día."""
    digestor_m3: NonNegative | None = None
    """Volumen del digestor; en blanco, se calcula en el proceso convencional."""
    contacto_m3: Positive | None = None
    """Volumen de la cámara de contacto; en blanco, se calcula."""
    solidos_pct: list[Annotated[float, Field(gt=0, le=100), usual(0.3, 40)]] = []
    """Sólidos del lodo al purgarlo y tras cada espesamiento; por omisión, 1 y 2,5."""

    def review(self, review: Review) -> None:
        review.unique(self.periodos, "periodo")
        for state in (self, *self.periodos):
            mean, peak = state.caudal_medio_l_s, state.caudal_maximo_l_s
            if mean and peak and peak < mean:
                review.error(
                    state, "caudal_maximo_l_s", "El caudal máximo es menor que el medio.", "Corríjalo."
                )
        if self.solidos_pct != sorted(self.solidos_pct):
            hint = "Empiece por el lodo que se purga."
            review.error(self, "solidos_pct", "El lodo no puede diluirse al espesarlo.", hint)
        everywhere = [
            name
            for name in PlantState.model_fields
            if self.periodos and all(getattr(period, name) for period in self.periodos)
        ]
        review.unused(self, *everywhere, because="cada período da el suyo")
        if self.caudal_maximo_l_s or "caudal_maximo_l_s" in everywhere:
            review.unused(self, "factor_punta", because="se indica el caudal máximo")


class CompactPlant(Bought):
    recuperacion: Annotated[Fraction, usual(0.6, 1)] | None = None
    """Parte del agua que llega a la planta."""
    capacidad_l_dia: Positive | None = None
    """Capacidad adoptada, de cada unidad; por omisión, la comercial que cubre el caudal."""
    construccion: Literal["hormigon", "prefabricado"] = "prefabricado"
    """Si se compra, o si sus estanques se hormigonan en obra, lo que pide calcular su proceso."""
    lodos_activados: ActivatedSludge | None = None
    """Cálculo del proceso. Sin él, queda a cargo del fabricante."""

    def process(self) -> ActivatedSludge | None:
        return self.lodos_activados or (ActivatedSludge() if self.construccion == "hormigon" else None)

    def review(self, review: Review) -> None:
        if self.construccion == "hormigon":
            bought = ("capacidad_l_dia", *Bought.model_fields)
            review.unused(
                self, *bought, because="la planta se construye en obra, con las medidas de su proceso"
            )
