"""Reads the binary format of Excel 97 to 2003."""

from collections.abc import Callable
from io import StringIO
from typing import Any

from xlcalc.core.messages import refusal
from xlcalc.core.source import Cell, Grid
from xlcalc.workbook.files.formats import format_kind, number_cell
from xlcalc.workbook.files.limits import Budget
from xlcalc.workbook.files.package import Tabs


def read_xls(content: bytes, wanted: Callable[[str], bool]) -> Tabs:
    import xlrd  # few users need it, so it stays out of start-up

    # An .xlsx with a password is wrapped in the same container as an .xls.
    if "EncryptedPackage".encode("utf-16-le") in content:
        raise refusal("file_has_password")
    try:
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=StringIO(),
            formatting_info=True,
            on_demand=True,
            ragged_rows=True,
        )
    except xlrd.biffh.XLRDError as error:
        raise refusal(
            "file_has_password" if "encrypted" in str(error) else "not_a_workbook"
        ) from None
    budget = Budget()
    return {
        name: _grid(book, name, budget) if wanted(name) else None for name in book.sheet_names()
    }


def _grid(book: Any, name: str, budget: Budget) -> Grid:
    import xlrd

    kinds = [
        format_kind(style.format_key, book.format_map[style.format_key].format_str)
        for style in book.xf_list
    ]
    sheet, grid = book.sheet_by_name(name), Grid()
    for row in range(sheet.nrows):
        cells = {}
        for column, found in enumerate(sheet.row(row)):
            if found.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
                cells[column] = number_cell(found.value, kinds[found.xf_index], book.datemode == 1)
            elif found.ctype == xlrd.XL_CELL_BOOLEAN:
                cells[column] = Cell(bool(found.value))
            elif found.ctype == xlrd.XL_CELL_ERROR:
                cells[column] = Cell(xlrd.error_text_from_code[found.value], "error")
            elif found.value.strip():
                cells[column] = Cell(found.value)
        if cells:
            grid.rows[row] = cells
            budget.spend(name, len(grid.rows), len(cells))
    grid.merged = [
        (top, left, bottom - 1, right - 1) for top, bottom, left, right in sheet.merged_cells
    ]
    grid.hidden = {row for row, found in sheet.rowinfo_map.items() if found.hidden}
    return grid
