"""The springs of the dynamic analysis, from the storey model and the level 2 storey curves."""

from collections.abc import Sequence

import numpy as np

from xlcalc.analysis.time_history import ShearBuilding
from xlcalc.model.building import DIRECTIONS, Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Array, Table, nine, stack
from xlcalc.model.units import GRAVITY
from xlcalc.risk.candidates import named
from xlcalc.risk.cases import name_of
from xlcalc.screening.cases import is_eccentric
from xlcalc.screening.storey_curves import storey_curves
from xlcalc.screening.storey_model import storey_model

State = tuple[Building, dict[str, Table]]  # a building and the tables of its screening


def spring_stiffness(K_model: Array, Vy: Array, ultimate_drift: Array, height: Array) -> Array:
    """Wilbur's stiffness knows nothing of captive columns. A spring any softer than this would
    fail before it gave the strength that the screening finds."""
    return np.maximum(K_model, Vy / (ultimate_drift * height))


def yield_drift(Vy: Array, K: Array, height: Array) -> Array:
    return Vy / K / height


def storey_springs(states: Sequence[State], candidates: Table, notes: Notes) -> Table:
    """A row for each of the first candidates, each direction asked for, and each storey."""
    building = states[0][0]
    wanted, count = building.sheets["Risk"].value("direction"), len(building.storeys)
    # The defaults of the building as it stands are those of its retrofits too.
    table = stack(
        [
            _springs(candidates, row, state, Notes() if row else notes)
            for row, state in enumerate(states)
        ]
    )
    table = table.take((table["direction"] == wanted) | (wanted == "both"))
    table.derive("K", spring_stiffness)
    table.derive("yield_drift", yield_drift)

    for start in range(0, len(table), count):
        own = table.take(slice(start, start + count))
        case = name_of(candidates, own["_candidate"][0], own["direction"][0])
        for code, rows in (
            ("ida_needs_stiffness", own["K_model"] <= 0),
            ("ida_needs_strength", own["Vy"] <= 0),
        ):
            if rows.any():
                notes.say("error", code, case=case, storeys=sorted(own["storey"][rows].tolist()))
        centres = states[own["_candidate"][0]][1]["stiffness"]
        if (is_eccentric(centres) & (centres["direction"] == own["direction"][0])).any():
            notes.say("warning", "ida_misses_torsion", case=case)
    notes.stop_on_errors()
    if (raised := nine(table["K"] / table["K_model"]) > 1).any():
        notes.say(
            "warning",
            "springs_stiffened",
            count=raised.sum(),
            most=(table["K"] / table["K_model"]).max(),
        )
    if building.level > 2:
        notes.say("warning", "ida_misses_level_3")
    if len(states) > 1 and len(building.sheets["Springs"]):
        notes.say("warning", "ida_typed_springs")
    return table


def _springs(candidates: Table, row: int, state: State, notes: Notes) -> Table:
    building, tables = state
    model, curves = storey_model(building, tables, notes), storey_curves(tables)
    rows = np.full(len(curves), row)
    return named(
        candidates,
        rows,
        _candidate=rows,
        direction=np.repeat(DIRECTIONS, model.count),
        storey=np.tile(building.storeys["storey"], 2),
        W=np.tile(model.floors["mass"] * GRAVITY, 2),
        height=np.tile(model.floors["height"], 2),
        K_model=model.storey_stiffness,
        Vy=[curve.strength for curve in curves],
        ultimate_drift=[curve.ultimate_drift for curve in curves],
    )


def shear_building(springs: Table) -> ShearBuilding:
    """From the rows of one case."""
    return ShearBuilding(springs["W"] / GRAVITY, springs["height"], springs["K"], springs["Vy"])
