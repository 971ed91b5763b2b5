"""Workbooks of every released format still open, whole. Never regenerate the files in formats/.

Each is a complete template of its day, filled in with the thesis's school. Those in filled/ use
the sheets that the school has no need of; the JSON beside each is what was typed, with its storeys
by number.
"""

import json
from pathlib import Path

import openpyxl
import pytest

import xlcalc
from tests.support import codes
from xlcalc.core.source import Cell
from xlcalc.core.units import unit_of
from xlcalc.core.version import FORMAT_VERSION
from xlcalc.workbook.reading.values import parse

FROZEN = sorted((Path(__file__).parent / "formats").glob("*.xlsx"))
FILLED = sorted((Path(__file__).parent / "formats" / "filled").glob("*.xlsx"))


def test_every_version_has_a_frozen_workbook():
    assert {int(path.stem.split("-")[1]) for path in FROZEN} == set(range(1, FORMAT_VERSION + 1))


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_it_gives_the_published_indices(path):
    results = xlcalc.evaluate(xlcalc.read(path))
    assert list(results.tables["storeys"].query("direction == 'x'")["Is"]) == pytest.approx(
        [1.703, 1.136, 0.877, 0.777], abs=5e-4
    )
    assert codes(results) == set()


@pytest.mark.parametrize("path", FROZEN, ids=lambda path: path.stem)
def test_every_sheet_field_and_choice_is_still_known(path):
    """The template gave each of its fields one validation, which lists any choices."""
    known = {entries.layout.tab: entries for entries in xlcalc.read(path).sheets.values()}
    for sheet in openpyxl.load_workbook(path).worksheets[2:]:
        entries = known[sheet.title]
        at = {row: key for key, row in entries.layout.rows.items()} or {
            column + 1: key for key, column in entries.layout.columns.items()
        }
        for rule in sheet.data_validations.dataValidation:
            [cells] = rule.sqref.ranges
            field = entries.sheet[at[cells.min_row if entries.sheet.pair else cells.min_col]]
            for label in rule.formula1.strip('"').split(",") if rule.type == "list" else ():
                assert parse(Cell(label), field, unit_of(""), ".").value


@pytest.mark.parametrize("path", FILLED, ids=lambda path: path.stem)
def test_every_typed_cell_is_still_read(path):
    building = xlcalc.read(path)
    tables = building.tables
    for key, typed in json.loads(path.with_suffix(".json").read_text(encoding="utf-8")).items():
        table = tables[key]
        found = [table.iloc[:, 1]] if building.sheets[key].sheet.pair else table.to_dict("records")
        for wanted, row in zip(typed, found, strict=True):
            assert {name: row[name] for name in wanted} == wanted, key
    assert xlcalc.evaluate(building).verdict == "uncertain"
