"""The building as a set of works leaves it."""

from dataclasses import replace

import numpy as np

from xlcalc.building import DIRECTIONS, Building
from xlcalc.building.assembly.infill import above_sills
from xlcalc.building.keys import (
    FACES,
    FLOOR,
    FROM_COLUMN,
    HIGH_COLUMN,
    LINE,
    LOW_COLUMN,
    RUN_X,
    RUN_Y,
    TO_COLUMN,
    TO_WALL,
)
from xlcalc.building.names import members
from xlcalc.building.stacking import carried_down, stack_bays, stack_by_place
from xlcalc.checks import study as checks
from xlcalc.core.entries import Entries, filled_key
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, locate, pick, sum_by
from xlcalc.retrofit import cages, jackets, wraps
from xlcalc.retrofit.inputs.works import ends_of
from xlcalc.retrofit.keys import ADDED_WEIGHT, FAR_COLUMN, FORMER_WALL, ON_COLUMN, WORK
from xlcalc.screening.evaluation import Evaluation


def retrofitted(before: Evaluation, measured: dict[str, Table], chosen: Array) -> Building:
    """`chosen` masks the works in `measured`."""
    building = before.building
    if not chosen.any():
        return checks.as_modelled(building)
    part = {
        name: table.take(chosen[table[WORK]]) for name, table in measured.items() if WORK in table
    }
    columns = building.columns.take(slice(None))
    _replace_sections(columns, part["jackets"], jackets.CHANGES)
    _grow(columns, building.columns, part["jackets"][ON_COLUMN])
    for key in ("open_hooks", "own_hoops"):  # the jacket's hoops confine it
        _put(columns, key, part["jackets"][ON_COLUMN], False)
    _replace_sections(columns, part["cages"], cages.CHANGES)
    _replace_sections(columns, part["wraps"], wraps.CHANGES)
    for axis in DIRECTIONS:
        at = part["cages"][ON_COLUMN]
        inertia = columns[f"I_{axis}"][at] + cages.added_inertia(part["cages"], axis)
        _put(columns, f"I_{axis}", at, inertia)
    works, storeys = measured["works"].take(chosen), building.storeys.take(slice(None))
    infill = _remaining(building, works)
    _set_clear_heights(columns, storeys, infill, part["slits"], part["braces"])

    added = sum_by(works[FLOOR], works["weight"], len(storeys))
    storeys["weight"] = np.where(
        added > 0,
        before["weights"]["W"] - storeys.columns.get("appendage", 0) + added,
        storeys["weight"],
    )
    # Typed loads keep a work's weight on its own member, and off the tributary areas of the rest.
    carried = weight_on_columns(columns, works.take(works["intervention"] != "added_wall"))
    columns["N"] = before["axial_loads"]["N"] + carried
    walls = building.walls.take(slice(None))
    walls["N"] = before["wall_axial_loads"]["N"]
    weight = measured["works"]["weight"][part["added_walls"][WORK]]
    walls = _with_added(walls, part["added_walls"], weight, columns, storeys)

    growth = (columns["bx"] - building.columns["bx"]) / 2
    _trim_panels(walls, growth)
    beams = _refitted(building.beams, walls, growth)
    changed = replace(
        building, storeys=storeys, columns=columns, walls=walls, beams=beams, infill=infill
    )
    bracing = _bracing(part["braced_bays"], columns)
    return checks.as_modelled(
        replace(changed, bracing=bracing, sheets=_for_analysis(building, works))
    )


def weight_on_columns(columns: Table, works: Table) -> Array:
    """What these works add to each column's N. One in a bay bears half on each of its two."""
    ends = np.concatenate(ends_of(works))
    return carried_down(columns, sum_by(ends, np.tile(works["weight"] / 2, 2), len(columns)))


def loses_period(building: Building) -> bool:
    """Whether Iso rests on a period that the engineer's own data give, which works would change."""
    demand = building.sheets["Demand"]
    own = demand.filled("period").any() or len(building.sheets["Springs"]) > 0
    return demand.value("ordinate") == "period" and bool(own)


