"""Seeded frames without walls, each changed so that it reaches some rule."""

import random

from tests.screening.longhand.time_index import FINDINGS
from tests.support.generated import building


def _section_of(sample, column):
    return next(each for each in sample["Sections"] if each["section"] == column["section"])


def _drop_columns(sample, gone):
    """Remove the columns at these pairs of a storey and an id, and the beams that they hold."""
    sample["Columns"] = [c for c in sample["Columns"] if (c["storey"], c["id"]) not in gone]
    sample["Beams"] = [
        beam
        for beam in sample.get("Beams", [])
        if not {(beam["storey"], beam["from"]), (beam["storey"], beam["to"])} & gone
    ]


def _stack(sample, count):
    """Repeat the first storey."""
    for sheet in ("Storeys", "Columns", "Beams"):
        first = [row for row in sample[sheet] if row["storey"] == 1]
        sample[sheet] = [row | {"storey": n + 1} for n in range(count) for row in first]


def one_storey(sample, rng):
    _stack(sample, 1)


def tall(sample, rng):
    _stack(sample, rng.randint(7, 9))
    for storey in sample["Storeys"]:
        storey["unit_weight"] = rng.choice([500, 600, 700])


def unequal_heights(sample, rng):
    for storey in sample["Storeys"]:
        height = rng.choice([2.4, 2.8, 3.0, 3.5, 4.0, 5.0])
        storey |= {"height": height, "clear_height": rng.choice([None, height - 0.6])}


def weights(sample, rng):
    sample["Loads"] = [
        {"load": "Floor", "item": "Slab", "thickness": 20, "density": 2400, "factor": 1.1},
        {"load": "Floor", "item": "People", "kind": "live", "w": 180},
    ]
    for storey in sample["Storeys"]:
        storey["unit_weight"] = None
        storey |= rng.choice([{}, {"load": "Floor"}, {"weight": 0.9 * storey["area"]}])


def centroids(sample, rng):
    for storey in sample["Storeys"]:
        storey |= {f"{axis}g": rng.uniform(0.3, 0.7) * storey[f"length_{axis}"] for axis in "xy"}


def setback(sample, rng):
    count = len(sample["Storeys"])
    names = rng.choice([["1A"], ["2B"], ["1A", "1B", "1C"]])
    first = rng.randint(2, max(2, count))
    _drop_columns(sample, {(storey, name) for storey in range(first, count + 1) for name in names})


def some_loads_given(sample, rng):
    for column in sample["Columns"]:
        if rng.random() < 0.4:
            column |= {"tributary_area": None, "N": rng.uniform(5, 90)}


def tension_and_crushing(sample, rng):
    for column in sample["Columns"]:
        section = _section_of(sample, column)
        squash = section["bx"] * section["by"] * sample["Project"][0]["fc"] / 1000
        N = rng.choice([-0.04, -0.01, 0, 0.2, 0.25, 0.3, 0.4, 0.45, 0.5, 0.6, 0.8]) * squash
        column |= {"tributary_area": None, "N": N}


def no_beams(sample, rng):
    sample["Beams"] = []
    sample["Project"][0]["stiffness"] = "area"


def some_beams_missing(sample, rng):
    sample["Beams"] = [beam for beam in sample["Beams"] if rng.random() < 0.75]


def beams_without_hoops(sample, rng):
    for beam in sample["Beams"]:
        if rng.random() < 0.6:
            beam |= {"aw": None, "s": None}


def beam_overrides(sample, rng):
    for beam in sample["Beams"]:
        beam |= rng.choice([{}, {"pt": 0.5}, {"pw": 1.5}, {"length": 3.0}, {"cover": 3}])


def strong_floors(sample, rng):
    """Beams and hoops good enough for the neighbours to decide which columns are EPSC."""
    for beam in sample["Beams"]:
        beam |= {"b": 40, "D": 90, "at": 50, "aw": 2.84, "s": 8}
    for section in sample["Sections"]:
        section |= {"s": rng.choice([10, 10, 12]), "pw": rng.choice([0.1, 0.2, 0.4, 0.5])}
    for column in sample["Columns"]:
        column["epsc"] = None


