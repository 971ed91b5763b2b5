"""The building as a set of works leaves it."""

from dataclasses import replace

import numpy as np

from xlcalc import checks
from xlcalc.model.assembly.names import members
from xlcalc.model.building import DIRECTIONS, Building
from xlcalc.model.entries import Entries
from xlcalc.model.messages import Notes
from xlcalc.model.table import Array, Table, blank_like, locate, pick, sum_by
from xlcalc.retrofit import cages, jackets


def retrofitted(
    building: Building, before: dict[str, Table], measured: dict[str, Table], chosen: Array
) -> Building:
    """`before` has the screening of `building`, and `chosen` masks the works in `measured`."""
    if not chosen.any():
        return building
    part = {
        name: table.take(chosen[table["_work"]])
        for name, table in measured.items()
        if "_work" in table
    }
    columns = building.columns.take(slice(None))
    _replace_sections(columns, part["jackets"], jackets.CHANGES)
    _replace_sections(columns, part["cages"], cages.CHANGES)
    _set_clear_heights(columns, part["slits"], part["braces"])

    works, storeys = measured["works"].take(chosen), building.storeys.take(slice(None))
    added = sum_by(works["_floor"], works["weight"], len(storeys))
    storeys["weight"] = np.where(added > 0, before["weights"]["W"] + added, storeys["weight"])
    # Typed loads keep a work's weight on its own member, and off the tributary areas of the rest.
    on_column = np.where(works["intervention"] == "added_wall", -1, works["_column"])
    own = sum_by(on_column, works["weight"], len(columns))
    columns["N"] = before["axial_loads"]["N"] + _carried_down(columns, own)
    walls = building.walls.take(slice(None))
    walls["N"] = before["wall_axial_loads"]["N"]
    weight = measured["works"]["weight"][part["added_walls"]["_work"]]
    walls = _with_added(walls, part["added_walls"], weight, columns, storeys)

    growth = (columns["bx"] - building.columns["bx"]) / 2
    _trim_panels(walls, growth)
    beams = _refitted(building.beams, walls, growth)
    changed = replace(building, storeys=storeys, columns=columns, walls=walls, beams=beams)
    return checks.as_modelled(replace(changed, sheets=_for_analysis(building, works)))


def loses_period(building: Building) -> bool:
    """Whether Iso rests on a period that the engineer's own data give, which works would change."""
    demand = building.sheets["Demand"]
    own = demand.filled("period").any() or len(building.sheets["Springs"]) > 0
    return demand.value("ordinate") == "period" and bool(own)


def _for_analysis(building: Building, works: Table) -> dict[str, Entries]:
    floors, demand = (building.sheets[key].take(slice(None)) for key in ("FloorData", "Demand"))
    floor = locate([building.storeys["storey"]], [floors["storey"]])
    added, steel = (
        sum_by(works["_floor"], works[key], len(building.storeys))[floor]
        for key in ("weight", "steel")
    )
    floors["weight"] = floors["weight"] + added
    # A floor that is weighed by its use counts the concrete of its columns and walls by itself.
    with_steel = np.nan_to_num(floors["equipment"]) + steel
    floors["equipment"] = np.where(
        floors.filled("use") & (steel > 0), with_steel, floors["equipment"]
    )
    if loses_period(building):
        demand["ordinate"] = "peak"
    return building.sheets | {"FloorData": floors, "Demand": demand}


def _put(table: Table, key: str, rows: Array, values: Array | float) -> None:
    """Change some cells. The column is copied, as the building as it stands shares it."""
    table[key] = table[key].copy()
    table[key][rows] = values


def _replace_sections(columns: Entries, part: Table, keys: str) -> None:
    at = part["_column"]
    for key in keys.split():
        _put(columns, key, at, part[key])
    for axis in DIRECTIONS:
        _put(columns, f"aw_{axis}", at, np.nan)  # pw stands for hoops of two spacings
    _put(columns, "section", at, part["section"] + "+" + part["detail"])


