"""Untidy workbooks give the clean result, or a message that names the cell and the cause."""

from datetime import date, datetime

import pytest

import xlcalc
from samples.source.frame import FRAME
from tests.support import BOX, SAMPLES, changed, codes, plain_workbook, refusals, row, run, save
from tests.support.archives import rewrite
from tests.support.office import convert

CLEAN = run(FRAME)
EDITS = []


def assert_clean(results):
    for name in ("storeys", "columns", "beams"):
        assert results.tables[name].equals(CLEAN.tables[name])


def evaluated(path):
    return xlcalc.evaluate(xlcalc.read(path))


def edit(function):
    EDITS.append(function)
    return function


def cells(book):
    return [
        cell
        for sheet in book
        for line in sheet.iter_rows()
        for cell in line
        if cell.value is not None
    ]


def numbers(book):
    return [cell for cell in cells(book) if isinstance(cell.value, int | float)]


@edit
def titles_and_blank_rows(book):
    for sheet in book:
        sheet.insert_rows(3, 2)
        sheet.insert_rows(1, 3)
        sheet.insert_cols(1)
        sheet["B1"], sheet["B2"] = "Levantamiento de 2026", "Piso"
        sheet.merge_cells("B1:E1")


@edit
def merged_storey_cells(book):
    sheet = book["Beams"]
    sheet.merge_cells(f"A2:A{sheet.max_row}")


@edit
def capitals_accents_and_spaces(book):
    for sheet in book:
        sheet.title = f" {sheet.title.upper()}"
    for cell in cells(book):
        if cell.row == 1 or cell.parent.title.strip() in ("TIME1", "TIME2", "IRREGULARITY"):
            cell.value = f"{cell.value} ".upper().replace("_", " ").replace("A", "Á")


@edit
def references_in_another_case(book):
    for cell in cells(book):
        if cell.row > 1 and cell.parent.cell(1, cell.column).value in ("from", "to"):
            cell.value = f" {cell.value.lower()}"


@edit
def hidden_and_filtered_rows(book):
    sheet = book["Columns"]
    sheet.auto_filter.ref = sheet.dimensions
    sheet.row_dimensions[3].hidden = sheet.column_dimensions["B"].hidden = True


@edit
def totals_and_a_repeated_header(book):
    book["Storeys"].append(["Total", 12.7, None, 720])
    book["Columns"].append([cell.value for cell in book["Columns"][1]])
    book["Columns"].append(["SUMA:", None, None, "=SUM(D2:D17)"])
    book["Beams"].append([None, "=SUM(B2:B9)"])


@edit
def numbers_as_text(book):
    for cell in numbers(book):
        cell.value = f"\u00a0{cell.value} "


@edit
def decimal_commas(book):
    for cell in numbers(book):
        cell.value = f"{cell.value:_}".replace(".", ",").replace(
            "_", "." if cell.value > 2100 else ""
        )


@edit
def thousands_that_the_workbook_settles(book):
    book["Storeys"]["G3"], book["Storeys"]["G4"], book["Storeys"]["B2"] = (
        "1,000",
        "1\u00a0000",
        "3.1",
    )


@edit
def units_typed_in_the_cell(book):
    book["Storeys"]["B2"], book["Sections"]["B2"] = "310 cm", "0.45m"


@edit
def other_ways_to_answer(book):
    for line in book["Time1"].iter_rows(min_row=2):
        line[1].value = {"column_cracks": "Sí", "leak": "X", "fire": "N/A", "chemicals": False}.get(
            line[0].value, "None"
        )
    book["Irregularity"]["B3"], book["Irregularity"]["B4"] = "no", "None"
    book["Irregularity"].append(["c", "N/A"])


@edit
def a_stray_cell_at_the_far_corner(book):
    book["Columns"]["XFD1048576"] = "x"


