"""Joins wall panels and their columns into members, and measures each one.

Panels that share a column in their plane are one member. It is `framed` between two or more
columns, and `plain` with none. With one column it has a row for each sense of loading: `winged`
when a panel is on the compressed side, and `bare` when the only panel is in tension.
"""

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import (
    Array,
    Table,
    first_by,
    greatest_by,
    join_by,
    least_by,
    locate,
    pick,
    sum_by,
)
from xlcalc.model.text import listing
from xlcalc.screening.rows import names

WALL_COVER = 5.0  # cm, to the end bars of a plain wall


def wall_shapes(building: Building, pieces: Table, columns: Table, notes: Notes) -> Table:
    """One row per member and sense. Sets the member's number, `_wall`, on pieces and columns."""
    heads, wall = np.unique(_head_of_chain(pieces), return_inverse=True)
    count = len(heads)
    pieces["_wall"] = wall
    of_column = np.full(len(columns) + 1, -1)
    of_column[pieces["_low"]] = wall
    of_column[pieces["_high"]] = wall
    columns["_wall"] = of_column = of_column[:-1]

    table = pieces.take(heads, "direction", "storey", "height", "across", "_floor", "_side")
    table["_wall"] = np.arange(count)
    table["id"] = join_by(wall, pieces["id"], count, "+")
    attached = of_column >= 0
    table["columns"] = join_by(of_column[attached], columns["id"][attached], count)
    table["N"] = sum_by(wall, pieces["N"], count) + sum_by(of_column, columns["N"], count)
    table["fc"] = np.minimum(
        least_by(wall, pieces["fc"], count), least_by(of_column, columns["fc"], count)
    )
    table["hw"] = greatest_by(wall, pieces["hw"], count)
    table["assumed_steel"] = (
        sum_by(wall, pieces["assumed_steel"], count)
        + sum_by(of_column, columns["assumed_steel"], count)
        > 0
    )
    table["_first"] = first_by(of_column, columns["along"], count)
    table["_last"] = first_by(of_column, -columns["along"], count)
    table["_piece"] = heads
    single = (table["_first"] >= 0) & (table["_first"] == table["_last"])

    table = table.take(np.repeat(np.arange(count), 1 + single))
    sensed = np.repeat(single, 1 + single)
    second = np.diff(table["_wall"], prepend=-1) == 0
    table["sense"] = np.select([second, sensed], ["-", "+"], "±")
    table["kind"], table["wing"] = "plain", False
    for key in _MEASURES:
        table[key] = np.nan
    _measure_plain(table, pieces)
    _measure_framed(building, table, pieces, columns, notes)
    _measure_winged(table, pieces, columns)
    return table


_MEASURES = (
    "t",
    "lp",
    "b",
    "D",
    "lw",
    "l",
    "A",
    "at",
    "ag",
    "aw",
    "fy",
    "fwy",
    "cover",
    "h0",
    "ph",
    "pw_column",
    "fwy_column",
    "beam_steel",
    "H0",
    "opening_area",
    "opening_width",
    "connection",
    "_toe_low",
    "_toe_high",
)


def _head_of_chain(pieces: Table) -> Array:
    own = np.arange(len(pieces))
    before = np.where(pieces["_low"] >= 0, locate([pieces["_high"]], [pieces["_low"]]), -1)
    head = np.where(before >= 0, before, own)
    for _ in range(len(pieces).bit_length()):
        head = head[head]
    return head


def _fill(table: Table, rows: Array, **values: Array | float | str) -> None:
    for key, value in values.items():
        table[key] = np.where(rows, value, table[key])


def _measure_plain(table: Table, pieces: Table) -> None:
    piece = pieces.take(table["_piece"])
    t, length = piece["thickness"], piece["length"]
    web = piece["pv"] * t * length
    _fill(
        table,
        table["_first"] < 0,
        t=t,
        lp=length,
        l=length,
        lw=length,
        A=t * length,
        at=np.where(np.isnan(piece["at"]), web / 4, piece["at"]),
        ag=web + 2 * np.nan_to_num(piece["at"]),
        fy=piece["fy"],
        fwy=piece["fy"],
        ph=piece["ph"],
        cover=np.minimum(WALL_COVER, length / 4),
        opening_area=piece["opening_area"],
        opening_width=piece["opening_width"],
        _toe_low=piece["along"] - length / 2,
        _toe_high=piece["along"] + length / 2,
    )


