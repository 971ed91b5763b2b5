"""The proposal: its time over that of a plain run, and its cost over the best by brute force.

    python3 tasks.py benchmark retrofit [--frames 16]

Times are CPU times. The brute force takes several minutes.
"""

import argparse
import tempfile
import time
from pathlib import Path
from statistics import median

import xlcalc
from samples.source import Sample
from samples.source.frame import FRAME
from samples.source.retrofit import FRAME_RETROFIT
from tests.retrofit.small_frames import brute_force, small_frame
from xlcalc.retrofit.search import search
from xlcalc.retrofit.sheets.prices import PRICES
from xlcalc.workbook.template import render_template

SHAPES = ((1, 3), (2, 2))  # storeys, and lines of two columns


def timed_run(sample: Sample, folder: Path) -> tuple[float, float]:
    """The time to read, evaluate and write, and the part of it that is the evaluation."""
    path = folder / "input.xlsx"
    path.write_bytes(render_template("en", filling=sample))
    start = time.process_time()
    building = xlcalc.read(path)
    read = time.process_time()
    results = xlcalc.evaluate(building)
    evaluated = time.process_time()
    xlcalc.write(results, folder / "result.xlsx")
    return time.process_time() - start, evaluated - read


def report_time() -> None:
    asking = {key: rows for key, rows in FRAME_RETROFIT.items() if key != "Retrofit"}
    with tempfile.TemporaryDirectory() as folder:
        pairs = [[timed_run(each, Path(folder)) for each in (FRAME, asking)] for _ in range(3)]
    for part, name in enumerate(("whole run", "evaluation alone")):
        plain, proposal = (median(pair[at][part] for pair in pairs) for at in (0, 1))
        print(f"{name}: {proposal:.2f} s over {plain:.2f} s = {proposal / plain:.1f}")


def report_cost(frames: int) -> None:
    print("seed | plans | cheaper than the best | trials | cost over the best")
    for seed in range(frames):
        problem = small_frame(seed, *SHAPES[seed % len(SHAPES)])
        best, trials = search(
            problem.choices, problem.shortfall, int(PRICES["trials"].default_value)
        )
        least, cheaper, plans = brute_force(problem)
        if least is None:
            outcome = "no plan passes"
        else:
            outcome = f"{best.cost / least:.3f}" if best.passes else "MISSED"
        print(f"{seed} | {plans} | {cheaper} | {trials} | {outcome}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--frames", type=int, default=16)
    arguments = parser.parse_args()
    report_time()
    report_cost(arguments.frames)
