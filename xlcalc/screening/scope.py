"""Warnings where a building lies outside what the method was made or tested for."""

from xlcalc.building import Building
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, nine
from xlcalc.core.text import listing
from xlcalc.core.units import Amount
from xlcalc.screening.cases import is_eccentric
from xlcalc.screening.rows import names

WEAKEST_FC, STRONGEST_FC = 135, 460  # kgf/cm²
# Past these the equations often overrate tested columns: see docs/validation.md.
STRONGEST_FY, MOST_SLENDER, MOST_DUCTILE = 5500, 8, 2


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
    if building.level > 1:
        judged = tables["columns"]
        warn(
            "strong_steel",
            judged,
            nine(judged["fy"]) > STRONGEST_FY,
            limit=Amount(STRONGEST_FY, "kgf/cm2"),
        )
        warn(
            "slender_columns",
            judged,
            nine(judged["h0_D"]) > MOST_SLENDER,
            limit=Amount(MOST_SLENDER, ""),
        )
        rows = tables["storeys"]
        relying = (
            (rows["level"] == building.level)
            & (rows["verdict"] == "safe")
            & (rows["F"] > MOST_DUCTILE)
        )
        if relying.any():
            notes.say(
                "warning", "relies_on_ductility", places=_places(rows, relying), limit=MOST_DUCTILE
            )
    if "stiffness" in tables and (twisting := is_eccentric(tables["stiffness"])).any():
        code = "eccentric" if building.level > 1 else "eccentric_at_level_1"
        notes.say("warning", code, places=_places(tables["stiffness"], twisting))


def _places(table: Table, rows: Array) -> str:
    return listing(map("{} {}".format, table["storey"][rows], table["direction"][rows]))
