"""The static method and Rayleigh's period (CSCR-2010, 7.4).

Forces and displacements are first worked for C = 1, since the period does not depend on C.
"""

import numpy as np

from xlcalc.analysis.keys import WAY
from xlcalc.analysis.model import StoreyModel
from xlcalc.building import DIRECTIONS
from xlcalc.core.table import Array, Table, Total, same
from xlcalc.core.units import GRAVITY


def weighted_height(W: Array, H: Array) -> Array:
    return W * H


def floor_force(W0: Array, WH: Array, sum_WH: Array) -> Array:
    """Ec. 7-1 and 7-2 with C = 1."""
    return W0 * WH / sum_WH


def storey_stretch(V1: Array, K: Array) -> Array:
    return V1 / K


def kinetic_term(W: Array, delta1: Array) -> Array:
    return W * delta1**2


def work_term(F1: Array, delta1: Array) -> Array:
    return F1 * delta1


def rayleigh_period(W_delta2: Array, F_delta: Array) -> Array:
    """Ec. 7-3."""
    return 2 * np.pi * np.sqrt(W_delta2 / F_delta / GRAVITY)


def static_method(model: StoreyModel) -> tuple[Table, Table]:
    """A row for each direction and storey, and a row for each direction with its period `T`."""
    count = model.count
    row = np.arange(2 * count)
    floor, way = row % count, row // count
    table = Table(
        direction=np.repeat(DIRECTIONS, count), storey=model.floors["storey"][floor], **{WAY: way}
    )
    totals = Table(direction=DIRECTIONS)

    table.repeat(model.floors, floor, "W", "H")
    table.derive("WH", weighted_height)
    totals.derive("W0", same, value=table.total("W", way, 2))
    totals.derive("sum_WH", same, value=table.total("WH", way, 2))
    table.derive("F1", floor_force, W0=totals.link("W0", way), sum_WH=totals.link("sum_WH", way))
    table.derive("V1", same, value=Total(table, "F1", way * count, row + 1, np.add))
    table.derive("K", same, value=model.springs.total("K", model.side, 2 * count))
    table.derive("stretch1", storey_stretch)
    table.derive("delta1", same, value=Total(table, "stretch1", row, (way + 1) * count, np.add))
    for key, term in (("W_delta2", kinetic_term), ("F_delta", work_term)):
        table.derive(key, term)
        totals.derive(key, same, value=table.total(key, way, 2))
    totals.derive("T", rayleigh_period)
    return table, totals
