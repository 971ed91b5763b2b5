"""An evaluated alternative, and how a later study gets it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.table import Table

_KEY = "_alternatives"


@dataclass(frozen=True, eq=False)
class Alternative:
    name: str
    building: Building  # as the interventions leave it
    tables: dict[str, Table]  # of its screening and its code checks, by their usual names
    cost: float  # in the currency of the prices; NaN where the workbook gives none


def handed_on(found: Sequence[Alternative]) -> dict[str, Table]:
    """The alternatives as a private table, which is how one study reaches the next."""
    return {_KEY: Table(alternative=np.array(found, dtype=object))}


def alternatives(tables: dict[str, Table]) -> list[Alternative]:
    """Those that `retrofit.study` evaluated, proposals last, without the building as it stands."""
    return tables[_KEY]["alternative"].tolist() if _KEY in tables else []
