"""The input sheets of risk and life-cycle cost."""

from xlcalc.model.fields import Sheet
from xlcalc.model.sheets.risk.analysis import RECORDS, RISK
from xlcalc.model.sheets.risk.designs import DESIGNS, DRIFT_STATISTICS
from xlcalc.model.sheets.risk.hazard import ATTENUATION, HAZARD, SOURCES
from xlcalc.model.sheets.risk.losses import LOSSES

SHEETS: tuple[Sheet, ...] = (
    RISK,
    HAZARD,
    SOURCES,
    ATTENUATION,
    RECORDS,
    LOSSES,
    DESIGNS,
    DRIFT_STATISTICS,
)
