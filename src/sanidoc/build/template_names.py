"""Finds the names of results that a project's own templates ask for, and that those results do not declare.

Printing one is an error. A condition on one is merely never met, as it was in release 1, so it is a warning.
"""

from collections.abc import Collection, Iterator, Mapping
from functools import cache

from jinja2 import nodes

from sanidoc.build.own_templates import bundled, parsed
from sanidoc.core.errors import Place, Problem
from sanidoc.core.files import OWN_TEMPLATES
from sanidoc.core.spanish import suggestion
from sanidoc.render.result_views import Names, names_of, traced_names

KeyPath = tuple[
    str, ...
]  # such as ("network", "tablas", "tramos", "v_m_s"); a list and its rows have the same
_SAME_ROWS = ("selectattr", "rejectattr", "list", "sort", "reverse", "first", "last")


def _path(node: nodes.Node, aliases: Mapping[str, KeyPath]) -> KeyPath:
    """What an expression reads; empty if that cannot be told."""
    if isinstance(node, nodes.Name):
        return aliases.get(node.name, (node.name,))
    if isinstance(node, nodes.Filter) and node.name in _SAME_ROWS and node.node:
        return _path(node.node, aliases)
    owner, key = _lookup(node)
    above = _path(owner, aliases) if owner else ()
    if isinstance(key, int):
        return above
    return (*above, key) if above and isinstance(key, str) and not hasattr(dict, key) else ()


def _lookup(node: nodes.Node) -> tuple[nodes.Node | None, object]:
    """The `r` and `x` of `r.x`, `r["x"]`, `"x" in r` and `r.get("x")`."""
    if isinstance(node, nodes.Getattr):
        return node.node, node.attr
    if isinstance(node, nodes.Getitem):
        return node.node, getattr(node.arg, "value", None)
    if isinstance(node, nodes.Compare) and node.ops[0].op in ("in", "notin"):
        return node.ops[0].expr, getattr(node.expr, "value", None)
    if isinstance(node, nodes.Call) and isinstance(node.node, nodes.Getattr) and node.node.attr == "get":
        return node.node.node, getattr(node.args[0], "value", None) if node.args else None
    return None, None


def _asked(node: nodes.Node, aliases: dict[str, KeyPath]) -> Iterator[tuple[KeyPath, int]]:
    """Each path with its line, following the names that `set` and `for` give."""
    if isinstance(node, nodes.For | nodes.Macro | nodes.With):
        aliases = dict(aliases)
    if isinstance(node, nodes.Name) and node.ctx != "load":
        aliases[node.name] = ()
    elif path := _path(node, aliases):
        yield path, node.lineno
    children = list(node.iter_child_nodes())
    if isinstance(node, nodes.For | nodes.Assign) and isinstance(node.target, nodes.Name):
        value = node.iter if isinstance(node, nodes.For) else node.node
        yield from _asked(value, aliases)
        aliases[node.target.name] = _path(value, aliases)
        children = [child for child in children if child is not value and child is not node.target]
    for child in children:
        yield from _asked(child, aliases)


@cache
def _asked_by_the_bundled() -> frozenset[KeyPath]:
    """They serve every kind of subproject, so a copy of one asks for more than any project has."""
    return frozenset(path for source in bundled().values() for path, _ in _asked(source.tree, {}))


def _beside(path: KeyPath, result: type) -> Names | None:
    """The names among which the path's last one should be; None where they are not declared."""
    names = names_of((result,))
    for depth, key in enumerate(path[1:-1]):
        if depth == 0 and key in ("valores", "formulas"):
            names = traced_names(result)
        elif names.under.get(key) and path[1] != "formulas":
            names = names_of(names.under[key])
        else:
            return None
    return names


def _offered(path: KeyPath, results: Mapping[str, Collection[type]]) -> Collection[str]:
    """What could have been meant, if the path ends in an unknown name."""
    if path in _asked_by_the_bundled():
        return ()
    if len(path) == 1:  # any other variable is left to the document that prints it
        return results if path[0] not in results and "¿" in suggestion(path[0], results) else ()
    if path[0] in ("externos", "resultados"):
        if len(path) > 2:
            return _offered(path[1:], results)
        return () if path[1] in results else results
    found = [names for result in results.get(path[0], ()) if (names := _beside(path, result))]
    if any(path[-1] in names for names in found):
        return ()
    return sorted({name for names in found for name in names.plain})


def unknown_names(own: Mapping[str, str], results: Mapping[str, Collection[type]]) -> Iterator[Problem]:
    """`results` are the dataclasses that each result's name stands for in this project's documents."""
    for name, text in own.items():
        tree = parsed(text)
        tests = (test.node for test in tree.find_all(nodes.Test) if test.name in ("defined", "undefined"))
        tested = {node.name for node in tests if isinstance(node, nodes.Name)}
        for path, line in dict.fromkeys(_asked(tree, {})):
            if (len(path) > 1 or path[0] in tested) and (offered := _offered(path, results)):
                hint = suggestion(path[-1], offered)
                owner = f"«{'.'.join(path[:-1])}»" if len(path) > 1 else "Este proyecto"
                place = Place(f"{OWN_TEMPLATES}/{name}", line)
                yield Problem(place, f"{owner} no tiene «{path[-1]}».", hint if "¿" in hint else "")
