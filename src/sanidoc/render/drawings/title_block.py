"""The border, and at the lower right the title block, the revision table and the state of the sheet."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

from sanidoc.core.spanish import short_date
from sanidoc.render.control import DRAFT, Revision, Stamp
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.entities import Box, Entity, Stroke, Words, paragraph, rectangle
from sanidoc.render.drawings.lettering import SMALL, fitted
from sanidoc.render.drawings.paper import BINDING, COLUMN, MARGIN, PAPERS
from sanidoc.render.request import Signatures

_REVISION_WIDTHS = (12, 20, 64, 28, 28, 28)
_REVISION_HEADING = ("Rev.", "Fecha", "Motivo", "Preparó", "Revisó", "Aprobó")
_MOST_REVISIONS = 6
_REVISION_ROW = 5  # mm, as are the rest
_BLOCK = 60
_STATE = 9
_LOGO = 40
RESERVED = _BLOCK + (_MOST_REVISIONS + 1) * _REVISION_ROW + _STATE  # mm of the column


@dataclass(frozen=True, kw_only=True)
class SheetFacts:
    """The texts that count as content. Their names and order are in the checksum of every issued sheet."""

    codigo: str
    codigo_mandante: str | None
    titulo: str
    asunto: str
    mandante: str
    consultor: str
    proyecto: str
    ubicacion: str
    escala: str
    logo: str | None  # its checksum


class _Field(NamedTuple):
    width: float
    caption: str
    text: str
    size: float


class _Band(NamedTuple):
    """Fields side by side."""

    height: float
    fields: list[_Field]
    bold: bool = False


def border(paper: str) -> list[Entity]:
    width, height = PAPERS[paper]
    right, top = width - MARGIN, height - MARGIN
    middle_x, middle_y = width / 2, height / 2
    return [
        rectangle(BINDING, MARGIN, right, top, pens.BORDER),
        Stroke([right - COLUMN] * 2, [MARGIN, top], pens.BORDER),
        *(Stroke([middle_x] * 2, ends, pens.BORDER) for ends in ([MARGIN - 5, MARGIN], [top, top + 5])),
        *(Stroke(ends, [middle_y] * 2, pens.BORDER) for ends in ([BINDING - 5, BINDING], [right, right + 5])),
    ]


def logo_box(paper: str) -> Box:
    right, top = PAPERS[paper][0] - MARGIN, MARGIN + _BLOCK
    return right - _LOGO + 1, top - 9, right - 1, top - 1


def _day(day: str | None) -> str:
    return short_date(date.fromisoformat(day)) if day else ""


def _drawn(left: float, bottom: float, band: _Band) -> list[Entity]:
    height, fields, bold = band
    entities: list[Entity] = []
    for width, caption, text, size in fields:
        entities.append(rectangle(left, bottom, left + width, bottom + height, pens.TITLE_BLOCK))
        room = height - (3 if caption else 0)
        if caption:
            entities.append(Words(left + 1.2, bottom + height - 2.4, caption, 1.5, pen=pens.TITLE_BLOCK))
        lines, size = fitted(text, size, width - 2.4, room - 0.4, bold)
        entities += paragraph(
            complex(left + 1.2, bottom + room / 2), lines, size, "left", 0, pens.TITLE_BLOCK, bold
        )
        left += width
    return entities


def _revisions(stamp: Stamp, signatories: Signatures, day: str | None) -> list[Revision]:
    """Those that fit; the first row then stands for all the earlier ones."""
    rows = list(stamp.historial)
    if stamp.revision == DRAFT:
        rows.append(
            {**signatories, "revision": "–", "fecha": day, "motivo": "Borrador para revisión interna"}
        )
    if len(rows) <= _MOST_REVISIONS:
        return rows
    earlier = rows[: 1 - _MOST_REVISIONS]
    span = f"Revisiones anteriores: {earlier[0]['revision']} a {earlier[-1]['revision']}"
    summary = Revision(revision="", fecha=None, motivo=span, preparo="", reviso="", aprobo="")
    return [summary, *rows[len(earlier) :]]


def _revision_table(revisions: Sequence[Revision]) -> list[_Band]:
    def band(texts: Sequence[str], bold: bool = False) -> _Band:
        columns = zip(_REVISION_WIDTHS, texts, strict=True)
        return _Band(_REVISION_ROW, [_Field(width, "", text, SMALL) for width, text in columns], bold)

    rows = [
        [row["revision"], _day(row["fecha"]), row["motivo"], row["preparo"], row["reviso"], row["aprobo"]]
        for row in revisions
    ]
    return [band(_REVISION_HEADING, bold=True), *map(band, rows)]


def _identification(
    paper: str, facts: SheetFacts, revision: str, signed: Signatures, day: str | None
) -> list[_Band]:
    """From the bottom up."""
    codes = [_Field(142, "Plano", facts.codigo, 3.5)]
    if facts.codigo_mandante:
        codes = [
            _Field(76, "Plano", facts.codigo, 3),
            _Field(66, "Código del mandante", facts.codigo_mandante, 2.5),
        ]
    codes.append(_Field(38, "Revisión", revision.capitalize() if revision == DRAFT else revision, 3.5))
    control = [
        _Field(32, "Preparó", signed["preparo"], 2),
        _Field(32, "Revisó", signed["reviso"], 2),
        _Field(32, "Aprobó", signed["aprobo"], 2),
        _Field(28, "Fecha", _day(day) or "Al emitir", 2),
        _Field(42, "Escala", facts.escala, 2),
        _Field(14, "Formato", paper, 2),
    ]
    project = [_Field(120, "Proyecto", facts.proyecto, 2.5), _Field(60, "Ubicación", facts.ubicacion, 2)]
    half = (COLUMN - (_LOGO if facts.logo else 0)) / 2
    firms = [_Field(half, "Mandante", facts.mandante, 2.5), _Field(half, "Consultor", facts.consultor, 2.5)]
    return [
        _Band(10, codes, bold=True),
        _Band(9, control),
        _Band(11, [_Field(COLUMN, "Contenido", facts.titulo, 3.5)], bold=True),
        _Band(9, [_Field(COLUMN, "Subproyecto", facts.asunto, 2.5)]),
        _Band(11, project),
        _Band(10, firms),
    ]


def title_block(
    paper: str, facts: SheetFacts, stamp: Stamp, signatories: Signatures, draft_day: str | None
) -> list[Entity]:
    """An issued sheet is signed as its own revision was."""
    left = PAPERS[paper][0] - MARGIN - COLUMN
    signed = next((row for row in stamp.historial if row["revision"] == stamp.revision), signatories)
    bands = _identification(paper, facts, stamp.revision, signed, stamp.fecha or draft_day)
    bands += _revision_table(_revisions(stamp, signatories, draft_day))
    entities: list[Entity] = [Stroke([left, left + COLUMN], [MARGIN + _BLOCK] * 2, pens.BORDER)]
    bottom: float = MARGIN
    for band in bands:
        entities += _drawn(left, bottom, band)
        bottom += band.height
    if stamp.estado:
        pen = pens.DRAFT_MARK if stamp.revision == DRAFT else pens.TITLE_BLOCK
        lines, size = fitted(stamp.estado, 3.5, COLUMN - 8, _STATE - 2, True)
        entities.append(rectangle(left + 1, bottom + 1, left + COLUMN - 1, bottom + _STATE, pen))
        centre = complex(left + COLUMN / 2, bottom + (_STATE + 1) / 2)
        entities += paragraph(centre, lines, size, "center", 0, pen, True)
    return entities
