"""Seeded frames that fail and are small enough to try every plan, and the trying of them."""

import random
import tempfile
from itertools import product
from pathlib import Path

import numpy as np

import xlcalc
from samples.source import Rows, Sample, grid_beams, grid_columns, rows
from samples.source.frame import FRAME
from samples.source.retrofit import CAGE, JACKET, PRICES, WALL
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array
from xlcalc.retrofit.choices import Choices
from xlcalc.retrofit.inputs.works import works_of
from xlcalc.retrofit.proposal import Brief
from xlcalc.screening.rules import JBDPA_2001
from xlcalc.screening.study import screen
from xlcalc.workbook.template import render_template


def problem_of(sample: Sample) -> Brief:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "building.xlsx"
        path.write_bytes(render_template("en", filling=sample))
        building = xlcalc.read(path)
    options = works_of(building.sheets["RetrofitProposal"], building, Notes())
    return Brief("P", screen(building, JBDPA_2001, Notes()), options)


def small_frame(seed: int, storeys: int, lines: int) -> Brief:
    """Two rows of `lines` columns, with Iso between what they meet bare and with jackets."""
    rng = random.Random(seed)
    sample = _frame(rng, storeys, lines)
    problem = problem_of(sample)
    jacketed = np.isin(problem.options["intervention"], ["jacket", "slit"])
    sides = (problem.storeys(plan) for plan in (problem.choices.nothing(), jacketed))
    low, high = (min(each["Is"].min(), 2 * each["CTU_SD"].min()) for each in sides)
    iso = round(float(max(low + rng.uniform(0.2, 0.8) * (high - low), 1.1 * low)), 2)
    return problem_of(sample | {"Demand": [{"method": "value", "iso": iso}]})


def _frame(rng: random.Random, storeys: int, lines: int) -> Sample:
    xs, ys = {str(i + 1): 5.0 * i for i in range(lines)}, {"A": 0.0, "B": 6.0}
    every, length = f"1-{storeys}", 5.0 * (lines - 1)
    columns: Rows = []
    for column in grid_columns(xs, ys):
        column["section"] = rng.choice("PQR")
        sill = {"h0_x": 1.0} if column["id"] in ("1A", "2A") and rng.random() < 0.5 else {}
        columns += [column | sill | {"storey": 1}]
        columns += [column | {"storey": n} for n in range(2, storeys + 1)]
    beam = {"storey": every, "b": 30, "D": 55, "bars": "3#6", "hoops": "#3@20"}
    allowed = rows(
        "intervention detail storey id to",
        ("jacket", "J10", every, None, None),
        ("cage", "A4", every, None, None),
        ("slit", None, 1, None, None),
        ("added_wall", "W15", every, "1B", "2B"),
        *[("added_wall", "W15", every, "1A", "1B")] * (storeys == 1),
    )
    return FRAME | {
        "Storeys": rows(
            "storey height clear_height area length_x length_y unit_weight",
            (every, 3.2, 2.65, 6 * length, length, 6, rng.choice([1600, 2000, 2400])),
        ),
        "Sections": [
            {"section": name, "bx": rng.choice([35, 40, 50]), "by": rng.choice([35, 40, 50])}
            | {"bars": f"8#{size}", "bars_x": f"3#{size}", "bars_y": f"3#{size}"}
            | {"hoops": rng.choice(["#2@30", "#3@25", "#3@10"])}
            for name, size in zip("PQR", rng.choices([5, 6, 8], k=3), strict=True)
        ],
        "Columns": columns,
        "Beams": [beam | each for along in grid_beams(list(xs), list(ys)) for each in along],
        "Time2": [{"storey": 1, "extent": "none"}],
        "Jackets": [JACKET | {"through": rng.choice(["yes", "yes", "no"])}],
        "Cages": [CAGE | {"anchored": rng.choice(["yes", "no"])}],
        "NewWalls": [WALL],
        "RetrofitPrices": [
            PRICES | {"steel": rng.choice([25, 45, 70]), "footing": rng.choice([0, 9000])}
        ],
        "RetrofitProposal": [{"alternative": "P"} | row for row in allowed],
    }


def every_plan(choices: Choices) -> Array:
    """All plans that can be built, cheapest first. Each choice must be one work."""
    slots = [[-1, *np.flatnonzero(choices.slot == slot)] for slot in np.unique(choices.slot)]
    picked = np.array(list(product(*slots)))
    marked = np.zeros((len(picked), len(choices) + 1), dtype=bool)
    np.put_along_axis(marked, picked, True, axis=1)
    plans = marked[:, :-1]
    supports = (choices.needs[:, None] == choices.slot) & choices.bears
    supported = (choices.needs == -1) | (plans @ supports.T)
    plans = plans[(~plans | supported).all(axis=1)]
    return plans[np.argsort(plans @ choices.cost, kind="stable")]


def brute_force(problem: Brief) -> tuple[float | None, int, int]:
    """The least cost that passes, or None; how many plans were cheaper; and how many there are."""
    plans = every_plan(problem.choices)
    for tried, plan in enumerate(plans):
        if not problem.shortfall(plan).any():
            return float(plan @ problem.choices.cost), tried, len(plans)
    return None, len(plans), len(plans)