@pytest.mark.parametrize("change", EDITS, ids=lambda function: function.__name__)
def test_the_clean_result(change, tmp_path):
    book = plain_workbook(FRAME)
    change(book)
    results = run(book)
    assert_clean(results)
    assert codes(results) == codes(CLEAN)
    assert_clean(evaluated(xlcalc.write(results, tmp_path / "again.xlsx")))


def test_percent_formats_and_fractions():
    book = plain_workbook(
        changed(BOX, Sections={"pt": 0.011, "pw": "0,3 %"}, Irregularity={"d": "1/150", "e": 0.2})
    )
    book["Sections"]["K2"].number_format = book["Irregularity"]["B6"].number_format = "0.0%"
    results = run(book)
    assert list(row(results, "columns", direction="x", id="A")[["pt", "pw"]]) == pytest.approx(
        [1.1, 0.3]
    )
    assert [row(results, "irregularity", item=item)["value"] for item in "de"] == pytest.approx(
        [1 / 150, 0.2]
    )


@pytest.mark.parametrize(
    "typed",
    [
        datetime(2025, 1, 15, 9),
        45672,
        "15/01/2025",
        "1/15/2025",
        "15.01.25",
        "2025-01-15T09:00",
        "20250115",
        "15-ene-2025",
        "15 de enero de 2025",
        "January 15th, 2025",
    ],
)
def test_dates_in_any_usual_spelling(typed):
    book = plain_workbook(changed(BOX, Project={"evaluation_date": typed}))
    assert run(book).building.project.value("evaluation_date") == "2025-01-15"


def test_a_date_that_reads_two_ways_is_pointed_out():
    assert "date_day_first" in codes(run(changed(BOX, Project={"evaluation_date": "01/02/2025"})))


@pytest.mark.parametrize("typed", ["1-2", "1,2", "2 y 1", "1 a 2", "1–2", "1; 2", "Pisos 1 y 2"])
def test_storey_lists(typed):
    assert list(
        run(changed(BOX, Storeys={"storey": typed}, Columns={"storey": typed})).tables["weights"][
            "storey"
        ]
    ) == [2, 1]


def test_ids_that_excel_made_numbers_or_that_look_like_nothing():
    sample = changed(BOX, Sections={"section": 1}, Columns={"section": "1"})
    for column, name in zip(sample["Columns"], (101, 1.1, "None", "1E3"), strict=True):
        column["id"] = name
    assert set(run(sample).tables["columns"]["id"]) == {"101", "1.1", "None", "1E3"}


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "format", "code"),
    [
        ("Project", "B6", "4,200", None, "ambiguous_number"),
        ("Project", "B6", "4.200", None, "ambiguous_number"),
        ("Columns", "A2", date(2025, 2, 1), "d-mmm", "became_date"),
        ("Columns", "A2", 1.2, None, "storeys_became_number"),
        ("Columns", "B2", date(2025, 2, 1), "d-mmm", "became_date"),
        ("Columns", "B2", 1000, "0.00E+00", "became_number"),
        ("Storeys", "B2", 0.03, "0%", "percent_format"),
        ("Columns", "G2", "#DIV/0!", None, "error_cell"),
        ("Columns", "G2", "#N/A", None, "error_cell"),
        ("Columns", "G2", "=1+1", None, "formula_unsaved"),
        ("Project", "B3", "=TODAY()", None, "formula_unsaved"),
    ],
)
def test_a_message_names_the_cell_and_the_cause(sheet, cell, value, format, code):
    book = plain_workbook(changed(BOX, Columns={"dN": 0}))
    book[sheet][cell] = value
    book[sheet][cell].number_format = format or "General"
    assert refusals(book) == {(code, sheet, cell)}


def test_the_zero_that_a_program_saves_for_a_formula_is_no_value(tmp_path):
    path = save(changed(BOX, Columns={"dN": "=10*2"}), tmp_path / "book.xlsx")
    with pytest.raises(xlcalc.InputError, match="no saved value"):
        xlcalc.read(rewrite(path, rb"</f><v ?(/>|></v>)", b"</f><v>0</v>"))


