"""Carries the input sheets into the result, cell for cell, so that it runs again as an input."""

import math
from datetime import date

from openpyxl.utils import column_index_from_string

from xlcalc.model.entries import Entries
from xlcalc.model.results import Results
from xlcalc.model.source import Cell, Grid
from xlcalc.model.table import Table
from xlcalc.model.units import factor
from xlcalc.workbook.book import Book, Flow, Worksheet, text_height

_NUMBER_FORMATS = {"percent": "0.00##%", "scientific": "0.00E+00"}
_WIDEST = 46


def carry_inputs(book: Book, results: Results, heading: str) -> dict[str, Grid]:
    """Add the sheets, and return their cells by tab name."""
    carried = {}
    typed = results.building.source.grids
    for key, entries in results.building.sheets.items():
        if key not in results.added and (key not in typed or not entries.used):
            continue
        grid = Grid({row: dict(cells) for row, cells in typed.get(key, Grid()).rows.items()})
        if key in results.added:
            _append(book, grid, entries, results.added[key])
        if key == "Project":
            _pin_options(book, grid, entries, results)
        if key == "Demand" and "Spectrum" in results.added:
            _drop_file(grid, entries)
        # The reader matched the tab by its letters and digits; Excel limits the rest.
        tab = entries.layout.tab or ""
        tab = (
            tab
            if len(tab) <= 31 and tab.replace(" ", "").isalnum()
            else entries.sheet.label(book.language)
        )
        sheet = book.add_sheet(tab, heading=heading)
        sheet.set_tab_color("#FFD966")
        _write(book, sheet, grid, entries.layout.header_row - 1)
        carried[tab] = grid
    return carried


def _pin_options(book: Book, grid: Grid, project: Entries, results: Results) -> None:
    """Write down what came from the command or the calendar, so that a new run repeats this."""
    layout = project.layout
    key_column, value_column = (
        column_index_from_string(layout.letters[key]) - 1 for key in ("key", "value")
    )
    chosen = {"rules": results.rules, "language": results.language}
    pinned = {
        key: Cell(project.sheet[key].choice(value).label(book.language))
        for key, value in chosen.items()
        if value != project.value(key)
    }
    if not project.filled("evaluation_date").any():
        pinned["evaluation_date"] = Cell(date.fromisoformat(project.value("evaluation_date")))
    for key, cell in pinned.items():
        row = layout.rows.get(key, max(grid.rows) + 2) - 1
        grid.rows.setdefault(row, {key_column: Cell(project.sheet[key].label(book.language))})[
            value_column
        ] = cell


def _drop_file(grid: Grid, demand: Entries) -> None:
    """The spectrum now travels on its own sheet, and the file may not be where the result goes."""
    layout = demand.layout
    del grid.rows[layout.rows["file"] - 1][column_index_from_string(layout.letters["value"]) - 1]


def _append(book: Book, grid: Grid, entries: Entries, added: Table) -> None:
    """Put rows below a table, in the units of its headings, with any heading that it lacks."""
    layout = entries.layout
    header = grid.rows.setdefault(layout.header_row - 1, {})
    first = max(grid.rows) + 1
    for key in added.columns:
        field = entries.sheet[key]
        if key in layout.letters:
            column = column_index_from_string(layout.letters[key]) - 1
        else:
            column = max(header, default=-1) + 1
            header[column] = Cell(field.heading(book.language))
        for row, value in enumerate(added[key].tolist(), first):
            if value == "" or (isinstance(value, float) and math.isnan(value)):
                continue
            if field.kind == "choice":
                value = field.choice(value).label(book.language)
            elif not isinstance(value, str):
                value /= layout.factors.get(key, factor(field.unit))
            grid.rows.setdefault(row, {})[column] = Cell(value)


def write_cell(
    book: Book, sheet: Worksheet, row: int, column: int, cell: Cell, look: str = ""
) -> None:
    value = cell.value
    if isinstance(value, str):
        sheet.write_string(row, column, value, book.style(look, "@" if len(value) < 255 else ""))
    elif isinstance(value, date):
        sheet.write_datetime(row, column, value, book.style(look, "yyyy-mm-dd"))
    elif isinstance(value, bool):
        sheet.write_boolean(row, column, value, book.style(look))
    elif abs(value) < 1e308:
        sheet.write_number(
            row, column, value, book.style(look, _NUMBER_FORMATS.get(cell.trait, ""))
        )


def _write(book: Book, sheet: Worksheet, grid: Grid, header: int) -> None:
    widths = [9.0] * (1 + max(column for cells in grid.rows.values() for column in cells))
    for row, cells in grid.rows.items():
        for column, cell in cells.items() if row >= header else ():
            longest = (
                max(map(len, cell.value.split() or [""]))
                if row == header and isinstance(cell.value, str)
                else len(str(cell.value))
            )
            widths[column] = min(
                _WIDEST,
                max(
                    widths[column],
                    min(longest, 12) + 2 if isinstance(cell.value, float) else longest + 2,
                ),
            )
    flow = Flow(book, sheet, widths)
    for row, cells in sorted(grid.rows.items()):
        flow.row = row
        if row < header and list(cells) == [0] and isinstance(cells[0].value, str):
            flow.paragraph(cells[0].value, "heading" if row == 0 else "small")
            continue
        look = (
            "header" if row == header else "small text" if row < header else "cell wrap left given"
        )
        for column, cell in cells.items():
            write_cell(book, sheet, row, column, cell, look)
        if row <= header or _WIDEST in widths:
            size = 9 if row < header else 10.5
            flow.line(
                15,
                *(
                    text_height(str(c.value), widths[i], size)
                    for i, c in cells.items()
                    if isinstance(c.value, str)
                ),
            )
    sheet.freeze_panes(header + 1, 0)
    sheet.repeat_rows(header)
