"""The input sheets of risk and life-cycle cost."""

from xlcalc.core.fields import Sheet
from xlcalc.risk.sheets.analysis import RECORDS, RISK
from xlcalc.risk.sheets.designs import DESIGNS, DRIFT_STATISTICS
from xlcalc.risk.sheets.hazard import ATTENUATION, HAZARD, SOURCES
from xlcalc.risk.sheets.losses import LOSSES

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
