"""Where a building's water comes from; and, of a well, its pumping test, its water right and its pump."""

from typing import Annotated, Literal

from sanidoc.reading.model import Fraction, Model, NonNegative, Positive, usual
from sanidoc.reading.review import Review
from sanidoc.systems.building_water.inputs.equipment import Submersible

WELL_KEYS = (
    "profundidad_m", "diametro_mm", "nivel_estatico_m", "caudal_prueba_l_s", "derecho_l_s", "derecho_m3_ano", "bomba",
)  # fmt: skip
# With no measured level, the water is taken to be as low as the pump could work.
_OVER_THE_PUMP_M = 2.0
_OVER_THE_BOTTOM_M = 3.0


class WellPump(Submersible):
    caudal_l_s: Annotated[Positive, usual(0.05, 60)] | None = None
    """Caudal al que se regula; por omisión, el que llena el estanque sin exceder el pozo ni su derecho."""
    fases: Annotated[int, usual(1, 3)] | None = None
    """Fases del motor, 1 o 3; por omisión, según su tensión o su potencia."""
    tension_v: Annotated[Positive, usual(110, 690)] | None = None
    """Tensión del motor."""
    factor_potencia: Annotated[Fraction, usual(0.6, 1)] | None = None
    """Factor de potencia del motor."""
    rendimiento_motor: Annotated[Fraction, usual(0.5, 0.97)] | None = None
    """Rendimiento del motor, de 0 a 1, con que se calcula su corriente."""

    def review(self, review: Review) -> None:
        super().review(review)
        if self.fases not in (None, 1, 3):
            review.error(self, "fases", "Un motor es monofásico o trifásico.", "Escriba 1 o 3.")


class SupplySource(Model):
    tipo: Literal["pozo", "red_publica", "estanque", "camion"]
    """De dónde viene el agua. Con camión aljibe, el nudo es la salida del estanque que este llena."""
    nudo: str
    """Nudo en que empieza la red."""
    cota_m: float = 0.0
    """Cota de ese nudo."""
    presion_mca: Annotated[NonNegative, usual(0, 120)] | None = None
    """Presión en ese nudo. Con bomba puede omitirse: se adopta la que la red necesita."""
    presion_en: Literal["matriz", "medidor"] = "matriz"
    """Dónde rige esa presión: en el nudo de la fuente, o a la salida del medidor."""
    nivel_dinamico_m: Annotated[NonNegative, usual(0, 300)] | None = None
    """Profundidad del agua bajo ese nudo mientras se bombea; con prueba de bombeo, al caudal de esta."""
    nivel_estatico_m: Annotated[NonNegative, usual(0, 300)] | None = None
    """Profundidad del agua del pozo en reposo."""
    caudal_prueba_l_s: Annotated[Positive, usual(0.05, 100)] | None = None
    """Caudal que el pozo rindió en su prueba de bombeo."""
    profundidad_m: Annotated[Positive, usual(2, 400)] | None = None
    """Profundidad del pozo."""
    diametro_mm: Annotated[Positive, usual(75, 3000)] | None = None
    """Diámetro interior del pozo."""
    derecho_l_s: Annotated[Positive, usual(0.02, 100)] | None = None
    """Caudal instantáneo del derecho de aprovechamiento."""
    derecho_m3_ano: Annotated[Positive, usual(100, 3_000_000)] | None = None
    """Volumen anual del derecho de aprovechamiento."""
    bomba: WellPump | None = None
    """Bomba sumergible que llena el estanque; se calcula aunque no se indique."""

    def review(self, review: Review) -> None:
        static = self.nivel_estatico_m
        dynamic = self.nivel_dinamico_m
        hint = "Los niveles son profundidades bajo la boca del pozo, no cotas."
        if static is not None and dynamic is not None and dynamic <= static:
            review.error(self, "nivel_dinamico_m", "El nivel dinámico debe quedar bajo el estático.", hint)
        for name, level in (("nivel_estatico_m", static), ("nivel_dinamico_m", dynamic)):
            if level is not None and self.profundidad_m and level >= self.profundidad_m:
                review.error(self, name, "El agua queda bajo el fondo del pozo.", hint)

    @property
    def is_described_well(self) -> bool:
        """Whether more is known of it than its level."""
        return self.tipo == "pozo" and any(getattr(self, name) is not None for name in WELL_KEYS)

    @property
    def pumping_level_m(self) -> float | None:
        """The dynamic level; or else the deepest that the pump's or the well's depth allows."""
        if self.nivel_dinamico_m is not None or self.tipo != "pozo":
            return self.nivel_dinamico_m
        highest = self.nivel_estatico_m or 0.0
        if self.bomba and self.bomba.profundidad_m:
            return max(highest, self.bomba.profundidad_m - _OVER_THE_PUMP_M)
        return max(highest, self.profundidad_m - _OVER_THE_BOTTOM_M) if self.profundidad_m else None

    @property
    def recovery_m(self) -> float:
        """How far a well's water rises once its pump stops drawing, as far as is known."""
        if self.tipo != "pozo" or self.nivel_estatico_m is None or self.pumping_level_m is None:
            return 0.0
        return self.pumping_level_m - self.nivel_estatico_m

    @property
    def rest_level_m(self) -> float:
        return (self.pumping_level_m or 0.0) - self.recovery_m

    def level_at(self, flow_l_s: float) -> float:
        """Drawdown in proportion to the flow, which is on the safe side under the tested flow. Over it the well's
        yield fails, and the level is taken no deeper than the test's."""
        tested = self.caudal_prueba_l_s
        if not tested or self.nivel_dinamico_m is None or flow_l_s >= tested:
            return self.pumping_level_m or 0.0
        return self.rest_level_m + self.recovery_m * flow_l_s / tested

    @property
    def allowed_l_s(self) -> float | None:
        """The most that may be drawn from a well."""
        return min(filter(None, (self.caudal_prueba_l_s, self.derecho_l_s)), default=None)
