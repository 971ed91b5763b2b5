"""Is under the other rule set, and which part of the method makes the difference."""

import numpy as np

from xlcalc.core.table import Array, Table
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.irregularity import WEIGHTS


def _ratio(other: Array, own: Array) -> Array:
    return np.divide(other, own, out=np.full(len(own), np.nan), where=own > 0)


def compare(own: Evaluation, other: Evaluation, other_rules: str) -> Table:
    """The three factors multiply to the ratio of the two Is. `by_demand` is that of the two Iso."""
    mine, theirs = own["storeys"], other["storeys"]
    table = mine.take(slice(None), "level", "direction", "storey")
    table.repeat(mine, np.arange(len(mine)), "Is", "verdict")
    table["other_rules"] = other_rules
    for key in ("Is", "Iso", "verdict"):
        table[f"{key}_other"] = theirs[key]
    table["Is_ratio"] = _ratio(theirs["Is"], mine["Is"])
    table["by_strength"] = _ratio(theirs["E0"], mine["E0"])
    basement = list(WEIGHTS).index("h")
    table["by_basement"] = (
        other["irregularity"]["q1"][basement] / own["irregularity"]["q1"][basement]
    )
    table["by_stiffness"] = theirs["SD"] / mine["SD"] / table["by_basement"]
    if "basis" in own["demand"]:
        table["basis_other"] = other["demand"]["basis"][0]
        table["by_demand"] = theirs["Iso"] / mine["Iso"]
    return table
