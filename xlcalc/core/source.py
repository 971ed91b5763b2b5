"""The input file as it was typed, kept so that the result workbook can carry it."""

from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Literal, NamedTuple

Value = float | str | bool | date
Trait = Literal["", "percent", "scientific", "error", "unsaved"]


class Cell(NamedTuple):
    value: Value
    trait: Trait = ""  # a format or a state that changes how the value must be read
    formula: bool = False


@dataclass
class Grid:
    """The cells of one sheet that hold something, by row and then column, counted from 0."""

    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    merged: list[tuple[int, int, int, int]] = field(
        default_factory=list
    )  # top, left, bottom, right
    hidden: set[int] = field(default_factory=set)


@dataclass(frozen=True)
class Source:
    path: Path
    checksum: str  # SHA-256 of the file
    grids: dict[str, Grid]  # by sheet key
