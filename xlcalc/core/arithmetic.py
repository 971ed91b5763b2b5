"""Plain arithmetic as equations, for the columns that need no name of their own."""

import numpy as np

from xlcalc.core.table import Array


def product(a: Array, b: Array) -> Array:
    return a * b


def quotient(a: Array, b: Array) -> Array:
    return a / b


def total(a: Array, b: Array) -> Array:
    return a + b


def difference(a: Array, b: Array) -> Array:
    return a - b


def lesser(a: Array, b: Array) -> Array:
    return np.minimum(a, b)


def greater(a: Array, b: Array) -> Array:
    return np.maximum(a, b)
