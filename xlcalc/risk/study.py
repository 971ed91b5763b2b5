"""The study of risk and life-cycle cost: hazard, response, rates, costs, and the choice.

Equation numbers are those of the life-cycle study that `docs/risk.md` cites. Each step runs when
the sheets that it needs are filled.
"""

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Table
from xlcalc.retrofit import alternatives
from xlcalc.risk.candidates import candidates_of
from xlcalc.risk.cases import pasted_cases, rate_tables
from xlcalc.risk.choice import choose
from xlcalc.risk.cost_tables import cost_basis, event_costs
from xlcalc.risk.dynamics import dynamic_cases
from xlcalc.risk.life_cycle import life_cycle
from xlcalc.risk.records import accelerograms, record_tables
from xlcalc.risk.site import hazard_tables, site_hazard
from xlcalc.screening.rules import Rules


def study(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    sheets = building.sheets
    hazard, records = site_hazard(sheets, notes), accelerograms(sheets["Records"])
    shaken = building.level > 1 and len(records) > 1
    retrofits = alternatives(tables) if shaken else []
    candidates = candidates_of(building, tables, retrofits, shaken)
    cases = pasted_cases(sheets, candidates, hazard, notes)
    notes.stop_on_errors()  # before the one step that takes long

    found = record_tables(sheets["Records"], records) if records else {}
    if shaken:
        states = [(building, tables), *((each.building, each.tables) for each in retrofits)]
        own, analysis = dynamic_cases(states, candidates, records, hazard, notes)
        cases, found = own + cases, found | analysis
    if hazard:
        found |= hazard_tables(sheets["Risk"], hazard, notes)
    if hazard and cases:
        found |= rate_tables(cases, candidates, hazard, notes)
    if candidates["_priced"].any():
        found |= cost_basis(sheets["Losses"], candidates)
        found |= event_costs(sheets["Losses"], found)
        if hazard and cases:
            found |= life_cycle(sheets["Losses"], cases, hazard, found, notes)
        found |= choose(candidates, found, notes)
    return found
