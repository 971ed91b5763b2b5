"""The cost of damage over a life: its mean as a sum that a reviewer can follow, and its spread.

The mean is (1 − e^(−δL))/δ · ∫ cost(d) |dν_D|. The choice rests on it, so never on the seed.
"""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from xlcalc.core.arithmetic import difference, product
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, locate, same, stack
from xlcalc.risk import costs
from xlcalc.risk.candidates import named
from xlcalc.risk.cases import Case
from xlcalc.risk.cost_tables import derive_costs
from xlcalc.risk.hazard import Hazard
from xlcalc.risk.keys import CANDIDATE, COST_SPREAD, LIFE, RISK_CASE
from xlcalc.risk.lives import simulate_lives
from xlcalc.risk.outputs.costs import PERCENTILES
from xlcalc.risk.rates import Capacity, demand_hazard

_BINS, _POINTS_IN_BIN = 30, 12
_MOST_EVENTS = 2e8  # in the lives of one case: about half a minute


def life_cycle(
    losses: Entries, cases: Sequence[Case], hazard: Hazard, tables: dict[str, Table], notes: Notes
) -> dict[str, Table]:
    rates = tables["failure_rates"]
    basis = locate([tables["cost_basis"][CANDIDATE]], [rates[CANDIDATE]])
    priced = np.flatnonzero(basis >= 0)
    if not len(priced):
        return {}
    events = rates["damage_rate"][priced].max() * losses.value("life")
    if events * losses.value("simulations") > _MOST_EVENTS:
        notes.refuse("too_many_lives", losses, "simulations", True, most=int(_MOST_EVENTS / events))
        notes.stop_on_errors()
    table = named(rates, priced, **{RISK_CASE: priced, CANDIDATE: rates[CANDIDATE][priced]})
    parts, means, spreads = [], [], []
    for index, at in enumerate(priced.tolist()):
        case = cases[at]
        drift = drift_grid(case.capacity, losses.value("demolition_index"))
        rate = demand_hazard(hazard.curve_at(case.period), case.response, drift)
        parts.append(_bins(table, index, drift, rate))
        lives = simulate_lives(
            drift,
            rate,
            partial(_event_cost, case.capacity, tables, basis[at]),
            lives=int(losses.value("simulations")),
            years=losses.value("life"),
            discount=losses.value("discount"),
            seed=int(losses.value("seed")),
        )
        means.append([lives.mean(), lives.std(ddof=1) / math.sqrt(len(lives))])
        spreads.append(np.percentile(lives, np.arange(100)))

    bins, constants = stack(parts), tables["cost_constants"]
    _derive_bins(bins, tables, priced[bins[LIFE]], basis[priced][bins[LIFE]])
    for kind in costs.KINDS:
        yearly = bins.total(f"annual_{kind}", bins[LIFE], len(table))
        table.derive(kind, product, a=yearly, b=constants.link("annuity", 0))
    table.derive("Cd", costs.damage_cost)
    table.repeat(rates, priced, "failure_rate")
    table.derive(
        "P_life", costs.chance_in_life, rate="failure_rate", life=constants.link("life", 0)
    )
    table["mean"], table["mean_error"] = np.transpose(means)
    table[COST_SPREAD] = spreads  # every one up to the 99th, for the chart
    for share in PERCENTILES:
        table[f"p{share}"] = table[COST_SPREAD][:, share]
    notes.say("info", "lives_assumptions")
    return {"annual_losses": bins, "life_cycle": table}


def drift_grid(capacity: Capacity, demolition_index: float) -> Array:
    """From δy to δu, with the edge of a bin where the repair cost jumps."""
    low, high = capacity.yield_drift, capacity.ultimate_drift
    if math.isclose(low, high):
        return np.array([high])
    edges = np.geomspace(low, high, _BINS)
    if demolition_index < 1:
        edges = np.union1d(edges, low + demolition_index * (high - low))
    return np.append(np.linspace(edges[:-1], edges[1:], _POINTS_IN_BIN, endpoint=False).T, high)


def _bins(lives: Table, index: int, drift: Array, rate: Array) -> Table:
    """Each bin's start and the mean drift of its events. The last holds all that is past δu."""
    middles = ((drift[:-1] + drift[1:]) / 2).reshape(-1, _POINTS_IN_BIN)
    weights = np.maximum(-np.diff(rate), 1e-300).reshape(middles.shape)
    mean = np.append((middles * weights).sum(axis=1) / weights.sum(axis=1), drift[-1])
    rows = np.full(len(mean), index)
    return named(
        lives,
        rows,
        **{LIFE: rows},
        drift_from=drift[::_POINTS_IN_BIN],
        demand_rate=rate[::_POINTS_IN_BIN],
        drift=mean,
    )


def _derive_bins(bins: Table, tables: dict[str, Table], case: Array, basis: Array) -> None:
    last = np.diff(bins[LIFE], append=-1) != 0
    following = bins.link("demand_rate", np.arange(len(bins)) + ~last)
    bins.derive("bin_rate", same, last, value="demand_rate")
    bins.derive("bin_rate", difference, ~last, a="demand_rate", b=following)
    limits = {
        key: tables["failure_rates"].link(key, case) for key in ("yield_drift", "ultimate_drift")
    }
    bins.derive("ID", costs.damage_index, None, **limits)
    derive_costs(bins, tables, basis)
    for kind in costs.KINDS:
        bins.derive(f"annual_{kind}", product, a="bin_rate", b=kind)


def _event_cost(capacity: Capacity, tables: dict[str, Table], basis: int, drift: Array) -> Array:
    events = Table(drift=drift)
    events.derive(
        "ID",
        costs.damage_index,
        yield_drift=capacity.yield_drift,
        ultimate_drift=capacity.ultimate_drift,
    )
    derive_costs(events, tables, basis)
    return events["event_cost"]
