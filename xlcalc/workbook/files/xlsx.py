"""Reads .xlsx and .xlsm, transitional or strict."""

import posixpath
import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date

from openpyxl.utils.cell import column_index_from_string, range_boundaries

from xlcalc.core.fields import MAX_MEMBERS
from xlcalc.core.messages import refusal
from xlcalc.core.source import Cell, Grid
from xlcalc.workbook.files.formats import format_kind, number_cell
from xlcalc.workbook.files.limits import MAX_TEXT_BYTES, MEGABYTE, Budget, is_member_sheet
from xlcalc.workbook.files.package import Attributes, LocalNames, Package, Tabs

_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_NUMBER_CELL = re.compile(rb'<c(?: (?:[rs]="\w+"|t="n"))*><v>[-0-9]')


@dataclass
class _Book:
    strings: list[str]
    kinds: dict[str, str]  # the kind of number format, by style number
    from_1904: bool
    uncalculated: bool  # written by a program that leaves its formulas for Excel to compute
    budget: Budget


def read_xlsx(package: Package, wanted: Callable[[str], bool]) -> Tabs:
    main = dict(_related(package, "").values()).get("officeDocument", "")
    if main.endswith(".bin"):
        raise refusal("file_is_binary")
    elements = package.elements(main, "workbook", "workbookPr", "calcPr", "sheet") if main else []
    settings = {
        key: value for tag, found in elements if tag != "sheet" for key, value in found.items()
    }
    if not elements:
        raise refusal("not_a_workbook")
    related = _related(package, main)
    parts = dict(related.values())
    sheets = [(found["name"], *related[found["id"]]) for tag, found in elements if tag == "sheet"]
    _count_members(
        package, [part for name, _, part in sheets if is_member_sheet(name) and wanted(name)]
    )
    book = _Book(
        _shared_strings(package, parts.get("sharedStrings", "")),
        _format_kinds(package, parts.get("styles", "")),
        settings.get("date1904") in ("1", "true"),
        settings.get("fullCalcOnLoad") in ("1", "true"),
        Budget(),
    )
    tabs: Tabs = {}
    for name, kind, part in sheets:
        read = kind == "worksheet" and wanted(name)
        tabs[name] = _SheetReader(book, name).read(package, part) if read else None
    return tabs


def _count_members(package: Package, parts: list[str]) -> None:
    """Refuse too many members from the raw bytes, which is ten times faster than parsing them.

    Only rows that hold a number are counted, so titles and headers are not.
    """
    if sum(map(package.size, parts)) < 30 * MAX_MEMBERS:
        return
    count = 0
    for part in parts:
        rest = b""
        for chunk in package.chunks(part):
            *rows, rest = (rest[-10_000:] + chunk).split(b"row>")
            count += sum(1 for row in rows if _NUMBER_CELL.search(row))
            if count > MAX_MEMBERS:
                raise refusal("too_many_members", most=MAX_MEMBERS)


def _related(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """The kind and path of each part that this one refers to, by relationship id."""
    folder, name = posixpath.split(part)
    listed = package.elements(posixpath.join(folder, "_rels", f"{name}.rels"), "Relationship")
    return {
        found["Id"]: (
            found["Type"].rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, found["Target"])).lstrip("/"),
        )
        for _, found in listed
    }


def _format_kinds(package: Package, part: str) -> dict[str, str]:
    if part not in package:
        return {}
    codes: dict[str, str] = {}
    kinds: list[str] = []
    section = ""
    sections = ("numFmts", "cellStyleXfs", "cellXfs", "dxfs")
    for tag, found in package.elements(part, "numFmt", "xf", *sections):
        number = found.get("numFmtId", "0")
        if tag in sections:
            section = tag
        elif section == "numFmts":
            codes[number] = found.get("formatCode", "")
        elif section == "cellXfs":
            kinds.append(format_kind(int(number), codes.get(number)))
    return {str(style): kind for style, kind in enumerate(kinds)}


