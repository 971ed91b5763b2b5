"""A proposal: the search over what the engineer allows, and its result as rows of Retrofit."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from xlcalc.building.keys import FLOOR
from xlcalc.core.entries import SHEET_ROW, Entries
from xlcalc.core.messages import InputError, Notes
from xlcalc.core.table import Array, Table, join_by, locate, sum_by
from xlcalc.retrofit.choices import Choices
from xlcalc.retrofit.costs import measure
from xlcalc.retrofit.inputs.room import is_continuous, slot_needed
from xlcalc.retrofit.keys import ALTERNATIVE, DETAIL, ON_COLUMN, SLOT
from xlcalc.retrofit.search import search
from xlcalc.retrofit.variant import retrofitted
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.keys import SIDE
from xlcalc.screening.seismic_index import highest_level
from xlcalc.screening.study import find_indices

_WRITTEN = ("alternative", "intervention", "detail", "id", "to", "direction", "sides")


def _numbered(*keys: Array) -> tuple[Array, Array]:
    """A number for each distinct combination of the keys, and the first row that has each."""
    first, number = np.unique(locate(keys, keys), return_inverse=True)
    return number, first


@dataclass(frozen=True)
class Brief:
    """The works that one proposal may use, and the screening of any plan of them."""

    name: str
    before: Evaluation
    options: Entries

    @cached_property
    def measured(self) -> dict[str, Table]:
        return measure(self.before.building, self.options)

    @cached_property
    def choices(self) -> Choices:
        works, building = self.options, self.before.building
        alone = np.where(works["together"] == "yes", -1, np.arange(len(works)))
        choice, first = _numbered(works[SHEET_ROW], works[FLOOR], alone)
        kind = works["intervention"]
        return Choices(
            choice=choice,
            slot=works[SLOT],
            needs=slot_needed(works, building),
            bears=is_continuous(works, building) | (kind == "slit"),
            cost=sum_by(choice, self.measured["works"]["cost"], len(first)),
            floor=works[FLOOR][first],
            family=_numbered(kind, works[DETAIL])[0][first],
            place=works[SLOT][first] // (2 * len(building.columns)),
            urgent=sum_by(choice, self._mends_shear(), len(first)) > 0,
        )

    def _mends_shear(self) -> Array:
        works, directed = self.options, self.before.supports.columns
        uncertain = highest_level(self.before["storeys"])["verdict"] != "safe"
        weak = (directed["sudden"] & uncertain[directed[SIDE]]).reshape(2, -1).any(axis=0)
        return weak[works[ON_COLUMN]] & np.isin(works["intervention"], ["jacket", "cage", "slit"])

    def storeys(self, plan: Array) -> Table:
        building = retrofitted(self.before, self.measured, plan[self.choices.choice])
        return highest_level(find_indices(building, self.before.rules, Notes())["storeys"])

    def shortfall(self, plan: Array) -> Array:
        """By floor, the shares of their demands that its two directions lack."""
        floors = len(self.before.building.storeys)
        try:
            sides = self.storeys(plan)
        except InputError:  # such as a weak jacket that leaves its column overloaded
            return np.full(floors, 2.0)
        return sum_by(sides[FLOOR], (sides["verdict"] != "safe") * (1 - sides["ratio"]), floors)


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


def propose(brief: Brief, trials: int, notes: Notes) -> Entries:
    """The works of the cheapest plan found, which are none if it fails or is not needed."""
    works = brief.options
    best, spent = search(brief.choices, brief.shortfall, trials)
    about = {"alternative": brief.name, "trials": spent}
    if not best.passes:
        sides = brief.storeys(best.plan)
        sides = sides.take(sides["verdict"] != "safe")
        notes.say("warning", "no_proposal", **about, failing=_shortfalls(sides))
    elif best.plan.any():
        notes.say("warning", "proposal_found", **about)
    else:
        notes.say("warning", "proposal_needless", **about)
    return works.take(best.plan[brief.choices.choice] & best.passes)


def _shortfalls(sides: Table) -> str:
    keys = ("storey", "direction", "Is", "Iso", "CTU_SD", "CTU_SD_limit")
    rows = zip(*(sides[key] for key in keys), strict=True)
    return "; ".join(
        f"{storey} {direction}, "
        + (f"Is = {Is:.3f} < {Iso:.3f}" if Is < Iso else f"CTU·SD = {strength:.3f} < {limit:.3f}")
        for storey, direction, Is, Iso, strength, limit in rows
    )
