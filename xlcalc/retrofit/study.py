"""The study of retrofit: each alternative turns the building into another, which is evaluated.

A later study calls `alternatives(tables)` for each one's name, changed building, tables and cost.
"""

import numpy as np

from xlcalc import checks
from xlcalc.model.assembly.names import folded
from xlcalc.model.assembly.retrofit.forces import forces_on
from xlcalc.model.assembly.retrofit.works import alternative_names, works_of
from xlcalc.model.building import Building
from xlcalc.model.entries import Entries
from xlcalc.model.messages import InputError, Notes
from xlcalc.model.table import Array, Table, stack
from xlcalc.model.text import fold_id
from xlcalc.retrofit.alternative import Alternative, alternatives, handed_on
from xlcalc.retrofit.cautions import pass_on, quoted, warn_of_changes, warn_of_epsc, warn_of_works
from xlcalc.retrofit.comparison import compare
from xlcalc.retrofit.costs import measure
from xlcalc.retrofit.drifts import comparable
from xlcalc.retrofit.members import member_checks
from xlcalc.retrofit.proposal import Problem, as_rows, propose
from xlcalc.retrofit.variant import loses_period, retrofitted
from xlcalc.retrofit.workings import member_workings
from xlcalc.screening import screen
from xlcalc.screening.rules import Rules

__all__ = ["Alternative", "alternatives", "study"]


def study(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    sheet = building.sheets["Retrofit"]
    if not len(sheet) and not len(building.sheets["RetrofitProposal"]):
        return {}
    if loses_period(building):
        notes.say("warning", "peak_for_alternatives")
    listed = works_of(sheet, building, Notes())  # the reader has already told of its problems
    proposed = _proposals(building, tables, rules, notes)
    names = [*alternative_names(sheet).tolist(), *(each["alternative"][0] for each in proposed)]
    if not names:
        return {}
    for number, each in enumerate(proposed, len(names) - len(proposed)):
        each["_alternative"] = number
    works = stack([listed, *proposed])
    measured = measure(building, works)
    found = _evaluate(building, tables, rules, names, works, measured, notes)

    forces = forces_on(listed, building, Notes())
    result = measured | member_checks(building, measured, forces, notes)
    result |= compare(comparable(building, tables, rules, notes), found, measured["works"])
    result |= member_workings(tables, found, measured, rules)
    warn_of_epsc(found, notes)
    warn_of_changes(result["alternative_changes"], notes)
    warn_of_works(works, measured["works"], building, notes)
    pass_on(found, building, notes)
    if proposed:
        result["+Retrofit"] = as_rows(stack(proposed))
    return {name: table for name, table in result.items() if len(table)} | handed_on(found)


def _proposals(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> list[Entries]:
    """The works of each proposal that is asked for, is not yet on Retrofit, and is found."""
    sheet = building.sheets["RetrofitProposal"]
    options = works_of(sheet, building, Notes())
    written = folded(building.sheets["Retrofit"]["alternative"])
    found = []
    for number, name in enumerate(alternative_names(sheet).tolist()):
        if fold_id(name) in written:
            notes.warn(
                "proposal_written", sheet, "alternative", _first_row(sheet, name), alternative=name
            )
            continue
        trials = int(notes.default(building.sheets["RetrofitPrices"], "trials")[0])
        own = options.take(options["_alternative"] == number)
        found.append(propose(Problem(name, building, tables, rules, own), trials, notes))
    return [works for works in found if len(works)]


def _evaluate(
    building: Building,
    before: dict[str, Table],
    rules: Rules,
    names: list[str],
    works: Table,
    measured: dict[str, Table],
    notes: Notes,
) -> list[Alternative]:
    found = []
    for number, name in enumerate(names):
        own, said = works["_alternative"] == number, Notes()
        proposed = name not in building.sheets["Retrofit"]["alternative"]
        changed = retrofitted(building, before, measured, own)
        try:
            tables = screen(changed, rules, said)
            tables |= checks.study(checks.as_modelled(changed), tables, rules, said)
            said.stop_on_errors()
        except InputError:
            sheet = building.sheets["RetrofitProposal" if proposed else "Retrofit"]
            why = {"alternative": name, "text": quoted(said.errors[0], building)}
            notes.refuse("in_alternative", sheet, "alternative", _first_row(sheet, name), **why)
            continue
        cost = float(measured["works"]["cost"][own].sum())
        warnings = tuple(message for message in said.messages if message.severity == "warning")
        found.append(Alternative(name, changed, tables, cost, proposed, warnings))
    notes.stop_on_errors()
    return found


def _first_row(sheet: Entries, name: str) -> Array:
    return np.arange(len(sheet)) == (sheet["alternative"] == name).argmax()
