"""The limits on each curve of an incremental dynamic analysis, and the curves' statistics."""

from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array
from xlcalc.risk.rates import Capacity, Response

_DEPARTURE, _FLAT = 0.1, 0.2  # of the first slope


class Limits(NamedTuple):
    yield_Sa: float
    yield_drift: float
    capacity_Sa: float
    capacity_drift: float
    cause: str
    floor: int  # the row of the storey that is nearest to its ultimate drift at the capacity


def limits(Sa: Array, drift: Array, elastic_limit: Array, ultimate: Array) -> Limits:
    """Yield and capacity on one record's curve, whose first point must be elastic.

    `drift` has a row for each storey, and NaN for a collapse. A slope that departs or flattens
    does so at the start of its segment, but never before the first storey has yielded.
    """
    first_yield = Sa[0] / (drift[:, 0] / elastic_limit).max()
    standing = np.logical_and.accumulate(np.isfinite(drift[0]))
    Sa, drift = np.append(0, Sa[standing]), np.pad(drift[:, standing], ((0, 0), (1, 0)))
    # The curve is exactly straight up to the first yield, so that point is known without a run.
    if first_yield < Sa[-1] and not np.isclose(Sa, first_yield, rtol=1e-3).any():
        at = np.searchsorted(Sa, first_yield)
        drift = np.insert(drift, at, drift[:, 1] * first_yield / Sa[1], axis=1)
        Sa = np.insert(Sa, at, first_yield)
    peak, used = drift.max(axis=0), drift / ultimate[:, None]

    # Drift per unit of Sa, over the first segment's: the inverse of the slope, which may be 0.
    softness = np.diff(peak) / np.diff(Sa) * Sa[1] / peak[1]
    departs = (softness < 1 / (1 + _DEPARTURE)) | (softness > 1 / (1 - _DEPARTURE))
    ends = {"ultimate_drift": _first_crossing(Sa, used)}
    ends["flat_curve"] = Sa[:-1][softness >= 1 / _FLAT].min(initial=np.inf)
    ends["not_reached" if standing.all() else "run_collapsed"] = Sa[-1]
    cause = min(ends, key=ends.__getitem__)
    capacity = ends[cause]
    yielded = Sa[:-1][departs].min(initial=capacity)

    def at_intensity(values: Array, intensity: float) -> Array:
        return np.array([np.interp(intensity, Sa, storey) for storey in values])

    return Limits(
        yielded,
        at_intensity(drift, yielded).max(),
        capacity,
        at_intensity(drift, capacity).max(),
        cause,
        int(at_intensity(used, capacity).argmax()),
    )


def _first_crossing(Sa: Array, used: Array) -> float:
    """The least Sa at which any storey's line reaches 1."""
    past = (used >= 1).any(axis=0)
    if not past.any():
        return np.inf
    end = past.argmax()
    before, after = used[used[:, end] >= 1, end - 1 : end + 1].T
    return Sa[end - 1] + (Sa[end] - Sa[end - 1]) * ((1 - before) / (after - before)).min()


def capacity_of(yield_drift: Array, capacity_drift: Array) -> Capacity:
    logs = np.log(capacity_drift)
    return Capacity(
        yield_drift.mean(), capacity_drift.mean(), np.exp(logs.mean()), logs.std(ddof=1)
    )


def response_of(Sa: Array, peak: Array) -> Response:
    """From the peak drifts, with a row for each record and NaN for a collapse."""
    count = np.isfinite(peak).sum(axis=0)
    logs = np.log(peak)
    mean = np.nansum(logs, axis=0) / np.where(count, count, np.nan)
    sigma = np.sqrt(np.nansum((logs - mean) ** 2, axis=0) / np.maximum(count - 1, 1))
    return Response(Sa, np.exp(mean), np.where(count, sigma, np.nan), 1 - count / len(peak))
