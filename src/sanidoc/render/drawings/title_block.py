"""The border, and at the lower right the title block, the revision table and the state of the sheet."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from sanidoc.core.spanish import short_date
from sanidoc.render.control import DRAFT, Stamp
from sanidoc.render.drawings import pens
from sanidoc.render.drawings.entities import Box, Entity, Stroke, Words, paragraph, rectangle
from sanidoc.render.drawings.lettering import SMALL, fitted
from sanidoc.render.drawings.paper import BINDING, COLUMN, MARGIN, PAPERS

Row = Mapping[str, Any]
Cell = tuple[float, str, str, float]  # width, caption, text and its size
_SIGNATORIES = {"preparo": "Preparó", "reviso": "Revisó", "aprobo": "Aprobó"}
_REVISION_COLUMNS = {"revision": 12, "fecha": 20, "motivo": 64, "preparo": 28, "reviso": 28, "aprobo": 28}
_MOST_REVISIONS, _REVISION_ROW, _BLOCK, _STATE, _LOGO = 6, 5, 60, 9, 40
RESERVED = _BLOCK + (_MOST_REVISIONS + 1) * _REVISION_ROW + _STATE  # mm of the column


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


def _row(
    left: float, bottom: float, height: float, cells: Sequence[Cell], bold: bool = False
) -> list[Entity]:
    entities: list[Entity] = []
    for width, caption, text, size in cells:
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


def _revisions(stamp: Stamp, signatories: Row, day: str | None) -> list[Row]:
    rows: list[Row] = list(stamp.historial)
    if stamp.revision == DRAFT:
        rows.append(
            {**signatories, "revision": "–", "fecha": day, "motivo": "Borrador para revisión interna"}
        )
    if len(rows) > _MOST_REVISIONS:
        earlier, rows = rows[: 1 - _MOST_REVISIONS], rows[1 - _MOST_REVISIONS :]
        rows.insert(
            0, {"motivo": f"Revisiones anteriores: {earlier[0]['revision']} a {earlier[-1]['revision']}"}
        )
    return [{**row, "fecha": _day(row.get("fecha"))} for row in rows]


def title_block(
    paper: str, facts: Row, stamp: Stamp, signatories: Row, draft_day: str | None
) -> list[Entity]:
    """`facts` are the texts that count as content; an issued sheet is signed as its own revision was."""
    left, day = PAPERS[paper][0] - MARGIN - COLUMN, stamp.fecha or draft_day
    signed = next((row for row in stamp.historial if row["revision"] == stamp.revision), signatories)
    codes: list[Cell] = [(142, "Plano", facts["codigo"], 3.5)]
    if facts["codigo_mandante"]:
        codes = [
            (76, "Plano", facts["codigo"], 3),
            (66, "Código del mandante", facts["codigo_mandante"], 2.5),
        ]
    control: list[Cell] = [(32, name, signed.get(key) or "", 2) for key, name in _SIGNATORIES.items()]
    control += [
        (28, "Fecha", _day(day) or "Al emitir", 2),
        (42, "Escala", facts["escala"], 2),
        (14, "Formato", paper, 2),
    ]
    firms = (COLUMN - (_LOGO if facts["logo"] else 0)) / 2
    rows: list[tuple[float, list[Cell], bool]] = [
        (
            10,
            [
                *codes,
                (
                    38,
                    "Revisión",
                    stamp.revision.capitalize() if stamp.revision == DRAFT else stamp.revision,
                    3.5,
                ),
            ],
            True,
        ),
        (9, control, False),
        (11, [(COLUMN, "Contenido", facts["titulo"], 3.5)], True),
        (9, [(COLUMN, "Subproyecto", facts["asunto"], 2.5)], False),
        (11, [(120, "Proyecto", facts["proyecto"], 2.5), (60, "Ubicación", facts["ubicacion"], 2)], False),
        (
            10,
            [(firms, "Mandante", facts["mandante"], 2.5), (firms, "Consultor", facts["consultor"], 2.5)],
            False,
        ),
    ]
    heading = {"revision": "Rev.", "fecha": "Fecha", "motivo": "Motivo", **_SIGNATORIES}
    for row in (heading, *_revisions(stamp, signatories, draft_day)):
        cells = [(width, "", row.get(key) or "", SMALL) for key, width in _REVISION_COLUMNS.items()]
        rows.append((_REVISION_ROW, [*cells], row is heading))
    entities: list[Entity] = [Stroke([left, left + COLUMN], [MARGIN + _BLOCK] * 2, pens.BORDER)]
    bottom: float = MARGIN
    for height, own, bold in rows:
        entities += _row(left, bottom, height, own, bold)
        bottom += height
    if stamp.estado:
        pen = pens.DRAFT_MARK if stamp.revision == DRAFT else pens.TITLE_BLOCK
        lines, size = fitted(stamp.estado, 3.5, COLUMN - 8, _STATE - 2, True)
        entities.append(rectangle(left + 1, bottom + 1, left + COLUMN - 1, bottom + _STATE, pen))
        centre = complex(left + COLUMN / 2, bottom + (_STATE + 1) / 2)
        entities += paragraph(centre, lines, size, "center", 0, pen, True)
    return entities
