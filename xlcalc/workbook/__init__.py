"""The only code that knows Excel: reading inputs, and writing templates and results."""

from xlcalc.core.messages import register
from xlcalc.workbook.wording import WORDING

register(WORDING)
