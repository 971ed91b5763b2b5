"""Storeys, and the loads that give their weight."""

import numpy as np

from xlcalc.model.assembly.names import folded, item_named, repeated
from xlcalc.model.entries import Entries
from xlcalc.model.messages import Notes
from xlcalc.model.table import locate, pick
from xlcalc.model.text import listing
from xlcalc.model.units import Amount, factor


def check_loads(loads: Entries, notes: Notes) -> None:
    layer = loads.filled("thickness", "density")
    notes.require(loads, "w", "thickness", rows=~layer)
    notes.refuse("load_twice", loads, "w", loads.filled("w") & loads.filled("density"))
    for key in ("thickness", "density"):
        notes.require(loads, key, rows=layer & ~loads.filled("w"))
    for key in ("kind", "factor"):
        loads[key] = notes.default(loads, key)
    name = folded(loads["load"])
    loads["_first"] = locate([name], [name])


def assemble_storeys(storeys: Entries, loads: Entries, notes: Notes) -> Entries:
    number = storeys["storey"]
    earlier = repeated(number)
    notes.refuse(
        "repeated", storeys, "storey", earlier >= 0, name=number, row=storeys["_row"][earlier]
    )
    gaps = sorted(set(range(1, number.max(initial=0))) - set(number.tolist()))
    if gaps and not notes.has_errors(storeys, "storey"):
        notes.refuse("storey_gap", storeys, "storey", number == number.max(), gaps=listing(gaps))
    storeys = storeys.take(earlier < 0)
    storeys = storeys.take(np.argsort(-storeys["storey"]))

    storeys["clear_height"] = notes.default(storeys, "clear_height", storeys["height"])
    too_high = storeys["clear_height"] > storeys["height"]
    notes.refuse(
        "above_height", storeys, "clear_height", too_high, most=Amount(storeys["height"], "m")
    )
    plan = storeys["length_x"] * storeys["length_y"]
    notes.warn(
        "area_above_plan", storeys, "area", storeys["area"] > 1.05 * plan, plan=Amount(plan, "m2")
    )

    weight, load = storeys.filled("weight"), storeys.filled("load")
    notes.refuse("weight_twice", storeys, "weight", weight & storeys.filled("unit_weight", "load"))
    notes.refuse("weight_twice", storeys, "load", ~weight & load & storeys.filled("unit_weight"))
    storeys["unit_weight"] = notes.default(storeys, "unit_weight", rows=~weight & ~load)
    storeys["_load"] = item_named(storeys, "load", loads, notes)
    _check_weights(storeys, loads, notes)
    return storeys


def _check_weights(storeys: Entries, loads: Entries, notes: Notes) -> None:
    """Hold a weight or a built-up load against the range of a unit weight."""
    declared = storeys.sheet["unit_weight"]
    items = np.where(loads.filled("w"), loads["w"], loads["thickness"] * loads["density"])
    built_up = np.bincount(loads["_first"], items * loads["factor"], len(loads))
    per_area = {
        "weight": storeys["weight"] / storeys["area"],
        "load": pick(built_up, storeys["_load"]),
    }
    for key, value in per_area.items():
        shown, amount = value / factor(declared.unit), Amount(value, declared.unit)
        impossible = (shown < declared.limits[0]) | (shown > declared.limits[1])
        unlikely = (shown < declared.usual[0]) | (shown > declared.usual[1])
        notes.refuse("odd_weight", storeys, key, impossible, value=amount)
        notes.warn("odd_weight", storeys, key, unlikely & ~impossible, value=amount)
