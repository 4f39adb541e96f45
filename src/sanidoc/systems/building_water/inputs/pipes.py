"""The pressure pipes of a building."""

from typing import Annotated, Literal

from pydantic import Field

from sanidoc.core.spanish import listing, number
from sanidoc.reading.model import Model, NonNegative, Positive, usual
from sanidoc.reading.pipes import review_material
from sanidoc.reading.review import Review
from sanidoc.systems.buildings.fixtures import AtLeastOne
from sanidoc.systems.buildings.pipes import Ends


class Run(Model):
    largo_m: Annotated[Positive, usual(0.01, 1000)]
    """Largo real."""
    material: str | None = None
    """Material de la tubería; por omisión, el de la red."""
    dn_mm: Annotated[Positive, usual(10, 315)] | None = None
    """Diámetro nominal; en plásticos métricos, el exterior. En blanco, se calcula."""
    espesor_mm: Positive | None = None
    """Espesor de la pared; por omisión, el del catálogo."""
    k: Annotated[NonNegative, usual(0, 60)] | None = None
    """Suma de los coeficientes de pérdida singular."""
    accesorios: str | None = None
    """Accesorios por su nombre, como «2 codo 90 + tee lateral»."""
    largo_accesorios_m: NonNegative | None = None
    """Largo equivalente de los accesorios, que se suma al real."""
    largo_equivalente_m: Positive | None = None
    """Largo de cálculo: el real más el de los accesorios."""
    singulares_pct: Annotated[NonNegative, usual(0, 200)] | None = None
    """Pérdidas singulares como parte del largo."""

    def review(self, review: Review) -> None:
        if review_material(review, self):
            self.review_size(review, str(self.material))
        if self.largo_equivalente_m is not None and self.largo_equivalente_m < self.largo_m:
            hint = "Incluye el largo real; el de los accesorios solos va en «largo_accesorios_m»."
            review.error(self, "largo_equivalente_m", "El largo equivalente es menor que el real.", hint)
        others = (self.k, self.accesorios, self.largo_accesorios_m, self.singulares_pct)
        if self.largo_equivalente_m and any(others):
            message = "El largo equivalente ya incluye las pérdidas singulares."
            review.error(self, "largo_equivalente_m", message, "Quite este dato o los otros accesorios.")

    def review_size(self, review: Review, material: str) -> None:
        pipes = review.project.pipes()
        if self.dn_mm is None:
            if self.espesor_mm and not self.failed("dn_mm"):
                hint = "Indique «dn_mm», o deje ambos en blanco para que se calcule."
                review.error(self, "espesor_mm", "Hay un espesor sin diámetro.", hint)
            return
        size = pipes.find(material, self.dn_mm, self.espesor_mm)
        if size is None and not self.failed("espesor_mm"):
            sizes = listing((number(size.dn_mm) for size in pipes.sizes(material)), last="o")
            message = f"El catálogo de {material} no tiene DN {number(self.dn_mm)}."
            review.error(self, "dn_mm", message, f"Use {sizes}, o indique «espesor_mm».")
        elif size is not None and size.d_interior_mm <= 0:
            hint = "Escríbalo en milímetros."
            review.error(self, "espesor_mm", "El espesor no deja diámetro interior.", hint)

    def states_local_losses(self) -> bool:
        stated = (self.k, self.accesorios, self.largo_accesorios_m, self.largo_equivalente_m)
        return any(value is not None for value in (*stated, self.singulares_pct))


