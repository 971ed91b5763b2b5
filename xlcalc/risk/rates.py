"""Fragility, demand hazard and the failure rate (Ec. 2.1, 2.2 and 2.37)."""

from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array
from xlcalc.risk.hazard import Curve, log_interp
from xlcalc.risk.normal import exceeds


class Capacity(NamedTuple):
    yield_drift: float  # δy, the mean
    ultimate_drift: float  # δu, the mean
    median: float  # of the ultimate drift, which is lognormal
    sigma: float


class Response(NamedTuple):
    """The peak drift at ascending intensities: lognormal, but for the share that collapses.

    Where all collapse the median is NaN. Beyond the ends the median is in proportion to Sa, and
    the rest stays as it is.
    """

    Sa: Array
    median: Array
    sigma: Array
    collapse: Array

    def exceedance(self, drift: Array | float, Sa: Array, spread: float = 0.0) -> Array:
        """P(D > drift | Sa), a row for each drift. With a `spread`, that drift is lognormal too."""
        standing = np.isfinite(self.median)
        known, at = np.log(self.Sa), np.log(Sa)
        within = np.clip(Sa, *self.Sa[standing][[0, -1]])
        median = log_interp(within, self.Sa[standing], self.median[standing]) * Sa / within
        sigma = np.hypot(np.interp(at, known[standing], self.sigma[standing]), spread)
        collapse = np.interp(at, known, self.collapse)
        return collapse + (1 - collapse) * exceeds(median, sigma, np.asarray(drift)[..., None])

    def failure(self, capacity: Capacity, Sa: Array) -> Array:
        """P(D > C | Sa)."""
        return self.exceedance(capacity.median, Sa, capacity.sigma)


def demand_hazard(hazard: Curve, response: Response, drift: Array) -> Array:
    """Ec. 2.1: ν_D(drift)."""
    Sa, rate = hazard.events()
    return response.exceedance(drift, Sa) @ rate


def failure_rate(hazard: Curve, response: Response, capacity: Capacity) -> float:
    """Ec. 2.2, with its integral over the drift taken first: D/C is lognormal at each Sa."""
    Sa, rate = hazard.events()
    return float(response.failure(capacity, Sa) @ rate)


def failure_rate_by_intensity(hazard: Curve, capacities: Array) -> float:
    """The same rate by another road: a lognormal fitted to the Sa at which each record fails."""
    Sa, rate = hazard.events()
    logs = np.log(capacities)
    return float(exceeds(Sa, logs.std(ddof=1), np.exp(logs.mean())) @ rate)


class Coverage(NamedTuple):
    """How much of a result rests on intensities that the data do not reach."""

    damage_at_start: float  # P(D > δy) at the hazard curve's first point
    beyond_hazard: float  # the most that the failure rate could gain past its last, as a share
    beyond_response: float  # the share of the failure rate from outside the drift statistics


def coverage(hazard: Curve, response: Response, capacity: Capacity) -> Coverage:
    Sa, rate = hazard.events()
    failing = response.failure(capacity, Sa) * rate
    total = max(failing.sum(), 1e-300)
    outside = (Sa < response.Sa[0]) | (Sa > response.Sa[-1])
    return Coverage(
        float(response.exceedance(capacity.yield_drift, Sa[:1])[0]),
        float((rate[-1] - failing[-1]) / total),
        float(failing[outside].sum() / total),
    )
