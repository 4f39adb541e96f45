"""Treatment and disposal of a building's sewage on its own land."""

from typing import Annotated, Literal, Self

from sanidoc.reading.model import Fraction, Model, NonNegative, Positive, usual
from sanidoc.reading.review import Review
from sanidoc.systems.buildings.fixtures import AtLeastOne
from sanidoc.systems.treatment.bought_inputs import Bought


class Chamber(Bought):
    construccion: Literal["hormigon", "prefabricado"] = "hormigon"
    """Si se hormigona en obra o se compra; por omisión, se compra si se da su marca o su modelo."""
    volumen_l: Annotated[Positive, usual(20, 200_000)] | None = None
    """Volumen útil adoptado, de cada unidad; en blanco, se calcula."""
    retencion_dias: Annotated[Positive, usual(0.02, 3)] | None = None
    """Tiempo de retención."""
    altura_util_m: Annotated[Positive, usual(0.3, 4)] | None = None
    """Altura de agua, en hormigón."""
    limpieza_dias: Annotated[Positive, usual(1, 730)] | None = None
    """Días entre dos retiros de su grasa o de sus lodos."""

    def is_bought(self) -> bool:
        if "construccion" in self.model_fields_set:
            return self.construccion == "prefabricado"
        return bool(self.marca or self.modelo)

    def settled(self) -> Self:
        """With its implied choices made, since a step does not see which keys were typed."""
        return self.model_copy(update={"construccion": "prefabricado" if self.is_bought() else "hormigon"})

    def review(self, review: Review) -> None:
        if self.is_bought():
            review.unused(
                self, "altura_util_m", because="un equipo comprado se da por su volumen y su «alto_m»"
            )
        else:
            because = "es un dato de un equipo con «construccion: prefabricado»"
            review.unused(self, "marca", "modelo", "cantidad", "alto_m", because=because)


class GreaseTrap(Chamber):
    recintos: list[str] = []
    """Recintos que descargan en ella; por omisión, todos los que tienen artefactos con grasas."""
    lavado_min: Annotated[Positive, usual(10, 600)] | None = None
    """Minutos de lavado al día."""
    caudal_l_min: Annotated[Positive, usual(4, 500)] | None = None
    """Caudal que recibe; por omisión, el de sus artefactos."""
    retencion_min: Annotated[Positive, usual(3, 360)] | None = None
    """Minutos que retiene ese caudal, en lugar de `retencion_dias`."""
    grasa_kg_dia: Annotated[Positive, usual(0.01, 50)] | None = None
    """Grasa que retiene al día, con la que se verifica su limpieza."""

    def review(self, review: Review) -> None:
        super().review(review)
        if self.retencion_min:
            review.unused(self, "retencion_dias", "lavado_min", because="rige «retencion_min»")


class SepticTank(Chamber):
    metodo: Literal["contribucion", "recuperacion"] = "contribucion"
    """Con la contribución de lodos según la dotación, o con el factor de recuperación y los lodos por persona.
    Por omisión, el segundo si se indica alguno de esos dos datos."""
    recuperacion: Annotated[Fraction, usual(0.6, 1)] | None = None
    """Parte del agua que llega a la fosa, en el segundo método."""
    lodos_l_hab: Annotated[NonNegative, usual(0, 200)] | None = None
    """Lodos por persona entre limpiezas, en el segundo método."""

    def settled(self) -> Self:
        return super().settled().model_copy(update={"metodo": self.method()})

    def review(self, review: Review) -> None:
        super().review(review)
        if self.method() == "contribucion":
            review.unused(self, "recuperacion", "lodos_l_hab", because="el método es «contribucion»")

    def method(self) -> str:
        implied = (
            "metodo" not in self.model_fields_set and {"recuperacion", "lodos_l_hab"} & self.model_fields_set
        )
        return "recuperacion" if implied else self.metodo


class Soil(Model):
    ensayos_min: list[Annotated[Positive, usual(0.2, 60)]] = []
    """Minutos que tardó el agua en bajar 2,5 cm en cada ensayo de absorción."""
    tasa_l_m2_dia: Annotated[Positive, usual(10, 250)] | None = None
    """Tasa de absorción, en lugar de los ensayos."""
    recuperacion: Annotated[Fraction, usual(0.6, 1)] | None = None
    """Parte del agua consumida que se infiltra; por omisión, toda."""
    distancia_pozo_m: NonNegative | None = None
    """Distancia al pozo o curso de agua más cercano."""


class Pit(Model):
    diametro_m: Annotated[Positive, usual(1, 4)] | None = None
    """Diámetro."""
    cantidad: AtLeastOne | None = None
    """Número de pozos; en blanco, se calcula."""
    altura_util_m: Annotated[Positive, usual(0.5, 15)] | None = None
    """Altura absorbente adoptada; en blanco, se calcula."""


class Trenches(Model):
    ancho_m: Annotated[Positive, usual(0.3, 1.5)] | None = None
    """Ancho de la zanja, que lleva un solo tubo."""
    lineas: AtLeastOne | None = None
    """Número de líneas; en blanco, se calcula."""
    largo_linea_m: Annotated[Positive, usual(1, 60)] | None = None
    """Largo adoptado de cada línea; en blanco, se calcula."""
