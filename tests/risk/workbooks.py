"""Small workbooks with risk sheets, and a way to run one beside the files that it names."""

import math

import numpy as np
import pytest

import xlcalc
from samples.source.risk.motions import STEP, motion
from tests.support import BOX, BOX_BEAMS, changed, save

# ν = K0 Sa^−K with Sa in g, and a median drift of A Sa^B with dispersion SIGMA.
K0, K, A, B, SIGMA = 4e-4, 2.5, 0.02, 1.1, 0.3
LEVELS = np.geomspace(0.01, 25, 12).tolist()
HAZARD = [{"period": 1, "Sa": Sa, "rate": K0 * Sa**-K} for Sa in LEVELS[1:]]
DESIGN = {"design": "A", "initial_cost": 3e7, "area": 6912, "period": 1}
DESIGN |= {"yield_drift": 0.003, "ultimate_drift": 0.05, "capacity_sigma": 0.25}
PASTED = changed(
    BOX,
    Hazard=HAZARD,
    Designs=[DESIGN],
    DriftStatistics=[
        {"design": "A", "Sa": Sa, "median": A * Sa**B, "sigma": SIGMA} for Sa in (0.01, 1, 8)
    ],
)


def demand_rate(drift):
    """The closed form of the demand hazard."""
    return K0 * (drift / A) ** (-K / B) * math.exp(K**2 * SIGMA**2 / (2 * B**2))


def column(values):
    return "\n".join(f"{value:.3f}" for value in values)


FILES = {f"r{seed}.txt": column(motion(seed, 3)) for seed in (1, 2, 3)}
RECORDS = [{"record": name[:2], "file": name, "unit": "gal", "step": STEP} for name in FILES]
SHAKEN = changed(
    BOX,
    Beams=BOX_BEAMS,
    Records=RECORDS,
    Risk={"direction": "x", "intensities": 12},
    Hazard=[point | {"period": period} for period in (0.05, 1) for point in HAZARD],
    Losses={"initial_cost": 2e6},
)


def write(folder, sample, files=FILES):
    for name, text in files.items():
        (folder / name).write_bytes(text.encode())
    return save(sample, folder / "building.xlsx")


def evaluate(folder, sample, files=FILES):
    return xlcalc.evaluate(xlcalc.read(write(folder, sample, files)))


def refused(folder, sample, files=FILES):
    """The code, sheet and cell of each error, all of which must read well in both languages."""
    for language in ("es", "en"):
        with pytest.raises(xlcalc.InputError) as caught:
            evaluate(folder, changed(sample, Project={"language": language}), files)
        assert all(message.text for message in caught.value.messages)
    return {(m.code, m.sheet, m.cell) for m in caught.value.messages if m.severity == "error"}
