"""Hazard, response, rates, costs and the choice. A step runs if the sheets it needs are filled."""

from xlcalc.core.messages import Notes
from xlcalc.risk.candidates import candidates_of
from xlcalc.risk.cases import pasted_cases, rate_tables
from xlcalc.risk.choice import choose
from xlcalc.risk.cost_tables import cost_basis, event_costs
from xlcalc.risk.dynamics import dynamic_cases
from xlcalc.risk.keys import PRICED
from xlcalc.risk.life_cycle import life_cycle
from xlcalc.risk.records import accelerograms, record_tables
from xlcalc.risk.site import hazard_tables, site_hazard
from xlcalc.screening.evaluation import Evaluation


def run(evaluation: Evaluation, notes: Notes) -> Evaluation:
    building, sheets = evaluation.building, evaluation.building.sheets
    hazard, records = site_hazard(sheets, notes), accelerograms(sheets["Records"])
    shaken = building.level > 1 and len(records) > 1
    retrofits = evaluation.alternatives if shaken else ()
    candidates = candidates_of(evaluation, retrofits, shaken)
    cases = pasted_cases(sheets, candidates, hazard, notes)
    notes.stop_on_errors()  # before the one step that takes long

    found = record_tables(sheets["Records"], records) if records else {}
    if shaken:
        states = [evaluation, *(each.evaluation for each in retrofits)]
        own, analysis = dynamic_cases(states, candidates, records, hazard, notes)
        cases, found = own + cases, found | analysis
    if hazard:
        found |= hazard_tables(sheets["Risk"], hazard, notes)
    if hazard and cases:
        found |= rate_tables(cases, candidates, hazard, notes)
    if candidates[PRICED].any():
        found |= cost_basis(sheets["Losses"], candidates)
        found |= event_costs(sheets["Losses"], found)
        if hazard and cases:
            found |= life_cycle(sheets["Losses"], cases, hazard, found, notes)
        found |= choose(candidates, found, notes)
    return evaluation.adding(found)
