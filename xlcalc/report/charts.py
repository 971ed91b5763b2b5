"""Figures as pictures. Plans and elevations take a round scale, which the caption gives."""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from io import BytesIO
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib.axes import Axes
from matplotlib.axis import Axis as Ruler
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, MultipleLocator, NullFormatter

from xlcalc.core.figures import Axis, Chart, Series, numbers_of
from xlcalc.core.looks import LOOKS, Look
from xlcalc.core.table import Array, Link
from xlcalc.core.units import factor, in_system
from xlcalc.report.document import Picture, Report, clean
from xlcalc.report.labels import name_points
from xlcalc.report.styles import WIDTH

_INCH, _DPI = 2.54, 220
_HALF = WIDTH / 2 - 0.2
_LEFT, _RIGHT, _BELOW, _ABOVE = 1.3, 0.35, 1.05, 0.2  # cm around the plot
_PLOT_HEIGHT, _TALLEST, _PAD, _LEGEND_ROW = 4.6, 8.0, 0.3, 0.42
_SCALES = [n * 10**p for p in range(1, 8) for n in (5, 7.5, 10, 12.5, 15, 20, 25, 30, 40)]
_SMALLEST_ABREAST = 500  # the scale past which a drawing takes the page's width
_SHRINK = 0.7  # of markers and lines, which are declared for a screen
_STYLE = {"font.size": 7.5, "text.parse_math": False, "axes.linewidth": 0.5}
_DASHES = {
    "solid": (),
    "dash": (4, 2),
    "long_dash": (6, 2),
    "dash_dot": (4, 2, 1, 2),
    "long_dash_dot": (8, 2, 1, 2),
    "long_dash_dot_dot": (6, 2, 1, 2, 1, 2),
    "round_dot": (1, 1.5),
    "square_dot": (2, 1),
}
_MARKERS = {"circle": "o", "triangle": "^", "square": "s", "diamond": "D", "star": "*"}
_MARKERS |= {"x": "x", "plus": "+", "short_dash": "_", "": ""}
_LEGEND: dict[str, Any] = {"frameon": False, "borderaxespad": 0, "columnspacing": 1.2}
_LEGEND |= {"handlelength": 2.6, "handletextpad": 0.4, "labelspacing": 0.45}


