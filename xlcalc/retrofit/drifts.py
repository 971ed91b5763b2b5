"""The drifts of the alternatives, where the code checks run."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xlcalc.building import Building
from xlcalc.checks import study as checks
from xlcalc.checks.drifts import judge_drifts
from xlcalc.core.messages import Notes
from xlcalc.core.table import Table, same, stack
from xlcalc.retrofit.alternative import named
from xlcalc.retrofit.keys import COMPARED
from xlcalc.screening.evaluation import Alternative, Evaluation


def has_own_analysis(building: Building) -> bool:
    """Whether the engineer gave springs or results, which hold only for the building as it is."""
    modelled = checks.as_modelled(building).sheets
    return any(len(sheet) != len(modelled[key]) for key, sheet in building.sheets.items())


def comparable(before: Evaluation, notes: Notes) -> Evaluation:
    """The building as it stands, with drifts from the model that the alternatives use."""
    if "drifts" not in before or not has_own_analysis(before.building):
        return before
    notes.say("warning", "drifts_by_model")
    modelled = checks.run(replace(before, building=checks.as_modelled(before.building)), Notes())
    return before.adding({"drifts": modelled["drifts"]})


def compare_drifts(before: Evaluation, found: Sequence[Alternative]) -> Table:
    cases = [("", before), *((each.name, each.evaluation) for each in found)]
    table = stack([named(tables["drifts"], name, i) for i, (name, tables) in enumerate(cases)])
    standing = table.link("drift", np.arange(len(table)) % len(before["drifts"]))
    table.derive("drift_before", same, table[COMPARED] > 0, value=standing)
    judge_drifts(table)
    return table
