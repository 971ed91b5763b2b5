"""Strengths that a member takes from the project, and those assumed for want of drawings."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array
from xlcalc.core.units import Amount

# Lower bounds of table 3.2.6 of the 1990 edition.
LOWER_BOUNDS = {"fy": 2400, "fwy": 2400, "pt": 0.0025, "pw": 0.0006, "pv": 0.0015, "ph": 0.0015}


def surveyed_fc(year: Array) -> Array:
    """Table 3.2.6. Its columns are scrambled, so each period takes the lower candidate."""
    return np.where(year < 1962, 135.0, np.where(year < 1972, 150.0, 180.0))


@dataclass(frozen=True)
class Materials:
    project: Entries
    notes: Notes
    without_drawings: bool

    def inherit(self, members: Entries, key: str, *, needed: bool = True) -> None:
        """Fill a member's empty fc, fy or fwy from the project."""
        empty = ~members.filled(key)
        members[key] = np.where(empty, self.project[key], members[key])
        if not needed or not empty.any() or self.project.filled(key).any():
            return
        if self.without_drawings:
            self.assume(members, key, empty)
        else:
            code = "missing" if key == "fc" else "missing_for_level_2"
            self.notes.require(self.project, key, code=code)

    def assume(self, members: Entries, key: str, rows: Array, into: str = "") -> None:
        """Put the lower bound of `key` in these rows, mark it and say so."""
        if not rows.any():
            return
        value: Any = self._fc() if key == "fc" else LOWER_BOUNDS[key]
        column = into or key
        members[column] = np.where(rows, value, members[column])
        members.assumed[column] = rows
        field = members.sheet[key]
        shown = Amount(value, field.unit)
        self.notes.say("warning", "assumed", name=field, value=shown, sheet=members.sheet)

    def _fc(self) -> float:
        year = self.notes.default(self.project, "year_designed", self.project["year_built"])
        return float(surveyed_fc(year)[0])


def mark_assumed_steel(members: Entries) -> None:
    steel = [rows for key, rows in members.assumed.items() if key != "fc"]
    members["assumed_steel"] = np.logical_or.reduce([np.zeros(len(members), bool), *steel])
