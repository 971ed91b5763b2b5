"""Member forces from the storey model, by the portal method.

They hold no moments from gravity, so they can show that a member fails but never that it passes.
"""

import numpy as np

from xlcalc.building import DIRECTIONS, Building
from xlcalc.building.keys import ABOVE, FLOOR, FROM_COLUMN, RUN_X, RUN_Y, RUNS, TO_COLUMN
from xlcalc.building.stacking import carried_down
from xlcalc.checks.elastic import Response
from xlcalc.checks.forces import Forces, case_index
from xlcalc.checks.job import Job
from xlcalc.core.table import Array, Table, pick, sum_by
from xlcalc.screening.keys import SIDE
from xlcalc.screening.panels import in_walls
from xlcalc.screening.rows import directed_columns
from xlcalc.screening.stiffness import LINE_TOLERANCE


def estimated_forces(job: Job, response: Response) -> tuple[Forces, Forces]:
    """The columns' and the beams', without those that belong to a wall or a typed spring."""
    building = job.building
    count, spans = len(building.columns), np.arange(len(building.beams))
    columns = Forces.blank(building, "column", np.arange(count), "ends", "storey_model")
    beams = Forces.blank(
        building, "beam", np.repeat(spans, 2), np.tile(["start", "end"], len(spans)), "storey_model"
    )
    if not response.stretch or "K_gross" not in job.model.springs:
        return columns.take(np.zeros(0, int)), beams.take(np.zeros(0, int))

    directed = directed_columns(building)
    spring, stiffness = _column_springs(job, directed)
    columns.values[:, case_index("dead"), 0] = job.screening["axial_loads"]["N"]
    for case, stretch in response.stretch.items():
        shears = (stiffness * stretch[spring]).reshape(2, count)
        columns.values[:, case_index(case), 1:] = (shears * directed["h0"].reshape(2, count) / 2).T
        for axis, shear in zip(DIRECTIONS, shears, strict=True):
            moments, axial = _through_beams(building, axis, shear)
            beams.values[:, case_index(case), 0] += moments.ravel()
            columns.values[:, case_index(case), 0] += axial
    return _known(columns), _known(beams)


def _known(forces: Forces) -> Forces:
    return forces.take(np.abs(forces.values).sum(axis=(1, 2)) > 0)


def _column_springs(job: Job, directed: Table) -> tuple[Array, Array]:
    """The spring of each directed column, and its part of the stiffness, by its inertia."""
    springs, side = job.model.springs, job.model.side
    # Set the sides far apart on one axis, so that one search finds the nearest line of each.
    apart = 4 * (np.ptp(np.append(springs["coordinate"], directed["across"])) + 1)
    known, wanted = (
        side * apart + springs["coordinate"],
        directed[SIDE] * apart + directed["across"],
    )
    spring = np.searchsorted((known[1:] + known[:-1]) / 2, wanted)
    free = ~in_walls(job.screening.members.pieces, len(directed))
    inertia = directed["b"] * directed["D"] ** 3 * free
    frames = (springs["K_gross"] - springs["K_walls"]) * springs["factor"]
    shared = frames[spring] * inertia / np.maximum(sum_by(spring, inertia, len(springs))[spring], 1)
    return spring, np.where(free, shared, np.nan)


def _through_beams(building: Building, axis: str, shear: Array) -> tuple[Array, Array]:
    """The moment at each face of each beam along an axis, and the axial loads that they cause."""
    columns, beams, count = building.columns, building.beams, len(building.columns)
    own = shear * building.storeys["height"][columns[FLOOR]] / 2
    joint = own + pick(own, columns[ABOVE], 0)
    along = np.abs(beams[RUN_Y if axis == "x" else RUN_X]) <= LINE_TOLERANCE
    ends = np.stack([beams[FROM_COLUMN], beams[TO_COLUMN]], axis=1)
    stiffness = np.repeat(along * beams["b"] * beams["D"] ** 3 / beams["length"], 2).reshape(-1, 2)
    at_joint = np.maximum(sum_by(ends.ravel(), stiffness.ravel(), count), 1e-9)
    moments = np.where(stiffness > 0, pick(joint / at_joint, ends) * stiffness, 0)

    V = np.nan_to_num(moments.sum(axis=1) / beams["length"])
    pressed = np.outer(V * np.sign(beams[RUNS[axis]]), [-1, 1])
    axial = sum_by(ends.ravel(), pressed.ravel(), count)
    faces = np.maximum(moments - V[:, None] * pick(columns[f"b{axis}"], ends, 0) / 2, 0)
    return faces, carried_down(building.columns, axial)
