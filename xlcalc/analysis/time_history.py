"""Nonlinear time history of a shear building, by Newmark's average acceleration.

Every record at every scale is a column of the same arrays, and all advance together. The unknowns
are the storeys' ductilities. Each step iterates on the initial stiffness, so one small matrix,
inverted once, serves every run.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from xlcalc.analysis.accelerogram import Accelerogram
from xlcalc.analysis.hysteresis import Hysteresis
from xlcalc.analysis.modal import plane_modes
from xlcalc.core.table import Array

RUNAWAY_DRIFT = 0.2  # no concrete storey stands at this drift: the run stops, as a collapse
_TOLERANCE = 1e-6  # of a yield displacement
_STRETCH = 100  # steps between two looks at which runs have ended


@dataclass(frozen=True, eq=False)
class ShearBuilding:
    """One mass and one spring for each storey, from the top down, in kgf, cm and s."""

    mass: Array
    height: Array
    stiffness: Array
    strength: Array

    @property
    def yield_drift(self) -> Array:
        return self.strength / self.stiffness / self.height

    @cached_property
    def mass_above(self) -> Array:
        return np.cumsum(self.mass)

    @cached_property
    def inertia(self) -> Array:
        """The mass matrix, when the unknowns are the storeys' relative displacements."""
        return np.minimum.outer(self.mass_above, self.mass_above)

    @cached_property
    def _modes(self) -> tuple[Array, Array]:
        return plane_modes(self.mass, self.stiffness)

    @property
    def periods(self) -> Array:
        return self._modes[0]

    @property
    def first_mode_drift(self) -> Array:
        """Each storey's elastic drift in the first mode, under an Sa of 1 cm/s²."""
        shape = self._modes[1][:, 0]
        floors = shape * (shape @ self.mass) * (self.periods[0] / (2 * np.pi)) ** 2
        return -np.diff(floors, append=0) / self.height

    def rayleigh(self, damping: float) -> tuple[float, float]:
        """The factors on the mass and on the initial stiffness that give this damping in the
        first mode and in the third, or in the last if there are fewer."""
        low, high = 2 * np.pi / self.periods[:3][[0, -1]]
        return 2 * damping * low * high / (low + high), 2 * damping / (low + high)


class Peaks(NamedTuple):
    drift: Array  # by storey and run; NaN for a collapse
    collapsed: Array  # by run: it failed to converge, or its drift ran away


def time_step(building: ShearBuilding, records: Sequence[Accelerogram]) -> float:
    """The finest record's step, divided until it follows the building's modes."""
    first, last = building.periods[[0, -1]]
    longest = min(first / 40, max(last / 4, first / 200))
    finest = min(record.step for record in records)
    return finest / math.ceil(finest / longest)


def peak_drifts(
    building: ShearBuilding,
    hysteresis: Hysteresis,
    damping: float,
    records: Sequence[Accelerogram],
    scales: Array,
    *,
    step: float | None = None,
    iterations: int = 200,
    progress: Callable[[float], object] = lambda share: None,
) -> Peaks:
    """Run each record at each scale in its row of `scales`. The runs have the shape of `scales`.

    `progress` is told each share of the work as it is done.
    """
    step = step or time_step(building, records)
    # The peak may come in the free vibration after a record that is cut short.
    ends = np.array([math.ceil((r.duration + 2 * building.periods[0]) / step) for r in records])
    stretches = math.ceil(ends.max() / _STRETCH)
    ground = np.stack([record.sampled(step, stretches * _STRETCH) for record in records], axis=1)
    record, scale = np.indices(scales.shape)[0].ravel(), scales.ravel()

    motion = _Motion(building, hysteresis, damping, step, len(scale), iterations)
    drift = np.full((len(building.mass), len(scale)), np.nan)
    running = np.arange(len(scale))
    for start in range(0, len(ground), _STRETCH):
        if len(running):
            for row in ground[start : start + _STRETCH, record[running]] * scale[running]:
                motion.advance(row)
            reached = motion.peak * building.yield_drift[:, None]
            standing = motion.converged & (reached.max(axis=0) < RUNAWAY_DRIFT)
            ended = standing & (ends[record[running]] <= start + _STRETCH)
            drift[:, running[ended]] = reached[:, ended]
            motion.keep(standing & ~ended)
            running = running[standing & ~ended]
        progress(1 / stretches)
    drift = drift.reshape(-1, *scales.shape)
    return Peaks(drift, np.isnan(drift[0]))


class _Motion:
    """The state of the runs that are still going."""

    def __init__(
        self,
        building: ShearBuilding,
        hysteresis: Hysteresis,
        damping: float,
        step: float,
        runs: int,
        iterations: int,
    ) -> None:
        storeys = len(building.mass)
        on_mass, on_stiffness = building.rayleigh(damping)
        K = np.diag(building.strength)
        M = building.inertia * (building.strength / building.stiffness)
        C = on_mass * M + on_stiffness * K
        dynamic = 4 / step**2 * M + 2 / step * C
        flexibility = np.linalg.inv(dynamic + K)
        self.from_state = flexibility @ np.hstack([dynamic, 4 / step * M + C, M])
        self.from_ground = -flexibility @ building.mass_above[:, None]
        self.from_slip = flexibility @ K

        self.step, self.iterations = step, iterations
        self.springs = hysteresis.springs(storeys, runs)
        self.state = np.zeros((3, storeys, runs))  # displacement, velocity and acceleration
        # The slip is the elastic force that the springs fail to give.
        self.slip, self.slip_change, self.peak = np.zeros((3, storeys, runs))
        self.converged = np.ones(runs, dtype=bool)

    def advance(self, ground: Array) -> None:
        elastic = self.from_state @ self.state.reshape(-1, len(ground)) + self.from_ground * ground
        x = elastic + self.from_slip @ (self.slip + self.slip_change)
        for _ in range(self.iterations):
            tried, force = x, self.springs.force(x)
            slip = tried - force
            x = elastic + self.from_slip @ slip
            error = np.abs(x - tried)
            if error.max() < _TOLERANCE:
                break
        else:
            self.converged &= error.max(axis=0) < _TOLERANCE
        self.springs.commit(tried, force)
        self.slip, self.slip_change = slip, slip - self.slip

        before, velocity, acceleration = self.state
        gain = 2 / self.step * (x - before) - 2 * velocity
        self.state[0] = x
        self.state[1] += gain
        self.state[2] = 2 / self.step * gain - acceleration
        np.maximum(self.peak, np.abs(x), out=self.peak)

    def keep(self, runs: Array) -> None:
        if not runs.all():
            self.springs.keep(runs)
            for name in ("state", "slip", "slip_change", "peak", "converged"):
                setattr(self, name, getattr(self, name).compress(runs, axis=-1))
