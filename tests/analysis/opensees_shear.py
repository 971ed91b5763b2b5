"""The same shear building in OpenSeesPy, for the tests and the benchmark to compare with."""

import math
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

from xlcalc.analysis.accelerogram import Accelerogram
from xlcalc.analysis.time_history import ShearBuilding
from xlcalc.core.table import Array

# From a tag, a stiffness and a strength, the arguments of `uniaxialMaterial`.
Material = Callable[[int, float, float], tuple[Any, ...]]

# Floors of 294 tonf, T1 = 0.91 s, and a base shear coefficient of 0.20.
SIX_STOREYS = ShearBuilding(
    np.full(6, 300.0), np.full(6, 320.0), np.linspace(1.5e5, 3e5, 6), np.linspace(1.3e5, 3.6e5, 6)
)


def steel01(post_yield: float) -> Material:
    return lambda tag, k, Fy: ("Steel01", tag, Fy, k, post_yield)


def peak_oriented(post_yield: float, alpha: float) -> Material:
    """`Hysteretic` without pinching or damage, which is close to Takeda's with beta = 0."""

    def material(tag: int, k: float, Fy: float) -> tuple[Any, ...]:
        backbone = np.array([Fy, Fy / k, Fy * (1 + 999 * post_yield), 1000 * Fy / k])
        return ("Hysteretic", tag, *backbone, *-backbone, 1.0, 1.0, 0.0, 0.0, alpha)

    return material


def peak_drifts(
    ops: Any,
    building: ShearBuilding,
    material: Material,
    damping: float,
    record: Accelerogram,
    scale: float,
    step: float,
    tolerance: float = 1e-8,
) -> Array:
    """Each storey's peak drift in one run. The periods and the damping are OpenSees's own."""
    storeys = range(1, len(building.mass) + 1)
    ops.wipe()
    ops.model("basic", "-ndm", 1, "-ndf", 1)
    ops.node(0, 0.0)
    ops.fix(0, 1)
    for i in storeys:
        ops.node(i, 0.0, "-mass", float(building.mass[-i]))
        k, Fy = float(building.stiffness[-i]), float(building.strength[-i])
        ops.uniaxialMaterial(*material(i, k, Fy))
        ops.element("zeroLength", i, i - 1, i, "-mat", i, "-dir", 1, "-doRayleigh", 1)
    low, _, high = np.sqrt(ops.eigen(3))
    ops.rayleigh(2 * damping * low * high / (low + high), 0.0, 2 * damping / (low + high), 0.0)
    values = [0.0, *record.acceleration.tolist(), 0.0]
    ops.timeSeries("Path", 1, "-dt", record.step, "-values", *values, "-factor", float(scale))
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.wipeAnalysis()
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("ProfileSPD")
    ops.test("NormDispIncr", tolerance, 100)
    ops.algorithm("ModifiedNewton", "-factorOnce")  # its fastest on this model
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "envelope.txt"
        options = ("-file", str(path), "-precision", 12, "-ele", *storeys, "deformation")
        ops.recorder("EnvelopeElement", *options)
        failed = ops.analyze(math.ceil((record.duration + 4 * math.pi / low) / step), step)
        ops.wipe()
        assert not failed
        return np.loadtxt(path)[2, ::-1] / building.height
