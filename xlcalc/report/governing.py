"""Which column and which wall the report works out."""

from typing import NamedTuple

import numpy as np

from xlcalc.building.keys import FLOOR
from xlcalc.core.table import Table, nine
from xlcalc.results import Results
from xlcalc.screening.keys import CASE, MEMBER_ROW, MEMBER_TABLE, SIDE
from xlcalc.screening.seismic_index import governing_row


class Member(NamedTuple):
    table: str
    row: int
    reason: str  # why it is the one: "epsc", "elsewhere", "next", "failed" or "greatest"


def governing_member(results: Results, kind: str) -> Member | None:
    """The "column" or "wall" of the governing storey or, if that has none, of the next worst."""
    storeys = results.working["storeys"]
    order = np.lexsort((nine(storeys["ratio"]), -storeys["level"]))
    for row in order[storeys["level"][order] == results.building.level].tolist():
        find = _at_first_level if results.building.level == 1 else _of_case
        if found := find(results.working, row, kind):
            return found
    return None


def governing_joint(results: Results) -> int | None:
    """The least ductile joint of a flat slab over or under the governing storey."""
    if (joints := results.working.get("punching")) is None:
        return None
    storeys = results.working["storeys"]
    own = np.flatnonzero(np.isin(joints[FLOOR] - storeys[FLOOR][governing_row(storeys)], [0, 1]))
    return int(own[np.lexsort((-joints["vg_vc"][own], joints["F"][own]))[0]]) if len(own) else None


def _at_first_level(tables: dict[str, Table], row: int, kind: str) -> Member | None:
    members = tables["level1_members"]
    own = np.flatnonzero(
        (members[SIDE] == tables["storeys"][SIDE][row]) & (members["member"] == kind)
    )
    if not len(own):
        return None
    first = np.lexsort((-members["C"][own], members["F"][own]))[0]
    return Member("level1_members", int(own[first]), "greatest")


def _of_case(tables: dict[str, Table], row: int, kind: str) -> Member | None:
    case, groups = tables["storeys"][CASE][row], tables["groups"]
    cases, limiting = tables["E0"], tables["E0"]["limited_by"][case].split(", ")
    of_case = groups[CASE] == case
    if cases["case"][case] == "flexible_frame":  # columns of another frame may be what stops it
        alike = [groups[key] == cases[key][case] for key in ("level", SIDE, "sense")]
        of_case |= np.all(alike, axis=0) & np.isin(groups["id"], limiting)
    own = groups.take(of_case & (groups["member"] == kind))
    if not len(own):
        return None
    own["Fu"] = cases["Fu"][case]
    F, failed = nine(own["F"]), nine(own["F"]) < own["Fu"]
    limits = np.isin(own["id"], limiting)
    first = np.lexsort((-nine(own["Qu"]), np.where(failed, -F, F), ~limits, failed))[0]
    reason = "failed" if failed[first] else "epsc" if limits[first] else "next"
    if own["id"][first] not in groups["id"][groups[CASE] == case]:
        reason = "elsewhere"
    return Member(own[MEMBER_TABLE][first], int(own[MEMBER_ROW][first]), reason)
