"""Simulated lives of a building, which give the spread of its damage cost.

The study's Ec. 3.5 agrees with its own demand curve only at one event a year. Here the damaging
events are a Poisson process of rate ν_D(δy), and each exceeds d with probability ν_D(d)/ν_D(δy).
"""

import math
from collections.abc import Callable

import numpy as np

from xlcalc.core.table import Array

_EVENTS_AT_ONCE = 200_000  # bounds the memory, whatever the rate and the number of lives


def simulate_lives(
    drift: Array,
    rate: Array,
    cost: Callable[[Array], Array],
    *,
    lives: int,
    years: float,
    discount: float,
    seed: int,
) -> Array:
    """The present value of the damage in each life.

    `drift` and `rate` are the demand hazard curve from δy to δu, and `cost` that of one event.
    """
    random = np.random.default_rng(seed)
    counts = random.poisson(rate[0] * years, lives)
    totals = np.zeros(lives)
    batch = max(1, int(_EVENTS_AT_ONCE / max(rate[0] * years, 1)))
    for start in range(0, lives, batch):
        events = counts[start : start + batch]
        life = np.repeat(np.arange(len(events)), events)
        reached = np.interp(rate[0] * random.random(len(life)), rate[::-1], drift[::-1])
        worth = np.exp(-math.log1p(discount) * years * random.random(len(life)))
        totals[start : start + batch] = np.bincount(life, cost(reached) * worth, len(events))
    return totals
