"""Hazard curves ν(Sa): the times a year that each spectral acceleration is exceeded."""

from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array

_BINS = 1500


def log_interp(x: Array | float, known_x: Array, known_y: Array) -> Array:
    """Straight lines on logarithmic axes, and NaN beyond the ends. `known_x` must ascend."""
    return np.exp(np.interp(np.log(x), np.log(known_x), np.log(known_y), np.nan, np.nan))


class Curve(NamedTuple):
    """Sa ascends, and the rates are positive and never rise. It is never extrapolated."""

    Sa: Array
    rate: Array

    def rate_at(self, Sa: Array | float) -> Array:
        return log_interp(Sa, self.Sa, self.rate)

    def intensity_at(self, rate: Array | float) -> Array:
        """Where the curve is flat, the greatest Sa that has this rate."""
        last = np.diff(self.rate, append=0) < 0
        return log_interp(rate, self.rate[last][::-1], self.Sa[last][::-1])

    def events(self) -> tuple[Array, Array]:
        """Narrow bins of Sa, and the rate of each. The last holds all that exceeds the curve."""
        edges = np.union1d(np.geomspace(self.Sa[0], self.Sa[-1], _BINS)[1:-1], self.Sa)
        middles = np.append(np.sqrt(edges[:-1] * edges[1:]), edges[-1])
        return middles, np.maximum(-np.diff(self.rate_at(edges), append=0), 0)


class Hazard(NamedTuple):
    """A site's curves, by ascending period."""

    periods: Array
    curves: tuple[Curve, ...]

    def nearest_period(self, period: float) -> float:
        """The period itself if the curves span it, or else the end of their span."""
        return float(np.clip(period, self.periods[0], self.periods[-1]))

    def gap_at(self, period: float) -> float:
        """How far apart the two curves are between which this period's is interpolated."""
        return float(
            self.periods[self.periods >= period][0] - self.periods[self.periods <= period][-1]
        )

    def curve_at(self, period: float) -> Curve:
        """Between two periods, ln Sa is linear in the period at each rate that both curves have."""
        if period != self.nearest_period(period):
            raise ValueError(f"no hazard at a period of {period} s")
        above = int(np.searchsorted(self.periods, period))
        if self.periods[above] == period:
            return self.curves[above]
        low, high = self.curves[above - 1 : above + 1]
        share = np.interp(period, self.periods[above - 1 : above + 1], [0, 1])
        rate = np.union1d(low.rate, high.rate)[::-1]
        Sa = low.intensity_at(rate) ** (1 - share) * high.intensity_at(rate) ** share
        return Curve(Sa[np.isfinite(Sa)], rate[np.isfinite(Sa)])

    def uniform_spectrum(self, return_period: float) -> Array:
        """Sa at each period, or NaN where the curve does not reach that rate."""
        return np.array([curve.intensity_at(1 / return_period) for curve in self.curves])


def hazard_of(period: Array, Sa: Array, rate: Array) -> Hazard:
    """From points in any order. Those with a rate of zero are left out."""
    order = np.lexsort((Sa, period))
    period, Sa, rate = (values[order][rate[order] > 0] for values in (period, Sa, rate))
    periods = np.unique(period)
    return Hazard(periods, tuple(Curve(Sa[period == T], rate[period == T]) for T in periods))
