"""Walks over a branched network. No recursion, so its depth is unlimited."""

from collections.abc import Mapping

from sanidoc.core.spanish import natural_order


def children_of(parent: Mapping[str, str]) -> dict[str, list[str]]:
    """Children in name order, so that no result depends on the order of the rows."""
    children: dict[str, list[str]] = {}
    for node in sorted(parent, key=natural_order):
        children.setdefault(parent[node], []).append(node)
    return children


def from_root(parent: Mapping[str, str], root: str) -> list[str]:
    """Every node below the root, depth first, each after its parent.

    >>> from_root({"D": "B", "C": "B", "B": "A"}, "A")
    ['B', 'C', 'D']
    """
    children = children_of(parent)
    order, pending = [], children.get(root, [])[::-1]
    while pending:
        node = pending.pop()
        order.append(node)
        pending += children.get(node, [])[::-1]
    return order


def path_to(parent: Mapping[str, str], node: str) -> list[str]:
    """The nodes from the root to this one, both included."""
    path = [node]
    while path[-1] in parent:
        path.append(parent[path[-1]])
    return path[::-1]