class _TextReader:
    """Gathers the text of <v> and <t> elements, leaving out phonetic guides."""

    def __init__(self) -> None:
        self.local = LocalNames()
        self.pieces: list[str] = []
        self.inside = False
        self.phonetic = False

    def text(self, piece: str) -> None:
        if self.inside:
            self.pieces.append(piece)

    def gathered(self) -> str:
        text = "".join(self.pieces)
        self.pieces.clear()
        self.phonetic = False
        return _ESCAPE.sub(_unescape, text) if "_x" in text else text


def _unescape(match: re.Match[str]) -> str:
    code = int(match[1], 16)
    return "\ufffd" if 0xD800 <= code <= 0xDFFF else chr(code)


def _shared_strings(package: Package, part: str) -> list[str]:
    if part not in package:
        return []
    if package.size(part) > MAX_TEXT_BYTES:
        raise refusal("file_unpacks_too_large", most=MAX_TEXT_BYTES // MEGABYTE)
    reader, strings = _TextReader(), []

    def start(tag: str, _: Attributes) -> None:
        reader.phonetic |= reader.local[tag] == "rPh"
        reader.inside = reader.local[tag] == "t" and not reader.phonetic

    def end(tag: str) -> None:
        reader.inside = False
        if reader.local[tag] == "si":
            strings.append(reader.gathered())

    package.stream(part, start, end, reader.text)
    return strings


class _SheetReader(_TextReader):
    def __init__(self, book: _Book, name: str) -> None:
        super().__init__()
        self.book, self.name, self.grid = book, name, Grid()
        self.row = self.column = -1
        self.cells: dict[int, Cell] = {}
        self.attributes: Attributes = {}
        self.formula = self.is_hidden = False

    def read(self, package: Package, part: str) -> Grid:
        package.stream(part, self.start, self.end, self.text)
        return self.grid

    def start(self, tag: str, attributes: Attributes) -> None:
        tag = self.local[tag]
        if tag == "c":
            self.attributes, self.formula = attributes, False
            address = attributes.get("r")
            self.column = (
                column_index_from_string(address.rstrip("0123456789")) - 1
                if address
                else self.column + 1
            )
        elif tag in ("v", "t"):
            self.inside = not self.phonetic
        elif tag == "f":
            self.formula = True
        elif tag == "row":
            self.row, self.column = int(attributes.get("r", self.row + 2)) - 1, -1
            self.is_hidden = attributes.get("hidden") in ("1", "true")
        elif tag == "rPh":
            self.phonetic = True
        elif tag == "mergeCell":
            left, top, right, bottom = (
                (edge or 1) - 1 for edge in range_boundaries(attributes["ref"])
            )
            self.grid.merged.append((top, left, bottom, right))
            self.book.budget.spend(self.name, 0, 1)

    def end(self, tag: str) -> None:
        self.inside = False
        tag = self.local[tag]
        if tag == "c":
            if (self.pieces or self.formula) and (cell := self._cell(self.gathered())):
                self.cells[self.column] = cell
        elif tag == "row" and self.cells:
            self.grid.rows.setdefault(self.row, {}).update(self.cells)
            if self.is_hidden:
                self.grid.hidden.add(self.row)
            self.book.budget.spend(self.name, len(self.grid.rows), len(self.cells))
            self.cells = {}

    def _cell(self, text: str) -> Cell | None:
        kind, formula, book = self.attributes.get("t", "n"), self.formula, self.book
        if not text:
            # A formula may rightly give "", and is then saved as text.
            return (
                Cell("", "unsaved", True)
                if formula and (kind != "str" or book.uncalculated)
                else None
            )
        if kind == "n":
            if formula and book.uncalculated and text == "0":
                return Cell("", "unsaved", True)
            style = book.kinds.get(self.attributes.get("s", "0"), "")
            return number_cell(float(text), style, book.from_1904, formula)
        if kind == "b":
            return Cell(text in ("1", "true"), "", formula)
        if kind == "d":
            return Cell(date.fromisoformat(text[:10]) if "-" in text[:5] else text, "", formula)
        text = book.strings[int(text)] if kind == "s" else text
        return Cell(text, "error" if kind == "e" else "", formula) if text.strip() else None
