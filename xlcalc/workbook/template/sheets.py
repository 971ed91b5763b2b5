"""An input sheet of the template: headings, help, marked cells and validation."""

from collections.abc import Mapping, Sequence
from datetime import date
from typing import Any

from xlsxwriter.utility import xl_rowcol_to_cell

from xlcalc.core.fields import MAX_MEMBERS, TEXT_CELL_KINDS, Field, Sheet
from xlcalc.core.text import Text
from xlcalc.demand.sheets.demand import DEMAND
from xlcalc.workbook.book import STYLES, Book, Flow, Worksheet
from xlcalc.workbook.input_cells import cell_format, help_of, validation
from xlcalc.workbook.template.marks import Mark, Marked

Filling = Sequence[Mapping[str, Any]]  # rows by field key; a key/value sheet has one


def need(field: Field, sheet: Sheet) -> Text:
    """When a field has to be filled in."""
    if field.required or field.expected:
        return Text("obligatorio", "required")
    if sheet.key == DEMAND.key and field.default is None:
        return Text("según el método", "by method")
    if field.level > 1 and field.default is None:
        return Text(f"nivel {field.level}", f"level {field.level}")
    return Text("opcional", "optional")


def write_sheet(book: Book, declared: Sheet, filling: Filling) -> list[Mark]:
    sheet = book.add_sheet(declared.label(book.language), portrait=bool(declared.pair))
    sheet.set_tab_color("#FFD966" if declared.required else "#BFBFBF")
    first = (_write_pairs if declared.pair else _write_table)(book, sheet, declared, filling)
    marks: dict[tuple[str, bool], Mark] = {}
    for at, field in enumerate(declared.fields):
        for index, row in enumerate(filling):
            if isinstance(value := row.get(field.key), Marked):
                cell = xl_rowcol_to_cell(
                    *((first + at, 1) if declared.pair else (first + index, at))
                )
                mark = Mark(declared, field, value.value is not None, cell)
                marks.setdefault((field.key, mark.is_filled), mark).count += 1
    if marks:
        sheet.set_tab_color(STYLES["to_supply"]["bg_color"])
    return list(marks.values())


def _introduce(flow: Flow, declared: Sheet, last: int) -> None:
    language = flow.book.language
    flow.line(flow.span(0, last, declared.label(language), "title"))
    flow.line(flow.span(0, last, declared.help(language), "text"))


def _write_pairs(book: Book, sheet: Worksheet, declared: Sheet, filling: Filling) -> int:
    """Returns the first row of values, as `_write_table` does."""
    longest = max(len(field.heading(book.language)) for field in declared.fields)
    flow = Flow(
        book,
        sheet,
        [min(48, max(24, longest + 2)), 28, 15, 62],
    )
    _introduce(flow, declared, 3)
    headings = [each.label(book.language) for each in declared.pair or ()]
    flow.cells([*headings, book("Se pide", "Needed"), book("Ayuda", "Help")], "header")
    first = flow.row
    sheet.freeze_panes(first, 0)
    for field in declared.fields:
        value = filling[0].get(field.key) if filling else None
        _type_in(book, sheet, (flow.row, 1), field, value, "cell input left wrap")
        sheet.data_validation(flow.row, 1, flow.row, 1, validation(book, field))
        flow.line(
            18,
            flow.span(
                0,
                0,
                field.heading(book.language),
                "cell wrap" + " bold" * (field.required or field.expected),
            ),
            flow.span(2, 2, need(field, declared)(book.language), "subheader"),
            flow.span(3, 3, help_of(book, field), "cell small wrap"),
        )
    return first


def _write_table(book: Book, sheet: Worksheet, declared: Sheet, filling: Filling) -> int:
    fields = declared.fields
    helps = [help_of(book, field) for field in fields]
    typed = [
        max((len(str(_bare(row.get(field.key, "")))) for row in filling), default=0)
        for field in fields
    ]
    roomy = 80 / len(fields)  # for free text, on a sheet of few columns
    widths = [
        max(12, roomy * (field.kind == "text"), min(44, len(text) / 6), min(40, longest + 2))
        for field, text, longest in zip(fields, helps, typed, strict=True)
    ]
    flow = Flow(book, sheet, widths)
    _introduce(flow, declared, min(len(fields), 9) - 1)
    flow.cells(helps, "cell small text")
    flow.cells([need(field, declared)(book.language) for field in fields], "subheader")
    flow.cells([field.heading(book.language) for field in fields], "header")
    first, count = flow.row, max(declared.blank_rows, len(filling) + 5)
    sheet.freeze_panes(first, 1)
    sheet.repeat_rows(first - 1)
    sheet.print_area(0, 0, first + max(len(filling), 15) - 1, len(fields) - 1)
    sheet.ignore_errors(
        {"number_stored_as_text": "A1:AZ1048576", "two_digit_text_year": "A1:AZ1048576"}
    )
    for column, field in enumerate(fields):
        sheet.set_column(column, column, widths[column], book.style("", cell_format(field)))
        for index in range(count):
            value = filling[index].get(field.key) if index < len(filling) else None
            _type_in(book, sheet, (first + index, column), field, value, "cell input centre")
        sheet.data_validation(first, column, first + MAX_MEMBERS, column, validation(book, field))
    return first


def _bare(value: Any) -> Any:
    return value.value if isinstance(value, Marked) else value


def _type_in(
    book: Book, sheet: Worksheet, place: tuple[int, int], field: Field, value: Any, styles: str
) -> None:
    styles += f" {value.style}" if isinstance(value, Marked) else ""
    value, style = _bare(value), book.style(styles, cell_format(field))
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
