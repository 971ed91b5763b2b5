"""A proposal: the search over what the engineer allows, and its result as rows of Retrofit."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from xlcalc.model.assembly.retrofit.room import is_continuous, slot_needed
from xlcalc.model.building import Building
from xlcalc.model.entries import Entries
from xlcalc.model.messages import InputError, Notes
from xlcalc.model.table import Array, Table, join_by, locate, sum_by
from xlcalc.retrofit.alternative import highest_level
from xlcalc.retrofit.choices import Choices
from xlcalc.retrofit.costs import measure
from xlcalc.retrofit.search import search
from xlcalc.retrofit.variant import retrofitted
from xlcalc.screening import screen
from xlcalc.screening.rules import Rules

_WRITTEN = ("alternative", "intervention", "detail", "id", "to", "direction", "sides")


def _numbered(*keys: Array) -> tuple[Array, Array]:
    """A number for each distinct combination of the keys, and the first row that has each."""
    first, number = np.unique(locate(keys, keys), return_inverse=True)
    return number, first


@dataclass(frozen=True)
class Problem:
    """The works that one proposal may use, and the screening of any plan of them."""

    name: str
    building: Building
    before: dict[str, Table]
    rules: Rules
    options: Entries

    @cached_property
    def measured(self) -> dict[str, Table]:
        return measure(self.building, self.options)

    @cached_property
    def choices(self) -> Choices:
        works, building = self.options, self.building
        alone = np.where(works["together"] == "yes", -1, np.arange(len(works)))
        choice, first = _numbered(works["_row"], works["_floor"], alone)
        kind = works["intervention"]
        return Choices(
            choice=choice,
            slot=works["_slot"],
            needs=slot_needed(works, building),
            bears=is_continuous(works, building) | (kind == "slit"),
            cost=sum_by(choice, self.measured["works"]["cost"], len(first)),
            floor=works["_floor"][first],
            family=_numbered(kind, works["_detail"])[0][first],
            place=works["_slot"][first] // (2 * len(building.columns)),
            urgent=sum_by(choice, self._mends_shear(), len(first)) > 0,
        )

    def _mends_shear(self) -> Array:
        works, posts = self.options, self.before["_posts"]
        uncertain = highest_level(self.before["storeys"])["verdict"] != "safe"
        weak = (posts["fails"] & uncertain[posts["_side"]]).reshape(2, -1).any(axis=0)
        return weak[works["_column"]] & np.isin(works["intervention"], ["jacket", "cage", "slit"])

    def storeys(self, plan: Array) -> Table:
        building = retrofitted(self.building, self.before, self.measured, plan[self.choices.choice])
        return highest_level(screen(building, self.rules, Notes())["storeys"])

    def shortfall(self, plan: Array) -> Array:
        """By floor, the shares of their demands that its two directions lack."""
        floors = len(self.building.storeys)
        try:
            sides = self.storeys(plan)
        except InputError:  # such as a weak jacket that leaves its column overloaded
            return np.full(floors, 2.0)
        reached = np.minimum(sides["Is_Iso"], sides["CTU_SD"] / sides["CTU_SD_limit"])
        return sum_by(sides["_floor"], (sides["verdict"] != "safe") * (1 - reached), floors)


def as_rows(works: Table) -> Table:
    """Works as rows of the Retrofit sheet: one for each member, with its storeys."""
    kind = pd.factorize(works["intervention"], sort=True)[0]
    works = works.take(np.lexsort((works["_column"], works["storey"], kind, works["_alternative"])))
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


def propose(problem: Problem, trials: int, notes: Notes) -> Entries:
    """The works of the cheapest plan found, which are none if it fails or is not needed."""
    works = problem.options
    best, spent = search(problem.choices, problem.shortfall, trials)
    about = {"alternative": problem.name, "trials": spent}
    if not best.passes:
        sides = problem.storeys(best.plan)
        sides = sides.take(sides["verdict"] != "safe")
        notes.say("warning", "no_proposal", **about, failing=_shortfalls(sides))
    elif best.plan.any():
        notes.say("warning", "proposal_found", **about)
    else:
        notes.say("warning", "proposal_needless", **about)
    return works.take(best.plan[problem.choices.choice] & best.passes)


def _shortfalls(sides: Table) -> str:
    keys = ("storey", "direction", "Is", "Iso", "CTU_SD", "CTU_SD_limit")
    rows = zip(*(sides[key] for key in keys), strict=True)
    return "; ".join(
        f"{storey} {direction}, "
        + (f"Is = {Is:.3f} < {Iso:.3f}" if Is < Iso else f"CTU·SD = {strength:.3f} < {limit:.3f}")
        for storey, direction, Is, Iso, strength, limit in rows
    )
