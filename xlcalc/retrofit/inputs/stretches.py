"""Rows that name a stretch of a frame by two columns, and the masonry panels in it."""

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR, HIGH_COLUMN, LOW_COLUMN
from xlcalc.building.names import member_named, refuse_unknown_member
from xlcalc.core.entries import SHEET_ROW, Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, locate, nine, pick
from xlcalc.retrofit.keys import FAR_COLUMN, ON_COLUMN
from xlcalc.screening.stiffness import FRAME_WIDTH


def in_stretch(rows: Entries, columns: Entries, notes: Notes) -> Array:
    """Whether each column (across) stands on the line from each row's `id` to its `to`."""
    first, last = (member_named(rows, key, columns) for key in ("id", "to"))
    for key, at in (("id", first), ("to", last)):
        refuse_unknown_member(rows, key, at < 0, columns, notes)
    notes.refuse("same_ends", rows, "to", (first >= 0) & (first == last))
    place = columns["x"] + 1j * columns["y"]
    start = pick(place, first)[:, None]
    run = pick(place, last)[:, None] - start
    with np.errstate(all="ignore"):  # a row with no stretch holds no column
        share = (place - start) / run
    inside = (nine(share.real) >= 0) & (nine(share.real) <= 1)
    near = np.abs(share.imag * np.abs(run)) <= FRAME_WIDTH
    return inside & near & (columns[FLOOR] == rows[FLOOR][:, None])


def on_panels(rows: Entries, building: Building, notes: Notes) -> Entries:
    """Each row once for each masonry panel in its stretch or, with none, on its storey."""
    infill, columns = building.infill, building.columns
    within = in_stretch(rows, columns, notes) | ~rows.filled("id", "to")[:, None]
    taken = within[:, infill[LOW_COLUMN]] & within[:, infill[HIGH_COLUMN]]
    taken &= infill[FLOOR] == rows[FLOOR][:, None]
    taken &= (rows["direction"][:, None] == infill["direction"]) | (rows["direction"] == "")[
        :, None
    ]
    taken &= (rows["intervention"] == "removal")[:, None] | (infill["kind"] != "separated")
    row, panel = np.nonzero(taken)
    if not notes.errors:
        idle = ~np.isin(rows[SHEET_ROW], rows[SHEET_ROW][row])
        notes.refuse("no_panel_there", rows, "intervention", idle)
    works = rows.take(row)
    works[ON_COLUMN], works[FAR_COLUMN] = infill[LOW_COLUMN][panel], infill[HIGH_COLUMN][panel]
    works["direction"], works["section"] = infill["direction"][panel], ""
    works["id"], works["to"] = (columns["id"][works[end]] for end in (ON_COLUMN, FAR_COLUMN))
    return works


def panel_in(building: Building, works: Table) -> Array:
    """The row of Building.infill in each work's bay, or −1."""
    ends = [building.infill[LOW_COLUMN], building.infill[HIGH_COLUMN]]
    return locate(ends, [works[ON_COLUMN], works[FAR_COLUMN]])


def infill_left(building: Building, works: Table) -> Entries:
    """The panels that none of these works touches."""
    infill = building.infill
    return infill.take(~np.isin(np.arange(len(infill)), panel_in(building, works)))


def sills_beside(infill: Table, works: Table) -> tuple[Array, Array]:
    """Whether each work's column has a sill ahead of it in its direction, and one behind."""
    sills = infill.take(infill["kind"] == "sill")
    ahead, behind = (
        locate([sills[end], sills["direction"]], [works[ON_COLUMN], works["direction"]]) >= 0
        for end in (LOW_COLUMN, HIGH_COLUMN)
    )
    return ahead, behind
