"""What every check works from, and the list of their outcomes."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from xlcalc.analysis.model import StoreyModel
from xlcalc.building import Building
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Link, Table, first_by, nine, same
from xlcalc.demand.spectra import Spectrum
from xlcalc.screening.evaluation import Evaluation

Figure = Link | float  # a cell of another table, or a plain number; NaN if unknown


def within(demand: Array, limit: Array) -> Array:
    return np.where(nine(demand - limit) <= 0, "passes", "fails")


def within_so_far(demand: Array, limit: Array) -> Array:
    """With data missing, a check can fail but cannot pass."""
    return np.where(nine(demand - limit) <= 0, "incomplete", "fails")


class Line(NamedTuple):
    """One check on the summary."""

    check: str
    direction: str = ""
    demand: Figure = np.nan
    limit: Figure = np.nan
    source: str = ""  # whose analysis it rests on
    gaps: tuple[str, ...] = ()  # what is missing
    storey: float = np.nan  # where it is worst
    member: str = ""
    failed: bool = False  # known to fail, though there is no figure to show it


@dataclass(eq=False)
class Job:
    building: Building
    screening: Evaluation
    model: StoreyModel
    spectrum: Spectrum | None
    notes: Notes
    tables: dict[str, Table] = field(default_factory=dict)
    lines: list[Line] = field(default_factory=list)

    @property
    def options(self) -> Entries:
        return self.building.sheets["Code"]

    @property
    def code(self) -> str:
        return str(self.options.value("code"))

    def option(self, key: str) -> Any:
        """A field of the Code sheet, or its default, which is then listed."""
        return self.notes.default(self.options, key)[0]

    def demand(self, key: str) -> float:
        return float(self.building.sheets["Demand"].value(key))


def unknown(**values: Any) -> tuple[str, ...]:
    """The gaps, by name, of the values that are NaN anywhere."""
    return tuple(f"needs_{name}" for name, value in values.items() if np.isnan(value).any())


def worst_rows(group: Array, values: Array, count: int) -> Array:
    """The row with the greatest known value in each group, or −1."""
    return first_by(np.where(np.isnan(values), -1, group), -nine(np.nan_to_num(values)), count)


def set_figures(table: Table, key: str, figures: list[Figure]) -> None:
    table[key] = [np.nan if isinstance(each, Link) else float(each) for each in figures]
    for row, figure in enumerate(figures):
        if isinstance(figure, Link):
            table.derive(key, same, np.arange(len(table)) == row, value=figure)


def outcomes(lines: list[Line]) -> dict[str, Table]:
    plain = ("check", "direction", "source", "storey", "member")
    table = Table(**{key: [getattr(line, key) for line in lines] for key in plain})
    set_figures(table, "demand", [line.demand for line in lines])
    set_figures(table, "limit", [line.limit for line in lines])
    known = np.isfinite(table["demand"] + table["limit"])
    whole = np.array([not line.gaps for line in lines])
    table["outcome"] = ["fails" if line.failed else "incomplete" for line in lines]
    table.derive("outcome", within, known & whole)
    table.derive("outcome", within_so_far, known & ~whole)

    gaps = [(row, gap) for row, line in enumerate(lines) for gap in dict.fromkeys(line.gaps)]
    missing = table.take(np.array([row for row, _ in gaps], dtype=int), "check", "direction")
    missing["missing"] = np.array([gap for _, gap in gaps], dtype=object)
    return {"code_checks": table, "code_check_gaps": missing}
