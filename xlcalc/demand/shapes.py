"""The equations of the spectra, at 5 % damping. Ordinates are fractions of g."""

import numpy as np

from xlcalc.core.table import Array


def decay(T: Array, corner: Array, k: Array) -> Array:
    """p, which is 1 up to its corner period."""
    return k + (1 - k) * (corner / np.maximum(T, corner)) ** 2


def ntc_ordinate(T: Array, a0: Array, c: Array, Ta: Array, Tb: Array, p: Array) -> Array:
    return np.where(Ta > T, a0 + (c - a0) * T / Ta, c * p * (Tb / np.maximum(T, Tb)) ** 2)


def cfe_ordinate(
    T: Array, a0: Array, c: Array, Ta: Array, Tb: Array, Tc: Array, r: Array, pc: Array
) -> Array:
    falling = c * (Tb / np.clip(T, Tb, Tc)) ** r * pc * (Tc / np.maximum(T, Tc)) ** 2
    return np.where(Ta > T, a0 + (c - a0) * T / Ta, falling)


def ductility_reduction(T: Array, corner: Array, Q: Array, k: Array, p: Array) -> Array:
    """Q′. It grows up to Ta in NTC-2017, and up to Tb in CFE-2015."""
    return 1 + (Q - 1) * np.sqrt(p / k) * np.minimum(T / corner, 1)


def corrected_reduction(Q_prime: Array, irregularity: Array) -> Array:
    return np.maximum(irregularity * Q_prime, 1)


def ntc_basic_overstrength(Q: Array) -> Array:
    """R0."""
    return np.where(Q >= 3, 2, 1.75)


def ntc_overstrength(T: Array, Ta: Array, k1: Array, R0: Array) -> Array:
    return k1 * R0 + np.maximum(0.5 * (1 - np.sqrt(T / Ta)), 0)


def cfe_overstrength(T: Array, Ta: Array, R0: Array) -> Array:
    return R0 + np.maximum(1 - np.sqrt(T / Ta), 0)


def with_importance(a: Array, importance: Array) -> Array:
    return importance * a


def design_ordinate(elastic: Array, Q_corrected: Array, R: Array, rho: Array | int = 1) -> Array:
    return elastic / (Q_corrected * R * rho)


def cscr_coefficient(aef: Array, importance: Array, FED: Array, SR: Array | int = 1) -> Array:
    """C. The elastic spectrum takes μ = 1 and no overstrength."""
    return aef * importance * FED / SR


def between(T: Array, T0: Array, T1: Array, a0: Array, a1: Array) -> Array:
    """A straight line between two rows of a table. Before the first row, its own ordinate."""
    return a0 + (a1 - a0) * np.maximum(T - T0, 0) / (T1 - T0)
