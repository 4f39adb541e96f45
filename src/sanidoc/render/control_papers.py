"""The papers of document control: the transmittal, the reply sheet, the change report and the register."""

from collections.abc import Callable, Mapping, Sequence
from datetime import date
from typing import Any

from sanidoc.core.spanish import short_date
from sanidoc.render.compose import Composer
from sanidoc.render.control import Stamp
from sanidoc.render.workbook import Workbook, titled, xlsx

Row = Mapping[str, Any]
_TITLES = {
    "transmision": "Transmisión de documentos",
    "respuestas": "Respuestas a comentarios",
    "cambios": "Informe de cambios",
}


def paper(
    kind: str, code: str, subject: str, data: Row, shared: Row, read: Callable[[str], bytes]
) -> dict[str, bytes]:
    """Its Word and PDF files, by name. `shared` is what every document of the project is given."""
    about: dict[str, Any] = {"codigo": code, "tipo": kind, "titulo": _TITLES[kind], "asunto": subject}
    about |= {"plantilla": f"control/{kind}.md.j2", "exporta": {}, "sin_portada": True}
    files = Composer({**shared, **data, "documento": about, "criterios": {}}, {}, read).files(
        Stamp(revision="")
    )
    return {code + ending: content for ending, content in files.items()}


def _day(text: str | None) -> str | None:
    return short_date(date.fromisoformat(text)) if text else None


def register_book(
    project: str, documents: Sequence[Row], history: Sequence[Row], comments: Sequence[Row]
) -> bytes:
    current = titled("Documentos", (28, 14, 40, 9, 12, 9, 26, 12), "Registro de documentos", project)
    current.add(
        "Código",
        "Subproyecto",
        "Documento",
        "Revisión",
        "Fecha",
        "Emisión",
        "Respuesta",
        "Plazo",
        tone="cabecera",
    )
    for row in documents:
        answer = "Retirado" if row["retirado"] else row["respuesta"]
        names = (row[key] for key in ("codigo", "subproyecto", "titulo", "revision"))
        current.add(*names, _day(row["fecha"]), row["emision"], answer, _day(row["plazo"]))
    past = titled("Historial", (28, 9, 12, 50, 16, 16, 16), "Historial de revisiones", project)
    past.add("Código", "Revisión", "Fecha", "Motivo", "Preparó", "Revisó", "Aprobó", tone="cabecera")
    for row in history:
        past.add(
            row["codigo"],
            row["revision"],
            _day(row["fecha"]),
            *(row[key] for key in ("motivo", "preparo", "reviso", "aprobo")),
        )
    noted = titled("Comentarios", (6, 28, 9, 50, 50, 12, 12), "Comentarios del mandante", project)
    noted.add(
        "N.º", "Código", "Revisión", "Comentario", "Respuesta", "Resuelto en", "Estado", tone="cabecera"
    )
    for row in comments:
        noted.add(
            *(
                row[key]
                for key in ("numero", "documento", "revision", "texto", "respuesta", "resuelto_en", "estado")
            )
        )
    return xlsx(Workbook([current, past, *([noted] if comments else [])]))
