"""The design forces, each joined to the work that it checks."""

import numpy as np

from xlcalc.building import Building
from xlcalc.building.names import (
    folded,
    item_named,
    member_named,
    on_storeys,
    refuse_unknown_member,
)
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import locate, pick
from xlcalc.retrofit.inputs.works import slot_of
from xlcalc.retrofit.keys import SLOT, WORK


def forces_on(works: Entries, building: Building, notes: Notes) -> Entries:
    """One row per combination and work, in order of WORK, a row of `works`."""
    listed, columns = building.sheets["Retrofit"], building.columns
    forces = on_storeys(building.sheets["RetrofitForces"], building.storeys, notes)
    known = item_named(forces, "alternative", listed, notes) >= 0
    column = member_named(forces, "id", columns)
    refuse_unknown_member(forces, "id", column < 0, columns, notes)
    brace = forces["action"] == "brace"
    for key in ("Mu_x", "Mu_y"):
        notes.require(forces, key, rows=np.isin(forces["action"], ["gravity", "seismic"]))
    for key, other in (("K_x", "K_y"), ("K_y", "K_x")):
        notes.require(forces, key, rows=forces.filled(other))
    notes.default(forces, "direction", "", rows=brace)

    names = [folded(works["alternative"]), works[SLOT]]
    found = np.full((2, len(forces)), -1)
    for at, axis, wanted in (
        (0, "x", ~brace | (forces["direction"] != "y")),
        (1, "y", brace & (forces["direction"] != "x")),
    ):
        slot = slot_of(building, np.where(brace, "brace", "cage"), np.asarray(axis), column)
        work = locate(names, [folded(forces["alternative"]), slot])
        found[at] = np.where(wanted & (column >= 0), work, -1)
    # A work that was refused is missing too, and one error is enough.
    if not any(message.sheet == listed.sheet.key for message in notes.errors):
        idle = known & (column >= 0) & (forces["action"] != "") & (found < 0).all(axis=0)
        where = {key: forces[key] for key in ("id", "storey", "alternative")}
        notes.refuse("force_without_work", forces, "id", idle, **where)

    caged = pick(works["intervention"], found[0], "") == "cage"
    for keys, used in (
        (("Mu_x", "Mu_y"), ~brace),
        (("direction",), brace),
        (("K_x", "K_y"), caged & (forces["action"] == "gravity")),
        (("R",), caged & (forces["action"] == "seismic")),
    ):
        for key in keys:
            notes.warn("unused_by_check", forces, key, forces.filled(key) & ~used)
    forces = forces.take(np.nonzero(found >= 0)[1])
    forces[WORK] = found[found >= 0]
    return forces.take(np.argsort(forces[WORK], kind="stable"))
