"""An input sheet of the template: headings, help, marked cells and validation."""

import math
from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from xlcalc.model.fields import MAX_MEMBERS, TEXT_CELL_KINDS, Field, Sheet
from xlcalc.model.text import Text
from xlcalc.model.units import pretty
from xlcalc.workbook.book import Book, Flow, Worksheet

Filling = Sequence[Mapping[str, Any]]  # rows by field key; a key/value sheet has one


def need(field: Field) -> Text:
    """When a field has to be filled in."""
    if field.required or field.expected:
        return Text("obligatorio", "required")
    if field.level > 1 and field.default is None:
        return Text(f"nivel {field.level}", f"level {field.level}")
    return Text("opcional", "optional")


def help_of(book: Book, field: Field) -> str:
    default = field.default_text
    empty = f" {book('Vacío', 'Empty')}: {default(book.language)}." if default else ""
    return field.help(book.language) + empty


def write_sheet(book: Book, declared: Sheet, filling: Filling) -> None:
    sheet = book.add_sheet(declared.label(book.language), portrait=bool(declared.pair))
    sheet.set_tab_color("#FFD966" if declared.required else "#BFBFBF")
    (_write_pairs if declared.pair else _write_table)(book, sheet, declared, filling)


def _introduce(flow: Flow, declared: Sheet, last: int) -> None:
    language = flow.book.language
    flow.line(flow.span(0, last, declared.label(language), "title"))
    flow.line(flow.span(0, last, declared.help(language), "text"))


def _write_pairs(book: Book, sheet: Worksheet, declared: Sheet, filling: Filling) -> None:
    longest = max(len(field.heading(book.language)) for field in declared.fields)
    flow = Flow(
        book,
        sheet,
        [min(48, max(24, longest + 2)), 28, 11, 62],
    )
    _introduce(flow, declared, 3)
    headings = [each.label(book.language) for each in declared.pair or ()]
    flow.cells([*headings, book("Se pide", "Needed"), book("Ayuda", "Help")], "header")
    sheet.freeze_panes(flow.row, 0)
    for field in declared.fields:
        style = book.style("cell input left wrap", _number_format(field))
        _type_in(
            book, sheet, (flow.row, 1), field, filling[0].get(field.key) if filling else None, style
        )
        sheet.data_validation(flow.row, 1, flow.row, 1, _validation(book, field))
        flow.line(
            18,
            flow.span(
                0,
                0,
                field.heading(book.language),
                "cell wrap" + " bold" * (field.required or field.expected),
            ),
            flow.span(2, 2, need(field)(book.language), "subheader"),
            flow.span(3, 3, help_of(book, field), "cell small wrap"),
        )


def _write_table(book: Book, sheet: Worksheet, declared: Sheet, filling: Filling) -> None:
    fields = declared.fields
    helps = [help_of(book, field) for field in fields]
    typed = [
        max((len(str(row.get(field.key, ""))) for row in filling), default=0) for field in fields
    ]
    widths = [
        max(12, min(44, len(text) / 6), min(40, longest + 2))
        for text, longest in zip(helps, typed, strict=True)
    ]
    flow = Flow(book, sheet, widths)
    _introduce(flow, declared, min(len(fields), 9) - 1)
    flow.cells(helps, "cell small text")
    flow.cells([need(field)(book.language) for field in fields], "subheader")
    flow.cells([field.heading(book.language) for field in fields], "header")
    first, count = flow.row, max(declared.blank_rows, len(filling) + 5)
    sheet.freeze_panes(first, 1)
    sheet.repeat_rows(first - 1)
    sheet.print_area(0, 0, first + max(len(filling), 15) - 1, len(fields) - 1)
    sheet.ignore_errors(
        {"number_stored_as_text": "A1:AZ1048576", "two_digit_text_year": "A1:AZ1048576"}
    )
    for column, field in enumerate(fields):
        number = _number_format(field)
        sheet.set_column(column, column, widths[column], book.style("", number))
        style = book.style("cell input centre", number)
        for index in range(count):
            value = filling[index].get(field.key) if index < len(filling) else None
            _type_in(book, sheet, (first + index, column), field, value, style)
        sheet.data_validation(first, column, first + MAX_MEMBERS, column, _validation(book, field))


def _number_format(field: Field) -> str:
    return (
        "@"
        if field.kind in TEXT_CELL_KINDS or field.fraction
        else "yyyy-mm-dd"
        if field.kind == "date"
        else ""
    )


def _type_in(
    book: Book, sheet: Worksheet, place: tuple[int, int], field: Field, value: Any, style: Any
) -> None:
    if value is None:
        sheet.write_blank(*place, None, style)
    elif field.kind == "choice":
        sheet.write_string(*place, field.choice(value).label(book.language), style)
    elif isinstance(value, date):
        sheet.write_datetime(*place, value, style)
    elif isinstance(value, str) or field.kind in TEXT_CELL_KINDS:
        sheet.write_string(*place, str(value), style)
    else:
        sheet.write_number(*place, value, style)


def _validation(book: Book, field: Field) -> dict[str, Any]:
    about = help_of(book, field)
    rule: dict[str, Any] = {
        "validate": "any",
        "input_title": field.heading(book.language)[:32]
        if len(field.heading(book.language)) <= 32
        else "",
        "input_message": about if len(about) <= 255 else about[:254] + "…",
    }
    low, high = field.limits
    if field.kind == "choice":
        return rule | {
            "validate": "list",
            "source": [c.label(book.language) for c in field.choices],
        }
    if (
        field.kind in ("number", "integer")
        and math.isfinite(low + high)
        and not _number_format(field)
    ):
        limits = f"{low:g} … {high:g} {pretty(field.unit)}".strip()
        return rule | {
            "validate": "integer" if field.kind == "integer" else "decimal",
            "criteria": "between",
            "minimum": low,
            "maximum": high,
            # Not a stop: the user may have changed the unit in the heading.
            "error_type": "warning",
            "error_message": book(
                f"Se espera un número en el intervalo {limits}.",
                f"A number in the range {limits} is expected.",
            ),
        }
    return rule
