"""What the readers of record and hazard files share."""

from xlcalc.core.messages import Problem

_LARGEST = 1e100  # sums and products of such numbers are still finite


def numbers_of(words: list[str]) -> list[float] | None:
    """The words as finite numbers, or None if any is not one. Fortran may write 1.0D-3."""
    try:
        found = [float(word.replace("D", "E")) for word in words]
    except ValueError:
        return None
    return found if all(abs(number) < _LARGEST for number in found) else None


def bad_line(index: int, line: str) -> Problem:
    return Problem("file_bad_line", line=index + 1, text=" ".join(line.split())[:40])


def place_among(name: str, count: int) -> int | None:
    """The index that a name such as "2" stands for, among so many things."""
    return next((index for index in range(count) if name == str(index + 1)), None)
