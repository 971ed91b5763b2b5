"""Which members a row takes in, and the rows that are refused, by cell.

On Retrofit the columns are A alternative, B intervention, C detail, D storey, E id, and then F.
"""

import pytest

from samples.source.frame import FRAME
from samples.source.retrofit import PRICES
from tests.retrofit.cases import DETAILED, JACKET, WALL, message, wall, with_works, work
from tests.support import changed, codes, refusals, rows, run
from xlcalc.core.text import fold
from xlcalc.studies import SHEETS
from xlcalc.workbook.pages import PAGE_NAMES

ON_FRAME = changed(FRAME, Jackets=[JACKET], NewWalls=[WALL])
STANDING_WALL = WALL | {"storey": 1, "id": "M", "from": "A", "to": "B"}
WING = WALL | {"storey": 1, "id": "M", "from": "A", "direction": "x", "length": 0.1, "x": 0.3}


def members(*works):
    found = rows(run(with_works(*works, base=ON_FRAME)), "works")
    return sorted(zip(found["storey"], found["id"], strict=True))


def test_members_by_id_list_section_and_storey():
    assert members(work("jacket", "2b")) == [(1, "2B")]
    assert members(work("jacket", "1A, 2A;3A")) == [(1, "1A"), (1, "2A"), (1, "3A")]
    by_section = members(work("jacket", storey="1-2", section="c2"))
    assert by_section == [(1, "2B"), (1, "3B"), (2, "2B"), (2, "3B")]
    assert members(work("jacket")) == [(1, i + j) for i in "1234" for j in "ABC"]


def test_a_slit_on_a_whole_storey_takes_only_its_captive_columns():
    assert members(work("slit", storey="2-4")) == [(2, f"{i}A") for i in "1234"]


def test_an_id_with_a_comma_is_no_list():
    columns = [each | {"id": f"{each['id']},1"} for each in DETAILED["Columns"]]
    results = run(with_works(work("jacket", "A,1"), Columns=columns, Beams=None))
    assert list(rows(results, "works")["id"]) == ["A,1"]


def test_names_are_matched_whatever_their_case():
    results = run(
        with_works(work("jacket", "A", alternative="Plan"), work("cage", "B", alternative="PLAN"))
    )
    assert list(rows(results, "alternatives")["alternative"]) == ["", "Plan"]


@pytest.mark.parametrize(
    ("works", "code", "cell"),
    [
        ([work("jacket", "Z")], "unknown_member", "E2"),
        ([work("cage", "A, Z")], "unknown_member", "E2"),
        ([work("slit", ",")], "unknown_member", "E2"),
        ([wall("A", "Z")], "unknown_member", "F2"),
        ([work("jacket", "A", storey=2)], "unknown_storey", "D2"),
        ([work("none", storey=2)], "unknown_storey", "D2"),
        ([work("jacket", "A", storey=None)], "missing", "D2"),
        ([work("jacket", section="C9")], "section_unused", "F2"),
        ([work("jacket", "A", section="C")], "id_and_section", "F2"),
        ([work("jacket", "A", detail="A")], "unknown_name", "C2"),
        ([work("jacket", "A", detail=None)], "missing", "C2"),
        ([work("paint", "A")], "bad_choice", "B2"),
        ([work("jacket"), work("cage", "B")], "intervened_twice", "B3"),
        ([wall("A", "B"), wall("B", "A")], "intervened_twice", "B3"),
        ([wall("A", None)], "missing_for_wall", "F2"),
        ([wall("A", "A")], "same_ends", "F2"),
        ([wall("A", "D")], "wall_off_axis", "F2"),
        ([wall("A", "B", direction="y")], "wall_off_axis", "F2"),
    ],
)
def test_a_faulty_row_is_refused_at_its_cell(works, code, cell):
    assert refusals(with_works(*works)) == {(code, "Retrofit", cell)}


