"""The result in words, for the summary and the terminal."""

from xlcalc.core.messages import Message, Severity
from xlcalc.core.text import Text
from xlcalc.results import Results
from xlcalc.studies import STUDIES

_SECTIONS = [each for study in STUDIES for each in study.sections]
TOLD = {code for each in _SECTIONS for code in each.tells}


def headlines(results: Results) -> list[str]:
    """What the studies have to say beside the verdict."""
    return [line(results.language) for study in STUDIES for line in study.headline(results)]


def sections(results: Results, leading: bool) -> list[tuple[str, list[str]]]:
    """Headings and their sentences: those that come before the table of indices, or after it."""
    found: dict[str, list[str]] = {}
    for each in _SECTIONS:
        for line in each.sentences(results) if each.leads == leading else ():
            found.setdefault(each.title(results.language), []).append(line(results.language))
    return list(found.items())


def short_list(results: Results, severity: Severity, most: int = 20) -> list[str]:
    """Messages in brief: one of each kind, with a count of its like."""
    kinds: dict[tuple[object, ...], list[Message]] = {}
    told = {*results.working["reservations"]["code"], *TOLD}
    for message in results.messages:
        if message.severity == severity and message.code not in told:
            kind = (
                message.code,
                message.sheet,
                message.values.get("field"),
                message.cell or message.text,
            )
            kinds.setdefault(kind[:3] if message.cell else kind, []).append(message)
    lines, tab, found = [], None, list(kinds.values())
    most += len(found) == most + 1  # to say that one is left out would take its room
    if severity == "info":
        tabs = [each[0].tab for each in found]
        found.sort(key=lambda each: (bool(each[0].cell), tabs.index(each[0].tab)))
    for first, *rest in found[:most]:
        more = (
            Text(f" (y {len(rest)} más)", f" (and {len(rest)} more)")(results.language)
            if rest
            else ""
        )
        # Defaults run on, sheet by sheet, so each sheet is named once.
        heading = f"{first.tab.upper()} — " if first.cell and first.tab and first.tab != tab else ""
        tab = first.tab
        lines.append((heading + first.text if severity == "info" else str(first)) + more)
    if len(kinds) > most:
        left = len(kinds) - most
        lines.append(
            Text(
                f"Hay {left} más en la hoja Avisos.",
                f"There are {left} more on the Messages sheet.",
            )(results.language)
        )
    return list(dict.fromkeys(lines))
