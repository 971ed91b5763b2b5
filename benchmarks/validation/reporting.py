"""What the data sets share: the statistics of a ratio, its axis, and tables in Markdown."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

if TYPE_CHECKING:
    from matplotlib.axes import Axes

BY_A_NINTH = 0.9  # below this measured/computed, the computed value is over a ninth too high


def markdown(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A table whose first column is words and whose others are figures."""
    lines = [headings, ["---", *["---:"] * (len(headings) - 1)], *rows]
    return "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)


def statistics(ratio: "pd.Series[float]") -> list[str]:
    """The median, the scatter and the share overrated."""
    scatter = f"{np.log(ratio).std():.2f}" if len(ratio) > 1 else "–"
    return [f"{ratio.median():.2f}", scatter, f"{(ratio < 1).mean():.0%}"]


def share(among: "pd.Series[bool]") -> str:
    return f"{among.sum()} ({among.mean():.0%})" if len(among) else "–"


def ratio_axis(axis: "Axes", of: str) -> None:
    axis.axhline(1, color="black", linewidth=1)
    axis.set_ylabel(f"measured / computed {of}")
    axis.set_yscale("log", base=2)
    axis.yaxis.set_major_formatter("{x:g}")
