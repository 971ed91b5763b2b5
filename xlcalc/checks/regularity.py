"""NTC-2017's thirteen conditions of regularity, as appendix B of the retrofit study gives them."""

from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR, RUN_X, RUN_Y
from xlcalc.checks.elastic import Response
from xlcalc.checks.job import Figure, Job, Line, set_figures, unknown, within
from xlcalc.checks.storey_ratios import storey_ratios
from xlcalc.core.table import Array, Table, greatest_by, least_by, nine, same, sum_by
from xlcalc.screening.beams import beam_ends

MAJOR = {"5", "6", "9", "10", "11", "12", "13"}
MINOR = {"1", "2", "3", "4", "7", "8"}
FACTORS = {"regular": 1.0, "irregular": 0.8, "very_irregular": 0.7}
_MOST_SKEW = 15  # degrees


class Condition(NamedTuple):
    number: str  # 1 to 13, or V1 to V3 for those that alone make a building very irregular
    name: str
    value: Figure = np.nan
    limit: float = np.nan
    evident: bool = False  # whether the data show it to hold, with no value to measure
    partial: bool = False  # whether the value can fail the condition but not pass it


def at_least(value: Array, limit: Array) -> Array:
    return within(limit, value)


def slenderness(H: Array, plan_x: Array, plan_y: Array) -> Array:
    return H / np.minimum(plan_x, plan_y)


def plan_ratio(plan_x: Array, plan_y: Array) -> Array:
    return np.maximum(plan_x, plan_y) / np.minimum(plan_x, plan_y)


def classify(failed: Collection[str]) -> str:
    major, minor = len(MAJOR.intersection(failed)), len(MINOR.intersection(failed))
    if major >= 2 or any(number.startswith("V") for number in failed):
        return "very_irregular"
    return "irregular" if major or minor >= 2 else "regular"


def check_regularity(job: Job, response: Response) -> None:
    ratios = storey_ratios(job, response)
    base = _base(job, ratios)
    conditions = _conditions(job, ratios, base)
    table = _judge(job, conditions)

    failed, open_ = (
        table["number"][table["outcome"] == key].tolist() for key in ("fails", "incomplete")
    )
    best, worst = classify(failed), classify(failed + open_)
    result = Table(
        failed=[", ".join(dict.fromkeys(failed))], open=[", ".join(dict.fromkeys(open_))]
    )
    result["regularity"], result["regularity_at_worst"] = best, worst
    result["factor_allowed"], result["irregularity"] = FACTORS[best], job.demand("irregularity")
    job.tables |= {
        "regularity_base": base,
        "regularity_storeys": ratios,
        "regularity": table,
        "regularity_class": result,
    }
    gaps = ("needs_conditions",) * (best != worst) + unknown(irregularity=result["irregularity"])
    figures = result.link("irregularity", 0), result.link("factor_allowed", 0)
    job.lines.append(Line("irregularity_factor", "", *figures, gaps=gaps))


def _base(job: Job, ratios: Table) -> Table:
    table = Table(storey=[job.building.base])
    table.repeat(job.model.floors, 0, "H")
    for key, row in zip(
        ("plan_x", "plan_y"),
        np.flatnonzero(ratios["storey"] == job.building.base).tolist(),
        strict=True,
    ):
        table.derive(key, same, value=ratios.link("plan", row))
    known = np.isfinite(table["plan_x"] * table["plan_y"])
    table.derive("slenderness", slenderness, known)
    table.derive("aspect", plan_ratio, known)
    return table


