"""`xlcalc diff`, and the same list after a result is edited and run again."""

import sys
from argparse import Namespace
from pathlib import Path

from xlcalc.cli.files import check_targets, show
from xlcalc.cli.terminal import refusal_report
from xlcalc.core.messages import InputError, Message, say
from xlcalc.core.text import Text, Voice, listing
from xlcalc.pipeline import evaluate
from xlcalc.results import as_json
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
from xlcalc.studies import WORDS
from xlcalc.workbook.reading import read_in
from xlcalc.workbook.result.changes import render_changes
from xlcalc.workbook.saving import save, save_result

CHANGES_SUFFIX = Text("-cambios.xlsx", "-changes.xlsx")
_MOST_APART = 3  # cells with the very same change; more share a line


def diff(options: Namespace) -> int:
    found, language = [], options.language
    refusals: list[Message] = []
    for path in (options.new, options.path):  # the new one's language is the report's
        try:
            building = read_in(path, language, options.fallback)
            found.append(evaluate(building, rules=options.rules, language=language))
            language = found[-1].language
        except InputError as error:
            print(refusal_report(error, path), file=sys.stderr)
            refusals += error.messages
            language = error.messages[0].language
    if refusals:
        if options.json == "-":
            print(as_json(tuple(refusals)))
        return 2
    new, old = found
    options.fallback = language
    if options.open and not options.output:
        options.output = options.new.with_name(options.new.stem + CHANGES_SUFFIX(language))
    for path in (options.path, options.new):
        check_targets(path, options.output, options.json)
    compared = Diff(old.run, new.run)
    voice = Voice(language, new.building.project.value("output_units"), WORDS)
    screen = sys.stderr if options.json == "-" else sys.stdout
    print(diff_report(voice, compared), file=screen)
    document = as_json((), new.rules, new.verdict, None, new.fingerprint, compared)
    if options.json == "-":
        print(document)
    elif options.json:
        save(Path(options.json), document.encode())
    if options.output:
        written = save_result(options.output, render_changes(compared, language, voice.units))
        print(say("result_written", language, path=written), file=screen)
        if options.open:
            show(written, language)
    return 0


def diff_report(voice: Voice, diff: Diff) -> str:
    lines = [
        f"{voice('Antes', 'Before')}: {source_of(voice, diff.old)}",
        f"{voice('Ahora', 'Now')}: {source_of(voice, diff.new)}",
        "",
        headline(voice, diff),
        *remarks(voice, diff),
    ]
    if not diff.changes:
        return "\n".join([*lines, ""])
    alike: dict[object, list[Change]] = {}
    for change in diff.changes:
        key = change.sheet, change.field, change.kind, values_of(voice, change)
        alike.setdefault(key if change.field else change, []).append(change)
    lines.append("")
    for changes in alike.values():
        together = len(changes) > _MOST_APART
        lines += [_line(voice, *changes)] if together else [_line(voice, c) for c in changes]
    return "\n".join([*lines, "", *_table(voice, diff), ""])


def _line(voice: Voice, change: Change, *more: Change) -> str:
    was, now = values_of(voice, change)
    place = change.where.place or change.sheet.label(voice.language)
    if change.kind == "removed" and change.old.cell:
        place = f"{voice('Era', 'Was')} {place}"
    if more:
        cells = [each.where.cell for each in more if each.where.cell]
        place = ", ".join(filter(None, (place, listing(cells, len(cells)))))
    if subject := "" if more else subject_of(voice, change):
        place += f" ({subject})"
    kind = KINDS[change.kind](voice.language)
    if change.field is None:
        return f"- {place}: {kind}. {was or now}".rstrip()
    values = " → ".join(dict.fromkeys((was, now)))
    return f"- {place}: {change.field.label(voice.language)}: {values}" + (
        "" if change.kind == "changed" else f". {kind}."
    )


def _table(voice: Voice, diff: Diff) -> list[str]:
    def shown(column: int, value: float | str | None) -> str:
        if isinstance(value, float):
            return f"{round(value, 3) + 0:+.1%}" if column == CHANGE_COLUMN else f"{value:.3f}"
        return str(value or "-")

    if all(each.old == each.new for each in diff.deciding):
        return [voice("Ningún Is ni Iso cambió.", "No Is or Iso changed.")]
    headings, rows = effect_rows(voice, diff)
    lines = [headings, *([shown(*cell) for cell in enumerate(row)] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return ["  ".join(map(str.rjust, line, widths)) for line in lines]
