"""What a checking office does to a workbook, and how the comparison names it."""

import json
import random

import openpyxl
import pytest
from pytest import approx

import xlcalc
from samples.source.frame import FRAME
from tests.retrofit.cases import wall, with_works
from tests.review.buildings import by_axes, with_spectrum
from tests.support import BOX, BOX_BEAMS, ROOT, changed, run, save
from tests.support.office import convert
from xlcalc.cli import main
from xlcalc.review.diff import Diff
from xlcalc.review.matching import identity_of
from xlcalc.studies import SHEETS

TALL = changed(BOX, Storeys={"storey": "1-3"}, Columns={"storey": "1-3"}, Time2={"storey": "1-3"})


def compared(old, new):
    return Diff(*((run(each) if isinstance(each, dict) else each).run for each in (old, new)))


def listed(old, new, keys=("kind", "sheet", "cell", "old", "new")):
    return [tuple(each[key] for key in keys) for each in compared(old, new).published()["changes"]]


def edited(sample, sheet, index, **values):
    rows = [row | values if at == index else row for at, row in enumerate(sample[sheet])]
    return changed(sample, **{sheet: rows})


def test_a_value_is_named_at_its_cell_in_both_workbooks():
    new = edited(changed(TALL, Columns=TALL["Columns"][::-1]), "Columns", 0, N=30)
    keys = ("cell", "old_cell", "field", "row", "storeys", "old", "new")
    assert listed(TALL, new, keys) == [("F2", "F5", "N", {"id": "D"}, (1, 2, 3), 25, 30)]


def test_the_effect_on_each_storey_and_the_verdict():
    # Is is the strength over the weight, and typed axial loads keep the strength as it was.
    old = changed(BOX, Project={"hooks": "135"})
    found = compared(old, changed(old, Storeys={"weight": 125})).published()
    assert [each["Is_new"] / each["Is_old"] for each in found["storeys"]] == approx([0.8] * 4)
    found = compared(old, changed(old, Demand={"iso": 3})).published()
    assert (found["old"]["verdict"], found["new"]["verdict"]) == ("safe", "uncertain")
    top = found["storeys"][-1]
    assert (top["level"], top["Iso_old"], top["Iso_new"]) == (2, 0.4, 3)
    assert (top["verdict_old"], top["verdict_new"]) == ("safe", "uncertain")


def test_a_range_split_in_two_is_no_change_until_a_part_is_edited():
    parts = [row | {"storey": storeys} for storeys in (1, "2-3") for row in TALL["Columns"]]
    split = changed(TALL, Columns=parts)
    assert listed(TALL, split) == []
    assert listed(TALL, edited(split, "Columns", 4, N=20), ("cell", "storeys")) == [("F6", (2, 3))]


def test_a_range_cut_short():
    assert listed(TALL, edited(TALL, "Columns", 3, storey="1-2")) == [
        ("changed", "Columns", "A5", "1-3", "1-2")
    ]


def test_a_row_deleted_and_another_added():
    other = {"storey": "1-3", "id": "E", "section": "C", "x": 3, "y": 5, "N": 10}
    new = changed(TALL, Columns=[*TALL["Columns"][1:], other])
    assert listed(TALL, new, ("kind", "cell", "row", "storeys")) == [
        ("removed", "A2", {"id": "A"}, (1, 2, 3)),
        ("added", "A5", {"id": "E"}, (1, 2, 3)),
    ]


def test_a_renaming_comes_after_what_matters():
    old = changed(BOX, Beams=BOX_BEAMS)
    new = changed(edited(old, "Columns", 0, id="A1"), Demand={"iso": 0.5})
    for beam in new["Beams"]:
        beam["from"] = beam["from"].replace("A", "A1")
    assert listed(old, new, ("kind", "sheet", "cell")) == [
        ("changed", "Demand", "B3"),
        ("renamed", "Columns", "B2"),
        ("renamed", "Beams", "C2"),
        ("renamed", "Beams", "C4"),
    ]


def test_another_section_under_a_new_name_is_no_renaming():
    new = changed(BOX, Sections={"section": "K", "bx": 40}, Columns={"section": "K"})
    assert {kind for (kind,) in listed(BOX, new, ["kind"])} == {"changed"}


def test_a_default_typed_out_is_told_apart():
    assert listed(BOX, changed(BOX, Sections={"cover": "50 mm"}, Project={"hooks": "90"})) == [
        ("changed", "Project", "B8", None, "90"),
        ("default", "Sections", "K2", None, 5),
    ]


def test_bars_are_shown_as_typed_and_compared_by_what_they_are():
    old = changed(BOX, Sections={"ag": None, "bars": "8#8"})
    assert listed(old, changed(old, Sections={"bars": "8 No. 8"})) == []
    assert listed(old, changed(old, Sections={"bars": "8#10"}), ("old", "new")) == [("8#8", "8#10")]


def test_rows_by_axes_that_only_trade_precedence():
    old = by_axes(("1-2", "A", "C"), ("1-3", "1", "D"), (3, "A", "C"), ("1-3", "B-2", "C"))
    new = by_axes(("1-3", "A", "C"), ("1-2", "1", "D"), (3, "1", "D"), ("1-3", "B-2", "C"))
    assert {each[:2] for each in listed(old, new)} == {("precedence", "Columns")}


def test_a_file_with_other_numbers_is_named_at_its_cell(tmp_path):
    old, new = (with_spectrum(tmp_path, peak) for peak in (0.5, 0.6))
    assert listed(old, new) == [("file", "Demand", "B3", "site.txt", "site.txt")]


