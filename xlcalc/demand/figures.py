"""The chart of the spectrum."""

import numpy as np

from xlcalc.building import DIRECTIONS
from xlcalc.core.figures import Axis, Chart, Series, line
from xlcalc.core.text import Voice
from xlcalc.results import Results

_LONGEST_PERIOD = 5  # s, on the chart of a spectrum


def spectrum_charts(voice: Voice, results: Results) -> list[Chart]:
    tables = results.working
    if "spectral_demand" not in tables:
        return []
    points, peaks = tables["spectrum"], tables["spectral_demand"]
    series = [
        line(voice.word(basis).capitalize(), points, "T", basis, np.isfinite(points["T"]), look)
        for basis, look in zip(peaks["basis"], ("first", "second"), strict=False)
    ]
    series.append(line("Iso", peaks, "T", "iso", peaks["used"], "first_point"))
    if "periods" in tables:
        for row, look in enumerate(("limit", "other_limit")):
            T, top = tables["periods"].link("T", np.array([row, row])), 1.05 * peaks["iso"].max()
            series.append(Series(f"T {DIRECTIONS[row]}", T, np.array([0, top]), look))
    longest = min(points["T"][-1], max(_LONGEST_PERIOD, 1.2 * peaks["T"].max()))
    title = (
        voice("Espectros", "Spectra")
        + f" ({voice.word(tables['spectrum_parameters']['method'][0])})"
    )
    return [Chart(title, Axis("T [s]", 0, longest), Axis("Sa [g]"), series)]
