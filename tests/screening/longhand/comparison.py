"""Where the engine's result tables differ from the longhand's."""

import math

from tests.screening.longhand.tables import evaluate
from tests.support import changed, run

MEMBER = "direction sense storey id"
# The key of each table, and what is compared wherever the longhand has it. Causes come first.
COMPARED = {
    "stiffness": ("direction storey", "l n"),
    "columns": ("direction storey id", "N Mu Qmu Qsu Qu C mode cRmax Rmy F epsc"),
    "walls": (MEMBER, "kind N Mu Qmu Q_piers Qsu Qu C mode F epsc"),
    "level3_beams": (MEMBER, "L0 Qmu Qsu Qg Qu mode F M_low M_high"),
    "level3_columns": (MEMBER, "captive M_top M_bottom Qu protected F mode Qmu Rmy"),
    "level3_mechanisms": (MEMBER, "arm M_beams M_weight V_yield V_shear V_uplift V mode F"),
    "level3_walls": (MEMBER, "Qu mode F"),
    "E0": ("level direction sense storey case", "F_limit E0 CTU"),
    "storeys": ("level direction storey", "E0 F C CTU SD T Is Iso CTU_SD verdict"),
}
SENSES = {"+": [1], "-": [-1], "±": [1, -1]}


def _unit(key):
    """From kgf and cm to the results' tonf and m."""
    if key in ("L0", "arm"):
        return 1e-2
    return {"M": 1e-5, "N": 1e-3, "Q": 1e-3, "V": 1e-3}.get(key[0], 1)


def _rows(table, keys):
    found = {}
    for row in [] if table is None else table.to_dict("records"):
        for sense in SENSES[row.get("sense", "±")]:
            found[tuple(sense if key == "sense" else row[key] for key in keys)] = row
    return found


def differences(sample):
    """A line for each value that differs by over 1e-7, with the engine's first."""
    # These two answers change no index, and spare the engine trials that are not compared.
    sample = changed(sample, Project={"steel_tested": "yes", "sills": "concrete"})
    expected, tables, lines = evaluate(sample), run(sample).tables, []
    for name, (keys, compared) in COMPARED.items():
        rows = _rows(tables.get(name), keys.split())
        if unmatched := rows.keys() ^ expected[name].keys():
            lines.append(f"{name} rows: {sorted(unmatched)}")
        for where, values in expected[name].items():
            for key in compared.split():
                if where not in rows or key not in values:
                    continue
                found, value = rows[where].get(key), values[key]
                if isinstance(value, str | bool) or found is None:
                    same = found == value
                elif value == math.inf:  # no limit: an empty cell
                    same = math.isnan(found)
                else:
                    value *= _unit(key)
                    same = math.isclose(found, value, rel_tol=1e-7, abs_tol=1e-9)
                if not same:
                    lines.append(f"{name} {key} {where}: {found} against {value}")
    return lines
