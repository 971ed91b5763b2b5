"""Seeded buildings with walls of every kind, and with beams for level 3."""

import random
from itertools import pairwise

from tests.screening.longhand.frame import ACROSS
from tests.support.generated import building

LAYOUTS = ("framed", "framed", "chain", "overhang", "one_column", "wing", "two_wings", "plain")


def _size(sample, column, axis):
    """In metres."""
    section = next(each for each in sample["Sections"] if each["section"] == column["section"])
    return section[f"b{axis}"] / 100


def _lines(sample, storey, axis):
    """The columns of each frame along an axis, in order."""
    lines = {}
    for column in sample["Columns"]:
        if column["storey"] == storey:
            lines.setdefault(column[ACROSS[axis]], []).append(column)
    return [sorted(lines[at], key=lambda column: column[axis]) for at in sorted(lines)]


def _between(sample, axis, first, last):
    """A panel's row, and its length."""
    gap = last[axis] - first[axis] - (_size(sample, first, axis) + _size(sample, last, axis)) / 2
    return {"from": first["id"], "to": last["id"]}, gap


def _beside(sample, axis, column, side, length, wing):
    centre = column[axis] + side * (_size(sample, column, axis) + length) / 2
    return {"from": column["id"], "length": length, axis: centre, "wing": wing}, length


def _panels(sample, rng, layout, axis, line):
    """`rng` is seeded alike on every storey, so that the wall keeps its shape."""
    at = rng.randrange(len(line) - 1)
    first, last = line[at : at + 2]
    column, side = rng.choice([(first, 1), (last, -1), (line[0], -1)])
    if layout == "framed":
        return [_between(sample, axis, first, last)]
    if layout == "chain":
        return [_between(sample, axis, *pair) for pair in pairwise(line[:3])]
    if layout == "overhang":
        return [_beside(sample, axis, line[0], -1, 1.0, None), _between(sample, axis, *line[:2])]
    if layout == "one_column":
        length, wing = rng.choice([(2.4, None), (1.6, "no"), (2.2, "no"), (2.4, "yes")])
        return [_beside(sample, axis, column, side, length, wing)]
    if layout == "wing":
        return [_beside(sample, axis, column, side, rng.choice([0.3, 0.8, 1.4]), None)]
    if layout == "two_wings":
        wing = rng.choice([None, None, "no"])
        return [_beside(sample, axis, column, s, rng.choice([0.5, 1.2]), wing) for s in (-1, 1)]
    length = rng.choice([0.9, 1.5, 2.5])
    place = {axis: (first[axis] + last[axis]) / 2}
    place[ACROSS[axis]] = first[ACROSS[axis]] + rng.choice([0, 0.3, 1])
    return [(place | {"length": length, "at": rng.choice([None, 8])}, length)]


def _openings(rng, length):
    part, height = rng.choice([0.15, 0.3, 0.55, 0.7]), rng.choice([0.6, 1.2, 2.0])
    width = round(part * length, 2)
    if rng.random() < 0.2:
        return [
            {"width": width / 2, "height": height, "offset": 0.1 * length},
            {"width": width / 2, "height": 1.0, "offset": 0.55 * length},
        ]
    return [{"width": width, "height": height, "offset": rng.choice([None, None, 0, 0.2 * length])}]


def _end_beam_at(sample, wall):
    """Cut the beam over a wall with no columns in two, if it stands on that beam's line."""
    axis, storey = wall["direction"], wall["storey"]
    for line in _lines(sample, storey, axis):
        for first, last in pairwise(line):
            if first[ACROSS[axis]] == wall[ACROSS[axis]] and first[axis] < wall[axis] < last[axis]:
                for beam in list(sample["Beams"]):
                    if (beam["storey"], beam["from"], beam["to"]) == (
                        storey,
                        first["id"],
                        last["id"],
                    ):
                        beam["to"] = wall["id"]
                        sample["Beams"].append(beam | {"id": f"{beam['id']}b", "from": last["id"]})


