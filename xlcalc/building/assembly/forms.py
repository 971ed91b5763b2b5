"""The key/value sheets and the inspection."""

from datetime import date

import numpy as np

from xlcalc.model.assembly.names import on_storeys, repeated
from xlcalc.model.entries import Entries
from xlcalc.model.messages import Notes
from xlcalc.model.sheets.checklists import FINDINGS
from xlcalc.model.sheets.demand import METHOD_FIELDS


def complete_project(project: Entries, no_sections: bool, notes: Notes) -> Entries:
    project["evaluation_date"] = notes.default(project, "evaluation_date", date.today().isoformat())
    for key in ("language", "output_units", "rules", "fc_tested"):
        project[key] = notes.default(project, key)
    notes.require(project, "fc", rows=no_sections & (project["without_drawings"] != "yes"))
    year = int(project.value("evaluation_date")[:4])
    notes.refuse("built_later", project, "year_built", project["year_built"] > year, year=year)
    return project


def check_inspection(sheets: dict[str, Entries], storeys: Entries, notes: Notes) -> None:
    irregularity, time1 = sheets["Irregularity"], sheets["Time1"]
    for key in ("c", "d", "e", "f1", "f2"):
        notes.default(irregularity, key, np.nan)
    if unanswered := [key for key in FINDINGS if not time1.filled(key).any()]:
        notes.warn("unanswered", time1, unanswered[0], True, count=len(unanswered))

    time2 = sheets["Time2"] = on_storeys(sheets["Time2"], storeys, notes)
    keys = ("member", "damage", "grade", "extent")
    damaged = time2.filled(*keys) & (time2["extent"] != "none")
    for key in keys:
        notes.require(time2, key, rows=damaged)
    earlier = repeated(damaged, *(time2[key] for key in ("storey", *keys[:3])))
    notes.warn("damage_twice", time2, "grade", damaged & (earlier >= 0), row=time2["_row"][earlier])


def check_demand(demand: Entries, notes: Notes) -> None:
    """What the method needs. `assembly.checks` sees to the spectra, and to unused fields."""
    for key in METHOD_FIELDS.get(demand.value("method"), ()):
        notes.require(demand, key, code="missing_for_method")
