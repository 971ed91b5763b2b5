"""Steel-braced bays. Each takes the place of its two columns, as a wall does.

Bays side by side share a column half and half, and each resists overturning by itself.
"""

from collections.abc import Mapping

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR, HIGH_COLUMN, LOW_COLUMN, RUN_X, RUN_Y
from xlcalc.building.stacking import carried_down, lowest, stack_bays
from xlcalc.core.arithmetic import quotient, total
from xlcalc.core.table import Array, Table, least_by, locate, nine, pick, same, stack, sum_by
from xlcalc.screening.beam_loads import beam_loads
from xlcalc.screening.beams import beam_ends
from xlcalc.screening.keys import BEAM, DIRECTED, FREE_COLUMN, IN_BAY, LOWEST_BAY, SIDE, WALL
from xlcalc.screening.rows import directed_row, side_of
from xlcalc.screening.strength import least_squash_load

_ENDS = {"low": LOW_COLUMN, "high": HIGH_COLUMN}


def beam_reserve(Mu_beam: Array, Qsu_beam: Array, w: Array, M_frame: Array, length: Array) -> Array:
    """The load at mid-span that the beam can take besides gravity, with the steel frame's help."""
    concrete = np.minimum(8 * Mu_beam / length - w * length / 2, 2 * Qsu_beam - w * length)
    return np.maximum(concrete, 0) + 8 * M_frame / length


def unbalanced_force(Nt: Array, residual: Array, Nc: Array, sine: Array) -> Array:
    """On the beam of an inverted V, once one diagonal yields and the other has buckled."""
    return (Nt - residual * Nc) * sine


def crossed_strength(Nt: Array, Nc: Array, cosine: Array) -> Array:
    return (Nt + Nc) * cosine


def pointed_strength(Nt: Array, Nc: Array, P_beam: Array, sine: Array, cosine: Array) -> Array:
    """The one in tension can pull no more than the other and the beam hold up."""
    return (np.minimum(Nt, Nc + P_beam / sine) + Nc) * cosine


def columns_strength(share_low: Array, Qu_low: Array, share_high: Array, Qu_high: Array) -> Array:
    return share_low * Qu_low + share_high * Qu_high


def shear_at_axial_load(P: Array, lw: Array, M_beams: Array, arm: Array) -> Array:
    """The shear whose overturning moment adds P to a column."""
    return np.maximum(P * lw + M_beams, 0) / arm


def shear_at_uplift(
    N_least: Array, hold_down: Array, lw: Array, M_beams: Array, arm: Array
) -> Array:
    return shear_at_axial_load(N_least + hold_down / 2, lw, M_beams, arm)


def least_of(a: Array, b: Array) -> Array:
    return np.fmin(a, b)


def within_base(own: Array, share: Array, base: Array) -> Array:
    """No storey carries more than its share of what the lowest does."""
    return np.minimum(own, share * base)


def strength_if_held(Q_braces: Array, Q_anchored: Array, Q_crushing: Array) -> Array:
    return np.fmin(np.fmin(Q_braces, Q_anchored), Q_crushing)


def mode_if_held(Q_held: Array, Q_braces: Array, Q_crushing: Array, beam_yields: Array) -> Array:
    braces = np.where(beam_yields, "unbalanced", "braces")
    sudden = np.where(nine(Q_crushing - Q_held) <= 0, "crushing", "anchors")
    return np.where(nine(Q_braces - Q_held) <= 0, braces, sudden)


def is_overloaded(P_unbalanced: Array, P_beam: Array) -> Array:
    return nine(P_unbalanced - P_beam) > 0


def most_ductility(frail: Array, F_braces: Array, F_frail: Array) -> Array:
    return np.where(frail, np.minimum(F_frail, F_braces), F_braces)


def ductility_if_held(mode_held: Array, F_most: Array, F_anchors: Array) -> Array:
    return np.where(
        mode_held == "braces",
        F_most,
        np.where(mode_held == "anchors", np.minimum(F_anchors, F_most), 1),
    )


def bay_mode(Q_held: Array, Qu: Array, mode_held: Array) -> Array:
    return np.where(nine(Q_held - Qu) <= 0, mode_held, "overturns")


