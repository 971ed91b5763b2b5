"""Level 2 for every member: columns, walls, beams, and the EPSC check that joins them."""

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR
from xlcalc.core.arithmetic import quotient
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, first_by, nine, pick
from xlcalc.core.text import listing
from xlcalc.core.units import Amount
from xlcalc.screening.beams import beam_strength
from xlcalc.screening.columns import derive_ductility, derive_strength
from xlcalc.screening.epsc import Redistribution, hoop_class, load_paths
from xlcalc.screening.evaluation import Members, Supports
from xlcalc.screening.keys import (
    BEAM,
    COLUMN,
    DIRECTED,
    FAR,
    FIRST_END,
    FIRST_PIECE,
    FREE_COLUMN,
    NEAR,
    PANEL,
    SIDE,
    WALL,
)
from xlcalc.screening.rows import names
from xlcalc.screening.rules import Rules
from xlcalc.screening.strength import hoop_ratio, squash_load
from xlcalc.screening.wall_shapes import wall_shapes
from xlcalc.screening.walls import derive_wall_strength


def second_level(
    building: Building, tables: dict[str, Table], members: Members, rules: Rules, notes: Notes
) -> tuple[dict[str, Table], Supports]:
    weights, axial, pieces = tables["weights"], tables["axial_loads"], members.pieces
    directed = members.columns.take(slice(None))
    directed["N"] = axial["N"][directed[COLUMN]]
    walls = wall_shapes(building, pieces, directed, notes)
    walls["F_column"] = _ductility_alone(building, directed, walls, rules)
    derive_wall_strength(walls, rules)
    _refuse_impossible_loads(building, axial["N"], walls, pieces, notes)

    free = directed[WALL] < 0
    columns = directed.take(free)
    columns[DIRECTED] = np.flatnonzero(free)
    columns.repeat(axial, columns[COLUMN], "N")
    columns.repeat(weights, columns[FLOOR], "H0")
    derive_strength(columns, rules)
    derive_ductility(columns)
    for table in (columns, walls):
        table.repeat(weights, table[FLOOR], "sum_W")
        table.derive("C", quotient, a="Qu", b="sum_W")

    beams = beam_strength(building.beams, rules)
    paths = load_paths(building, beams)
    _prepare_supports(directed, columns, walls)
    state, routes = Redistribution(directed, paths, rules).once_failed()
    columns["NR"], columns["epsc"] = state["NR"][free], state["epsc"][free]
    walls["epsc"] = _can_fall(walls) & pick(state["epsc"], walls[FIRST_END], False)
    _check_rulings(building, directed, notes)
    return {
        "columns": columns,
        "walls": walls,
        "beams": beams,
        "epsc": _column_report(directed, state),
        "epsc_paths": _path_report(building, directed, paths, routes, state),
    }, Supports(directed, paths)


def _ductility_alone(building: Building, directed: Table, walls: Table, rules: Rules) -> Array:
    """For each wall with one column, the F that the column would have without it."""
    single, F = walls["sense"] != "±", np.full(len(walls), np.nan)
    if single.any():
        alone = directed.take(walls[FIRST_END][single])
        alone["h0"], alone["H0"] = (
            walls["h0"][single],
            building.storeys["clear_height"][alone[FLOOR]],
        )
        derive_strength(alone, rules)
        derive_ductility(alone)
        F[single] = alone["F"]
    return F


def _can_fall(walls: Table) -> Array:
    """The rows that the EPSC check takes as columns. The others are walls, which always hold."""
    return walls["wing"] | (walls["mode"] == "brittle")


def _refuse_impossible_loads(
    building: Building, N: Array, walls: Table, pieces: Table, notes: Notes
) -> None:
    columns = building.columns
    Nmax = squash_load(columns["bx"], columns["by"], columns["fc"], columns["ag"], columns["fy"])
    _refuse_outside(columns, N, -columns["ag"] * columns["fy"], Nmax, notes)
    plain = walls.take(walls["kind"] == "plain")
    panels = building.walls.take(pieces[PANEL][plain[FIRST_PIECE]])
    _refuse_outside(panels, plain["N"], -plain["ag"] * plain["fy"], plain["Nmax"], notes)
    notes.stop_on_errors()


