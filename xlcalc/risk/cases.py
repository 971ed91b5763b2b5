"""Cases and their rates. A case is one candidate in one direction."""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, stack
from xlcalc.core.units import Amount
from xlcalc.risk import rates
from xlcalc.risk.candidates import name_list, name_of, named
from xlcalc.risk.hazard import Curve, Hazard
from xlcalc.risk.keys import ANALYSED, CANDIDATE, DESIGN, RISK_CASE
from xlcalc.risk.rates import Capacity, Response
from xlcalc.risk.site import return_period

DRIFTS = np.array([0.5, 1, 1.5, 2, 3, 4, 6, 8, 10, 15, 20, 30, 40, 60, 80, 100]) / 1000
_NOTABLE = 0.1  # the share of a result that may rest on missing data without a warning
_WIDEST_GAP = 0.25  # s, or half the period: a spectrum's peak could hide in a wider one
_ABSURD_RATE = 10  # damaging earthquakes a year


class Case(NamedTuple):
    candidate: int
    direction: str
    period: float  # at which Sa is measured
    response: Response
    capacity: Capacity
    failing_Sa: Array | None = None  # of each record, where the analysis is our own


def pasted_cases(
    sheets: dict[str, Entries], candidates: Table, hazard: Hazard | None, notes: Notes
) -> list[Case]:
    designs, statistics = sheets["Designs"], sheets["DriftStatistics"]
    if hazard is None:
        return []
    low, high = hazard.periods[[0, -1]]
    outside = designs[ANALYSED] & ((designs["period"] < low) | (designs["period"] > high))
    notes.refuse(
        "period_outside", designs, "period", outside, low=Amount(low, "s"), high=Amount(high, "s")
    )
    statistics = statistics.take(np.argsort(statistics["Sa"]))
    cases = []
    for row in np.flatnonzero(designs[ANALYSED]).tolist():
        own = statistics.take(statistics[DESIGN] == row)
        median = np.where(own["collapse"] < 1, own["median"], np.nan)
        keys = ("yield_drift", "ultimate_drift", "capacity_median", "capacity_sigma")
        cases.append(
            Case(
                int((candidates[DESIGN] == row).argmax()),
                "",
                designs["period"][row],
                Response(own["Sa"], median, own["sigma"], own["collapse"]),
                Capacity(*(designs[key][row] for key in keys)),
            )
        )
    return cases


def rate_tables(
    cases: Sequence[Case], candidates: Table, hazard: Hazard, notes: Notes
) -> dict[str, Table]:
    curves = [hazard.curve_at(case.period) for case in cases]
    for case, curve in zip(cases, curves, strict=True):
        period = Amount(round(case.period, 2), "s")
        if len(curve.Sa) < 2:
            notes.say("error", "hazard_curves_apart", period=period)
        elif hazard.gap_at(case.period) > max(_WIDEST_GAP, case.period / 2):
            notes.say("warning", "hazard_periods_apart", period=period)
    notes.stop_on_errors()
    pairs = list(zip(cases, curves, strict=True))
    rows = np.array([case.candidate for case in cases])
    table = named(candidates, rows, **{CANDIDATE: rows})
    table["direction"] = np.array([case.direction for case in cases], dtype=object)
    table["period"] = [case.period for case in cases]
    capacities = np.array([case.capacity for case in cases]).T
    table["yield_drift"], table["ultimate_drift"] = capacities[:2]
    table["capacity_median"], table["capacity_sigma"] = capacities[2:]
    table["damage_rate"] = [
        rates.demand_hazard(curve, case.response, np.array(case.capacity.yield_drift))
        for case, curve in pairs
    ]
    table["failure_rate"] = [
        rates.failure_rate(curve, case.response, case.capacity) for case, curve in pairs
    ]
    table.derive("return_period", return_period, rate="failure_rate")
    table["failure_rate_by_Sa"] = [
        np.nan
        if case.failing_Sa is None
        else rates.failure_rate_by_intensity(curve, case.failing_Sa)
        for case, curve in pairs
    ]
    _judge(table, pairs, candidates, notes)

    each = np.repeat(np.arange(len(cases)), len(DRIFTS))
    demand = named(table, each, **{RISK_CASE: each}, drift=np.tile(DRIFTS, len(cases)))
    demand["demand_rate"] = np.concatenate(
        [rates.demand_hazard(curve, case.response, DRIFTS) for case, curve in pairs]
    )
    fragility = stack([_fragility(table, index, *pair) for index, pair in enumerate(pairs)])
    return {"failure_rates": table, "demand_hazard": demand, "fragility": fragility}


def _fragility(cases: Table, index: int, case: Case, curve: Curve) -> Table:
    response, capacity = case.response, case.capacity
    rows = np.full(len(response.Sa), index)
    return named(
        cases,
        rows,
        **{RISK_CASE: rows},
        **response._asdict(),
        rate=curve.rate_at(response.Sa),
        P_damage=response.exceedance(capacity.yield_drift, response.Sa),
        P_ultimate=response.exceedance(capacity.ultimate_drift, response.Sa),
        P_failure=response.failure(capacity, response.Sa),
    )


def _judge(table: Table, pairs: list[tuple[Case, Curve]], candidates: Table, notes: Notes) -> None:
    """Say where the rates rest on intensities that the hazard or the statistics do not cover."""
    names = [name_of(candidates, case.candidate, case.direction) for case, _ in pairs]
    gaps = np.array([rates.coverage(curve, case.response, case.capacity) for case, curve in pairs])
    # Past the last intensity of our own analysis, every record has failed already.
    gaps[:, 2] *= [case.failing_Sa is None for case, _ in pairs]
    codes = ("hazard_starts_late", "hazard_ends_early", "statistics_too_narrow")
    doubts = dict(zip(codes, gaps.T > _NOTABLE, strict=True))
    doubts["failure_rates_differ"] = table["failure_rate_by_Sa"] > 3 * table["failure_rate"]
    for code, rows in doubts.items():
        if rows.any():
            last = max(curve.rate[-1] for _, curve in compress(pairs, rows))
            notes.say("warning", code, cases=name_list(compress(names, rows)), last_rate=last)
    if (worst := table["damage_rate"].max()) > _ABSURD_RATE:
        notes.say(
            "error", "damage_too_often", case=names[table["damage_rate"].argmax()], rate=worst
        )
    notes.stop_on_errors()
