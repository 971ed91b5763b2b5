"""Each alternative's works on the building as it stands, in plan and in elevation."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from xlcalc.analysis.lines import line_numbers
from xlcalc.building import ACROSS, DIRECTIONS, Building
from xlcalc.building.keys import FLOOR
from xlcalc.core.figures import Chart, Series, strokes
from xlcalc.core.table import Array, Table
from xlcalc.core.text import Voice, listing
from xlcalc.results import Results
from xlcalc.retrofit.inputs.stretches import infill_left, sills_beside
from xlcalc.retrofit.keys import ALTERNATIVE, FAR_COLUMN, ON_COLUMN, WORK
from xlcalc.retrofit.sheets import AROUND_COLUMNS, FILLING_BAYS, ON_PANELS
from xlcalc.screening.figures.drawings import MOST_LABELS, Elevation, Plan
from xlcalc.screening.stiffness import FRAME_WIDTH

_MOST_FRAMES = 3  # in each direction
_BESIDE = 100.0  # cm
_IN_PLAN = {"added_wall": "new_wall", "braced_bay": "new_brace"} | dict.fromkeys(
    ON_PANELS, "panel_out"
)
# Corners, as shares of a bay's span and of its storey's height.
_OUTLINE = ((0.08, 0.08), (0.08, 0.9), (0.92, 0.9), (0.92, 0.08), (0.08, 0.08))
_PATHS = {
    "added_wall": _OUTLINE,
    "crossed": ((0.03, 0.03), (0.97, 0.97), (np.nan, np.nan), (0.03, 0.97), (0.97, 0.03)),
    "inverted_v": ((0.03, 0.03), (0.5, 0.97), (0.97, 0.03)),
    "separation": _OUTLINE[:4],
    "removal": _OUTLINE,
}


def charts(voice: Voice, results: Results) -> list[Chart]:
    count = len(results.working.get("alternatives", ())) - 1
    return [each for number in range(count) for each in of_alternative(voice, results, number)]


def of_alternative(
    voice: Voice, results: Results, number: int, most: int = _MOST_FRAMES
) -> list[Chart]:
    """A plan for each run of storeys with the same works, and the frames that have most."""
    works = _works(results, number)
    if not len(works):
        return []
    building, name = results.building, works["alternative"][0]
    building = replace(building, infill=infill_left(building, works))  # the work is drawn instead
    found = list(_plans(voice, building, works, name))
    for direction in DIRECTIONS:
        for place in _frames(building, works, direction)[:most]:
            frame = Elevation(voice, building, direction, place)
            series = frame.bare() + list(_in_elevation(voice, frame, works))
            found.append(
                frame.chart(f"{name}: {voice('alzado', 'elevation')}, {frame.name}", series)
            )
    return found


def _works(results: Results, number: int) -> Table:
    """With each one's `shape` in a bay, and the `reach` of a knee brace."""
    works = results.working.get("works", Table(**{ALTERNATIVE: []})).take(slice(None))
    if not len(works):
        return works
    works["shape"], works["reach"] = works["intervention"].copy(), 0.0
    for name, key, source in (("braced_bays", "shape", "layout"), ("braces", "reach", "reach")):
        if part := results.working.get(name):
            works[key][part[WORK]] = part[source]
    return works.take(works[ALTERNATIVE] == number)


def _named(voice: Voice, works: Table, kinds: Sequence[str]) -> Iterator[tuple[str, str, Table]]:
    """The works of each of these kinds, named with their details."""
    for kind in kinds:
        if len(own := works.take(works["intervention"] == kind)):
            yield kind, f"{voice.word(kind)} {listing(own['detail'], 3)}".strip(), own