def _refuse_outside(members: Entries, N: Array, Nmin: Array, Nmax: Array, notes: Notes) -> None:
    outside, typed = (nine(N / Nmax) > 1) | (nine(N - Nmin) < 0), members.filled("N")
    values = {
        key: Amount(value, "tonf") for key, value in (("N", N), ("Nmin", Nmin), ("Nmax", Nmax))
    }
    for key, rows in (("N", typed), ("tributary_area", ~typed)):
        notes.refuse(
            "axial_load_impossible",
            members,
            key,
            outside & rows,
            name=members["id"],
            storey=members["storey"],
            **values,
        )


def _prepare_supports(directed: Table, columns: Table, walls: Table) -> None:
    """What the EPSC check needs. A column with wings takes its less ductile sense."""
    count = len(directed)
    column = np.full(count, -1)
    column[columns[DIRECTED]] = np.arange(len(columns))
    wing = first_by(np.where(_can_fall(walls), walls[FIRST_END], -1), walls["F"], count)
    directed[FREE_COLUMN] = column
    directed["mode"] = np.where(
        column >= 0, pick(columns["mode"], column, ""), pick(walls["mode"], wing, "wall")
    )
    directed["F"] = nine(
        np.where(column >= 0, pick(columns["F"], column), pick(walls["F"], wing, np.inf))
    )
    directed["fails"] = np.isin(directed["mode"], ["shear", "brittle"])
    directed["holds"] = np.tile((directed["mode"] == "wall").reshape(2, -1).any(axis=0), 2)
    pw = np.where(
        np.isnan(directed["pw"]),
        hoop_ratio(directed["aw"], directed["b"], directed["s"]),
        directed["pw"],
    )
    directed["pw_least"] = np.tile(pw.reshape(2, -1).min(axis=0), 2)
    directed["hoops"] = hoop_class(directed["pw_least"], directed["s"])
    directed["concrete"] = directed["b"] * directed["D"] * directed["fc"]


def _check_rulings(building: Building, directed: Table, notes: Notes) -> None:
    can_fail = directed["fails"].reshape(2, -1).any(axis=0)
    columns = building.columns
    if (idle := (columns["epsc"] == "yes") & ~can_fail).any():
        notes.say("warning", "ruling_idle", names=listing(names(columns, idle)))
    if (ruled := (columns["epsc"] != "") & can_fail).any():
        notes.say("warning", "ruling_used", names=listing(names(columns, ruled)))
    if can_fail.any() and not len(building.beams):
        notes.say("warning", "no_beams")


def _column_report(directed: Table, state: Table) -> Table:
    """Tables A.2, A.9 and A.12."""
    keys = (
        "direction",
        "storey",
        "id",
        "section",
        "mode",
        "F",
        "b",
        "D",
        "pw_least",
        "N",
        "ruling",
    )
    table = directed.take(slice(None), *keys, SIDE, COLUMN)
    table.columns |= state.columns
    table["N1"] = np.where(directed["fails"], state["N1"], np.nan)
    return table.take(directed["mode"] != "wall")


def _path_report(
    building: Building, directed: Table, paths: Table, routes: Table, state: Table
) -> Table:
    """Tables A.3, A.7, A.8, A.10 and A.11, for each beam of each column that sheds load."""
    near, far, beam = paths[NEAR], paths[FAR], paths[BEAM]
    table = directed.take(near, "direction", "storey", "id")
    table.columns |= routes.columns
    table["N1"], table["beam"], table["Qu"] = (
        state["N1"][near],
        building.beams["id"][beam],
        paths["Qu"],
    )
    table["neighbour"] = np.where(far >= 0, directed["id"][far], building.beams["to"][beam])
    for key in ("N0", "demand", "NR"):
        table[key] = np.where(routes["on_wall"], np.nan, table[key])
    return table.take(table["N1"] > 0)
