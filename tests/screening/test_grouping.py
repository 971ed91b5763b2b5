"""The grouping search against table 2.6 and against brute force."""

import random
from itertools import combinations
from math import sqrt

import numpy as np
import pytest
from pytest import approx

from tests.support import BOX, changed, row, run
from xlcalc.core.table import Table
from xlcalc.screening import grouping
from xlcalc.screening.grouping import best_grouping, carried

KEYS = ("member", "F", "Qu", "Qmu", "Rmy")


def table_of(members):
    return Table(**dict(zip(KEYS, map(np.array, zip(*members, strict=True)), strict=True)))


def carries(member, F1):
    kind, F, Qu, Qmu, Rmy = member
    if F1 > F:
        return 0
    if F1 >= 1.27 or F == 0.8:
        return Qu
    if kind == "wall":
        return 0.65 * Qu if F1 == 0.8 else Qu
    R1 = 1 / 500 if F1 == 0.8 else 1 / 250 + (F1 - 1) / 0.27 * (1 / 150 - 1 / 250)
    return min(Qu, min(1, 0.3 + 0.7 * R1 / Rmy) * Qmu)


def index_of(members, Fu, edges):
    groups = [
        edge * sum(carries(m, edge) for m in members if edge <= m[1] < end)
        for edge, end in zip(edges, [*edges[1:], 9], strict=False)
    ]
    return max(Fu * sum(carries(m, Fu) for m in members), sqrt(sum(each**2 for each in groups)))


def brute_force(members, levels, least):
    strong = [Fu for Fu in levels if sum(carries(m, Fu) for m in members) >= least]
    return max(
        index_of(members, Fu, (*lower, Fu) if Fu >= 1 else ())
        for Fu in strong or levels
        for count in range(3)
        for lower in combinations([F for F in levels if 1 <= F < Fu], count)
    )


def random_member(rng):
    F = rng.choice(
        [0.8, 1.0, 3.2, round(rng.uniform(1, 1.27), 3), round(rng.uniform(1.27, 3.2), 3)]
    )
    Qu = rng.uniform(5e3, 9e4) / F ** rng.choice([0, 2])
    Qmu = Qu if F >= 1.27 else Qu * rng.uniform(1, 2)
    return rng.choice(["column"] * 4 + ["wall"]), F, Qu, Qmu, rng.uniform(1 / 250, 1 / 150)


@pytest.mark.parametrize("cells_at_once", [1 << 18, 20])
def test_the_search_matches_brute_force(cells_at_once, monkeypatch):
    monkeypatch.setattr(grouping, "_CELLS_AT_ONCE", cells_at_once)
    rng, sizes = random.Random(1), set()
    for _ in range(200):
        members = sorted(
            (random_member(rng) for _ in range(rng.randint(1, 12))), key=lambda m: m[1]
        )
        levels = sorted({m[1] for m in members})[: rng.randint(1, 12)]
        least = rng.choice([1, 5e4, 2e5, 1e9])
        found = best_grouping(table_of(members), np.array(levels), least)
        assert index_of(members, found.Fu, found.edges) == approx(
            brute_force(members, levels, least)
        )
        sizes.add(len(found.edges))
    assert sizes == {0, 1, 2, 3}


def test_table_2_6():
    members = table_of(
        [("column", 2, 1e4, 1e4, 1 / 250), ("column", 2, 1e4, 1e4, 1 / 150), ("wall", 1, 1e4, 0, 1)]
    )
    shares = carried(members, np.array([0.8, 1.0, 1.27])) / 1e4
    assert shares == approx(np.array([[0.65, 0.51, 0.65], [1, 0.72, 1], [1, 1, 0]]))


def mixed_storey(iso, ruling):
    """Two shear columns with F = 1, and two flexural ones with F = 3.2."""
    sample = changed(BOX, Demand={"iso": iso})
    sample["Sections"].append(sample["Sections"][0] | {"section": "S", "at_x": 30, "ag": 80})
    for index in (0, 3):
        sample["Columns"][index] |= {"section": "S", "epsc": ruling}
    results = run(sample)
    shear, flexural = (row(results, "columns", direction="x", id=name) for name in "AB")
    assert (shear["mode"], shear["F"], flexural["F"]) == ("shear", 1, approx(3.2))
    return row(results, "storeys", level=2, direction="x"), 2 * shear["C"], 2 * flexural["C"]


def test_with_no_epsc_the_ductile_columns_count_in_full():
    storey, shear, flexural = mixed_storey(0.4, "no")
    assert (storey["E0"], storey["F"], storey["C"]) == approx(
        (sqrt(shear**2 + (3.2 * flexural) ** 2), 3.2, flexural)
    )


def test_an_epsc_stops_the_storey_at_its_own_ductility():
    storey, shear, flexural = mixed_storey(0.4, "yes")
    assert (storey["E0"], storey["F"]) == approx((shear + 0.72 * flexural, 1))


def test_a_level_that_leaves_too_little_strength_does_not_count():
    storey, shear, flexural = mixed_storey(0.85, "no")
    assert flexural < 0.85 / 2 < shear + 0.72 * flexural
    assert (storey["E0"], storey["verdict"]) == (approx(shear + 0.72 * flexural), "safe")


def test_enough_Is_with_too_little_strength_is_uncertain():
    storey = row(run(changed(BOX, Demand={"iso": 1.7})), "storeys", level=2, direction="x")
    assert storey["Is"] > 1.7
    assert (storey["CTU_SD"] < 0.85, storey["verdict"]) == (True, "uncertain")
