"""The input sheets of the code checks."""

from xlcalc.model.sheets.checks.code import CODE
from xlcalc.model.sheets.checks.storey_model import FLOOR_DATA, SPRINGS

SHEETS = (CODE, FLOOR_DATA, SPRINGS)
