"""Checks on the sheets of retrofit."""

from xlcalc.model.assembly.retrofit.details import check_prices, complete_details
from xlcalc.model.assembly.retrofit.forces import forces_on
from xlcalc.model.assembly.retrofit.room import check_room, refuse_doubles
from xlcalc.model.assembly.retrofit.works import works_of
from xlcalc.model.building import Building
from xlcalc.model.messages import Notes


def check(building: Building, notes: Notes) -> None:
    """Note every problem. The building may still have the gaps that unreadable cells leave."""
    listed, allowed, forces = (
        building.sheets[key] for key in ("Retrofit", "RetrofitProposal", "RetrofitForces")
    )
    if not (len(listed) or len(allowed) or len(forces)):
        return
    if building.level == 1:
        for entries in (listed, allowed):
            first = entries["_row"] == entries["_row"][:1]
            notes.refuse("retrofit_needs_level_2", entries, "alternative", first)
    complete_details(building, notes)
    works, options = (works_of(entries, building, notes) for entries in (listed, allowed))
    notes.default(allowed, "together")
    refuse_doubles(works, works["_alternative"], notes)
    refuse_doubles(options, options["_row"], notes)  # those of different rows are rivals
    for each in (works, options):
        check_room(each, building, notes)
    check_prices(building.sheets["RetrofitPrices"], works, options, notes)
    forces_on(works, building, notes)
