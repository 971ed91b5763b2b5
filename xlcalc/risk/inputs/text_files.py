"""What the readers of record and hazard files share."""

from typing import Any

_LARGEST = 1e100  # sums and products of such numbers are still finite


class FileProblem(Exception):
    """Why a file cannot be used: a message code, the field to point to, and the code's values."""

    def __init__(self, code: str, key: str = "file", **values: Any) -> None:
        super().__init__(code)
        self.code, self.key, self.values = code, key, values


def numbers_of(words: list[str]) -> list[float] | None:
    """The words as finite numbers, or None if any is not one. Fortran may write 1.0D-3."""
    try:
        found = [float(word.replace("D", "E")) for word in words]
    except ValueError:
        return None
    return found if all(abs(number) < _LARGEST for number in found) else None


def bad_line(index: int, line: str) -> FileProblem:
    return FileProblem("file_bad_line", line=index + 1, text=" ".join(line.split())[:40])


def place_among(name: str, count: int) -> int | None:
    """The index that a name such as "2" stands for, among so many things."""
    return next((index for index in range(count) if name == str(index + 1)), None)
