"""Finds a project's copies of templates, blocks and clauses that have been corrected since release 1.

A correction often comes as a new result, or a new chapter, which an old copy does not print. `stale_templates.yaml`
records what each block read in that release, and is never rewritten. A correction of the prose alone is listed here.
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
_COMMENT = re.compile(r"\{#(.*?)#\}", re.DOTALL)
OUTSIDE_BLOCKS = "-"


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


def _unread_names(name: str, text: str) -> list[str]:
    """What the bundled text has come to name, if this is a copy that names none of it.

    Text that names nothing of what the bundled one named is the project's own, and no copy.
    """
    tree = parsed(text)
    blocks = _replaced_blocks(name, tree)
    released: dict[str, str] = read_data(Path(__file__).with_suffix(".yaml")).get(name, {})
    then = {
        key for block, keys in released.items() if blocks is None or block in blocks for key in keys.split()
    }
    own = {key for _, key in names_by_block(tree)}
    if not {key for key in own & then if _KEY_OR_TEMPLATE.fullmatch(key)}:
        return []
    current = parsed(clause_templates()[name]) if name.startswith("clausulas/") else bundled()[name].tree
    added = {key for block, key in names_by_block(current) if blocks is None or block in blocks} - then
    return [] if added & own else sorted(added, key=lambda key: (not _KEY_OR_TEMPLATE.fullmatch(key), key))


def stale_copies(own: Mapping[str, str]) -> Iterator[Problem]:
    """A copy with the word «revisada» in a comment is taken as it is."""
    for name, text in sorted(own.items()):
        if any("revisada" in comment.casefold() for comment in _COMMENT.findall(text)):
            continue
        if (words := SUPERSEDED_WORDS.get(name)) and words in " ".join(text.split()):
            change = f"ya no dice «{words}»"
        elif added := _unread_names(name, text):
            change = f"ahora usa {listing(added, limit=4)}"
        else:
            continue
        yield Problem(
            Place(f"{OWN_TEMPLATES}/{name}"),
            f"Reemplaza un texto de sanidoc que se corrigió, y que {change}. Puede imprimir datos superados, u omitir "
            "partes del diseño.",
            "Cópielo de nuevo; o revíselo, y agregue el comentario {# revisada #}.",
        )
