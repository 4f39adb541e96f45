"""What the engineer adds to the documents: names, images and annexes."""

from typing import Literal

from sanidoc.inputs.attachments import inspect_attachment
from sanidoc.inputs.model import Model
from sanidoc.inputs.review import Review


class Signatories(Model):
    preparo: str = ""
    """Quien prepara los documentos."""
    reviso: str = ""
    """Quien los revisa."""
    aprobo: str = ""
    """Quien los aprueba."""


class Image(Model):
    archivo: str
    """Imagen PNG o JPEG."""
    titulo: str
    """Leyenda de la figura."""
    fuente: str | None = None
    """Origen de la imagen."""
    seccion: str = "Emplazamiento"
    """Sección en que aparece: Emplazamiento, o el título de uno de los `textos`."""

    def review(self, review: Review) -> None:
        if inspect_attachment(review.folder, self.archivo, self.place("archivo")).formato != "imagen":
            review.error(self, "archivo", f"«{self.archivo}» no es una imagen.", "Guárdela como PNG o JPEG.")


class Annex(Model):
    titulo: str
    """Título del anexo."""
    archivo: str | None = None
    """Un PDF o una imagen se incorpora al documento; otro archivo se entrega junto a él."""
    texto: str | None = None
    """Texto que presenta el anexo."""
    especialidad: str | None = None
    """Suelos, estructuras, electricidad, arquitectura u otra."""
    documento: Literal["memoria", "anexos"] = "memoria"
    """Documento que lo lleva."""

    def review(self, review: Review) -> None:
        if self.archivo:
            inspect_attachment(review.folder, self.archivo, self.place("archivo"))
