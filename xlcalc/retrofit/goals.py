"""What a retrofit must reach. Proposals are searched for by it, and all alternatives judged."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xlcalc.building import Building
from xlcalc.core.table import Array, Table, locate, nine
from xlcalc.core.text import listing
from xlcalc.retrofit.inputs.room import is_continuous, supports
from xlcalc.retrofit.keys import ALTERNATIVE
from xlcalc.retrofit.worse import column_states
from xlcalc.screening.evaluation import Evaluation
from xlcalc.screening.irregularity import AT_MOST
from xlcalc.screening.keys import COLUMN
from xlcalc.screening.rows import names, places
from xlcalc.screening.seismic_index import highest_level
from xlcalc.verdict.study import model_centres
from xlcalc.verdict.trials import TRIALS

_OF_TRIALS = ("together", *(trial.code for trial in TRIALS))
_WAIVERS = {2: "waive_hazards", 3: "waive_drifts"}


class _Row(NamedTuple):
    point: int
    goal: str
    where: str
    faults: float = np.nan  # how many, where none is allowed
    value: float = np.nan
    limit: float = np.nan


class Limited(NamedTuple):
    """Values that a goal limits. Each has a row of `sides`."""

    values: Array
    limits: Array
    sides: Table


def at_least(value: Array, limit: Array) -> Array:
    return np.where(nine(value - limit) >= 0, "passes", "fails")


def at_most(value: Array, limit: Array) -> Array:
    return np.where(nine(value - limit) <= 0, "passes", "fails")


def if_waived(value: Array, limit: Array) -> Array:
    return np.where(nine(value - limit) <= 0, "passes", "waived")


def derive_outcomes(table: Table) -> None:
    judged = np.isfinite(table["value"] + table["limit"])
    table["outcome"] = np.where(np.isfinite(table["limit"]), "unchecked", "not_asked")
    for rows, given in (
        (judged, {}),
        (np.isfinite(table["faults"]), {"value": "faults", "limit": 0}),
    ):
        table.derive("outcome", at_most, rows, **given)
        table.derive("outcome", if_waived, rows & table["waived"], **given)
    table.derive("outcome", at_least, table["goal"] == "ratio")


def lacking(goals: Table) -> Array:
    return np.isin(goals["outcome"], ["fails", "unchecked"]) & ~goals["waived"]


def _eccentricities(evaluation: Evaluation) -> Array:
    """Item l of each side: the greater of the screening's and the frame model's."""
    tables = evaluation.tables if "model_centres" in evaluation else model_centres(evaluation)
    return np.maximum(
        evaluation["stiffness"]["l"], tables.get("model_centres", evaluation["SD"])["l"]
    )


def flaws(states: Table) -> dict[str, Array]:
    """Goal 2: the columns that it does not allow, by what is wrong with them."""
    return {"no_epsc": states["epsc"], "no_brittle": states["mode"] == "brittle"}


def limited_drifts(drifts: Table) -> Limited:
    """Goal 3."""
    drifts = drifts.take(np.isfinite(drifts["limit"]))
    return Limited(drifts["drift"], drifts["limit"], drifts)


def unsupported(works: Table, building: Building) -> Array:
    """The works that do not reach the ground in their alternative."""
    (needs, gives), alternative = supports(works, building), works[ALTERNATIVE]
    loose = locate([alternative, gives], [alternative, needs]) < 0
    return is_continuous(works, building) & (needs != -1) & loose


class Goals:
    def __init__(self, before: Evaluation) -> None:
        """`before` has its verdict and, if there is a code, its drifts."""
        prices = before.building.sheets["RetrofitPrices"]
        self.waived = [n for n, key in _WAIVERS.items() if prices.value(key) == "yes"]
        self.most_eccentric = np.maximum(_eccentricities(before), AT_MOST["l"][1])
        self.limits_drift = "drifts" in before and np.isfinite(before["drifts"]["limit"]).any()
        standing = set(before["reservations"]["code"]) - {*_OF_TRIALS, "punches_under_gravity"}
        # No work settles these, but only a visit, a test or a design.
        self.carried = [*standing, "anchors_unknown", "ends_on_basement"]

    def unsettled(self, reservations: Table) -> Array:
        """Those that block, and that are neither carried over nor counted in the ratio."""
        codes = [*self.carried, *_OF_TRIALS]
        return reservations["blocks"] & ~np.isin(reservations["code"], codes)

    def twist(self, after: Evaluation) -> Limited:
        """Goal 2, in plan."""
        return Limited(_eccentricities(after), self.most_eccentric, after["stiffness"])

    def table(self, after: Evaluation, works: Table) -> Table:
        """`works` are those that lead to `after`. `loose` marks any that stops short."""
        rows = list(self._rows(after, works))
        table = Table(
            **dict(zip(_Row._fields, map(np.array, zip(*rows, strict=True)), strict=True))
        )
        table["where"] = table["where"].astype(object)
        table["waived"] = np.isin(table["point"], self.waived)
        derive_outcomes(table)
        return table

    def _rows(self, after: Evaluation, works: Table) -> Iterator[_Row]:
        yield _Row(1, "ratio", _short_places(after), value=after["assessment"]["ratio"][0], limit=1)
        yield _Row(1, "reservations", "", self.unsettled(after["reservations"]).sum())
        states = column_states(after)
        for goal, rows in flaws(states).items():
            count = len(np.unique(states[COLUMN][rows]))
            yield _Row(2, goal, listing(names(states, rows), 8), count)
        yield _worst(2, "eccentricity", *self.twist(after))
        if self.limits_drift:
            yield _worst(3, "drifts", *limited_drifts(after["drifts"]))
        else:
            yield _Row(3, "drifts", "")
        loose = works["loose"]
        yield _Row(4, "load_path", listing(names(works, loose), 8), loose.sum())


def _short_places(after: Evaluation) -> str:
    """The storeys that fail on the data given, or else those that govern a trial that fails."""
    storeys, trials = highest_level(after["storeys"]), after["trials"]
    found = places(storeys, storeys["verdict"] != "safe")
    if found or not len(trials) or not after.rules.reservations_block:
        return found
    return places(trials, trials["verdict"] != "safe")


def _worst(point: int, goal: str, values: Array, limits: Array, sides: Table) -> _Row:
    at = int(np.nan_to_num(values / limits, nan=np.inf).argmax())
    return _Row(
        point, goal, places(sides, nine(values - limits) > 0), np.nan, values[at], limits[at]
    )
