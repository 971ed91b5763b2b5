"""What the engineer must be told about an alternative."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xlcalc.model.assembly.retrofit.room import is_continuous, slot_needed
from xlcalc.model.building import Building
from xlcalc.model.messages import Message, Notes
from xlcalc.model.table import Table, locate
from xlcalc.model.text import LANGUAGES, Text, listing
from xlcalc.retrofit.alternative import Alternative
from xlcalc.screening.rows import names


def quoted(message: Message, building: Building) -> Text:
    """A message, to stand within another."""
    units = building.project.value("output_units")
    return Text(*(replace(message, language=each, units=units).text for each in LANGUAGES))


def sides_named(table: Table) -> str:
    return listing(table["storey"].astype(str).astype(object) + " " + table["direction"], 24)


def warn_of_changes(changes: Table, notes: Notes) -> None:
    for name, change in dict.fromkeys(zip(changes["alternative"], changes["change"], strict=True)):
        rows = changes.take((changes["alternative"] == name) & (changes["change"] == change))
        members = listing(", ".join(rows["names"]).split(", "))
        notes.say("warning", change, alternative=name, places=sides_named(rows), names=members)


def warn_of_works(works: Table, flags: Table, building: Building, notes: Notes) -> None:
    """`flags` are the same works, as the member checks leave them."""
    kind, continuous = works["intervention"], is_continuous(works, building)
    alternative, needed = works["_alternative"], slot_needed(works, building)
    bearing = np.where(continuous, works["_slot"], -1)
    loose = (needed != -1) & (locate([alternative, bearing], [alternative, needed]) < 0)
    for code, rows in (
        ("members_fail", flags["overloaded"]),
        ("not_carried_down", continuous & loose),
        ("wall_needs_design", kind == "added_wall"),
        ("members_unchecked", flags["unchecked"]),
        ("sill_needs_support", kind == "slit"),
    ):
        for name in dict.fromkeys(works["alternative"][rows].tolist()):
            members = listing(names(works, rows & (works["alternative"] == name)), 8)
            notes.say("warning", code, alternative=name, names=members)


def pass_on(found: Sequence[Alternative], building: Building, notes: Notes) -> None:
    """Each alternative's warnings, less those that the building as it stands has too."""
    known = {quoted(message, building) for message in notes.messages}
    for each in found:
        for text in (quoted(message, building) for message in each.warnings):
            if text not in known:
                notes.say("warning", "in_alternative", alternative=each.name, text=text)
