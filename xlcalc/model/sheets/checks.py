"""The input sheets of the code checks."""

from xlcalc.model.fields import Sheet

SHEETS: tuple[Sheet, ...] = ()
