"""What the engineer must be told about an alternative."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR, RUN_X, RUN_Y
from xlcalc.core.messages import Message, Notes
from xlcalc.core.table import Array, Table, greatest_by, locate
from xlcalc.core.text import Text, listing
from xlcalc.retrofit.inputs.room import is_continuous, slot_needed
from xlcalc.retrofit.keys import ALTERNATIVE, ON_COLUMN, SLOT
from xlcalc.screening.beams import beam_ends
from xlcalc.screening.evaluation import Alternative
from xlcalc.screening.rows import names, places
from xlcalc.verdict.study import verdict_of

_BEAM_TOLERANCE = 10.0  # cm: one clear height stands for beams of several depths


def quoted(message: Message, building: Building) -> Text:
    """A message, to stand within another."""
    units = building.project.value("output_units")
    return replace(message, units=units).texts


def warn_of_changes(changes: Table, notes: Notes) -> None:
    for name, change in dict.fromkeys(zip(changes["alternative"], changes["change"], strict=True)):
        rows = changes.take((changes["alternative"] == name) & (changes["change"] == change))
        members = listing(", ".join(rows["names"]).split(", "))
        notes.say("warning", change, alternative=name, places=places(rows, most=24), names=members)


def warn_of_works(works: Table, flags: Table, building: Building, notes: Notes) -> None:
    """`flags` are the same works, as the member checks leave them."""
    kind, continuous = works["intervention"], is_continuous(works, building)
    alternative, needed = works[ALTERNATIVE], slot_needed(works, building)
    bearing = np.where(continuous, works[SLOT], -1)
    loose = (needed != -1) & (locate([alternative, bearing], [alternative, needed]) < 0)
    for code, rows in (
        ("members_fail", flags["overloaded"]),
        ("not_carried_down", continuous & loose),
        ("wall_needs_design", kind == "added_wall"),
        ("members_unchecked", flags["unchecked"]),
        ("slit_through_beam", (kind == "slit") & _lacks_room(works, building)),
        ("sill_needs_support", kind == "slit"),
        ("braces_add_no_stiffness", kind == "brace"),
    ):
        for name in dict.fromkeys(works["alternative"][rows].tolist()):
            members = listing(names(works, rows & (works["alternative"] == name)), 8)
            notes.say("warning", code, alternative=name, names=members)


def _lacks_room(works: Table, building: Building) -> Array:
    """Whether the storey's clear height reaches into the floor, or into a beam on the column."""
    beams, storeys, count = building.beams, building.storeys, len(building.columns)
    beam, column, _ = beam_ends(beams)
    along_y = np.abs(beams[RUN_Y]) > np.abs(beams[RUN_X])
    deepest = greatest_by(column + count * along_y[beam], beams["D"][beam], 2 * count)
    depth = deepest[works[ON_COLUMN] + count * (works["direction"] == "y")]
    room = (storeys["height"] - storeys["clear_height"])[works[FLOOR]]
    return (room == 0) | (depth > room + _BEAM_TOLERANCE)


def warn_of_epsc(found: Sequence[Alternative], notes: Notes) -> None:
    """A storey can be safe and keep EPSC columns, which the verdict alone would hide."""
    for each in found:
        epsc = each.evaluation["epsc"]
        if verdict_of(each.evaluation) == "safe" and epsc["epsc"].any():
            members = listing(names(epsc, epsc["epsc"]))
            notes.say("warning", "safe_with_epsc", alternative=each.name, names=members)


def pass_on(found: Sequence[Alternative], building: Building, notes: Notes) -> None:
    """Each alternative's warnings, less those that the building as it stands has too."""
    known = {quoted(message, building) for message in notes.messages}
    for each in found:
        for text in (quoted(message, building) for message in each.warnings):
            if text not in known:
                notes.say("warning", "in_alternative", alternative=each.name, text=text)
