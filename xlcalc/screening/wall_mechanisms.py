"""Level 3 for walls: the least of base yield, shear failure and uplift, under a triangular load."""

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import ABOVE, FLOOR, FROM_COLUMN, RUN_X, RUN_Y, TO_COLUMN, TO_WALL
from xlcalc.core.arithmetic import product, quotient
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, first_by, join_by, least_by, locate, nine, pick, sum_by
from xlcalc.core.text import listing
from xlcalc.screening.keys import (
    BEAM,
    FIRST_END,
    HIGH_TOE,
    LAST_END,
    LOW_TOE,
    NODES,
    PANEL,
    SIDE,
    STACK,
    WALL,
)
from xlcalc.screening.rows import names
from xlcalc.screening.walls import wall_ductility


def shear_at_moment(M: Array, M_beams: Array, arm: Array) -> Array:
    """The base shear whose overturning moment the wall and its beams just resist."""
    return np.maximum(M + M_beams, 0) / arm


def least_shear(V_yield: Array, V_shear: Array, V_uplift: Array) -> Array:
    return np.fmin(np.fmin(V_yield, V_shear), V_uplift)


def mechanism(V: Array, V_yield: Array, V_shear: Array) -> Array:
    """A tie goes to the less ductile mechanism."""
    return np.where(
        nine(V_shear - V) <= 0, "shear", np.where(nine(V_yield - V) <= 0, "flexural", "uplift")
    )


def mechanism_ductility(mode: Array, V_shear: Array, V_yield: Array) -> Array:
    """Table 3.2.8."""
    return np.where(mode == "uplift", 3.0, wall_ductility(mode, V_shear / np.maximum(V_yield, 1)))


def wall_mechanisms(
    building: Building,
    tables: dict[str, Table],
    pieces: Table,
    directed: Table,
    nodes: Table,
    beams: Table,
    notes: Notes,
) -> tuple[Table, Table]:
    """One row for each whole wall and sense, and one for each of its storeys."""
    walls = _storeys_of_walls(tables["walls"], pieces)
    stack = walls[STACK]
    count = int(stack.max(initial=-1)) + 1
    base = first_by(stack, walls["storey"], count)
    at_base = np.where(walls["storey"] == walls["storey"][base][stack], stack, -1)
    share, arm = _triangular_load(building, walls, base)

    table = walls.take(base, "direction", "sense", "storey")
    table["id"] = join_by(at_base, walls["id"], count)
    table["arm"], table["Mu"] = arm, sum_by(at_base, walls["Mu"], count)
    table["M_beams"] = _moment_of_beams(walls, pieces, nodes, beams, count)
    table.derive("V_yield", shear_at_moment, M="Mu")
    table["V_shear"] = least_by(stack, walls["Qsu"] / share, count)
    grounded = table["storey"] == 1
    holding = sum_by(at_base, _moment_of_weight(building, pieces, directed, walls), count)
    holding += _moment_of_cross_beams(building, walls, beams, count)
    table["M_weight"] = np.where(grounded, holding, np.nan)
    table.derive("V_uplift", shear_at_moment, grounded, M="M_weight")
    table.derive("V", least_shear)
    table.derive("mode", mechanism)
    table.derive("F", mechanism_ductility)
    if not grounded.all():
        notes.say("warning", "wall_not_grounded", names=listing(names(table, ~grounded)))
    if (lifts := table["mode"] == "uplift").any():
        notes.say("warning", "wall_lifts", names=listing(table["id"][lifts]))

    storeys = walls.take(
        slice(None), "direction", "sense", "storey", "id", "N", "across", FLOOR, SIDE
    )
    storeys["share"], storeys["member"] = share, "wall"
    storeys.repeat(table, stack, "V", "mode", "F")
    storeys.derive("Qu", product, a="V", b="share")
    storeys.repeat(tables["weights"], storeys[FLOOR], "sum_W")
    storeys.derive("C", quotient, a="Qu", b="sum_W")
    return table, storeys


def _storeys_of_walls(level2: Table, pieces: Table) -> Table:
    """The cantilever walls in each sense. Those that stand on one another share a STACK."""
    rows = [np.flatnonzero(~level2["as_column"] & np.isin(level2["sense"], [s, "±"])) for s in "+-"]
    walls = level2.take(np.concatenate(rows))
    walls["sense"] = np.repeat(["+", "-"], [len(each) for each in rows])
    walls = walls.take(np.lexsort((walls[SIDE], walls["sense"], walls["direction"])))

    # Each piece carries those pieces of the panel above that overlap it in plan.
    under = np.tile(np.arange(len(pieces)), 2)
    over = np.concatenate([_end_piece(pieces, pieces[ABOVE], side) for side in (-1, 1)])
    apart = np.abs(pieces["along"][under] - pick(pieces["along"], over))
    touch = apart < (pieces["length"][under] + pick(pieces["length"], over)) / 2
    known, senses = [walls[WALL], walls["sense"]], np.repeat(["+", "-"], touch.sum())
    lower, upper = (
        locate(known, [np.tile(pieces[WALL][at[touch]], 2), senses]) for at in (under, over)
    )
    joined = (lower >= 0) & (upper >= 0)
    lower, upper = lower[joined], upper[joined]
    label = np.arange(len(walls))
    while (label[lower] != label[upper]).any():
        np.minimum.at(label, lower, label[upper])
        np.minimum.at(label, upper, label[lower])
    walls[STACK] = np.unique(label, return_inverse=True)[1]
    return walls


