"""Levels 1 and 2 for frames without walls, one number at a time.

A second statement of the method, which shares no code with the engine and is held against it.
Units are kgf and cm; equation and table numbers are the thesis's. Read `frame` (the input and its
loads), `level1`, `column`, `epsc`, `grouping`, `irregularity`, `time_index`, then `seismic_index`.
"""

from tests.screening.longhand.column import column_values
from tests.screening.longhand.seismic_index import evaluate

__all__ = ["column_values", "evaluate"]
