"""Numbers typed as text: decimal commas, grouped thousands and fractions."""

import re
import unicodedata
from collections.abc import Iterable

_AMBIGUOUS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_FRACTION = re.compile(r"([0-9.,]+) ?[/:] ?([0-9.,]+)")
_WITH_UNIT = re.compile(r"([+-]?[0-9.,][0-9.,' ]*(?:[eE][+-]?[0-9]+)?) ?(.*)", re.DOTALL)


class Ambiguous(ValueError):
    """A number such as 1,200, which is 1200 to some and 1.2 to others."""


def tidy(text: str) -> str:
    """Text with ordinary spaces and hyphens, and without invisible characters."""
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", re.sub("[−–—‐‑]", "-", text))
        text = "".join(
            c for c in text if c.isspace() or unicodedata.category(c) not in ("Cf", "Cc")
        )
    return " ".join(text.split())


def _read(text: str, mark: str) -> float | None:
    """The number, if it is well formed with this decimal mark."""
    point, group = re.escape(mark), "," if mark == "." else r"\."
    whole = (
        rf"(?:[0-9]*|[1-9][0-9]{{0,2}}(?:{group}[0-9]{{3}})+|[1-9][0-9]{{0,2}}(?:[ '][0-9]{{3}})+)"
    )
    if len(text) > 40 or not re.fullmatch(
        rf"[+-]?(?={point}?[0-9]){whole}(?:{point}[0-9]*)?(?:[eE][+-]?[0-9]{{1,3}})?", text
    ):
        return None
    return float(re.sub(rf"{group}|[ ']", "", text).replace(",", "."))


def split_unit(text: str) -> tuple[str, str]:
    """60 cm as its number and its unit."""
    match = None if _FRACTION.fullmatch(text) else _WITH_UNIT.fullmatch(text)
    return (match[1].strip(), match[2]) if match else (text, "")


def decimal_mark(texts: Iterable[str]) -> str:
    """The decimal mark that a workbook's typed numbers agree on, or "" if they settle nothing."""
    marks = set()
    for text in texts:
        number, _ = split_unit(tidy(text))
        possible = [mark for mark in ".," if _read(number, mark) is not None]
        if len(possible) == 1:
            marks.add(possible[0])
    return marks.pop() if len(marks) == 1 else ""


def parse_number(text: str, mark: str) -> float:
    """Raises Ambiguous, or ValueError if the text is no number."""
    if fraction := _FRACTION.fullmatch(text):
        above, below = (parse_number(part, mark) for part in fraction.groups())
        if below:
            return above / below
    if _AMBIGUOUS.fullmatch(text) and not mark:
        raise Ambiguous(text)
    for candidate in (mark or ".", ".", ","):
        if (number := _read(text, candidate)) is not None:
            return number
    raise ValueError(text)
