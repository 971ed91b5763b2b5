"""Level 3 for columns: equilibrium at each joint, and the shear that it leaves them."""

import numpy as np

from xlcalc.building.keys import FLOOR
from xlcalc.core.arithmetic import quotient, total
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, nine, pick, same, sum_by
from xlcalc.core.text import listing
from xlcalc.screening.ductility import R150
from xlcalc.screening.keys import (
    COLUMN,
    DIRECTED,
    FREE_COLUMN,
    HIGH_NODE,
    LOW_NODE,
    NODE_ABOVE,
    NODE_BELOW,
    SIDE,
    WALL_ROW,
)
from xlcalc.screening.rows import names


def column_moment(Qu_2: Array, height: Array) -> Array:
    """A column's end moment at its level 2 strength, carried to the joint's centre."""
    return Qu_2 * height / 2


def joint_mode(sum_Mb: Array, sum_Mc: Array, beam_mode: Array) -> Array:
    """What yields: the weaker of the beams and the columns."""
    return np.where(nine(sum_Mb / np.maximum(sum_Mc, 1)) < 1, beam_mode, "column")


def column_share(sum_Mb: Array, own: Array, other: Array) -> Array:
    """Half of the beams' sum, or what the other column cannot take, up to its own capacity."""
    return np.minimum(own, np.maximum(sum_Mb / 2, sum_Mb - other))


def end_mode(M: Array, Mc: Array, yields: Array) -> Array:
    """An end that is loaded to its own capacity fails as the column does."""
    return np.where(nine(M / np.maximum(Mc, 1)) < 1, yields, "column")


def end_ductility(mode: Array, F_2: Array) -> Array:
    """Table 3.2.8."""
    return np.where(mode == "beam_flexural", 3.0, np.where(mode == "beam_shear", 1.5, F_2))


def governing_end(mode_top: Array, mode_bottom: Array, F_2: Array) -> Array:
    """The mode of the less ductile end. An end with no beams is a pin, and has no say."""
    top_lower = end_ductility(mode_top, F_2) <= end_ductility(mode_bottom, F_2)
    return np.where(
        (mode_bottom == "no_beams") | ((mode_top != "no_beams") & top_lower), mode_top, mode_bottom
    )


def column_mode(governs: Array, mode_2: Array) -> Array:
    return np.where((governs == "column") | (governs == "no_beams"), mode_2, governs)


def joint_shear(M_top: Array, M_bottom: Array, height: Array) -> Array:
    return (M_top + M_bottom) / height


def yield_shear(mode: Array, Qu: Array, Qmu_2: Array) -> Array:
    """The Qmu of table 2.6: a mechanism that yields does so at its own Qu."""
    return np.where(mode == "shear", Qmu_2, Qu)


def yield_drift(mode: Array, Rmy_2: Array) -> Array:
    return np.where((mode == "beam_flexural") | (mode == "beam_shear"), R150, Rmy_2)


def columns_at_joints(
    tables: dict[str, Table], nodes: Table, beams: Table, notes: Notes
) -> tuple[Table, Table]:
    """The joints, each named after the column under it, and the columns."""
    order = np.lexsort((nodes[COLUMN], nodes["sense"], nodes["direction"]))
    order = order[~nodes["rigid"][order]]
    row = np.full(len(nodes) + 1, -1)
    row[order] = np.arange(len(order))
    columns = _columns(tables, nodes.take(order))
    # A wall above or below holds a column's end as the foundation does.
    free_top = ~pick(nodes["rigid"], columns[NODE_ABOVE], False)
    joints = _joints(columns, np.flatnonzero(free_top), row, beams, notes)

    joint = np.full(len(columns) + 1, -1)
    joint[:-1][free_top] = np.arange(len(joints))
    for end, at, moment in (
        ("top", joint[:-1], "M_below"),
        ("bottom", joint[row[columns[NODE_BELOW]]], "M_above"),
    ):
        M, mode = f"M_{end}", f"mode_{end}"
        columns.derive(M, same, value="Mc")
        columns[mode] = "column"
        if len(joints):
            columns.derive(M, same, at >= 0, value=joints.link(moment, at))
            columns.derive(mode, end_mode, at >= 0, M=M, yields=joints.link("yields", at))
    columns.derive("governs", governing_end)
    columns.derive("Qu", joint_shear)
    columns.derive("mode", column_mode)
    columns.derive("F", end_ductility)
    columns.derive("Qmu", yield_shear, columns[FREE_COLUMN] >= 0)
    columns.derive("Rmy", yield_drift, columns[FREE_COLUMN] >= 0)
    columns.repeat(tables["weights"], columns[FLOOR], "sum_W")
    columns.derive("C", quotient, a="Qu", b="sum_W")
    return joints, columns


def _columns(tables: dict[str, Table], nodes: Table) -> Table:
    keys = ("direction", "sense", "storey", "id", "section", "N", "across")
    table = nodes.take(
        slice(None), *keys, FLOOR, SIDE, DIRECTED, FREE_COLUMN, NODE_ABOVE, NODE_BELOW
    )
    plain = nodes[FREE_COLUMN] >= 0
    table["Qu_2"] = table["F_2"] = table["Qmu_2"] = table["Rmy_2"] = np.nan
    table["mode_2"] = ""
    for key in ("Qu", "F", "mode", "Qmu", "Rmy"):
        table.derive(f"{key}_2", same, plain, value=tables["columns"].link(key, nodes[FREE_COLUMN]))
    for key in ("Qu", "F", "mode"):
        table.derive(f"{key}_2", same, ~plain, value=tables["walls"].link(key, nodes[WALL_ROW]))
    table["member"] = np.where(plain, "column", "wall")
    table.repeat(tables["weights"], table[FLOOR], "height")
    table.derive("Mc", column_moment)
    return table


def _joints(columns: Table, under: Array, row: Array, beams: Table, notes: Notes) -> Table:
    joints = columns.take(under, "direction", "sense", "storey", "id")
    above = row[columns[NODE_ABOVE][under]]
    joints.derive("Mc_below", same, value=columns.link("Mc", under))
    joints["Mc_above"] = 0.0
    joints.derive("Mc_above", same, above >= 0, value=columns.link("Mc", above))
    joints.derive("sum_Mc", total, a="Mc_below", b="Mc_above")

    ends = row[np.concatenate([beams[LOW_NODE], beams[HIGH_NODE]])]
    moments, in_shear = (
        np.concatenate([beams["M_low"], beams["M_high"]]),
        np.tile(beams["mode"] == "beam_shear", 2),
    )
    joints["sum_Mb"] = sum_by(ends, moments, len(columns))[under]
    bare, sheared = joints["sum_Mb"] == 0, sum_by(ends, in_shear, len(columns))[under] > 0
    joints["beam_mode"] = np.select([bare, sheared], ["no_beams", "beam_shear"], "beam_flexural")
    if bare.any():
        notes.say("warning", "joints_without_beams", names=listing(names(joints, bare)))
    joints.derive("yields", joint_mode)
    joints.derive("M_below", column_share, own="Mc_below", other="Mc_above")
    joints.derive("M_above", column_share, own="Mc_above", other="Mc_below")
    return joints
