"""The input sheets of risk and life-cycle cost."""

from xlcalc.model.fields import Sheet

SHEETS: tuple[Sheet, ...] = ()
