"""What each candidate stands to lose, and the cost of one earthquake."""

import numpy as np

from xlcalc.core.arithmetic import product
from xlcalc.core.entries import Entries
from xlcalc.core.table import Array, Link, Table
from xlcalc.risk import costs
from xlcalc.risk.candidates import named
from xlcalc.risk.keys import CANDIDATE, COMPUTED, PRICED, REFERENCE
from xlcalc.risk.sheets.losses import CONSTANTS

_SHOWN_DAMAGE = (0.1, 0.25, 0.5, 0.7, 1.0)


def cost_basis(losses: Entries, candidates: Table) -> dict[str, Table]:
    """A row for each candidate with a price, and the constants. CANDIDATE is its row there."""
    rows = np.flatnonzero(candidates[PRICED])
    basis = named(candidates, rows, **{CANDIDATE: rows, REFERENCE: candidates[REFERENCE][rows]})
    own = {"materials_cost": "materials_cost", "CI": "initial_cost", "area": "area", "Nm": "deaths"}
    for key, source in own.items():
        basis[key] = candidates[source][rows]
    estimated = np.isnan(basis["CI"])
    basis["cost_factor"] = np.where(estimated, losses.value("cost_factor"), np.nan)
    basis.derive("CI", product, estimated, a="materials_cost", b="cost_factor")

    # A design that comes with its damage cost needs no more.
    basis[COMPUTED] = np.isnan(candidates["damage_cost"][rows])
    if not basis[COMPUTED].any():
        return {"cost_basis": basis}
    constants = Table(**{field.key: losses[field.key] for field in CONSTANTS})
    constants.derive("annuity", costs.annuity)
    _derive_greatest_losses(basis, constants)
    return {"cost_basis": basis, "cost_constants": constants}


def _derive_greatest_losses(basis: Table, constants: Table) -> None:
    def of(*keys: str) -> dict[str, Link]:
        return {key: constants.link(key, 0) for key in keys}

    rows = basis[COMPUTED]
    by_area = of("deaths_limit", "deaths_exponent", "deaths_constant")
    basis.derive("Nd", costs.collapse_deaths, rows, **by_area)
    shares = of("killed_incipient", "killed_collapse")
    basis.derive("Nm", costs.incipient_deaths, rows & np.isnan(basis["Nm"]), **shares)
    for key, size, price in (
        ("rebuilding", "CI", "rebuilding_factor"),
        ("most_contents", "CI", "contents_factor"),
        ("most_lives", "Nm", "life_cost"),
    ):
        basis.derive(key, product, rows, a=size, b=constants.link(price, 0))
    basis.derive("most_rent", costs.greatest_rent, rows, **of("monthly_rent", "months"))
    injuries = of("disabled", "disability_cost", "injury_cost", "injured")
    basis.derive("most_injuries", costs.greatest_injuries, rows, **injuries)


def derive_costs(table: Table, tables: dict[str, Table], rows: Array | int) -> None:
    """The five costs and their sum, from the column ID and these rows of the basis."""

    def of(*keys: str) -> dict[str, Link]:
        return {key: tables["cost_basis"].link(key, rows) for key in keys}

    limit = tables["cost_constants"].link("demolition_index", 0)
    table.derive(
        "repair", costs.repair_cost, None, demolition_index=limit, **of("CI", "rebuilding")
    )
    table.derive("contents", costs.contents_cost, None, **of("most_contents"))
    table.derive("rent", costs.rent_cost, None, **of("most_rent"))
    table.derive("lives", costs.lives_cost, None, **of("most_lives"))
    table.derive("injuries", costs.injuries_cost, None, **of("most_injuries"))
    table.derive("event_cost", costs.damage_cost)


def event_costs(losses: Entries, tables: dict[str, Table]) -> dict[str, Table]:
    """One earthquake at a few levels of damage, for each building's reference."""
    basis = tables["cost_basis"]
    references = np.flatnonzero(basis[COMPUTED] & (basis[CANDIDATE] == basis[REFERENCE]))
    if not len(references):
        return {}
    damage = np.unique([*_SHOWN_DAMAGE, *losses["event_index"][losses.filled("event_index")]])
    rows = np.repeat(references, len(damage))
    table = named(basis, rows, ID=np.tile(damage, len(references)))
    derive_costs(table, tables, rows)
    return {"event_costs": table}
