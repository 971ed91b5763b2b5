"""The sizes past which a file is refused before it can exhaust time or memory."""

from xlcalc.building.sheets.frames import BEAMS, COLUMNS
from xlcalc.building.sheets.walls import WALLS
from xlcalc.core.fields import MAX_MEMBERS
from xlcalc.core.messages import refusal
from xlcalc.core.text import fold

MEGABYTE = 1_000_000
MAX_FILE_BYTES = 50 * MEGABYTE
MAX_UNPACKED_BYTES = 500 * MEGABYTE
MAX_TEXT_BYTES = 100 * MEGABYTE
MAX_ROWS = MAX_MEMBERS + 1000  # of one sheet: the members, and room for titles
MAX_CELLS = 2_000_000


_MEMBER_TABS = {fold(name) for sheet in (COLUMNS, BEAMS, WALLS) for name in sheet.tab_names}


def is_member_sheet(tab: str) -> bool:
    return fold(tab) in _MEMBER_TABS


class Budget:
    """Counts the cells that a file makes us keep."""

    def __init__(self) -> None:
        self.cells = 0

    def spend(self, tab: str, rows: int, cells: int) -> None:
        self.cells += cells
        if rows > MAX_ROWS or self.cells > MAX_CELLS:
            raise refusal("sheet_too_large", tab=tab, most=MAX_MEMBERS)
