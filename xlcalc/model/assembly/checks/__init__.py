"""Checks on the sheets of the code checks."""

from xlcalc.model.assembly.checks.storey_model import check_floor_data, check_springs
from xlcalc.model.building import Building
from xlcalc.model.messages import Notes


def check(building: Building, notes: Notes) -> None:
    """Note every problem. The building may still have the gaps that unreadable cells leave."""
    check_floor_data(building, notes)
    check_springs(building, notes)
