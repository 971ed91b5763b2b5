"""Writes the sheets that hold result tables."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from xlcalc.model.units import decimals_in_system, pretty
from xlcalc.workbook.book import Book, Flow, Worksheet, text_height
from xlcalc.workbook.formulas import NOT_APPLICABLE
from xlcalc.workbook.report.layout import HEADER_ROWS, Block, Column, Layout

_LEAST_PAGE_WIDTH = 110  # characters, so that a narrow table still has room for its legend
_WIDEST_TEXT = 48


def write_page(
    book: Book, sheet: Worksheet, blocks: list[Block], layout: Layout, origins: bool = True
) -> None:
    """`origins` marks each value as an input, a formula or a fixed value."""
    shown = {column: shown_values(book, column) for block in blocks for column in block.columns}
    widths = [0.0] * max(len(block.columns) for block in blocks)
    for column, values in shown.items():
        widths[column.index] = max(widths[column.index], _width(book, column, values))
    if sum(widths) < _LEAST_PAGE_WIDTH:
        widths.append(_LEAST_PAGE_WIDTH - sum(widths))
    flow = Flow(book, sheet, widths)
    for block in blocks:
        flow.row = block.top
        flow.paragraph(title_of(book, block), "heading")
        if block.view.note:
            flow.paragraph(block.view.note(book.language), "small")
        sources = [
            _write_column(book, sheet, layout, column, shown[column], origins)
            for column in block.columns
        ]
        flow.cells(sources, "subheader")
        flow.cells([column.quantity.heading(book.language) for column in block.columns], "header")
        flow.cells([pretty(column.unit) for column in block.columns], "subheader")
        _fit_rows(sheet, block, shown, widths)
        flow.row += len(block.table)
        flow.paragraph(_legend(book, block), "small")

    first = blocks[0]
    if len(blocks) == 1 or len(first.table) > 30:
        labels = next((c.index for c in first.columns if c.quantity.meaning), 0)
        sheet.freeze_panes(first.first_row, labels)
        sheet.autofilter(
            first.first_row - 1, 0, first.first_row + len(first.table) - 1, len(first.columns) - 1
        )
    if len(blocks) == 1:
        sheet.repeat_rows(first.first_row - HEADER_ROWS, first.first_row - 1)
    else:
        sheet.set_h_pagebreaks(_page_breaks(blocks, sum(widths)))


def title_of(book: Book, block: Block) -> str:
    title, source = block.view.title(book.language), block.view.source
    if not source:
        return title
    tables = (
        book("tablas", "tables") if any(mark in source for mark in ",–") else book("tabla", "table")
    )
    return f"{title} ({book('tesis', 'thesis')}, {tables} {source})"


def shown_values(book: Book, column: Column) -> list[Any]:
    """A column's values as its cells show them."""
    values = column.values
    if values.dtype.kind == "f":
        shown = (values / column.scale).astype(object)
        shown[~np.isfinite(values)] = NOT_APPLICABLE
        return shown.tolist()
    if column.quantity.words:
        words = {key: book.word(key) for key in set(values.tolist())}
        return [words[key] for key in values.tolist()]
    return values.tolist()


def decimals_of(book: Book, column: Column) -> int:
    quantity = column.quantity
    return decimals_in_system(quantity.unit, quantity.decimals or 0, book.units)


def number_format(book: Book, column: Column) -> str:
    if column.quantity.decimals is None:
        return ""
    decimals = decimals_of(book, column)
    if column.quantity.decimals < 0:
        return "0.00E+00"
    return f"0.{'0' * decimals}" if decimals else "0"


def _width(book: Book, column: Column, values: Sequence[Any]) -> float:
    heading = column.quantity.heading(book.language)
    words = heading.split() if len(heading) > 10 else [heading]
    widest = max(len(word) * 1.05 + 1.5 for word in (*words, column.unit, column.quantity.equation))
    if column.quantity.decimals is None:
        return max(
            6, widest, min(_WIDEST_TEXT, max(len(str(value)) for value in set(values)) * 0.95 + 2)
        )
    numbers = np.abs(column.values[np.isfinite(column.values)]) / column.scale
    digits = math.log10(max(numbers.max(initial=0), 1)) + decimals_of(book, column) + 4
    return max(6, widest, 10 if column.quantity.decimals < 0 else digits)


