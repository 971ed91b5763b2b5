"""The choice (Ec. 2.3 and 2.6 to 2.8): the least total cost among the candidates that fail no
more often than their reference, for each building and for the group."""

import numpy as np

from xlcalc.core.arithmetic import difference, greater, total
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, locate, same
from xlcalc.core.text import fold_id, listing
from xlcalc.risk.candidates import named
from xlcalc.risk.keys import CANDIDATE, REFERENCE
from xlcalc.risk.sheets.designs import LOAD_FACTORS


def within_limit(failure_rate: Array, limit: Array) -> Array:
    """Ec. 2.3. Two equal rates pass, whatever floating point says."""
    return failure_rate <= limit * (1 + 1e-9)


def benefit_over_cost(benefit: Array, extra_cost: Array) -> Array:
    return np.where(extra_cost > 0, benefit / extra_cost, np.nan)


def discards(admissible: Array) -> Array:
    return np.where(admissible, 0, 1)


def none_discards(discarded: Array) -> Array:
    return discarded == 0


def choose(candidates: Table, tables: dict[str, Table], notes: Notes) -> dict[str, Table]:
    lives = tables.get("life_cycle", Table(**{CANDIDATE: np.array([], dtype=int)}))
    known = np.isfinite(candidates["damage_cost"])
    known[lives[CANDIDATE]] = True
    unpriced = known & (candidates["kind"] == "retrofit") & np.isnan(candidates["investment"])
    if unpriced.any():
        notes.say(
            "warning", "retrofit_without_price", names=listing(candidates["alternative"][unpriced])
        )
    rows = np.flatnonzero(known & ~unpriced)
    if not len(rows):
        return {}
    # Formulas point to rows, so the order is settled on a first copy.
    draft = _compare(candidates, rows, lives, tables)
    is_other = ~draft["reference"]  # a tie goes to the reference
    order = np.lexsort((is_other, draft["CT"], ~draft["admissible"], draft[REFERENCE]))
    table = _compare(candidates, rows[order], lives, tables)
    _rank(table, table[REFERENCE])
    return {"choice": table} | _group(table, notes)


def _rank(table: Table, group: Array) -> None:
    """Number the admissible rows of each group, which come first and in order."""
    place = np.arange(len(table)) - locate([group], [group]) + 1
    table["rank"] = np.where(table["admissible"], place, np.nan)


def _compare(candidates: Table, rows: Array, lives: Table, tables: dict[str, Table]) -> Table:
    table = named(candidates, rows, **{CANDIDATE: rows})
    for key in (*LOAD_FACTORS, "investment", "failure_rate", "verdict", REFERENCE):
        table[key] = candidates[key][rows]
    table["reference"] = table[REFERENCE] == rows
    table["Cd"] = candidates["damage_cost"][rows]
    basis = tables["cost_basis"]
    built = basis.link("CI", locate([basis[CANDIDATE]], [rows]))
    table.derive("investment", same, np.isnan(table["investment"]), value=built)
    if (computed := np.isnan(table["Cd"])).any():
        # The worse direction governs. With one direction, its first case is also its last.
        first = locate([lives[CANDIDATE]], [rows])
        last = np.searchsorted(lives[CANDIDATE], rows, side="right") - 1
        for key in ("Cd", "failure_rate"):
            table.repeat(lives, first, key, rows=computed & (first == last))
            table.derive(
                key,
                greater,
                computed & (first < last),
                a=lives.link(key, first),
                b=lives.link(key, last),
            )
    table.derive("CT", total, a="investment", b="Cd")

    reference = locate([rows], [table[REFERENCE]])
    table.derive("admissible", within_limit, limit=table.link("failure_rate", reference))
    table.derive("benefit", difference, a=table.link("Cd", reference), b="Cd")
    table.derive("extra_cost", difference, a="investment", b=table.link("investment", reference))
    table.derive("benefit_cost", benefit_over_cost)
    table.derive("saving", difference, a=table.link("CT", reference), b="CT")
    return table


def _group(choice: Table, notes: Notes) -> dict[str, Table]:
    """Each design summed over the buildings, if there are several and all of them have it."""
    rows = np.flatnonzero(choice["kind"] == "design")
    buildings = len(np.unique(choice[REFERENCE][rows]))
    if buildings < 2:
        return {}
    names = np.array([fold_id(name) for name in choice["alternative"][rows]], dtype=object)
    design = locate([names], [names])
    shared = np.bincount(design)[design] == buildings
    if not shared.all():
        notes.say(
            "warning", "design_not_in_all", names=listing(choice["alternative"][rows[~shared]])
        )
    if not shared.any():
        return {}
    rows = rows[shared][np.argsort(design[shared], kind="stable")].reshape(-1, buildings)
    rows = rows[
        np.lexsort((choice["CT"][rows].sum(axis=1), ~choice["admissible"][rows].all(axis=1)))
    ]

    members = named(choice, rows.ravel())
    members.repeat(choice, rows.ravel(), "CT")
    members.derive("discarded", discards, admissible=choice.link("admissible", rows.ravel()))
    group = Table(alternative=choice["alternative"][rows[:, 0]])
    owner = np.repeat(np.arange(len(rows)), buildings)
    for key in ("CT", "discarded"):
        group.derive(key, same, value=members.total(key, owner, len(rows)))
    group.derive("admissible", none_discards)
    _rank(group, np.zeros(len(group)))
    return {"group_members": members, "group_choice": group}
