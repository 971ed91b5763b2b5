"""The storey model: rigid floors on springs, under static, modal and pushover loading.

Floors run from the top down, as everywhere. `screening.storey_model` builds the model of a
Building, and `screening.storey_curves` the force–drift curves of its storeys.
"""

from xlcalc.analysis import inputs, sheets
from xlcalc.analysis.wording import WORDING
from xlcalc.core.messages import register
from xlcalc.core.text import Text as Text
from xlcalc.study import ChartPage as ChartPage
from xlcalc.study import Section as Section
from xlcalc.study import Study

register(WORDING)

STUDY = Study(sheets=(sheets.FLOOR_DATA, sheets.SPRINGS), check=inputs.check)
