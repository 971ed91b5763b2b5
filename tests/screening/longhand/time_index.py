"""T: what age and damage take away."""

FINDINGS = {
    "settlement": 0.7,
    "filled_ground": 0.9,
    "deflection": 0.9,
    "leak_with_rust": 0.8,
    "column_cracks": 0.9,
    "wall_cracks": 0.9,
    "leak": 0.9,
    "fire_traces": 0.7,
    "fire": 0.8,
    "chemicals": 0.8,
    "exterior_finish": 0.9,
    "interior_finish": 0.9,
}
# For grades a, b and c.
POINTS = {
    ("slab", "many"): (0.017, 0.005, 0.001),
    ("slab", "some"): (0.006, 0.002, 0),
    ("slab", "few"): (0.002, 0.001, 0),
    ("beam", "many"): (0.05, 0.015, 0.004),
    ("beam", "some"): (0.017, 0.005, 0.001),
    ("beam", "few"): (0.006, 0.002, 0),
    ("column", "many"): (0.15, 0.045, 0.011),
    ("column", "some"): (0.05, 0.015, 0.004),
    ("column", "few"): (0.017, 0.005, 0.001),
}


def level_1(frame):
    T = 0.8 if frame.age >= 30 else 0.9 if frame.age >= 20 else 1.0
    for finding, value in FINDINGS.items():
        if frame.findings.get(finding) == "yes":
            T = min(T, value)
    return T


def level_2(frame):
    if not frame.damage:
        return level_1(frame)
    inspected = {}
    for row in frame.damage:
        p = inspected.setdefault(row["storey"], {"cracking": 0, "ageing": 0})
        if row["extent"] != "none":
            p[row["damage"]] += POINTS[row["member"], row["extent"]]["abc".index(row["grade"])]
    return sum((1 - p["cracking"]) * (1 - p["ageing"]) for p in inspected.values()) / len(inspected)
