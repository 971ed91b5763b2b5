"""The input sheets of the spectra and the code checks."""

from xlcalc.model.sheets.checks.code import CODE
from xlcalc.model.sheets.checks.conditions import CONDITIONS
from xlcalc.model.sheets.checks.pasted import DISPLACEMENTS, FRAME_SHEARS, MEMBER_FORCES
from xlcalc.model.sheets.checks.spectra import FED, SPECTRUM
from xlcalc.model.sheets.checks.storey_model import FLOOR_DATA, SPRINGS

SHEETS = (
    SPECTRUM,
    FED,
    CODE,
    CONDITIONS,
    FLOOR_DATA,
    SPRINGS,
    DISPLACEMENTS,
    FRAME_SHEARS,
    MEMBER_FORCES,
)
