"""Errors, warnings and defaults. The engine gives a code and values, and each package the words."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal

import numpy as np

from xlcalc.core import wording
from xlcalc.core.entries import SHEET_ROW, Entries
from xlcalc.core.fields import TEXT_KINDS, Field, Sheet
from xlcalc.core.table import Array
from xlcalc.core.text import LANGUAGES, Text
from xlcalc.core.units import Amount

Severity = Literal["error", "warning", "info"]
WORDING = dict(wording.WORDING)  # every message by its code. Each says what is wrong and what to do


def register(more: Mapping[str, Text]) -> None:
    """Add a package's messages. Its `__init__` does this, so they are known before any is given."""
    if taken := WORDING.keys() & more.keys():
        raise ValueError(f"these codes are taken: {sorted(taken)}")
    WORDING.update(more)


def say(code: str, language: str, /, **values: Any) -> str:
    return WORDING[code](language).format(**values)


class Problem(Exception):
    """Why a cell, a file or a command cannot be used: a message's code and its values.

    `key` is the field to point to, where whoever catches it cannot know.
    """

    def __init__(self, code: str, key: str = "", /, **values: Any) -> None:
        self.code, self.key, self.values = code, key, values


@dataclass(frozen=True)
class Message:
    severity: Severity
    code: str
    sheet: str | None = None  # the sheet's English key
    cell: str | None = None
    tab: str | None = None  # the sheet's name in the user's file
    values: Mapping[str, Any] = field(default_factory=dict, repr=False)
    language: str = field(default="es", repr=False)
    units: str = field(default="kgf", repr=False)
    lacking: Sheet | None = field(default=None, repr=False)  # its sheet, if the file has none

    @property
    def text(self) -> str:
        shown = {name: self._show(value) for name, value in self.values.items()}
        return say(self.code, self.language, **shown)

    @property
    def texts(self) -> Text:
        return Text(*(replace(self, language=each).text for each in LANGUAGES))

    @property
    def place(self) -> str:
        return "!".join(part for part in (self.tab, self.cell) if part)

    def __str__(self) -> str:
        return f"{self.place}: {self.text}" if self.place else self.text

    def _show(self, value: Any) -> Any:
        if isinstance(value, Field | Sheet):
            return value.label(self.language)
        if isinstance(value, Text):
            return value(self.language)
        if isinstance(value, Amount):
            return value.show(self.units)
        return ", ".join(str(self._show(v)) for v in value) if isinstance(value, list) else value


def spoken(messages: Iterable[Message], language: str, units: str = "kgf") -> tuple[Message, ...]:
    """The messages in a language and a system of units, the gravest first."""
    ranked = sorted(messages, key=lambda m: ("error", "warning", "info").index(m.severity))
    return tuple(
        replace(
            m, language=language, units=units, tab=m.lacking.label(language) if m.lacking else m.tab
        )
        for m in ranked
    )


class InputError(Exception):
    """The workbook is refused. `messages` holds every problem found."""

    def __init__(self, messages: Iterable[Message]) -> None:
        self.messages = tuple(messages)
        super().__init__(self.messages)

    def __str__(self) -> str:
        return "\n".join(map(str, self.messages))

    def for_the_user(self, language: str, units: str = "kgf") -> InputError:
        """The same refusal in their language. The defaults of a refused workbook are only noise."""
        problems = (message for message in self.messages if message.severity != "info")
        return InputError(spoken(problems, language, units))


def refusal(code: str, /, **values: Any) -> InputError:
    """The refusal of a whole file, with no cell to point to."""
    return InputError([Message("error", code, values=values)])


class Notes:
    """Collects messages, so that the user hears of every problem at once.

    A value of a message may be an array, or an Amount of one: each row then shows its own.
    """

    def __init__(self, messages: Iterable[Message] = ()) -> None:
        self.messages = list(messages)
        self._seen: set[tuple[Any, ...]] = set()

    def add(self, message: Message, key: str = "") -> None:
        """Keep a message. A cell gets one error, so that a slip does not cascade."""
        about = None if message.severity == "error" and key else (message.code, message.text)
        mark = (message.sheet, message.cell, key, about)
        if mark not in self._seen:
            self._seen.add(mark)
            self.messages.append(message)

    def say(self, severity: Severity, code: str, /, **values: Any) -> None:
        """A message about the building as a whole."""
        self.add(Message(severity, code, values=values))

    def at(
        self, severity: Severity, code: str, entries: Entries, key: str, rows: Any, /, **values: Any
    ) -> None:
        """A message on the cell `key` of each row that the mask `rows` selects."""
        sheet = entries.sheet
        tab, lacking = entries.layout.tab or sheet.key, None if entries.layout.tab else sheet
        for index in np.flatnonzero(rows).tolist():
            own = {name: _of_row(value, index) for name, value in values.items()}
            own = {"field": sheet[key], "sheet": sheet} | own
            cell = entries.cell(key, index)
            self.add(Message(severity, code, sheet.key, cell, tab, own, lacking=lacking), key)

    def refuse(self, code: str, entries: Entries, key: str, rows: Any, /, **values: Any) -> None:
        self.at("error", code, entries, key, rows, **values)

    def warn(self, code: str, entries: Entries, key: str, rows: Any, /, **values: Any) -> None:
        self.at("warning", code, entries, key, rows, **values)

    def require(
        self, entries: Entries, *keys: str, rows: Any = True, code: str = "missing"
    ) -> None:
        """Refuse the rows, among those selected, that give none of these fields."""
        empty = rows & ~entries.filled(*keys)
        if empty.any() and not self.has_errors(entries):
            key = next((key for key in keys if entries.layout.holds(key)), keys[0])
            either = [entries.sheet[key].label for key in keys]
            names = Text(
                " o ".join(f"«{n.es}»" for n in either), " or ".join(f"“{n.en}”" for n in either)
            )
            self.refuse(code, entries, key, empty, names=names)

    def default(self, entries: Entries, key: str, value: Any = None, rows: Any = True) -> Array:
        """A field with its empty cells set to `value`, or to its declared default, and listed."""
        declared = entries.sheet[key]
        empty = rows & (
            entries[key] == "" if declared.kind in TEXT_KINDS else np.isnan(entries[key])
        )
        if empty.any():
            code = "default" if empty.all() else "default_some"
            first = np.arange(len(entries)) == empty.argmax()
            count = len(np.unique(entries[SHEET_ROW][empty]))
            self.at("info", code, entries, key, first, value=declared.default_text, count=count)
        return np.where(empty, declared.default_value if value is None else value, entries[key])

    @property
    def errors(self) -> list[Message]:
        return [message for message in self.messages if message.severity == "error"]

    def has_errors(self, entries: Entries, *keys: str) -> bool:
        """Whether the sheet is refused as a whole, or in any cell of these fields."""
        return any(
            message.sheet == entries.sheet.key
            and ("field" not in message.values or message.values["field"].key in keys)
            for message in self.errors
        )

    def stop_on_errors(self) -> None:
        if self.errors:
            raise InputError(self.messages)


def _of_row(value: Any, index: int) -> Any:
    if isinstance(value, Amount):
        return Amount(_of_row(value.value, index), value.unit)
    return value[index] if isinstance(value, np.ndarray) else value
