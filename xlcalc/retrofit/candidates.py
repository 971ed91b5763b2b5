"""The works that a search picks for itself: any column, and the bays on the perimeter.

Each goes together with the one opposite, across the centre of the plan, so no plan twists.
"""

import numpy as np

from xlcalc.analysis.lines import line_numbers
from xlcalc.building import ACROSS, DIRECTIONS, Building
from xlcalc.building.keys import ABOVE, BELOW, FLOOR, HIGH_COLUMN, LOW_COLUMN
from xlcalc.building.stacking import lowest
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, greatest_by, least_by, locate, pick, stack
from xlcalc.retrofit.inputs.details import NEEDS_PRICES
from xlcalc.retrofit.inputs.room import has_room
from xlcalc.retrofit.inputs.ruled_out import ruled_out
from xlcalc.retrofit.inputs.stretches import infill_left, sills_beside
from xlcalc.retrofit.inputs.works import ends_of, slot_of
from xlcalc.retrofit.keys import ALTERNATIVE, DETAIL, FAR_COLUMN, ON_COLUMN, SET, SLOT
from xlcalc.retrofit.sheets import AROUND_COLUMNS, DETAILS, FILLING_BAYS
from xlcalc.screening.stiffness import FRAME_WIDTH

KINDS = (*AROUND_COLUMNS, *FILLING_BAYS, "slit", "separation")


def unpriced(building: Building) -> list[str]:
    prices = building.sheets["RetrofitPrices"]
    return [
        kind for kind in KINDS if not all(prices.filled(key).any() for key in NEEDS_PRICES[kind])
    ]


def candidates(building: Building, inside: bool) -> Table:
    """Works, less those with no price or no room and those ruled out. SET is what goes together.

    `inside` takes in the bays that are not on the perimeter, which come after those that are.
    """
    columns, infill = building.columns, building.infill
    infill = infill.take(np.isin(infill["kind"], ["full", "pierced"]))  # a sill gets slits
    panels = _places(infill[LOW_COLUMN], infill[HIGH_COLUMN], infill["direction"])
    places = dict.fromkeys(AROUND_COLUMNS, _places(np.arange(len(columns)), -1, ""))
    bays = stack([bays_along(columns, each) for each in DIRECTIONS])
    places |= dict.fromkeys(FILLING_BAYS, bays.take(bays["outer"] | inside))
    places |= {"slit": _captive(building), "separation": panels}
    parts = [_works(building, "slit", places["slit"].take(slice(0)), -1)]
    for kind in (each for each in KINDS if each not in unpriced(building)):
        details = range(len(building.sheets[DETAILS[kind].key])) if kind in DETAILS else [-1]
        for detail in details:
            works = _works(building, kind, places[kind], detail)
            works = works.take(has_room(works, building) & ~ruled_out(works, building, Notes()))
            works[SET] = _pairs(columns, works)
            parts.append(works)
    return stack(parts)


def _places(near: Array, far: Array | int, direction: Array | str) -> Table:
    table = Table(**{ON_COLUMN: near, FAR_COLUMN: far}, direction=direction)
    table["direction"], table["outer"] = table["direction"].astype(object), True
    return table


def _captive(building: Building) -> Table:
    columns = building.columns
    clear = building.storeys["clear_height"][columns[FLOOR]]
    return stack([_places(np.flatnonzero(columns[f"h0_{a}"] < clear), -1, a) for a in DIRECTIONS])


def bays_along(columns: Table, direction: str) -> Table:
    """A bay is `outer` if on some storey there is nothing beyond it."""
    along, across = columns[direction], columns[ACROSS[direction]]
    line = line_numbers(across, FRAME_WIDTH)
    order = np.lexsort((along, line, columns[FLOOR]))
    near, far = order[:-1], order[1:]
    neighbours = (line[near] == line[far]) & (columns[FLOOR][near] == columns[FLOOR][far])
    near, far = near[neighbours], far[neighbours]

    middle, outer = (along[near] + along[far]) / 2, np.zeros(len(near), bool)
    for floor in np.unique(columns[FLOOR][near]):
        own = np.flatnonzero(columns[FLOOR][near] == floor)
        faces = (along[near[own]] < middle[own, None]) & (middle[own, None] < along[far[own]])
        beyond = faces * (line[near[own]] - line[near[own], None])
        outer[own] = (beyond <= 0).all(axis=1) | (beyond >= 0).all(axis=1)
    for key in (BELOW, ABOVE):
        other = locate([near, far], [columns[key][near], columns[key][far]])
        for _ in range(columns[FLOOR].max(initial=0)):
            outer |= pick(outer, other, False)
    table = _places(near, far, direction)
    table["outer"] = outer
    return table


def _works(building: Building, kind: str, places: Table, detail: int) -> Table:
    works, columns = places.take(slice(None)), building.columns
    for key in ("storey", "id", "section", FLOOR):
        works[key] = columns[key][works[ON_COLUMN]]
    name = building.sheets[DETAILS[kind].key]["detail"][detail] if detail >= 0 else ""
    for key, text in (("alternative", ""), ("intervention", kind), ("detail", name)):
        works[key] = np.full(len(works), text, dtype=object)
    works["to"] = pick(columns["id"], works[FAR_COLUMN], "")
    works["sides"] = _sides_to_slit(building.infill, works) if kind == "slit" else np.nan
    works[ALTERNATIVE], works[DETAIL], works[SET] = 0, detail, 0
    works[SLOT] = slot_of(building, kind, works["direction"], works[ON_COLUMN])
    return works


def with_sills_left(building: Building, plan: Table) -> Table:
    """The plan with no slit beside a sill that another of its works takes away."""
    plan["sides"] = np.minimum(plan["sides"], _sides_to_slit(infill_left(building, plan), plan))
    return plan


def _sides_to_slit(infill: Table, works: Table) -> Array:
    """Those with a sill, or both where the workbook does not say."""
    found = np.sum(sills_beside(infill, works), axis=0)
    return np.where(found, found, 2.0)


def _pairs(columns: Table, works: Table) -> Array:
    """A number for each work, the same for all that stand on one another and for their opposites.

    The tallest come first, and among them the nearest to the centre: the middle of a facade.
    """
    near, far = (lowest(columns)[end] for end in ends_of(works))
    keys = [near, far, works["direction"]]
    feet, foot = np.unique(locate(keys, keys), return_inverse=True)
    top, count = (
        least_by(foot, works[FLOOR], len(feet)).astype(int),
        columns[FLOOR].max(initial=0) + 1,
    )
    places = []
    for place in (columns[axis] for axis in DIRECTIONS):
        low, high = (edge(columns[FLOOR], place, count)[top] for edge in (least_by, greatest_by))
        places.append((place[near[feet]] + place[far[feet]] - low - high) / 2)
    off, direction, number = (
        places[0] + 1j * places[1],
        works["direction"][feet],
        np.full(len(feet), -1),
    )
    for at in np.lexsort((np.abs(off).round(), top, ~works["outer"][feet])):
        if number[at] < 0:
            number[at] = number.max() + 1
            free = np.flatnonzero((number < 0) & (top == top[at]) & (direction == direction[at]))
            miss = np.abs(off[free] + off[at])
            if len(free) and miss.min() < abs(off[at]):
                number[free[miss.argmin()]] = number[at]
    return number[foot]
