"""Tells apart the rows of a sheet: the header, the data, and what merely stands among them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from xlcalc.core.fields import Field, Sheet
from xlcalc.core.messages import Message, Notes, Problem, Severity
from xlcalc.core.source import Cell, Grid
from xlcalc.core.text import fold
from xlcalc.core.units import Unit, parse_unit
from xlcalc.workbook.reading.headings import NUMERIC, Named, named, near_miss, unit_for
from xlcalc.workbook.reading.merges import shown_by_merges

Row = dict[int, Cell]
Place = tuple[int, int]

_NO_UNIT = ("", "text", "texto", "unitless", "yesno", "adimensional")  # in a row of units
_HEADER_WITHIN = 200  # rows with content


class Heading(NamedTuple):
    field: Field
    unit: Unit | None  # None when the unit that was typed is refused
    stated: bool  # whether the sheet gives the unit


def is_number(cell: Cell) -> bool:
    value = cell.value
    return isinstance(value, float) or (
        isinstance(value, str) and bool(re.match(r"\s*-?[0-9]", value))
    )


class Finder:
    def __init__(self, sheet: Sheet, tab: str, grid: Grid, notes: Notes) -> None:
        self.sheet, self.tab, self.grid, self.notes = sheet, tab, grid, notes
        self.told: set[Place] = set()
        self.own_headings = True  # in another program's, a name close to one of ours is no slip

    def say(self, severity: Severity, code: str, row: int, column: int, /, **values: Any) -> None:
        self.told.add((row, column))
        cell = xl_rowcol_to_cell(row, column)
        self.notes.add(Message(severity, code, self.sheet.key, cell, self.tab, values))

    def as_header(self, row: int) -> dict[int, Named]:
        """The headings in a row, if it has at least two and none of them stands among numbers."""
        cells = self.grid.rows[row]
        if sum(map(is_number, cells.values())) * 2 >= len(cells) > 2 or is_number(
            cells[min(cells)]
        ):
            return {}
        found = {c: name for c, cell in cells.items() if (name := named(cell, self.sheet.headings))}
        enough = len({name.field.key for name in found.values()}) >= 2
        return found if enough else {}

    def header_row(self) -> int | None:
        rows = sorted(self.grid.rows)[:_HEADER_WITHIN]
        best = max(rows, key=lambda row: len(self.as_header(row)))
        if self.as_header(best):
            return best
        return next(filter(self._heads_a_lone_column, rows), None)

    def _heads_a_lone_column(self, row: int) -> bool:
        """A table needs no more, where only one of its fields is required."""
        required = [each for each in self.sheet.pair or self.sheet.fields if each.required]
        names = [named(cell, self.sheet.headings) for cell in self.grid.rows[row].values()]
        return len(names) == 1 and [name.field for name in names if name] == required != []

    def other_headers(self, header: int) -> set[int]:
        """The rows that repeat the header. A second table with other headings is refused."""
        own, rows, repeats = self.as_header(header), sorted(self.grid.rows), set()
        for row, following in zip(rows, [*rows[1:], header], strict=True):
            if row == header or any(map(is_number, self.grid.rows[row].values())):
                continue
            other = self.as_header(row)
            if len(other) * 2 <= len(self.grid.rows[row]):
                continue
            repeats.add(row)
            has_data = any(map(is_number, self.grid.rows[following].values()))
            differs = any(own.get(column) != name for column, name in other.items())
            if not self.sheet.pair and has_data and (differs or row < header):
                self.say("error", "second_table", row, min(other), row=header + 1)
            elif differs and row > header:
                text = str(self.grid.rows[row][min(other)].value)[:40]
                self.say("warning", "row_passed_over", row, min(other), text=text)
        return repeats

    def units_in(self, row: int, header: int) -> dict[int, str] | None:
        """The units by column if a row is one of units, as the thesis, ETABS and SAP2000 have."""
        cells = self.grid.rows.get(row, {})
        if any(isinstance(cell.value, float) for cell in cells.values()):
            return None
        names = self.as_header(header)
        texts = {c: str(cell.value).strip(" []()") for c, cell in cells.items() if c in names}
        units = {c: text for c, text in texts.items() if text == "%" or fold(text) not in _NO_UNIT}
        if any(names[c].field.kind not in (*NUMERIC, "spaced") for c in units):
            return None
        if any(is_number(cells[c]) and not parse_unit(text) for c, text in units.items()):
            return None
        says_text = any(fold(text) in _NO_UNIT[1:] for text in texts.values())
        return units if says_text or any(map(parse_unit, units.values())) else None

    def headings(
        self, cells: Mapping[Place, Cell], names: Mapping[str, Field], units: Mapping[Place, str]
    ) -> dict[Place, Heading]:
        """The fields that these cells name. Repeats and bad units are refused; near misses told."""
        found: dict[Place, Heading] = {}
        seen: dict[str, Place] = {}
        for place, cell in cells.items():
            if name := named(cell, names):
                first = seen.setdefault(name.field.key, place)
                if first == place:
                    unit = self._unit(name, units.get(place), place)
                    found[place] = Heading(name.field, unit, bool(name.unit) or place in units)
                else:
                    self.say(
                        "error",
                        "heading_twice",
                        *place,
                        field=name.field,
                        other=xl_rowcol_to_cell(*first),
                    )
            elif cell.trait in ("error", "unsaved"):
                self.say("error", "heading_unreadable", *place)
            elif self.own_headings and (like := near_miss(str(cell.value), names)):
                self.say("warning", "near_miss", *place, name=str(cell.value)[:60], like=like)
        return found

    def _unit(self, name: Named, below: str | None, place: Place) -> Unit | None:
        try:
            unit = unit_for(name.field, name.unit or below)
            if below and unit != unit_for(name.field, below):
                raise Problem("two_units", field=name.field, unit=name.unit, other=below)
        except Problem as problem:
            self.say("error", problem.code, *place, **problem.values)
            return None
        return unit

    def data_rows(self, after: int, columns: Mapping[int, Heading]) -> dict[int, Row]:
        """The rows below a row, cut to the table's columns, with cells merged down filled in."""
        rows = {
            row: own
            for row in sorted(self.grid.rows)
            if row > after
            and (own := {c: v for c, v in self.grid.rows[row].items() if c in columns})
        }
        for row, column, cell in shown_by_merges(self.grid, after, rows, columns, across=False):
            rows[row][column] = cell
        return rows
