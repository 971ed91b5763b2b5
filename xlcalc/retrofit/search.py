"""The search for a cheap plan that leaves no storey short. It is a heuristic.

Is does not grow smoothly with the works: F jumps when the last EPSC column is mended, and SD drops
when one storey is stiffened alone. So every plan is judged by a real screening, and the search
only decides which to try:

1. *blankets*, each with one detail on every column or on every weak one, to clear those jumps;
2. *pruning* of those that pass, by blocks and then by single choices;
3. a *walk* among plans that cost less than the best so far, from the most promising ones.
"""

from __future__ import annotations

import random
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array
from xlcalc.retrofit.choices import Choices

_PRUNED = 3  # how many blankets are pruned down to single choices
# The walk gives up after this many steps in a row that find no new plan, or this many per trial.
_PATIENCE, _STEPS_PER_TRIAL = 150, 4
_CENT = 1e-9  # a plan is cheaper if it saves this share of the cost


class Trial(NamedTuple):
    plan: Array
    cost: float
    shortfall: Array  # by floor; 0 where it is safe

    @property
    def passes(self) -> bool:
        return not self.shortfall.any()


class Outcome(NamedTuple):
    best: Trial  # the cheapest that passes or, if none does, the one that comes closest
    trials: int


class _Move(NamedTuple):
    dropped: Array
    added: Array


class _Spent(Exception):
    """No trial is left."""


def search(choices: Choices, shortfall: Callable[[Array], Array], trials: int) -> Outcome:
    """The same arguments always give the same plan."""
    state = _Search(choices, shortfall, trials)
    with suppress(_Spent):
        state.run()
    return Outcome(state.best(), len(state.tried))


def _cheapest(trials: list[Trial], count: int) -> list[Trial]:
    passing = {each.plan.tobytes(): each for each in trials if each.passes}
    return sorted(passing.values(), key=lambda each: each.cost)[:count]


