"""Each grade of SD, both time indices, and the demand."""

from math import hypot

import pytest
from pytest import approx

from tests.support import BOX, BOX_BEAMS, changed, codes, row, rows, run

R = {
    "a": (1, 0.5),
    "b": (0.5, 0.25),
    "c": (0.5, 0.25),
    "d": (0.5, 0.25),
    "e": (0.5, 0.25),
    "f": (0.25, 0),
    "j": (1, 1),
}
GRADES = {
    "a": [("regular", 1), ("nearly_regular", 0.9), ("irregular", 0.8)],
    "b": [(5, 1), (5.01, 0.9), (8, 0.9), (8.01, 0.8)],
    "c": [(0.8, 1), (0.79, 0.9), (0.5, 0.9), (0.49, 0.8)],
    "d": [("1/100", 1), ("1/101", 0.9), ("1/200", 0.9), ("1/201", 0.8), (0, 0.8)],
    "e": [(0.1, 1), (0.11, 0.9), (0.3, 0.9), (0.31, 0.8)],
    "f": [
        ((0.4, 0.1), 1),
        ((0.4, 0.3), 0.9),
        ((0.41, 0.1), 0.8),
        ((0.1, 0.31), 0.8),
        ((None, 0.2), 0.9),
    ],
    "j": [("none", 1), ("soft", 0.9), ("eccentric_soft", 0.8)],
}


def by_level(sample, key, **where):
    return list(rows(run(sample), "storeys", **({"direction": "x", "storey": 1} | where))[key])


def storeys_of(*heights, **sheets):
    """The box on several storeys, from the ground up."""
    storeys = [BOX["Storeys"][0] | {"storey": i, "height": h} for i, h in enumerate(heights, 1)]
    every = f"1-{len(heights)}"
    beams = [beam | {"storey": every} for beam in BOX_BEAMS]
    return changed(changed(BOX, Storeys=storeys, Columns={"storey": every}, Beams=beams), **sheets)


@pytest.mark.parametrize(
    ("item", "value", "G"), [(item, *each) for item, found in GRADES.items() for each in found]
)
def test_each_grade(item, value, G):
    answer = dict(zip(("f1", "f2"), value, strict=True)) if item == "f" else {item: value}
    assert by_level(changed(BOX, Irregularity=answer), "SD") == approx(
        [1 - (1 - G) * r for r in R[item]]
    )


@pytest.mark.parametrize(
    ("h", "standard", "thesis"),
    [(0, 1.0, 1.2), (0.49, 1.0, 1.1), (0.5, 1.1, 1.15), (0.99, 1.1, 1.15), (1, 1.2, 1.2)],
)
def test_basement(h, standard, thesis):
    for rules, q in (("jbdpa-2001", standard), ("thesis", thesis)):
        assert by_level(
            changed(BOX, Irregularity={"h": h}, Project={"rules": rules}), "SD"
        ) == approx([q, q])


def test_the_aspect_ratio_comes_from_the_plan():
    assert by_level(changed(BOX, Storeys={"length_y": 60}), "SD") == approx([0.95, 0.975])


@pytest.mark.parametrize(
    ("heights", "G"),
    [
        ((4, 3.2, 3.2), 1),
        ((4, 2.8, 2.8), 0.9),
        ((4, 2.7, 2.7), 0.8),
        ((3, 3, 4), 0.9),
        ((2.7, 4, 4), 1),
    ],
)
def test_the_worst_height_ratio_applies_to_all_storeys(heights, G):
    found = rows(run(storeys_of(*heights)), "storeys", level=1)["SD"]
    assert list(found) == approx([1 - (1 - G) * 0.5] * 6)


@pytest.mark.parametrize(("yg", "G"), [(4.4, 1), (4.5, 0.9), (5.1, 0.9), (5.2, 0.8)])
def test_eccentricity_is_measured_across_the_loading(yg, G):
    columns = 4 * 0.25 * 1.5 * 2.4  # tonf, at y = 3
    l = ((100 * yg + columns * 3) / (100 + columns) - 3) / hypot(10, 10)
    results = run(changed(BOX, Storeys={"yg": yg}))
    assert row(results, "stiffness", direction="x")["l"] == approx(l)
    assert list(rows(results, "storeys", level=2)["SD"]) == approx([G, 1])


@pytest.mark.parametrize(("side", "G"), [(57, 1), (58, 0.9), (65, 0.9), (66, 0.8)])
def test_a_storey_softer_than_its_neighbours(side, G):
    """By areas, with equal floors, n is the neighbour's column area over the storey's own."""
    for stiff, soft in ((1, 2), (2, 1)):
        sample = storeys_of(3, 3)
        sample["Sections"].append(sample["Sections"][0] | {"section": "B", "bx": side, "by": side})
        sample["Columns"] = [
            column | {"storey": storey, "section": section}
            for column in BOX["Columns"]
            for storey, section in ((stiff, "B"), (soft, "C"))
        ]
        results = run(sample)
        assert row(results, "stiffness", direction="x", storey=soft)["n"] == approx(side**2 / 2500)
        assert [
            row(results, "SD", direction="x", storey=s)["SD2"] for s in (soft, stiff)
        ] == approx([G, 1])


