"""The study of retrofit."""

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Table
from xlcalc.screening.rules import Rules


def study(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    return {}
