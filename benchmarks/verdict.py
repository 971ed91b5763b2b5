"""The verdict on generated buildings: who loses `safe`, whether doubt ever helps, and the cliffs.

python3 tasks.py benchmark verdict [losses] [doubts] [cliffs]
"""

import random
import sys
from collections import Counter
from collections.abc import Callable
from functools import partial
from typing import Any

from samples.source import Sample
from tests.support import changed
from tests.verdict.buildings import judged, ordinary
from tests.verdict.doubts import DOUBTS, evaluations, improves
from xlcalc.core.messages import InputError
from xlcalc.core.table import Array, Table
from xlcalc.screening.evaluation import Evaluation
from xlcalc.verdict.study import verdict_of

_OPEN = {"Project": {"steel_tested": None}, "Columns": {"dN": None}}
_DATA: dict[str, dict[str, Any]] = {
    "Every cell filled in": {},
    "Level 3; steel untested, no dN or slab steel": _OPEN | {"Beams": {"at_slab": None}},
    "Level 2 alone": _OPEN | {"Beams": dict.fromkeys(("at_top", "at_bottom", "at_slab"))},
}
_INPUTS = {
    "Project": ("fc", "fy", "fwy"),
    "Storeys": ("unit_weight", "clear_height"),
    "Sections": ("bx", "at_x", "aw_x", "s"),
    "Columns": ("h0_x",),
    "Beams": ("at_top", "at_bottom", "aw", "D"),
    "Walls": ("thickness", "ph", "pv", "hold_down", "length"),
    "Openings": ("width", "height"),
    "Demand": ("iso",),
}
_CLIFF = 1.25
_THRESHOLDS: list[tuple[str, str, Callable[[Table], Array]]] = [
    ("hoops at 10 cm", "columns", lambda t: t["close_hoops"]),
    ("h0/D = 2", "columns", lambda t: t["cRmax_h"]),
    ("pt = 1 %", "columns", lambda t: t["cRmax_t"]),
    ("s/db = 8", "columns", lambda t: t["cRmax_b"]),
    ("shear stress of 0.2 fc", "columns", lambda t: t["cRmax_s"]),
    ("opening ratio of 0.4", "openings", lambda t: t["split"]),
    ("brittle or not", "walls", lambda t: t["mode"] == "brittle"),
    ("brittle or not", "columns", lambda t: t["mode"] == "brittle"),
    ("grade of l or n", "SD", lambda t: t["SD2"]),
    ("EPSC or not", "E0", lambda t: t["limited_by"] == ""),
]


def losses(count: int = 200) -> None:
    """Of the frames whose storeys pass, how many a reservation makes uncertain."""
    print("| Data | Storeys pass | Safe | Blocked by | Blocked, yet safe with every cell |")
    safe_in_full = set()
    for name, change in _DATA.items():
        passing, safe, wronged, causes = 0, 0, 0, Counter[str]()
        for seed in range(count):
            found = judged(changed(ordinary(seed), **change))
            if found["assessment"]["storey_ratio"][0] < 1:
                continue
            passing += 1
            if verdict_of(found) == "safe":
                safe += 1
                safe_in_full |= set() if change else {seed}
            else:
                wronged += seed in safe_in_full
                causes[found["reservations"]["code"][0]] += 1
        told = ", ".join(f"`{code}` {n}" for code, n in causes.most_common())
        print(f"| {name} | {passing} | {safe} | {told} | {wronged} |")


def doubts(count: int = 60) -> None:
    for doubt in DOUBTS:
        seeds = [seed for seed in range(count) if improves(*evaluations(doubt, seed))]
        print(f"{doubt}: {len(seeds)} of {count} turned safe {seeds or ''}", flush=True)


def _varied(seed: int) -> Sample:
    rng, sample = random.Random(-seed), ordinary(seed, seed % 2 == 1)
    if seed % 3 == 0:
        h0 = rng.uniform(0.8, 2.2)
        sample["Columns"] = [
            c | {"h0_x": h0 if c["id"][1] == "A" else None} for c in sample["Columns"]
        ]
    if "Walls" in sample:
        size = {"width": rng.uniform(0.8, 2.6), "height": rng.uniform(0.8, 2)}
        sample["Openings"] = [size | {"storey": 1, "wall": w["id"]} for w in sample["Walls"][:2]]
        sample = changed(sample, Walls={"wing": None}) if seed % 4 == 1 else sample
    return changed(sample, **list(_DATA.values())[seed % 5 % 3])


def _scaled(sample: Sample, sheet: str, key: str, times: float) -> Evaluation:
    rows = [row | {key: row[key] * times} if row.get(key) else row for row in sample[sheet]]
    return judged(changed(sample, **{sheet: rows}))


def _ratio(evaluation: Evaluation) -> float:
    return max(float(evaluation["assessment"]["ratio"][0]), 1e-3)


def _cliff(at: Callable[[float], Evaluation]) -> tuple[float, Evaluation, Evaluation] | None:
    """Halve the range from 0.75 to 1.25 towards its greater change, down to a step of 1 %."""
    ends = [(times, at(times)) for times in (0.75, 1.25)]

    def change(one: Evaluation, other: Evaluation) -> float:
        return max(_ratio(one), _ratio(other)) / min(_ratio(one), _ratio(other))

    while change(ends[0][1], ends[1][1]) > _CLIFF:
        (low, first), (high, last) = ends
        if high / low <= 1.01:
            return low, first, last
        middle = at(times := (low * high) ** 0.5)
        ends[int(change(first, middle) > change(middle, last))] = (times, middle)
    return None


def _cause(one: Evaluation, other: Evaluation) -> str:
    """The first of the standard's thresholds that lies between two evaluations."""
    for name, table, test in _THRESHOLDS:
        a, b = test(one[table]), test(other[table])
        if a.shape != b.shape or (a != b).any():
            return name
    return "other"


def cliffs(count: int = 60) -> None:
    """Where 1 % of one input moves the ratio by over 25 %."""
    found, swept = Counter[str](), 0
    for seed in range(count):
        sample = _varied(seed)
        for sheet, key in ((s, k) for s, keys in _INPUTS.items() for k in keys):
            if not any(row.get(key) for row in sample.get(sheet, [])):
                continue
            try:
                cliff = _cliff(partial(_scaled, sample, sheet, key))
            except InputError:  # such as a clear height above the storey's
                continue
            swept += 1
            if cliff:
                times, one, other = cliff
                found[cause := _cause(one, other)] += 1
                step = f"{_ratio(one):.2f} to {_ratio(other):.2f}"
                print(f"seed {seed}, {sheet}.{key} × {times:.4f}: {step}, {cause}", flush=True)
    print(f"{swept} sweeps:", dict(found))


if __name__ == "__main__":
    for part in (losses, doubts, cliffs):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part()
