"""What only the engineer knows of the permit for private sewerage in a Chilean environmental filing."""

from typing import Annotated

from pydantic import Field

from sanidoc.core.spanish import fold, listing
from sanidoc.reading.model import Model, usual
from sanidoc.reading.review import Review

_OPTIONAL = ("contingencias", "emergencias")


class Pas138(Model):
    fase: str | None = None
    """Fases del proyecto en que funciona el sistema: construcción, operación o cierre."""
    este_m: Annotated[float, usual(160_000, 840_000)] | None = None
    """Coordenada UTM este del tratamiento, en WGS 84."""
    norte_m: Annotated[float, usual(3_700_000, 8_100_000)] | None = None
    """Su coordenada norte."""
    huso: Annotated[int, Field(ge=1, le=60), usual(18, 19)] | None = None
    """Su huso."""
    aguas_lluvias: str | None = None
    """Cómo se evacuan las aguas lluvias y con qué período de retorno, o por qué no corresponde."""
    transporte_lodos: str | None = None
    """Quién retira los lodos, o las aguas acumuladas."""
    destino_lodos: str | None = None
    """Lugar autorizado que los recibe."""
    monitoreo: str | None = None
    """Frecuencia y punto del muestreo o de la inspección que se comprometen."""
    responsable: str | None = None
    """Cargo de quien opera el sistema y atiende una emergencia."""
    aviso: str | None = None
    """A qué autoridad se avisa una emergencia, y en qué plazo."""
    contingencias: str | None = None
    """Medidas preventivas propias del proyecto, además de las de cada obra."""
    emergencias: str | None = None
    """Acciones de emergencia propias del proyecto."""

    def review(self, review: Review) -> None:
        owner = next(
            (sub for sub in review.project.subproyectos if getattr(sub, "pas138", None) is self), None
        )
        if owner is None or owner.tipo != "alcantarillado_particular" or review.country != "chile":
            return
        asked = (name for name in Pas138.model_fields if name not in _OPTIONAL)
        pending = [f"«{name}»" for name in asked if not getattr(self, name)]
        if not any(fold(image.seccion) == "emplazamiento" for image in owner.imagenes):
            pending.append("el plano de localización, que va en las «imagenes» del subproyecto")
        if pending:
            message = f"El PAS 138 queda con datos pendientes: {listing(pending)}."
            review.warn(self, "", message, "Indíquelos antes de presentarlo.")
