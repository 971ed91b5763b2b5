"""The seismic index Is = E0·SD·T. Equation and table numbers are the thesis's, unless they start
with 3., which marks the 1990 edition of the Japanese standard. Units are kgf and cm.
"""

from functools import partial

from xlcalc.demand import demand_indices
from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Table
from xlcalc.screening.basic_index import basic_index
from xlcalc.screening.centres import centres_and_stiffness
from xlcalc.screening.gravity import gravity_check
from xlcalc.screening.irregularity import irregularity_index
from xlcalc.screening.level1 import first_level
from xlcalc.screening.level2 import second_level
from xlcalc.screening.level3 import third_level
from xlcalc.screening.loads import weights_and_axial_loads
from xlcalc.screening.panels import wall_pieces
from xlcalc.screening.rules import Rules
from xlcalc.screening.scope import check_scope
from xlcalc.screening.seismic_index import against_both_spectra, seismic_index
from xlcalc.screening.storey_model import fundamental_period
from xlcalc.screening.time_index import time_index


def screen(building: Building, rules: Rules, notes: Notes) -> dict[str, Table]:
    """Every table of the screening, by name. Each step reads the tables of the earlier ones."""
    tables = weights_and_axial_loads(building)
    tables |= wall_pieces(building, tables, notes)
    tables |= first_level(building, tables, notes)
    tables |= gravity_check(building, tables, notes)
    tables |= centres_and_stiffness(building, tables, rules, notes)
    period = partial(fundamental_period, building, tables, notes)
    tables |= demand_indices(building, rules.basis, period, notes)
    tables |= irregularity_index(building, tables, rules, notes)
    tables |= time_index(building, notes)
    if building.level > 1:
        tables |= second_level(building, tables, rules, notes)
        if building.level > 2:
            tables |= third_level(building, tables, rules, notes)
        tables |= basic_index(building, tables, rules, notes)
    tables["storeys"] = seismic_index(building, tables)
    tables |= against_both_spectra(tables)
    check_scope(building, tables, notes)
    return tables
