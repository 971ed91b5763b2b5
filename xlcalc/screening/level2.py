"""Level 2 for every member: columns, walls, beams, and the EPSC check that joins them."""

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.entries import Entries
from xlcalc.model.messages import Notes
from xlcalc.model.table import Array, Table, first_by, nine, pick
from xlcalc.model.text import listing
from xlcalc.model.units import Amount
from xlcalc.screening.arithmetic import quotient
from xlcalc.screening.beams import beam_strength
from xlcalc.screening.columns import derive_ductility, derive_strength
from xlcalc.screening.epsc import Redistribution, hoop_class, load_paths
from xlcalc.screening.rows import names
from xlcalc.screening.rules import Rules
from xlcalc.screening.strength import hoop_ratio, squash_load
from xlcalc.screening.wall_shapes import wall_shapes
from xlcalc.screening.walls import derive_wall_strength


def second_level(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    weights, axial, pieces = tables["weights"], tables["axial_loads"], tables["_pieces"]
    posts = tables["_directed"].take(slice(None))
    posts["N"] = axial["N"][posts["_at"]]
    walls = wall_shapes(building, pieces, posts, notes)
    walls["F_column"] = _ductility_alone(building, posts, walls, rules)
    derive_wall_strength(walls, rules)
    _refuse_impossible_loads(building, axial["N"], walls, pieces, notes)

    free = posts["_wall"] < 0
    columns = posts.take(free)
    columns["_post"] = np.flatnonzero(free)
    columns.repeat(axial, columns["_at"], "N")
    columns.repeat(weights, columns["_floor"], "H0")
    derive_strength(columns, rules)
    derive_ductility(columns)
    for table in (columns, walls):
        table.repeat(weights, table["_floor"], "sum_W")
        table.derive("C", quotient, a="Qu", b="sum_W")

    beams = beam_strength(building.beams, rules)
    paths = load_paths(building, beams)
    _prepare_posts(posts, columns, walls)
    state, routes = Redistribution(posts, paths, rules).once_failed()
    columns["NR"], columns["epsc"] = state["NR"][free], state["epsc"][free]
    walls["epsc"] = _can_fall(walls) & pick(state["epsc"], walls["_first"], False)
    _check_rulings(building, posts, notes)
    return {
        "columns": columns,
        "walls": walls,
        "beams": beams,
        "epsc": _post_report(posts, state),
        "epsc_paths": _path_report(building, posts, paths, routes, state),
        "_posts": posts,
        "_paths": paths,
    }


def _ductility_alone(building: Building, posts: Table, walls: Table, rules: Rules) -> Array:
    """For each wall with one column, the F that the column would have without it."""
    single, F = walls["sense"] != "±", np.full(len(walls), np.nan)
    if single.any():
        alone = posts.take(walls["_first"][single])
        alone["h0"], alone["H0"] = (
            walls["h0"][single],
            building.storeys["clear_height"][alone["_floor"]],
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
    panels = building.walls.take(pieces["_panel"][plain["_piece"]])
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


def _prepare_posts(posts: Table, columns: Table, walls: Table) -> None:
    """What the EPSC check needs. A column with wings takes its less ductile sense."""
    count = len(posts)
    column = np.full(count, -1)
    column[columns["_post"]] = np.arange(len(columns))
    wing = first_by(np.where(_can_fall(walls), walls["_first"], -1), walls["F"], count)
    posts["_column"] = column
    posts["mode"] = np.where(
        column >= 0, pick(columns["mode"], column, ""), pick(walls["mode"], wing, "wall")
    )
    posts["F"] = nine(
        np.where(column >= 0, pick(columns["F"], column), pick(walls["F"], wing, np.inf))
    )
    posts["fails"] = np.isin(posts["mode"], ["shear", "brittle"])
    posts["holds"] = np.tile((posts["mode"] == "wall").reshape(2, -1).any(axis=0), 2)
    pw = np.where(
        np.isnan(posts["pw"]), hoop_ratio(posts["aw"], posts["b"], posts["s"]), posts["pw"]
    )
    posts["pw_least"] = np.tile(pw.reshape(2, -1).min(axis=0), 2)
    posts["hoops"] = hoop_class(posts["pw_least"], posts["s"])
    posts["concrete"] = posts["b"] * posts["D"] * posts["fc"]


def _check_rulings(building: Building, posts: Table, notes: Notes) -> None:
    can_fail = posts["fails"].reshape(2, -1).any(axis=0)
    columns = building.columns
    if (idle := (columns["epsc"] == "yes") & ~can_fail).any():
        notes.say("warning", "ruling_idle", names=listing(names(columns, idle)))
    if (ruled := (columns["epsc"] != "") & can_fail).any():
        notes.say("warning", "ruling_used", names=listing(names(columns, ruled)))
    if can_fail.any() and not len(building.beams):
        notes.say("warning", "no_beams")


def _post_report(posts: Table, state: Table) -> Table:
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
    table = posts.take(slice(None), *keys, "_side", "_at")
    table.columns |= state.columns
    table["N1"] = np.where(posts["fails"], state["N1"], np.nan)
    return table.take(posts["mode"] != "wall")


def _path_report(
    building: Building, posts: Table, paths: Table, routes: Table, state: Table
) -> Table:
    """Tables A.3, A.7, A.8, A.10 and A.11, for each beam of each column that sheds load."""
    near, far, beam = paths["_near"], paths["_far"], paths["_beam"]
    table = posts.take(near, "direction", "storey", "id")
    table.columns |= routes.columns
    table["N1"], table["beam"], table["Qu"] = (
        state["N1"][near],
        building.beams["id"][beam],
        paths["Qu"],
    )
    table["neighbour"] = np.where(far >= 0, posts["id"][far], building.beams["to"][beam])
    for key in ("N0", "demand", "NR"):
        table[key] = np.where(routes["on_wall"], np.nan, table[key])
    return table.take(table["N1"] > 0)
