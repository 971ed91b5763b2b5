"""The EPSC check as the result shows it. Is does not need these tables, so trials go without."""

from collections.abc import Sequence

import numpy as np

from xlcalc.building import Building
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, least_by, sum_by
from xlcalc.core.text import listing
from xlcalc.screening.cases import supports_at
from xlcalc.screening.epsc import Redistribution
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.keys import BEAM, COLUMN, DIRECTED, FAR, NEAR, SIDE, WALL
from xlcalc.screening.rows import SENSES, names, side_count


def epsc_report(evaluation: Evaluation, notes: Notes) -> dict[str, Table]:
    """Its two tables. It also sets `epsc` on the tables of the members."""
    building, rules, (directed, paths) = evaluation.building, evaluation.rules, evaluation.supports
    limit = _limits(evaluation, 2, SENSES)
    state, routes = Redistribution(directed, paths, rules).reported(limit)
    columns, walls = evaluation["columns"], evaluation["walls"]
    columns["NR"], columns["epsc"] = (state[key][columns[DIRECTED]] for key in ("NR", "epsc"))
    walls["epsc"] = (sum_by(directed[WALL], state["epsc"], len(walls)) > 0)[walls[WALL]]
    if building.level > 2:
        _mark_level_3(evaluation)
    _check_rulings(building, directed, notes)
    return {
        "epsc": _column_report(directed, state),
        "epsc_paths": _path_report(building, directed, paths, routes, state),
    }


def _limits(evaluation: Evaluation, level: int, senses: Sequence[str]) -> Array:
    """For each directed column, the first level of its storey at which some column is an EPSC."""
    cases = evaluation["E0"]
    own = (cases["level"] == level) & np.isin(cases["sense"], [*senses, "±"])
    count = side_count(evaluation.building)
    limits = least_by(np.where(own, cases[SIDE], -1), cases["F_limit"], count)
    return limits[evaluation.supports.columns[SIDE]]


def _mark_level_3(evaluation: Evaluation) -> None:
    columns = evaluation["level3_columns"]
    columns["epsc"] = False
    for sense in SENSES:
        supports = supports_at(evaluation.tables, evaluation.supports, 3, sense)
        check = Redistribution(*supports, evaluation.rules)
        epsc = check.reported(_limits(evaluation, 3, [sense]))[0]["epsc"][columns[DIRECTED]]
        columns["epsc"] = np.where(columns["sense"] == sense, epsc, columns["epsc"])


def _check_rulings(building: Building, directed: Table, notes: Notes) -> None:
    can_fail = directed["fails"].reshape(2, -1).any(axis=0)
    columns = building.columns
    if (idle := (columns["epsc"] == "yes") & ~can_fail).any():
        notes.say("warning", "ruling_idle", names=listing(names(columns, idle)))
    if (ruled := (columns["epsc"] != "") & can_fail).any():
        notes.say("warning", "ruling_used", names=listing(names(columns, ruled)))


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
