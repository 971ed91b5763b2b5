"""Ordinary buildings with every cell filled in: a sound one, and seeded ones of all qualities."""

import random

from samples.source import grid_beams, grid_columns
from tests.support import BOX, changed, read
from xlcalc.core.messages import Notes
from xlcalc.pipeline import screened


def frame(storeys, xs, ys, section, beam, height=3.2, unit_weight=1000, **sheets):
    xs, ys = dict(zip("12345", xs, strict=False)), dict(zip("ABCD", ys, strict=False))
    every, plan = (
        {"storey": f"1-{storeys}"},
        {"length_x": max(xs.values()), "length_y": max(ys.values())},
    )
    storey = {
        "height": height,
        "clear_height": height - beam["D"] / 100,
        "unit_weight": unit_weight,
    }
    sample = changed(
        BOX,
        Project={"fc": 250, "fc_tested": "yes", "fy": 4200, "fwy": 4200, "steel_tested": "yes"},
        Storeys=[every | plan | storey | {"area": plan["length_x"] * plan["length_y"]}],
        Sections=[{"section": "C"} | section],
        Columns=[each | every | {"section": "C", "dN": 0} for each in grid_columns(xs, ys)],
        Beams=[each | every | beam for way in grid_beams(list(xs), list(ys)) for each in way],
        Demand={"iso": 0.6},
    )
    return changed(sample, **sheets)


def sound(storeys=3, **sheets):
    """55 cm columns with close hoops, and beams with an ample margin in shear."""
    section = {"bx": 55, "by": 55, "bars": "12#8", "bars_x": "4#8", "bars_y": "4#8"}
    section |= {"hoops": "#3@10", "legs_x": 4, "legs_y": 4}
    beam = {"b": 35, "D": 65, "at": 14, "hoops": "#3@10", "legs": 3}
    beam |= {"at_top": 20, "at_bottom": 14, "at_slab": 3}
    return frame(storeys, (0, 6, 12, 18), (0, 6, 12), section, beam, **sheets)


def walls(storeys, *bays, **own):
    web = {"storey": f"1-{storeys}", "thickness": 20, "pv": 0.4, "ph": 0.4, "hold_down": 60}
    return [web | {"id": a + b, "from": a, "to": b} | own for a, b in bays]


def ordinary(seed, with_walls=False):
    """From a frame of the 1960s to a well-detailed one, at level 3."""
    rng = random.Random(seed)
    storeys, side, at = rng.randint(2, 4), rng.choice([40, 45, 50, 60]), rng.uniform(7, 20)
    pt, close = rng.uniform(0.004, 0.0095), rng.random() < 0.6
    section = {"bx": side, "by": side, "ag": 3 * pt * side**2, "db": 2.54}
    section |= dict.fromkeys(("at_x", "at_y"), pt * side**2)
    section |= dict.fromkeys(("aw_x", "aw_y"), rng.choice([1.42, 2.13, 2.84]))
    section["s"] = 9 if close else rng.choice([15, 19, 25])
    beam = {"b": 30, "D": rng.choice([50, 60, 70]), "at": at, "aw": 1.42}
    beam |= {"s": rng.choice([8, 10, 15, 20]), "at_bottom": at, "at_top": at * rng.uniform(1, 2)}
    beam["at_slab"] = beam["at_top"] * rng.uniform(0, 0.25)
    span_x, span_y = rng.uniform(4, 7), rng.uniform(4.5, 7)
    xs, ys = (
        [span_x * i for i in range(rng.randint(3, 4))],
        [span_y * i for i in range(rng.randint(2, 3))],
    )
    sample = frame(storeys, xs, ys, section, beam, rng.uniform(2.9, 3.6), rng.uniform(800, 1200))
    if with_walls:
        web = {
            "thickness": rng.choice([12, 15, 20]),
            "pv": rng.uniform(0.2, 0.5),
            "ph": rng.uniform(0.2, 0.5),
        }
        web["hold_down"] = rng.choice([0, 20, 60, 150, 400])
        sample["Walls"] = walls(storeys, ("1A", "1B"), (f"{len(xs)}A", f"{len(xs)}B"), **web)
        length = rng.uniform(0.5, 1.1) * sample["Storeys"][0]["clear_height"]
        panel = {
            "direction": "x",
            "length": length,
            "x": span_x + side / 200 + length / 2,
            "to": None,
        }
        panel["wing"] = rng.choice(["yes", "no"])
        sample["Walls"] += walls(storeys, ("2A", ""), ("2B", ""), **web | panel)
    return sample


def judged(sample):
    """The screening and its verdict alone, which is quicker than a whole run."""
    return screened(read(sample), None, Notes())


def worst_ratio(evaluation):
    return min([evaluation["assessment"]["ratio"][0], *evaluation["trials"]["ratio"]])


def just_short(sample):
    """The building under the demand that it misses by a few percent."""
    for _ in range(4):  # the grouping depends a little on the demand
        ratio = worst_ratio(judged(sample))
        if 0.93 < ratio < 0.99:
            break
        sample = changed(sample, Demand={"iso": sample["Demand"][0]["iso"] * ratio / 0.97})
    return sample