def stiffness_method(sample, rng):
    if sample["Beams"]:
        sample["Project"][0]["stiffness"] = rng.choice(["area", "wilbur"])


def materials(sample, rng):
    sample["Project"][0]["fc_tested"] = rng.choice(["yes", "yes", "no"])
    for section in sample["Sections"]:
        section |= rng.choice([{}, {"fc": 350}, {"fc": 170, "fy": 2800}, {"fwy": 4200, "cover": 3}])


def open_hooks(sample, rng):
    sample["Project"][0]["hooks"] = "90"
    for section in sample["Sections"]:
        section["s"] = rng.choice([8, 10])


def steel_ratios(sample, rng):
    for section in sample["Sections"]:
        section |= {
            "pt": rng.choice([None, 0.4, 1.0, 1.2]),
            "pw": rng.choice([None, 0.2, 0.4, 1.5]),
        }


def on_the_thresholds(sample, rng):
    for section in sample["Sections"]:
        section |= {"bx": 55, "by": rng.choice([35, 45, 55]), "s": rng.choice([10, 15.28])}
        section |= {"db": 1.91, "at_x": 0.55 * section["by"], "ag": 90}
        section["aw_x"] = section["aw_y"] = rng.choice([0.002, 0.004]) * 55 * section["s"]
    for column in sample["Columns"]:
        column["h0_x"] = rng.choice([1.1, 1.65, None, None])
    for storey in sample["Storeys"]:
        storey |= {"height": 3.9, "clear_height": 3.3}


def wear(sample, rng):
    sample["Project"][0]["year_built"] = 2025 - rng.choice([5, 19, 20, 29, 30, 60])
    sample["Time1"] = [{item: "yes" if rng.random() < 0.08 else "no" for item in FINDINGS}]
    sample["Time2"] = [
        {"storey": storey["storey"], "member": member, "damage": damage, "grade": grade}
        | {"extent": rng.choice(["many", "some", "few", "none"])}
        for storey in rng.sample(sample["Storeys"], rng.randint(0, len(sample["Storeys"])))
        for member in ("slab", "beam", "column")
        for damage in ("cracking", "ageing")
        for grade in rng.sample("abc", rng.randint(0, 2))
    ]


def japanese_demand(sample, rng):
    factors = {"Z": rng.choice([0.7, 1]), "G": rng.choice([1, 1.1]), "U": rng.choice([1, 1.5])}
    sample["Demand"] = [{"method": "japan"} | factors]


def irregular(sample, rng):
    answers = {
        "a": ["regular", "nearly_regular", "irregular"],
        "b": [None, 5, 6, 8, 9],
        "c": [None, 0.8, 0.7, 0.5, 0.4],
        "d": [None, 0.01, 0.007, 0.005, 0.004],
        "e": [None, 0.1, 0.2, 0.3, 0.4],
        "f1": [0.2, 0.4, 0.5],
        "f2": [0.1, 0.3, 0.35],
        "h": [0, 0.3, 0.5, 0.9, 1, 1.2],
        "j": ["none", "soft", "eccentric_soft"],
    }
    sample["Irregularity"] = [{item: rng.choice(values) for item, values in answers.items()}]


# In the order in which they can be combined.
VARIATIONS = [
    one_storey,
    tall,
    unequal_heights,
    weights,
    centroids,
    setback,
    materials,
    on_the_thresholds,
    steel_ratios,
    some_loads_given,
    tension_and_crushing,
    strong_floors,
    beam_overrides,
    beams_without_hoops,
    some_beams_missing,
    no_beams,
    stiffness_method,
    wear,
    japanese_demand,
    irregular,
    open_hooks,
]


def varied(seed, variations):
    sample, rng = building(seed), random.Random(seed)
    for variation in variations:
        variation(sample, rng)
    return {sheet: rows for sheet, rows in sample.items() if rows}


def mixed(seed):
    rng = random.Random(f"mixed {seed}")
    return varied(seed, [variation for variation in VARIATIONS if rng.random() < 0.25])