def _add_wall(sample, rng, name, axis, line):
    count, layout, shape = len(sample["Storeys"]), rng.choice(LAYOUTS), rng.random()
    base = rng.choice([1, 1, 1, rng.randint(1, count)])
    top = rng.choice([count, count, rng.randint(base, count)])
    pierced = rng.choice([0, 0, 0.7])
    for storey in range(base, top + 1):
        columns = _lines(sample, storey, axis)[line]
        panels = _panels(sample, random.Random(shape), layout, axis, columns)
        where, panels = {"storey": storey}, list(enumerate(panels))
        if layout == "chain" and storey > base and rng.random() < 0.25:
            panels = [rng.choice(panels)]
        for number, (row, length) in panels:
            row |= where | {"id": f"{name}{'ab'[number]}", "direction": axis}
            row |= {"thickness": rng.choice([12, 15, 25]), "pv": rng.choice([0.15, 0.3, 0.8])}
            row |= {"ph": rng.choice([0.15, 0.4, 1.3]), "tributary_area": rng.choice([None, 2])}
            row |= rng.choice([{}, {}, {}, {"fc": 170}, {"fc": 320, "fy": 2800}])
            if "to" in row:
                row["beam_steel"] = rng.choice([None, 12])
            if storey == 1:
                row["hold_down"] = rng.choice([0, 20, 150, 2000])
            sample["Walls"].append(row)
            if layout == "plain" and length < 2:
                _end_beam_at(sample, row)
            if length > 1 and rng.random() < pierced:
                sample["Openings"] += [
                    where | {"wall": row["id"]} | o for o in _openings(rng, length)
                ]


def _vary_beams(sample, rng):
    light = rng.random() < 0.3
    for beam in sample["Beams"]:
        beam |= {"at_slab": rng.choice([0, 0, 3]), "w": rng.choice([None, None, None, 0.5, 9])}
        beam["at_bottom_to"] = rng.choice([None, 6])
        if light:
            beam |= {"at_top": 4, "at_top_to": 5, "at_bottom": 3, "D": 45, "s": 8, "w": 0.3}
    if rng.random() < 0.2:
        sample["Beams"].append(sample["Beams"][0] | {"id": "skew", "from": "2A", "to": "3B"})
    if sample["Project"][0]["stiffness"] == "area":
        if rng.random() < 0.4:
            sample["Beams"] = [beam for beam in sample["Beams"] if rng.random() < 0.75]
        if len(sample["Storeys"]) > 1 and rng.random() < 0.15:
            bare = rng.choice(sample["Storeys"])
            bare["floor"] = rng.choice(["beams", "flat_slab"])
            sample["Beams"] = [beam for beam in sample["Beams"] if beam["storey"] != bare["storey"]]


def _vary_columns(sample, rng):
    clear = {storey["storey"]: storey["clear_height"] for storey in sample["Storeys"]}
    sills, typed = rng.random() < 0.6, rng.random() < 0.15
    for column in sample["Columns"]:
        if not sills:
            column |= {"h0_x": None, "h0_y": None, "epsc": None}
        elif rng.random() < 0.1:
            column[f"h0_{rng.choice('xy')}"] = 0.96 * clear[column["storey"]]
        if typed and rng.random() < 0.6:
            column |= {"tributary_area": None, "N": rng.uniform(5, 70)}


def walled_building(seed):
    rng, sample = random.Random(f"walls {seed}"), building(seed, level=3)
    sample["Project"][0] |= {
        "stiffness": rng.choice(["area", "area", "wilbur"]),
        "hooks": rng.choice(["135", "135", "90"]),
        "mechanism_factor": rng.choice(["yes", "no"]),
    }
    _vary_columns(sample, rng)
    _vary_beams(sample, rng)
    sample |= {"Walls": [], "Openings": []}
    density = rng.choice([0.15, 0.5, 0.8])
    for axis in "xy":
        for line in range(len(_lines(sample, 1, axis))):
            if rng.random() < density:
                _add_wall(sample, rng, f"M{axis}{line}", axis, line)
    return {sheet: rows for sheet, rows in sample.items() if rows}
