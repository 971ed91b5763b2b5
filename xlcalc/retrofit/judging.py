"""What any plan of some works lacks of the goals: quickly, or by the full evaluation."""

import numpy as np

from xlcalc.checks.study import drifts_of
from xlcalc.core.messages import InputError, Notes
from xlcalc.core.table import Array, Table, greatest_by, nine, sum_by
from xlcalc.retrofit.goals import Goals, flaws, limited_drifts
from xlcalc.retrofit.search.ledger import Finding
from xlcalc.retrofit.variant import retrofitted
from xlcalc.retrofit.worse import column_states
from xlcalc.screening.epsc_report import epsc_report
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.keys import COLUMN, SIDE
from xlcalc.screening.punching import fails_under_gravity
from xlcalc.screening.rows import side_count
from xlcalc.screening.seismic_index import highest_level
from xlcalc.screening.study import find_indices, screen
from xlcalc.verdict.study import judged, open_trials
from xlcalc.verdict.trial import Outcome, Trial, Tried

_MOST_LEARNT = 4  # combinations of trials that the quick screening runs
_CLEAR, _SLIGHT = 1.5, 0.05  # a ratio above the one, or a lesser fall, teaches nothing
_FLAW = 0.05  # what a flawed column counts for, beside a share of strength


class PlanJudge:
    """The quick screening runs only the trials that full evaluations have found to matter."""

    def __init__(
        self,
        before: Evaluation,
        goals: Goals,
        measured: dict[str, Table],
        choice: Array,
        freed: Array,
    ) -> None:
        """`freed` are the directed columns that a plan may not leave short."""
        self.before, self.goals, self.measured, self.choice = before, goals, measured, choice
        self.sides, self.freed = side_count(before.building), freed
        self.learnt: list[tuple[Trial, ...]] = []
        # The confirmed plans, each with its verdict and its messages.
        self.evaluated: dict[bytes, tuple[Evaluation, Notes]] = {}

    def screen(self, plan: Array, whole: bool) -> Finding:
        try:
            building = retrofitted(self.before, self.measured, plan[self.choice])
            found = find_indices(building, self.before.rules, Notes())
            tried = open_trials(found.adding(epsc_report(found, Notes())), shown=False)
            finding = self._as_given(tried.evaluation)
            return self._further(finding, tried, whole)
        except InputError:  # such as a weak jacket that leaves its column overloaded
            return self._hopeless()

    def confirm(self, plan: Array) -> Finding:
        said = Notes()
        try:
            building = retrofitted(self.before, self.measured, plan[self.choice])
            tried = open_trials(screen(building, self.before.rules, said))
            after, finding = judged(tried, said), self._as_given(tried.evaluation)
            weak = finding.weak + self._drifting(after)
        except InputError:
            return self._hopeless()
        self.evaluated[plan.tobytes()] = after, said
        if self.before.rules.reservations_block and (outcomes := tried.singly() + tried.combined()):
            weak = np.maximum(weak, _short(np.min([each.sides for each in outcomes], axis=0)))
            self._learn(outcomes, tried)
        return finding._replace(
            weak=weak + _FLAW * self.goals.unsettled(after["reservations"]).any()
        )

    def _hopeless(self) -> Finding:
        return Finding(np.full(self.sides, 2.0), np.zeros(self.sides), np.array([], int))

    def _as_given(self, after: Evaluation) -> Finding:
        weak, states = _short(highest_level(after["storeys"])["ratio"]), column_states(after)
        flawed = np.zeros(len(states), bool)
        if 2 not in self.goals.waived:
            flawed = np.any([*flaws(states).values()], axis=0)
            flawed[self.freed] |= states["short"][self.freed]
            l, most, _ = self.goals.twist(after)
            weak += np.maximum(nine(l - most), 0)
        if "punching" in after and after.rules.reservations_block:
            joints = after["punching"]
            flawed |= np.isin(states[COLUMN], joints[COLUMN][fails_under_gravity(joints)])
        return Finding(
            weak, _FLAW * sum_by(states[SIDE], flawed, self.sides), np.flatnonzero(flawed)
        )

    def _further(self, finding: Finding, tried: Tried, whole: bool) -> Finding:
        """With what the learnt trials find, and then the drifts, until it has failed."""
        for learnt in list(self.learnt):
            if not _has_failed(finding, whole) and (trials := _open(learnt, tried)):
                weak = _short(tried.run(trials).sides)
                finding = finding._replace(weak=np.maximum(finding.weak, weak))
                if weak.any():  # it is the likeliest to fail the next plan
                    self.learnt.sort(key=learnt.__ne__)
        if _has_failed(finding, whole):
            return finding
        return finding._replace(weak=np.maximum(finding.weak, self._drifting(tried.evaluation)))

    def _drifting(self, after: Evaluation) -> Array:
        if not self.goals.limits_drift or 3 in self.goals.waived:
            return np.zeros(self.sides)
        drift, limit, sides = limited_drifts(drifts_of(after))
        # A drift that cannot be found does not pass.
        excess = np.where(np.isnan(drift), _FLAW, nine(1 - limit / drift))
        return np.maximum(greatest_by(sides[SIDE], excess, self.sides), 0)

    def _learn(self, outcomes: list[Outcome], tried: Tried) -> None:
        """Add those that do most to the sides that fail, or that pruning may make fail."""
        ratios = np.minimum([each.sides for each in outcomes], _CLEAR)
        known = np.minimum(highest_level(tried.evaluation["storeys"])["ratio"], _CLEAR)
        for trials in filter(None, (_open(each, tried) for each in self.learnt)):
            known = np.minimum(known, tried.run(trials).sides)
        while True:
            missed = (nine(ratios) < 1) & (nine(known) >= 1)
            gain = (missed + np.maximum(known - ratios - _SLIGHT, 0)).sum(axis=1)
            if not gain.any() or (len(self.learnt) >= _MOST_LEARNT and not missed.any()):
                return
            self.learnt = [outcomes[gain.argmax()].trials, *self.learnt][:_MOST_LEARNT]
            known = np.minimum(known, ratios[gain.argmax()])


def _open(trials: tuple[Trial, ...], tried: Tried) -> tuple[Trial, ...]:
    return tuple(each for each in trials if each in tried.open)


def _has_failed(finding: Finding, whole: bool) -> bool:
    """In both directions, if `whole`."""
    if whole:
        return bool(finding.weak.reshape(2, -1).any(axis=1).all())
    return bool(finding.weak.any() or finding.flaws.any())


def _short(ratios: Array) -> Array:
    return np.maximum(1 - nine(ratios), 0)
