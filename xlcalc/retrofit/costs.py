"""Every work measured: what it changes, its quantities, its weight and its cost."""

import numpy as np

from xlcalc.analysis.floors import CONCRETE_WEIGHT
from xlcalc.building import Building
from xlcalc.building.keys import FLOOR
from xlcalc.core.table import Array, Table, locate
from xlcalc.retrofit.bays import added_walls, braces, slits
from xlcalc.retrofit.cages import cages
from xlcalc.retrofit.inputs.details import has_prices
from xlcalc.retrofit.jackets import jackets
from xlcalc.retrofit.keys import ALTERNATIVE, ON_COLUMN, WORK
from xlcalc.retrofit.parts import NAMES
from xlcalc.retrofit.sheets.prices import UNIT_COSTS

ITEMS = tuple(field.key for field in UNIT_COSTS)


def added_weight(concrete: Array, steel: Array) -> Array:
    """The weight of reinforced concrete has its bars in it."""
    return concrete * CONCRETE_WEIGHT + steel


def wet_cost(
    concrete: Array, formwork: Array, rebar: Array, per_m3: Array, per_m2: Array, per_kg: Array
) -> Array:
    return concrete * per_m3 + formwork * per_m2 + rebar * per_kg


def connection_cost(
    anchors: Array, footing: Array, per_anchors: Array, per_footing: Array
) -> Array:
    return anchors * per_anchors + footing * per_footing


def dry_cost(steel: Array, cut: Array, per_kg: Array, per_m: Array) -> Array:
    return steel * per_kg + cut * per_m


def work_cost(cost_wet: Array, cost_connection: Array, cost_dry: Array, extra: Array) -> Array:
    return cost_wet + cost_connection + cost_dry + extra


def measure(building: Building, works: Table) -> dict[str, Table]:
    """A table for each intervention, and `works` with a row for every work.

    Each work is measured against the building as it stands, so the costs of any set of them add up.
    """
    parts = {
        "jackets": jackets(building, works),
        "cages": cages(building, works),
        "added_walls": added_walls(building, works),
        "braces": braces(building, works),
        "slits": slits(building, works),
    }
    keys = (*NAMES, "intervention", "to", ALTERNATIVE, FLOOR, ON_COLUMN)
    table = Table(**{key: works[key] for key in keys})
    for key in (*ITEMS, "extra"):
        table[key] = 0.0
    for part in parts.values():
        at = locate([part[WORK]], [np.arange(len(table))])
        table.repeat(part, at, *(key for key in (*ITEMS, "extra") if key in part), rows=at >= 0)
    table.derive("weight", added_weight)

    sheet, prices = building.sheets["RetrofitPrices"], Table()
    table["cost"] = np.nan
    if has_prices(sheet):
        # Only a price that no work uses can be missing.
        prices = Table(currency=sheet["currency"], **{k: np.nan_to_num(sheet[k]) for k in ITEMS})
        _derive_costs(table, prices)
    return parts | {"works": table, "prices": prices}


def _derive_costs(table: Table, prices: Table) -> None:
    concrete, formwork, rebar, steel, anchors, footing, cut = (prices.link(k, 0) for k in ITEMS)
    table.derive("cost_wet", wet_cost, per_m3=concrete, per_m2=formwork, per_kg=rebar)
    table.derive("cost_connection", connection_cost, per_anchors=anchors, per_footing=footing)
    table.derive("cost_dry", dry_cost, per_kg=steel, per_m=cut)
    table.derive("cost", work_cost)
