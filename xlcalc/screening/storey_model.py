"""The storey model of a building: its floors' masses, on Wilbur's springs or the engineer's."""

from collections.abc import Iterator, Mapping

import numpy as np

from xlcalc.analysis.floors import floor_masses
from xlcalc.analysis.modal import modes_of
from xlcalc.analysis.model import StoreyModel
from xlcalc.building import DIRECTIONS, Building
from xlcalc.building.keys import FLOOR
from xlcalc.core.arithmetic import product
from xlcalc.core.messages import Notes
from xlcalc.core.table import Table, greatest_by, same, stack
from xlcalc.core.text import listing
from xlcalc.screening.evaluation import Members
from xlcalc.screening.keys import SIDE
from xlcalc.screening.rows import directed_columns, side_count, side_of, sides
from xlcalc.screening.stiffness import LINE_TOLERANCE, frames_by_wilbur, wilbur_stiffness

_PLACE = ("direction", "storey", "coordinate", FLOOR, SIDE)
_WILBUR = ("height", "E", "Kc", "Kt", "up", "down", "K_walls")


def storey_model(
    building: Building, tables: Mapping[str, Table], members: Members, notes: Notes
) -> StoreyModel:
    """The model, from the screening's tables. It needs none of the optional sheets.

    `floors` has each storey's `height`, `W` and `mass`, from the top down. `storey_stiffness` has
    K for x and then for y in that order, and is 0 where there are no beams, walls or springs.
    """
    typed = _typed_springs(building)
    parts = [typed, *_bare_edges(building, typed)]
    if "centres" in tables and len(np.unique(typed[SIDE])) < 2 * len(building.storeys):
        frames = frames_by_wilbur(building, members.pieces, notes)
        frames["source"], frames["K"] = "wilbur", np.nan
        parts.append(frames.take(~np.isin(frames[SIDE], typed[SIDE])))
    springs = stack(parts)
    springs = springs.take(np.lexsort((springs["coordinate"], springs[SIDE])))

    computed = springs["source"] == "wilbur"
    if computed.any():
        framed = computed & (springs["Kc"] > 0) & np.isfinite(springs["up"] + springs["down"])
        springs.derive("K_gross", same, computed & ~framed, value="K_walls")
        springs.derive("K_gross", wilbur_stiffness, framed)
        options = building.sheets.get("Code")  # the code checks' sheet, if the program has them
        factor = 1.0 if options is None else notes.default(options, "stiffness_factor")
        springs["factor"] = np.where(computed, factor, np.nan)
        springs.derive("K", product, computed, a="K_gross", b="factor")
    model = StoreyModel(floor_masses(building, tables, notes), springs)
    _name_limp_lines(model, notes)
    return model


def fundamental_period(
    building: Building, tables: Mapping[str, Table], members: Members, notes: Notes
) -> float:
    """The shorter of those along x and y, or NaN if the model lacks data."""
    model = storey_model(building, tables, members, notes)
    if model.gap:
        return np.nan
    modes = modes_of(model)
    return float(min(modes.periods[modes.fundamental(direction)] for direction in DIRECTIONS))


def _typed_springs(building: Building) -> Table:
    sheet = building.sheets["Springs"]
    table = Table(**{key: sheet[key] for key in ("direction", "storey", "coordinate", "K")})
    table[FLOOR] = len(building.storeys) - table["storey"]
    table[SIDE] = side_of(building, table["direction"], table[FLOOR])
    return _without_wilbur(table, "typed")


def _bare_edges(building: Building, typed: Table) -> Iterator[Table]:
    """Lines of no stiffness at the outer columns that typed springs leave out: they drift most."""
    if not len(typed):
        return
    directed, count = directed_columns(building), side_count(building)
    for sign in (-1, 1):
        outer = greatest_by(directed[SIDE], sign * directed["across"], count)
        sprung = greatest_by(typed[SIDE], sign * typed["coordinate"], count)
        edges = sides(building)
        edges["coordinate"], edges["K"] = sign * outer, 0.0
        bare = np.isfinite(sprung) & (outer > sprung + LINE_TOLERANCE)
        yield _without_wilbur(edges.take(bare), "bare_edge")


def _without_wilbur(springs: Table, source: str) -> Table:
    springs["source"] = source
    for key in _WILBUR:
        springs[key] = np.nan
    return springs


def _name_limp_lines(model: StoreyModel, notes: Notes) -> None:
    """Where a whole storey has no stiffness the model says so itself, through its `gap`."""
    springs = model.springs
    no_frame = (springs["source"] == "wilbur") & (springs["K"] == 0)
    limp = springs.take(no_frame & (model.storey_stiffness[model.side] > 0), *_PLACE)
    if len(limp):
        across = np.where(limp["direction"] == "x", "y", "x")
        places = zip(across, limp["coordinate"] / 100, limp["storey"], strict=True)
        lines = listing(f"{axis} = {place:g} m ({storey})" for axis, place, storey in places)
        notes.say("warning", "lines_without_stiffness", lines=lines)
