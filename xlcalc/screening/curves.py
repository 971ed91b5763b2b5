"""Each storey's C–F curve: the strength that is left as its members fail in turn."""

import numpy as np

from xlcalc.core.table import Table, nine, stack
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.grouping import carried
from xlcalc.screening.keys import CASE, SIDE

_MOST_STEPS = 80  # more would not show on a chart


def strength_curves(tables: Evaluation) -> Table:
    """The curve of the governing case of every storey, at the highest level."""
    storeys, cases, groups = tables["storeys"], tables["E0"], tables["groups"]
    curves = []
    for row in np.flatnonzero(storeys["level"] == storeys["level"].max()):
        case = storeys[CASE][row]
        members = groups.take(slice(*np.searchsorted(groups[CASE], [case, case + 1])))
        F = nine(members["F"])
        levels = np.unique(F)
        shown = np.linspace(0, len(levels) - 1, min(len(levels), _MOST_STEPS)).round().astype(int)
        # Strength still grows up to 1.27, so the curve needs those points too.
        levels = np.union1d(
            levels[shown], [cases["Fu"][case], *(f for f in (0.8, 1, 1.27) if f < F[-1])]
        )
        shears = carried(members, levels) * cases["phi"][case] / cases["sum_W"][case]
        curve = storeys.take(np.full(len(levels), row), "level", "direction", "storey", SIDE)
        curve["F"], curve["CT"] = levels, shears.sum(axis=1)
        curve["CT_after"] = (shears * (levels[:, None] < F)).sum(axis=1)
        curves.append(curve)
    return stack(curves)