def _end_piece(pieces: Table, panel: Array, side: int) -> Array:
    """The piece at the high (1) or low (−1) end of each of these panels, or −1."""
    order = np.argsort(-side * pieces["along"])
    return pick(order, locate([pieces[PANEL][order]], [panel]), -1)


def _triangular_load(building: Building, walls: Table, base: Array) -> tuple[Array, Array]:
    """The share of the base shear in each row, and the height of each wall's resultant."""
    stack, floor, count = walls[STACK], walls[FLOOR], len(base)
    level = np.cumsum(building.storeys["height"][::-1])[::-1]
    foot = np.append(level, 0)[floor[base] + 1]
    reached = np.zeros((count, len(level)))
    np.add.at(reached, (stack, floor), walls["Qsu"])
    z = (reached > 0) * (level - foot[:, None])
    force = z / z.sum(axis=1, keepdims=True)
    # Where a wall forks, its parts on one storey share the shear by their strength.
    share = np.cumsum(force, axis=1)[stack, floor] * walls["Qsu"] / reached[stack, floor]
    return share, (force * z).sum(axis=1)


def _toe(walls: Table) -> Array:
    """The coordinate of the point that each wall turns about."""
    return np.where(walls["sense"] == "+", walls[HIGH_TOE], walls[LOW_TOE])


def _lever(walls: Table, row: Array, coordinate: Array) -> Array:
    """How far a point lies from the toe, towards the side that rises."""
    return pick(np.where(walls["sense"] == "+", 1, -1), row, 0) * (
        pick(_toe(walls), row, 0) - coordinate
    )


def _moment_of_beams(walls: Table, pieces: Table, nodes: Table, beams: Table, count: int) -> Array:
    """The beams in a wall's plane resist with their end moment, and with their shear."""
    total, known = np.zeros(count), [walls[WALL], walls["sense"]]
    forward = np.where(beams["sense"] == "+", 1, -1)
    for end, side in (("low", 1), ("high", -1)):
        node, piece = beams[NODES[end]], _end_piece(pieces, beams[TO_WALL], side)
        piece = np.where(pick(pieces["direction"], piece, "") == beams["direction"], piece, -1)
        wall = np.where(node >= 0, pick(nodes[WALL], node, -1), pick(pieces[WALL], piece, -1))
        row = locate(known, [wall, beams["sense"]])
        edge = pick(pieces["along"] + side * pieces["length"] / 2, piece, 0)
        lever = _lever(walls, row, np.where(node >= 0, pick(nodes["along"], node), edge))
        # A beam on the rising side pushes the wall down; one on the other side lifts it.
        moment = beams[f"M_{end}"] - side * forward * beams["Qu"] * lever
        total += sum_by(pick(walls[STACK], row, -1), moment, count)
    return total


def _moment_of_weight(building: Building, pieces: Table, directed: Table, walls: Table) -> Array:
    """For each row, the moment about its toe of the loads on its columns and panels."""
    panels = building.walls["hold_down"][pieces[PANEL]] / np.bincount(pieces[PANEL])[pieces[PANEL]]
    total = np.zeros(len(walls))
    for parts, load in ((directed, directed["N"]), (pieces, pieces["N"] + np.nan_to_num(panels))):
        for sense in "+-":
            row = locate([walls[WALL], walls["sense"]], [parts[WALL], np.full(len(parts), sense)])
            total += sum_by(row, load * _lever(walls, row, parts["along"]), len(walls))
    return total


def _moment_of_cross_beams(building: Building, walls: Table, beams: Table, count: int) -> Array:
    """Beams across the wall hold down the column that rises, with their lesser shear."""
    columns = len(building.columns)
    shear = least_by(
        beams[BEAM], np.where(beams["cosine"] > 0.98, beams["Qu"], np.inf), len(building.beams)
    )
    rising = np.where(walls["sense"] == "+", walls[FIRST_END], walls[LAST_END])
    held = np.zeros(2 * columns)
    crosses_x = np.abs(building.beams[RUN_Y]) > np.abs(building.beams[RUN_X])
    for end in (FROM_COLUMN, TO_COLUMN):
        column = np.where(building.beams[end] >= 0, building.beams[end] + ~crosses_x * columns, -1)
        held += sum_by(column, np.where(np.isfinite(shear), shear, 0), 2 * columns)
    return sum_by(walls[STACK], pick(held, rising, 0) * (walls[HIGH_TOE] - walls[LOW_TOE]), count)
