"""The charts of retrofit: Is of each alternative by storey, and what each one costs."""

import numpy as np

from xlcalc.model.building import DIRECTIONS
from xlcalc.model.results import Results
from xlcalc.model.table import Table
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import Axis, Chart, Figures, Series
from xlcalc.workbook.report.figures.screening import storey_axis

# More alternatives than there are looks go on further charts.
_LOOKS = ("first_marked", "second_marked", "third_marked", "first", "second", "third")


def charts(book: Book, results: Results) -> list[Chart]:
    if "alternatives" not in results.working:
        return []
    cases, storeys = results.working["alternatives"], results.working["alternative_storeys"]
    found = [
        _index_chart(book, cases, storeys, direction, first)
        for first in range(1, len(cases), len(_LOOKS))
        for direction in DIRECTIONS
    ]
    return [*found, _cost_chart(book, results, cases)] if (cases["cost"] > 0).any() else found


def _index_chart(book: Book, cases: Table, storeys: Table, direction: str, first: int) -> Chart:
    count = int(storeys["storey"].max())
    # A line needs two points, so a lone storey is drawn as a short upright one.
    heights = np.arange(count, 0, -1) if count > 1 else np.array([1.25, 0.75])
    own = storeys["direction"] == direction
    series, standing = [], storeys["Iso"][own][0]
    for case, look in zip((0, *range(first, len(cases))), ("other_limit", *_LOOKS), strict=False):
        rows = np.resize(np.flatnonzero(own & (storeys["_case"] == case)), len(heights))
        name = cases["alternative"][case] or book.word("standing")
        series.append(Series(_plain(name), storeys.link("Is", rows), heights, look))
        Iso, ends = storeys.link("Iso", rows[[0, 0]]), np.array([0, count + 1])
        if case == 0:
            series.append(Series("Iso", Iso, ends, "limit"))
        elif not np.isclose(Iso.values()[0], standing):  # read at the period, it changes with it
            series.append(Series("", Iso, ends, "limit", (f"Iso, {name}", "")))
    title = book(
        f"Is de las alternativas en {direction}", f"Is of the alternatives along {direction}"
    )
    return Chart(title, Axis("Is"), storey_axis(book, count), series)


def _cost_chart(book: Book, results: Results, cases: Table) -> Chart:
    series = []
    for verdict, look in (("safe", "flexural"), ("uncertain", "shear")):
        rows = np.flatnonzero(cases["verdict"] == verdict)
        labels = [name or book.word("standing") for name in cases["alternative"][rows]]
        points = (cases.link("cost", rows), cases.link("Is_Iso", rows))
        series.append(Series(book.word(verdict), *points, look, labels))
    series.append(Series("Is = Iso", np.array([0, 1.1 * cases["cost"].max()]), np.ones(2), "limit"))
    currency = results.building.sheets["RetrofitPrices"].value("currency")
    return Chart(
        book("Lo que compra cada alternativa", "What each alternative buys"),
        Axis(book("Costo", "Cost") + (f" [{currency}]" if currency else ""), format="#,##0"),
        Axis(book("Menor Is/Iso", "Least Is/Iso")),
        series,
    )


def _plain(name: str) -> str:
    """A chart would take a name that starts with = or holds a ! for a reference."""
    return name.replace("=", " ").replace("!", " ")


FIGURES: Figures = {"retrofit_charts": charts}
