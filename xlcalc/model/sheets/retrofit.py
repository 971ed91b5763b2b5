"""The input sheets of retrofit."""

from xlcalc.model.fields import Sheet

SHEETS: tuple[Sheet, ...] = ()
