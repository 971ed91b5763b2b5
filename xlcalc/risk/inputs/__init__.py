"""Checks on the sheets of risk and life-cycle cost, and the reading of the files that they name."""

from xlcalc.building import Building
from xlcalc.core.messages import Notes
from xlcalc.risk.inputs.costs import complete_losses
from xlcalc.risk.inputs.designs import complete_designs
from xlcalc.risk.inputs.hazard import complete_hazard
from xlcalc.risk.inputs.records import complete_records


def check(building: Building, notes: Notes) -> None:
    """Note every problem. The building may still have the gaps that unreadable cells leave."""
    sheets = building.sheets
    has_hazard = complete_hazard(sheets, notes)
    complete_records(sheets["Records"], sheets["Risk"], building.level, has_hazard, notes)
    complete_designs(sheets["Designs"], sheets["DriftStatistics"], has_hazard, notes)
    complete_losses(building, has_hazard, notes)
