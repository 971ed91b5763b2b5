"""The springs of the dynamic analysis, from the storey model and the level 2 storey curves."""

from collections.abc import Sequence

import numpy as np

from xlcalc.analysis.time_history import ShearBuilding
from xlcalc.building import DIRECTIONS
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, stack
from xlcalc.core.units import GRAVITY
from xlcalc.risk.candidates import name_list, name_of, named
from xlcalc.risk.keys import CANDIDATE
from xlcalc.screening.cases import is_eccentric
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.storey_curves import storey_curves
from xlcalc.screening.storey_model import storey_model

_NOTABLE_CHANGE = 1.1  # in a stiffness: 5 % of the period


def spring_stiffness(
    K_model: Array, K_curve: Array, Vy: Array, ultimate_drift: Array, height: Array
) -> Array:
    """The storey model's stiffness, kept within the storey curve that Vy and Ru come from.

    A softer spring would fail before it gave its strength. A stiffer one, such as an uncracked
    wall's, would yield early and have a ductility that the screening denies it.
    """
    return np.maximum(np.minimum(K_model, K_curve), Vy / (ultimate_drift * height))


def yield_drift(Vy: Array, K: Array, height: Array) -> Array:
    return Vy / K / height


def storey_springs(states: Sequence[Evaluation], candidates: Table, notes: Notes) -> Table:
    """A row for each of the first candidates, each direction asked for, and each storey."""
    building = states[0].building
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
        case = name_of(candidates, own[CANDIDATE][0], own["direction"][0])
        for code, rows in (
            ("ida_needs_stiffness", own["K_model"] <= 0),
            ("ida_needs_strength", own["Vy"] <= 0),
        ):
            if rows.any():
                notes.say("error", code, case=case, storeys=sorted(own["storey"][rows].tolist()))
        centres = states[own[CANDIDATE][0]]["stiffness"]
        if (is_eccentric(centres) & (centres["direction"] == own["direction"][0])).any():
            notes.say("warning", "ida_misses_torsion", case=case)
    notes.stop_on_errors()
    _say_what_changed(table, candidates, notes)
    if building.level > 2:
        notes.say("warning", "ida_misses_level_3")
    if len(states) > 1 and len(building.sheets["Springs"]):
        notes.say("warning", "ida_typed_springs")
    return table


def _say_what_changed(springs: Table, candidates: Table, notes: Notes) -> None:
    ratio = springs["K"] / springs["K_model"]
    for code, change in (("springs_stiffened", ratio), ("springs_softened", 1 / ratio)):
        if len(own := springs.take(change > _NOTABLE_CHANGE)):
            cases = dict.fromkeys(zip(own[CANDIDATE], own["direction"], strict=True))
            names = name_list(name_of(candidates, *case) for case in cases)
            notes.say("warning", code, cases=names, most=change.max())


def _springs(candidates: Table, row: int, state: Evaluation, notes: Notes) -> Table:
    building = state.building
    model = storey_model(building, state.tables, state.members, notes)
    curves = storey_curves(state)
    rows, height = np.full(len(curves), row), np.tile(model.floors["height"], 2)
    return named(
        candidates,
        rows,
        **{CANDIDATE: rows},
        direction=np.repeat(DIRECTIONS, model.count),
        storey=np.tile(building.storeys["storey"], 2),
        W=np.tile(model.floors["mass"] * GRAVITY, 2),
        height=height,
        K_model=model.storey_stiffness,
        K_curve=np.array([curve.slope for curve in curves]) / height,
        Vy=[curve.strength for curve in curves],
        ultimate_drift=[curve.ultimate_drift for curve in curves],
    )


def shear_building(springs: Table) -> ShearBuilding:
    """From the rows of one case."""
    return ShearBuilding(springs["W"] / GRAVITY, springs["height"], springs["K"], springs["Vy"])
