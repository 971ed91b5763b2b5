"""Blank templates, made from the field declarations."""

from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import datetime

from xlcalc.core.version import FORMAT_VERSION
from xlcalc.studies import SHEETS
from xlcalc.workbook.book import Book
from xlcalc.workbook.template.guide import write_guide
from xlcalc.workbook.template.sheets import Filling, write_sheet
from xlcalc.workbook.template.sketches import write_sketches

_CREATED = datetime(2026, 1, 1)  # fixed, so that the same declarations give the same file


def render_template(
    language: str, studies: Collection[str] = (), filling: Mapping[str, Filling] | None = None
) -> bytes:
    """The template with these optional studies. `filling` holds values to type in, by sheet key."""
    book, filling = Book(language), dict(filling or {})
    sheets = [
        sheet
        for sheet in SHEETS
        if not sheet.study or sheet.study in studies or sheet.key in filling
    ]
    preset = {"format_version": FORMAT_VERSION, "language": language}
    filling["Project"] = [preset | dict(*filling.get("Project", [{}]))]
    write_guide(book, sheets)
    write_sketches(book)
    for sheet in sheets:
        rows = filling.get(sheet.key, [])
        wanted = {"", *studies, *(sheet[key].study for row in rows for key in row)}
        fields = tuple(field for field in sheet.fields if field.study in wanted)
        write_sheet(book, replace(sheet, fields=fields), rows)
    return book.close(book("Plantilla de xlcalc", "xlcalc template"), _CREATED)
