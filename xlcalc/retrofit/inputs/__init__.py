"""Checks on the sheets of retrofit."""

from xlcalc.building import Building
from xlcalc.core.entries import SHEET_ROW
from xlcalc.core.messages import Notes
from xlcalc.retrofit.inputs.details import check_prices, complete_details
from xlcalc.retrofit.inputs.forces import forces_on
from xlcalc.retrofit.inputs.room import check_room, refuse_doubles
from xlcalc.retrofit.inputs.works import works_of
from xlcalc.retrofit.keys import ALTERNATIVE


def check(building: Building, notes: Notes) -> None:
    """Note every problem. The building may still have the gaps that unreadable cells leave."""
    listed, allowed, forces = (
        building.sheets[key] for key in ("Retrofit", "RetrofitProposal", "RetrofitForces")
    )
    if not (len(listed) or len(allowed) or len(forces)):
        return
    if building.level == 1:
        for entries in (listed, allowed):
            first = entries[SHEET_ROW] == entries[SHEET_ROW][:1]
            notes.refuse("retrofit_needs_level_2", entries, "alternative", first)
    complete_details(building, notes)
    works, options = (works_of(entries, building, notes) for entries in (listed, allowed))
    notes.default(allowed, "together")
    refuse_doubles(works, works[ALTERNATIVE], notes)
    refuse_doubles(options, options[SHEET_ROW], notes)  # those of different rows are rivals
    for each in (works, options):
        check_room(each, building, notes)
    check_prices(building.sheets["RetrofitPrices"], works, options, notes)
    forces_on(works, building, notes)
