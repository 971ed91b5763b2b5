"""The demand's internal columns."""

from xlcalc.core.table import Internal

IMPORTANCE = Internal("_importance")  # the factor, which the user may have typed as a group
