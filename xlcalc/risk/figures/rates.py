"""Charts of the choice, the costs, the rates and the hazard."""

import numpy as np

from xlcalc.core.figures import Axis, Chart, Series, line
from xlcalc.core.table import Array, Link, Table
from xlcalc.core.text import Voice
from xlcalc.core.units import GRAVITY
from xlcalc.results import Results
from xlcalc.risk.figures.common import (
    LINES,
    SA,
    decades,
    drift_title,
    name_of,
    period_axis,
)
from xlcalc.risk.keys import CANDIDATE, COST_SPREAD, REFERENCE, RISK_CASE

_RATE, _LEAST_RATE = "0E+00", 1e-7
_MOST_PERIODS = 4


def charts(voice: Voice, results: Results) -> list[Chart]:
    tables, found = results.working, []
    currency = results.building.sheets["Losses"].value("currency")
    if "choice" in tables:
        choice = tables["choice"]
        references, counts = np.unique(choice[REFERENCE], return_counts=True)
        found += [_choice(voice, choice, each, currency) for each in references[counts > 1]]
    if "failure_rates" in tables:
        shown = _shown_cases(tables)
        if "life_cycle" in tables:
            found.append(_spread(voice, tables["life_cycle"], shown, currency))
        found += [_fragility(voice, tables, shown), _demand_hazard(voice, tables, shown)]
    if "hazard_curves" in tables:
        found.append(_hazard(voice, tables["hazard_curves"]))
        if len(np.unique(tables["uniform_hazard"]["period"])) > 1:
            found.append(_uniform_hazard(voice, tables["uniform_hazard"]))
    # A logarithmic axis has no place for a rate of zero, and Excel none for an empty chart.
    return [chart for chart in found if any(map(_has_points, chart.series))]


def _has_points(series: Series) -> bool:
    return len(series.x.rows if isinstance(series.x, Link) else series.x) > 0


def _shown_cases(tables: dict[str, Table]) -> list[int]:
    """Each candidate in its worse direction. Of too many, the references and then the best."""
    rates = tables["failure_rates"]
    worst = {rates[CANDIDATE][row]: row for row in np.argsort(rates["failure_rate"]).tolist()}
    order = sorted(worst)
    if "choice" in tables:
        choice = tables["choice"]
        order = [*choice[REFERENCE], *choice[CANDIDATE][np.argsort(choice["rank"])], *order]
    return sorted([worst[each] for each in dict.fromkeys(order) if each in worst][: len(LINES)])


def _money_axis(
    voice: Voice, title: str, amounts: Array, currency: str, low: float | None = 0
) -> Axis:
    if amounts.max() < 1e6:
        return Axis(f"{title} [{currency}]", low)
    return Axis(f"{title} [{voice('millones de', 'million')} {currency}]", low, format="0.0,,")


def _choice(voice: Voice, choice: Table, reference: int, currency: str) -> Chart:
    own = (choice[REFERENCE] == reference) & (choice["failure_rate"] > 0)
    series = []
    for name, rows, look in (
        (voice("Elegida", "Chosen"), own & (choice["rank"] == 1), "brittle_epsc"),
        (voice("Admisible", "Admissible"), own & (choice["rank"] > 1), "first_point"),
        (voice("Descartada", "Discarded"), own & ~choice["admissible"], "second_point"),
    ):
        at = np.flatnonzero(rows)
        labels = [each or voice.word("as_is") for each in choice["alternative"][at]]
        series.append(
            Series(name, choice.link("failure_rate", at), choice.link("CT", at), look, labels)
        )
    row = (choice[CANDIDATE] == reference).argmax()
    costs = choice["CT"][choice[REFERENCE] == reference]
    if own[row]:
        limit = choice.link("failure_rate", np.array([row, row]))
        span = np.array([costs.min(), costs.max()]) + 0.1 * np.ptp(costs) * np.array([-1, 1])
        series.append(
            Series(voice("Límite de νf", "Limit on νf"), limit, np.maximum(span, 0), "limit")
        )
    title = voice("Costo total contra tasa de falla", "Total cost against failure rate")
    return Chart(
        ": ".join(filter(None, (title, choice["building"][row]))),
        decades(
            voice("Tasa anual de falla", "Annual failure rate"), choice["failure_rate"][own], _RATE
        ),
        _money_axis(voice, "CT", costs, currency, None),
        series,
    )


