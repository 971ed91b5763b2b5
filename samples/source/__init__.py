"""What each sample holds, as rows by sheet key."""

from itertools import pairwise
from typing import Any

Rows = list[dict[str, Any]]
Sample = dict[str, Rows]


def rows(keys: str, *values: tuple[Any, ...]) -> Rows:
    """Rows from their keys and values. None leaves a cell empty."""
    return [
        {key: value for key, value in zip(keys.split(), row, strict=True) if value is not None}
        for row in values
    ]


def grid_columns(xs: dict[str, float], ys: dict[str, float]) -> Rows:
    """A column at each crossing of the grid lines, with the floor area nearest to it."""

    def width(lines: dict[str, float], name: str) -> float:
        places = sorted(lines.values())
        at = places.index(lines[name])
        return (places[min(at + 1, len(places) - 1)] - places[max(at - 1, 0)]) / 2

    return [
        {"id": i + j, "x": x, "y": y, "tributary_area": width(xs, i) * width(ys, j)}
        for i, x in xs.items()
        for j, y in ys.items()
    ]


def grid_beams(xs: list[str], ys: list[str]) -> tuple[Rows, Rows]:
    """The beams of a grid: those along x, and those along y."""
    along_x = [
        {"id": f"{j}{a}{b}", "from": a + j, "to": b + j} for j in ys for a, b in pairwise(xs)
    ]
    along_y = [
        {"id": f"{i}{a}{b}", "from": i + a, "to": i + b} for i in xs for a, b in pairwise(ys)
    ]
    return along_x, along_y
