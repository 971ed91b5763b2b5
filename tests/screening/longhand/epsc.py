"""Annex 1: the columns whose failure would bring the floor down.

`members` holds each column's mode and F in the direction of loading, by id, and whether it
is part of a wall, and so `holds` any load.
"""

import math

from tests.screening.longhand.column import shear_stress
from tests.screening.longhand.thresholds import nine, within

TABULATED = (1.0, 1.27, 2, 3)
# Table A.1. A pair is the value once the column has failed, and the bracketed one until then.
COEFFICIENTS = {
    ("brittle", "many"): (0.4, 0.3, 0.1, 0),
    ("brittle", "some"): ((0.3, 0.4), 0.1, 0, 0),
    ("brittle", "few"): ((0, 0.4), 0, 0, 0),
    ("shear", "many"): (0.6, 0.4, 0.2, 0),
    ("shear", "some"): (0.5, (0.3, 0.4), 0.1, 0),
    ("shear", "few"): (0.4, (0, 0.4), 0, 0),
    ("flexural", "many"): (0.6, 0.6, 0.5, 0.4),
    ("flexural", "some"): (0.5, 0.5, (0.3, 0.4), (0.2, 0.3)),
    ("flexural", "few"): (0.4, 0.4, (0, 0.3), (0, 0.2)),
}


def hoops(column):
    pw = nine(100 * min(column.pw.values()))
    if nine(column.s) > 10 or column.hooks == 90 or pw < 0.2:
        return "few"
    return "many" if pw > 0.4 else "some"


def axial_capacity(column, member, F1):
    tabulated = min((F for F in TABULATED if F >= F1), default=3)
    coefficient = COEFFICIENTS[member["mode"], hoops(column)][TABULATED.index(tabulated)]
    if isinstance(coefficient, tuple):
        coefficient = coefficient[1] if member["F"] >= F1 else coefficient[0]
    return coefficient * column.area * column.fc


def beam_strength(beam, thesis):
    M_Qd = beam.L / (2 * beam.d)
    if not thesis:
        M_Qd = within(M_Qd, 1, 3)
    stress = shear_stress(beam.pt, beam.pw, beam.fc, beam.fwy, M_Qd, 0, thesis)
    return min(0.9 * beam.at * beam.fy * beam.d / beam.L, stress * beam.b * 7 * beam.d / 8)


def load_paths(storey, column):
    """Each beam that frames into the column's top, and what stands at its far end."""
    return [
        (beam, storey.supports[end])
        for beam in storey.beams
        if column.id in beam.ends
        for end in beam.ends
        if end != column.id
    ]


def exceeds(load, capacity):
    return nine(load / capacity) > 1 if capacity else load > 0


def critical_columns(storey, members, F1, thesis):
    """The ids of the columns that have failed at ductility F1, and are EPSC."""

    def has_failed(column):
        member = members[column.id]
        return member["F"] < F1 and not (thesis and member["mode"] == "flexural")

    failed = [column for column in storey.columns if has_failed(column)]
    shed, received = {}, dict.fromkeys(storey.supports, 0)
    for column in failed:
        residual = 0 if thesis else axial_capacity(column, members[column.id], F1)
        shed[column.id] = column.N - residual if exceeds(column.N, residual) else 0
        paths = load_paths(storey, column)
        for _, neighbour in paths:
            received[neighbour.id] += shed[column.id] / len(paths)

    def falls(column):
        if column.ruling:
            return column.ruling == "yes"
        if shed[column.id] == 0:
            return False
        paths = load_paths(storey, column)
        for beam, neighbour in paths:
            share, member = shed[column.id] / len(paths), members.get(neighbour.id)
            if exceeds(share, beam_strength(beam, thesis)):
                return True
            if member is None or member["holds"]:
                continue
            load = neighbour.N + (share if thesis else received[neighbour.id])
            capacity = axial_capacity(neighbour, member, member["F"] if thesis else F1)
            if exceeds(load, capacity):
                return True
        return not paths

    return {column.id for column in failed if falls(column)}


def first_collapse(storey, members, levels, thesis):
    """The first level with an EPSC. The lowest one always stands."""
    return next(
        (F1 for F1 in levels[1:] if critical_columns(storey, members, F1, thesis)), math.inf
    )


def reported(storey, members, limit, thesis):
    """The ids of the EPSC. `limit` is the level that the storey cannot reach."""
    ending = critical_columns(storey, members, limit, thesis) if limit < math.inf else set()
    at = {F1: critical_columns(storey, members, F1, thesis) for F1 in TABULATED}
    found = set()
    for column in storey.columns:
        member = members[column.id]
        if member["mode"] in ("shear", "brittle"):
            critical = column.id in at[min(F for F in TABULATED if member["F"] < F)]
        else:
            critical = not thesis and (column.id in ending or column.ruling == "yes")
        if critical:
            found.add(column.id)
    return found
