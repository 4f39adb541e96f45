"""Walks over a looped network."""

import heapq
from collections.abc import Hashable, Iterable
from typing import TypeVar

N = TypeVar("N", bound=Hashable)


def reached(starts: Iterable[N], arcs: Iterable[tuple[N, N]]) -> set[N]:
    """Following each arc from its first node to its second.

    >>> sorted(reached("A", ["AB", "CB"]))
    ['A', 'B']
    """
    onward: dict[N, list[N]] = {}
    for start, end in arcs:
        onward.setdefault(start, []).append(end)
    found = set(starts)
    pending = list(found)
    while pending:
        fresh = set(onward.get(pending.pop(), ())) - found
        found |= fresh
        pending += fresh
    return found


def components(nodes: Iterable[N], edges: Iterable[tuple[N, N]]) -> list[list[N]]:
    """The groups of connected nodes, in the order of `nodes`.

    >>> components("ABCD", ["AC"])
    [['A', 'C'], ['B'], ['D']]
    """
    leader = {node: node for node in nodes}

    def top(node: N) -> N:
        while leader[node] != node:
            leader[node] = leader[leader[node]]
            node = leader[node]
        return node

    for start, end in edges:
        leader[top(start)] = top(end)
    groups: dict[N, list[N]] = {}
    for node in leader:
        groups.setdefault(top(node), []).append(node)
    return list(groups.values())


def distances(starts: Iterable[str], edges: Iterable[tuple[str, str, float]]) -> dict[str, float]:
    """From each node that can be reached to the nearest start, by Dijkstra's method.

    >>> distances("A", [("A", "B", 5.0), ("B", "C", 1.0), ("C", "A", 2.0)])
    {'A': 0.0, 'C': 2.0, 'B': 3.0}
    """
    near: dict[str, list[tuple[str, float]]] = {}
    for start, end, length in edges:
        near.setdefault(start, []).append((end, length))
        near.setdefault(end, []).append((start, length))
    found: dict[str, float] = {}
    pending = sorted((0.0, node) for node in starts)
    while pending:
        so_far, node = heapq.heappop(pending)
        if node not in found:
            found[node] = so_far
            for other, length in near.get(node, ()):
                heapq.heappush(pending, (so_far + length, other))
    return found
