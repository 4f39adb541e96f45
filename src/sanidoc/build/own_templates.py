"""Finds the files, blocks and text of a project's `plantillas/` that no document prints.

It follows `extends`, `include` and `import` from each document's first template as Jinja2 would, rendering nothing.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import PurePosixPath

from jinja2 import Environment, TemplateSyntaxError, nodes

from sanidoc.catalogue import partidas
from sanidoc.core.errors import Place, Problem
from sanidoc.core.files import OWN_TEMPLATES, TEMPLATES
from sanidoc.core.spanish import suggestion

_BUNDLED = "sanidoc/"
_OF_THE_SYSTEM = ("thumbs.db", "desktop.ini")
_OF_EVERY_PROJECT = (
    "comun/portada.md.j2",
    *(f"control/{path.name}" for path in TEMPLATES.glob("control/*.j2")),
)


@dataclass(frozen=True, eq=False)
class ParsedTemplate:
    name: str
    own: bool
    tree: nodes.Template

    def block(self, name: str) -> nodes.Block | None:
        return next((block for block in self.tree.find_all(nodes.Block) if block.name == name), None)


def parsed(text: str) -> nodes.Template:
    try:
        return Environment().parse(text)
    except (TemplateSyntaxError, RecursionError):
        return nodes.Template([])  # the document that uses it reports its error


@cache
def bundled() -> dict[str, ParsedTemplate]:
    paths = {path.relative_to(TEMPLATES).as_posix(): path for path in TEMPLATES.rglob("*.md.j2")}
    texts = {f"clausulas/{key}.md.j2": "" for key in partidas()}
    texts |= {name: path.read_text(encoding="utf-8") for name, path in paths.items()}
    return {name: ParsedTemplate(name, False, parsed(text)) for name, text in texts.items()}


class Reach:
    """What the documents reach, of a project's templates and of the bundled ones."""

    def __init__(self, own: Mapping[str, str]) -> None:
        self.own = {name: ParsedTemplate(name, True, parsed(text)) for name, text in own.items()}
        self.known = {_BUNDLED + name: source for name, source in bundled().items()} | bundled() | self.own
        self.files: set[ParsedTemplate] = set()
        self.blocks: set[tuple[ParsedTemplate, str]] = set()
        self._rendered: set[tuple[ParsedTemplate, str]] = set()

    def render(self, first: ParsedTemplate, document: str) -> None:
        if (first, document) in self._rendered:
            return
        self._rendered.add((first, document))
        for chain in self._chains([first], document):
            self.files.update(chain)
            printed: set[tuple[ParsedTemplate, str]] = set()
            for source in chain:
                # A template that extends another prints only the blocks that the last one places.
                self._visit(source.tree, chain, document, printed, source is chain[-1])
            self.blocks |= printed

    def _chains(self, chain: list[ParsedTemplate], document: str) -> Iterator[list[ParsedTemplate]]:
        """A template followed by those that it extends; several, where a condition chooses the parent."""
        links = chain[-1].tree.find_all(nodes.Extends)
        parents = [source for link in links for source in self._named(link.template, document)]
        parents = [source for source in parents if source not in chain]
        if not parents:
            yield chain
        for parent in parents:
            yield from self._chains([*chain, parent], document)

    def _visit(
        self,
        node: nodes.Node,
        chain: list[ParsedTemplate],
        document: str,
        printed: set[tuple[ParsedTemplate, str]],
        prints: bool,
    ) -> None:
        for child in node.iter_child_nodes():
            if isinstance(child, nodes.Block):
                if prints:
                    self._block(child.name, chain, document, printed)
                continue
            if isinstance(child, nodes.Getattr) and _is_name(child.node, "self"):
                self._block(child.attr, chain, document, printed)
            if isinstance(child, nodes.Include | nodes.Import | nodes.FromImport):
                for source in self._named(child.template, document):
                    self.render(source, document)
            self._visit(child, chain, document, printed, prints)

    def _block(
        self, name: str, chain: list[ParsedTemplate], document: str, printed: set[tuple[ParsedTemplate, str]]
    ) -> None:
        """The first template of the chain that defines it, and the next one too if it calls `super`."""
        for source in chain:
            if not (block := source.block(name)):
                continue
            if (source, name) not in printed:
                printed.add((source, name))
                self._visit(block, chain, document, printed, True)
            if not any(_is_name(node, "super") for node in block.find_all(nodes.Name)):
                return

    def _named(self, expression: nodes.Node, document: str) -> list[ParsedTemplate]:
        pattern = re.compile(_pattern(expression, document))
        return [source for name, source in self.known.items() if pattern.fullmatch(name)]


