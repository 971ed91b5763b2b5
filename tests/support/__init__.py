"""Builds small workbooks and runs them through the public API."""

import copy
import os
import tempfile
from datetime import date
from functools import cache, partial
from pathlib import Path

import openpyxl
import pytest

import xlcalc
from xlcalc.core.source import Cell, Grid
from xlcalc.screening.sheets import FINDINGS
from xlcalc.studies import SHEETS
from xlcalc.workbook.reading import building_from
from xlcalc.workbook.reading.attachments import fetch

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = ROOT / "samples"
_NOWHERE = tempfile.TemporaryDirectory()
_PAIRS = {sheet.key: [field.key for field in sheet.pair] for sheet in SHEETS if sheet.pair}


def reference(name):
    """A file of other people's data, which the repository does not hold."""
    if "XLCALC_REFERENCE" not in os.environ:
        pytest.skip(f"third-party data not present: {name} (set XLCALC_REFERENCE to its folder)")
    return Path(os.environ["XLCALC_REFERENCE"]) / name


def need(found, what):
    """Skip a test for want of a program, except in CI, which installs them all."""
    if not found:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"needs {what}")
    return found


def _plain_rows(name, rows):
    """A sheet in its plainest form: English keys in row 1, and data from row 2."""
    if name in _PAIRS:
        return [_PAIRS[name], *rows[0].items()]
    keys = list(dict.fromkeys(key for row in rows for key in row))
    return [keys, *([row.get(key) for key in keys] for row in rows)]


def plain_workbook(sample):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sample.items():
        sheet = book.create_sheet(name)
        for row in _plain_rows(name, rows):
            sheet.append(row)
    return book


def save(sample, path):
    (plain_workbook(sample) if isinstance(sample, dict) else sample).save(path)
    return path


def _grid(name, rows):
    def cell(value):
        return Cell(value if isinstance(value, str | bool | date) else float(value))

    lines = (
        {at: cell(value) for at, value in enumerate(line) if value not in (None, "")}
        for line in _plain_rows(name, rows)
    )
    return Grid({row: cells for row, cells in enumerate(lines) if cells})


def read(sample):
    """The Building of a sample, which needs no file, or of an openpyxl workbook."""
    if isinstance(sample, dict):
        tabs = {name: _grid(name, rows) for name, rows in sample.items()}
        path = Path(_NOWHERE.name) / "building.xlsx"
        return building_from(tabs, path, b"", partial(fetch, path.parent), None)
    with tempfile.TemporaryDirectory() as folder:
        return xlcalc.read(save(sample, Path(folder) / "building.xlsx"))


def run(sample, **options):
    return xlcalc.evaluate(read(sample), **options)


@cache
def sample_results(name):
    """The results of a file in `samples/`, shared by the tests that only look at them."""
    return xlcalc.evaluate(xlcalc.read(SAMPLES / name))


def refusals(sample):
    """The code, sheet and cell of each error that refuses a sample."""
    with pytest.raises(xlcalc.InputError) as caught:
        run(sample)
    assert all(message.text for message in caught.value.messages)
    return {(m.code, m.sheet, m.cell) for m in caught.value.messages if m.severity == "error"}


def codes(results, severity="warning"):
    return {message.code for message in results.messages if message.severity == severity}


def rows(results, table, **where):
    frame = results.tables[table]
    for key, value in where.items():
        frame = frame[frame[key] == value]
    return frame


def row(results, table, **where):
    """The one row of a result table with these values."""
    found = rows(results, table, **where)
    assert len(found) == 1, found
    return found.iloc[0]


def changed(sample, **sheets):
    """A copy of a sample. A dict is merged into each row of its sheet; a list replaces the sheet,
    and None removes it."""
    sample = copy.deepcopy(sample)
    for name, change in sheets.items():
        if change is None:
            sample.pop(name, None)
        elif isinstance(change, dict):
            sample[name] = [each | change for each in sample.get(name, [{}])]
        else:
            sample[name] = change
    return sample


# One storey of 100 tonf on a 6 m square, with a 50 × 50 column at each corner.
BOX = {
    "Project": [
        {"year_built": 2020, "evaluation_date": "2025-01-15", "language": "en"}
        | {"fc": 200, "fy": 4000, "fwy": 3000}
    ],
    "Storeys": [
        {"storey": 1, "height": 3, "area": 100, "length_x": 10, "length_y": 10, "weight": 100}
        | {"floor": "beams"}
    ],
    "Sections": [
        {"section": "C", "bx": 50, "by": 50, "ag": 40, "at_x": 15, "at_y": 15}
        | {"db": 2.5, "aw_x": 1.5, "aw_y": 1.5, "s": 10}
    ],
    "Columns": [
        {"storey": 1, "id": name, "section": "C", "x": x, "y": y, "N": 25}
        for name, x, y in (("A", 0, 0), ("B", 6, 0), ("C", 0, 6), ("D", 6, 6))
    ],
    "Irregularity": [{"a": "regular", "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no")],
    "Time2": [{"storey": 1, "extent": "none"}],
    "Demand": [{"method": "value", "iso": 0.4}],
}
BOX_BEAMS = [
    {"storey": 1, "id": a + b, "from": a, "to": b, "b": 30, "D": 60, "at": 10, "aw": 1.5, "s": 10}
    for a, b in ("AB", "CD", "AC", "BD")
]
