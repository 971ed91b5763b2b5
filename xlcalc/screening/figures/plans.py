"""A plan of each storey under each direction, drawn to scale."""

import math

import numpy as np

from xlcalc.model.building import DIRECTIONS, Building
from xlcalc.model.results import Results
from xlcalc.model.table import Array, Table
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import HEIGHT, PLOT, WIDTH, Axis, Chart, Series, round_step

_MOST_LABELS = 80
_LOOKS = {
    "flexural": "flexural",
    "shear": "shear",
    "brittle": "brittle",
    "column": "flexural",
    "short_column": "brittle",
}


def charts(book: Book, results: Results) -> list[Chart]:
    building, tables = results.building, results.working
    if "centres" not in tables:
        return []
    axes, level = _axes(building), min(building.level, 2)
    if level == 2:
        members = tables["epsc"]
    else:
        members = tables["level1_members"].take(tables["level1_members"]["member"] == "column")
        members["mode"], members["epsc"] = members["category"], False
    found = []
    for floor, storey in enumerate(building.storeys["storey"]):
        for index, direction in enumerate(DIRECTIONS):
            own = members.take(members["_side"] == index * len(building.storeys) + floor)
            series = [
                _walls(book, building, floor),
                *_columns(book, building, floor, own),
                *_centres(book, tables, floor),
            ]
            title = book(
                f"Piso {storey}, sismo en {direction} (nivel {level})",
                f"Storey {storey}, loading along {direction} (level {level})",
            )
            found.append(Chart(title, *axes, series, to_scale=True))
    return found


def _wall_ends(walls: Table, axis: str) -> Array:
    reach = np.where(walls["direction"] == axis, walls["length"] / 2, 0)
    return (
        np.stack([walls[axis] - reach, walls[axis] + reach, np.nan * reach], axis=1).ravel() / 100
    )


def _axes(building: Building) -> tuple[Axis, Axis]:
    """Ranges that hold the whole building at one scale in x and y."""
    points = [
        np.append(building.columns[axis] / 100, _wall_ends(building.walls, axis))
        for axis in DIRECTIONS
    ]
    ends = [(np.nanmin(each), np.nanmax(each)) for each in points]
    step = round_step(max(*(high - low for low, high in ends), 2), 8)
    lows = [math.floor(low / step - 0.2) * step for low, _ in ends]
    pixels = (PLOT["width"] * WIDTH, PLOT["height"] * HEIGHT)
    scale = max(
        (high + step / 2 - low) / size
        for (_, high), low, size in zip(ends, lows, pixels, strict=True)
    )
    axes = []
    for axis, (_, high), low, size in zip(DIRECTIONS, ends, lows, pixels, strict=True):
        start = low - math.floor((size * scale - (high + step / 2 - low)) / 2 / step + 1e-6) * step
        axes.append(Axis(f"{axis} [m]", start, start + size * scale, step))
    return axes[0], axes[1]


def _walls(book: Book, building: Building, floor: int) -> Series:
    walls = building.walls.take(building.walls["_floor"] == floor)
    return Series(book.word("wall"), _wall_ends(walls, "x"), _wall_ends(walls, "y"), "wall")


def _columns(book: Book, building: Building, floor: int, members: Table) -> list[Series]:
    columns = building.columns
    walled = columns.take(
        (columns["_floor"] == floor) & ~np.isin(np.arange(len(columns)), members["_at"])
    )
    labelled = len(members) <= _MOST_LABELS
    series = [
        Series(
            "", walled["x"] / 100, walled["y"] / 100, "in_wall", walled["id"].tolist() * labelled
        )
    ]
    for mode, look in _LOOKS.items():
        for epsc in (False, True):
            own = members.take((members["mode"] == mode) & (members["epsc"] == epsc))
            x, y = (building.columns[axis][own["_at"]] / 100 for axis in DIRECTIONS)
            labels = own["id"].tolist() * labelled
            name = book.word(mode) + (", EPSC" if epsc else "")
            series.append(Series(name, x, y, f"{look}_epsc" if epsc else look, labels))
    return series


def _centres(book: Book, tables: dict[str, Table], floor: int) -> list[Series]:
    centres, stiffness = tables["centres"], tables["stiffness"]
    mass = (centres.link(key, np.array([floor])) for key in ("xm", "ym"))
    # Loading along y finds the centre's x, and loading along x its y.
    rigid = (
        stiffness.link("centre_of_stiffness", np.array([row]))
        for row in (len(centres) + floor, floor)
    )
    return [
        Series(book("centro de masa", "centre of mass"), next(mass), next(mass), "mass"),
        Series(
            book("centro de rigidez", "centre of stiffness"), next(rigid), next(rigid), "stiffness"
        ),
    ]
