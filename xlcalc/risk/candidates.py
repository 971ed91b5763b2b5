"""What is compared: the building as it stands with its retrofits, and the rows of Designs."""

from collections.abc import Iterable, Sequence

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.sheets.risk.designs import LOAD_FACTORS
from xlcalc.model.table import Array, Table, stack
from xlcalc.model.text import Text, listing
from xlcalc.model.wording.risk import case_name
from xlcalc.retrofit import Alternative
from xlcalc.screening.seismic_index import building_verdict

NAMES = ("building", "kind", "alternative")
_SIZE = ("initial_cost", "materials_cost", "area", "deaths")
_OF_DESIGNS = (*LOAD_FACTORS, "damage_cost", "failure_rate")


def candidates_of(
    building: Building, tables: dict[str, Table], retrofits: Sequence[Alternative], shaken: bool
) -> Table:
    """One row for each, with the workbook's own building first.

    `_reference` is the row that each is compared with, and `_design` its row on Designs, or −1.
    """
    losses, sheet = building.sheets["Losses"], building.sheets["Designs"]
    priced = bool(losses.filled("initial_cost", "materials_cost").any())
    own = Table(alternative=np.array(["", *(each.name for each in retrofits)], dtype=object))
    own["kind"] = ["as_is", *["retrofit"] * len(retrofits)]
    screenings = (tables, *(each.tables for each in retrofits))
    own["verdict"] = [building_verdict(each["storeys"]) for each in screenings]
    own["investment"] = [0.0, *(each.cost for each in retrofits)]
    own["building"], own["_reference"], own["_design"], own["_priced"] = "", 0, -1, priced
    for key in (*_SIZE, *_OF_DESIGNS):
        own[key] = losses.value(key) if key in _SIZE else np.nan
    own = own.take(slice(None if shaken or priced else 0))

    designs = Table(**{key: sheet[key] for key in ("investment", *_SIZE, *_OF_DESIGNS)})
    designs["building"] = sheet["building"][sheet["_building"]]
    designs["alternative"], designs["kind"], designs["_priced"] = sheet["design"], "design", True
    designs["_reference"] = sheet["_reference"] + len(own)
    designs["_design"], designs["verdict"] = np.arange(len(sheet)), ""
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