def draw(report: Report, chart: Chart, alone: bool = False) -> Picture:
    """A drawing that stands `alone` may take the whole width."""
    series = (replace(s, x=_shown(report, s.x), y=_shown(report, s.y)) for s in chart.series)
    shown = [each for each in series if np.isfinite(numbers_of(each.x)).any()]
    caption, size, ranges = chart.title, (_HALF - _LEFT - _RIGHT, _PLOT_HEIGHT), None
    if chart.to_scale:
        scale, size, ranges = _to_scale(shown, alone)
        caption += report(f". Escala 1:{scale:g}", f". Scale 1:{scale:g}")
    names = list(dict.fromkeys(clean(each.name)[:45] for each in shown if each.name))
    names.sort(key=lambda name: len(name) > 20)  # the long ones share a column of the legend
    width = max(size[0] + _LEFT + _RIGHT, _HALF)
    across = _legend_columns(names, width)
    below = _BELOW + _LEGEND_ROW * -(-len(names) // across) + 0.1
    height = below + size[1] + _ABOVE
    # Neither the user's own settings, nor a letter that the font lacks, may spoil a report.
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        figure = Figure((width / _INCH, height / _INCH))
        left = (width - size[0] + _LEFT - _RIGHT) / 2
        axes = figure.add_axes((left / width, below / height, size[0] / width, size[1] / height))
        lines = {clean(each.name)[:45]: _plot(axes, each) for each in shown}
        _rule(axes, chart, ranges)
        name_points(axes, shown, chart.to_scale)
        if names:
            handles = [lines[name] for name in names]
            legend = figure.legend(
                handles, ["-"] * len(names), loc="lower center", ncols=across, **_LEGEND
            )
            for text, name in zip(legend.get_texts(), names, strict=True):
                text.set_text(name)  # it would leave out one that starts with _
        figure.savefig(file := BytesIO(), format="png", dpi=_DPI, metadata={"Software": None})
    return Picture(file.getvalue(), width, caption)


def _shown(report: Report, points: Array | Link) -> Array:
    """Points that follow a result column are in the unit that the workbook shows it in."""
    if not isinstance(points, Link):
        return numbers_of(points)
    unit = report.declared[id(points.table)][points.key].unit
    return numbers_of(points) / factor(in_system(unit, report.units))


def _legend_columns(names: Sequence[str], width: float) -> int:
    """As many as fit. Matplotlib fills them downwards."""
    lengths = np.array([len(name) for name in names])
    for count in range(len(names), 1, -1):
        if sum(1.1 + 0.145 * each.max() for each in np.array_split(lengths, count)) <= width:
            return count
    return 1


def _to_scale(
    series: Sequence[Series], alone: bool
) -> tuple[float, tuple[float, float], list[Any]]:
    """The scale, the size of the plot in cm, and its ranges."""
    points = [np.concatenate([numbers_of(getattr(each, k)) for each in series]) for k in "xy"]
    ends = np.array([(np.nanmin(each), np.nanmax(each)) for each in points])
    spans = 100 * (ends[:, 1] - ends[:, 0])

    def fitting(width: float) -> float:
        room = np.array([width - _LEFT - _RIGHT, _TALLEST]) - 2 * _PAD
        return next(scale for scale in _SCALES if (spans / scale <= room).all())

    scale = (
        fitting(_HALF)
        if not alone and fitting(_HALF) <= _SMALLEST_ABREAST
        else fitting(WIDTH - 0.4)
    )
    width, height = spans / scale + 2 * _PAD
    return scale, (width, height), list(ends + np.array([-1, 1]) * _PAD * scale / 100)


def _plot(axes: Axes, series: Series) -> Any:
    look = LOOKS[series.look]
    return axes.plot(numbers_of(series.x), numbers_of(series.y), **_styled(look))[0]


def _styled(look: Look) -> dict[str, Any]:
    return {
        "color": look.colour,
        "linestyle": (0, _DASHES[look.dash]) if look.dash else "none",
        "linewidth": max(look.width * _SHRINK, 0.45),
        "solid_capstyle": "butt",
        "marker": _MARKERS[look.marker],
        "markersize": look.size * _SHRINK * (0.8 if look.marker == "diamond" else 1),
        "markerfacecolor": "none" if look.hollow else look.colour,
        "zorder": 2 if look.dash else 3,
    }


def _rule(axes: Axes, chart: Chart, ranges: list[Any] | None) -> None:
    for at, (name, axis, ruler) in enumerate(
        (("x", chart.x, axes.xaxis), ("y", chart.y, axes.yaxis))
    ):
        if axis.logarithmic:
            axes.set(**{f"{name}scale": "log"})
        limits = ranges[at] if ranges else (axis.low, axis.high)
        axes.set(**{f"{name}label": clean(axis.title), f"{name}lim": limits})
        _tick(ruler, axis)
    axes.set_axisbelow(True)


def _tick(ruler: Ruler, axis: Axis) -> None:
    if axis.step:
        ruler.set_major_locator(MultipleLocator(axis.step))
    elif not axis.logarithmic:
        ruler.get_major_locator().set_params(nbins=5, steps=[1, 2, 5, 10])  # type: ignore[call-arg]
    ruler.set_major_formatter(FuncFormatter(lambda value, _: _label(value, axis)))
    ruler.set_minor_formatter(NullFormatter())
    ruler.set_tick_params(length=2, width=0.5, labelsize=7)
    if axis.ruled:
        ruler.grid(color="#E0E0E0", linewidth=0.4)


def _label(value: float, axis: Axis) -> str:
    if not axis.labelled[0] <= value <= axis.labelled[1]:
        return ""
    if axis.format.endswith(",,"):  # Excel's way to say millions
        value /= 1e6
    if "E+" in axis.format:
        return f"{value:.0e}".replace("e-0", "e−").replace("e+00", "")
    return f"{value + 0.0:,.10g}".replace(",", " ").replace("-", "−")
