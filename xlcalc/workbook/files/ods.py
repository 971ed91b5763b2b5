"""Reads OpenDocument spreadsheets."""

from collections.abc import Callable
from datetime import date

from xlcalc.core.messages import refusal
from xlcalc.core.source import Cell, Grid, Trait
from xlcalc.workbook.files.limits import Budget
from xlcalc.workbook.files.package import Attributes, LocalNames, Package, Tabs

_CELLS = ("table-cell", "covered-table-cell")


def read_ods(package: Package, wanted: Callable[[str], bool]) -> Tabs:
    if package.elements("META-INF/manifest.xml", "encryption-data"):
        raise refusal("file_has_password")
    reader = _Reader(wanted)
    package.stream("content.xml", reader.start, reader.end, reader.text)
    if not reader.is_spreadsheet:
        raise refusal("not_a_workbook")
    return reader.tabs


class _Reader:
    def __init__(self, wanted: Callable[[str], bool]) -> None:
        self.wanted, self.local, self.budget = wanted, LocalNames(), Budget()
        self.tabs: Tabs = {}
        self.is_spreadsheet = False
        self.name = ""
        self.grid: Grid | None = None
        self.row = self.column = 0
        self.row_attributes: Attributes = {}
        self.attributes: Attributes = {}
        self.cells: dict[int, Cell] = {}
        self.pieces: list[str] = []
        self.in_paragraph = False
        self.shown = False  # whether the cell was saved with what it displays
        self.aside = 0  # depth inside comments and drawings, whose text is not the cell's

    def start(self, name: str, attributes: Attributes) -> None:
        tag = self.local[name]
        if self.aside or tag == "annotation" or name.startswith("draw:"):
            self.aside += 1
        elif tag in _CELLS:
            self.attributes, self.pieces, self.shown = attributes, [], False
        elif tag == "p":
            self.in_paragraph = self.shown = True
            self.text(" " if self.pieces else "")
        elif tag in ("s", "tab", "line-break"):
            self.text(" ")
        elif tag == "table-row":
            self.row_attributes, self.column, self.cells = attributes, 0, {}
        elif tag == "table":
            self.name, self.row = attributes.get("table:name", ""), 0
            self.grid = self.tabs[self.name] = Grid() if self.wanted(self.name) else None
        elif tag == "spreadsheet":
            self.is_spreadsheet = True

    def text(self, piece: str) -> None:
        if piece and self.in_paragraph and not self.aside:
            self.pieces.append(piece)

    def end(self, name: str) -> None:
        tag = self.local[name]
        if self.aside:
            self.aside -= 1
        elif tag == "p":
            self.in_paragraph = False
        elif self.grid is not None and tag in _CELLS:
            self._end_cell(self.grid)
        elif self.grid is not None and tag == "table-row":
            self._end_row(self.grid)

    def _end_cell(self, grid: Grid) -> None:
        times, across, down = (
            int(self.attributes.get(f"table:number-{what}", 1))
            for what in ("columns-repeated", "columns-spanned", "rows-spanned")
        )
        if cell := _cell(self.attributes, "".join(self.pieces), self.shown):
            self.budget.spend(self.name, 0, times)
            self.cells.update(dict.fromkeys(range(self.column, self.column + times), cell))
            if across > 1 or down > 1:
                grid.merged.append(
                    (self.row, self.column, self.row + down - 1, self.column + across - 1)
                )
        self.column += times

    def _end_row(self, grid: Grid) -> None:
        times = int(self.row_attributes.get("table:number-rows-repeated", 1))
        if self.cells:
            self.budget.spend(self.name, len(grid.rows) + times, (times - 1) * len(self.cells))
            rows = range(self.row, self.row + times)
            grid.rows.update({row: dict(self.cells) for row in rows})
            if self.row_attributes.get("table:visibility", "visible") != "visible":
                grid.hidden.update(rows)
        self.row += times


def _cell(attributes: Attributes, text: str, shown: bool) -> Cell | None:
    kind, formula = attributes.get("office:value-type"), "table:formula" in attributes
    if attributes.get("calcext:value-type") == "error" or (
        formula and text.startswith(("#", "Err:")) and "@" not in text
    ):
        return Cell(text, "error", formula)
    if kind in ("float", "currency", "percentage"):
        trait: Trait = "percent" if kind == "percentage" else "scientific" if "E+" in text else ""
        return Cell(float(attributes["office:value"]), trait, formula)
    if kind == "date":
        return Cell(date.fromisoformat(attributes["office:date-value"][:10]), "", formula)
    if kind == "boolean":
        return Cell(attributes["office:boolean-value"] == "true", "", formula)
    text = attributes.get("office:string-value") or text
    if text.strip():
        return Cell(text, "", formula)
    return Cell("", "unsaved", True) if formula and not (shown or kind) else None
