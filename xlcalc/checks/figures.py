"""The charts of the spectrum and of the code checks."""

import numpy as np

from xlcalc.model.building import DIRECTIONS
from xlcalc.model.results import Results
from xlcalc.model.table import Array, Table
from xlcalc.model.units import factor, in_system
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import Axis, Chart, Figures, Series, line, round_step
from xlcalc.workbook.report.figures.screening import storey_axis

_LINES = ("first", "second", "third")
_LONGEST_PERIOD = 5  # s, on the chart of a spectrum


def _titled(book: Book, name: str, unit: str) -> str:
    return f"{name} [{in_system(unit, book.units)}]"


def _shown(book: Book, values: Array, unit: str) -> Array:
    return values / factor(in_system(unit, book.units))


def spectrum_charts(book: Book, results: Results) -> list[Chart]:
    tables = results.working
    if "spectral_demand" not in tables:
        return []
    points, peaks = tables["spectrum"], tables["spectral_demand"]
    series = [
        line(book.word(basis).capitalize(), points, "T", basis, np.isfinite(points["T"]), look)
        for basis, look in zip(peaks["basis"], _LINES, strict=False)
    ]
    series.append(line("Iso", peaks, "T", "iso", peaks["used"], "first_point"))
    if "periods" in tables:
        for row, look in enumerate(("limit", "other_limit")):
            T, top = tables["periods"].link("T", np.array([row, row])), 1.05 * peaks["iso"].max()
            series.append(Series(f"T {DIRECTIONS[row]}", T, np.array([0, top]), look))
    longest = min(points["T"][-1], max(_LONGEST_PERIOD, 1.2 * peaks["T"].max()))
    title = (
        book("Espectros", "Spectra") + f" ({book.word(tables['spectrum_parameters']['method'][0])})"
    )
    return [Chart(title, Axis("T [s]", 0, longest), Axis("Sa [g]"), series)]


def analysis_charts(book: Book, results: Results) -> list[Chart]:
    tables, found = results.working, []
    if "drifts" in tables:
        drifts = tables["drifts"]
        states = dict.fromkeys(drifts["limit_state"][np.isfinite(drifts["drift"])])
        found += [_drift_chart(book, drifts, state) for state in states]
    if "performance" in tables:
        found += [_capacity_chart(book, tables, row) for row in (0, 1)]
        found += [_storey_chart(book, tables["storey_curves"], way) for way in DIRECTIONS]
    if "storey_shears" in tables:
        found += [_shear_chart(book, tables, way) for way in DIRECTIONS]
    # Charts stand two across, so an odd one goes last and leaves x beside y.
    return [*found[1:], found[0]] if len(found) % 2 else found


def _drift_chart(book: Book, drifts: Table, state: str) -> Chart:
    series, count = [], int(drifts["storey"].max())
    for direction, look in zip(DIRECTIONS, ("first_marked", "second_marked"), strict=True):
        rows = np.flatnonzero((drifts["limit_state"] == state) & (drifts["direction"] == direction))
        series.append(Series(direction, drifts.link("drift", rows), drifts["storey"][rows], look))
    if np.isfinite(drifts["limit"][rows[0]]):
        limit = drifts.link("limit", rows[[0, 0]])
        series.append(Series(book("Límite", "Limit"), limit, np.array([0, count + 1]), "limit"))
    return Chart(book.word(f"drift_{state}"), Axis("Ψ"), storey_axis(book, count), series)


def _capacity_chart(book: Book, tables: dict[str, Table], row: int) -> Chart:
    direction, curve, point = DIRECTIONS[row], tables["pushover"], tables["performance"]
    Sdy, Sdu, Say, Sd = (point[key][row] for key in ("Sdy", "Sdu", "Say", "Sd"))
    two_lines = _shown(book, np.array([0, Sdy, Sdu]), "cm"), np.array([0, Say, Say])
    series = [
        line(
            book("Capacidad", "Capacity"),
            curve,
            "Sd",
            "Sa",
            curve["direction"] == direction,
            "first",
        ),
        Series(book("Bilineal", "Two lines"), *two_lines, "third"),
    ]
    if (demands := tables.get("demand_curves")) is not None:
        own = demands["direction"] == direction
        for mu, look in zip(np.unique(demands["mu"][own]), ("other_limit", "limit"), strict=False):
            name = book("Demanda", "Demand") + f", μ = {mu:.3g}"
            series.append(line(name, demands, "Sd", "Sa", own & (demands["mu"] == mu), look))
    if np.isfinite(Sd):
        name = book("Punto de desempeño", "Performance point")
        series.append(
            line(name, point, "Sd", "Sa", point["direction"] == direction, "second_point")
        )
    reach = float(_shown(book, 1.6 * np.fmax(Sdu, Sd), "cm"))
    step = round_step(reach)
    title = book(f"Espectro de capacidad en {direction}", f"Capacity spectrum along {direction}")
    return Chart(
        title,
        Axis(_titled(book, "Sd", "cm"), 0, np.ceil(reach / step) * step, step),
        Axis("Sa [g]"),
        series,
    )


def _storey_chart(book: Book, curves: Table, direction: str) -> Chart:
    """The three lowest storeys by name, and the rest in grey."""
    series = []
    for storey in np.unique(curves["storey"]).tolist():
        rows = (curves["direction"] == direction) & (curves["storey"] == storey)
        name, look = book("Pisos de arriba", "Upper storeys") * (storey == 4), "faint"
        if storey <= len(_LINES):
            name, look = book("Piso", "Storey") + f" {storey}", _LINES[storey - 1]
        series.append(line(name, curves, "drift", "V", rows, look))
    title = book(f"Curvas de los pisos en {direction}", f"Storey curves along {direction}")
    return Chart(title, Axis("Ψ"), Axis(_titled(book, "V", "tonf")), series)


def _shear_chart(book: Book, tables: dict[str, Table], direction: str) -> Chart:
    shears = tables["storey_shears"]
    rows = np.flatnonzero(shears["direction"] == direction)
    storeys = shears["storey"][rows]
    series = [
        Series("Modal, CQC", shears.link("V_cqc", rows), storeys, "first_marked"),
        Series(book("Estático", "Static"), shears.link("V_static", rows), storeys, "second_marked"),
    ]
    if "torsion" in tables and tables["torsion"]["source"][rows[0]] == "pasted":
        name = book.word("pasted").capitalize()
        series.append(Series(name, tables["torsion"].link("V", rows), storeys, "third_marked"))
    title = book(f"Cortante de diseño en {direction}", f"Design shear along {direction}")
    return Chart(title, Axis(_titled(book, "V", "tonf")), storey_axis(book, len(rows)), series)


FIGURES: Figures = {"spectrum_chart": spectrum_charts, "check_charts": analysis_charts}
