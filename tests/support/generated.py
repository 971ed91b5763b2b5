"""Seeded buildings that reach many branches of the method."""

import random

from samples.source import grid_beams, grid_columns
from tests.support import BOX, changed


def _lines(rng, names):
    places = [0.0]
    for _ in names[1:]:
        places.append(places[-1] + rng.choice([3.5, 4, 5, 6, 7]))
    return dict(zip(names, places, strict=True))


def _section(rng, name):
    bx, by = rng.choice([35, 40, 50, 60, 70]), rng.choice([35, 40, 50, 60, 70])
    at_x, at_y = (round(rng.uniform(0.003, 0.013) * bx * by, 2) for _ in "xy")
    return {
        "section": name,
        "bx": bx,
        "by": by,
        "ag": round(1.6 * (at_x + at_y), 2),
        "at_x": at_x,
        "at_y": at_y,
        "db": rng.choice([1.59, 1.91, 2.54]),
        "aw_x": rng.choice([0.64, 1.42, 2.84]),
        "aw_y": rng.choice([0.64, 1.42, 2.84]),
        "s": rng.choice([8, 10, 10, 15, 25]),
    }


def _beam(rng, end_steel):
    beam = {"b": rng.choice([25, 35]), "D": rng.choice([45, 60, 90]), "at": rng.choice([6, 15, 45])}
    beam |= {"aw": 1.42, "s": rng.choice([8, 15, 30])}
    if end_steel:
        beam |= {key: rng.choice([4, 8, 20]) for key in ("at_top", "at_bottom", "at_top_to")}
    return beam


def _walls(rng, xs, ys, storeys):
    """A wall between columns, one with a single column, a wing and a wall with none."""
    web = {"thickness": 15, "pv": 0.3, "ph": 0.25}
    reach = rng.randint(1, storeys)
    walls = [
        web | {"storey": f"1-{storeys}", "id": "M1", "direction": "y", "from": "1A", "to": "1B"},
        web
        | {
            "storey": f"1-{reach}",
            "id": "M2",
            "direction": "x",
            "from": "2B",
            "length": 2.9,
            "x": xs["2"] - 1.7,
            "wing": "no",
        },
        web
        | {
            "storey": f"1-{storeys}",
            "id": "M3",
            "direction": "x",
            "from": "2A",
            "length": 0.8,
            "x": xs["2"] + 0.65,
        },
        web
        | {
            "storey": f"1-{reach}",
            "id": "M4",
            "direction": "y",
            "length": 2.0,
            "x": xs["3"] - 1,
            "y": ys["B"] / 2,
            "tributary_area": 2,
        },
    ]
    openings = [{"storey": 1, "wall": "M1", "width": rng.choice([0.8, 2.6]), "height": 1.2}]
    return {"Walls": walls, "Openings": openings}


def building(seed, *, walls=False, level=2):
    rng = random.Random(seed)
    count = rng.randint(1, 4)
    xs, ys = _lines(rng, "1234"[: rng.randint(3, 4)]), _lines(rng, "ABC"[: rng.randint(2, 3)])
    sections = [_section(rng, f"S{number}") for number in range(4)]
    plan = {"length_x": max(xs.values()), "length_y": max(ys.values())}
    storeys = [
        plan
        | {"storey": storey, "height": (height := rng.choice([2.8, 3.0, 3.4, 4.2]))}
        | {"clear_height": height - 0.5, "area": plan["length_x"] * plan["length_y"]}
        | {"unit_weight": rng.choice([700, 1000, 1400])}
        for storey in range(1, count + 1)
    ]
    columns = [
        column
        | {"storey": storey, "section": rng.choice(sections)["section"]}
        | {f"h0_{axis}": rng.choice([None] * 6 + [0.8, 1.4]) for axis in "xy"}
        | {"dN": rng.choice([0, 0, 40]), "epsc": rng.choice([None] * 6 + ["no", "no", "yes"])}
        for storey in range(1, count + 1)
        for column in grid_columns(xs, ys)
    ]
    beams = [
        beam | {"storey": storey} | _beam(rng, level == 3)
        for storey in range(1, count + 1)
        for along in grid_beams(list(xs), list(ys))
        for beam in along
    ]
    return changed(
        BOX,
        Project={"fc": rng.choice([180, 210, 280]), "rules": rng.choice(["jbdpa-2001", "thesis"])},
        Storeys=storeys,
        Sections=sections,
        Columns=columns,
        Beams=beams,
        Irregularity={"h": rng.choice([0, 0.4, 1]), "c": rng.choice([None, 0.6])},
        Demand={"iso": rng.choice([0.3, 0.6, 1.2])},
        **(_walls(rng, xs, ys, count) if walls else {}),
    )