def _write_column(
    book: Book, sheet: Worksheet, layout: Layout, column: Column, values: list[Any], origins: bool
) -> str:
    """Write the cells, and return what the header says about where they come from."""
    quantity, formulas = column.quantity, layout.formulas(column)
    is_text = quantity.decimals is None
    look = "cell " + (
        "wrap left"
        if is_text and _is_long(values)
        else "centre"
        if is_text or not quantity.meaning
        else "right"
    )
    plain = "" if not (origins and quantity.meaning) else "given" if quantity.given else "fixed"
    number = number_format(book, column)
    live_style, plain_style = book.style(look, number), book.style(f"{look} {plain}", number)
    index, first = column.index, column.block.first_row
    for row, (formula, value) in enumerate(zip(formulas, values, strict=True), first):
        if formula:
            sheet.write_formula(row, index, formula, live_style, value)
        elif isinstance(value, str):
            sheet.write_string(
                row, index, value, live_style if value == NOT_APPLICABLE else plain_style
            )
        else:
            sheet.write_number(row, index, value, plain_style)
    assumed = book.style(f"{look} assumed", number + '"*"')
    for row in np.flatnonzero(column.block.table.assumed.get(column.key, ())).tolist():
        if formula := formulas[row]:
            sheet.write_formula(first + row, index, formula, assumed, values[row])
        else:
            sheet.write(first + row, index, values[row], assumed)
    if column.key in ("verdict", "verdict_other", "outcome", "epsc"):
        bad = book.word({"epsc": "yes", "outcome": "fails"}.get(column.key, "uncertain"))
        cells = (first, index, first + len(values) - 1, index)
        book.highlight(sheet, cells, f'={column.cell(0, column.block.page)}="{bad}"', "bad")

    home = layout.home(column.block.table, column.key)
    if not (origins and quantity.meaning):
        return ""
    if not any(formulas):
        return book("dato", "input") if quantity.given else book("fijo", "fixed")
    return (
        f"{book('Ec.', 'Eq.')} {quantity.equation}" if quantity.equation and home is column else "="
    )


def _is_long(values: Sequence[Any]) -> bool:
    return max(len(str(value)) for value in set(values)) > 22


def _fit_rows(
    sheet: Worksheet, block: Block, shown: dict[Column, list[Any]], widths: list[float]
) -> None:
    heights: dict[int, float] = {}
    for column in block.columns:
        if column.quantity.decimals is None and widths[column.index] >= _WIDEST_TEXT:
            for row, text in enumerate(shown[column], block.first_row):
                heights[row] = max(
                    heights.get(row, 0), text_height(str(text), widths[column.index])
                )
    for row, height in heights.items():
        sheet.set_row(row, height)


def _legend(book: Book, block: Block) -> str:
    entries = {
        f"{column.quantity.heading(book.language)}: {column.quantity.meaning(book.language)}.": None
        for column in block.columns
        if column.quantity.meaning
    }
    if any(block.table.assumed.get(column.key, np.False_).any() for column in block.columns):
        entries[book("* Valor supuesto, sin planos.", "* Assumed value, without drawings.")] = None
    return "   ".join(entries)


def _page_breaks(blocks: list[Block], width: float) -> list[int]:
    """Start a new page before a block that would otherwise be cut, if it fits on one."""
    rows_per_page, used, breaks = 33 * max(1, width / 130), 0.0, []
    for block in blocks:
        rows = len(block.table) + HEADER_ROWS + 6
        if used and used + rows > rows_per_page:
            breaks.append(block.top)
            used = 0
        used = (used + rows) % rows_per_page
    return breaks