class _Search:
    def __init__(self, choices: Choices, shortfall: Callable[[Array], Array], trials: int) -> None:
        self.choices, self.shortfall, self.trials = choices, shortfall, trials
        self.tried: dict[bytes, Trial] = {}
        self.limit = np.inf  # what a plan must cost less than, to be an improvement
        self.random = random.Random(0)

    def run(self) -> None:
        if self.judge(self.choices.nothing()).passes or not len(self.choices):
            return
        blankets = [self.judge(plan) for plan in islice(self.blankets(), self.trials // 10)]
        coarse = [self.prune(each, finely=False) for each in _cheapest(blankets, 2 * _PRUNED)]
        fine = [self.prune(each) for each in _cheapest(coarse, _PRUNED)]
        for each in _cheapest(fine, 1):
            self.polish(each)
        self.walk()

    def judge(self, plan: Array) -> Trial:
        key = plan.tobytes()
        if key not in self.tried:
            if len(self.tried) >= self.trials:
                raise _Spent
            trial = self.tried[key] = Trial(plan, self.cost(plan), self.shortfall(plan))
            if trial.passes:
                self.limit = min(self.limit, trial.cost * (1 - _CENT))
        return self.tried[key]

    def cost(self, plan: Array) -> float:
        return float(self.choices.cost[plan].sum())

    def best(self) -> Trial:
        return min(self.tried.values(), key=lambda each: (each.shortfall.sum(), each.cost))

    def blankets(self) -> Iterator[Array]:
        """One family or none in each place, dearest first: everywhere, and only where urgent."""
        choices = self.choices
        price = np.bincount(choices.family, choices.cost)
        places = [np.unique(choices.family[choices.place == p]) for p in np.unique(choices.place)]
        for families in product(*([*each[np.argsort(-price[each])], -1] for each in places)):
            allowed = np.isin(choices.family, families)
            for added in (allowed, allowed & choices.urgent):
                yield choices.including(choices.nothing(), np.flatnonzero(added))

    def prune(self, trial: Trial, finely: bool = True) -> Trial:
        """Drop choices, or change them for cheaper ones, for as long as the plan passes.

        Storeys hardly depend on one another, so each trial tests one move on every storey. A block
        that cannot go is halved.
        """
        queues = {
            floor: deque(self.savings(trial.plan, floor))
            for floor in np.unique(self.choices.floor[trial.plan]).tolist()
        }
        while moves := {floor: queue.popleft() for floor, queue in queues.items() if queue}:
            plan = trial.plan
            for move in moves.values():
                plan = self.moved(plan, move)
            if (after := self.judge(plan)).passes:
                trial = after if after.cost < trial.cost else trial
                continue
            floors, short = np.array(list(moves)), np.flatnonzero(after.shortfall)
            blamed = floors[np.abs(floors - short[:, None]).argmin(axis=1)]
            for floor, move in moves.items():
                if floor not in blamed:
                    queues[floor].appendleft(move)
                elif finely and len(move.dropped) > 1:
                    halves = (np.array_split(part, 2) for part in move)
                    queues[floor].extendleft(map(_Move, *halves))
        return trial

    def polish(self, trial: Trial) -> None:
        """The same for one choice at a time, since in company a sound move may take the blame."""
        choices, start = self.choices, None
        while start is not trial:
            start, chosen = trial, np.flatnonzero(trial.plan)
            for choice in chosen[np.argsort(-choices.cost[chosen], kind="stable")].tolist():
                dropped, rivals = np.array([choice]), choices.cheaper_rivals(choice)
                for added in (dropped[:0], *rivals[:, None]):
                    plan = self.moved(trial.plan, _Move(dropped, added))
                    if self.cost(plan) < trial.cost and (after := self.judge(plan)).passes:
                        trial = after

    def savings(self, plan: Array, floor: int) -> Iterator[_Move]:
        """For each family on a floor, dearest first: dropping it, then each cheaper family."""
        choices = self.choices
        here = np.flatnonzero(plan & (choices.floor == floor))
        blocks = [here[choices.family[here] == each] for each in np.unique(choices.family[here])]
        for block in sorted(blocks, key=lambda block: -choices.cost[block].sum()):
            yield _Move(block, block[:0])
            rivals = [choices.cheaper_rivals(choice) for choice in block.tolist()]
            dropped, added = np.repeat(block, list(map(len, rivals))), np.concatenate(rivals)
            for family in dict.fromkeys(choices.family[added].tolist()):
                own = choices.family[added] == family
                yield _Move(dropped[own], added[own])

    def moved(self, plan: Array, move: _Move) -> Array:
        if not len(move.added):
            return self.choices.without(plan, move.dropped)
        return self.choices.including(plan, move.added[plan[move.dropped]])

    def walk(self) -> None:
        idle = 0
        for _ in range(_STEPS_PER_TRIAL * self.trials):
            plan = self.within_limit(*self.varied(self.promising()))
            idle = idle + 1 if plan.tobytes() in self.tried else 0
            if idle > _PATIENCE:
                return
            if not idle and (trial := self.judge(plan)).passes:
                self.polish(self.prune(trial))

    def promising(self) -> Trial:
        """A plan near the front of shortfall against cost, at a random trade between the two."""
        tried = list(self.tried.values())
        shortfall = np.array([each.shortfall.sum() for each in tried])
        rate = shortfall[0] / max(self.limit, _CENT) * self.random.random() ** 2
        ranked = np.argsort(shortfall + rate * np.array([e.cost for e in tried]), kind="stable")
        return tried[ranked[int(self.random.expovariate(1 / 4)) % len(tried)]]

    def varied(self, trial: Trial) -> tuple[Array, Array]:
        """A neighbour of a plan, and what it adds."""
        choices, plan, draw = self.choices, trial.plan, self.random.random()
        floors = np.flatnonzero(trial.shortfall) if not trial.passes else choices.floor
        floor = choices.floor == self.one_of(floors)
        if draw < 0.15:
            added = np.flatnonzero(floor & self.promising().plan)
            plan = choices.including(choices.without(plan, np.flatnonzero(floor & plan)), added)
            return plan, added[:0]
        if draw < 0.25 and plan.any():
            plan = choices.without(plan, np.array([self.one_of(np.flatnonzero(plan))]))
            return plan, np.array([], dtype=int)
        free = np.flatnonzero(~plan & floor if (~plan & floor).any() and draw < 0.9 else ~plan)
        if not len(free):
            return plan, free
        free = free[choices.family[free] == self.one_of(np.unique(choices.family[free]))]
        count = min(len(free), 1 + int(self.random.expovariate(1.5)))
        added = np.array(self.random.sample(free.tolist(), count))
        return choices.including(plan, added), added

    def within_limit(self, plan: Array, kept: Array) -> Array:
        """Give up other choices, on the same floor if any is, until the plan would be the best."""
        choices = self.choices
        while plan.any() and self.cost(plan) >= self.limit:
            others = np.setdiff1d(np.flatnonzero(plan), kept)
            near = others[np.isin(choices.floor[others], choices.floor[kept])]
            pool = near if len(near) and self.random.random() < 0.8 else others
            choice = self.one_of(pool if len(pool) else np.flatnonzero(plan))
            rivals = choices.cheaper_rivals(choice)
            if len(rivals) and self.random.random() < 0.4:
                changed = choices.including(plan, np.array([self.one_of(rivals)]))
                plan = changed if self.cost(changed) < self.cost(plan) else plan
            else:
                plan = choices.without(plan, np.array([choice]))
        return plan

    def one_of(self, values: Array) -> int:
        return int(values[self.random.randrange(len(values))])
