"""A subproject's sheets, each as a document under control."""

import importlib
from collections.abc import Callable, Mapping
from typing import Any

from sanidoc.calculation.results import Results
from sanidoc.core.spanish import counted, fold
from sanidoc.core.system import drawings_module
from sanidoc.norms import table
from sanidoc.render.attachments import printable_image
from sanidoc.render.control import Stamp, content_checksum
from sanidoc.render.drawings.entities import Entity, moved
from sanidoc.render.drawings.legend import side_column
from sanidoc.render.drawings.paper import PAPERS, DrawingSheet
from sanidoc.render.drawings.pdf import write_pdf
from sanidoc.render.drawings.title_block import SheetFacts, border, logo_box, title_block
from sanidoc.render.request import About, DocumentRequest
from sanidoc.render.vocabulary import vocabulary_for


class Drawing:
    def __init__(self, sheet: DrawingSheet, request: DocumentRequest, read: Callable[[str], bytes]) -> None:
        self._in_local_words = vocabulary_for(request)
        self.sheet: DrawingSheet = self._in_local_words(sheet)
        self.request = request
        self.read = read
        of_the_set = request["documento"]
        client_code = of_the_set["codigo_mandante"]
        self.about: About = {
            **of_the_set,
            "codigo": f"{of_the_set['codigo']}-{sheet.number}",
            "codigo_mandante": client_code and f"{client_code}-{sheet.number}",
            "titulo": self.sheet.title,
        }

    def _facts(self) -> SheetFacts:
        project = self.request["proyecto"]
        logo = self.request["oficina"]["logo"]
        country = table(fold(project["pais"]), "pais")["nombre"]
        place = [project["direccion"], project["comuna"], project["region"], country]
        return SheetFacts(
            codigo=self.about["codigo"],
            codigo_mandante=self.about["codigo_mandante"],
            titulo=self.about["titulo"],
            asunto=self.about["asunto"],
            mandante=project["mandante"] or "",
            consultor=project["consultor"] or "",
            proyecto=project["nombre"],
            ubicacion=", ".join(filter(None, place)),
            escala=self.sheet.scale_text,
            logo=logo["sha256"] if logo else None,
        )

    def _notes(self) -> list[str]:
        invented = self.request["proyecto"]["datos_ficticios"]
        return [
            "Medidas y cotas en metros; diámetros de tubería en milímetros. Las cifras prevalecen sobre el dibujo.",
            *self.sheet.notes,
            *([f"Datos ficticios: {invented}"] if invented else []),
        ]

    def content(self) -> str:
        sheet = self.sheet
        where = [round(value, 3) for value in sheet.world or ()]
        return content_checksum([self._facts(), self._notes(), sheet.panels, where, list(sheet.key)])

    def entities(self, stamp: Stamp) -> list[Entity]:
        from sanidoc.render.drawings.labels import with_tags_placed  # numpy is slow to import

        sheet = self.sheet
        drawn: list[Entity] = []
        unplaced = 0
        for panel, place in zip(sheet.panels, sheet.places, strict=True):
            own, missing = with_tags_placed(panel.entities, panel.ends)
            drawn += [moved(entity, *place) for entity in own]
            unplaced += missing
        notes = self._notes()
        if unplaced:
            notes.append(
                f"Por falta de espacio no se imprime todo: {counted(unplaced, 'rótulo')} sin ubicar."
            )
        signatories = self.request["oficina"]["firmas"]
        day = self.request["proyecto"]["fecha"]
        block = title_block(sheet.paper, self._facts(), stamp, signatories, day)
        return [*border(sheet.paper), *drawn, *self._in_local_words([*side_column(sheet, notes), *block])]

    def files(self, stamp: Stamp) -> dict[str, bytes]:
        from sanidoc.render.drawings.dxf import write_dxf  # and so is ezdxf

        sheet = self.sheet
        entities = self.entities(stamp)
        logo = self._facts().logo
        origin = (0.0, 0.0)
        if sheet.world:
            (x, y), (right, up) = sheet.world, sheet.places[0]
            origin = x - right * sheet.scale / 1000, y - up * sheet.scale / 1000
        picture = (printable_image(self.read(logo)), logo_box(sheet.paper)) if logo else None
        return {
            ".dxf": write_dxf(entities, PAPERS[sheet.paper], sheet.scale, origin),
            ".pdf": write_pdf(
                entities, PAPERS[sheet.paper], f"{self.about['codigo']}: {sheet.title}", picture
            ),
        }


def compose(
    request: DocumentRequest, results: Mapping[str, Any], read: Callable[[str], bytes]
) -> list[Drawing]:
    kind = request["sub"]["tipo"]
    sheets = importlib.import_module(str(drawings_module(kind))).SHEETS[kind]
    return [Drawing(sheet, request, read) for sheet in sheets(Results(results))]
