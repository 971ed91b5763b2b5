"""Level 1: strength from the areas of columns and walls alone."""

import math

from tests.screening.longhand.panels import clear_height, pieces
from tests.screening.longhand.thresholds import nine

WALL_STRESS = (10.2, 20.4, 30.6)


def concrete_factor(fc, fc_tested):
    if not fc_tested:
        fc = min(fc, 204)
    return fc / 204 if fc <= 204 else math.sqrt(fc / 204)


def basic_index(storey, direction, fc_tested):
    """E0, and the F of the equation that gives it."""
    Cw = Cc = Csc = 0
    in_walls = set()
    for piece in pieces(storey, direction):
        area = piece.t * (piece.length - sum(opening.width for opening in piece.openings))
        tau = WALL_STRESS[len(piece.columns)]
        Cw += tau * area * concrete_factor(piece.fc, fc_tested) / storey.sum_W
        in_walls |= {column.id for column in piece.columns}

    short_governs = False
    for column in storey.columns:
        if column.id in in_walls:
            continue
        slenderness = nine(clear_height(storey, column, direction) / column.size[direction])
        C_per_tau = column.area * concrete_factor(column.fc, fc_tested) / storey.sum_W
        if slenderness <= 2:
            Csc += 15.3 * C_per_tau
            short_governs = short_governs or column.ruling != "no"
        elif slenderness > 6:
            Cc += 7.14 * C_per_tau
        else:
            Cc += 10.2 * C_per_tau

    equation_5 = storey.phi * (Cw + (0.7 if Cw else 1) * Cc)
    equation_6 = storey.phi * (Csc + 0.7 * Cw + 0.5 * Cc) * 0.8
    if short_governs or nine(equation_6 - equation_5) > 0:
        return {"E0": equation_6, "F": 0.8}
    return {"E0": equation_5, "F": 1.0}
