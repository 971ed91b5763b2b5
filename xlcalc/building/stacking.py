"""What stands on what. An id says so first; failing that, the place in plan does."""

import numpy as np

from xlcalc.building import DIRECTIONS
from xlcalc.building.keys import ABOVE, BELOW, FLOOR
from xlcalc.core.entries import Entries
from xlcalc.core.table import Array, Table

_NEAR = 50.0  # cm: as far as a centre moves when a section grows on one side


def stack_by_place(members: Entries) -> Array:
    """Join columns, or walls, that stand on one of another id. Returns the upper ones.

    Left apart, the lower would escape the upper's load, and each storey of a wall its overturning.
    """
    below, above = members[BELOW].copy(), members[ABOVE].copy()
    loose = (below < 0) & (members["storey"] > 1)
    for floor in np.unique(members[FLOOR][loose]).tolist():
        upper = np.flatnonzero(loose & (members[FLOOR] == floor))
        lower = np.flatnonzero((above < 0) & (members[FLOOR] == floor + 1))
        if len(lower):
            distance = _distances(members.take(upper), members.take(lower))
            nearest = distance.argmin(axis=1)
            mutual = distance.argmin(axis=0)[nearest] == np.arange(len(upper))
            found = mutual & np.isfinite(distance.min(axis=1))
            below[upper[found]], above[lower[nearest[found]]] = lower[nearest[found]], upper[found]
    members[BELOW], members[ABOVE] = below, above
    return loose & (below >= 0)


def carried_down(members: Table, own: Array, ufunc: np.ufunc = np.add) -> Array:
    """Each member's own value, gathered with those of all the members that stand on it."""
    found = own.astype(float)
    for floor in range(1, members[FLOOR].max(initial=0) + 1):
        rows = (members[FLOOR] == floor) & (members[ABOVE] >= 0)
        found[rows] = ufunc(found[rows], found[members[ABOVE][rows]])
    return found


def _distances(upper: Table, lower: Table) -> Array:
    """From each upper member (down) to each lower one; infinite unless it could stand on it."""
    fits, squares = np.ones((len(upper), len(lower)), bool), np.zeros((len(upper), len(lower)))
    for axis in DIRECTIONS:
        apart, reach = np.abs(upper[axis][:, None] - lower[axis]), np.array(_NEAR)
        if "direction" in upper:  # panels need only overlap
            fits &= upper["direction"][:, None] == lower["direction"]
            overlap = (upper["length"][:, None] + lower["length"]) / 2
            reach = np.where(lower["direction"] == axis, overlap, _NEAR)
        fits, squares = fits & (apart < reach), squares + apart**2
    return np.where(fits, squares, np.inf)
