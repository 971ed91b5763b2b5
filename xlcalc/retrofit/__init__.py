"""The study of retrofit.

A later study calls `alternatives(tables)` for each one's name, changed building, tables and cost.
"""

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Table
from xlcalc.retrofit.alternative import Alternative, alternatives
from xlcalc.screening.rules import Rules

__all__ = ["Alternative", "alternatives", "study"]


def study(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    return {}
