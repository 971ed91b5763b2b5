"""What stands beside an opening past the range of Ec. 3.15: wings of the columns, or bare piers.

The wall stays one member, so it keeps its limits of overturning and uplift. Its piers only limit
its shear strength, and so a larger opening cannot give it more.
"""

import numpy as np

from xlcalc.building import Building
from xlcalc.core.arithmetic import lesser
from xlcalc.core.messages import Notes
from xlcalc.core.table import Table, sum_by
from xlcalc.screening.keys import FIRST_PIECE, HIGH_END, LOW_END, WALL
from xlcalc.screening.panels import split_at_openings
from xlcalc.screening.rows import SENSES
from xlcalc.screening.rules import Rules
from xlcalc.screening.wall_shapes import wall_shapes
from xlcalc.screening.walls import derive_wall_strength


def limit_by_piers(
    building: Building, walls: Table, panels: Table, columns: Table, rules: Rules
) -> Table:
    """Set `Q_piers` and `brittle_piers` on the walls that are split, and return their piers."""
    split = np.unique(panels[WALL][panels["split"]])
    if not len(split):
        return Table()
    pieces = split_at_openings(panels.take(np.isin(panels[WALL], split)))
    pieces = pieces.take((pieces["length"] >= 1) | (pieces[LOW_END] >= 0) | (pieces[HIGH_END] >= 0))
    whole = pieces[WALL]
    shapes = wall_shapes(building, pieces, columns.take(slice(None)), Notes())

    # Each pier in each sense, so that a sense's rows add up to the wall's strength in it.
    rows = [np.flatnonzero(np.isin(shapes["sense"], [sense, "±"])) for sense in SENSES]
    backward = np.repeat([False, True], [len(each) for each in rows])
    at = np.concatenate(rows)
    group = 2 * whole[shapes[FIRST_PIECE][at]] + backward
    order = np.argsort(group, kind="stable")
    piers, group = shapes.take(at[order]), group[order]
    piers["sense"] = np.where(backward[order], "-", "+")
    derive_wall_strength(piers, rules)

    count = 2 * (int(walls[WALL].max()) + 1)
    sums = piers.total("Qu", group, count)
    brittle = sum_by(group, piers["mode"] == "brittle", count) > 0
    # A wall that has one row for both senses takes the weaker.
    one, other = (
        2 * walls[WALL] + (walls["sense"] == "-"),
        2 * walls[WALL] + (walls["sense"] != "+"),
    )
    a, b = (sums._replace(start=sums.start[each], stop=sums.stop[each]) for each in (one, other))
    walls.derive("Q_piers", lesser, np.isin(walls[WALL], split), a=a, b=b)
    walls["brittle_piers"] = brittle[one] | brittle[other]
    return piers
