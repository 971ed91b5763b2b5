"""Charts of the choice, the costs, the rates and the hazard."""

import numpy as np

from xlcalc.model.results import Results
from xlcalc.model.table import Array, Link, Table
from xlcalc.model.units import GRAVITY
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import Axis, Chart, Series, line
from xlcalc.workbook.report.figures.risk.common import (
    LINES,
    SA,
    decades,
    drift_title,
    name_of,
    period_axis,
)

_RATE, _LEAST_RATE = "0E+00", 1e-7
_MOST_PERIODS = 4


def charts(book: Book, results: Results) -> list[Chart]:
    tables, found = results.working, []
    currency = results.building.sheets["Losses"].value("currency")
    if "choice" in tables:
        choice = tables["choice"]
        references, counts = np.unique(choice["_reference"], return_counts=True)
        found += [_choice(book, choice, each, currency) for each in references[counts > 1]]
    if "failure_rates" in tables:
        shown = _shown_cases(tables)
        if "life_cycle" in tables:
            found.append(_spread(book, tables["life_cycle"], shown, currency))
        found += [_fragility(book, tables, shown), _demand_hazard(book, tables, shown)]
    if "hazard_curves" in tables:
        found.append(_hazard(book, tables["hazard_curves"]))
        if len(np.unique(tables["uniform_hazard"]["period"])) > 1:
            found.append(_uniform_hazard(book, tables["uniform_hazard"]))
    # A logarithmic axis has no place for a rate of zero, and Excel none for an empty chart.
    return [chart for chart in found if any(map(_has_points, chart.series))]


def _has_points(series: Series) -> bool:
    return len(series.x.rows if isinstance(series.x, Link) else series.x) > 0


def _shown_cases(tables: dict[str, Table]) -> list[int]:
    """Each candidate in its worse direction. Of too many, the references and then the best."""
    rates = tables["failure_rates"]
    worst = {rates["_candidate"][row]: row for row in np.argsort(rates["failure_rate"]).tolist()}
    order = sorted(worst)
    if "choice" in tables:
        choice = tables["choice"]
        order = [*choice["_reference"], *choice["_candidate"][np.argsort(choice["rank"])], *order]
    return sorted([worst[each] for each in dict.fromkeys(order) if each in worst][: len(LINES)])


def _money_axis(
    book: Book, title: str, amounts: Array, currency: str, low: float | None = 0
) -> Axis:
    if amounts.max() < 1e6:
        return Axis(f"{title} [{currency}]", low)
    return Axis(f"{title} [{book('millones de', 'million')} {currency}]", low, format="0.0,,")


def _choice(book: Book, choice: Table, reference: int, currency: str) -> Chart:
    own = (choice["_reference"] == reference) & (choice["failure_rate"] > 0)
    series = []
    for name, rows, look in (
        (book("Elegida", "Chosen"), own & (choice["rank"] == 1), "brittle_epsc"),
        (book("Admisible", "Admissible"), own & (choice["rank"] > 1), "first_point"),
        (book("Descartada", "Discarded"), own & ~choice["admissible"], "second_point"),
    ):
        at = np.flatnonzero(rows)
        labels = [each or book.word("as_is") for each in choice["alternative"][at]]
        series.append(
            Series(name, choice.link("failure_rate", at), choice.link("CT", at), look, labels)
        )
    row = (choice["_candidate"] == reference).argmax()
    costs = choice["CT"][choice["_reference"] == reference]
    if own[row]:
        limit = choice.link("failure_rate", np.array([row, row]))
        span = np.array([costs.min(), costs.max()]) + 0.1 * np.ptp(costs) * np.array([-1, 1])
        series.append(
            Series(book("Límite de νf", "Limit on νf"), limit, np.maximum(span, 0), "limit")
        )
    title = book("Costo total contra tasa de falla", "Total cost against failure rate")
    return Chart(
        ": ".join(filter(None, (title, choice["building"][row]))),
        decades(
            book("Tasa anual de falla", "Annual failure rate"), choice["failure_rate"][own], _RATE
        ),
        _money_axis(book, "CT", costs, currency, None),
        series,
    )


def _spread(book: Book, lives: Table, shown: list[int], currency: str) -> Chart:
    amounts = lives["_percentiles"]
    shares = np.array([*range(5, 95, 5), *range(95, 100)])
    series = [
        Series(name_of(book, lives, row), amounts[row, shares], shares, look)
        for case, look in zip(shown, LINES, strict=False)
        for row in np.flatnonzero(lives["_case"] == case).tolist()
    ]
    return Chart(
        book("Costo por daños en las vidas simuladas", "Damage cost in the simulated lives"),
        _money_axis(book, book("Valor presente", "Present value"), amounts, currency),
        Axis(book("Percentil", "Percentile"), 0, 100),
        series,
    )


def _by_case(
    book: Book, rates: Table, table: Table, x: str, y: str, shown: list[int], rows: Array
) -> list[Series]:
    return [
        line(name_of(book, rates, case), table, x, y, rows & (table["_case"] == case), look)
        for case, look in zip(shown, LINES, strict=False)
    ]


def _fragility(book: Book, tables: dict[str, Table], shown: list[int]) -> Chart:
    table = tables["fragility"]
    rows = np.isin(table["_case"], shown)
    return Chart(
        book("Fragilidad: probabilidad de falla", "Fragility: probability of failure"),
        decades(
            book("Sa al periodo de cada caso [g]", "Sa at each case's period [g]"),
            table["Sa"][rows] / GRAVITY,
        ),
        Axis("P(D > C)", 0, 1),
        _by_case(book, tables["failure_rates"], table, "Sa", "P_failure", shown, rows),
    )


def _demand_hazard(book: Book, tables: dict[str, Table], shown: list[int]) -> Chart:
    table = tables["demand_hazard"]
    rows = np.isin(table["_case"], shown) & (table["demand_rate"] >= _LEAST_RATE)
    return Chart(
        book("Peligro de demanda", "Demand hazard"),
        decades(drift_title(book), table["drift"]),
        decades(book("νD, por año", "νD, a year"), table["demand_rate"][rows], _RATE),
        _by_case(book, tables["failure_rates"], table, "drift", "demand_rate", shown, rows),
    )


def _hazard(book: Book, curves: Table) -> Chart:
    periods = np.unique(curves["period"])
    periods = periods[
        np.unique(np.linspace(0, len(periods) - 1, _MOST_PERIODS).round().astype(int))
    ]
    rows = np.isin(curves["period"], periods) & (curves["rate"] >= _LEAST_RATE)
    return Chart(
        book("Peligro sísmico", "Seismic hazard"),
        decades(SA, curves["Sa"][rows] / GRAVITY),
        decades(book("ν, por año", "ν, a year"), curves["rate"][rows], _RATE),
        [
            line(f"T = {T:g} s", curves, "Sa", "rate", rows & (curves["period"] == T), look)
            for T, look in zip(periods, LINES, strict=False)
        ],
    )


def _uniform_hazard(book: Book, spectra: Table) -> Chart:
    years = spectra["return_period"]
    return Chart(
        book("Espectros de peligro uniforme", "Uniform-hazard spectra"),
        period_axis(book),
        Axis(SA),
        [
            line(
                f"Tr = {each:g} {book('años', 'years')}",
                spectra,
                "period",
                "Sa",
                years == each,
                look,
            )
            for each, look in zip(np.unique(years), LINES, strict=False)
        ],
    )
