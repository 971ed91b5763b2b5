"""A trial screens the building again, with the adverse value of something that was left open."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from xlcalc.building import Building
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, nine
from xlcalc.core.text import Text
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.seismic_index import governing_row
from xlcalc.screening.study import find_indices

_LARGE = 2000  # columns, from which what a trial leaves behind takes tens of MB


@dataclass(frozen=True)
class Trial:
    code: str
    cell: tuple[str, str]  # the sheet and field that settle it. Trials of one cell are rivals
    # For each row of that sheet, 1 where it was left open. A doubt that fades out gives less.
    condition: Callable[[Evaluation], Array]
    # The building with the adverse value in those rows. It may hold other trials' changes already.
    change: Callable[[Building, Array, Evaluation], Building]
    sentence: Text  # what was left open, and what is tried
    remedy: Text
    only_harms: bool = False  # whether it can never help, whatever else is changed
    brings_level_3: bool = False
    needs_level_3: bool = False


class Outcome(NamedTuple):
    trials: tuple[Trial, ...]
    storey: Table  # the one row of `storeys` that governs
    weight: float  # how much of its fall counts
    ratio: float
    sides: Array  # the ratio of each storey and direction


class Tried:
    """The trials that apply to a building."""

    def __init__(self, evaluation: Evaluation, trials: Sequence[Trial]) -> None:
        self.evaluation, self.level = evaluation, evaluation.building.level
        self.ratio = float(evaluation["storeys"]["ratio"][governing_row(evaluation["storeys"])])
        found = {trial: trial.condition(evaluation) for trial in trials if self.level > 1}
        self.open = {trial: rows for trial, rows in found.items() if rows.any()}
        self._outcomes: dict[tuple[Trial, ...], Outcome] = {}

    def singly(self) -> list[Outcome]:
        return [self.run((each,)) for each in self.open if self.level > 2 or not each.needs_level_3]

    def together(self) -> Outcome | None:
        """The worst combination. Doubts that are harmless one by one may not be so at once."""
        return min(self.combined(), key=lambda each: each.ratio, default=None)

    def combined(self) -> list[Outcome]:
        return [self.run(each) for each in self._combinations()]

    def run(self, trials: tuple[Trial, ...]) -> Outcome:
        if trials not in self._outcomes:
            self._outcomes[trials] = self._screened(trials)
            if len(self.evaluation.building.columns) > _LARGE:
                gc.collect()  # its tables link to one another, and the collector ignores their size
        return self._outcomes[trials]

    def _combinations(self) -> Iterator[tuple[Trial, ...]]:
        rivals: dict[tuple[str, str], list[Trial | None]] = {}
        for trial in self.open:
            # Level 3 shows level 2 as well, so there is no need to try without it.
            always = trial.only_harms or trial.brings_level_3
            rivals.setdefault(trial.cell, [] if always else [None]).append(trial)
        if self.level < 3 and not any(trial.brings_level_3 for trial in self.open):
            rivals = {
                c: each
                for c, each in rivals.items()
                if not any(t and t.needs_level_3 for t in each)
            }
        for chosen in product(*rivals.values()):
            if len(trials := tuple(filter(None, chosen))) > 1:
                yield trials

    def _screened(self, trials: tuple[Trial, ...]) -> Outcome:
        building = self.evaluation.building
        for trial in trials:
            building = trial.change(building, self.open[trial] > 0, self.evaluation)
        storeys = find_indices(building, self.evaluation.rules, Notes())["storeys"]
        lowest = self.level if len(trials) > 1 else building.level
        counted = np.where(storeys["level"] >= lowest, storeys["ratio"], np.inf)
        row = nine(counted).argmin()
        weight = min(float(self.open[trial].max()) for trial in trials)
        ratios = weighted_ratio(counted, np.array(self.ratio), np.array(weight))
        sides = ratios.reshape(building.level, -1).min(axis=0)
        return Outcome(trials, storeys.take(np.array([row])), weight, float(ratios[row]), sides)


def weighted_ratio(storey_ratio: Array, before: Array, weight: Array) -> Array:
    return before + (storey_ratio - before) * weight
