"""The irregularity index SD (tables 2.3 and 2.7; results as in 4.22, 4.23 and 4.51 to 4.53)."""

import numpy as np

from xlcalc.building import Building
from xlcalc.building.keys import FLOOR
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, nine, same
from xlcalc.core.text import Text
from xlcalc.screening.infill import open_storeys
from xlcalc.screening.keys import SIDE
from xlcalc.screening.rows import places, sides
from xlcalc.screening.rules import Rules

# R at level 1 and at level 2. That of item h belongs to the rule set.
WEIGHTS = {
    "a": (1, 0.5),
    "b": (0.5, 0.25),
    "c": (0.5, 0.25),
    "d": (0.5, 0.25),
    "e": (0.5, 0.25),
    "f": (0.25, 0),
    "h": (np.nan, np.nan),
    "i": (0.5, 0.25),
    "j": (1, 1),
}
AT_MOST = {"b": (5, 8), "e": (0.1, 0.3), "l": (0.1, 0.15), "n": (1.3, 1.7)}
AT_LEAST = {"c": (0.8, 0.5), "d": (1 / 100, 1 / 200), "h": (1, 0.5), "i": (0.8, 0.7)}


def grade_at_most(value: Array, limits: tuple[float, float]) -> Array:
    """G of an item for which less is better."""
    return np.where(nine(value) <= limits[0], 1.0, np.where(nine(value) <= limits[1], 0.9, 0.8))


def grade_at_least(value: Array, limits: tuple[float, float]) -> Array:
    """G of an item for which more is better."""
    return np.where(nine(value) >= limits[0], 1.0, np.where(nine(value) >= limits[1], 0.9, 0.8))


def grade_of_answer(answer: Array, best: tuple[str, str]) -> Array:
    return np.where(answer == best[0], 1.0, np.where(answer == best[1], 0.9, 0.8))


def grade_of_atrium_offset(value: Array, f2: Array) -> Array:
    """G of item f, whose value is f1."""
    return np.where(nine(value) > 0.4, 0.8, grade_at_most(f2, (0.1, 0.3)))


def grade_of_basement(value: Array, absent: float) -> Array:
    return np.where(value > 0, grade_at_least(value, AT_LEAST["h"]), absent)


def reduction(G: Array, R: Array, base: float = 1) -> Array:
    """Ec. 13, 14, 41 and 42: q. The base is 1.2 for item h."""
    return base - (1 - G) * R


def second_level_index(q_items: Array, G_l: Array, G_n: Array) -> Array:
    """Ec. 40. Items l and n have R = 1, so their q is their G."""
    return q_items * G_l * G_n


def irregularity_index(
    building: Building, tables: dict[str, Table], rules: Rules, notes: Notes
) -> dict[str, Table]:
    items = _items(building, rules, _soft_storey(building, tables, notes), notes)
    table = sides(building)
    every = np.zeros(len(items), dtype=int)
    table.derive("SD1", same, value=items.total("q1", every, 1, np.multiply))
    if building.level > 1:
        table.derive("q_items", same, value=items.total("q2", every, 1, np.multiply))
        table.repeat(tables["stiffness"], table[SIDE], "l", "n")
        for item in ("l", "n"):
            table.derive(f"G_{item}", grade_at_most, value=item, limits=AT_MOST[item])
        table.derive("SD2", second_level_index)
    return {"irregularity": items, "SD": table}


def _soft_storey(building: Building, tables: dict[str, Table], notes: Notes) -> str:
    """Item j: as answered, unless the masonry shows worse."""
    answer = str(building.sheets["Irregularity"].value("j"))
    if not len(building.infill) or "stiffness" not in tables:
        return answer
    stiffness = tables["stiffness"]
    bare, lopsided = open_storeys(building, tables["infill"], stiffness)
    twisting = nine(np.maximum(stiffness["l"], lopsided)) > AT_MOST["l"][1]
    twisting &= np.isin(stiffness[FLOOR], stiffness[FLOOR][bare])
    found = "eccentric_soft" if twisting.any() else "soft" if bare.any() else "none"
    worse = max(answer, found, key=("none", "soft", "eccentric_soft").index)
    if (soft := bare | (nine(stiffness["n"]) > AT_MOST["n"][0])).any():
        taken = building.sheets["Irregularity"].sheet["j"].choice(worse).label
        item = Text(f"El punto j se tomó como «{taken.es}»", f"Item j was taken as “{taken.en}”")
        if worse == "none":
            item = Text("Lo cuenta el punto n", "Item n counts it")
        harm = Text("Ahí se concentrará el daño.", "The damage will gather there.")
        if (nine(stiffness["n"][soft]) <= 1).all():
            harm = Text(
                "El modelo no la halla más flexible, pero puede subestimar la mampostería.",
                "The model finds it no softer, but may underrate the masonry.",
            )
        notes.say("warning", "soft_storey", places=places(stiffness, soft), harm=harm, item=item)
    return worse


def _items(building: Building, rules: Rules, soft: str, notes: Notes) -> Table:
    sheet, storeys = building.sheets["Irregularity"], building.storeys
    aspect = storeys["length_x"] / storeys["length_y"]
    values = {key: sheet.value(key) for key in ("c", "d", "e", "h")}
    values["b"] = notes.default(sheet, "b", np.maximum(aspect, 1 / aspect).max())[0]
    values["i"] = _worst_height_ratio(storeys["height"])
    offsets = np.array([sheet.value("f1"), sheet.value("f2")])
    # An offset that is not given cannot lower the grade.
    values["f"], f2 = np.nan_to_num(offsets) if np.isfinite(offsets).any() else offsets

    table = Table(item=np.array(list(WEIGHTS)))
    item = table["item"]
    table["answer"] = [{"a": sheet.value("a"), "j": soft}.get(key, "") for key in WEIGHTS]
    table["value"] = [values.get(key, np.nan) for key in WEIGHTS]
    table["f2"] = np.where(item == "f", f2, np.nan)
    applies = np.isfinite(table["value"])
    table["G"] = 1.0
    table.derive("G", grade_of_answer, item == "a", best=("regular", "nearly_regular"))
    table.derive("G", grade_of_answer, item == "j", best=("none", "soft"))
    table.derive("G", grade_of_atrium_offset, applies & (item == "f"))
    table.derive("G", grade_of_basement, item == "h", absent=rules.no_basement_G)
    for key in "be":
        table.derive("G", grade_at_most, applies & (item == key), limits=AT_MOST[key])
    for key in "cdi":
        table.derive("G", grade_at_least, applies & (item == key), limits=AT_LEAST[key])
    for level in range(1, min(building.level, 2) + 1):
        R = f"R{level}"
        table[R] = np.where(
            item == "h", rules.basement_R, [each[level - 1] for each in WEIGHTS.values()]
        )
        table.derive(f"q{level}", reduction, R=R)
        table.derive(f"q{level}", reduction, item == "h", R=R, base=1.2)
    return table


def _worst_height_ratio(height: Array) -> float:
    """Item i: the height above over the storey's own. The top storey uses the one below."""
    if len(height) == 1:
        return np.nan
    return float(min((height[:-1] / height[1:]).min(), height[1] / height[0]))
