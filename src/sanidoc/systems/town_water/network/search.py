"""The search for the cheapest diameters: repair, trimming and simulated annealing.

Its effort is counted in hydraulic solutions and its chance is seeded, so every run gives the same design.
"""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sanidoc.systems.town_water.network.trials import Load, Trials

_SEED = 691
_ROUNDS = 8
_HOT, _COLD = 1.0, 0.03  # temperatures, in mean costs of one step of diameter
_PENALTY = 0.5  # likewise, for each mca lacking, when hottest


@dataclass(frozen=True)
class Choice:
    """A reach to size, with its candidates from the smallest."""

    reach: int
    bores: Sequence[float]
    costs: Sequence[float]  # of the whole reach


class Search:
    def __init__(self, trials: Trials, choices: Sequence[Choice]) -> None:
        self.trials, self.choices = trials, choices
        self.picks = [0] * len(choices)
        self.adopt(self.picks)
        layout = trials.layout
        self._ends = [(layout.index[link.desde], layout.index[link.hasta]) for link in layout.red.links()]
        self._links_at: dict[int, list[int]] = {}
        for link, ends in enumerate(self._ends):
            for node in ends:
                self._links_at.setdefault(node, []).append(link)
        self._choice_of = {choice.reach: index for index, choice in enumerate(choices)}

    def cost(self) -> float:
        return sum(choice.costs[pick] for choice, pick in zip(self.choices, self.picks, strict=True))

    def adopt(self, picks: Sequence[int]) -> None:
        for index, pick in enumerate(list(picks)):
            self._set(index, pick)

    def _set(self, index: int, pick: int) -> None:
        self.picks[index] = pick
        self.trials.set_bore(self.choices[index].reach, self.choices[index].bores[pick])

    def _step_cost(self, index: int, step: int) -> float:
        """Infinite past either end of the candidates."""
        costs, pick = self.choices[index].costs, self.picks[index]
        return costs[pick + step] - costs[pick] if 0 <= pick + step < len(costs) else math.inf

    def repair(self) -> bool:
        """Enlarges pipes until every case passes, or none can grow. Tells whether they pass."""
        while self.trials.violation() > 0:
            if not self._enlarge(self.trials.loads[0]):
                return False
        return True

    def _enlarge(self, load: Load) -> bool:
        lacking, excess = self.trials.shortfalls(load)
        heads, flows = load.solver.heads(), load.solver.flows()
        growable = [index for index in range(len(self.picks)) if self._step_cost(index, 1) < math.inf]

        def relief(index: int) -> float:
            """The head that the next size would save, for its cost."""
            choice, pick = self.choices[index], self.picks[index]
            start, end = self._ends[choice.reach]
            saved = abs(heads[start] - heads[end]) * (1 - (choice.bores[pick] / choice.bores[pick + 1]) ** 5)
            return float(saved / max(self._step_cost(index, 1), 1e-9))

        chosen = [index for index in growable if excess[self.choices[index].reach] > max(0, excess.max() / 2)]
        chosen = chosen or [index for index in growable if excess[self.choices[index].reach] > 0]
        if not chosen and lacking.max() > 0:
            route = self._route(int(lacking.argmax()), flows.tolist())
            chosen = sorted((index for index in growable if self.choices[index].reach in route), key=relief)[
                -1:
            ]
        if not chosen:
            chosen = sorted(growable, key=lambda i: relief(i) * abs(flows[self.choices[i].reach]))[-1:]
        for index in chosen:
            self._set(index, self.picks[index] + 1)
        return bool(chosen)

    def _route(self, node: int, flows: Sequence[float]) -> set[int]:
        """The links that bring a node most of its water, back to a source."""
        route: set[int] = set()
        while node < len(self.trials.layout.red.nudos):
            inflow, link = max(
                (flows[link] if self._ends[link][1] == node else -flows[link], link)
                for link in self._links_at[node]
            )
            if inflow <= 0 or link in route:
                break
            route.add(link)
            node = sum(self._ends[link]) - node
        return route

    def trim(self) -> None:
        """Reduces pipes, the greatest saving first, until no single one can be."""
        trimmed = True
        while trimmed:
            trimmed = False
            savings = sorted((self._step_cost(index, -1), index) for index in range(len(self.picks)))
            for index in [index for change, index in savings if change <= 0]:
                self._set(index, self.picks[index] - 1)
                if self.trials.violation() > 0:
                    self._set(index, self.picks[index] + 1)
                else:
                    trimmed = True

    def anneal(self, effort: int) -> None:
        """From a design that passes, to the cheapest one met in about `effort` solutions."""
        chance, best = random.Random(_SEED), (self.cost(), list(self.picks))
        steps = [-self._step_cost(index, -1) for index, pick in enumerate(self.picks) if pick]
        if not steps or np.mean(steps) <= 0:
            return
        for round_ in range(_ROUNDS):
            self.adopt(best[1])
            # Hot rounds forget where they began, and so can change which mains carry the water.
            self._cool(chance, effort // _ROUNDS, float(np.mean(steps)), _HOT * (1, 0.5, 1, 0.15)[round_ % 4])
            self.repair()
            self.trim()
            if self.trials.violation() == 0:
                best = min(best, (self.cost(), list(self.picks)))
        self.adopt(best[1])

    def _cool(self, chance: random.Random, effort: int, scale: float, hottest: float) -> None:
        """A design may fall short along the way, at a price that rises as it cools."""
        start, lacking, idle = self.trials.count, 0.0, 0
        while (progress := (self.trials.count - start + idle / 20) / max(effort, 1)) < 1:
            temperature = scale * hottest * (_COLD / hottest) ** progress
            penalty = scale * _PENALTY * (1 + 3 * progress)
            move = self._move(chance)
            change = sum(self._step_cost(index, step) for index, step in move)
            tolerated = lacking + (-temperature * math.log(1 - chance.random()) - change) / penalty
            if tolerated < 0:
                idle += 1
                continue
            for index, step in move:
                self._set(index, self.picks[index] + step)
            if (found := self.trials.violation(tolerated)) <= tolerated:
                lacking = found
            else:
                for index, step in move:
                    self._set(index, self.picks[index] - step)

    def _move(self, chance: random.Random) -> list[tuple[int, int]]:
        """One pipe a size up or down, alone or with another: the opposite way, or a neighbour the same way."""

        def any_of(count: int) -> int:
            return int(chance.random() * count)  # the one method that Python keeps the same across versions

        first, step, kind = any_of(len(self.picks)), (-1, 1)[any_of(2)], any_of(3)
        if kind == 0:
            return [(first, step)]
        if kind == 1:
            second, other_step = any_of(len(self.picks)), -step
        else:
            near = self._links_at[self._ends[self.choices[first].reach][any_of(2)]]
            second, other_step = self._choice_of.get(near[any_of(len(near))], first), step
        return [(first, step)] if second == first else [(first, step), (second, other_step)]
