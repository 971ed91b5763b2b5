"""The surveyed buildings that docs/validation.md reports."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from benchmarks.validation import survey
from tests.support import BOX, ROOT, changed, reference, row, run


@cache
def surveyed():
    return survey.compare(reference(survey.FILE))


def auc_of(found, key):
    return survey.auc(found[key].to_numpy(), found["severe"].to_numpy())


def test_auc_counts_pairs_and_half_of_each_tie():
    # Severe at 1 and 2, spared at 2, 3 and 0: 1 is below two of them, and 2 below one and a half.
    severe = np.array([True, True, False, False, False])
    assert survey.auc(np.array([1, 2, 2, 3, 0]), severe) == approx(3.5 / 6)


def test_areas_give_the_index_of_the_same_building_in_a_workbook():
    areas = pd.DataFrame(
        {"c_f_column_area": [1.0], "total_floor_area_above_c_f": 100}
        | {"c_f_concrete_wall_area_ns": 0.6, "c_f_concrete_wall_area_ew": 0}
    )
    found = [survey.first_level_index(areas, direction)[0] for direction in ("ns", "ew")]
    assert found == approx([10.2 * (6000 + 0.7 * 10000) / 122400, 10.2 * 10000 / 122400])
    sample = changed(
        BOX,
        Project={"fc": 204},
        Storeys={"weight": None},
        Sections=[{"section": "C", "bx": 50, "by": 50}],
        Walls=[{"storey": 1, "id": "M", "direction": "x", "thickness": 20, "length": 3}],
    )
    results = run(sample)
    assert found == approx([row(results, "storeys", direction=each)["Is"] for each in "xy"])


def test_of_242_buildings_16_have_no_columns():
    groups = survey.subsets(surveyed())
    assert (len(groups["All"]), len(groups["With columns"])) == (242, 242 - 16)


@pytest.mark.parametrize(
    ("group", "Is", "priority"), [("All", 0.62, 0.65), ("All, up to 8 storeys", 0.68, 0.74)]
)
def test_how_well_each_index_ranks_severe_damage(group, Is, priority):
    """The figures are from a separate calculation that does not state its SD, hence Is's margin."""
    found = survey.subsets(surveyed())[group]
    assert auc_of(found, "Is") == approx(Is, abs=0.01)
    assert auc_of(found, "priority") == approx(priority, abs=0.005)


def test_above_0_4_only_a_soft_storey_was_severely_damaged():
    """That calculation has nine above 0.4, none severe. With SD = 1 there is a tenth, which a soft
    storey's q = 0.9 would take out."""
    strong = surveyed().query("Is > 0.4")
    soft = strong["soft_story"] == "Y"
    assert list(strong["severe"][~soft]) == [False] * 9
    assert list(0.9 * strong["Is"][soft] < 0.4) == [True]


def test_the_page_holds_the_tables_of_the_survey():
    page = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    assert [table for table in survey.tables(reference(survey.FILE)) if table not in page] == []
