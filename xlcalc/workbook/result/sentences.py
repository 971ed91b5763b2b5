"""The result in words, for the summary and the terminal."""

from xlcalc.model.messages import Message, Severity
from xlcalc.model.narrative import checks, retrofit, risk, screening
from xlcalc.model.results import Results
from xlcalc.model.text import Text

_SECTIONS = (
    (Text("Qué rige", "What governs"), screening.findings),
    (Text("Revisiones de reglamento", "Code checks"), checks.findings),
    (Text("Refuerzo", "Retrofit"), retrofit.findings),
    (Text("Riesgo y costo en el ciclo de vida", "Risk and life-cycle cost"), risk.findings),
)


def sections(results: Results) -> list[tuple[str, list[str]]]:
    """A heading and a few sentences for the screening, and for each study that ran."""
    language = results.language
    found = [(title, findings(results)) for title, findings in _SECTIONS]
    return [
        (title(language), [line(language) for line in lines]) for title, lines in found if lines
    ]


def short_list(results: Results, severity: Severity, most: int = 20) -> list[str]:
    """Messages in brief: one of each kind, with a count of its like."""
    kinds: dict[tuple[object, ...], list[Message]] = {}
    for message in results.messages:
        if message.severity == severity:
            kind = (
                message.code,
                message.sheet,
                message.values.get("field"),
                message.cell or message.text,
            )
            kinds.setdefault(kind[:3] if message.cell else kind, []).append(message)
    lines, tab, found = [], None, list(kinds.values())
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
