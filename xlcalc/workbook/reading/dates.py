"""Dates typed as text, in Spanish or English."""

import re
from datetime import date

from xlcalc.core.text import fold

_NAMES = (
    "enero january",
    "febrero february",
    "marzo march",
    "abril april",
    "mayo may",
    "junio june",
    "julio july",
    "agosto august",
    "septiembre setiembre september",
    "octubre october",
    "noviembre november",
    "diciembre december",
)
_CLOCK = re.compile(r"[T ]\s*[0-9]{1,2}:[0-9]{2}.*")


def _month(word: str) -> int | None:
    for number, names in enumerate(_NAMES, 1):
        if len(word) >= 3 and any(name.startswith(word) for name in names.split()):
            return number
    return None


def _year(digits: str) -> int:
    if len(digits) == 2:
        return int(digits) + (2000 if int(digits) < 70 else 1900)
    if len(digits) != 4:
        raise ValueError(digits)
    return int(digits)


def possible_dates(text: str) -> list[date]:
    """What the text can mean, day-first reading first: none, one, or two for 01/02/2024."""
    text = _CLOCK.sub("", text)
    if re.fullmatch("[0-9]{8}", text):
        text = f"{text[:4]}-{text[4:6]}-{text[6:]}"
    numbers = re.findall("[0-9]+", text)
    # The last name wins: in "mar, 14 ene 2020" the first is a Tuesday.
    months = [named for word in re.findall(r"[^\W\d]+", text) if (named := _month(fold(word)))]
    if months and len(numbers) == 2:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        readings = [(year, str(months[-1]), day)]
    elif not months and len(numbers) == 3:
        first, second, third = numbers
        readings = [(third, second, first), (third, first, second)]
        readings = [(first, second, third)] if len(first) == 4 else readings
    else:
        return []
    found = []
    for year, month, day in readings:
        try:
            found.append(date(_year(year), int(month), int(day)))
        except (ValueError, OverflowError):
            continue
    return list(dict.fromkeys(found))
