"""Levels 1 to 3 for frames and walls, one number at a time.

A second statement of the method, which shares no code with the engine and is held against it.
Units are kgf and cm; equation and table numbers are the thesis's, or the 1990 standard's if they
start with 3. Read, in this order:

    input      frame, panels
    level 1    level1
    level 2    column, wall_section, wall, members, epsc, grouping, eccentric
    level 3    beam, joint, mechanism, level3
    Is         stiffness, irregularity, time_index, seismic_index, tables

`variations` makes frames and `generator` buildings with walls. `comparison` holds the engine
against `tables`, and `branches` says which rules a building reaches.
"""

from tests.screening.longhand.column import column_values
from tests.screening.longhand.tables import evaluate

__all__ = ["column_values", "evaluate"]