class SupplyReach(Run, Ends):
    cota_m: float
    """Cota del nudo `hasta`. En un módulo, se mide desde el nudo en que este se conecta."""
    artefacto: str | None = None
    """Artefacto del nudo `hasta`."""
    cantidad: AtLeastOne = 1
    """Cuántos de esos artefactos hay en el nudo; sin artefacto, cuántas veces se repite su módulo."""
    recinto: str | None = None
    """Baño o cocina del artefacto; el alcantarillado lo recibe por este nombre. Por omisión, el nudo o el módulo."""
    nudo_caliente: str | None = None
    """Nudo del que el artefacto toma su agua caliente."""
    qi_l_min: NonNegative | None = None
    """Caudal instalado concentrado en el nudo, de ramales que no se describen (Chile)."""
    ug: NonNegative | None = None
    """Unidades de gasto concentradas en el nudo (Bolivia)."""
    caudal_l_min: Positive | None = None
    """Caudal de diseño del tramo, en lugar del calculado. Los tramos que lo alimentan también lo conducen."""
    modulo: str | None = None
    """Piso o baño tipo que se repite a partir del nudo `hasta`. Sus nudos se llaman `hasta/nudo`."""
    calefon: bool = False
    """Si hay un calentador en el nudo `hasta`; todo lo que sigue es agua caliente."""
    calefon_l_min: Annotated[Positive, usual(5, 40)] | None = None
    """Capacidad de ese calefón; en blanco, se informa la necesaria."""
    calefon_kw: Annotated[Positive, usual(3, 80)] | None = None
    """Potencia útil de ese calefón."""
    calefon_modelo: str | None = None
    """Marca y modelo de ese calefón."""
    remarcador: bool = False
    """Si hay un remarcador en el nudo `hasta`."""
    remarcador_mm: Annotated[Positive, usual(13, 100)] | None = None
    """Diámetro de ese remarcador; en blanco, se calcula."""
    remarcador_perdida_mca: Annotated[NonNegative, usual(0, 15)] | None = None
    """Su pérdida al caudal de diseño, según el fabricante; por omisión, la de la norma."""
    perdida_mca: Annotated[NonNegative, usual(0, 20)] | None = None
    """Pérdida del calentador u otro equipo del nudo `hasta`."""
    reductora_mca: Annotated[Positive, usual(5, 70)] | None = None
    """Presión de salida de una válvula reductora en el nudo `hasta`."""
    principal: bool = False
    """Si es tubería exterior o principal, que admite más velocidad que la interior."""
    enterrado: bool | None = None
    """Si va en zanja; por omisión, cuando ninguno de sus extremos está sobre el terreno, o sigue una ladera."""

    def review(self, review: Review) -> None:
        super().review(review)
        for name in ("calefon_l_min", "calefon_kw", "calefon_modelo"):
            if getattr(self, name) and not self.calefon:
                review.error(self, name, "El tramo no tiene calefón.", "Marque «calefon», o quite este dato.")
        if self.remarcador_perdida_mca is not None and "remarcador_mm" not in self.model_fields_set:
            hint = "Indique «remarcador_mm»."
            review.error(self, "remarcador_perdida_mca", "Falta el diámetro del remarcador.", hint)
        if self.has_sub_meter and self.modulo and self.copies > 1:
            message = f"Un solo remarcador mide las {self.copies} repeticiones de «{self.modulo}»."
            review.warn(
                self, "cantidad", message, "Si cada una lleva el suyo, póngalo en el primer tramo del módulo."
            )

    @property
    def has_sub_meter(self) -> bool:
        return self.remarcador or self.remarcador_mm is not None

    @property
    def copies(self) -> int:
        """How many times its module hangs from its end node."""
        return 1 if self.artefacto else self.cantidad


Reaches = Annotated[list[SupplyReach], Field(min_length=1)]


class Method(Model):
    friccion: Literal["fair_whipple_hsiao", "darcy_colebrook"] | None = None
    """Fórmula de fricción; por omisión, la de la norma del país."""
    accesorios_por: Literal["largo_equivalente", "k"] = "largo_equivalente"
    """Cómo se valoran los accesorios que se dan por su nombre."""
    singulares_pct: Annotated[NonNegative, usual(0, 200)] | None = None
    """Pérdidas singulares de los tramos que no las indican, como parte del largo."""


class SupplyNetwork(Method):
    tramos: Reaches
    """Tabla de tramos, en cualquier orden."""
    modulos: dict[str, Reaches] = {}
    """Pisos, departamentos o baños tipo, cada uno con su tabla de tramos. Uno puede contener otros."""
    material: str | None = None
    """Material de los tramos que no lo indican."""
    material_caliente: str | None = None
    """Material de los tramos de agua caliente que no lo indican; por omisión, el de la red."""
    cota_terreno_m: float | None = None
    """Cota del terreno; por omisión, la de la fuente."""
    caudal_solo_por_formula: bool = False
    """Para reproducir un cálculo ajeno: admite, y advierte, que un tramo lleve menos que un artefacto que alimenta."""

    def review(self, review: Review) -> None:
        review_material(review, self)
        review_material(review, self, "material_caliente")

    def rows(self) -> list[SupplyReach]:
        """Every reach as typed, before modules are repeated."""
        return [*(self.tramos or ()), *(row for rows in (self.modulos or {}).values() for row in rows or ())]

    def method(self) -> Method:
        return Method(**{name: getattr(self, name) for name in Method.model_fields})
