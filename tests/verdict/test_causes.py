"""The summary names what makes the governing storey weak."""

from dataclasses import replace

import pytest

from tests.report.reading import headings, opened, text_of
from tests.screening.test_infill import FRAMED, filled
from tests.support import changed, run
from tests.verdict.buildings import frame, sound
from xlcalc.core.table import Table
from xlcalc.verdict.narrative import what_governs
from xlcalc.workbook.result.sentences import sections

SILLS = filled("AB", "CD", "AC", "BD", height=2.2)  # 80 cm are left of columns 50 cm deep
STRONG_DEMAND = {"Demand": {"iso": 3}}
LEVEL_1 = {"Sections": [{"section": "C", "bx": 50, "by": 50}]}


def told(sample):
    found = dict(sections(run(sample), leading=True))
    return " ".join(found["What governs"]), found["What to do next"]


def twisted():
    """A sill along one side of the ground storey: 60 cm are left of columns 45 cm deep."""
    section = {"bx": 45, "by": 45, "bars": "8#8", "bars_x": "3#8", "bars_y": "3#8"}
    beam = {"b": 30, "D": 55, "at": 11, "hoops": "#3@20"}
    sills = [
        {"storey": 1, "id": a, "from": f"{a}C", "to": f"{b}C", "thickness": 14, "height": 2.05}
        for a, b in ("12", "23")
    ]
    return frame(3, (0, 6, 12, 18), (0, 6, 12), section | {"hoops": "#3@25"}, beam, Infill=sills)


@pytest.mark.parametrize("level", [{}, LEVEL_1])
def test_a_sill_that_leaves_a_column_under_two_depths(level):
    governs, steps = told(changed(SILLS, **STRONG_DEMAND, **level))
    assert "(Infill sheet) makes these columns short and brittle: A, B, C, D." in governs
    assert any("separating the sills" in step for step in steps)


def test_a_typed_clear_height_is_not_laid_to_the_masonry():
    governs, steps = told(changed(FRAMED, Columns={"h0_x": 0.8, "h0_y": 0.8}, **STRONG_DEMAND))
    assert "two depths or less: A, B, C, D." in governs
    assert "sill" not in governs + " ".join(steps)


def test_a_panel_that_shears_its_columns():
    weak = changed(FRAMED, Sections={"s": 30, "aw_x": 0.6, "aw_y": 0.6}, **STRONG_DEMAND)
    governs, _ = told(filled("AB", "CD", "AC", "BD", base=weak, tau=3, thickness=25))
    assert "makes these columns fail in shear: A, B, C, D." in governs


def test_a_frame_with_beams_one_way_alone():
    sample = sound(2)
    sample["Beams"] = [each for each in sample["Beams"] if each["from"][1] == each["to"][1]]
    governs, steps = told(sample)
    assert "Is = 0.000" in governs and "resist nothing along y" in governs
    assert steps[0].startswith("First check whether beams along y")


def test_a_storey_that_passes_has_no_cause():
    governs, steps = told(changed(SILLS, Demand={"iso": 0.05}))
    assert "F = 0.80" in governs and "brittle:" not in governs
    assert not any("sills" in step or "Retrofit prices" in step for step in steps)


def test_the_way_to_a_plan_is_told_only_from_level_2():
    for level, offered in (({}, True), (LEVEL_1, False)):
        _, steps = told(changed(FRAMED, **STRONG_DEMAND, **level))
        assert ("Retrofit prices" in steps[-1]) == offered


def test_the_flexible_frame_governs_and_the_report_works_out_a_column_of_the_stiff_one():
    governs, _ = told(twisted())
    assert "short and brittle: 1C, 2C, 3C." in governs and "flexible side governs" in governs
    report = opened(run(twisted()))
    assert "Column 2C, storey 1, loading along x" in headings(report, 2)
    assert "It is not in the flexible frame that gives Is" in text_of(report)


def test_a_default_of_an_absent_sheet_names_it_in_the_results_language():
    for language, tab in (("es", "Reglamento"), ("en", "Code")):
        messages = run(twisted(), language=language).messages
        assert {each.tab for each in messages if each.sheet == "Code"} == {tab}


@pytest.mark.parametrize(("trial", "explained"), [(1.1, True), (0.9, False)])
def test_a_ratio_that_is_neither_the_datas_nor_a_trials_is_explained(trial, explained):
    results = run(FRAMED)
    figures = Table(ratio=[2.0 if explained else trial], storey_ratio=[3.0], trial_ratio=[trial])
    lines = what_governs(replace(results, working=results.working | {"assessment": figures}))
    assert ("2.00 is reported: 1 plus ten times that margin" in lines[-1].en) == explained
    assert f"It falls to {trial:.2f}" in lines[-1].en
