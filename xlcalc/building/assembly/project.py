"""The Project sheet."""

from datetime import date

from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes


def complete_project(project: Entries, no_sections: bool, notes: Notes) -> Entries:
    project["evaluation_date"] = notes.default(project, "evaluation_date", date.today().isoformat())
    for key in ("language", "output_units", "rules", "fc_tested"):
        project[key] = notes.default(project, key)
    notes.require(project, "fc", rows=no_sections & (project["without_drawings"] != "yes"))
    year = int(project.value("evaluation_date")[:4])
    notes.refuse("built_later", project, "year_built", project["year_built"] > year, year=year)
    return project