def _set_clear_heights(columns: Entries, slits: Table, braces: Table) -> None:
    for axis in DIRECTIONS:
        key = f"h0_{axis}"
        freed, braced = (part.take(part["direction"] == axis) for part in (slits, braces))
        _put(columns, key, freed["_column"], freed["H0"])
        _put(columns, key, braced["_column"], columns[key][braced["_column"]] - braced["reach"])


def _carried_down(entries: Entries, own: Array) -> Array:
    """Each member's own added weight, with that of the members above it."""
    carried = own
    for floor in range(1, entries["_floor"].max(initial=0) + 1):
        carried = carried + (entries["_floor"] == floor) * pick(carried, entries["_above"], 0)
    return carried


def _with_added(
    walls: Entries, added: Table, weight: Array, columns: Entries, storeys: Entries
) -> Entries:
    """The old panels and the new, in order. `_before` is an old panel's former row."""
    walls["_before"] = np.arange(len(walls))
    if not len(added):
        return walls
    walls["connection"], walls["_weight"] = np.nan, 0.0
    new = added.take(slice(None), "storey", "direction", "to", "x", "y", "_high")
    for key in ("thickness", "length", "pv", "ph", "fc", "fy", "connection"):
        new[key] = added[key]
    new["id"], new["from"], new["_low"] = _ids(walls, added, columns), added["id"], added["_column"]
    new["hold_down"] = np.where(added["storey"] == 1, added["hold_down"], np.nan)
    new["_before"], new["_weight"], new["_row"] = -1, weight, 0
    for key in ("N", "beam_steel", "opening_area", "opening_width", "opening_height"):
        new[key] = 0.0

    count = len(added)
    for key, old in list(walls.columns.items()):
        more = new[key] if key in new else np.full(count, blank_like(old))
        walls.columns[key] = np.concatenate([old, more])
    walls.assumed = {k: np.append(v, np.zeros(count, bool)) for k, v in walls.assumed.items()}
    walls = members(walls, storeys, Notes())
    walls["N"] = walls["N"] + _carried_down(walls, walls["_weight"])
    return walls


def _ids(walls: Entries, added: Table, columns: Entries) -> Array:
    """A panel in the bay of an existing wall, on another storey, becomes part of that wall."""
    line = columns["_line"]
    same_bay = locate(
        [pick(line, walls[end], -1) for end in ("_low", "_high")],
        [line[added[end]] for end in ("_column", "_high")],
    )
    name = pick(walls["id"], same_bay, "")
    free = locate([walls["id"], walls["storey"]], [name, added["storey"]]) < 0
    return np.where((same_bay >= 0) & free, name, "[" + added["id"] + "-" + added["to"] + "]")


def _trim_panels(walls: Entries, growth: Array) -> None:
    """A jacket takes the place of the end of each panel that meets its column."""
    low, high = (pick(growth, walls[end], 0) for end in ("_low", "_high"))
    walls["length"] = walls["length"] - low - high
    for axis in DIRECTIONS:
        walls[axis] = walls[axis] + (walls["direction"] == axis) * (low - high) / 2
    for key in ("opening_start", "opening_end"):
        walls[key] = np.clip(walls[key] - low, 0, walls["length"])


def _refitted(beams: Entries, walls: Entries, growth: Array) -> Entries:
    """The beams, with the new rows of their walls and the new faces of their columns."""
    beams = beams.take(slice(None))
    at = beams["_wall"]
    beams["_wall"] = np.where(at >= 0, locate([walls["_before"]], [at]), -1)
    run = np.maximum(np.abs(beams["_dx"]), np.abs(beams["_dy"]))
    for end in ("_from", "_to"):
        if f"_face{end}" in beams:
            shift = pick(growth, beams[end], 0) * np.hypot(beams["_dx"], beams["_dy"]) / run
            beams[f"_face{end}"] = beams[f"_face{end}"] + shift
    return beams
