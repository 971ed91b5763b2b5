"""The choice among load combinations, from tables 5.5 to 5.12 of the life-cycle study."""

from dataclasses import replace
from pathlib import Path

import pandas as pd
import pytest

from tests.risk.workbooks import refused
from tests.support import BOX, changed, codes, row, rows, run
from xlcalc.core.table import Table
from xlcalc.risk.narrative import findings

PUBLISHED = pd.read_csv(Path(__file__).with_name("life-cycle-costs.csv"))


def design(name, initial, damage, rate, **more):
    return {
        "design": name,
        "initial_cost": initial,
        "damage_cost": damage,
        "failure_rate": rate,
    } | more


def published(soil):
    table = PUBLISHED[PUBLISHED["soil"] == soil]
    return [
        design(r.combination, r.CI, r.Cd, r.failure_rate, building=r.storeys)
        for r in table.itertuples()
    ]


@pytest.mark.parametrize(
    ("soil", "optimal", "for_all"),
    [("firm", {4: 20, 7: 20, 10: 11}, "1"), ("soft", {6: 25, 12: 26, 16: 24}, "26")],
)
def test_the_six_optimal_combinations_and_those_of_each_group(soil, optimal, for_all):
    results = run(changed(BOX, Designs=published(soil)))
    best = rows(results, "choice", rank=1)
    assert (
        dict(zip(map(int, best["building"]), map(int, best["alternative"]), strict=True)) == optimal
    )
    starred = PUBLISHED.query("soil == @soil and discarded == 'yes'")
    out = rows(results, "choice", admissible=False)
    assert set(zip(map(int, out["building"]), map(int, out["alternative"]), strict=True)) == set(
        zip(starred["storeys"], starred["combination"], strict=True)
    )
    assert row(results, "group_choice", rank=1)["alternative"] == for_all


def test_benefit_over_cost_against_doing_nothing():
    designs = [
        design("dear", 100, 10, 0.001, investment=80),
        design("nothing", 100, 50, 0.01, investment=0, reference="yes"),
        design("cheap", 100, 20, 0.004, investment=12),
        design("harmful", 100, 5, 0.011, investment=1),
        design("tie", 100, 40, 0.01, investment=10),
    ]
    choice = run(changed(BOX, Designs=designs)).tables["choice"].fillna(-1)
    assert choice["alternative"].tolist() == ["cheap", "nothing", "tie", "dear", "harmful"]
    assert choice["rank"].tolist() == [1, 2, 3, 4, -1]
    assert choice["benefit_cost"].tolist() == [2.5, -1, 1, 0.5, 45]
    assert choice["saving"].tolist() == [18, 0, 0, -40, 44]


def test_a_group_discards_what_any_building_discards():
    designs = [
        design("code", 10, 5, 0.01, building="P"),
        design("lean", 5, 5, 0.01, building="P"),
        design("only P", 1, 1, 0.01, building="P"),
        design("code", 20, 5, 0.01, building="Q"),
        design("Lean", 10, 5, 0.02, building="q"),
    ]
    results = run(changed(BOX, Designs=designs))
    group = results.tables["group_choice"]
    assert group[["alternative", "CT", "admissible"]].to_numpy().tolist() == [
        ["code", 40, True],
        ["lean", 25, False],
    ]
    assert "design_not_in_all" in codes(results)


def test_two_references(tmp_path):
    designs = [design(name, 1, 1, 0.1, reference="yes") for name in "ab"]
    assert refused(tmp_path, changed(BOX, Designs=designs)) == {
        ("reference_twice", "Designs", "E3")
    }


@pytest.mark.parametrize(("rate", "said"), [(1e-21, "is < 1e-08,"), (2e-8, "is 2.00e-08,")])
def test_the_summary_gives_no_digits_of_a_rate_far_in_the_tail(rate, said):
    rates = Table(kind=["as_is"], direction=["x"], failure_rate=[rate])
    [line] = findings(replace(run(BOX), working={"failure_rates": rates}))
    assert said in line.en