def test_wilbur_on_first_middle_and_top_storeys():
    results = run(storeys_of(4, 3.5, 3.2, 3, Project={"stiffness": "wilbur"}))
    Kc = [2 * 50**4 / 12 / h for h in (400, 350, 320, 300)]
    Kt = 30 * 60**3 / 12 / 600
    fixed = Kt + Kc[0] / 12
    brackets = [
        400 * (1600 / Kc[0] + 750 / fixed),
        350 * (1400 / Kc[1] + 670 / Kt + 750 / fixed),
        320 * (1280 / Kc[2] + 620 / Kt + 670 / Kt),
        300 * (1200 / Kc[3] + 300 / Kt + 940 / Kt),
    ]
    found = rows(results, "frames", direction="x", coordinate=0)["K"]
    assert list(found)[::-1] == approx([48 * 14000 * 200**0.5 / each for each in brackets])


def test_wilbur_without_beams_gives_way_to_areas_and_says_so():
    results = run(storeys_of(3, 3, Beams=None, Project={"rules": "thesis"}))
    assert "wilbur_replaced" in codes(results)
    assert row(results, "stiffness", direction="x", storey=2)["K"] == approx(4 * 2500 / 300)


@pytest.mark.parametrize(
    ("finding", "T"),
    [
        *((key, 0.7) for key in ("settlement", "fire_traces")),
        *((key, 0.8) for key in ("leak_with_rust", "fire", "chemicals")),
        *(
            (key, 0.9)
            for key in (
                "filled_ground",
                "deflection",
                "column_cracks",
                "wall_cracks",
                "leak",
                "exterior_finish",
                "interior_finish",
            )
        ),
    ],
)
def test_each_finding_of_level_1(finding, T):
    assert by_level(changed(BOX, Time1={finding: "yes"}), "T") == [T, 1]


@pytest.mark.parametrize(("year", "T"), [(2006, 1), (2005, 0.9), (1996, 0.9), (1995, 0.8)])
def test_age_and_level_2_without_its_own_inspection(year, T):
    sample = changed(BOX, Project={"year_built": year}, Time2=None)
    assert by_level(sample, "T") == [T, T]
    assert "no_second_inspection" in codes(run(sample))


def test_an_unanswered_finding_counts_as_no_with_a_warning():
    sample = changed(BOX, Time1={"settlement": None})
    assert by_level(sample, "T") == [1, 1]
    assert "unanswered" in codes(run(sample))


def test_level_2_is_the_mean_over_the_inspected_storeys():
    keys = ("storey", "member", "damage", "grade", "extent")
    found = [
        (1, "column", "cracking", "a", "many"),
        (1, "slab", "cracking", "b", "some"),
        (1, "beam", "ageing", "a", "few"),
        (3, "wall", "ageing", "c", "some"),
    ]
    sample = storeys_of(3, 3, 3, Time2=[dict(zip(keys, each, strict=True)) for each in found])
    assert by_level(sample, "T")[1] == approx(((1 - 0.15 - 0.002) * (1 - 0.006) + (1 - 0.004)) / 2)


def test_japanese_demand():
    sample = changed(BOX, Demand=[{"method": "japan", "Z": 0.9, "G": 1.25, "U": 1.5}])
    ZGU = 0.9 * 1.25 * 1.5
    assert by_level(sample, "Iso") == approx([0.8 * ZGU, 0.6 * ZGU])
    assert by_level(sample, "CTU_SD_limit")[1] == approx(0.3 * ZGU)


def test_the_verdict_is_that_of_the_highest_level():
    results = run(changed(BOX, Demand={"iso": 1.0}))
    assert list(results.tables["storeys"]["verdict"]) == ["uncertain"] * 2 + ["safe"] * 2
    assert results.verdict == "safe"


def test_axial_load_sums_down_the_column_line():
    sample = storeys_of(3, 3, 3, Storeys={"weight": None, "unit_weight": 800})
    sample["Columns"] = [
        column | {"storey": storey, "N": N, "tributary_area": area}
        for column in BOX["Columns"]
        for storey, N, area in ((3, 12, None), (2, None, 25), (1, None, 24))
    ]
    assert list(rows(run(sample), "columns", direction="x", id="A")["N"]) == approx([12, 32, 51.2])


def test_tall_buildings_are_warned_of():
    assert "too_tall" not in codes(run(storeys_of(*[3] * 8)))
    assert "too_tall" in codes(run(storeys_of(*[3] * 9, Columns={"dN": 0})))
