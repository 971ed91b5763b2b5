"""Checks on the sheets of retrofit."""

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes


def check(building: Building, notes: Notes) -> None:
    """Note every problem. The building may still have the gaps that unreadable cells leave."""
