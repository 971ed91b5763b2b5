"""Level 1: strength from the columns' areas alone."""

import math

from tests.screening.longhand.thresholds import nine


def concrete_factor(fc, fc_tested):
    if not fc_tested:
        fc = min(fc, 204)
    return fc / 204 if fc <= 204 else math.sqrt(fc / 204)


def basic_index(storey, direction, fc_tested):
    """E0, and the F of the equation that gives it."""
    Cc = Csc = 0
    short_governs = False
    for column in storey.columns:
        slenderness = nine(column.h0[direction] / column.size[direction])
        C_per_tau = column.area * concrete_factor(column.fc, fc_tested) / storey.sum_W
        if slenderness <= 2:
            Csc += 15.3 * C_per_tau
            short_governs = short_governs or column.ruling != "no"
        elif slenderness > 6:
            Cc += 7.14 * C_per_tau
        else:
            Cc += 10.2 * C_per_tau

    equation_5 = storey.phi * Cc
    equation_6 = storey.phi * (Csc + 0.5 * Cc) * 0.8
    if short_governs or equation_6 > equation_5:
        return {"E0": equation_6, "F": 0.8}
    return {"E0": equation_5, "F": 1.0}
