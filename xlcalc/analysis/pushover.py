"""Storeys in series under a fixed pattern of forces, and the two-line form of their curve."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array, nine

_ELASTIC_SHARE = 0.6  # of the peak, where the elastic line cuts the curve


class Backbone(NamedTuple):
    """A storey's shear against its stretch, from the origin to its last usable point."""

    stretch: Array
    shear: Array


class Push(NamedTuple):
    base_shear: Array
    stretches: Array  # of each storey (across) at each point (down)
    critical: int  # the storey that gives way

    @property
    def roof(self) -> Array:
        # Where strength drops the other storeys spring back, but a pushed roof does not return.
        return np.maximum.accumulate(self.stretches.sum(axis=1))


def first_reach(curve: Backbone, shears: Array) -> Array:
    """The stretch at which a curve first carries each shear, past any drop on the way."""
    shears = np.minimum(shears, curve.shear.max())
    after = np.maximum(np.searchsorted(np.maximum.accumulate(curve.shear), shears * (1 - 1e-12)), 1)
    (d0, d1), (V0, V1) = (values[[after - 1, after]] for values in curve)
    return d0 + (d1 - d0) * (shears - V0) / (V1 - V0)


def push(curves: Sequence[Backbone], shares: Array) -> Push:
    """`shares` is each storey's shear over the base shear.

    The load grows until one storey peaks. That one then follows its curve to the end, while the
    others unload along their first slope.
    """
    loads = [curve.shear / share for curve, share in zip(curves, shares, strict=True)]
    peaks = np.array([load.max() for load in loads])
    ends = [curve.stretch[-1] for curve in curves]
    critical = int(np.lexsort((ends, nine(peaks / peaks.min())))[0])

    # Just above the load at which some members drop out, their storey jumps ahead.
    jumps = [load[:-1][np.diff(load) <= 0] * (1 + 1e-9) for load in loads]
    rising = np.unique(np.concatenate([*loads, *jumps]))
    rising = np.append(rising[rising < peaks[critical] * (1 - 1e-12)], peaks[critical])
    up = np.stack([first_reach(c, rising * s) for c, s in zip(curves, shares, strict=True)], axis=1)

    past = slice(int(nine(loads[critical] / peaks[critical]).argmax()) + 1, None)
    falling = loads[critical][past]
    flexibility = shares * [curve.stretch[1] / curve.shear[1] for curve in curves]
    down = up[-1] - np.outer(peaks[critical] - falling, flexibility)
    down[:, critical] = curves[critical].stretch[past]
    return Push(np.append(rising, falling), np.vstack([up, down]), critical)


def two_lines(curve: Backbone) -> tuple[float, float]:
    """The yield point of the elastic–plastic line that has the curve's area and its end."""
    peak, end = curve.shear.max(), curve.stretch[-1]
    slope = _ELASTIC_SHARE * peak / first_reach(curve, np.array([_ELASTIC_SHARE * peak]))[0]
    area = np.trapezoid(curve.shear, curve.stretch)
    shear = min(slope * (end - np.sqrt(max(end**2 - 2 * area / slope, 0))), peak)
    return float(shear / slope), float(shear)
