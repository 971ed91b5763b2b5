"""Tells apart the rows of a sheet: the header, the data, and what merely stands among them."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_rowcol_to_cell

from xlcalc.core.fields import Field, Sheet
from xlcalc.core.messages import Message, Notes, Problem, Severity
from xlcalc.core.source import Cell, Grid
from xlcalc.core.text import fold_id
from xlcalc.core.units import Unit, parse_unit
from xlcalc.workbook.reading.headings import NUMERIC, Named, named, near_miss, unit_for

Row = dict[int, Cell]
Place = tuple[int, int]

_TOTAL = re.compile(r"(sub|gran)?total|sumas?$|sumatoria|sum$|[σ∑]")
_HEADER_WITHIN = 200  # rows with content


class Heading(NamedTuple):
    field: Field
    unit: Unit | None  # None when the unit that was typed is refused


def is_number(cell: Cell) -> bool:
    value = cell.value
    return isinstance(value, float) or (
        isinstance(value, str) and bool(re.match(r"\s*-?[0-9]", value))
    )


class Finder:
    def __init__(self, sheet: Sheet, tab: str, grid: Grid, notes: Notes) -> None:
        self.sheet, self.tab, self.grid, self.notes = sheet, tab, grid, notes
        self.told: set[Place] = set()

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
        return best if self.as_header(best) else None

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
        return repeats

    def units_below(self, header: int) -> dict[int, str]:
        """The units of a row that has nothing else, right under the header, as the thesis has."""
        texts = {
            c: str(cell.value).strip(" []()")
            for c, cell in self.grid.rows.get(header + 1, {}).items()
        }
        units = {column: text for column, text in texts.items() if text.strip("-–")}
        numeric = [c for c, name in self.as_header(header).items() if name.field.kind in NUMERIC]
        return units if units.keys() & set(numeric) and all(map(parse_unit, units.values())) else {}

    def headings(
        self, cells: Mapping[Place, Cell], names: Mapping[str, Field], units: Mapping[int, str]
    ) -> dict[Place, Heading]:
        """The fields that these cells name. Repeats and bad units are refused; near misses told."""
        found: dict[Place, Heading] = {}
        seen: dict[str, Place] = {}
        for place, cell in cells.items():
            if name := named(cell, names):
                first = seen.setdefault(name.field.key, place)
                if first == place:
                    found[place] = Heading(name.field, self._unit(name, units.get(place[1]), place))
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
            elif like := near_miss(str(cell.value), names):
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
        """The rows below a row, cut to the table's columns, with merged cells filled in."""
        rows = {
            row: own
            for row in sorted(self.grid.rows)
            if row > after
            and (own := {c: v for c, v in self.grid.rows[row].items() if c in columns})
        }
        last = max(rows, default=0)
        for top, left, bottom, _ in self.grid.merged:
            if cell := rows.get(top, {}).get(left):
                for row in filter(rows.__contains__, range(top + 1, min(bottom, last) + 1)):
                    rows[row][left] = cell
        return rows

    def is_aside(self, row: int, cells: Row, columns: Mapping[int, Heading]) -> bool:
        """Whether a row is a total or a remark, and so is passed over."""
        complete = all(c in cells for c, heading in columns.items() if heading.field.required)
        texts = {c: cell.value for c, cell in cells.items() if isinstance(cell.value, str)}
        totals = [c for c, text in texts.items() if _TOTAL.match(fold_id(text).strip(":="))]
        if totals and complete and columns[totals[0]].field.kind == "text":
            # On Loads, an item called Total would count its load twice.
            self.say("error", "total_as_item", row, totals[0], field=columns[totals[0]].field)
        is_total = bool(totals) and (not complete or columns[totals[0]].field.kind != "name")
        is_total |= all(
            cell.formula and columns[c].field.kind in NUMERIC for c, cell in cells.items()
        )
        is_remark = not complete and len(cells) == len(texts) <= 2
        is_remark = is_remark and all(
            len(re.findall(r"[^\W\d]", text)) > 3 for text in texts.values()
        )
        if is_total or is_remark:
            text = next(iter(texts.values()), "Σ")[:40]
            self.say(
                "info" if is_total else "warning", "row_passed_over", row, min(cells), text=text
            )
        return is_total or is_remark
