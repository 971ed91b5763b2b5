"""Proposals: the search over what the engineer allows or what it picks itself, as works."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
import pandas as pd

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR
from xlcalc.building.names import folded
from xlcalc.building.stacking import lowest
from xlcalc.core import progress
from xlcalc.core.entries import SHEET_ROW
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, join_by, locate, pick, sum_by
from xlcalc.core.text import Text, fold_id, listing
from xlcalc.retrofit.candidates import candidates, unpriced, with_sills_left
from xlcalc.retrofit.costs import measure
from xlcalc.retrofit.goals import Goals
from xlcalc.retrofit.inputs.room import supports
from xlcalc.retrofit.inputs.ruled_out import ruled_out
from xlcalc.retrofit.inputs.stretches import panel_in
from xlcalc.retrofit.inputs.works import alternative_names, ends_of, works_of
from xlcalc.retrofit.judging import PlanJudge
from xlcalc.retrofit.keys import ALTERNATIVE, DETAIL, ON_COLUMN, SET, SLOT
from xlcalc.retrofit.search import cheapest, cheapest_of_each
from xlcalc.retrofit.search.choices import Choices
from xlcalc.retrofit.search.ledger import Ledger, Trial
from xlcalc.retrofit.sheets import AROUND_COLUMNS, ON_PANELS
from xlcalc.retrofit.sheets.works import RETROFIT
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.rows import directed_row, names

_WRITTEN = ("alternative", "intervention", "detail", "id", "to", "direction", "sides")
_SEARCHING = Text("Buscando un refuerzo", "Searching for a retrofit")
FAMILY_NAMES = {
    "columns": Text("Columnas", "Column works"),
    "walls": Text("Muros", "Walls"),
    "braces": Text("Contraventeos", "Braces"),
    "mixed": Text("Mixta", "Mixed"),
}
_CLOSEST = Text("La más cercana", "The closest")


class Proposal(NamedTuple):
    name: str
    works: Table
    evaluation: Evaluation  # with its verdict
    said: Notes
    meets: bool


class Brief:
    """The works that one search may use."""

    def __init__(
        self, before: Evaluation, goals: Goals, options: Table, trials: int, strict: bool = False
    ) -> None:
        self.before, self.options, self.trials = before, options, trials
        measured = measure(before.building, options, Notes())
        self.choices = _choices(before.building, options, measured["works"]["cost"])
        # Left to itself, the search keeps no column short that it could free.
        slits = options.take((options["intervention"] == "slit") & strict)
        freed = directed_row(before.building, slits["direction"], slits[ON_COLUMN])
        self.judge = PlanJudge(before, goals, measured, self.choices.choice, freed)
        self.ledger = Ledger(
            self.choices, self.judge, lambda done: progress.advance(_SEARCHING, done, trials)
        )

    def proposal(self, name: str, trial: Trial) -> Proposal:
        works = self.options.take(trial.plan[self.choices.choice])
        works["alternative"] = np.full(len(works), name, dtype=object)
        works = works.take(np.lexsort((works[SLOT], works[FLOOR])))
        return Proposal(name, works, *self.judge.evaluated[trial.plan.tobytes()], trial.passes)

    def instead(self, name: str, notes: Notes) -> Iterator[Proposal]:
        """Where no plan meets the goals: the closest, and the flaws that no work can reach."""
        if not self.choices.buildable.any():
            notes.say("warning", "nothing_to_try", alternative=name)
            return
        closest, choices = self.ledger.closest(), self.choices
        if closest.passes:
            yield self.proposal(name, closest)
            return
        notes.say("warning", "no_proposal", alternative=name, trials=len(self.ledger.tried))
        flawed, columns = closest.finding.flawed, self.before.building.columns
        if len(alone := np.setdiff1d(flawed, choices.mends[choices.buildable[choices.choice]])):
            named = listing(names(columns, np.unique(alone % len(columns))), 8)
            notes.say("warning", "flaws_out_of_reach", alternative=name, names=named)
        if closest.plan.tobytes() in self.judge.evaluated:
            yield self.proposal(name, closest)


def allowed_proposals(before: Evaluation, goals: Goals, notes: Notes) -> Iterator[Proposal]:
    """One for each name on Retrofit proposal that is not yet on Retrofit."""
    building = before.building
    sheet = building.sheets["RetrofitProposal"]
    options = allowed_works(building)
    for number, name in enumerate(alternative_names(sheet).tolist()):
        if _is_listed(building, name):
            first = np.arange(len(sheet)) == (sheet["alternative"] == name).argmax()
            notes.warn("proposal_written", sheet, "alternative", first, alternative=name)
            continue
        brief = Brief(
            before, goals, options.take(options[ALTERNATIVE] == number), _trials(building, notes)
        )
        if not (best := cheapest(brief.ledger, brief.trials)):
            yield from brief.instead(name, notes)
        elif best.plan.any():
            notes.say("warning", "proposal_found", alternative=name, trials=len(brief.ledger.tried))
            yield brief.proposal(name, best)
        else:
            notes.say("warning", "proposal_needless", alternative=name)


def allowed_works(building: Building) -> Table:
    options = works_of(building.sheets["RetrofitProposal"], building, Notes())
    place = 2 * lowest(building.columns)[options[ON_COLUMN]] + (options["direction"] == "y")
    place = np.where(options["together"] == "yes", -1, place)
    options[SET] = _numbered(options[SHEET_ROW], place)[0]
    return options.take(~ruled_out(options, building, Notes()))


def own_proposals(before: Evaluation, goals: Goals, notes: Notes) -> Iterator[Proposal]:
    """The cheapest of each family. `before` has the stock details."""
    building, language = before.building, before.building.project.value("language")
    prices = building.sheets["RetrofitPrices"]
    taken = [
        name
        for each in (*FAMILY_NAMES.values(), _CLOSEST)
        for name in each
        if _is_taken(building, name)
    ]
    if taken:
        notes.warn("proposal_written", prices, "propose", True, alternative=taken[0])
        return
    trials = _trials(building, notes)
    brief = Brief(before, goals, candidates(building, inside=False), trials, strict=True)
    if brief.ledger.is_needless():
        notes.say("warning", "retrofit_needless")
        return
    if left_out := unpriced(building):
        kinds = [RETROFIT["intervention"].choice(kind).label for kind in left_out]
        notes.say("warning", "kinds_unpriced", kinds=kinds)
    found = cheapest_of_each(brief.ledger, trials)
    more = brief.options if any(found.values()) else candidates(building, inside=True)
    if len(more) > len(brief.options):
        notes.say("warning", "perimeter_falls_short")
        brief = Brief(before, goals, more, trials, strict=True)
        found = cheapest_of_each(brief.ledger, trials)
    if not any(found.values()):
        yield from brief.instead(_CLOSEST(language), notes)
        return
    notes.say("warning", "plans_found", trials=len(brief.ledger.tried))
    if missing := [FAMILY_NAMES[family] for family, best in found.items() if not best]:
        notes.say("warning", "families_missing", families=missing)
    plans = [
        brief.proposal(FAMILY_NAMES[key](language), best) for key, best in found.items() if best
    ]
    plans = [each._replace(works=with_sills_left(building, each.works)) for each in plans]
    yield from sorted(plans, key=lambda each: (_cost(building, each.works), each.name))


def _cost(building: Building, works: Table) -> float:
    return float(measure(building, works, Notes())["works"]["cost"].sum())


def _trials(building: Building, notes: Notes) -> int:
    return int(notes.default(building.sheets["RetrofitPrices"], "trials")[0])


def _is_listed(building: Building, name: str, sheet: str = "Retrofit") -> bool:
    return fold_id(name) in folded(building.sheets[sheet]["alternative"])


def _is_taken(building: Building, name: str) -> bool:
    return _is_listed(building, name) or _is_listed(building, name, "RetrofitProposal")


def _choices(building: Building, works: Table, cost: Array) -> Choices:
    kind, count, floors = works["intervention"], len(building.columns), len(building.storeys)
    family = _numbered(kind, works[DETAIL])[0]
    # In order of SET, as the search adds bays in the order of their choices.
    keys = np.column_stack([family, works[SET], works[FLOOR]])
    _, first, choice = np.unique(keys, axis=0, return_index=True, return_inverse=True)
    choice, sides = choice.ravel(), np.zeros((len(first), 2 * floors), bool)
    for way, other in enumerate("yx"):
        bears = works["direction"] != other
        sides[choice[bears], way * floors + works[FLOOR][bears]] = True

    around, offset = np.isin(kind, AROUND_COLUMNS), count * (works["direction"] == "y")
    on_sill = pick(building.infill["kind"], panel_in(building, works), "") == "sill"
    near, far = ends_of(works)
    mends = np.column_stack([near + offset, far + offset + count * around])
    mending = around | (kind == "slit") | (np.isin(kind, ON_PANELS) & on_sill)
    return Choices(
        choice,
        works[SLOT],
        *supports(works, building),
        mends=np.where(mending[:, None], mends, -1),
        cost=sum_by(choice, cost, len(first)),
        floor=works[FLOOR][first],
        family=family[first],
        stack=_numbered(family, works[SET])[0][first],
        kind=kind[first],
        sides=sides,
    )


def _numbered(*keys: Array) -> tuple[Array, Array]:
    """A number for each distinct combination of the keys, and the first row that has each."""
    first, number = np.unique(locate(keys, keys), return_inverse=True)
    return number, first


def as_rows(works: Table) -> Table:
    """Works as rows of the Retrofit sheet: one for each member, with its storeys."""
    kind = pd.factorize(works["intervention"], sort=True)[0]
    works = works.take(np.lexsort((works[ON_COLUMN], works["storey"], kind, works[ALTERNATIVE])))
    rows = Table(**{key: works[key] for key in _WRITTEN})
    group, first = _numbered(*(rows[key] for key in _WRITTEN))
    storey = works["storey"]
    lower, upper = (locate([group, storey], [group, storey + step]) >= 0 for step in (-1, 1))
    order = np.lexsort((storey, group))
    starts, stops = order[~lower[order]], order[~upper[order]]
    spans = pd.Series(storey[starts]).astype(str)
    spans += np.where(starts == stops, "", "-" + pd.Series(storey[stops]).astype(str))
    rows = rows.take(first)
    rows["storey"] = join_by(group[starts], spans, len(first), "; ")
    keys = (*_WRITTEN[:3], "storey", *_WRITTEN[3:])
    return rows.take(slice(None), *keys)