def bay_ductility(F_most: Array, F_held: Array, Q_held: Array, Qu: Array) -> Array:
    """A bay that lifts is ductile, but earns no more Qu·F than it would if it could not lift."""
    return np.minimum(F_most, F_held * Q_held / np.maximum(Qu, 1))


def take_columns(building: Building, directed: Table) -> None:
    """Mark the directed columns whose place a bay takes, and spare those that its posts relieve.

    An extremely brittle one has failed long before the bay, so it stays a member by itself.
    """
    bays, count = building.bracing, len(directed)
    ends = np.concatenate(
        [directed_row(building, bays["direction"], bays[e]) for e in _ENDS.values()]
    )
    taken = np.isin(np.arange(count), ends) & (directed[FREE_COLUMN] >= 0)
    directed[IN_BAY] = taken & (directed["mode"] != "brittle")
    propped = sum_by(ends, np.tile(bays["post_load"], 2), count) >= directed["N"]
    spared = directed[IN_BAY] & propped & (directed["ruling"] != "yes")
    directed["fails"] = directed["fails"] & ~spared


def braced_bays(
    building: Building, tables: Mapping[str, Table], directed: Table, level: int
) -> Table:
    """Building.bracing, with the strength, mode and F of each bay in its weaker sense."""
    table = building.bracing.take(slice(None))
    table["level"], table["member"] = level, "bracing"
    table[SIDE] = side_of(building, table["direction"], table[FLOOR])
    _add_columns(building, tables, table, directed, level)
    _add_own_beam(building, tables, table)
    stacks = _stacks(building)
    holding = _moment_of_beams(building, tables, stacks, directed, level)
    table["M_beams"] = carried_down(stacks, holding)[: len(table)]
    _add_levers(building, table, stacks)
    table["sum_W"] = tables["weights"]["sum_W"][table[FLOOR]]
    table["grounded"] = table["storey"] == building.base
    derive_bay_strength(table)
    return table


def derive_bay_strength(table: Table) -> None:
    pointed, base = table["layout"] == "inverted_v", table[LOWEST_BAY]
    table.derive("P_beam", beam_reserve, pointed)
    table.derive("P_unbalanced", unbalanced_force, pointed)
    table["beam_yields"] = False
    table.derive("beam_yields", is_overloaded, pointed)
    table.derive("Q_diagonals", crossed_strength, ~pointed)
    table.derive("Q_diagonals", pointed_strength, pointed)
    table.derive("Q_columns", columns_strength)
    table.derive("Q_braces", total, a="Q_diagonals", b="Q_columns")
    table.derive("Q_anchored", total, np.isfinite(table["Q_anchors"]), a="Q_anchors", b="Q_columns")

    table.derive("Q_squash", shear_at_axial_load, P="P_squash")
    table.derive("Q_crushing", within_base, own="Q_squash", base=table.link("Q_squash", base))
    table.derive("Q_yield", shear_at_axial_load, P="P_yield")
    table.derive("Q_uplift", shear_at_uplift, table["grounded"])
    table.derive("Q_rising", least_of, a="Q_yield", b="Q_uplift")
    table.derive("Q_overturning", within_base, own="Q_rising", base=table.link("Q_rising", base))

    table.derive("Q_held", strength_if_held)
    table.derive("mode_held", mode_if_held)
    table.derive("F_most", most_ductility)
    table.derive("F_most", same, table["assumed_steel"], value=1)
    table.derive("F_held", ductility_if_held)
    table.derive("Qu", least_of, a="Q_held", b="Q_overturning")
    table.derive("mode", bay_mode)
    table.derive("F", bay_ductility)
    table.derive("C", quotient, a="Qu", b="sum_W")


