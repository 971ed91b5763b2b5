"""The sheet that compares two runs: what became of each storey, and each input that changed."""

import math
from collections.abc import Sequence

from xlcalc.core.messages import Message
from xlcalc.core.text import Voice
from xlcalc.review.changes import Change
from xlcalc.review.diff import Diff
from xlcalc.review.narrative import (
    CHANGE_COLUMN,
    KINDS,
    effect_rows,
    headline,
    remarks,
    source_of,
    subject_of,
    values_of,
)
from xlcalc.workbook.book import Book, Flow, Worksheet
from xlcalc.workbook.pages import PAGE_NAMES
from xlcalc.workbook.result.layout import quoted

_WIDTHS = [14, 9, 12, 13, 13, 13, 13, 13, 13, 13]
_SPANS = ((0, 0), (1, 1), (2, 2), (3, 4), (5, 5), (6, 7), (8, 9))
_MOST_LINKS = 5000


def write_changes(book: Book, sheet: Worksheet, diff: Diff, tabs: dict[str, str]) -> None:
    """`tabs` are the input sheets of this workbook, by key, for the links."""
    flow = Flow(book, sheet, _WIDTHS)
    flow.paragraph(PAGE_NAMES["changes"](book.language), "title")
    for name, run in ((book("Antes", "Before"), diff.old), (book("Ahora", "Now"), diff.new)):
        flow.line(
            flow.span(0, 0, name, "cell bold"),
            flow.span(1, len(_WIDTHS) - 1, source_of(book, run), "cell wrap"),
        )
    flow.gap()
    flow.paragraph(headline(book, diff), "bold" if diff.old.verdict == diff.new.verdict else "bad")
    for line in remarks(book, diff):
        flow.paragraph(line, "small")
    flow.gap()
    _effects(flow, diff)
    if not diff.changes:
        return
    flow.gap()
    flow.paragraph(book("Qué cambió", "What changed"), "heading")
    headings = book(
        "Hoja|Celda|Cambio|Fila|Dato|Antes|Ahora", "Sheet|Cell|Change|Row|Field|Before|Now"
    )
    sheet.repeat_rows(flow.row)
    flow.line(
        *(flow.span(*at, h, "header") for at, h in zip(_SPANS, headings.split("|"), strict=True))
    )
    for number, change in enumerate(diff.changes):
        _change(flow, change, tabs.get(change.sheet.key) if number < _MOST_LINKS else None)


def _effects(flow: Flow, diff: Diff) -> None:
    book, (headings, rows) = flow.book, effect_rows(flow.book, diff)
    flow.paragraph(book("Efecto de todos los cambios", "Effect of all the changes"), "heading")
    flow.cells(headings, "header")
    for row in rows:
        for column, value in enumerate(row):
            if isinstance(value, float) and math.isfinite(value):
                is_share = column == CHANGE_COLUMN
                look = "cell centre" + " bold" * (is_share and abs(value) >= 5e-4)
                style = book.style(look, "+0.0%;-0.0%;0.0%" if is_share else "0.000")
                flow.sheet.write_number(flow.row, column, round(value, 9), style)
            else:
                look = "cell centre" + " bad" * (value == book.word("uncertain"))
                flow.span(column, column, value if isinstance(value, str) else "–", look)
        flow.line(15)


def _change(flow: Flow, change: Change, tab: str | None) -> None:
    book, where = flow.book, change.where
    was, now = values_of(book, change)
    texts = [
        where.tab or change.sheet.label(book.language),
        _cell(book, change),
        KINDS[change.kind](book.language),
        subject_of(book, change),
        change.field.label(book.language) if change.field else "",
    ]
    cells = list(zip(_SPANS, texts, strict=False))
    if change.field:
        cells += zip(_SPANS[-2:], (was, now), strict=True)
    else:  # a whole row needs the room
        cells[-1] = (_SPANS[4][0], _SPANS[-1][1]), was or now
    heights = [flow.span(*at, text, "cell wrap") for at, text in cells]
    if tab and where is change.new and where.cell:
        link, style = f"internal:{quoted(tab)}{where.cell}", book.style("cell wrap link")
        flow.sheet.write_url(flow.row, 1, link, style, texts[1])
    flow.line(*heights)


def _cell(voice: Voice, change: Change) -> str:
    """Where it is, and where it was if that is another place."""
    old, new = change.old.cell, change.new.cell
    was = f"{voice('era', 'was')} {old}" if old and old != new else ""
    return f"{new} ({was})" if new and was else new or was


def render_changes(diff: Diff, language: str, units: str) -> bytes:
    """That sheet alone, as a workbook."""
    book, title = Book(language, units), PAGE_NAMES["changes"](language)
    write_changes(book, book.add_sheet(title, portrait=True, heading=diff.new.file), diff, {})
    return book.close(title)


def point_to(flow: Flow, key: str, text: str) -> None:
    """A line of the summary that leads to one of the pages of a review."""
    book, tab = flow.book, PAGE_NAMES[key](flow.book.language)
    flow.paragraph(text, "bold to_confirm")
    # On a row of its own, since LibreOffice does not wrap a link.
    see, look = book(f"Vea la hoja «{tab}».", f"See the sheet “{tab}”."), "text link to_confirm"
    height = flow.span(0, len(flow.widths) - 1, see, look)
    flow.sheet.write_url(flow.row, 0, f"internal:{quoted(tab)}A1", book.style(look), see)
    flow.line(height)


def write_carry_over(book: Book, sheet: Worksheet, notices: Sequence[Message], file: str) -> None:
    flow = Flow(book, sheet, [18, 8, 84])
    flow.paragraph(book("Lo que no pasó tal cual", "What did not pass unchanged"), "title")
    flow.paragraph(
        book(
            f"Todo sigue en {file}, que no se tocó: consérvelo. Las hojas y celdas son las suyas.",
            f"It is all still in {file}, which was left alone: keep it. These are its sheets and "
            "cells.",
        )
    )
    sheet.repeat_rows(flow.row)
    flow.cells(book("Hoja|Celda|Qué pasó", "Sheet|Cell|What happened").split("|"), "header")
    for each in notices:
        look = "cell wrap" + " bold" * (each.severity == "warning")
        flow.cells([each.tab or "", each.cell or "", each.text], look)
