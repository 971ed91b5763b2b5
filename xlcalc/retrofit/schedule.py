"""The details that each alternative uses, in words, with how many of each."""

import math

import numpy as np

from xlcalc.building import Building
from xlcalc.building.bars import size_of
from xlcalc.core.entries import Entries
from xlcalc.core.fields import Field
from xlcalc.core.table import Table, locate
from xlcalc.core.text import LANGUAGES, Text
from xlcalc.core.units import Amount
from xlcalc.retrofit.keys import ALTERNATIVE, COMPARED
from xlcalc.retrofit.sheets import DETAILS
from xlcalc.verdict.keys import FINDING

# What a builder needs to know of each. The constants of the checks stay on their sheets.
_DESCRIBED = {
    "jacket": "thickness bars hoops through fc fy",
    "cage": "leg t batten_width batten_thickness batten_gap anchored fy",
    "wrap": "plies t Ef ffu",
    "added_wall": "thickness vertical horizontal layers hold_down fc fy",
    "braced_bay": "layout area r frame_area anchor_strength hold_down fy",
    "brace": "reach channels area fy",
    "separation": "restraint",
}
_SLIT = Text(
    "Junta entre la columna y el pretil, en toda la altura de este",
    "A joint between the column and the sill, over the sill's whole height",
)


def schedule(building: Building, works: Table) -> Table:
    keys = [works[key] for key in (ALTERNATIVE, "intervention", "detail")]
    first, count = np.unique(locate(keys, keys), return_counts=True)
    table = works.take(first, "alternative", "intervention", "detail")
    table[COMPARED], table["count"] = works[ALTERNATIVE][first] + 1, count
    pairs = zip(table["intervention"], table["detail"], strict=True)
    table[FINDING] = np.fromiter((_described(building, *each) for each in pairs), dtype=object)
    return table


def _described(building: Building, kind: str, name: str) -> Text:
    if kind not in _DESCRIBED:
        return _SLIT if kind == "slit" else Text("", "")
    details, units = building.sheets[DETAILS[kind].key], building.project.value("output_units")
    own = details.take(details["detail"] == name)
    values = [
        (own.sheet[key], _value(own, own.sheet[key], units)) for key in _DESCRIBED[kind].split()
    ]
    return Text(
        *(
            "; ".join(f"{f.label(each)}: {v(each)}" for f, v in values if v(each))
            for each in LANGUAGES
        )
    )


def _value(detail: Entries, field: Field, units: str) -> Text:
    value = detail.value(field.key)
    if field.kind == "choice":
        return field.choice(value).label
    if field.kind == "spaced":
        shown = f"{size_of(value)} @ {Amount(detail.value(f'{field.key}_s'), 'cm').show(units)}"
    elif field.kind == "bars":
        bar = math.pi * detail.value(f"{field.key}_db") ** 2 / 4
        alike = round(value / bar, 6).is_integer()
        shown = f"{value / bar:.0f}{size_of(bar)}" if alike else Amount(value, "cm2").show(units)
    else:
        shown = Amount(value, field.unit).show(units).strip() if value > 0 else ""
    return Text(shown, shown)