def _add_columns(
    building: Building, tables: Mapping[str, Table], table: Table, directed: Table, level: int
) -> None:
    ends = {key: directed_row(building, table["direction"], table[e]) for key, e in _ENDS.items()}
    members = tables["columns" if level == 2 else "level3_columns"]
    Qu = least_by(members[DIRECTED], members["Qu"], len(directed))
    bays = np.bincount(np.concatenate(list(ends.values())), minlength=len(directed))
    table["N"], table["frail"] = 0.0, False
    for key, at in ends.items():
        counted = directed[IN_BAY][at]
        table[f"share_{key}"], table[f"Qu_{key}"] = counted / bays[at], np.where(counted, Qu[at], 0)
        table["N"] = table["N"] + table[f"share_{key}"] * directed["N"][at]
        early = directed["sudden"][at] | (directed["F"][at] < table["F_braces"])
        table["frail"] = table["frail"] | early
    low, high = ends.values()
    table["assumed_steel"] = directed["assumed_steel"][low] | directed["assumed_steel"][high]
    table["lw"] = directed["along"][high] - directed["along"][low]
    table["across"] = (directed["across"][high] + directed["across"][low]) / 2
    N, squash = directed["N"], np.tile(least_squash_load(building.columns), 2)
    for key, each in (
        ("N_least", N),
        ("P_yield", directed["ag"] * directed["fy"] + N),
        ("P_squash", squash - N),
    ):
        table[key] = np.minimum(each[low], each[high])


def _add_own_beam(building: Building, tables: Mapping[str, Table], table: Table) -> None:
    beam, near, far = beam_ends(building.beams)
    own = pick(beam, locate([near, far], [table[LOW_COLUMN], table[HIGH_COLUMN]]), -1)
    table["Mu_beam"], table["Qsu_beam"] = (pick(tables["beams"][k], own, 0) for k in ("Mu", "Qsu"))
    table["w"] = pick(beam_loads(building, tables), own, 0)


def _stacks(building: Building) -> Table:
    """The bays, and after them the walls between two columns: one on a bay rocks with it."""
    walls, keys = building.walls, ("direction", FLOOR, *_ENDS.values())
    framed = walls.take(np.minimum(walls[LOW_COLUMN], walls[HIGH_COLUMN]) >= 0, *keys)
    table = stack([building.bracing.take(slice(None), *keys), framed])
    stack_bays(table, building.columns)
    return table


def _moment_of_beams(
    building: Building, tables: Mapping[str, Table], stacks: Table, directed: Table, level: int
) -> Array:
    """With which the beams of its own floor keep each from turning."""
    beams, rated, count = building.beams, tables["beams"], len(building.columns)
    shear = np.minimum(2 * rated["Qmu"], rated["Qsu"])
    if level > 2:
        swaying = tables["level3_beams"]
        shear = np.nan_to_num(least_by(swaying[BEAM], swaying["Qu"], len(beams)), posinf=0)
    (beam, near, far), (low, high) = beam_ends(beams), (stacks[end] for end in _ENDS.values())
    along_y, moment = (np.abs(beams[RUN_Y]) > np.abs(beams[RUN_X]))[beam], np.zeros(len(stacks))
    for way, direction in enumerate("xy"):
        own, place = stacks["direction"] == direction, building.columns[direction]
        lw = place[high] - place[low]
        # A beam holds nothing down if its far end may rise too.
        rigid = np.isin(np.arange(count), [low[own], high[own]])
        rigid |= directed[WALL].reshape(2, -1)[way] >= 0
        Qu = shear[beam] * ~pick(rigid, far, True)
        holding = sum_by(near, Qu, count)
        bending = sum_by(near, Qu * (along_y == way) * beams["length"][beam] / 2, count)
        found = np.minimum(holding[low], holding[high]) * lw + bending[low] + bending[high]
        moment = np.where(own, found, moment)
    return moment


def _add_levers(building: Building, table: Table, stacks: Table) -> None:
    """Under a triangular load on each stack."""
    levels = np.append(np.cumsum(building.storeys["height"][::-1])[::-1], 0)
    head, foot = levels[stacks[FLOOR]], levels[stacks[FLOOR] + 1]
    force, base = head - foot[lowest(stacks)], lowest(table)
    shear = carried_down(stacks, force)
    table["arm"] = (carried_down(stacks, force * head) / shear - foot)[: len(table)]
    table["share"], table[LOWEST_BAY] = shear[: len(table)] / shear[base], base
