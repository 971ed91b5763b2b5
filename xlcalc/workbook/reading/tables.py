"""Finds the table on a sheet: its header, its units, and which rows hold data."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from typing import Any, NamedTuple, TypeVar

from xlsxwriter.utility import xl_col_to_name

from xlcalc.model.entries import Layout
from xlcalc.model.fields import Field, Sheet
from xlcalc.model.messages import Message, Notes, Severity
from xlcalc.model.source import Cell, Grid
from xlcalc.model.text import fold, fold_id, listing
from xlcalc.model.units import Unit, parse_unit, pretty, unit_of

T = TypeVar("T")
Row = dict[int, Cell]

_NUMERIC = ("number", "integer", "steel")
_BRACKETED = re.compile(r"(.*?)[\[(]([^\[\]()]*)[\])]\W*", re.DOTALL)
_TOTAL = re.compile(r"(sub|gran)?total|sumas?$|sumatoria|sum$|[σ∑]")
_HEADER_WITHIN = 200  # rows with content


class Heading(NamedTuple):
    field: Field
    unit: Unit | None  # None when the unit that was typed is refused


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
            if self.sheet[key].kind in _NUMERIC:
                yield from {c.value for c in cells if c and isinstance(c.value, str)}


def near_miss(name: str, known: Mapping[str, T]) -> T | None:
    """What a name was probably meant to be."""
    folded = fold(name[:100])
    if close := get_close_matches(folded, known, 1, 0.78):
        return known[close[0]]
    words = re.findall(r"[^\W_]+", name[:100])
    return known.get(fold(words[0])) if 1 < len(words) <= 3 and len(words[0]) > 1 else None


@lru_cache(maxsize=4096)
def _readings(text: str) -> tuple[tuple[str, str | None], ...]:
    """The ways to split a heading into a name and a unit, best first."""
    if match := _BRACKETED.fullmatch(text[:200]):
        return ((fold(match[1]), match[2].strip()),)
    name, _, last = text.replace("_", " ").strip().rpartition(" ")
    if name and parse_unit(last):
        whole = () if last == "%" else ((fold(text), None),)
        return (*whole, (fold(name), last))
    return ((fold(text), None),)


def _named(cell: Cell | None, names: Mapping[str, Field]) -> tuple[Field, str | None] | None:
    if cell and isinstance(cell.value, str):
        for name, unit in _readings(cell.value):
            if name in names and (unit is None or names[name].kind in (*_NUMERIC, "spaced")):
                return names[name], unit
    return None


class _Finder:
    def __init__(self, sheet: Sheet, tab: str, grid: Grid, notes: Notes) -> None:
        self.sheet, self.tab, self.grid, self.notes = sheet, tab, grid, notes

    def say(self, severity: Severity, code: str, row: int, column: int, /, **values: Any) -> None:
        cell = f"{xl_col_to_name(column)}{row + 1}"
        self.notes.add(Message(severity, code, self.sheet.key, cell, self.tab, values))

    def known(self, cells: Row) -> int:
        """How many of the sheet's headings a row holds."""
        return len(
            {found[0].key for c in cells.values() if (found := _named(c, self.sheet.headings))}
        )

    def header_row(self) -> int | None:
        rows = sorted(self.grid.rows)[:_HEADER_WITHIN]
        best = max(rows, key=lambda row: self.known(self.grid.rows[row]))
        return best if self.known(self.grid.rows[best]) >= 2 else None

    def headings(
        self, cells: Mapping[tuple[int, int], Cell], names: Mapping[str, Field]
    ) -> dict[tuple[int, int], Heading]:
        """The fields that these cells name. Repeats and bad units are refused; near misses told."""
        found: dict[tuple[int, int], Heading] = {}
        seen: dict[str, tuple[int, int]] = {}
        for place, cell in cells.items():
            if named := _named(cell, names):
                declared, unit = named
                row, column = seen.setdefault(declared.key, place)
                if (row, column) == place:
                    found[place] = Heading(declared, self._unit(declared, unit, place))
                else:
                    other = f"{xl_col_to_name(column)}{row + 1}"
                    self.say("error", "heading_twice", *place, field=declared, other=other)
            elif cell.trait in ("error", "unsaved"):
                self.say("error", "heading_unreadable", *place)
            elif like := near_miss(_without_unit(str(cell.value)), names):
                self.say("warning", "near_miss", *place, name=str(cell.value)[:60], like=like)
        return found

    def _unit(self, declared: Field, typed: str | None, place: tuple[int, int]) -> Unit | None:
        own = unit_of(declared.unit)
        if not typed or (declared.kind == "spaced" and typed == "cm"):
            return own
        unit = parse_unit(typed)
        if (
            unit is not None
            and unit.kind == own.kind
            and not (declared.unit and unit.factor == 1 and unit.kind == (0, 0, 0))
        ):
            return unit
        code = "unknown_unit" if unit is None else "wrong_unit"
        self.say(
            "error", code, *place, field=declared, unit=typed, example=pretty(declared.unit) or "-"
        )
        return None

    def data_rows(self, header: int, columns: Mapping[int, Heading]) -> dict[int, Row]:
        """The rows below the header, cut to the table's columns, with merged cells filled in."""
        rows = {
            row: own
            for row in sorted(self.grid.rows)
            if row > header
            and (own := {c: v for c, v in self.grid.rows[row].items() if c in columns})
        }
        for top, left, bottom, _ in self.grid.merged:
            if cell := rows.get(top, {}).get(left):
                for row in range(top + 1, min(bottom, top + len(rows) * 3) + 1):
                    if row in rows:
                        rows[row][left] = cell
        return rows

    def is_aside(self, row: int, cells: Row, columns: Mapping[int, Heading]) -> bool:
        """Whether a row is a total, a subtitle or the header again, and so is passed over."""
        complete = all(c in cells for c, heading in columns.items() if heading.field.required)
        texts = {c: cell.value for c, cell in cells.items() if isinstance(cell.value, str)}
        if len(texts) == len(cells) and self.known(cells) >= max(2, len(cells)):
            return True
        totals = [c for c, text in texts.items() if _TOTAL.match(fold_id(text).strip(":="))]
        kinds = {columns[c].field.kind for c in cells}
        if totals and complete and columns[totals[0]].field.kind == "text":
            # On Loads, an item called Total would count its load twice.
            self.say("error", "total_as_item", row, totals[0], field=columns[totals[0]].field)
        is_total = bool(totals) and (not complete or columns[totals[0]].field.kind != "name")
        is_sum = kinds <= set(_NUMERIC) and all(cell.formula for cell in cells.values())
        is_title = len(cells) == 1 and any(
            len(re.findall(r"[^\W\d]", t)) > 3 for t in texts.values()
        )
        if is_total or is_sum or (is_title and not complete):
            text = str(next(iter(texts.values()), "Σ"))[:40]
            self.say(
                "info" if is_total or is_sum else "warning",
                "row_passed_over",
                row,
                min(cells),
                text=text,
            )
            return True
        return False