def _for_analysis(building: Building, works: Table) -> dict[str, Entries]:
    floors, demand = (building.sheets[key].take(slice(None)) for key in ("FloorData", "Demand"))
    floor = locate([building.storeys["storey"]], [floors["storey"]])
    added, steel = (
        sum_by(works[FLOOR], works[key], len(building.storeys))[floor]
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
    at = part[ON_COLUMN]
    for key in keys.split():
        _put(columns, key, at, part[key])
    for axis in DIRECTIONS:
        _put(columns, f"aw_{axis}", at, np.nan)  # pw stands for hoops of two spacings
    _put(columns, "section", at, part["section"] + "+" + part["detail"])


def _grow(columns: Entries, before: Entries, at: Array) -> None:
    """A jacket follows its column's outline, whatever the shape. Its hoops have one spacing."""
    old, new = before.take(at), columns.take(at)
    added = new["bx"] * new["by"] - old["bx"] * old["by"]
    _put(columns, "area", at, old["area"] + added)
    _put(columns, "s_end", at, np.nan)
    for axis in DIRECTIONS:
        width = old[f"width_{axis}"] + new["bx"] - old["bx"]
        _put(columns, f"width_{axis}", at, width)
        _put(columns, f"I_{axis}", at, width * new[f"b{axis}"] ** 3 / 12)


def _remaining(building: Building, works: Table) -> Entries:
    """The masonry. A new wall or a braced bay takes the place of the panel in its bay."""
    infill = building.infill.take(slice(None))
    at = locate([works[ON_COLUMN], works[FAR_COLUMN]], [infill[LOW_COLUMN], infill[HIGH_COLUMN]])
    separated = pick(works["intervention"], at, "") == "separation"
    infill["kind"] = np.where(separated, "separated", infill["kind"])
    return infill.take((at < 0) | separated)


def _bracing(bays: Table, columns: Table) -> Table:
    bays[LOW_COLUMN], bays[HIGH_COLUMN] = bays[ON_COLUMN], bays[FAR_COLUMN]
    bays["id"] = "[" + bays["id"] + "-" + bays["to"] + "]"
    stack_bays(bays, columns)
    return bays


def _set_clear_heights(
    columns: Entries, storeys: Table, infill: Table, slits: Table, braces: Table
) -> None:
    clear = storeys["clear_height"][columns[FLOOR]]
    for axis in DIRECTIONS:
        key, by_sills = f"h0_{axis}", columns[f"sill_{axis}"]
        free = above_sills(infill, storeys, axis, len(columns))
        columns[key] = np.where(by_sills, np.minimum(free, clear), columns[key])
        columns[f"sill_{axis}"] = by_sills & np.isfinite(free)
        freed, braced = (part.take(part["direction"] == axis) for part in (slits, braces))
        _put(columns, key, freed[ON_COLUMN], freed["H0"])
        columns[f"knee_{axis}"] = sum_by(braced[ON_COLUMN], braced["reach"], len(columns))
        columns[key] = columns[key] - columns[f"knee_{axis}"]


def _with_added(
    walls: Entries, added: Table, weight: Array, columns: Entries, storeys: Entries
) -> Entries:
    """The old panels and the new, in order. FORMER_WALL is an old panel's former row."""
    walls[FORMER_WALL] = np.arange(len(walls))
    if not len(added):
        return walls
    walls["connection"], walls[ADDED_WEIGHT] = np.nan, 0.0
    new = added.take(slice(None), "storey", "direction", "to", "x", "y")
    new[HIGH_COLUMN] = added[FAR_COLUMN]
    for key in ("thickness", "length", "pv", "ph", "fc", "fy", "connection"):
        new[key] = added[key]
    new["id"], new["from"], new[LOW_COLUMN] = (
        _ids(walls, added, columns),
        added["id"],
        added[ON_COLUMN],
    )
    new["fwy"], new[filled_key("hold_down")] = added["fy"], added["hold_down_typed"]
    new["hold_down"] = np.where(added[FLOOR] == len(storeys) - 1, added["hold_down"], np.nan)
    new[FORMER_WALL], new[ADDED_WEIGHT], new["cosine"] = -1, weight, 1.0
    for key in ("N", "beam_steel", "opening_area", "opening_width", "opening_height"):
        new[key] = 0.0

    walls = members(walls.extended(new), storeys, Notes())
    stack_by_place(walls)
    walls["N"] = walls["N"] + carried_down(walls, walls[ADDED_WEIGHT])
    return walls


def _ids(walls: Entries, added: Table, columns: Entries) -> Array:
    """A panel in the bay of an existing wall, on another storey, becomes part of that wall."""
    line = columns[LINE]
    same_bay = locate(
        [pick(line, walls[end], -1) for end in (LOW_COLUMN, HIGH_COLUMN)],
        [line[added[end]] for end in (ON_COLUMN, FAR_COLUMN)],
    )
    name = pick(walls["id"], same_bay, "")
    free = locate([walls["id"], walls["storey"]], [name, added["storey"]]) < 0
    return np.where((same_bay >= 0) & free, name, "[" + added["id"] + "-" + added["to"] + "]")


def _trim_panels(walls: Entries, growth: Array) -> None:
    """A jacket takes the place of the end of each panel that meets its column."""
    low, high = (pick(growth, walls[end], 0) for end in (LOW_COLUMN, HIGH_COLUMN))
    walls["length"] = walls["length"] - low - high
    for axis in DIRECTIONS:
        walls[axis] = walls[axis] + (walls["direction"] == axis) * (low - high) / 2
    for key in ("opening_start", "opening_end"):
        walls[key] = np.clip(walls[key] - low, 0, walls["length"])


def _refitted(beams: Entries, walls: Entries, growth: Array) -> Entries:
    """The beams, with the new rows of their walls and the new faces of their columns."""
    beams = beams.take(slice(None))
    at = beams[TO_WALL]
    beams[TO_WALL] = np.where(at >= 0, locate([walls[FORMER_WALL]], [at]), -1)
    run = np.maximum(np.abs(beams[RUN_X]), np.abs(beams[RUN_Y]))
    for end in (FROM_COLUMN, TO_COLUMN):
        shift = pick(growth, beams[end], 0) * np.hypot(beams[RUN_X], beams[RUN_Y]) / run
        beams[FACES[end]] = beams[FACES[end]] + shift
    return beams
