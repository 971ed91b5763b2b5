"""Level 2: a storey's members in one direction, and what the EPSC check sees of them."""

import math

from tests.screening.longhand.column import column_values
from tests.screening.longhand.frame import ACROSS
from tests.screening.longhand.wall import storey_walls

SENSES = (1, -1)


def columns_alone(frame, storey, direction):
    shared = ("ag", "s", "db", "cover", "fc", "fy", "fwy", "N", "dN", "hooks")
    found = {}
    for column in storey.columns:
        values = column_values(
            b=column.size[ACROSS[direction]],
            D=column.size[direction],
            h0=column.h0[direction],
            H0=storey.H0,
            at=column.at[direction],
            pt=column.pt[direction],
            pw=column.pw[direction],
            thesis=frame.thesis,
            **{key: getattr(column, key) for key in shared},
        )
        line = column.place[ACROSS[direction]]
        found[column.id] = values | {"N": column.N, "columns": [column], "line": line}
    return found


def storey_members(frame, storey, direction):
    """For each sense, the members by id. A wall has a `kind`, and takes its columns with it."""
    alone, found = columns_alone(frame, storey, direction), {}
    for sense in SENSES:
        walls = storey_walls(frame, storey, direction, sense, alone)
        taken = {column.id for wall in walls.values() for column in wall["columns"]}
        found[sense] = {name: alone[name] for name in alone if name not in taken} | walls
    return found


def stands_as(column, senses, thesis):
    """The member whose mode and F a column is checked with, or None where its wall holds."""
    ruled = column.ruling == "yes" and not thesis
    frail = [
        member
        for member in senses
        if "kind" not in member
        or ruled
        or member["wing"]
        or member["split"]
        or member["mode"] == "brittle"
    ]
    return min(frail, key=lambda member: member["F"], default=None)


def supports(both_ways, direction, thesis):
    """Each column's mode and F, by id. `both_ways` holds the storey's members in each direction."""
    found = {way: {} for way in both_ways}
    for way, by_sense in both_ways.items():
        for name, member in by_sense[1].items():
            for column in member["columns"]:
                found[way][column.id] = stands_as(column, [member, by_sense[-1][name]], thesis)
    return {
        name: {
            "mode": member["mode"] if member else "wall",
            "F": member["F"] if member else math.inf,
            "holds": any(found[way][name] is None for way in found),
        }
        for name, member in found[direction].items()
    }


def failing_as(columns, members):
    """The same columns, each with the F of its member of level 3."""
    found = dict(columns)
    for member in members.values():
        for column in member["columns"]:
            if columns[column.id]["mode"] != "wall":
                found[column.id] = columns[column.id] | {"F": member["F"]}
    return found
