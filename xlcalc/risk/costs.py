"""The cost of one earthquake, and its present value (chapter 3 of the life-cycle study)."""

import numpy as np

from xlcalc.core.table import Array, nine

KINDS = ("repair", "contents", "rent", "lives", "injuries")


def _square_metres(area: Array) -> Array:
    return area * 1e-4


def damage_index(drift: Array, yield_drift: Array, ultimate_drift: Array) -> Array:
    """Ec. 2.4: ID. A building that fails before it yields goes from 0 to 1 at once."""
    between = (drift - yield_drift) / (ultimate_drift - yield_drift)
    return np.where(drift >= ultimate_drift, 1, np.where(drift <= yield_drift, 0, between))


def collapse_deaths(
    area: Array, deaths_limit: Array, deaths_exponent: Array, deaths_constant: Array
) -> Array:
    """Ec. 3.15: Nd."""
    size = (_square_metres(area) / 1000) ** deaths_exponent
    return deaths_limit * size / (deaths_constant + size)


def incipient_deaths(Nd: Array, killed_incipient: Array, killed_collapse: Array) -> Array:
    """Ec. 3.16: Nm."""
    return Nd * killed_incipient / killed_collapse


def greatest_rent(monthly_rent: Array, months: Array, area: Array) -> Array:
    """Ec. 3.13 at ID = 1."""
    return monthly_rent * months * _square_metres(area)


def greatest_injuries(
    disabled: Array, disability_cost: Array, injury_cost: Array, injured: Array, area: Array
) -> Array:
    """Ec. 3.18 at ID = 1."""
    each = disabled * disability_cost + (1 - disabled) * injury_cost
    return each * injured * _square_metres(area)


def repair_cost(ID: Array, CI: Array, rebuilding: Array, demolition_index: Array) -> Array:
    """Ec. 3.11."""
    return np.where(nine(ID) >= demolition_index, rebuilding, CI * ID**2)


def contents_cost(ID: Array, most_contents: Array) -> Array:
    """Ec. 3.12."""
    return most_contents * ID


def rent_cost(ID: Array, most_rent: Array) -> Array:
    """Ec. 3.13."""
    return most_rent * ID**2


def lives_cost(ID: Array, most_lives: Array) -> Array:
    """Ec. 3.17."""
    return most_lives * ID**4


def injuries_cost(ID: Array, most_injuries: Array) -> Array:
    """Ec. 3.18."""
    return most_injuries * ID**2


def damage_cost(
    repair: Array, contents: Array, rent: Array, lives: Array, injuries: Array
) -> Array:
    """Ec. 3.10."""
    return repair + contents + rent + lives + injuries


def annuity(discount: Array, life: Array) -> Array:
    """The present value of 1 a year, falling at any instant: (1 − e^(−δL))/δ, δ = ln(1 + i)."""
    return np.where(discount > 0, (1 - (1 + discount) ** -life) / np.log(1 + discount), life)


def chance_in_life(rate: Array, life: Array) -> Array:
    """The probability of at least one event of a Poisson process."""
    return 1 - np.exp(-rate * life)
