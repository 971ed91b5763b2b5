"""The verdict of a member check."""

import numpy as np

from xlcalc.core.table import Array, nine


def within_one(ratio: Array) -> Array:
    return np.where(nine(ratio) <= 1, "passes", "fails")
