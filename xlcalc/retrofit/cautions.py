"""What the engineer must be told about an alternative."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from xlcalc.building import DIRECTIONS, Building
from xlcalc.building.keys import FLOOR, HIGH_COLUMN, LOW_COLUMN, RUN_X, RUN_Y
from xlcalc.core.messages import Message, Notes
from xlcalc.core.table import Array, Table, greatest_by
from xlcalc.core.text import Text, listing
from xlcalc.retrofit.candidates import bays_along
from xlcalc.retrofit.inputs.details import has_prices
from xlcalc.retrofit.inputs.stretches import infill_left
from xlcalc.retrofit.keys import ALTERNATIVE, ON_COLUMN
from xlcalc.retrofit.sheets import AROUND_COLUMNS, FILLING_BAYS
from xlcalc.retrofit.worse import column_states
from xlcalc.screening.beams import beam_ends
from xlcalc.screening.evaluation import Alternative
from xlcalc.screening.rows import names, places
from xlcalc.verdict.study import verdict_of

_BEAM_TOLERANCE = 10.0  # cm: one clear height stands for beams of several depths
_PULLED = 1.05  # times its load: less is within the rounding of a wall that just lifts
_MOST_FILLED = 0.75  # of all bays
_LEFT_TO_DESIGN = {
    "wall_needs_design": ("added_wall",),
    "bracing_needs_design": ("braced_bay",),
    "wrap_needs_fire_protection": ("wrap",),
    "sill_needs_support": ("slit", "separation"),
    "braces_add_no_stiffness": ("brace",),
}


def quoted(message: Message, building: Building) -> Text:
    """A message, to stand within another."""
    units = building.project.value("output_units")
    return replace(message, units=units).texts


def refuse(building: Building, name: str, error: Message, notes: Notes) -> None:
    """An alternative that cannot be evaluated, at its first row."""
    why = {"alternative": name, "text": quoted(error, building)}
    for sheet in (building.sheets[key] for key in ("Retrofit", "RetrofitProposal")):
        if (own := sheet["alternative"] == name).any():
            return notes.refuse(
                "in_alternative", sheet, "alternative", own & (own.cumsum() == 1), **why
            )
    return notes.say("error", "in_alternative", **why)


def warn(
    building: Building,
    found: Sequence[Alternative],
    works: Table,
    result: dict[str, Table],
    notes: Notes,
) -> None:
    _warn_of_epsc(found, notes)
    _warn_of_changes(result["alternative_changes"], notes)
    _warn_of_works(works, result["works"], building, notes)
    _warn_of_extent(found, building, works, notes)
    _warn_of_tension(result["footing_loads"], notes)
    _warn_of_prices(result["works"], building, notes)
    _pass_on(found, building, notes)


def _warn_of_works(works: Table, flags: Table, building: Building, notes: Notes) -> None:
    """`flags` are the same works, as their checks leave them."""
    kind = works["intervention"]
    for code, rows in (
        ("members_fail", flags["overloaded"]),
        ("not_carried_down", flags["loose"]),
        ("slit_through_beam", (kind == "slit") & _lacks_room(works, building)),
    ):
        for name in dict.fromkeys(works["alternative"][rows].tolist()):
            members = listing(names(works, rows & (works["alternative"] == name)), 8)
            notes.say("warning", code, alternative=name, names=members)
    for code, rows in (
        ("members_unchecked", flags["unchecked"]),
        ("masonry_in_the_way", np.isin(kind, AROUND_COLUMNS) & _against_masonry(works, building)),
    ):
        if users := listing(works["alternative"][rows]):
            notes.say("warning", code, alternative=users, names=listing(names(works, rows), 8))
    for code, kinds in _LEFT_TO_DESIGN.items():
        if users := listing(works["alternative"][np.isin(kind, kinds)]):
            notes.say("warning", code, alternative=users)


def _warn_of_extent(
    found: Sequence[Alternative], building: Building, works: Table, notes: Notes
) -> None:
    """A plan may meet the goals and leave no building worth having."""
    bays = sum(len(bays_along(building.columns, each)) for each in DIRECTIONS)
    filled = np.bincount(
        works[ALTERNATIVE], np.isin(works["intervention"], FILLING_BAYS), len(found)
    )
    for each, count in zip(found, filled.astype(int).tolist(), strict=True):
        if each.origin == "proposed" and count > _MOST_FILLED * bays:
            notes.say(
                "warning", "fills_the_building", alternative=each.name, count=count, bays=bays
            )


def _warn_of_tension(footings: Table, notes: Notes) -> None:
    pulled = np.maximum(footings["dN_x"], footings["dN_y"]) > _PULLED * footings["N"]
    for name in dict.fromkeys(footings["alternative"][pulled].tolist()):
        own = listing(footings["id"][pulled & (footings["alternative"] == name)], 8)
        notes.say("warning", "footings_in_tension", alternative=name, names=own)


def _warn_of_prices(works: Table, building: Building, notes: Notes) -> None:
    """A work needs these only in some bays, so they are not insisted on."""
    prices = building.sheets["RetrofitPrices"]
    for key in ("demolition", "piles") if has_prices(prices) else ():
        notes.warn("item_unpriced", prices, key, works[key].any() & ~prices.filled(key))


def _warn_of_changes(changes: Table, notes: Notes) -> None:
    for name, change in dict.fromkeys(zip(changes["alternative"], changes["change"], strict=True)):
        rows = changes.take((changes["alternative"] == name) & (changes["change"] == change))
        members = listing(", ".join(rows["names"]).split(", "))
        notes.say("warning", change, alternative=name, places=places(rows), names=members)


def _against_masonry(works: Table, building: Building) -> Array:
    """Whether a whole panel meets each work's column, and its alternative leaves that panel."""
    found = np.zeros(len(works), bool)
    for alternative in np.unique(works[ALTERNATIVE]):
        own = works[ALTERNATIVE] == alternative
        infill = infill_left(building, works.take(own))
        stays = np.isin(infill["kind"], ["full", "pierced"])
        found |= own & np.isin(
            works[ON_COLUMN], [infill[LOW_COLUMN][stays], infill[HIGH_COLUMN][stays]]
        )
    return found


