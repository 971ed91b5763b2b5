"""NTC-2017's conditions of regularity."""

import pytest

from tests.checks.buildings import NTC_BOX, check, missing, springs, stacked
from tests.support import changed, codes, row, rows, run
from xlcalc.checks.regularity import classify

THREE = stacked(3, Springs=springs("1-3"))


def failing(results):
    return set(rows(results, "regularity", outcome="fails")["number"])


def floors(key, *values):
    return [{"storey": storey, key: value} for storey, value in enumerate(values, 1)]


@pytest.mark.parametrize(
    ("failed", "expected"),
    [
        ("", "regular"),
        ("3", "regular"),
        ("3 4", "irregular"),
        ("1 2 3 4 7 8 11", "irregular"),
        ("11 12", "very_irregular"),
        ("V2", "very_irregular"),
    ],
)
def test_the_classes(failed, expected):
    assert classify(failed.split()) == expected


def test_a_plain_building_is_regular():
    results = run(stacked(2, Springs=springs("1-2")))
    assert set(results.tables["regularity"]["outcome"]) == {"passes"}
    assert check(results, "irregularity_factor")["outcome"] == "passes"
    assert row(results, "regularity_base")["slenderness"] == pytest.approx(6 / 6.5)


@pytest.mark.parametrize(
    ("sheets", "expected"),
    [
        ({"FloorData": floors("weight", 100, 120, 100)}, set()),
        ({"FloorData": floors("weight", 100, 121, 100)}, {"7"}),
        ({"FloorData": floors("plan_x", 6, 6.7, 6)}, {"8"}),
        ({"FloorData": floors("plan_x", 2.2, 2.2, 2.2)}, {"2"}),
        ({"FloorData": floors("plan_y", 26.1, 6, 6)}, {"3"}),
        ({"Irregularity": {"e": 0.25}}, {"6"}),
        ({"Conditions": {"c10": "no"}}, {"10"}),
        ({"Conditions": {"loose_columns": 35}}, {"9", "V3"}),
        ({"Springs": springs(1) + springs("2-3", x=(39, 39))}, {"11"}),
        ({"Springs": springs("1-2") + springs(3, x=(30, 30))}, set()),
        ({"Springs": springs("1-2") + springs(3, x=(71, 71))}, {"V2"}),
    ],
)
def test_each_condition_at_its_edge(sheets, expected):
    assert failing(run(changed(THREE, **sheets))) - {"13"} == expected


def test_a_plan_that_grows_little_by_little():
    sample = stacked(4, Springs=springs("1-4"), FloorData=floors("plan_x", 6, 6.5, 7.1, 7.6))
    assert list(rows(run(sample), "regularity", number="8")["outcome"]) == ["passes", "fails"]


def test_a_skewed_frame():
    columns = [each | {"y": 8} if each["id"] == "D" else each for each in NTC_BOX["Columns"]]
    found = row(run(changed(NTC_BOX, Columns=columns)), "regularity", number="1")
    assert (found["value"], found["outcome"]) == (pytest.approx(18.435, abs=1e-3), "fails")


@pytest.mark.parametrize(
    ("far", "expected"), [(1.5, set()), (1.51, {"12"}), (1.9, {"12", "V1"}), (-1, {"12", "V1"})]
)
def test_twist_from_pasted_ends(far, expected):
    ends = [
        {"storey": 1, "direction": "x", "point": name, "case": "design", "displacement": value}
        for name, value in (("A", 1), ("C", far))
    ]
    assert failing(run(changed(NTC_BOX, Displacements=ends))) == expected


@pytest.mark.parametrize(("Q", "expected"), [(3, set()), (4, {"13"})])
def test_condition_13_divides_strength_by_demand(Q, expected):
    # Equal storeys under shears of 2 and 3: the lower one has (1/3)/(5/12) = 0.8 of the mean.
    results = run(stacked(2, Demand={"Q": Q}, Code={"analysis": "static"}))
    assert row(results, "regularity", number="13")["value"] == pytest.approx(0.8)
    assert failing(results) - {"V2"} == expected


def test_open_conditions_leave_the_class_open():
    results = run(changed(NTC_BOX, Conditions=None))
    found = row(results, "regularity_class")
    assert list(found[["regularity", "open", "regularity_at_worst"]]) == [
        "regular",
        "4, 5, 6",
        "very_irregular",
    ]
    assert check(results, "irregularity_factor")["outcome"] == "incomplete"
    assert missing(results, "irregularity_factor") == {"needs_conditions"}


def test_a_spectrum_that_is_too_light_for_the_class_fails():
    found = check(run(changed(NTC_BOX, Conditions={"c5": "no"})), "irregularity_factor")
    assert list(found[["demand", "limit", "outcome"]]) == [1, 0.8, "fails"]


def test_a_yes_does_not_overrule_the_data():
    results = run(
        changed(THREE, FloorData=floors("weight", 100, 130, 100), Conditions={"c7": "yes"})
    )
    assert "7" in failing(results)
    assert "answer_denied" in codes(results)


@pytest.mark.parametrize("analysis", ["static", "modal"])
def test_a_floor_whose_ends_move_opposite_ways_is_very_twisted(analysis):
    # A core of 100 tonf/cm each way, 0.5 m off the centre of mass along y, with springs 10 cm
    # from its own centre. 10 tonf shifts it 0.1 cm and turns it by 500/(200 · 10²) = 0.025.
    core = [
        {"storey": 1, "direction": direction, "coordinate": centre + off, "K": 50}
        for direction, centre in (("x", 3.5), ("y", 3))
        for off in (-0.1, 0.1)
    ]
    results = run(changed(NTC_BOX, Springs=core, Code={"analysis": analysis}))
    assert {"12", "V1"} <= failing(results)
    found = row(results, "regularity_storeys", direction="x")
    assert found["near_end"] < 0
    if analysis == "static":
        ends = [0.1 + 0.025 * 350, 0.1 - 0.025 * 250]
        assert list(found[["far_end", "near_end"]]) == pytest.approx(ends)
