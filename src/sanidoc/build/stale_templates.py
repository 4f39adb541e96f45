"""Finds a project's copies of templates, blocks and clauses that have been corrected since release 1.

A correction often comes as a new result, or a new chapter, which an old copy does not print. `stale_templates.yaml`
records what each block read in that release, and is never rewritten.
"""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from jinja2 import nodes

from sanidoc.build.own_templates import bundled, parsed
from sanidoc.core.errors import Place, Problem
from sanidoc.core.files import OWN_TEMPLATES
from sanidoc.core.spanish import listing
from sanidoc.norms import read_data
from sanidoc.render.templating import clause_templates

_NAME = re.compile(r"[a-z0-9]+(_[a-z0-9]+)+|[\w/]+\.md\.j2")  # a key of several words, or another template
OUTSIDE_BLOCKS = "-"


def names_by_block(node: nodes.Node, block: str = OUTSIDE_BLOCKS) -> Iterator[tuple[str, str]]:
    """Each key and template that is named, with the innermost block that names it."""
    for child in node.iter_child_nodes():
        name = child.attr if isinstance(child, nodes.Getattr) else getattr(child, "value", None)
        if isinstance(name, str) and _NAME.fullmatch(name):
            yield block, name
        yield from names_by_block(child, child.name if isinstance(child, nodes.Block) else block)


def _replaced_blocks(name: str, tree: nodes.Template) -> set[str] | None:
    """Those of the bundled template that this one replaces; None if it replaces the whole."""
    if not any(constant.value == f"sanidoc/{name}" for constant in tree.find_all(nodes.Const)):
        return None
    return {
        block.name
        for block in tree.find_all(nodes.Block)
        if not any(called.name == "super" for called in block.find_all(nodes.Name))
    }


def stale_copies(own: Mapping[str, str]) -> Iterator[Problem]:
    """Text that names nothing of what the bundled one named is the project's own, and no copy."""
    released: dict[str, dict[str, str]] = read_data(Path(__file__).with_suffix(".yaml"))
    clauses = clause_templates()
    for name in sorted(own.keys() & released.keys()):
        tree = parsed(own[name])
        blocks = _replaced_blocks(name, tree)
        current = parsed(clauses[name]) if name in clauses else bundled()[name].tree
        now = {key for block, key in names_by_block(current) if blocks is None or block in blocks}
        then = {
            key
            for block, listed in released[name].items()
            if blocks is None or block in blocks
            for key in listed.split()
        }
        added = sorted(now - then)
        is_a_copy = any(key in then for _, key in names_by_block(tree))
        if added and is_a_copy and not any(re.search(rf"\b{re.escape(key)}\b", own[name]) for key in added):
            yield Problem(
                Place(f"{OWN_TEMPLATES}/{name}"),
                f"Reemplaza un texto de sanidoc que se corrigió, y que ahora usa {listing(added, limit=5)}. "
                "Puede imprimir cifras superadas, u omitir partes del diseño.",
                "Cópielo de nuevo; o revíselo, y nombre uno de esos datos en un comentario.",
            )
