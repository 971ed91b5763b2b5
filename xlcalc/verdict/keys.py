"""The verdict's internal columns. Each holds a Text, for the language that is chosen later."""

from xlcalc.core.table import Internal

FINDING = Internal("_finding")  # what the index cannot vouch for, or what a trial changed
REMEDY = Internal("_remedy")  # the cell, test or visit that would settle it
