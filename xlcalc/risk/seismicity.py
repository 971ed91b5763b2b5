"""Hazard from sources and attenuation laws (Ec. 2.12 to 2.27 of the life-cycle study)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array
from xlcalc.core.units import GRAVITY, factor
from xlcalc.risk.hazard import Curve
from xlcalc.risk.normal import below

_MAGNITUDE_STEP = 0.01
LEVELS = GRAVITY * 10 ** (np.arange(-40, 11) / 10)  # 0.0001 g to 10 g
_NEGLIGIBLE = 1e-9  # a year: the curve ends at its first rate below this


class Source(NamedTuple):
    model: str
    lambda0: float
    M0: float
    Mu: float
    beta: float = math.nan
    EM: float = math.nan
    sigma_M: float = math.nan

    def rate_above(self, M: Array) -> Array:
        """λ(M), from M0 to Mu: Ec. 2.12, 2.15 and 2.18."""
        if self.model == "characteristic":
            low, at, high = (below((m - self.EM) / self.sigma_M) for m in (self.M0, M, self.Mu))
            return self.lambda0 * (high - at) / (high - low)
        at, high = (np.exp(-self.beta * (m - self.M0)) for m in (M, self.Mu))
        return self.lambda0 * (at if self.model == "truncated" else (at - high) / (1 - high))

    def earthquakes(self) -> tuple[Array, Array]:
        """Narrow bins of magnitude, and the rate of each. The last is what the truncated law
        heaps at Mu (Ec. 2.14)."""
        edges = np.linspace(self.M0, self.Mu, math.ceil((self.Mu - self.M0) / _MAGNITUDE_STEP) + 1)
        middles = np.append((edges[:-1] + edges[1:]) / 2, self.Mu)
        return middles, -np.diff(self.rate_above(edges), append=0)


class Attenuation(NamedTuple):
    """One period of a law. Its distances are in km, and `unit` is the size of its Sa in cm/s²."""

    alpha: tuple[float, float, float, float]
    sigma: float
    unit: float = 1.0
    truncation: float = math.inf  # standard deviations above the median

    def exceedance(self, Sa: Array, M: Array, distance: float) -> Array:
        """Ec. 2.20 and 2.25: P(A > Sa | M, R), with a row for each Sa."""
        R, (a1, a2, a3, a4) = distance / factor("km"), self.alpha
        z = (np.log(Sa / self.unit)[:, None] - (a1 + a2 * M + a3 * np.log(R) + a4 * R)) / self.sigma
        cut = below(-self.truncation)
        return np.maximum(below(-z) - cut, 0) / (1 - cut)


class SubArea(NamedTuple):
    source: Source
    weight: float
    distance: float
    law: Attenuation


def exceedance_rates(areas: Sequence[SubArea], Sa: Array) -> Array:
    """Ec. 2.24 and 2.26: ν(Sa)."""
    total = np.zeros(len(Sa))
    for area in areas:
        M, rate = area.source.earthquakes()
        total += area.weight * area.law.exceedance(Sa, M, area.distance) @ rate
    return total


def curve_from_sources(areas: Sequence[SubArea]) -> Curve:
    """The curve without its flat start and its negligible end. It may be left with no points."""
    rate = exceedance_rates(areas, LEVELS)
    flat = np.append(rate[1:] > 0.999 * rate[0], False)
    negligible = np.append(False, rate[:-1] < _NEGLIGIBLE) | (rate <= 0)
    return Curve(LEVELS[~flat & ~negligible], rate[~flat & ~negligible])