@pytest.mark.parametrize(
    ("typed", "sheets", "expected"),
    [
        (wall("B", "A"), {"Walls": [STANDING_WALL]}, ("bay_has_wall", "Retrofit", "F2")),
        (work("jacket", "A"), {"Walls": [WING]}, ("jacket_takes_panel", "Retrofit", "C2")),
        (work("brace", "A"), {"Columns": {"h0_x": 0.9}}, ("brace_too_deep", "Retrofit", "C2")),
        (work("cage", "A"), {"Sections": {"bx": 18, "by": 130}}, ("angles_meet", "Retrofit", "C2")),
        (work("jacket", "A"), {"Jackets": {"cover": 10}}, ("cover_beyond_jacket", "Jackets", "K2")),
        (
            work("jacket", "A"),
            {"Jackets": {"bars_x": "5Ø20"}},
            ("tension_above_half", "Jackets", "D2"),
        ),
        (work("jacket", "A"), {"Jackets": {"through": None}}, ("missing", "Jackets", "G2")),
        (work("jacket", "A"), {"Jackets": [JACKET, JACKET]}, ("repeated", "Jackets", "A3")),
        (
            work("brace", "A"),
            {"KneeBraces": {"ry": 5, "rz": 4}},
            ("radii_swapped", "KneeBraces", "G2"),
        ),
        (
            work("cage", "A"),
            {"RetrofitPrices": {"steel": None}},
            ("price_missing", "RetrofitPrices", f"B{2 + list(PRICES).index('steel')}"),
        ),
        (
            work("jacket", "A"),
            {"Sections": [{"section": "C", "bx": 50, "by": 50}]},
            ("retrofit_needs_level_2", "Retrofit", "A2"),
        ),
        # 70² × 100 + 40 × 4000 is 650 tonf, where the bare column bears 50² × 400 + 160,000 kgf.
        (
            work("jacket", "A"),
            {
                "Project": {"fc": 400},
                "Columns": {"N": 700},
                "Jackets": {"fc": 100, "through": "no"},
            },
            ("in_alternative", "Retrofit", "A2"),
        ),
    ],
)
def test_a_work_that_does_not_suit_the_building(typed, sheets, expected):
    assert refusals(with_works(typed, **sheets)) == {expected}


def test_a_wall_may_not_pass_through_a_column():
    assert refusals(with_works(wall("1A", "3A"), base=ON_FRAME)) == {
        ("wall_crosses_column", "Retrofit", "F2")
    }


def test_all_problems_come_at_once_on_every_sheet():
    force = {"alternative": "S", "storey": 1, "id": "A", "action": "brace", "Pu": 5}
    sample = with_works(
        work("jacket", "Z"),
        work("cage", "A", detail="?"),
        RetrofitProposal=[work("jacket", "Y", alternative="P")],
        RetrofitForces=[force],
        Cages={"fy": "high"},
    )
    assert {(code, sheet) for code, sheet, _ in refusals(sample)} == {
        ("unknown_member", "Retrofit"),
        ("unknown_name", "Retrofit"),
        ("unknown_member", "RetrofitProposal"),
        ("unknown_name", "RetrofitForces"),
        ("not_a_number", "Cages"),
    }


@pytest.mark.parametrize("sheet", ["Storeys", "Sections", "Columns"])
def test_a_broken_building_is_refused_without_a_crash(sheet):
    works = work("jacket", "A"), wall("A", "B"), work("slit"), work("brace", section="C")
    assert ("sheet_missing", sheet, None) in refusals(with_works(*works, **{sheet: None}))


def test_a_force_needs_a_work_to_check_and_its_moments():
    force = {"alternative": "R", "storey": 1, "id": "B", "action": "seismic", "Pu": 5, "Mu_x": 1}
    sample = with_works(
        work("cage", "A"), RetrofitForces=[force | {"Mu_y": 0}, force | {"id": "A"}]
    )
    assert refusals(sample) == {
        ("force_without_work", "RetrofitForces", "C2"),
        ("missing", "RetrofitForces", "G3"),
    }


def test_what_does_nothing_is_pointed_out():
    results = run(with_works(work("slit", "A"), work("jacket", "B", sides=1), Cages={"area": 74}))
    assert message(results, "slit_idle").cell == "B2"
    assert message(results, "unused_by_intervention").cell == "F3"
    assert "angle_differs" in codes(results)
    assert "angle_differs" not in codes(run(with_works(work("cage", "A"))))


def test_no_sheet_of_retrofit_shares_a_name():
    groups = [{fold(n) for n in (sheet.key, *sheet.label, *sheet.aliases)} for sheet in SHEETS]
    groups += [{fold(name) for name in names} for names in PAGE_NAMES.values()]
    assert sum(map(len, groups)) == len(set().union(*groups))
    assert max(len(name) for names in PAGE_NAMES.values() for name in names) <= 31
