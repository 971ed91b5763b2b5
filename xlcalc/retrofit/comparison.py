"""The alternatives side by side. In every table the building as it stands is case 0."""

from collections.abc import Sequence

import numpy as np

from xlcalc.core.arithmetic import product, quotient, total
from xlcalc.core.table import Table, greatest_by, same, stack, sum_by
from xlcalc.retrofit.alternative import named
from xlcalc.retrofit.costs import ITEMS, bill_of_quantities
from xlcalc.retrofit.drifts import compare_drifts
from xlcalc.retrofit.footings import footing_loads
from xlcalc.retrofit.goals import Goals, derive_outcomes, lacking
from xlcalc.retrofit.keys import ALTERNATIVE, CHOSEN, COMPARED
from xlcalc.retrofit.schedule import schedule
from xlcalc.retrofit.worse import column_states, what_got_worse
from xlcalc.screening.basic_index import ductility_dominant, governing_index
from xlcalc.screening.epsc import epsc_count
from xlcalc.screening.evaluation import Alternative, Evaluation
from xlcalc.screening.keys import SIDE
from xlcalc.screening.seismic_index import highest_level, index, verdict
from xlcalc.verdict.study import verdict_of

_MODES = ("flexural", "shear", "brittle")


def compare(
    before: Evaluation, found: Sequence[Alternative], measured: dict[str, Table], goals: Goals
) -> dict[str, Table]:
    works, prices = measured["works"], measured["prices"]
    cases = [("", before), *((each.name, each.evaluation) for each in found)]
    basic = _basic_indices(found)
    storeys = stack(
        [named(_sides(tables), name, case) for case, (name, tables) in enumerate(cases)]
    )
    _derive_indices(storeys, before["storeys"], basic)
    worse = stack(
        [
            named(what_got_worse(before, each.evaluation), each.name, i + 1)
            for i, each in enumerate(found)
        ]
    )

    count = len(cases)
    table = Table(alternative=np.array([name for name, _ in cases], dtype=object))
    table["verdict"] = [verdict_of(tables) for _, tables in cases]
    table["ratio"] = [tables["assessment"]["ratio"][0] for _, tables in cases]
    judged = _against_goals(before, found, works, goals)
    points = judged["alternative_goals"]
    table["lacks"] = np.where(
        np.arange(count), sum_by(points[COMPARED], lacking(points), count), np.nan
    )
    table["goals"] = np.select([table["lacks"] == 0, table["lacks"] > 0], ["passes", "fails"], "")
    table["uncertain"] = sum_by(storeys[COMPARED], storeys["verdict"] != "safe", count)
    table.derive(
        "Is_Iso", same, value=storeys.total("Is_Iso", storeys[COMPARED], count, np.minimum)
    )
    states = [column_states(tables) for _, tables in cases]
    table["epsc_count"] = [epsc_count(each) for each in states]
    table["ductile_epsc"] = [epsc_count(each, "ductile_epsc") for each in states]
    table["worse"] = np.bincount(worse[COMPARED], minlength=count)
    case = works[ALTERNATIVE] + 1
    for key in ("failing", "unchecked"):
        table[key] = sum_by(case, works[key], count)
    for key in (*ITEMS, "weight", "cost"):
        if not len(works):
            table[key] = 0.0
        elif np.isfinite(works[key]).all():
            table.derive(key, same, value=works.total(key, case, count))
        else:
            table[key] = np.nan
    weights = before["weights"]
    table.derive("weight_share", quotient, a="weight", b=weights.link("sum_W", len(weights) - 1))
    table[COMPARED] = np.arange(count)
    bill = bill_of_quantities(table, works, prices)
    compared = judged | {
        "bill": bill,
        "schedule": schedule(before.building, works),
        "alternatives": table,
        "alternative_storeys": storeys,
        "alternative_changes": worse,
        "alternative_E0": basic,
    }
    if "drifts" in before:
        drifts = compared["alternative_drifts"] = compare_drifts(before, found)
        first = np.where(drifts["limit_state"] == drifts["limit_state"][0], drifts[COMPARED], -1)
        greatest = greatest_by(first, drifts["drift"], count)
        table["drift"] = np.where(np.isfinite(greatest), greatest, np.nan)
    origins = np.array(["standing", *(each.origin for each in found)])
    best = np.lexsort((table["cost"], -np.minimum(table["ratio"], 1), table["lacks"]))[0]
    for each in compared.values():
        each["origin"], each[CHOSEN] = origins[each[COMPARED]], each[COMPARED] == best
    return compared


def _against_goals(
    before: Evaluation, found: Sequence[Alternative], works: Table, goals: Goals
) -> dict[str, Table]:
    """Each alternative point by point, its reservations, and what it adds to the footings."""
    parts = []
    for number, each in enumerate(found):
        own, reservations = (
            works.take(works[ALTERNATIVE] == number),
            each.evaluation["reservations"],
        )
        reservations["carried"] = reservations["blocks"] & np.isin(
            reservations["code"], goals.carried
        )
        footings = footing_loads(before, each.evaluation, own)
        tables = (goals.table(each.evaluation, own), reservations, footings)
        parts.append([named(table, each.name, number + 1) for table in tables])
    points, reservations, footings = map(stack, zip(*parts, strict=True))
    derive_outcomes(points)
    footings.derive("N", total, a="N_0", b="dW")
    footings.derive("dW_N", quotient, footings["N_0"] > 0, a="dW", b="N_0")
    return {
        "alternative_goals": points,
        "alternative_reservations": reservations,
        "footing_loads": footings,
    }


def _sides(tables: Evaluation) -> Table:
    table, states = highest_level(tables["storeys"]), column_states(tables)
    table["l"], table["n"] = tables["SD"]["l"], tables["SD"]["n"]
    for mode in _MODES:
        table[mode] = sum_by(states[SIDE], states["mode"] == mode, len(table))
    table["epsc_count"] = sum_by(states[SIDE], states["epsc"], len(table))
    return table


def _basic_indices(found: Sequence[Alternative]) -> Table:
    """The cases of E0 at the highest level, with their formulas from the groups onwards."""
    table = stack(
        [
            named(highest_level(each.evaluation["E0"]), each.name, i + 1)
            for i, each in enumerate(found)
        ]
    )
    for g in (1, 2, 3):
        table.derive(f"E{g}", product, a=f"C{g}", b=f"F{g}")
    table.derive("E0_15", ductility_dominant)
    table.derive("CTU", product, a="phi", b="C")
    table.derive("E0_16", product, a="CTU", b="Fu")
    table.derive("E0", governing_index)
    return table


def _derive_indices(table: Table, standing: Table, basic: Table) -> None:
    sides = int(table[SIDE].max()) + 1
    row, changed = len(standing) - sides + table[SIDE], table[COMPARED] > 0
    table.repeat(standing, row, "C", "F", "E0", "SD", "CTU", rows=~changed)
    for key in ("E0", "CTU"):
        least = basic.total(key, basic[COMPARED] * sides + basic[SIDE], len(table), np.minimum)
        table.derive(key, same, changed, value=least)
    table.derive("Is", index)
    table.derive("Is_Iso", quotient, a="Is", b="Iso")
    table.derive("CTU_SD", product, a="CTU", b="SD")
    table.derive("verdict", verdict)
    table.derive("Is_before", same, changed, value=standing.link("Is", row))
