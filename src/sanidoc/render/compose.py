"""One document's templates and results to its tree."""

import traceback
from collections.abc import Callable, Mapping
from typing import Any, cast

from jinja2 import TemplateSyntaxError

from sanidoc.calculation.results import Results
from sanidoc.core.errors import Place, refusal
from sanidoc.core.files import OWN_TEMPLATES, checksum
from sanidoc.core.spanish import fold
from sanidoc.core.system import resolve
from sanidoc.norms import table
from sanidoc.norms.criteria import criteria
from sanidoc.render.control import Stamp, content_checksum
from sanidoc.render.exports import Source, exported
from sanidoc.render.helpers import Helpers
from sanidoc.render.markup import parse
from sanidoc.render.outline import arrange
from sanidoc.render.request import DocumentRequest
from sanidoc.render.result_views import view_of
from sanidoc.render.style import Style, office_style
from sanidoc.render.templating import template
from sanidoc.render.tree import Block, Document
from sanidoc.render.vocabulary import vocabulary_for
from sanidoc.render.workbook import Workbook, xlsx
from sanidoc.render.writing import write


class Composer:
    """`variables` are given to its templates, besides the request and the results."""

    def __init__(
        self,
        request: DocumentRequest,
        results: Mapping[str, Any],
        read: Callable[[str], bytes],
        variables: Mapping[str, object] | None = None,
    ) -> None:
        self.request = request
        self.results = results
        self.read = read
        self.about = request["documento"]
        self._variables = variables or {}
        self.style: Style = office_style(request["oficina"])
        self._criteria_used: dict[str, dict[str, Any]] = {}
        self._exported: dict[str, dict[str, bytes | Workbook]] = {}
        self._country = table(fold(request["proyecto"]["pais"]), "pais")
        self._in_local_words = vocabulary_for(request)
        assert self.about["plantilla"], "only a drawing has no template"
        self._sections = arrange(self._blocks(self.about["plantilla"], None))

    def document(self, stamp: Stamp, signed: bool = True) -> Document:
        project, about = self.request["proyecto"], self.request["documento"]
        return Document(
            title=f"{about['titulo']}: {about['asunto']}",
            author=project["consultor"] or "",
            header=(
                f"{_clipped(project['nombre'])}\n{_clipped(about['titulo'] + ': ' + about['asunto'])}",
                f"{about['codigo']}\n{stamp.label}",
            ),
            footer=_clipped(project["consultor"] or ""),
            cover=[] if about.get("sin_portada") else self._blocks("comun/portada.md.j2", stamp, signed),
            sections=self._sections,
            style=self.style,
        )

    def content(self) -> str:
        tree = self.document(Stamp(), signed=False)
        exports = [
            checksum(file) if isinstance(file, bytes) else file
            for file in self._exports(Stamp().label).values()
        ]
        return content_checksum([tree.header, tree.footer, tree.blocks(), exports, self.about["entrega"]])

    def files(self, stamp: Stamp) -> dict[str, bytes]:
        """By the ending that follows the document's code."""
        exports = {
            ending: file if isinstance(file, bytes) else xlsx(file)
            for ending, file in self._exports(stamp.label).items()
        }
        return write(self.document(stamp), self.read) | exports

    def _exports(self, state: str) -> dict[str, bytes | Workbook]:
        """A draft's are made once, for its checksum and for its files."""
        if state not in self._exported:
            source = Source(
                code=self.about["codigo"],
                project=self.request["proyecto"]["nombre"],
                subject=self.about["asunto"],
                state=state,
                results=Results(self._in_local_words(self.results)),
            )
            self._exported[state] = exported(self.about["exporta"], source)
        return self._exported[state]

    def _criterion(self, name: str) -> float:
        known = criteria(fold(self.request["proyecto"]["pais"]))[name]
        value = self.request["criterios"].get(name, known.valor)
        if "documentos" in known.etapas:
            origin = (
                "proyecto" if name in self.request["criterios"] else "norma" if known.fuente else "supuesto"
            )
            self._criteria_used[name] = {
                **vars(known),
                "valor": value,
                "valor_base": known.valor,
                "origen": origin,
            }
        return float(value)

    def _as_seen(self, name: str) -> Any:
        """A project's own templates may test for any name, as they always could; `check` warns of unknown ones."""
        kind = self.request["tipos"][name]
        if self.request["plantillas"]:
            return self.results[name]
        return view_of(cast(type, resolve(kind)), self.results[name])

    def _blocks(self, name: str, stamp: Stamp | None, signed: bool = True) -> list[Block]:
        helpers = Helpers(self.style, self.read)
        results = {name: self._as_seen(name) for name in self.results}
        own = {key: result for key, result in results.items() if "/" not in key}
        context = {
            **own,
            **{key: value for key, value in self.request.items() if key not in ("plantillas", "tipos")},
            **self._variables,
            **helpers.functions(),
            "resultados": own,
            "externos": {key: result for key, result in results.items() if "/" in key},
            "pais": self._country,
            "criterio": self._criterion,
            "criterios_citados": lambda: list(self._criteria_used.values()),
            "sello": stamp and vars(stamp),
            "con_control": signed,
        }
        try:
            blocks = parse(template(name, self.request["plantillas"]).render(context), helpers.parts)
            return list(self._in_local_words(blocks))
        except Exception as error:
            if not self.request["plantillas"]:
                raise
            raise refusal(
                f"Error en una plantilla: {error}.", "Revise las plantillas del proyecto.", _where(error)
            ) from None


def compose(
    request: DocumentRequest, results: Mapping[str, Any], read: Callable[[str], bytes]
) -> list[Composer]:
    return [Composer(request, results, read)]


def _clipped(text: str, most: int = 84) -> str:
    """A running header has one line for each name."""
    line = " ".join(text.split())
    return line if len(line) <= most else line[: most - 1].rstrip() + "…"


def _where(error: Exception) -> Place:
    if isinstance(error, TemplateSyntaxError):
        return Place(f"{OWN_TEMPLATES}/{error.name}", error.lineno)
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if frame.filename.startswith(OWN_TEMPLATES)
    ]
    return Place(frames[-1].filename, frames[-1].lineno or 0) if frames else Place(OWN_TEMPLATES)
