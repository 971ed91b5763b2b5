"""The Designs sheet, and the drift statistics that belong to each of its rows."""

import numpy as np

from xlcalc.building.names import folded, refuse_repeats, repeated
from xlcalc.core.entries import SHEET_ROW, Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, locate, sum_by
from xlcalc.risk.inputs.costs import refuse_two_costs
from xlcalc.risk.keys import ANALYSED, DESIGN, FIRST_DESIGN, REFERENCE_DESIGN
from xlcalc.risk.sheets.designs import CAPACITY


def complete_designs(designs: Entries, statistics: Entries, has_hazard: bool, notes: Notes) -> None:
    """Add ANALYSED, and as rows of Designs: FIRST_DESIGN (its first) and REFERENCE_DESIGN."""
    buildings, count = folded(designs["building"]), len(designs)
    refuse_repeats(designs, "design", notes, buildings)
    notes.require(designs, "building", rows=designs.filled("building").any())
    designs[FIRST_DESIGN] = locate([buildings], [buildings])
    _find_references(designs, notes)

    priced = designs.filled("damage_cost", "failure_rate")
    designs[ANALYSED] = analysed = ~priced
    for key in ("damage_cost", "failure_rate"):
        notes.require(designs, key, rows=priced)
    for key in (*CAPACITY, "area", "period"):
        notes.require(designs, key, rows=analysed)
    notes.require(designs, "initial_cost", "materials_cost")
    refuse_two_costs(designs, notes)
    notes.default(designs, "investment", np.nan)
    notes.default(designs, "deaths", np.nan, rows=analysed)
    notes.refuse(
        "must_exceed",
        designs,
        "ultimate_drift",
        designs["ultimate_drift"] <= designs["yield_drift"],
        other=designs.sheet["yield_drift"],
    )
    median = designs["ultimate_drift"] * np.exp(-(designs["capacity_sigma"] ** 2) / 2)
    designs["capacity_median"] = notes.default(designs, "capacity_median", median, rows=analysed)
    if not has_hazard:
        notes.refuse("design_needs_hazard", designs, "design", analysed & (analysed.cumsum() == 1))

    owner = _complete_statistics(statistics, designs, notes)
    standing = sum_by(owner, statistics["collapse"] != 1, count)
    if not notes.has_errors(statistics, "design", "building"):
        notes.refuse("design_needs_statistics", designs, "design", analysed & (standing < 2))
    notes.refuse("design_given_twice", designs, "damage_cost", priced & (standing > 0))


def _find_references(designs: Entries, notes: Notes) -> None:
    building, marked = designs[FIRST_DESIGN], designs["reference"] == "yes"
    earlier = repeated(marked, building)
    notes.refuse(
        "reference_twice",
        designs,
        "reference",
        marked & (earlier >= 0),
        row=designs[SHEET_ROW][earlier],
    )
    found = locate([building, marked], [building, np.ones_like(marked)])
    unmarked = (found < 0) & (building == np.arange(len(building)))
    notes.refuse(
        "reference_denied", designs, "reference", unmarked & (designs["reference"] == "no")
    )
    notes.at("info", "reference_first", designs, "reference", unmarked, name=designs["design"])
    designs[REFERENCE_DESIGN] = np.where(found < 0, building, found)


def _complete_statistics(statistics: Entries, designs: Entries, notes: Notes) -> Array:
    keys = ("building", "design")
    owner = locate(
        [folded(designs[key]) for key in keys], [folded(statistics[key]) for key in keys]
    )
    statistics[DESIGN] = owner
    if not notes.has_errors(designs, *keys):
        notes.refuse("unknown_design", statistics, "design", owner < 0, name=statistics["design"])
    statistics["collapse"] = notes.default(statistics, "collapse")
    for key in ("median", "sigma"):
        notes.require(statistics, key, rows=statistics["collapse"] < 1)
    earlier = repeated(owner, statistics["Sa"])
    notes.refuse(
        "repeated_value",
        statistics,
        "Sa",
        (owner >= 0) & (earlier >= 0),
        row=statistics[SHEET_ROW][earlier],
    )
    return owner