@pytest.mark.parametrize(
    ("pattern", "replacement"),
    [
        (rb'<dimension ref="[^"]*"', b'<dimension ref="A1:B2"'),
        (rb"<fill>.*?</fill>", b"<fill/>"),
        (rb'<row r="\d+"', b"<row"),
    ],
    ids=["wrong dimension", "empty fill", "unnumbered rows"],
)
def test_what_other_programs_write(pattern, replacement, tmp_path):
    assert_clean(evaluated(rewrite(save(FRAME, tmp_path / "book.xlsx"), pattern, replacement)))


def test_strict_ooxml(tmp_path):
    path = save(FRAME, tmp_path / "book.xlsx")
    rewrite(
        path,
        rb"schemas.openxmlformats.org/spreadsheetml/2006/main",
        b"purl.oclc.org/ooxml/spreadsheetml/main",
    )
    rewrite(
        path,
        rb"schemas.openxmlformats.org/officeDocument/2006/rel",
        b"purl.oclc.org/ooxml/officeDocument/rel",
    )
    rewrite(path, rb't="n"><v>46096</v>', b't="d"><v>2026-03-15</v>')
    results = evaluated(path)
    assert_clean(results)
    assert results.building.project.value("evaluation_date") == "2026-03-15"


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["xlsx", "xlsm", "xls", "ods"])
def test_files_saved_by_libreoffice(kind, tmp_path):
    untidy = plain_workbook(
        changed(FRAME, Columns={"dN": '=IF(1>2,1,"")'}, Project={"fc": "=200+10"})
    )
    merged_storey_cells(untidy)
    broken = plain_workbook(changed(BOX, Columns={"dN": 0}))
    broken["Columns"]["G2"], broken["Columns"]["A3"] = "=1/0", date(2025, 2, 1)
    paths = [
        SAMPLES / "frame.xlsx",
        save(untidy, tmp_path / "untidy.xlsx"),
        save(broken, tmp_path / "broken.xlsx"),
    ]
    *good, bad = convert(paths, tmp_path / "office", kind)
    for path in good:
        assert_clean(evaluated(path))
    with pytest.raises(xlcalc.InputError) as caught:
        xlcalc.read(bad)
    assert {(m.code, m.cell) for m in caught.value.messages} == {
        ("error_cell", "G2"),
        ("became_date", "A3"),
    }


def test_a_row_of_units_under_the_header():
    book = plain_workbook(changed(BOX, Sections={"bx": 500, "by": 500}))
    book["Sections"].insert_rows(2)
    book["Sections"]["A2"], book["Sections"]["B2"], book["Sections"]["C2"] = "-", "mm", "(mm)"
    assert run(book).tables["storeys"].equals(run(BOX).tables["storeys"])
    book["Sections"]["B1"] = "bx [cm]"
    assert refusals(book) == {("two_units", "Sections", "B1")}


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        (["storey", "id", "section", "y", "x", "N"], "A6"),
        (["storey", "id", "section", "x [cm]", "y [cm]", "N"], "A6"),
        (["storey", "id", "section", "x", "y", "N", "h0_x"], "A1"),
    ],
)
def test_a_second_table_is_never_read_under_the_wrong_header(header, cell):
    book = plain_workbook(BOX)
    book["Columns"].append(header)
    book["Columns"].append([1, "E", "C", 3, 1, 25])
    assert ("second_table", "Columns", cell) in refusals(book)


@pytest.mark.parametrize(
    ("heading", "severity", "code"),
    [
        ("ho_x [m]", "warning", "near_miss"),
        ("h0_x pretil [m]", "warning", "near_miss"),
        (None, "warning", "column_unnamed"),
        ("Pretil", "info", "column_unread"),
    ],
)
def test_numbers_that_were_not_read_are_pointed_out(heading, severity, code):
    book = plain_workbook(changed(BOX, Columns={"h0_x": 0.9}))
    book["Columns"]["G1"] = heading
    assert (severity, code, "G1") in {(m.severity, m.code, m.cell) for m in run(book).messages}
