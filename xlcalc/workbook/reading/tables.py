"""Finds the table on a sheet, and the cells under each of its fields."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from xlcalc.core.entries import Layout
from xlcalc.core.fields import Sheet
from xlcalc.core.messages import Message, Notes
from xlcalc.core.source import Cell, Grid
from xlcalc.core.text import listing
from xlcalc.core.units import Unit
from xlcalc.workbook.reading.finder import Finder, Heading, Row, is_number
from xlcalc.workbook.reading.headings import NUMERIC

_NEAR = 256  # columns: a cell further out is a stray


@dataclass
class Found:
    """The cells under each field, by row. Rows and columns count from 0."""

    sheet: Sheet
    layout: Layout
    grid: Grid = field(default_factory=Grid)
    rows: list[int] = field(default_factory=list)
    cells: dict[str, list[Cell | None]] = field(default_factory=dict)
    units: dict[str, Unit | None] = field(default_factory=dict)

    def typed_numbers(self) -> Iterator[str]:
        """The text in cells where a number belongs."""
        for key, cells in self.cells.items():
            if self.sheet[key].kind in NUMERIC:
                yield from {c.value for c in cells if c and isinstance(c.value, str)}


def find_table(sheet: Sheet, tab: str | None, grid: Grid | None, notes: Notes) -> Found:
    if tab is None or grid is None or not grid.rows:
        if sheet.required:
            code = "sheet_missing" if tab is None else "sheet_empty"
            notes.add(Message("error", code, sheet.key, None, tab, {"sheet": sheet}))
        return Found(sheet, Layout(tab))
    finder = Finder(sheet, tab, grid, notes)
    header = finder.header_row()
    if header is None:
        wanted = [each for each in sheet.pair or sheet.fields if each.required]
        finder.say("error", "no_header", min(grid.rows), 0, wanted=wanted)
        return Found(sheet, Layout(tab))

    cells = {(header, column): cell for column, cell in sorted(grid.rows[header].items())}
    units, repeats = finder.units_below(header), finder.other_headers(header)
    columns = {c: h for (_, c), h in finder.headings(cells, sheet.headings, units).items()}
    rows = finder.data_rows(header + bool(units), columns)
    layout = Layout(tab, header + 1, {heading.field.key: c for c, heading in columns.items()})
    found = Found(sheet, layout, _within_table(grid, header, rows))
    rows = {row: own for row, own in rows.items() if row not in repeats}
    (_find_pairs if sheet.pair else _find_rows)(finder, found, header, columns, rows)
    if hidden := sorted(grid.hidden.intersection(rows)):
        finder.say(
            "info", "hidden_rows", hidden[0], min(columns), rows=listing(r + 1 for r in hidden)
        )
    return found


def _within_table(grid: Grid, header: int, rows: Mapping[int, Row]) -> Grid:
    """The titles and the table with the user's own columns, but no stray cell far from them."""
    last = max(rows, default=header + 1)
    return Grid(
        {
            row: near
            for row, cells in grid.rows.items()
            if row <= last
            and (
                near := {c: v for c, v in cells.items() if c < _NEAR or row == header}
                | rows.get(row, {})
            )
        }
    )


def _find_rows(
    finder: Finder, found: Found, header: int, columns: Mapping[int, Heading], rows: dict[int, Row]
) -> None:
    found.rows = [row for row, cells in rows.items() if not finder.is_aside(row, cells, columns)]
    for column, (declared, unit) in columns.items():
        found.cells[declared.key] = [rows[row].get(column) for row in found.rows]
        found.units[declared.key] = unit
        found.layout.factors[declared.key] = unit.factor if unit else 1
    for declared in found.sheet.fields:
        if declared.required and declared.key not in found.cells and found.rows:
            finder.say("error", "column_missing", header, min(columns), field=declared)
    if found.sheet.required and not found.rows:
        finder.say("error", "sheet_empty", header + 1, min(columns), sheet=found.sheet)

    # Numbers that were not read may be a field whose heading was lost.
    grid = found.grid.rows
    unread = {
        c
        for row in found.rows
        for c, cell in grid[row].items()
        if c not in columns and is_number(cell)
    }
    for column in sorted(c for c in unread if (header, c) not in finder.told):
        if heading := grid[header].get(column):
            finder.say("info", "column_unread", header, column, name=str(heading.value)[:60])
        else:
            finder.say("warning", "column_unnamed", header, column)


def _find_pairs(
    finder: Finder, found: Found, header: int, columns: Mapping[int, Heading], rows: dict[int, Row]
) -> None:
    key, value = (found.layout.columns[each.key] for each in found.sheet.pair or ())
    keys = {(row, key): cells[key] for row, cells in rows.items() if key in cells}
    named = finder.headings(keys, found.sheet.names, {})
    found.rows = [header]
    for (row, _), (declared, unit) in named.items():
        found.layout.rows[declared.key] = row + 1
        found.cells[declared.key] = [rows[row].get(value)]
        found.units[declared.key] = unit
    for row, cells in rows.items():
        if value in cells and (row, key) not in named and (row, key) not in finder.told:
            name = str(cells[key].value)[:60] if key in cells else ""
            finder.say("warning", "unknown_key", row, key, name=name)
