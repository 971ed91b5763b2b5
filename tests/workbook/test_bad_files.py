"""Files that are no workbook, too large or damaged end in a refusal, never a traceback."""

import random
import zipfile
from datetime import date

import pytest

import xlcalc
from tests.support import BOX, changed, plain_workbook, save
from tests.support.archives import parts, repack, rewrite
from tests.support.generated import building
from xlcalc.core.version import FORMAT_VERSION
from xlcalc.workbook.result import render


def refusal(path):
    with pytest.raises(xlcalc.InputError) as caught:
        xlcalc.read(path, language="en")
    [message] = caught.value.messages
    assert message.text.count(". ") == 0
    return message.code


@pytest.fixture
def book(tmp_path):
    return save(BOX, tmp_path / "book.xlsx")


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (b"", "not_a_workbook"),
        (b"storey,id\n1,A\n", "not_a_workbook"),
        (
            b"\xd0\xcf\x11\xe0" + bytes(500) + "EncryptedPackage".encode("utf-16-le"),
            "file_has_password",
        ),
    ],
)
def test_one_plain_sentence(content, code, book):
    book.write_bytes(content)
    assert refusal(book) == code


def test_a_truncated_file(book):
    book.write_bytes(book.read_bytes()[:3000])
    assert refusal(book) == "file_damaged"


def test_other_things_that_are_not_our_workbook(book, tmp_path):
    assert refusal(tmp_path / "absent.xlsx") == "file_not_found"
    assert refusal(tmp_path) == "not_a_workbook"
    assert refusal(repack(book, {"photo.jpg": b""})) == "not_a_workbook"
    assert refusal(save({"Budget": [{"item": 1}]}, book)) == "no_known_sheet"


def test_a_newer_format_is_all_that_is_said(book):
    assert (
        refusal(
            save(changed(BOX, Project={"format_version": FORMAT_VERSION + 1}, Columns=None), book)
        )
        == "newer_format"
    )


def test_entities_are_not_expanded(book):
    doctype = b'<!DOCTYPE x [<!ENTITY a "aaaaaaaa"><!ENTITY b "&a;&a;&a;&a;">]><worksheet'
    assert refusal(rewrite(book, b"<worksheet", doctype)) == "file_has_entities"


def test_too_large_on_disk(book):
    with book.open("ab") as file:
        file.truncate(50_000_001)
    assert refusal(book) == "file_too_large"


def test_too_large_unpacked(book):
    with zipfile.ZipFile(book, "a") as archive:
        archive.writestr("xl/media/filler", b"")
        archive.getinfo("xl/media/filler").file_size = 500_000_001
    assert refusal(book) == "file_unpacks_too_large"


def test_too_many_members_through_storey_ranges(book):
    columns = [BOX["Columns"][0] | {"storey": "1-100", "id": f"C{i}"} for i in range(1001)]
    assert refusal(save(changed(BOX, Columns=columns), book)) == "too_many_members"


def test_too_many_members_row_by_row(book):
    rows = b'<row><c s="0" t="n"><v>1</v></c></row>' * 99_997
    assert (
        refusal(rewrite(book, b"</sheetData>", rows + b"</sheetData>", "sheet4"))
        == "too_many_members"
    )


def test_too_many_rows(book):
    rows = b'<row><c t="b"><v>1</v></c></row>' * 102_000
    assert (
        refusal(rewrite(book, b"</sheetData>", rows + b"</sheetData>", "sheet4"))
        == "sheet_too_large"
    )


def test_too_many_storeys(book):
    with pytest.raises(xlcalc.InputError, match="from 1 to 100"):
        xlcalc.read(save(changed(BOX, Storeys={"storey": "1-999999"}), book))


def ends_well(path):
    """True for a result that can be written, False for a refusal. Anything else is raised."""
    try:
        results = xlcalc.evaluate(xlcalc.read(path))
    except xlcalc.InputError as error:
        assert all(message.text for message in error.messages)
        return False
    assert results.tables["storeys"]["Is"].between(0, 1e9).all()
    assert results.to_json()
    return results


JUNK = [
    None,
    0,
    -1,
    1,
    2,
    0.5,
    1e-9,
    1e300,
    99,
    True,
    date(2020, 1, 2),
    "",
    " ",
    "x",
    "y",
    "1A",
    "2B",
    "M1",
    "N/A",
    "1-3",
    "1,200",
    "#REF!",
    "=A1",
    "4#8",
    "#3@10",
    "storey",
    "Total",
    "nan",
    "inf",
    "1/0",
    "½",
    "{0}",
    "sí",
]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.trials
@pytest.mark.slow
def test_damaged_cells(seed, book):
    rng, outcomes = random.Random(seed), []
    sample = building(seed + 20, walls=seed > 0, level=2 + seed % 2)
    for _ in range(25):
        damaged = plain_workbook(sample)
        for _ in range(rng.randint(1, 3)):
            [sheet] = rng.choices(damaged.worksheets, [each.max_column for each in damaged])
            cell = sheet.cell(rng.randint(1, sheet.max_row), rng.randint(1, sheet.max_column))
            slips = (
                [cell.value * rng.choice([0.1, 0.5, 3, 10])] * len(JUNK)
                if isinstance(cell.value, int | float)
                else []
            )
            cell.value = rng.choice(JUNK + slips)
        outcomes.append(ends_well(save(damaged, book)))
    assert False in outcomes
    assert render(next(filter(None, outcomes)))


@pytest.mark.slow
def test_damaged_bytes(book):
    rng, whole, content = random.Random(0), book.read_bytes(), parts(book)

    def damage(data):
        data = bytearray(data)
        for _ in range(rng.randint(1, 3)):
            data[rng.randrange(len(data))] = rng.choice(b'0123456789ABCs<>"-. \x00\xff')
        return bytes(data)

    outcomes = set()
    for _ in range(100):
        book.write_bytes(damage(whole))
        outcomes.add(bool(ends_well(book)))
        name = rng.choice(list(content))
        outcomes.add(bool(ends_well(repack(book, content | {name: damage(content[name])}))))
    assert outcomes == {True, False}
