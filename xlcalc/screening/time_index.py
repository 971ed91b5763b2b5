"""The time index T (tables 2.4 and 2.9; results as in 4.24, 4.54 and 4.55)."""

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, locate, pick, same
from xlcalc.screening.sheets import FINDINGS

# Table 2.9: the points for grades a, b and c, by member and extent.
POINTS = {
    ("slab", "many"): (0.017, 0.005, 0.001),
    ("slab", "some"): (0.006, 0.002, 0),
    ("slab", "few"): (0.002, 0.001, 0),
    ("beam", "many"): (0.05, 0.015, 0.004),
    ("beam", "some"): (0.017, 0.005, 0.001),
    ("beam", "few"): (0.006, 0.002, 0),
    ("column", "many"): (0.15, 0.045, 0.011),
    ("column", "some"): (0.05, 0.015, 0.004),
    ("column", "few"): (0.017, 0.005, 0.001),
}


def index_of_finding(present: Array, T_if_present: Array) -> Array:
    return np.where(present, T_if_present, 1.0)


def index_of_age(age: Array) -> Array:
    return np.where(age >= 30, 0.8, np.where(age >= 20, 0.9, 1.0))


def points_if(damage: Array, points: Array, cracking: bool) -> Array:
    return np.where(damage == ("cracking" if cracking else "ageing"), points, 0)


def index_of_storey(p1: Array, p2: Array) -> Array:
    """Ec. 44."""
    return np.maximum(1 - p1, 0) * np.maximum(1 - p2, 0)


def mean(total: Array, count: int) -> Array:
    """Ec. 43."""
    return total / count


def time_index(building: Building, notes: Notes) -> dict[str, Table]:
    findings = _findings(building)
    table = Table(level=np.arange(1, building.level + 1))
    table.derive("T", same, value=findings.total("T", np.zeros(len(findings), int), 1, np.minimum))
    tables = {"time1": findings, "T": table}
    inspection = building.sheets["Time2"]
    if building.level > 1 and len(inspection):
        damage, storeys = _inspection(inspection)
        every = storeys.total("T", np.zeros(len(storeys), int), 1)
        table.derive("T", mean, table["level"] > 1, total=every, count=len(storeys))
        return tables | {"time2": damage, "time2_storeys": storeys}
    if building.level > 1:
        notes.say("warning", "no_second_inspection")
    return tables


def _findings(building: Building) -> Table:
    sheet, project = building.sheets["Time1"], building.project
    table = Table(item=[*FINDINGS, "age"])
    aged = table["item"] == "age"
    table["present"] = [*(sheet.value(key) == "yes" for key in FINDINGS), False]
    table["T_if_present"] = [*(value for value, *_ in FINDINGS.values()), np.nan]
    years = int(project.value("evaluation_date")[:4]) - project.value("year_built")
    table["age"] = np.where(aged, years, np.nan)
    table["present"] = table["present"] | (aged & (index_of_age(years) < 1))
    table.derive("T", index_of_finding, ~aged)
    table.derive("T", index_of_age, aged)
    return table


def _inspection(entries: Entries) -> tuple[Table, Table]:
    keys = ("member", "damage", "grade", "extent")
    order = np.lexsort([*(entries[key].astype(str) for key in keys[::-1]), entries[FLOOR]])
    damage = entries.take(order, "storey", *keys, FLOOR)
    known = [np.array(part) for part in zip(*POINTS, strict=True)]
    row = locate(known, [damage["member"], damage["extent"]])
    grade = locate([np.array(["a", "b", "c"])], [damage["grade"]])
    damage["points"] = pick(
        np.ravel(list(POINTS.values())), np.where(row >= 0, 3 * row + grade, -1), 0
    )
    _, first, storey = np.unique(damage[FLOOR], return_index=True, return_inverse=True)
    storeys = Table(storey=damage["storey"][first])
    for key, cracking in (("p1", True), ("p2", False)):
        damage.derive(key, points_if, cracking=cracking)
        storeys.derive(key, same, value=damage.total(key, storey, len(storeys)))
    storeys.derive("T", index_of_storey)
    return damage, storeys
