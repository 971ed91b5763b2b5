"""The normal and lognormal distributions."""

import numpy as np

from xlcalc.core.table import Array


def below(z: Array | float) -> Array:
    """Φ(z)."""
    from scipy.special import ndtr  # slow to import, and a plain screening never needs it

    return np.asarray(ndtr(z))


def exceeds(median: Array, sigma: Array, value: Array | float) -> Array:
    """The probability that a lognormal variable exceeds a value. Its σ may be 0."""
    return below(np.log(median / value) / np.maximum(sigma, 1e-12))