def _measure_framed(
    building: Building, table: Table, pieces: Table, columns: Table, notes: Notes
) -> None:
    """The section between the end columns. Bars of the columns in between count as web steel."""
    framed, wall = table["_first"] != table["_last"], table["_wall"]
    count = int(wall.max(initial=-1)) + 1
    core = np.where((pieces["_low"] >= 0) & (pieces["_high"] >= 0), pieces["_wall"], -1)
    ignored = (core < 0) & np.isin(pieces["_wall"], wall[framed])
    if ignored.any():
        notes.say("warning", "outer_wing_ignored", names=listing(names(pieces, ignored)))
    first, last = columns.take(table["_first"]), columns.take(table["_last"])
    ends = np.concatenate([table["_first"], table["_last"]])
    middle = np.where(np.isin(np.arange(len(columns)), ends), -1, columns["_wall"])
    web = pieces["thickness"] * pieces["length"]
    first_weaker = first["ag"] * first["fy"] <= last["ag"] * last["fy"]
    thinnest = pieces.take(first_by(core, pieces["ph"] * pieces["thickness"], count)[wall])
    lw = last["along"] - first["along"]
    # Only a retrofit's panels have a connection factor. The least holds for the whole member.
    connection = least_by(core, pieces.columns.get("connection", np.nan * web), count)[wall]
    _fill(
        table,
        framed,
        kind="framed",
        t=thinnest["thickness"],
        ph=thinnest["ph"],
        lp=sum_by(core, pieces["length"], count)[wall],
        lw=lw,
        l=lw + (first["D"] + last["D"]) / 2,
        A=(sum_by(core, web, count) + sum_by(columns["_wall"], columns["b"] * columns["D"], count))[
            wall
        ],
        at=np.where(first_weaker, first["ag"], last["ag"]),
        fy=np.where(first_weaker, first["fy"], last["fy"]),
        aw=(sum_by(core, pieces["pv"] * web, count) + sum_by(middle, columns["ag"], count))[wall],
        fwy=np.minimum(least_by(core, pieces["fy"], count), least_by(middle, columns["fy"], count))[
            wall
        ],
        beam_steel=least_by(core, pieces["beam_steel"], count)[wall],
        H0=building.storeys["clear_height"][table["_floor"]],
        opening_area=sum_by(core, pieces["opening_area"], count)[wall],
        opening_width=sum_by(core, pieces["opening_width"], count)[wall],
        connection=np.where(np.isfinite(connection), connection, np.nan),
        _toe_low=first["along"],
        _toe_high=last["along"],
    )


def _measure_winged(table: Table, pieces: Table, columns: Table) -> None:
    """The column and the panel that loading in this sense compresses."""
    single, column = table["sense"] != "±", columns.take(table["_first"])
    high, low = (locate([pieces[end]], [table["_first"]]) for end in ("_low", "_high"))
    forward = table["sense"] == "+"
    pressed = np.where(forward, high, low)
    t, lp = (pick(pieces[key], pressed, 0) for key in ("thickness", "length"))
    reach = column["D"] / 2 + lp
    _fill(
        table,
        single,
        kind=np.where(pressed >= 0, "winged", "bare"),
        wing=pieces["wing"][np.where(pressed >= 0, pressed, table["_piece"])],
        t=t,
        lp=lp,
        l=column["D"] + lp,
        lw=column["D"] / 2 + lp,
        A=column["b"] * column["D"] + t * lp,
        ph=pick(pieces["ph"], pressed, 0),
        fwy=pick(pieces["fy"], pressed, 0),
        pw_column=np.where(
            np.isnan(column["pw"]), column["aw"] / (column["b"] * column["s"]), column["pw"]
        ),
        fwy_column=column["fwy"],
        h0=np.minimum(
            column["h0"], np.minimum(*(pick(pieces["h0"], end, np.inf) for end in (low, high)))
        ),
        opening_area=pick(pieces["opening_area"], pressed, 0),
        opening_width=pick(pieces["opening_width"], pressed, 0),
        _toe_low=column["along"] - np.where(forward, 0, reach),
        _toe_high=column["along"] + np.where(forward, reach, 0),
        **{key: column[key] for key in ("b", "D", "at", "ag", "fy", "cover")},
    )
