"""The papers of document control: the transmittal, the reply sheet, the change report and the register."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date

from sanidoc.core.spanish import short_date
from sanidoc.register.register import Register
from sanidoc.register.tracking import ANSWERS, Standing, TrackedComment
from sanidoc.render.compose import Composer
from sanidoc.render.control import Stamp
from sanidoc.render.request import About, DocumentRequest, SharedRequest
from sanidoc.render.workbook import Workbook, titled, xlsx

_TITLES = {
    "transmision": "Transmisión de documentos",
    "respuestas": "Respuestas a comentarios",
    "cambios": "Informe de cambios",
}


def paper(
    kind: str,
    code: str,
    subject: str,
    variables: Mapping[str, object],
    shared: SharedRequest,
    read: Callable[[str], bytes],
) -> dict[str, bytes]:
    """Its Word and PDF files, by name. `variables` are what its template prints."""
    about = About(
        codigo=code,
        codigo_mandante=None,
        tipo=kind,
        titulo=_TITLES[kind],
        asunto=subject,
        plantilla=f"control/{kind}.md.j2",
        exporta={},
        entrega={},
        sin_portada=True,
    )
    request = DocumentRequest(
        proyecto=shared["proyecto"],
        oficina=shared["oficina"],
        plantillas=shared["plantillas"],
        documento=about,
        criterios={},
        tipos={},
    )
    files = Composer(request, {}, read, variables).files(Stamp(revision=""))
    return {code + ending: content for ending, content in files.items()}


def _day(text: str | None) -> str | None:
    return short_date(date.fromisoformat(text)) if text else None


def register_book(
    project: str, register: Register, documents: Sequence[Standing], comments: Sequence[TrackedComment]
) -> bytes:
    current = titled("Documentos", (28, 14, 40, 9, 12, 9, 26, 12), "Registro de documentos", project)
    heading = ["Código", "Subproyecto", "Documento", "Revisión", "Fecha", "Emisión", "Respuesta", "Plazo"]
    current.add(*heading, tone="cabecera")
    for document in documents:
        answer = "Retirado" if document["retirado"] else ANSWERS.get(document["respuesta"] or "")
        current.add(
            document["codigo"],
            document["subproyecto"],
            document["titulo"],
            document["revision"],
            _day(document["fecha"]),
            document["emision"],
            answer,
            _day(document["plazo"]),
        )
    past = titled("Historial", (28, 9, 12, 50, 16, 16, 16), "Historial de revisiones", project)
    past.add("Código", "Revisión", "Fecha", "Motivo", "Preparó", "Revisó", "Aprobó", tone="cabecera")
    for code in register.editions:
        for row in register.history(code):
            signed = row["preparo"], row["reviso"], row["aprobo"]
            past.add(code, row["revision"], _day(row["fecha"]), row["motivo"], *signed)
    noted = titled("Comentarios", (6, 28, 9, 50, 50, 12, 12), "Comentarios del mandante", project)
    noted.add(
        "N.º", "Código", "Revisión", "Comentario", "Respuesta", "Resuelto en", "Estado", tone="cabecera"
    )
    for comment in comments:
        noted.add(
            comment["numero"],
            comment["documento"],
            comment["revision"],
            comment["texto"],
            comment["respuesta"],
            comment["resuelto_en"],
            comment["estado"],
        )
    return xlsx(Workbook([current, past, *([noted] if comments else [])]))