def _plans(voice: Voice, building: Building, works: Table, name: str) -> Iterator[Chart]:
    plan, storeys = Plan(voice, building), building.storeys["storey"]

    def contents(floor: int) -> list[tuple[str, ...]]:
        own = works.take(works[FLOOR] == floor)
        return sorted(
            zip(*(own[key] for key in ("intervention", "detail", "id", "to")), strict=True)
        )

    for same, run in groupby(range(len(storeys) - 1, -1, -1), contents):
        floors = list(run)
        if not same:
            continue
        own, series = works.take(works[FLOOR] == floors[0]), plan.bare(floors[0])
        for kind, label, each in _named(voice, own, list(_IN_PLAN)):
            series.append(plan.bays(label, _IN_PLAN[kind], each[ON_COLUMN], each[FAR_COLUMN]))
        for kind, label, each in _named(voice, own, (*AROUND_COLUMNS, "slit", "brace")):
            series.append(_on_columns(plan, kind, label, each))
        first, last = storeys[floors[0]], storeys[floors[-1]]
        where = (
            voice(f"planta del entrepiso {first}", f"plan of storey {first}")
            if first == last
            else voice(
                f"planta de los entrepisos {first} a {last}", f"plan of storeys {first} to {last}"
            )
        )
        yield plan.chart(f"{name}: {where}", series)


def _on_columns(plan: Plan, kind: str, label: str, works: Table) -> Series:
    """A work beside a column stands off it. Where there are several details, each is named."""
    marks = plan.columns(label, "second_point" if kind == "brace" else kind, works[ON_COLUMN])
    columns = plan.building.columns.take(works[ON_COLUMN])
    off = _BESIDE * _side(plan.building, works)
    x, y = ((columns[a] + off * (works["direction"] == a)) / 100 for a in DIRECTIONS)
    several = len(set(works["detail"])) > 1 and len(works) <= MOST_LABELS
    return replace(marks, x=x, y=y, labels=works["detail"].tolist() * several)


def _side(building: Building, works: Table) -> Array:
    """1 or −1: that of the column's sill or, with none, the one towards the inside."""
    (ahead, behind), columns = sills_beside(building.infill, works), building.columns
    x, y = (columns[a][works[ON_COLUMN]] > np.nanmean(columns[a]) for a in DIRECTIONS)
    far = np.where(works["direction"] == "x", x, y)
    return np.where(~ahead & (behind | far), -1, 1)


def _frames(building: Building, works: Table, direction: str) -> list[float]:
    """Those with works in their bays, the most first; or else the one with most on its columns."""
    works = works.take(works["direction"] != ACROSS[direction])
    places = building.columns[ACROSS[direction]][works[ON_COLUMN]]
    line = line_numbers(places, FRAME_WIDTH)
    in_bays = np.bincount(line, np.isin(works["intervention"], FILLING_BAYS))
    ranked = np.lexsort((-np.bincount(line), -in_bays))[: max(np.count_nonzero(in_bays), 1)]
    return [float(np.median(places[line == each])) for each in ranked if (line == each).any()]


def _in_elevation(voice: Voice, frame: Elevation, works: Table) -> Iterator[Series]:
    works = works.take(frame.holds(frame.building.columns)[works[ON_COLUMN]])
    works = works.take(works["direction"] != ACROSS[frame.direction])
    for kind, label, own in _named(voice, works, AROUND_COLUMNS):
        yield frame.columns(label, f"{kind}_line", own[ON_COLUMN])
    for kind, label, own in _named(voice, works, list(_IN_PLAN)):
        for again, shape in enumerate(np.unique(own["shape"])):
            ends = (own[end][own["shape"] == shape] for end in (ON_COLUMN, FAR_COLUMN))
            yield frame.bays(
                "" if again else label, _IN_PLAN[kind], next(ends), next(ends), _PATHS[shape]
            )
    for _, label, own in _named(voice, works, ["slit"]):
        yield frame.marks(label, "slit", own[ON_COLUMN])
    for _, label, own in _named(voice, works, ["brace"]):
        at, head = frame.building.columns[frame.direction][own[ON_COLUMN]], frame.levels[own[FLOOR]]
        line = frame.building.columns[frame.direction][frame.holds(frame.building.columns)]
        left, right = (
            np.clip(at + side * own["reach"], line.min(), line.max()) for side in (-1, 1)
        )
        yield strokes(label, "knee", (left, head), (at, head - own["reach"]), (right, head))
