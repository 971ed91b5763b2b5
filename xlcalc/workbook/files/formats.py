"""What a number format says about the number under it."""

import re
from datetime import date, timedelta

from xlcalc.core.source import Cell, Trait

# Built-in formats are stored by number alone.
_BUILT_IN = {9: "0%", 10: "0%", 11: "0E+0", 48: "0E+0"}
_BUILT_IN |= dict.fromkeys([*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)], "d")
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]|general|standard|estándar', re.IGNORECASE)
_TRAITS: dict[str, Trait] = {"percent": "percent", "scientific": "scientific"}


def format_kind(number: int, code: str | None) -> str:
    """`date`, `percent`, `scientific` or nothing."""
    pattern = _LITERAL.sub("", code or _BUILT_IN.get(number, "")).casefold()
    if "%" in pattern:
        return "percent"
    if "e+" in pattern or "e-" in pattern:
        return "scientific"
    return "date" if re.search("[dmyhs]", pattern) else ""


def serial_date(serial: float, from_1904: bool = False) -> date:
    return (date(1904, 1, 1) if from_1904 else date(1899, 12, 30)) + timedelta(days=int(serial))


def number_cell(number: float, kind: str, from_1904: bool, formula: bool = False) -> Cell:
    if kind == "date" and 0 <= number < 2_900_000:
        return Cell(serial_date(number, from_1904), "", formula)
    return Cell(number, _TRAITS.get(kind, ""), formula)
