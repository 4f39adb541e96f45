"""Finds a project's copies of templates, blocks and clauses that have been corrected since release 1.

A correction often comes as a new result, or a new chapter, which an old copy does not print. `stale_templates.yaml`
records what each block read in that release, and is never rewritten. A correction of the prose alone is listed here.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from jinja2 import nodes

from sanidoc.build.own_templates import bundled, parsed
from sanidoc.core.errors import Place, Problem
from sanidoc.core.files import OWN_TEMPLATES
from sanidoc.core.spanish import listing
from sanidoc.norms import read_data
from sanidoc.render.templating import clause_templates

SUPERSEDED_WORDS = {
    "memoria/agua/cloracion.md.j2": "cuando circula el caudal máximo probable",
    "memoria/aguas_lluvias.md.j2": "Se usa el del reglamento boliviano RENISDA",
    "clausulas/relleno_seleccionado.md.j2": "de la propia excavación, harneado",
    "clausulas/relleno_comun.md.j2": "de la propia excavación, sin escombros",
    "clausulas/clorador.md.j2": "mg/L a un caudal de",
    "clausulas/registro_bajante.md.j2": "la pieza que permite limpiar cada bajante",
    "clausulas/ap_tuberia.md.j2": "con sus curvas y su cinta",
    "clausulas/ap_nudo.md.j2": "la tee, cruz o tapón de cada nudo",
    "clausulas/ap_bomba.md.j2": "que den el caudal y la altura de su ítem",
    "clausulas/rotura_pavimento.md.j2": "el pavimento sobre las excavaciones",
    "clausulas/reposicion_pavimento.md.j2": "sobre el relleno ya recibido, a nivel",
}
_KEY_OR_TEMPLATE = re.compile(r"[a-z0-9]+(_[a-z0-9]+)+|[\w/]+\.md\.j2")
_SHORTEST_NAME = 5  # shorter ones are a template's own abbreviations
_REVIEWED = re.compile(r"\{#-?\s*sanidoc:\s*revisada\s*-?#\}")
_FEWEST_SHARED = 2  # keys, for one block to be taken as a copy of another
_ALIKE = 0.5  # of the keys that either of them names
OUTSIDE_BLOCKS = "-"
Blocks = dict[str, set[str]]  # the names in each block of a template


class Copy(NamedTuple):
    original: str
    blocks: set[str] | None  # None: all of it
    names: set[str]  # that the copy names


def names_by_block(node: nodes.Node, block: str = OUTSIDE_BLOCKS) -> Iterator[tuple[str, str]]:
    """Each variable, key and template that is named, with the innermost block that names it."""
    for child in node.iter_child_nodes():
        match child:
            case nodes.Getattr(attr=name) | nodes.Name(name=name) if len(name) >= _SHORTEST_NAME:
                yield block, name
            case nodes.Const(value=str(name)) if _KEY_OR_TEMPLATE.fullmatch(name):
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


def _specific(names: Iterable[str]) -> set[str]:
    return {name for name in names if _KEY_OR_TEMPLATE.fullmatch(name)}


@cache
def _released() -> dict[str, Blocks]:
    record = read_data(Path(__file__).with_suffix(".yaml"))
    return {
        name: {block: set(keys.split()) for block, keys in blocks.items()} for name, blocks in record.items()
    }


def _by_block(tree: nodes.Template) -> Blocks:
    found: Blocks = {}
    for block, key in names_by_block(tree):
        found.setdefault(block, set()).add(key)
    return found


@cache
def _current() -> dict[str, Blocks]:
    trees = {name: source.tree for name, source in bundled().items()}
    trees |= {name: parsed(text) for name, text in clause_templates().items()}
    return {name: _by_block(tree) for name, tree in trees.items()}


def _most_alike(keys: set[str], templates: Mapping[str, Blocks]) -> tuple[float, str, str]:
    """The share of their keys that this block and another have in common, with that one's template and name."""
    mine = _specific(keys)
    alike = (
        (len(mine & theirs) / len(mine | theirs), name, block)
        for name, blocks in templates.items()
        for block, listed in blocks.items()
        if len(mine & (theirs := _specific(listed))) >= _FEWEST_SHARED
    )
    return max(alike, default=(0.0, "", ""))


def _originals(name: str, tree: nodes.Template) -> Iterator[Copy]:
    """What it replaces by its name; and what any of its blocks resembles, wherever it was pasted."""
    own = _by_block(tree)
    if name in _released():
        yield Copy(name, _replaced_blocks(name, tree), set().union(*own.values()))
    for keys in own.values():
        share, other, block = _most_alike(keys, _released())
        if other != name and share >= _ALIKE and share >= _most_alike(keys, _current())[0]:
            yield Copy(other, {block}, keys)


def _unread_names(copy: Copy) -> list[str]:
    """What the bundled text has come to name, unless the copy names most of it.

    Text that names nothing of what the bundled one named is the project's own, and no copy.
    """
    name, blocks, own = copy
    then, now = (
        {key for block, keys in version[name].items() if blocks is None or block in blocks for key in keys}
        for version in (_released(), _current())
    )
    if not _specific(own & then):
        return []
    added = now - then
    telling = _specific(added) or added
    return [] if 2 * len(telling & own) > len(telling) else sorted(telling - own)


def _correction(name: str, text: str) -> str | None:
    prose = " ".join(text.split())
    for original, words in SUPERSEDED_WORDS.items():
        if words in prose and (name == original or name not in bundled()):
            return f"ya no dice «{words}»"
    added = next(filter(None, map(_unread_names, _originals(name, parsed(text)))), None)
    return f"ahora usa {listing(added, limit=4)}" if added else None


def stale_copies(own: Mapping[str, str]) -> Iterator[Problem]:
    for name, text in sorted(own.items()):
        if not _REVIEWED.search(text) and (change := _correction(name, text)):
            yield Problem(
                Place(f"{OWN_TEMPLATES}/{name}"),
                f"Copia un texto de sanidoc que se corrigió, y que {change}. Puede imprimir datos superados, u omitir "
                "partes del diseño.",
                "Cópielo de nuevo; o revíselo, y agregue el comentario {# sanidoc: revisada #}.",
            )
