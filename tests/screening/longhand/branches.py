"""The branches of the method for walls and level 3, and which of them a building reaches."""

import math

from tests.screening.longhand.tables import evaluate


def _between(value, low, high):
    return low + 1e-6 < value < high - 1e-6


def _one_column(wall):
    return len(wall["columns"]) == 1


def _pierced(wall):
    return any(panel.openings for panel in wall["panels"])


def _stops_below_the_roof(tables):
    top = max(storey for _, _, storey in tables["storeys"])
    walls = {
        (storey, p.id) for (_, _, storey, _), w in tables["walls"].items() for p in w["panels"]
    }
    return any(storey < top and (storey + 1, name) not in walls for storey, name in walls)


# For each table, what one of its rows must be like.
ROWS = {
    "walls": {
        "framed": lambda w: len(w["columns"]) == 2,
        "chained": lambda w: len(w["columns"]) == 3,
        "panel beyond an end column": lambda w: len(w["panels"]) == len(w["columns"]) == 2,
        "plain": lambda w: w["kind"] == "plain",
        "wing in compression": lambda w: w["kind"] == "winged" and w["wing"],
        "wing in tension": lambda w: w["kind"] == "bare" and w["wing"],
        "two wings": lambda w: _one_column(w) and len(w["panels"]) == 2,
        "cantilever with one column": lambda w: w["kind"] == "winged" and not w["wing"],
        "brittle wing": lambda w: w["wing"] and w["mode"] == "brittle",
        "wall in shear": lambda w: w["kind"] == "framed" and w["mode"] == "shear",
        "wall on the slope of F": lambda w: not _one_column(w) and _between(w["F"], 1, 2),
        "small opening": lambda w: _pierced(w) and not w["split"],
        "split, limited by piers": lambda w: w["split"] and w["Qsu"] == w["Q_piers"],
        "split, limited by γ": lambda w: w["split"] and w["Qsu"] < w["Q_piers"],
        "split with no column": lambda w: w["split"] and not w["columns"],
        "split with one column": lambda w: w["split"] and _one_column(w),
        "brittle piers": lambda w: w["kind"] == "framed" and w["mode"] == "brittle",
        "EPSC in a wall": lambda w: w["epsc"],
    },
    "columns": {"flexural EPSC": lambda c: c["epsc"] and c["mode"] == "flexural"},
    "level3_beams": {
        "beam shear": lambda b: b["mode"] == "beam_shear" and b["Qu"] > 0,
        "beam spent by gravity": lambda b: b["Qu"] == 0,
        "beam on the slope of F": lambda b: _between(b["F"], 1.5, 3),
        "skew beam": lambda b: b["cosine"] < 0.98,
        "beam that ends at a wall": lambda b: any(end.startswith("M") for end in b["M"]),
    },
    "level3_columns": {
        "full protection": lambda c: c["protected"] == 1 and not c["pinned"],
        "partial protection": lambda c: _between(c["protected"], 0, 1),
        "governed by beam shear": lambda c: c["mode"] == "beam_shear",
        "captive": lambda c: c["captive"] == 1,
        "partly captive": lambda c: _between(c["captive"], 0, 1),
        "pinned joint": lambda c: c["pinned"],
        "wing between joints": lambda c: "kind" in c,
    },
    "level3_mechanisms": {
        "base yield": lambda m: m["mode"] == "flexural",
        "shear mechanism": lambda m: m["mode"] == "shear" and m["F"] == 1,
        "brittle mechanism": lambda m: m["F"] == 0.8,
        "full uplift": lambda m: m["mode"] == "uplift" and m["F"] == 3,
        "partial uplift": lambda m: m["mode"] == "uplift" and _between(m["F"], 2, 3),
        "beams on a wall": lambda m: m["M_beams"] > 0,
        "wall that starts above storey 1": lambda m: "V_uplift" not in m,
    },
    "E0": {
        "EPSC limit": lambda e: e["F_limit"] < math.inf,
        "several groups": lambda e: e["E0"] > 1.001 * e["factor"] * e["CTU"] * e["F"],
        "mechanism factor": lambda e: e["factor"] > 1,
    },
}
CASES = ("whole_storey", "flexible_frame", "stiff_frame_first")
BRANCHES = {name for rows in ROWS.values() for name in rows} | {
    *(f"{case} governs at level {level}" for case in CASES for level in (2, 3)),
    *("wall that stops", "jbdpa-2001", "thesis", "area", "wilbur", "135", "90"),
}


def reached(sample):
    tables = evaluate(sample)
    found = {sample["Project"][0].get(key) for key in ("rules", "stiffness", "hooks")}
    for table, rows in ROWS.items():
        found |= {name for name, holds in rows.items() if any(map(holds, tables[table].values()))}
    for (level, direction, sense, storey, case), own in tables["E0"].items():
        others = [
            tables["E0"].get((level, direction, sense, storey, c)) for c in CASES if c != case
        ]
        if all(other is None or own["E0"] < other["E0"] for other in others):
            found.add(f"{case} governs at level {level}")
    if _stops_below_the_roof(tables):
        found.add("wall that stops")
    return found
