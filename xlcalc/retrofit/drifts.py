"""The drifts of the alternatives, where the code checks run."""

from collections.abc import Sequence

import numpy as np

from xlcalc import checks
from xlcalc.checks.drifts import judge_drifts
from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Table, same, stack
from xlcalc.retrofit.alternative import Alternative, named
from xlcalc.screening.rules import Rules


def has_own_analysis(building: Building) -> bool:
    """Whether the engineer gave springs or results, which hold only for the building as it is."""
    modelled = checks.as_modelled(building).sheets
    return any(len(sheet) != len(modelled[key]) for key, sheet in building.sheets.items())


def comparable(
    building: Building, before: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    """The tables of the building as it stands, with drifts from the model that the others use."""
    if "drifts" not in before or not has_own_analysis(building):
        return before
    notes.say("warning", "drifts_by_model")
    return before | {
        "drifts": checks.study(checks.as_modelled(building), before, rules, Notes())["drifts"]
    }


def compare_drifts(before: dict[str, Table], found: Sequence[Alternative]) -> Table:
    cases = [("", before), *((each.name, each.tables) for each in found)]
    table = stack([named(tables["drifts"], name, i) for i, (name, tables) in enumerate(cases)])
    standing = table.link("drift", np.arange(len(table)) % len(before["drifts"]))
    table.derive("drift_before", same, table["_case"] > 0, value=standing)
    judge_drifts(table)
    return table