def _conditions(job: Job, ratios: Table, base: Table) -> list[Condition]:
    building, Q = job.building, job.demand("Q")
    answers = building.sheets["Conditions"]
    every, upper, lower = ratios["storey"] > 0, ratios["storey"] > building.base, ratios[FLOOR] > 0

    def worst(
        number: str, name: str, key: str, limit: float, rows: Array, sign: int = 1
    ) -> Condition:
        values = np.where(rows, sign * ratios[key], np.nan)
        if np.isnan(values).all():
            return Condition(number, name, np.nan, limit, evident=not rows.any())
        value = ratios.link(key, int(np.nanargmax(values)))
        return Condition(number, name, value, limit, partial=bool(np.isnan(values[rows]).any()))

    braced, ruling = _held_both_ways(building), answers.value("c9")
    loose = answers.value("loose_columns")
    return [
        Condition("1", "c1", _skew(building), _MOST_SKEW),
        Condition("2", "c2", base.link("slenderness", 0), 4),
        Condition("3", "c3", base.link("aspect", 0), 4),
        Condition("4", "c4"),
        Condition("5", "c5"),
        Condition("6", "c6", building.sheets["Irregularity"].value("e"), 0.2, partial=True),
        worst("7", "c7", "W_ratio", 1.2, upper),
        worst("8", "c8_below", "plan_ratio", 1.1, upper),
        worst("8", "c8_least", "plan_least", 1.25, upper),
        Condition("9", "c9", loose, 0, braced),
        Condition("10", "c10", evident=_of_one_height(building)),
        worst("11", "c11", "K_change", 0.2, upper & lower),
        worst("12", "c12", "twist", 1.2, every),
        worst(
            "13", "c13", "Qu_V_share", np.nan if np.isnan(Q) else 0.85 if Q > 3 else 0.75, lower, -1
        ),
        worst("V1", "very_twisted", "twist", 1.3, every),
        worst("V2", "very_soft", "K_ratio", 1.4, upper),
        worst("V2", "very_weak", "Qu_ratio", 1.4, upper),
        Condition("V3", "very_loose", loose, 0.3, ruling == "yes" or (braced and not ruling)),
    ]


def _judge(job: Job, conditions: list[Condition]) -> Table:
    """The data decide where they can. A "no" always counts, and a "yes" fills a gap."""
    sheet = job.building.sheets["Conditions"]
    table = Table(
        number=[each.number for each in conditions], condition=[each.name for each in conditions]
    )
    set_figures(table, "value", [each.value for each in conditions])
    table["limit"] = [float(each.limit) for each in conditions]
    keys = ["v2" if each.number == "V2" else f"c{each.number}" for each in conditions]
    answer = table["answer"] = np.array([sheet.value(key) if key in sheet else "" for key in keys])

    known, least = np.isfinite(table["value"] + table["limit"]), table["number"] == "13"
    excess = nine(table["value"] - table["limit"]) * np.where(least, -1, 1)
    partial, denied = np.array([each.partial for each in conditions]), excess > 0
    by_value = known & (denied | (~partial & (answer != "no")))
    evident = np.array([each.evident for each in conditions])
    table["outcome"] = np.select(
        [answer == "no", (answer == "yes") | evident], ["fails", "passes"], "incomplete"
    )
    # Where the engineer alone vouches for condition 12, its stricter twin holds as well.
    if table["outcome"][table["number"] == "12"][0] == "passes":
        table["outcome"] = np.where(table["number"] == "V1", "passes", table["outcome"])
    table.derive("outcome", within, by_value & ~least, demand="value")
    table.derive("outcome", at_least, by_value & least)
    table["decided_by"] = np.select(
        [by_value, answer != "", evident], ["by_data", "by_engineer", "by_data"], ""
    )
    for row in np.flatnonzero(denied & (answer == "yes")):
        job.notes.warn("answer_denied", sheet, keys[row], True, value=f"{table['value'][row]:.3g}")
    return table


def _skew(building: Building) -> float:
    """The widest angle, in degrees, between a beam and the nearer axis."""
    runs = np.sort(np.abs([building.beams[RUN_X], building.beams[RUN_Y]]), axis=0)
    return float(np.degrees(np.arctan2(*runs)).max()) if len(building.beams) else np.nan


def _held_both_ways(building: Building) -> bool:
    """Whether beams meet the top of every column along x and along y. A slab may do as well."""
    beams, count = building.beams, len(building.columns)
    beam, column, _ = beam_ends(beams)
    dx, dy = np.abs(beams[RUN_X][beam]), np.abs(beams[RUN_Y][beam])
    return all(sum_by(column, along, count).all() for along in (dx > dy, dy > dx))


def _of_one_height(building: Building) -> bool:
    """Whether each storey under the top has one clear height. If not, the engineer must judge."""
    columns, count = building.columns, len(building.storeys)
    spreads = (
        greatest_by(columns[FLOOR], columns[key], count)
        - least_by(columns[FLOOR], columns[key], count)
        for key in ("h0_x", "h0_y")
    )
    return all((nine(spread[1:]) <= 0).all() for spread in spreads)
