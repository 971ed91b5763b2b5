"""Incremental dynamic analysis of one shear building."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from xlcalc.analysis.accelerogram import Accelerogram, pseudo_acceleration
from xlcalc.analysis.hysteresis import Hysteresis
from xlcalc.analysis.time_history import ShearBuilding, peak_drifts
from xlcalc.core.table import Array
from xlcalc.risk.ida_curves import Limits, limits

_BELOW_YIELD, _PAST_FAILURE = 0.6, 2.0  # margins on the first mode's estimates
_MOST_EXTENSIONS = 4


class Ida(NamedTuple):
    record_Sa: Array  # of each record as it was given
    Sa: Array  # the intensities
    drift: Array  # by storey, record and intensity; NaN for a collapse
    limits: list[Limits]  # by record


def incremental_analysis(
    building: ShearBuilding,
    ultimate: Array,
    hysteresis: Hysteresis,
    damping: float,
    records: Sequence[Accelerogram],
    period: float,
    count: int,
    progress: Callable[[float], object] = lambda share: None,
) -> Ida:
    """Scale the records to `count` values of Sa(period), in geometric progression.

    The progression is continued until it starts elastic and ends past every record's capacity.
    """
    record_Sa, at_first_mode = (
        np.array([pseudo_acceleration(record, T) for record in records])
        for T in (period, building.periods[0])
    )
    # The Sa at which the first mode alone would take the weakest storey to each drift.
    yielding, failing = (
        (drift / building.first_mode_drift).min() * record_Sa / at_first_mode
        for drift in (np.minimum(building.yield_drift, ultimate), ultimate)
    )
    Sa = np.geomspace(_BELOW_YIELD * yielding.min(), _PAST_FAILURE * failing.max(), count)
    steps = (Sa[1] / Sa[0]) ** np.arange(1, count // 2 + 1)
    run = partial(peak_drifts, building, hysteresis, damping, records)
    drift = run(Sa / record_Sa[:, None], progress=progress).drift

    elastic = np.minimum(building.yield_drift, ultimate)[:, None]
    while not (drift[:, :, 0] < elastic).all():
        lower = Sa[0] / steps[::-1]
        drift = np.dstack([run(lower / record_Sa[:, None]).drift, drift])
        Sa = np.append(lower, Sa)

    def read() -> list[Limits]:
        return [limits(Sa, curve, building.yield_drift, ultimate) for curve in drift.swapaxes(0, 1)]

    for _ in range(_MOST_EXTENSIONS):
        if all(each.cause != "not_reached" for each in read()):
            break
        higher = Sa[-1] * steps
        drift = np.dstack([drift, run(higher / record_Sa[:, None]).drift])
        Sa = np.append(Sa, higher)
    return Ida(record_Sa, Sa, drift, read())
