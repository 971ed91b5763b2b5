"""From a Building to its Results."""

from importlib import import_module

from xlcalc.model.building import Building
from xlcalc.model.messages import InputError, Notes, spoken
from xlcalc.model.outputs import QUANTITIES
from xlcalc.model.results import Results
from xlcalc.model.sheets import checks, retrofit, risk
from xlcalc.model.text import LANGUAGES
from xlcalc.screening import screen
from xlcalc.screening.comparison import compare
from xlcalc.screening.curves import strength_curves
from xlcalc.screening.rules import RULES
from xlcalc.screening.seismic_index import building_verdict

# In the order that they run. One is imported only if its sheets are filled in.
_STUDIES = {
    "xlcalc.checks": checks.SHEETS,
    "xlcalc.retrofit": retrofit.SHEETS,
    "xlcalc.risk": risk.SHEETS,
}


def evaluate(
    building: Building, *, rules: str | None = None, language: str | None = None
) -> Results:
    """Evaluate a building. `rules` and `language` override those of its workbook.

    Raises InputError for what only the calculation reveals, such as a load that crushes a column.
    """
    if rules not in (None, *RULES):
        raise ValueError(f"rules must be one of {tuple(RULES)}, not {rules!r}")
    if language not in (None, *LANGUAGES):
        raise ValueError(f"language must be one of {LANGUAGES}, not {language!r}")
    project = building.project
    overridden = [
        project.sheet[key] for key, value in (("rules", rules), ("language", language)) if value
    ]
    notes = Notes(
        m for m in building.messages if m.code != "default" or m.values["field"] not in overridden
    )
    chosen = RULES[rules or project.value("rules")]
    language, units = language or project.value("language"), project.value("output_units")
    other = next(each for each in RULES.values() if each is not chosen)
    try:
        tables = screen(building, chosen, notes)
        for package, sheets in _STUDIES.items():
            if any(building.sheets[sheet.key].used for sheet in sheets):
                tables |= import_module(package).study(building, tables, chosen, notes)
                notes.stop_on_errors()
    except InputError as error:
        raise error.for_the_user(language, units) from None
    if building.level > 1:
        tables["curves"] = strength_curves(tables)
    tables["comparison"] = compare(tables, screen(building, other, Notes()), other.name)
    working = {name: tables[name] for name in QUANTITIES if name in tables}
    added = {name[1:]: table for name, table in tables.items() if name.startswith("+")}
    messages = spoken(notes.messages, language, units)
    return Results(
        building_verdict(tables["storeys"]),
        chosen.name,
        messages,
        building,
        working,
        language,
        added,
    )