def _spread(voice: Voice, lives: Table, shown: list[int], currency: str) -> Chart:
    amounts = lives[COST_SPREAD]
    shares = np.array([*range(5, 95, 5), *range(95, 100)])
    series = [
        Series(name_of(voice, lives, row), amounts[row, shares], shares, look)
        for case, look in zip(shown, LINES, strict=False)
        for row in np.flatnonzero(lives[RISK_CASE] == case).tolist()
    ]
    return Chart(
        voice("Costo por daños en las vidas simuladas", "Damage cost in the simulated lives"),
        _money_axis(voice, voice("Valor presente", "Present value"), amounts, currency),
        Axis(voice("Percentil", "Percentile"), 0, 100),
        series,
    )


def _by_case(
    voice: Voice, rates: Table, table: Table, x: str, y: str, shown: list[int], rows: Array
) -> list[Series]:
    return [
        line(name_of(voice, rates, case), table, x, y, rows & (table[RISK_CASE] == case), look)
        for case, look in zip(shown, LINES, strict=False)
    ]


def _fragility(voice: Voice, tables: dict[str, Table], shown: list[int]) -> Chart:
    table = tables["fragility"]
    rows = np.isin(table[RISK_CASE], shown)
    return Chart(
        voice("Fragilidad: probabilidad de falla", "Fragility: probability of failure"),
        decades(
            voice("Sa al periodo de cada caso [g]", "Sa at each case's period [g]"),
            table["Sa"][rows] / GRAVITY,
        ),
        Axis("P(D > C)", 0, 1),
        _by_case(voice, tables["failure_rates"], table, "Sa", "P_failure", shown, rows),
    )


def _demand_hazard(voice: Voice, tables: dict[str, Table], shown: list[int]) -> Chart:
    table = tables["demand_hazard"]
    rows = np.isin(table[RISK_CASE], shown) & (table["demand_rate"] >= _LEAST_RATE)
    return Chart(
        voice("Peligro de demanda", "Demand hazard"),
        decades(drift_title(voice), table["drift"]),
        decades(voice("νD, por año", "νD, a year"), table["demand_rate"][rows], _RATE),
        _by_case(voice, tables["failure_rates"], table, "drift", "demand_rate", shown, rows),
    )


def _hazard(voice: Voice, curves: Table) -> Chart:
    periods = np.unique(curves["period"])
    periods = periods[
        np.unique(np.linspace(0, len(periods) - 1, _MOST_PERIODS).round().astype(int))
    ]
    rows = np.isin(curves["period"], periods) & (curves["rate"] >= _LEAST_RATE)
    return Chart(
        voice("Peligro sísmico", "Seismic hazard"),
        decades(SA, curves["Sa"][rows] / GRAVITY),
        decades(voice("ν, por año", "ν, a year"), curves["rate"][rows], _RATE),
        [
            line(f"T = {T:g} s", curves, "Sa", "rate", rows & (curves["period"] == T), look)
            for T, look in zip(periods, LINES, strict=False)
        ],
    )


def _uniform_hazard(voice: Voice, spectra: Table) -> Chart:
    years = spectra["return_period"]
    return Chart(
        voice("Espectros de peligro uniforme", "Uniform-hazard spectra"),
        period_axis(voice),
        Axis(SA),
        [
            line(
                f"Tr = {each:g} {voice('años', 'years')}",
                spectra,
                "period",
                "Sa",
                years == each,
                look,
            )
            for each, look in zip(np.unique(years), LINES, strict=False)
        ],
    )
