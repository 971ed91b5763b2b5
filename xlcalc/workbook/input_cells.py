"""The format, help and validation of a cell that the user types in."""

import math
from typing import Any

from xlcalc.core.fields import TEXT_CELL_KINDS, Field
from xlcalc.core.units import pretty
from xlcalc.workbook.book import Book


def help_of(book: Book, field: Field) -> str:
    default = field.default_text
    empty = f" {book('Vacío', 'Empty')}: {default(book.language)}." if default else ""
    return field.help(book.language) + empty


def cell_format(field: Field) -> str:
    return (
        "@"
        if field.kind in TEXT_CELL_KINDS or field.fraction
        else "yyyy-mm-dd"
        if field.kind == "date"
        else ""
    )


def validation(book: Book, field: Field) -> dict[str, Any]:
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
    if field.kind in ("number", "integer") and math.isfinite(low + high) and not cell_format(field):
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
