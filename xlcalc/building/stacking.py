"""What stands on what. An id says so first; failing that, the place in plan does."""

import numpy as np

from xlcalc.building import DIRECTIONS, Building
from xlcalc.building.keys import ABOVE, BELOW, FLOOR, HIGH_COLUMN, LOW_COLUMN
from xlcalc.core.entries import Entries
from xlcalc.core.table import Array, Table, locate, pick

_NEAR = 50.0  # cm: as far as a centre moves when a section grows on one side


def stack_by_place(members: Entries) -> Array:
    """Join columns, or walls, that stand on one of another id. Returns the upper ones.

    Left apart, the lower would escape the upper's load, and each storey of a wall its overturning.
    """
    below, above = members[BELOW].copy(), members[ABOVE].copy()
    loose = below < 0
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


def stack_bays(bays: Table, columns: Table) -> None:
    """A bay stands on the one between the two columns under its own."""
    ends = [bays[LOW_COLUMN], bays[HIGH_COLUMN]]
    for key in (ABOVE, BELOW):
        bays[key] = locate(ends, [columns[key][end] for end in ends])


def carried_down(members: Table, own: Array, ufunc: np.ufunc = np.add) -> Array:
    """Each member's own value, gathered with those of all the members that stand on it."""
    found = own.astype(float)
    for floor in range(1, members[FLOOR].max(initial=0) + 1):
        rows = (members[FLOOR] == floor) & (members[ABOVE] >= 0)
        found[rows] = ufunc(found[rows], found[members[ABOVE][rows]])
    return found


def lowest(members: Table) -> Array:
    """The member at the foot of the stack that each is in."""
    foot = np.arange(len(members))
    while (members[BELOW][foot] >= 0).any():
        foot = np.where(members[BELOW][foot] >= 0, members[BELOW][foot], foot)
    return foot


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


def walls_under(building: Building) -> Array:
    """The panel that each column stands on, where it stands on no column; or −1."""
    columns, walls = building.columns, building.walls
    found, loose = (
        np.full(len(columns), -1),
        (columns[BELOW] < 0) & (columns["storey"] > building.base),
    )
    for floor in np.intersect1d(columns[FLOOR][loose], walls[FLOOR] - 1).tolist():
        own, under = loose & (columns[FLOOR] == floor), np.flatnonzero(walls[FLOOR] == floor + 1)
        inside = np.ones((own.sum(), len(under)), bool)
        for axis in DIRECTIONS:
            size = np.where(walls["direction"] == axis, walls["length"], walls["thickness"])[under]
            reach = (size + columns[f"b{axis}"][own][:, None]) / 2
            inside &= np.abs(columns[axis][own][:, None] - walls[axis][under]) < reach
        found[own] = np.where(inside.any(axis=1), under[inside.argmax(axis=1)], -1)
    return found


def floating(building: Building) -> tuple[Array, Array]:
    """Columns that stand on no column or wall, and walls that stand on no wall or two columns."""
    columns, walls = building.columns, building.walls
    loose, stops = (
        (each[BELOW] < 0) & (each["storey"] > building.base) & np.isfinite(each["x"] + each["y"])
        for each in (columns, walls)
    )
    loose &= walls_under(building) < 0
    low, high = (pick(~loose, walls[end], False) for end in (LOW_COLUMN, HIGH_COLUMN))
    # A short panel on one column hangs from it.
    return loose, stops & ~np.where(walls["wing"] == "yes", low | high, low & high)


def captivity(h0: Array, H0: Array) -> Array:
    """1 once a sill takes a tenth of the clear height. Less may be only a deeper beam."""
    return np.clip(10 * (1 - h0 / H0), 0, 1)


def without_beams(building: Building) -> Array:
    """The storeys that have no row on the Beams sheet."""
    return np.bincount(building.beams[FLOOR], minlength=len(building.storeys)) == 0
