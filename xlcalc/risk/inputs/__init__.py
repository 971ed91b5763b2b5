"""Checks on the sheets of risk and life-cycle cost, and the reading of the files that they name."""

from xlcalc.model.assembly.risk.costs import complete_losses
from xlcalc.model.assembly.risk.designs import complete_designs
from xlcalc.model.assembly.risk.hazard import complete_hazard
from xlcalc.model.assembly.risk.records import complete_records
from xlcalc.model.building import Building
from xlcalc.model.messages import Notes


def check(building: Building, notes: Notes) -> None:
    """Note every problem. The building may still have the gaps that unreadable cells leave."""
    sheets = building.sheets
    has_hazard = complete_hazard(sheets, notes)
    complete_records(sheets["Records"], sheets["Risk"], building.level, has_hazard, notes)
    complete_designs(sheets["Designs"], sheets["DriftStatistics"], has_hazard, notes)
    complete_losses(building, has_hazard, notes)
