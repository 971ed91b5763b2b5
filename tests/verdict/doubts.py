"""Pairs of buildings, of which the second may not be safe if the first is not."""

import random

from tests.support import changed
from tests.verdict.buildings import judged, just_short, ordinary
from xlcalc.verdict.study import verdict_of

_NO_END_STEEL = dict.fromkeys(("at_top", "at_bottom", "at_slab"))


def _steel(sample, rng):
    """Tested bars somewhat stronger than the drawings say, against the drawings alone."""
    nominal = sample["Project"][0]["fy"]
    tested = {"fy": nominal + rng.uniform(0, 500)}
    on_walls = {"Walls": {"fy": nominal}} if "Walls" in sample else {}
    return changed(sample, Project=tested, **on_walls), {
        "Project": {"fy": nominal, "steel_tested": None}
    }


def _overturning(sample, rng):
    found = judged(changed(sample, Columns={"dN": None}))["overturning"]
    [every], part = {each["storey"] for each in sample["Columns"]}, rng.uniform(0.5, 1) / 1000
    dN = dict(zip(zip(found["storey"], found["id"], strict=True), found["dN"], strict=True))
    columns = [
        each | {"storey": storey, "dN": part * dN[storey, each["id"]]}
        for each in sample["Columns"]
        for storey in range(1, int(every[2:]) + 1)
    ]
    return changed(sample, Columns=columns), {"Columns": {"dN": None}}


def _damage(sample, rng):
    seen = {
        "storey": 1,
        "member": "column",
        "damage": "cracking",
        "grade": "b",
        "extent": rng.choice(["many", "some"]),
    }
    found = changed(sample, Time1={"column_cracks": "yes"}, Time2=[seen])
    return found, {"Time2": [{"storey": 1, "extent": "none"}]}


def _opening(sample, rng, width):
    storeys = rng.choice(["1", "2", sample["Storeys"][0]["storey"]])
    walls = [each["id"] for each in sample["Walls"][:2]]  # both, so that SD holds
    height = rng.uniform(1.25, 2.1)
    return lambda times: [
        {"storey": storeys, "wall": wall, "width": width * times, "height": height}
        for wall in walls
    ]


def _new_opening(sample, rng):
    return sample, {"Openings": _opening(sample, rng, rng.uniform(0.5, 3.8))(1)}


def _larger_opening(sample, rng):
    sized = _opening(sample, rng, rng.uniform(0.5, 2.4))
    return changed(sample, Openings=sized(1)), {"Openings": sized(rng.uniform(1.05, 1.6))}


def _sill(sample, rng):
    line, h0 = rng.choice(["A", "B", "AB", "ABC"]), rng.uniform(0.7, 2.1)
    return sample, {
        "Columns": [
            each | {"h0_x": h0 if each["id"][1] in line else None} for each in sample["Columns"]
        ]
    }


# Each gives the first building, and the change that makes the second. True: it needs walls.
DOUBTS = {
    "steel_tested": (_steel, False),
    "end steel": (lambda sample, _: (sample, {"Beams": _NO_END_STEEL}), False),
    "at_slab": (lambda sample, _: (sample, {"Beams": {"at_slab": None}}), False),
    "dN": (_overturning, False),
    "Time2": (_damage, False),
    "hold_down": (lambda sample, _: (sample, {"Walls": {"hold_down": None}}), True),
    "wing": (lambda sample, _: (sample, {"Walls": {"wing": None}}), True),
    "an opening": (_new_opening, True),
    "a larger opening": (_larger_opening, True),
    "a sill": (_sill, False),
}


def evaluations(doubt, seed):
    """Both buildings, under a demand that the first just misses."""
    make, needs_walls = DOUBTS[doubt]
    rng = random.Random(f"{doubt} {seed}")
    sample = ordinary(seed, needs_walls or seed % 2 == 1)
    # Other cells are open in both, since one doubt may hide behind another.
    if doubt != "steel_tested" and seed % 3 == 0:
        sample = changed(sample, Project={"steel_tested": None})
    first, change = make(sample, rng)
    first = just_short(first)
    return judged(first), judged(changed(first, **change))


def improves(first, second):
    held = (first["SD"]["SD2"] >= second["SD"]["SD2"]).all()
    return held and (verdict_of(first), verdict_of(second)) == ("uncertain", "safe")
