"""The Losses sheet."""

import re

import numpy as np

from xlcalc.building import Building
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.text import fold
from xlcalc.risk.keys import ANALYSED
from xlcalc.risk.sheets.losses import CONSTANTS, PRICES

_OWN = ("initial_cost", "materials_cost")
# As folded, with or without a year. A bare "$" folds to nothing.
_PESOS = re.compile(r"(pesos?(mexicanos?)?|mexicanpesos?|mxn?|mxp|mn)*((de|of)?[0-9]{4})?")


def refuse_two_costs(entries: Entries, notes: Notes) -> None:
    both = entries.filled("initial_cost") & entries.filled("materials_cost")
    notes.refuse("initial_cost_twice", entries, "materials_cost", both)


def complete_losses(building: Building, has_hazard: bool, notes: Notes) -> None:
    """Fill in the constants that will be used, and list only those."""
    losses, designs = building.sheets["Losses"], building.sheets["Designs"]
    own = losses.filled(*_OWN).any()
    if losses.filled("area", "deaths").any() or (losses.used and not len(designs)):
        notes.require(losses, *_OWN)
    refuse_two_costs(losses, notes)
    shaken = has_hazard and building.level > 1 and len(building.sheets["Records"]) > 1
    if shaken and not own:
        notes.warn("risk_without_costs", losses, "initial_cost", True)
    if not (own or len(designs)):
        return

    losses["currency"] = notes.default(losses, "currency", "pesos")
    currency = _coin(losses.value("currency"))
    if shaken and own and (other := building.sheets["RetrofitPrices"].value("currency")):
        notes.refuse("currencies_differ", losses, "currency", _coin(other) != currency, other=other)
    if own:
        losses["area"] = notes.default(losses, "area", building.storeys["area"].sum())
        notes.default(losses, "deaths", np.nan)
    if losses.filled("materials_cost").any() or designs.filled("materials_cost").any():
        losses["cost_factor"] = notes.default(losses, "cost_factor")
    if not (own or designs[ANALYSED].any()):
        return
    for field in CONSTANTS:
        losses[field.key] = notes.default(losses, field.key)
    if dated := [field for field in PRICES if not losses.filled(field.key).any()]:
        if currency == "pesos":
            notes.warn("prices_of_2016", losses, dated[0].key, True, items=dated)
        else:
            notes.refuse("prices_in_pesos", losses, "currency", True, items=dated)
    if (shaken and own) or designs[ANALYSED].any():
        for key in ("simulations", "seed"):
            losses[key] = notes.default(losses, key)


def _coin(currency: str) -> str:
    return "pesos" if _PESOS.fullmatch(fold(currency)) else fold(currency)
