"""Writes the reference pages from the declarations. Run by `python3 tasks.py generate`."""

import math
from collections.abc import Iterator
from pathlib import Path

from xlcalc.core.fields import Field
from xlcalc.core.units import pretty
from xlcalc.studies import PAGES, QUANTITIES, SHEETS
from xlcalc.workbook.template.sheets import need

DOCS = Path(__file__).parent
_NOTICE = "Generated from the declarations by `python3 tasks.py generate`."


def _table(headings: str, rows: list[list[str]]) -> list[str]:
    lines = [headings.split("|"), ["---"] * len(rows[0]), *rows]
    return [
        "",
        *("| " + " | ".join(cell.replace("|", "\\|") for cell in line) + " |" for line in lines),
        "",
    ]


def _accepts(field: Field) -> str:
    if field.choices:
        return ", ".join(
            f"`{c.key}`" + (f" ({c.label.es})" if c.label.es != c.key else "")
            for c in field.choices
        )
    low, high = field.limits
    if field.kind != "storeys" and math.isfinite(low + high):
        return f"{low:,.10g} to {high:,.10g} {pretty(field.unit)}".strip()
    return pretty(field.unit)


def fields() -> str:
    lines = [
        "# Input fields",
        "",
        f"{_NOTICE} [The workbook](workbook.md) has the reading rules.",
        "",
    ]
    for sheet in SHEETS:
        study = f" Added by `--with {sheet.study}`." if sheet.study else ""
        lines += [f"## {sheet.key} ({sheet.label.es})", "", sheet.help.en + study]
        lines += _table(
            "Key|Spanish|Needed|Accepts|If empty|Meaning",
            [
                [
                    f"`{f.key}`",
                    f.label.es,
                    need(f, sheet).en,
                    _accepts(f),
                    f.default_text.en if f.default_text else "",
                    f.help.en if sheet.key != "Time1" else f"{f.label.en} {f.help.en}",
                ]
                for f in sheet.fields
            ],
        )
    return "\n".join(lines)


def tables() -> str:
    lines = [
        "# Result tables",
        "",
        f"{_NOTICE} Keys and units are those of the JSON. A table or a column is left out where "
        "it does not apply.",
        "",
    ]
    for name, quantities in QUANTITIES.items():
        views = [(page, view) for page in PAGES for view in page.views if view.table == name]
        sheets = ", ".join(dict.fromkeys(page.name.en for page, _ in views))
        lines += [
            f"## {name}",
            "",
            f"{'; '.join(view.title.en for _, view in views)}. Sheets: {sheets}.",
        ]
        lines += _table(
            "Key|Symbol|Unit|Equation|Meaning",
            [
                [
                    f"`{key}`",
                    q.heading("en"),
                    pretty(q.unit),
                    q.equation,
                    q.meaning.en if q.meaning else "",
                ]
                for key, q in quantities.items()
            ],
        )
    return "\n".join(lines)


def pages() -> Iterator[tuple[Path, str]]:
    yield DOCS / "fields.md", fields()
    yield DOCS / "tables.md", tables()


if __name__ == "__main__":
    for path, text in pages():
        path.write_text(text, encoding="utf-8", newline="\n")
        print(path.relative_to(DOCS.parent))
