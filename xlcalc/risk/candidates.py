"""What is compared: the building as it stands with its retrofits, and the rows of Designs."""

from collections.abc import Iterable, Sequence

import numpy as np

from xlcalc.core.table import Array, Table, stack
from xlcalc.core.text import Text, listing
from xlcalc.risk.keys import DESIGN, FIRST_DESIGN, PRICED, REFERENCE, REFERENCE_DESIGN
from xlcalc.risk.sheets.designs import LOAD_FACTORS
from xlcalc.risk.wording import case_name
from xlcalc.screening.evaluation import Alternative, Evaluation
from xlcalc.verdict.study import verdict_of

NAMES = ("building", "kind", "alternative")
_SIZE = ("initial_cost", "materials_cost", "area", "deaths")
_OF_DESIGNS = (*LOAD_FACTORS, "damage_cost", "failure_rate")


def candidates_of(evaluation: Evaluation, retrofits: Sequence[Alternative], shaken: bool) -> Table:
    """One row for each, with the workbook's own building first."""
    losses, sheet = (evaluation.building.sheets[key] for key in ("Losses", "Designs"))
    priced = bool(losses.filled("initial_cost", "materials_cost").any())
    own = Table(alternative=np.array(["", *(each.name for each in retrofits)], dtype=object))
    own["kind"] = ["as_is", *["retrofit"] * len(retrofits)]
    screenings = (evaluation, *(each.evaluation for each in retrofits))
    own["verdict"] = [verdict_of(each) for each in screenings]
    own["investment"] = [0.0, *(each.cost for each in retrofits)]
    own["building"], own[REFERENCE], own[DESIGN], own[PRICED] = "", 0, -1, priced
    for key in (*_SIZE, *_OF_DESIGNS):
        own[key] = losses.value(key) if key in _SIZE else np.nan
    own = own.take(slice(None if shaken or priced else 0))

    designs = Table(**{key: sheet[key] for key in ("investment", *_SIZE, *_OF_DESIGNS)})
    designs["building"] = sheet["building"][sheet[FIRST_DESIGN]]
    designs["alternative"], designs["kind"], designs[PRICED] = sheet["design"], "design", True
    designs[REFERENCE] = sheet[REFERENCE_DESIGN] + len(own)
    designs[DESIGN], designs["verdict"] = np.arange(len(sheet)), ""
    return stack([own, designs])


def named(source: Table, rows: Array, **columns: object) -> Table:
    """A new table whose rows say which candidate, and which direction, they are about."""
    keys = [key for key in (*NAMES, "direction") if key in source]
    return Table(**{key: source[key][rows] for key in keys}, **columns)


def name_of(candidates: Table, row: int, direction: str = "") -> Text:
    return case_name(candidates["building"][row], candidates["alternative"][row], direction)


def name_list(names: Iterable[Text]) -> Text:
    es, en = zip(*names, strict=True)
    return Text(listing(es), listing(en))
