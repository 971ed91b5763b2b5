"""An evaluated alternative, and how a later study gets it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.messages import Message
from xlcalc.model.table import Table

_KEY = "_alternatives"


@dataclass(frozen=True, eq=False)
class Alternative:
    name: str
    building: Building  # as the interventions leave it
    tables: dict[str, Table]  # of its screening and its code checks, by their usual names
    cost: float  # in the currency of the prices; NaN where the workbook gives none
    proposed: bool = False  # whether this run's search found it
    warnings: tuple[Message, ...] = ()  # of its evaluation


def highest_level(table: Table) -> Table:
    """The rows of the level that decides the verdict."""
    return table.take(table["level"] == table["level"].max())


def named(table: Table, name: str, case: int) -> Table:
    """A copy as plain values, which says whose it is."""
    table = table.take(slice(None))
    table["alternative"], table["_case"] = np.full(len(table), name, dtype=object), case
    return table


def handed_on(found: Sequence[Alternative]) -> dict[str, Table]:
    """The alternatives as a private table, which is how one study reaches the next."""
    return {_KEY: Table(alternative=np.array(found, dtype=object))}


def alternatives(tables: dict[str, Table]) -> list[Alternative]:
    """Those that `retrofit.study` evaluated, proposals last, without the building as it stands."""
    return tables[_KEY]["alternative"].tolist() if _KEY in tables else []
