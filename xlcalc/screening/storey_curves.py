"""Each storey's shear against its drift, from the level 2 members. Needs level 2."""

from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array, Table, first_by, nine
from xlcalc.screening.ductility import R150, drift_at
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.grouping import carried
from xlcalc.screening.keys import CASE, SIDE

_CORNERS = (0.8, 1.0, 1.27)  # of table 2.6
_MOST_STEPS = 60  # beyond this, members drop out at the step below their own F


class StoreyCurve(NamedTuple):
    """Straight lines from the origin. Where members drop out, a drift appears twice."""

    drift: Array  # a ratio
    shear: Array  # kgf
    ultimate_drift: float  # at Fu, the ductility to which the screening takes the storey

    @property
    def usable(self) -> slice:
        """The points up to the ultimate drift, before the members that fail there drop out."""
        return slice(int(np.searchsorted(nine(self.drift), nine(self.ultimate_drift))) + 1)

    @property
    def strength(self) -> float:
        return float(self.shear[self.usable].max())

    @property
    def slope(self) -> float:
        """Shear over drift on the first branch, to 1/500. It takes the beams as rigid."""
        return float(self.shear[1] / self.drift[1])


def drift_of(F: Array) -> Array:
    """The drift at which a member of ductility F fails: Ec. 27 to 29 solved for it."""
    s = (0.75 * np.clip(F, 1.27, 3.2)) ** 2
    mu = (2 - 0.1 * s - np.sqrt(4 - 0.41 * s)) / (0.005 * s)
    return np.where(nine(F) <= 1.27, drift_at(nine(F)), mu * R150)


def storey_curves(tables: Evaluation) -> list[StoreyCurve]:
    """The curves for x and then for y, the top storey first, each in its weaker sense."""
    cases, groups = tables["E0"], tables["groups"]
    whole = (cases["level"] == 2) & (cases["case"] == "whole_storey")
    count = 2 * len(tables["weights"])
    return [
        _curve(groups.take(slice(*np.searchsorted(groups[CASE], [at, at + 1]))), cases["Fu"][at])
        for at in first_by(np.where(whole, cases[SIDE], -1), nine(cases["E0"]), count)
    ]


def _curve(members: Table, Fu: float) -> StoreyCurve:
    F = nine(members["F"])
    own = np.unique(F)
    own = own[np.linspace(0, len(own) - 1, min(len(own), _MOST_STEPS)).round().astype(int)]
    levels = np.union1d(own, [Fu, *(corner for corner in _CORNERS if corner < own[-1])])
    shears = carried(members, levels)
    before = shears.sum(axis=1)
    after = (shears * (np.append(levels[1:], np.inf)[:, None] <= F)).sum(axis=1)
    kept = np.stack([before >= 0, after < before], axis=1).ravel()
    return StoreyCurve(
        np.append(0, np.repeat(drift_of(levels), 2)[kept]),
        np.append(0, np.stack([before, after], axis=1).ravel()[kept]),
        float(drift_of(np.array(Fu))),
    )
