"""A record of ground acceleration, and its elastic response spectrum."""

import math
from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array

SPECTRAL_DAMPING = 0.05  # that of hazard curves, whatever the building's own
_SAMPLES_PER_CYCLE = 40  # a sine sampled so misses its peak by 0.3 % at most
_MOST_SUBSTEPS = 10  # an oscillator stiffer than that follows the ground, which peaks at a sample


class Accelerogram(NamedTuple):
    """Samples in cm/s², joined by straight lines. The ground is at rest a step before the first."""

    acceleration: Array
    step: float

    @property
    def duration(self) -> float:
        return len(self.acceleration) * self.step

    def sampled(self, step: float, count: int) -> Array:
        """The acceleration at the end of each of `count` steps, and zero after the record."""
        values = np.pad(self.acceleration, 1)
        return np.interp(step * np.arange(1, count + 1), self.step * np.arange(len(values)), values)


def pseudo_acceleration(
    record: Accelerogram, period: float, damping: float = SPECTRAL_DAMPING
) -> float:
    """Sa = ω² max|u|, by the solution that is exact for a piecewise linear record."""
    from scipy.signal import lfilter  # slow to import, and a plain screening never needs it

    if period == 0:
        return float(np.abs(record.acceleration).max())
    step = record.step / min(math.ceil(_SAMPLES_PER_CYCLE * record.step / period), _MOST_SUBSTEPS)
    ground = record.sampled(step, math.ceil((record.duration + period) / step))
    # u = Im(q)/ωd, where q′ = pole · q − ground.
    omega, root = 2 * math.pi / period, math.sqrt(1 - damping**2)
    pole = omega * complex(-damping, root)
    decay = np.exp(pole * step)
    of_end = (decay - 1) / (pole**2 * step) - 1 / pole
    of_start = (decay - 1) / pole - of_end
    q = lfilter(np.array([of_end, of_start]), np.array([1, -decay]), -ground)
    return float(omega / root * np.abs(q.imag).max())


def response_spectrum(record: Accelerogram, periods: Array) -> Array:
    return np.array([pseudo_acceleration(record, period) for period in periods.tolist()])
