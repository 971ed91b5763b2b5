"""Warnings where a building lies outside what the method was made or tested for."""

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.messages import Notes
from xlcalc.model.table import Array, Table, nine
from xlcalc.model.text import listing
from xlcalc.model.units import Amount
from xlcalc.screening.cases import is_eccentric
from xlcalc.screening.rows import names

WEAKEST_FC, STRONGEST_FC = 135, 460  # kgf/cm²


def check_scope(building: Building, tables: dict[str, Table], notes: Notes) -> None:
    storeys, columns = len(building.storeys), building.columns

    def warn(code: str, table: Table, rows: Array, **values: Amount) -> None:
        if rows.any():
            notes.say("warning", code, names=listing(names(table, rows)), **values)

    if storeys > 8:
        notes.say("warning", "too_tall", storeys=storeys)
    if storeys > 6 and building.level > 1:
        warn("needs_dN", columns, ~columns.filled("dN"))
    members = tables["level1_members"]
    warn(
        "weak_concrete",
        members,
        nine(members["fc"]) < WEAKEST_FC,
        limit=Amount(WEAKEST_FC, "kgf/cm2"),
    )
    warn(
        "strong_concrete",
        members,
        nine(members["fc"]) > STRONGEST_FC,
        limit=Amount(STRONGEST_FC, "kgf/cm2"),
    )
    if "stiffness" in tables and (twisting := is_eccentric(tables["stiffness"])).any():
        where = tables["stiffness"].take(twisting)
        places = listing(
            np.char.add(np.char.add(where["storey"].astype(str), " "), where["direction"])
        )
        notes.say(
            "warning", "eccentric" if building.level > 1 else "eccentric_at_level_1", places=places
        )