def _is_name(node: nodes.Node, name: str) -> bool:
    return isinstance(node, nodes.Name) and node.name == name


def _pattern(expression: nodes.Node, document: str) -> str:
    """The names that an expression may give, as a regular expression."""
    if isinstance(expression, nodes.Const):
        return re.escape(str(expression.value))
    if isinstance(expression, nodes.Concat | nodes.Add):
        return "".join(_pattern(part, document) for part in expression.iter_child_nodes())
    if isinstance(expression, nodes.List | nodes.Tuple):
        return f"(?:{'|'.join(_pattern(item, document) for item in expression.items)})"
    if isinstance(expression, nodes.Getattr) and _is_name(expression.node, "documento"):
        return re.escape(document) if expression.attr == "tipo" else ".*"
    if isinstance(expression, nodes.Getattr) and expression.attr == "partida":
        return f"(?:{'|'.join(partidas())})"
    return ".*"


def _lost_text(node: nodes.Node, after_line: int) -> Iterator[int]:
    """The lines that print something outside any block, which Jinja2 drops from a template that extends another."""
    for child in node.iter_child_nodes():
        if isinstance(child, nodes.Output):
            for part in child.nodes:
                text = part.data if isinstance(part, nodes.TemplateData) else "expression"
                line = part.lineno + text[: len(text) - len(text.lstrip())].count("\n")
                if text.strip() and line >= after_line:
                    yield line
        elif isinstance(child, nodes.If | nodes.For | nodes.With):
            yield from _lost_text(child, after_line)


def unused_templates(
    names: Iterable[str], own: Mapping[str, str], documents: Iterable[tuple[str, str]]
) -> Iterator[Problem]:
    """`names` are the folder's files, `own` its templates' texts, and `documents` each kind with its first template."""
    reach = Reach(own)
    for document, name in (*documents, *(("", name) for name in _OF_EVERY_PROJECT)):
        reach.render(reach.known[name], document)
    used = {source.name for source in reach.files}
    for name in names:
        file, source = PurePosixPath(name).name, reach.own.get(name)
        if source in reach.files:
            yield from _unused_parts(reach, reach.own[name])
        elif not file.startswith((".", "~$")) and file.lower() not in _OF_THE_SYSTEM:
            alike = [other for other in used if PurePosixPath(other).name.startswith(file)]
            alike.sort(key=lambda other: (not other.startswith(name), other))
            hint = f"¿Debía ser «{alike[0]}»?" if alike else suggestion(name, used)
            message = "Ningún documento de este proyecto usa este archivo."
            yield Problem(Place(f"{OWN_TEMPLATES}/{name}"), message, hint if hint.startswith("¿") else "")


def _unused_parts(reach: Reach, source: ParsedTemplate) -> Iterator[Problem]:
    file = f"{OWN_TEMPLATES}/{source.name}"
    if link := source.tree.find(nodes.Extends):
        for line in list(_lost_text(source.tree, link.lineno))[:1]:
            hint = "Póngalo dentro de un bloque de la plantilla que se extiende."
            yield Problem(Place(file, line), "El texto que está fuera de los bloques no se imprime.", hint)
    printed = sorted({name for _, name in reach.blocks})
    for block in source.tree.find_all(nodes.Block):
        if (source, block.name) not in reach.blocks:
            hint = suggestion(block.name, printed)
            if block.name in printed:
                hint = "Lo reemplaza otra plantilla, o no pertenece a este documento."
            yield Problem(Place(file, block.lineno), f"El bloque «{block.name}» no se imprime.", hint)