def _without_unit(text: str) -> str:
    match = _BRACKETED.fullmatch(text[:200])
    return match[1] if match else text


def find_table(sheet: Sheet, tab: str | None, grid: Grid | None, notes: Notes) -> Found:
    if tab is None or grid is None or not grid.rows:
        if sheet.required:
            code = "sheet_missing" if tab is None else "sheet_empty"
            notes.add(Message("error", code, sheet.key, None, tab, {"sheet": sheet}))
        return Found(sheet, Layout(tab))
    finder = _Finder(sheet, tab, grid, notes)
    header = finder.header_row()
    if header is None:
        wanted = [each for each in sheet.pair or sheet.fields if each.required]
        finder.say("error", "no_header", min(grid.rows), 0, wanted=wanted)
        return Found(sheet, Layout(tab))
    header_cells = {(header, column): cell for column, cell in sorted(grid.rows[header].items())}
    columns = {c: h for (_, c), h in finder.headings(header_cells, sheet.headings).items()}
    numbers = {heading.field.key: column for column, heading in columns.items()}
    letters = {key: xl_col_to_name(column) for key, column in numbers.items()}
    rows = finder.data_rows(header, columns)
    found = Found(
        sheet, Layout(tab, header + 1, letters, numbers), _within_table(grid, header, rows)
    )
    (_find_pairs if sheet.pair else _find_rows)(finder, found, header, columns, rows)
    if hidden := sorted(grid.hidden.intersection(rows)):
        finder.say(
            "info", "hidden_rows", hidden[0], min(columns), rows=listing(r + 1 for r in hidden)
        )
    return found


def _within_table(grid: Grid, header: int, rows: Mapping[int, Row]) -> Grid:
    """The titles and the table with the user's own columns, but no stray cell far from them."""
    last, width = (
        max(rows, default=header),
        max(c for c in grid.rows[header] if c < 256 or c == min(grid.rows[header])),
    )
    kept = {
        row: {c: cell for c, cell in cells.items() if c <= width} | rows.get(row, {})
        for row, cells in grid.rows.items()
        if row <= last
    }
    kept[header] = grid.rows[header]
    return Grid(kept)


def _find_rows(
    finder: _Finder, found: Found, header: int, columns: Mapping[int, Heading], rows: dict[int, Row]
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


def _find_pairs(
    finder: _Finder, found: Found, header: int, columns: Mapping[int, Heading], rows: dict[int, Row]
) -> None:
    key, value = (found.layout.columns[each.key] for each in found.sheet.pair or ())
    keys = {(row, key): cells[key] for row, cells in rows.items() if key in cells}
    named = finder.headings(keys, found.sheet.names)
    found.rows = [header]
    for (row, _), (declared, unit) in named.items():
        found.layout.rows[declared.key] = row + 1
        found.cells[declared.key] = [rows[row].get(value)]
        found.units[declared.key] = unit
    told = {message.cell for message in finder.notes.messages if message.sheet == found.sheet.key}
    for row, cells in rows.items():
        lost = value in cells and (row, key) not in named and finder.known(cells) < 2
        if lost and f"{xl_col_to_name(key)}{row + 1}" not in told:
            name = str(cells[key].value)[:60] if key in cells else ""
            finder.say("warning", "unknown_key", row, key, name=name)
