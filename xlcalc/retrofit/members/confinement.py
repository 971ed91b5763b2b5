"""The strength of the concrete that a cage confines (Ec. E.6 and E.7, and Mander's chart)."""

import numpy as np

from xlcalc.building import ACROSS, DIRECTIONS
from xlcalc.core.arithmetic import product
from xlcalc.core.table import Array, Table
from xlcalc.screening.strength import tension_ratio

CHART_LIMIT = 0.3  # the greatest σe/fc on the chart that the closed form fits


def effective_gap(batten_gap: Array, leg: Array) -> Array:
    return np.maximum(batten_gap - 2 * leg, 0)


def confined_share(
    clear_x: Array, clear_y: Array, se: Array, bx_0: Array, by_0: Array, rho: Array
) -> Array:
    """The first fraction of Ec. E.6. Arches that meet leave nothing confined."""
    in_plan = np.maximum(1 - (clear_x**2 + clear_y**2) / (3 * bx_0 * by_0), 0)
    in_height = np.maximum(1 - se / (2 * bx_0), 0) * np.maximum(1 - se / (2 * by_0), 0)
    return in_plan * in_height / (1 - rho)


def confining_stress(
    ke: Array,
    t: Array,
    batten_thickness: Array,
    batten_width: Array,
    pitch: Array,
    b: Array,
    fy_new: Array,
) -> Array:
    """Ec. E.6 and E.7. They take the angle's thickness; a thinner batten can give only its own."""
    return ke * 2 * np.minimum(t, batten_thickness) * batten_width / (pitch * b) * fy_new


def mean_stress_ratio(sigma_x: Array, sigma_y: Array, fc_0: Array) -> Array:
    return np.minimum((sigma_x + sigma_y) / (2 * fc_0), CHART_LIMIT)


def stress_balance(bx_0: Array, by_0: Array) -> Array:
    """The smaller confining stress over the larger, which Ec. E.7 makes that of the sides."""
    return np.minimum(bx_0, by_0) / np.maximum(bx_0, by_0)


def mander_A(r: Array) -> Array:
    return 6.8886 - (0.6069 + 17.275 * r) * np.exp(-4.989 * r)


def mander_B(A: Array, r: Array) -> Array:
    return 4.5 / (5 / A * (0.9849 - 0.6306 * np.exp(-3.8939 * r)) - 0.1) - 5


def confinement_factor(A: Array, B: Array, x_mean: Array) -> Array:
    """Chang and Mander's closed form of the chart."""
    return 1 + A * x_mean * (0.1 + 0.9 / (1 + B * x_mean))


def derive_confinement(cages: Table) -> None:
    cages.derive("rho", tension_ratio, at="ag_0", b="bx_0", D="by_0")
    cages.derive("se", effective_gap)
    cages.derive("ke", confined_share)
    for axis in DIRECTIONS:
        cages.derive(f"sigma_{axis}", confining_stress, b=f"b{ACROSS[axis]}_0")
    cages.derive("x_mean", mean_stress_ratio)
    cages.derive("r", stress_balance)
    cages.derive("A", mander_A)
    cages.derive("B", mander_B)
    cages.derive("k", confinement_factor)
    cages.derive("fcc", product, a="k", b="fc_0")
