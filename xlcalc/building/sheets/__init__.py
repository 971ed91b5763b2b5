"""Every input sheet, in the order of the template."""

from xlcalc.model.sheets import checks, retrofit, risk
from xlcalc.model.sheets.checklists import IRREGULARITY, TIME1, TIME2
from xlcalc.model.sheets.demand import DEMAND
from xlcalc.model.sheets.frames import BEAMS, COLUMNS, SECTIONS
from xlcalc.model.sheets.project import LOADS, PROJECT, STOREYS
from xlcalc.model.sheets.walls import OPENINGS, WALLS

SHEETS = (
    PROJECT,
    STOREYS,
    LOADS,
    SECTIONS,
    COLUMNS,
    BEAMS,
    WALLS,
    OPENINGS,
    IRREGULARITY,
    TIME1,
    TIME2,
    DEMAND,
    *checks.SHEETS,
    *retrofit.SHEETS,
    *risk.SHEETS,
)

_NAMED = [sheet.study for sheet in SHEETS] + [f.study for sheet in SHEETS for f in sheet.fields]
STUDIES = tuple(dict.fromkeys(filter(None, _NAMED)))
