"""The speed of the dynamic analysis beside OpenSeesPy, and the time and memory of simulated lives.

Times are CPU seconds. Both programs get the same model, records, time step and tolerance.
"""

import importlib
import platform
import subprocess
import sys
import tempfile
import time
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import xlcalc
from samples.source.risk.motions import motion
from samples.source.risk.tower import TOWER
from tests.analysis import opensees_shear
from xlcalc.analysis.accelerogram import Accelerogram, pseudo_acceleration
from xlcalc.analysis.hysteresis import Bilinear, Takeda
from xlcalc.analysis.time_history import peak_drifts
from xlcalc.core.units import GRAVITY
from xlcalc.workbook.template import render_template

RECORDS, INTENSITIES, DURATION, STEP = 13, 20, 30, 0.01
MEGABYTE = 1e6


def timed(work: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    start = time.process_time()
    return work(*arguments), time.process_time() - start


def dynamic_analysis() -> None:
    building = opensees_shear.SIX_STOREYS
    records = [Accelerogram(motion(seed, DURATION, STEP), STEP) for seed in range(RECORDS)]
    own = np.array([pseudo_acceleration(record, building.periods[0]) for record in records])
    scales = GRAVITY * np.linspace(0.1, 2, INTENSITIES) / own[:, None]
    print(f"{RECORDS} records of {DURATION} s at {INTENSITIES} intensities, on six storeys")
    try:
        ops = importlib.import_module("openseespy.opensees")
    except ImportError:
        ops = None

    def theirs(material: opensees_shear.Material) -> np.ndarray:
        runs = [
            opensees_shear.peak_drifts(ops, building, material, 0.05, record, scale, STEP, 1e-6)
            for record, row in zip(records, scales, strict=True)
            for scale in row
        ]
        return np.reshape(np.transpose(runs), (-1, *scales.shape))

    for name, law, material in (
        ("bilinear", Bilinear(0.012), opensees_shear.steel01(0.012)),
        ("Takeda, beta = 0", Takeda(0.012, 0.3, 0), opensees_shear.peak_oriented(0.012, 0.3)),
    ):
        peaks, seconds = timed(peak_drifts, building, law, 0.05, records, scales)
        line = f"  {name}: xlcalc {seconds:.2f} s"
        if ops:
            drifts, other = timed(theirs, material)
            apart = np.abs(peaks.drift / drifts - 1)
            line += f", OpenSeesPy {other:.1f} s, ratio {other / seconds:.0f}"
            line += f"; drifts differ by {apart.mean():.4%} on average, {apart.max():.4%} at most"
        print(line if ops else f"{line} (install OpenSeesPy for the ratio)")


def simulated_lives() -> None:
    """The whole evaluation of one design of the 12-storey sample, which includes its lives."""
    design = TOWER["Designs"][0]
    statistics = [row for row in TOWER["DriftStatistics"] if row["design"] == design["design"]]
    sample = TOWER | {"Designs": [design], "DriftStatistics": statistics}
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "tower.xlsx"
        path.write_bytes(render_template("en", filling=sample))
        building = xlcalc.read(path)
        resident = _resident_memory(path)
    results, seconds = timed(xlcalc.evaluate, building)
    tracemalloc.start()
    xlcalc.evaluate(building)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    events = 50 * results.tables["failure_rates"]["damage_rate"].item()
    print(
        f"100,000 lives of {events:.1f} damaging earthquakes each, with the rest of the evaluation"
    )
    print(f"  {seconds:.2f} s; {peak / MEGABYTE:.0f} MB allocated at the peak{resident}")


def _resident_memory(path: Path) -> str:
    """That of a fresh process, with Python and its libraries. Only Linux tells it so simply."""
    if sys.platform != "linux":
        return ""
    script = "import sys, xlcalc; xlcalc.evaluate(xlcalc.read(sys.argv[1]))"
    script += "; print(open('/proc/self/status').read().split('VmHWM:')[1].split()[0])"
    kibibytes = int(subprocess.check_output([sys.executable, "-c", script, path]))
    return f"; {kibibytes * 1024 / MEGABYTE:.0f} MB resident in a fresh process"


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, NumPy {np.__version__}, {platform.machine()}")
    dynamic_analysis()
    simulated_lives()
