"""Names the points of a figure, each where it covers the least of the others."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from xlcalc.core.figures import Series, numbers_of
from xlcalc.core.table import Array
from xlcalc.report.document import clean

# Names that stand on their point, and the frame around each.
_TAGS = {"axis_name": ("circle,pad=0.2", "#7F7F7F"), "storey_name": ("square,pad=0.15", "none")}
_CORNERS = np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])  # the first is preferred
_ASIDE = np.array([(0, 0), (1, 0), (0, 1), (-1, 0), (0, -1)])
_GAP, _LETTER = 3.0, 0.62  # points from a marker; a letter's width over its size


def name_points(axes: Axes, series: Sequence[Series], to_scale: bool) -> None:
    """Sizes are in points. A box is its centre and its half sizes."""
    scale = 72 / axes.figure.dpi
    frame = axes.get_window_extent().get_points() * scale
    taken = np.zeros((0, 2, 2))
    for is_tag in (True, False):
        size = 6.5 if is_tag or not to_scale else 5.5
        for look, text, point in _labels(series, is_tag):
            at = axes.transData.transform(point) * scale
            half = np.array([_LETTER * len(text), 1]) * size / 2
            options: dict[str, Any] = {"fontsize": size, "ha": "center", "va": "center"}
            if is_tag:
                shape, edge = _TAGS[look]
                options["bbox"] = {"boxstyle": shape, "fc": "white", "ec": edge, "lw": 0.5}
                half = np.full(2, half.max()) + 1.3 if look == "axis_name" else half
            offsets = _ASIDE * 2 * half if is_tag else _CORNERS * (half + _GAP)
            covered = _shared(at + offsets, half, taken).sum(axis=1)
            if not is_tag:
                plot = np.array([[frame.mean(axis=0), np.ptp(frame, axis=0) / 2]])
                covered += 4 * half.prod() - _shared(at + offsets, half, plot)[:, 0]
            best = offsets[covered.round(1).argmin()]
            taken = np.append(taken, [[at + best, half]], axis=0)
            axes.annotate(text, point, tuple(best), textcoords="offset points", **options)


def _labels(series: Sequence[Series], tags: bool) -> Iterator[tuple[str, str, tuple[float, float]]]:
    for each in series:
        for label, x, y in zip(each.labels, numbers_of(each.x), numbers_of(each.y), strict=False):
            if (each.look in _TAGS) == tags and label and np.isfinite(x + y):
                yield each.look, clean(label)[:30], (x, y)


def _shared(centres: Array, half: Array, boxes: Array) -> Array:
    """The area that a box at each of these centres (down) has in common with each other box."""
    low = np.maximum((centres - half)[:, None], boxes[:, 0] - boxes[:, 1])
    high = np.minimum((centres + half)[:, None], boxes[:, 0] + boxes[:, 1])
    return np.maximum(high - low, 0).prod(axis=2)
