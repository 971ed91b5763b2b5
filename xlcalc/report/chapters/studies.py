"""A chapter for each optional study that ran, from what it declares; and whose each message is."""

from collections.abc import Sequence
from dataclasses import replace

from xlcalc.core.messages import Message
from xlcalc.report.charts import draw
from xlcalc.report.document import Failing, Report, clean
from xlcalc.report.excerpts import print_table
from xlcalc.results import Results
from xlcalc.studies import STUDIES
from xlcalc.study import Chapter, Study
from xlcalc.workbook.result.sentences import TOLD, short_list

_MOST_CHARTS = 6
# Defaults that say nothing of the building, or that the report states in their place.
_STATED: dict[str, tuple[str, ...]] = {
    "Project": (
        "language",
        "output_units",
        "rules",
        "fc_tested",
        "steel_tested",
        "bar_type",
        "hooks",
    )
}
_STATED |= {"Demand": ("basis", "ordinate", "factor")}


def that_ran(results: Results) -> list[tuple[Study, Chapter]]:
    return [
        (study, study.chapter)
        for study in STUDIES
        if study.chapter and study.is_filled_in(results.building)
    ]


def unclaimed(results: Results) -> list[Message]:
    """The messages that belong to no study's chapter."""
    ran = that_ran(results)
    return [each for each in results.messages if not any(_claims(*own, each) for own in ran)]


def _claims(study: Study, chapter: Chapter, message: Message) -> bool:
    return message.code in chapter.codes or message.sheet in [each.key for each in study.sheets]


def write(report: Report, results: Results) -> None:
    for study, chapter in that_ran(results):
        report.heading(chapter.title(report.language))
        report.paragraph(chapter.about)
        for section in study.sections:
            for line in () if section.leads else section.sentences(results):
                _finding(report, line(report.language))
        for name, title, keys, rows in chapter.excerpts:
            if (table := results.working.get(name)) is not None:
                table = table.take(rows(table)) if rows else table
                print_table(report, title(report.language), table, results.quantities[name], keys)
        charts = chapter.charts(report, results)[:_MOST_CHARTS]
        report.figures([draw(report, chart) for chart in charts])
        own = [m for m in results.messages if _claims(study, chapter, m) and m.code not in TOLD]
        print_warnings(report, own, results)
        print_defaults(report, own)


def _finding(report: Report, text: str) -> None:
    """One that starts by saying that a check fails says so in red, as on the summary."""
    fails = report.word("fails").upper()
    lead = fails * text.startswith(f"{fails} ")
    report.paragraph(Failing(lead), "List Bullet").add_run(clean(text.removeprefix(lead)))


def print_warnings(report: Report, messages: Sequence[Message], results: Results) -> None:
    if lines := short_list(replace(results, messages=tuple(messages)), "warning"):
        report.heading(report("Avisos", "Warnings"), 2)
        report.bullets(lines)


def print_defaults(report: Report, messages: Sequence[Message]) -> None:
    """A row for each sheet."""
    by_sheet: dict[str, list[str]] = {}
    for each in messages:
        stated = each.code == "default" and each.values["field"].key in _STATED.get(
            each.sheet or "", ()
        )
        if each.severity == "info" and not stated and each.code != "sheet_unread":
            sheet = each.values.get("sheet") if each.sheet else None
            name = sheet.label(report.language) if sheet else report("Cálculo", "Calculation")
            by_sheet.setdefault(name, []).append(each.text)
    if by_sheet:
        report.table(
            report("Valores que se tomaron a falta de dato", "Values taken where none was given"),
            report("Hoja|Valores y supuestos", "Sheet|Values and assumptions").split("|"),
            [(name, " ".join(dict.fromkeys(lines))) for name, lines in by_sheet.items()],
        )