@pytest.mark.slow
def test_every_edited_cell_is_found_and_no_other():
    chance, old = random.Random(1), run(FRAME)
    for _ in range(5):
        new, expected = changed(FRAME), set()
        for sheet, key in (("Columns", "x"), ("Beams", "b"), ("Sections", "bx")):
            chance.shuffle(new[sheet])
            at = chance.randrange(len(new[sheet]))
            new[sheet][at] = new[sheet][at] | {key: new[sheet][at][key] + 0.01}
            expected.add((sheet, key, str(at + 2)))
        found = listed(old, new, ("sheet", "field", "cell"))
        assert {(sheet, key, cell[1:]) for sheet, key, cell in found} == expected


def test_every_sheet_has_the_fields_that_name_its_rows():
    assert all(sheet[key] for sheet in SHEETS for key in identity_of(sheet))


def test_the_command_on_workbooks_of_the_first_format_in_two_languages(capsys):
    old, new = (str(ROOT / f"tests/workbook/formats/format-1-{each}.xlsx") for each in ("es", "en"))
    assert main(["diff", old, new, "--json", "-", "--language", "en"]) == 0
    out, said = capsys.readouterr()
    assert json.loads(out)["diff"]["changes"] == []
    assert "No input changed" in said


def test_the_command_tells_of_each_refused_file_and_replaces_neither(tmp_path, capsys):
    old, new = (str(save(BOX, tmp_path / name)) for name in ("old.xlsx", "new.xlsx"))
    assert main(["diff", old, new, "-o", old]) == main(["diff", old, new, "--json", new]) == 1
    save(changed(BOX, Storeys={"height": "tall"}), new)
    assert main(["diff", str(tmp_path / "lost.xlsx"), new]) == 2
    said = capsys.readouterr().err
    assert "Storeys!B2" in said
    assert "lost.xlsx" in said


@pytest.fixture
def result(tmp_path):
    return xlcalc.write(run(BOX), tmp_path / "result.xlsx")


def revised(result):
    book = openpyxl.load_workbook(result)
    book["Sections"]["B2"] = 45
    book["Project"]["A9"], book["Project"]["B9"] = "name", "=1+1"
    book["Project"]["B9"].data_type = "s"
    return save(book, result.with_name("revised.xlsx"))


def test_an_edited_result_carries_the_list_of_the_command(result, capsys):
    new, alone = revised(result), result.with_name("changes.xlsx")
    assert main(["diff", str(result), str(new), "--json", "-", "-o", str(alone)]) == 0
    out, said = capsys.readouterr()
    assert "- Sections!B2 (C): bx: 50 cm → 45 cm" in said
    again = xlcalc.evaluate(xlcalc.read(new))
    for key in ("changes", "storeys"):
        assert json.loads(again.to_json())["diff"][key] == json.loads(out)["diff"][key]

    book = openpyxl.load_workbook(xlcalc.write(again))
    links = [cell.hyperlink.location for cell in book["Summary"]["A"] if cell.hyperlink]
    assert "'Input changes'!A1" in links
    for sheet in (book["Input changes"], openpyxl.load_workbook(alone).active):
        cells = [cell for line in sheet.iter_rows() for cell in line]
        assert {"B2", "50 cm", "45 cm", "=1+1"} <= {cell.value for cell in cells}
        assert all(cell.data_type != "f" for cell in cells)


@pytest.mark.slow
def test_a_row_that_the_program_wrote_has_its_cell_in_the_result(tmp_path):
    book = openpyxl.load_workbook(xlcalc.write(with_spectrum(tmp_path, 0.5)))
    book["Spectrum"].delete_rows(3)
    found = xlcalc.evaluate(xlcalc.read(save(book, tmp_path / "edited.xlsx"))).diff.changes
    assert [(each.kind, each.where.place) for each in found] == [("removed", "Spectrum!A3")]


@pytest.mark.slow
def test_a_result_that_is_not_edited_gains_no_list(result):
    again = xlcalc.evaluate(xlcalc.read(result))
    assert json.loads(again.to_json())["diff"]["changes"] == []
    assert "Input changes" not in openpyxl.load_workbook(xlcalc.write(again))


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", "ods", "xls"])
def test_the_list_survives_another_program(result, kind, tmp_path):
    [new] = convert([revised(result)], tmp_path / "other", kind)
    found = json.loads(xlcalc.evaluate(xlcalc.read(new)).to_json())["diff"]["changes"]
    assert [(each["cell"], each["new"]) for each in found] == [("B9", "=1+1"), ("B2", 45)]


def test_it_tells_of_a_retrofit_that_no_longer_meets_the_goals(tmp_path, capsys):
    """One wall alone twists the box. The building as it stands does not change."""
    pair = [wall("A", "B"), wall("C", "D")]
    old = save(with_works(*pair, wall("A", "C", alternative="S")), tmp_path / "old.xlsx")
    new = save(with_works(pair[0]), tmp_path / "new.xlsx")
    main(["diff", str(old), str(new), "--json", "-"])
    out, said = capsys.readouterr()
    lines = {line.split("“")[1][0]: line for line in said.splitlines() if "Retrofit “" in line}
    assert [
        (each["alternative"], each["goals_old"], each["goals_new"])
        for each in json.loads(out)["diff"]["alternatives"]
    ] == [("R", "passes", "fails"), ("S", "fails", None)]
    assert "No Is or Iso changed." in said
    assert "Before: meets the goals" in lines["R"]
    assert "Now: does NOT meet the goals" in lines["R"]
    assert lines["S"].endswith("Now: not listed.")
