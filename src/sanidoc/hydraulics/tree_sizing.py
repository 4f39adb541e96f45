"""The cheapest choice of sizes on a tree that gives every node its head.

From the leaves up, each node keeps its front: for every head that it might be given, the least cost of all
beyond it. Only points that no other beats in both head and cost survive, so the result is the true optimum.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

_SLACK = 1e-10
MOST_POINTS = 6000  # a longer front is thinned: the design still passes, but may not be the very cheapest
Front = tuple[NDArray[np.float64], NDArray[np.float64]]  # rising heads, falling costs


@dataclass(frozen=True)
class Branch:
    """The reach that feeds a node. Heads are piezometric levels."""

    parent: str
    losses: Sequence[float]  # of each choice
    costs: Sequence[float]
    head_needed: float = -math.inf
    head_cap: float = math.inf  # of a reducing valve at the node


@dataclass(frozen=True)
class Sizing:
    choice: dict[str, int]
    unreachable: dict[str, float]  # nodes that no choice satisfies, with the most head that they can get
    exact: bool


def cheapest(branches: Mapping[str, Branch], roots: Mapping[str, float]) -> Sizing:
    """`branches` lists each node after its parent. An unreachable node's need is left out of the search.

    >>> cheapest({"B": Branch("A", [5, 1], [10, 30]), "C": Branch("B", [5, 1], [10, 20], 3)}, {"A": 10}).choice
    {'B': 0, 'C': 1}
    """
    best, worst = dict(roots), dict(roots)
    for node, branch in branches.items():
        best[node] = min(best[branch.parent] - min(branch.losses), branch.head_cap)
        worst[node] = min(worst[branch.parent] - max(branch.losses), branch.head_cap)
    unreachable = {
        node: best[node] for node, branch in branches.items() if branch.head_needed > best[node] + _SLACK
    }

    beyond: dict[str, list[Front]] = {}
    kept, exact = {}, True
    for node, branch in reversed(list(branches.items())):
        own = -math.inf if node in unreachable else branch.head_needed
        heads, costs = _joined(own, beyond.pop(node, []))
        usable = _last_within(heads, best[node]) + 1
        heads, costs, choices = _through(branch, heads[:usable], costs[:usable])
        # Outside the heads that the parent can have, a point is either out of reach or needlessly dear.
        points = np.arange(
            _last_within(heads, worst[branch.parent]), _last_within(heads, best[branch.parent]) + 1
        )
        if len(points) > MOST_POINTS:
            points, exact = points[_thinned(costs[points])], False
        kept[node] = heads[points], choices[points]
        beyond.setdefault(branch.parent, []).append((heads[points], costs[points]))

    head, choice = dict(roots), {}
    for node, branch in branches.items():
        heads, choices = kept[node]
        choice[node] = int(choices[_last_within(heads, head[branch.parent])])
        head[node] = min(head[branch.parent] - branch.losses[choice[node]], branch.head_cap)
    return Sizing(choice, unreachable, exact)


def _last_within(heads: NDArray[np.float64], available: float) -> int:
    return max(0, int(heads.searchsorted(available + _SLACK, side="right")) - 1)


def _joined(own: float, fronts: list[Front]) -> Front:
    """Branches that leave one node share its head and add their costs."""
    least = max([own, *(heads[0] for heads, _ in fronts)])
    heads = np.unique(np.concatenate([[least], *(heads[heads > least] for heads, _ in fronts)]))
    costs = np.zeros(len(heads))
    for steps, prices in fronts:
        costs += prices[steps.searchsorted(heads, side="right") - 1]
    return heads, costs


def _through(
    branch: Branch, heads: NDArray[np.float64], costs: NDArray[np.float64]
) -> tuple[NDArray[np.float64], NDArray[np.float64], NDArray[np.intp]]:
    """The front at the reach's upstream end, and the choice behind each of its points."""
    all_heads, all_costs = (
        np.add.outer(branch.losses, heads).ravel(),
        np.add.outer(branch.costs, costs).ravel(),
    )
    order = all_heads.argsort(kind="stable")
    sorted_costs = all_costs[order]
    improves = np.ones(len(order), dtype=bool)
    improves[1:] = sorted_costs[1:] < np.minimum.accumulate(sorted_costs)[:-1] * (1 - 1e-12)
    order = order[improves]
    return all_heads[order], all_costs[order], order // len(heads)


def _thinned(costs: NDArray[np.float64]) -> NDArray[np.intp]:
    """In each narrow band of cost, the point that needs least head; bands widen away from the cheapest."""
    extra = np.sqrt((costs - costs[-1]) / (costs[0] - costs[-1]))
    return np.flatnonzero(np.diff(np.ceil(extra * (MOST_POINTS // 2)), prepend=math.inf))