def _lacks_room(works: Table, building: Building) -> Array:
    """Whether the storey's clear height reaches into the floor, or into a beam on the column."""
    beams, storeys, count = building.beams, building.storeys, len(building.columns)
    beam, column, _ = beam_ends(beams)
    along_y = np.abs(beams[RUN_Y]) > np.abs(beams[RUN_X])
    deepest = greatest_by(column + count * along_y[beam], beams["D"][beam], 2 * count)
    depth = deepest[works[ON_COLUMN] + count * (works["direction"] == "y")]
    room = (storeys["height"] - storeys["clear_height"])[works[FLOOR]]
    return (room == 0) | (depth > room + _BEAM_TOLERANCE)


def _warn_of_epsc(found: Sequence[Alternative], notes: Notes) -> None:
    """A storey can be safe and keep EPSC columns, which the verdict alone would hide."""
    for each in found:
        epsc = column_states(each.evaluation)
        if verdict_of(each.evaluation) == "safe" and epsc["epsc"].any():
            members = listing(names(epsc, epsc["epsc"]))
            notes.say("warning", "safe_with_epsc", alternative=each.name, names=members)


def _pass_on(found: Sequence[Alternative], building: Building, notes: Notes) -> None:
    """Each alternative's warnings, less its reservations and those of the building as it stands."""
    known = {quoted(message, building) for message in notes.messages}
    sharing: dict[Text, list[str]] = {}
    for each in found:
        reserved = each.evaluation["reservations"]["code"].tolist()
        for text in (quoted(one, building) for one in each.warnings if one.code not in reserved):
            sharing.setdefault(text, []).append(each.name)
    for text, users in sharing.items():
        if text not in known:
            notes.say("warning", "in_alternative", alternative=listing(users), text=text)
