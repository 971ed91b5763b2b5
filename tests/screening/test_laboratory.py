"""The figures that docs/validation.md reports."""

from functools import cache
from math import sqrt

import pandas as pd
import pytest
from pytest import approx

from benchmarks.validation import walls
from benchmarks.validation.columns import compare, report, subsets
from tests.support import BOX, ROOT, changed, codes, reference, row, run
from xlcalc.screening.rules import RULES

MPA = 0.0980665  # in one kgf/cm²


@pytest.mark.parametrize(("rules", "median"), [("jbdpa-2001", 1.23), ("thesis", 1.54)])
def test_measured_over_computed_strength(rules, median):
    found = compare(reference("tested-columns.csv"), RULES[rules])
    ordinary = subsets(found)["fc ≤ 45 MPa"]
    assert (len(ordinary), ordinary["strength"].median()) == (221, approx(median, abs=0.005))
    assert report(rules, found) in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("code", "inside", "outside"),
    [
        ("slender_columns", {"Storeys": {"height": 4.0}}, {"Storeys": {"height": 4.1}}),
        ("strong_steel", {"Project": {"fy": 5500}}, {"Project": {"fy": 5600}}),
        ("relies_on_ductility", {"Sections": {"at_x": 26, "at_y": 26}}, {}),
    ],
)
def test_a_member_where_the_method_is_unsafe_is_warned_of(code, inside, outside):
    assert [code in codes(run(changed(BOX, **change))) for change in (inside, outside)] == [
        False,
        True,
    ]


@cache
def wall_tests():
    return walls.read(reference(walls.FILE))


def made_up_wall(folder, t, A_end, A, source="Made up"):
    """650 cm long and 300 high, with 40 cm² at each end, 0.25 % in the web and 50 tonf on it."""
    line = {"Paper No": source, "Specimen": "M", "v_test (kN)": 980.665, "failure_mode": 1}
    line |= {"tw (mm)": 10 * t, "lw (mm)": 6500, "Ab (cm2)": A_end, "Ag (cm2)": 100 * A}
    line |= {"M/Vlw": 300 / 650, "P/Agfc": 50e3 / (A * 200), "fc (MPa)": 200 * MPA}
    line |= dict.fromkeys(("ρl.fyl (MPa)", "ρt.fyt (MPa)"), 0.0025 * 4200 * MPA)
    line["ρbl.fybl (MPa)"] = 40 / A_end * 4200 * MPA
    pd.DataFrame([line]).to_excel(folder / walls.FILE, index=False)
    return walls.read(folder / walls.FILE)


@pytest.mark.parametrize(("limited", "be"), [(True, 1.5 * 10), (False, 10500 / 650)])
def test_a_specimen_with_and_without_the_limit_on_thickness(tmp_path, limited, be):
    found = walls.compare(made_up_wall(tmp_path, 10, 2500, 10500), limited=limited).iloc[0]
    concrete = 0.053 * (100 * 40 / (be * 650)) ** 0.23 * (183.55 + 200) / (1 + 0.12)
    tau = concrete + 2.714 * sqrt(0.0025 * 10 / be * 4200) + 0.1 * 50e3 / (be * 650)
    assert found["Qmu"] == approx(((40 + 0.5 * 0.0025 * 10 * 550) * 4200 + 25e3) * 600 / 300)
    assert found["strength"] == approx(100e3 / (tau * be * 0.8 * 650))


@pytest.mark.parametrize(
    ("A_end", "A", "panel"),
    [
        (2500, 10500, {"from": "A", "to": "B"}),
        (500, 6500, {"length": 6.5, "x": 3, "y": 3, "at": 40, "N": 50}),
    ],
)
def test_a_specimen_is_rated_as_the_same_wall_in_a_workbook(tmp_path, A_end, A, panel):
    web = {"storey": 1, "id": "M", "direction": "x", "thickness": 10, "pv": 0.25, "ph": 0.25}
    sample = changed(BOX, Project={"fy": 4200, "fwy": 4200}, Walls=[web | panel])
    typed = row(run(sample), "walls")
    found = walls.compare(made_up_wall(tmp_path, 10, A_end, A)).iloc[0]
    assert list(found[["Qmu", "Qsu"]]) == approx([1e3 * typed["Qmu"], 1e3 * typed["Qsu"]])


@pytest.mark.parametrize(
    ("source", "A_end", "A", "shape", "D"),
    [
        ("Made up", 500, 6500, "rectangular", 50),
        ("Made up", 50 * 50, 10 * 550 + 5000, "barbell", 50),
        ("Made up", 20 * 100, 10 * 610 + 4000, "flanged", 20),
        ("G6, made up", 2 * 20 * 100, 10 * 610 + 4000, "flanged", 20),
    ],
)
def test_the_shape_of_a_specimen_follows_from_its_areas(tmp_path, source, A_end, A, shape, D):
    found = made_up_wall(tmp_path, 10, A_end, A, source).iloc[0]
    assert (found["shape"], found["D"]) == (shape, approx(D))


def test_of_497_walls_23_have_no_usable_shear_span():
    assert (len(wall_tests()), wall_tests()["left_out"].str.contains("span").sum()) == (497, 23)


def test_the_figures_that_the_limit_on_thickness_rests_on():
    """Of 42 walls past the limit, 38 % were overrated by over a ninth; of 40 within it, none.

    Those are the walls with ends and fc ≤ 45 MPa, less the 30 whose ends overlap unless Ab is
    halved. The benchmark keeps the 30, which is why its shares are lower.
    """
    found = walls.compare(wall_tests(), limited=False)
    found = found[(found["shape"] != "rectangular") & (found["fc"] * MPA <= 45)]
    overlapping = found["halved"] & (found["D"] + found["A_end"] / found["t"] > found["l"] / 2)
    ratio, past = found["strength"][~overlapping], found["bulk"][~overlapping] > 1.5
    assert (overlapping.sum(), past.sum(), (~past).sum()) == (30, 42, 40)
    assert (ratio[past] < 0.9).mean() == approx(0.38, abs=0.005)
    assert (ratio[past] < 1).mean() > 0.5
    assert ratio[~past].min() >= 0.9


def test_the_page_holds_the_tables_of_the_walls():
    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert [table for table in walls.tables(reference(walls.FILE)) if table not in page] == []
