"""Wall panels and their openings. A panel that is mostly opening becomes two pieces."""

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Array, Table, greatest_by, least_by, nine, pick
from xlcalc.model.text import listing
from xlcalc.screening.rows import directed_columns, directed_row, names, side_of


def opening_ratio(opening_area: Array, opening_width: Array, height: Array, lw: Array) -> Array:
    """Ec. 3.15. The source's second root is a misprint."""
    return np.maximum(np.sqrt(opening_area / (height * lw)), opening_width / lw)


def is_split(opening_ratio: Array) -> Array:
    return nine(opening_ratio) > 0.4


def wall_pieces(building: Building, tables: dict[str, Table], notes: Notes) -> dict[str, Table]:
    """`_pieces` has the panels that resist; its `_low` and `_high` are rows of `_directed`."""
    walls, columns = building.walls, building.columns
    panels = walls.take(slice(None))
    on_x = walls["direction"] == "x"
    panels["along"] = np.where(on_x, walls["x"], walls["y"])
    panels["across"] = np.where(on_x, walls["y"], walls["x"])
    panels["N"], panels["_panel"] = tables["wall_axial_loads"]["N"], np.arange(len(walls))
    panels["height"] = building.storeys["height"][walls["_floor"]]
    panels["hw"] = _height_above(walls, panels["height"], len(building.storeys))
    depths = np.concatenate([columns["bx"], columns["by"]])
    panels["lw"] = panels["length"]
    for end in ("_low", "_high"):
        panels[end] = directed_row(building, walls["direction"], walls[end])
        panels["lw"] = panels["lw"] + pick(depths, panels[end], 0) / 2

    pierced = panels["opening_width"] > 0
    openings = panels.take(
        pierced, "direction", "storey", "id", "height", "lw", "opening_area", "opening_width"
    )
    openings.derive("opening_ratio", opening_ratio)
    openings.derive("split", is_split)
    split = pierced.copy()
    split[pierced] = openings["split"]
    if split.any():
        notes.say("warning", "wall_split", names=listing(names(panels, split)))

    pieces = _split(panels, split)
    bare = pieces.take(pieces["length"] < 1)
    pieces = pieces.take(pieces["length"] >= 1)
    if (gone := ~np.isin(panels["_panel"], pieces["_panel"]) & (panels["N"] != 0)).any():
        notes.say("warning", "wall_all_opening", names=listing(names(panels, gone)))
    # An opening that reaches a column leaves it no wing, and only the opening's height to bend in.
    posts = directed_columns(building)
    for end in ("_low", "_high"):
        posts["h0"] = np.minimum(posts["h0"], least_by(bare[end], bare["h0"], len(posts)))
    pieces["_side"] = side_of(building, pieces["direction"], pieces["_floor"])
    return {
        "openings": openings,
        "_directed": posts,
        "_pieces": pieces.take(np.argsort(pieces["_side"], kind="stable")),
    }


def _height_above(walls: Table, height: Array, floors: int) -> Array:
    """From each panel's foot to the top of the wall that it is part of."""
    above = height.copy()
    for floor in range(1, floors if len(walls) else 0):
        above += np.where(walls["_floor"] == floor, pick(above, walls["_above"], 0), 0)
    return above


def _split(panels: Table, split: Array) -> Table:
    """What is left at each side of the openings: a wing of the column there, or a bare pier."""
    pieces = panels.take(np.repeat(np.arange(len(panels)), 1 + split))
    cut = pieces["split"] = np.repeat(split, 1 + split)
    high = cut & (np.diff(pieces["_panel"], prepend=-1) == 0)
    low, whole = cut & ~high, pieces["length"]
    length = np.select([low, high], [pieces["opening_start"], whole - pieces["opening_end"]], whole)
    pieces["along"] = pieces["along"] + np.select([low, high], [-1, 1], 0) * (whole - length) / 2
    pieces["length"] = length
    remaining = np.bincount(pieces["_panel"], length)[pieces["_panel"]]
    pieces["N"] = pieces["N"] * length / np.maximum(remaining, 1)
    pieces["_low"], pieces["_high"] = (
        np.where(high, -1, pieces["_low"]),
        np.where(low, -1, pieces["_high"]),
    )
    pieces["id"] = pieces["id"] + np.select([low, high], ["/1", "/2"], "").astype(object)
    pieces["wing"] = cut | (pieces["wing"] == "yes")
    # The spandrels above and below an opening leave only its height free to bend.
    pieces["h0"] = np.where(cut, pieces["opening_height"], np.inf)
    for key in ("opening_area", "opening_width"):
        pieces[key] = np.where(cut, 0, pieces[key])
    pieces["at"] = np.where(cut, np.nan, pieces["at"])
    return pieces


def in_walls(pieces: Table, count: int) -> Array:
    """Which of the directed columns belong to a wall in the direction of loading."""
    ends = np.concatenate([pieces["_low"], pieces["_high"]])
    return greatest_by(ends, np.ones(len(ends)), count) > 0
