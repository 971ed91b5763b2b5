"""Rows of an alternative's tables, for the tables that set the alternatives side by side."""

import numpy as np

from xlcalc.core.table import Table
from xlcalc.retrofit.keys import COMPARED


def named(table: Table, name: str, case: int) -> Table:
    """A copy as plain values, which says whose it is."""
    table = table.take(slice(None))
    table["alternative"], table[COMPARED] = np.full(len(table), name, dtype=object), case
    return table
