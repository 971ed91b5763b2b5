"""The four-storey school of the retrofit study, in Mexico City. The study's Z is y here.

From the study: the spectrum, materials, grid, heights, weights, column sizes, beam depths, floor
properties, and the pasted shears, displacements and forces. Its drawings are not available, so
whatever is marked "invented" here, and named so on the Project sheet, is ours.
"""

from datetime import date
from itertools import pairwise

from samples.source import Rows, Sample, rows
from xlcalc.screening.sheets import FINDINGS

_Y = {
    "Z": 2.97,
    "A": 5.4,
    "B": 13.5,
    "C": 21.6,
    "D": 29.7,
    "E": 37.8,
    "F": 45.9,
    "G": 54.0,
    "H": 62.1,
}
_X = {"1": 13.5, "2": 5.4, "0": 21.6}
_TOWER, _PORCH = "BCDEFGH", "DEF"
_AREAS = {1: 1399.68, 2: 585.41, 3: 585.41, 4: 585.41}
_IDS = {storey: [j + i for j in _TOWER for i in "12"] for storey in (2, 3, 4)}
_IDS[1] = [j + i for j in _Y for i in "12"] + [j + "0" for j in _PORCH]

# Tables VIII.3 and VIII.4: the shear of each line on storeys 1 to 4, in tonf.
_SHEARS = {
    "Z": (27.53,),
    "A": (58.40,),
    "B": (48.19, 56.24, 45.16, 25.61),
    "C": (48.08, 60.21, 49.32, 29.05),
    "D": (82.53, 62.30, 49.24, 29.24),
    "E": (82.72, 62.37, 49.25, 29.24),
    "F": (82.54, 62.31, 49.24, 29.24),
    "G": (48.01, 60.16, 49.31, 29.03),
    "H": (48.12, 56.26, 45.24, 25.71),
    "0": (90.97,),
    "1": (243.83, 220.53, 178.58, 106.20),
    "2": (244.16, 210.50, 171.01, 101.18),
}
# Tables IV.1 and IV.2: the ends of the plan on floors 1 to 4, in cm. H1 and H2 are the joints
# 1049 and 1074 and those above them.
_DISPLACEMENTS = {
    ("collapse", "x", "Z"): (0.06,),
    ("collapse", "x", "B"): (0.43, 2.88, 6.50, 8.67),
    ("collapse", "x", "H"): (2.16, 9.28, 20.06, 27.23),
    ("collapse", "y", "H1"): (2.35, 8.84, 19.96, 26.12),
    ("collapse", "y", "H2"): (2.27, 7.98, 17.89, 23.34),
    ("frequent", "x", "Z"): (0.02,),
    ("frequent", "x", "B"): (0.08, 0.62, 1.42, 2.02),
    ("frequent", "x", "H"): (0.37, 1.66, 3.59, 4.94),
    ("frequent", "y", "H1"): (0.39, 1.47, 3.32, 4.35),
    ("frequent", "y", "H2"): (0.37, 1.33, 2.99, 3.92),
}


def _columns() -> Rows:
    """Invented: the tributary areas, which share each floor by the columns' nearest bays."""
    found: Rows = []
    for storey, names in _IDS.items():
        ends = "ZH" if storey == 1 else "BH"
        shares = {name: 0.5 if name[0] in ends or name[1] == "0" else 1 for name in names}
        found += [
            {"storey": storey, "id": name, "section": "C-1" if storey < 3 else "C-2"}
            | {"x": _X[name[1]], "y": _Y[name[0]]}
            | {"tributary_area": round(_AREAS[storey] * share / sum(shares.values()), 2)}
            for name, share in shares.items()
        ]
    return found


def _beams() -> Rows:
    """Invented: all the steel, and every width but that of T-106, which is placed on line E."""
    spans = {"1": [(j + "1", j + "2") for j in _Y] + [(j + "0", j + "1") for j in _PORCH]}
    spans["1"] += [(a + i, b + i) for i in "12" for a, b in pairwise(_Y)]
    spans["1"] += [(a + "0", b + "0") for a, b in pairwise(_PORCH)]
    spans["2-4"] = [(j + "1", j + "2") for j in _TOWER]
    spans["2-4"] += [(a + i, b + i) for i in "12" for a, b in pairwise(_TOWER)]
    sizes = {"1": {"b": 40, "D": 85, "bars": "6#8"}, "2-4": {"b": 100, "D": 40, "bars": "8#8"}}
    return [
        {"storey": storey, "id": f"{a}-{b}", "from": a, "to": b, "hoops": "#3@20", "cover": 4}
        | sizes[storey]
        | ({"id": "T-106", "b": 85, "bars": "8#8"} if (storey, a, b) == ("1", "E1", "E2") else {})
        for storey, pairs in spans.items()
        for a, b in pairs
    ]


TOWER: Sample = {
    "Project": [
        {
            "name": "Escuela de cuatro niveles, revisada con NTC-2017",
            "address": "Ciudad de México. INVENTADO por falta de planos: armados, anchos "
            "de trabe, alturas libres, áreas tributarias, fechas, inspección, y el lugar "
            "de T-106 y de la columna con fuerzas",
            "year_built": 1965,
            "evaluation_date": date(2018, 6, 15),
            "fc": 280,
            "fy": 4000,
            "fwy": 2530,
            "Ec": 234265,
        }
    ],
    # The lengths are those that the accidental eccentricities of table III.7 imply.
    "Storeys": rows(
        "storey height clear_height area length_x length_y weight xg yg",
        (4, 3.6, 3.2, _AREAS[4], 11.9, 51.4, 517.72, 8.6, 37.4),
        (3, 3.6, 3.2, _AREAS[3], 11.9, 51.4, 653.73, 8.6, 37.4),
        (2, 3.825, 3.425, _AREAS[2], 11.9, 51.4, 685.83, 8.6, 37.4),
        (1, 3.125, 2.275, _AREAS[1], 27, 64.8, 2044.16, 11.14, 33.1),
    ),
    # Invented: the bars and hoops. Condition 13 of regularity rests on them.
    "Sections": rows(
        "section bx by bars bars_x bars_y hoops legs_x legs_y cover",
        ("C-1", 60, 40, "12#8", "4#8", "4#8", "#3@25", 2, 2, 2),
        ("C-2", 50, 30, "12#8", "4#8", "4#8", "#3@15", 2, 2, 2),
    ),
    "Columns": _columns(),
    "Beams": _beams(),
    # Invented: the inspection.
    "Irregularity": [{"a": "nearly_regular", "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no")],
    "Time2": [{"storey": "1-4", "extent": "none"}],
    "Demand": [
        {"method": "ntc-2017", "a0": 0.119, "c": 0.326, "Ta": 0.35, "Tb": 1.383, "k": 1.5}
        | {"Ts": 0.47, "Q": 2, "k1": 0.8, "importance": "A2", "irregularity": 0.7}
    ],
    # The study's W0 is not the sum of its own floor weights, and the result says so.
    "Code": [{"code": "ntc-2017", "drift_limit": 0.015, "base_weight": 3454.49}],
    "Conditions": [{"c4": "no", "c5": "yes", "c6": "yes"}],
    # The study leaves the porch out of the base's width.
    "FloorData": rows(
        "storey xm ym Ix Iy plan_x plan_y",
        ("2-4", 8.6, 37.4, 118672.76, 6969.86, None, None),
        (1, 11.14, 33.1, 439820.57, 65314.10, 8.7, 59.48),
    ),
    "Displacements": [
        {
            "storey": storey,
            "direction": direction,
            "point": point,
            "case": case,
            "displacement": value,
        }
        for (case, direction, point), values in _DISPLACEMENTS.items()
        for storey, value in enumerate(values, 1)
    ],
    "FrameShears": [
        {
            "storey": storey,
            "direction": "x" if line in _Y else "y",
            "coordinate": (_Y | _X)[line],
            "V": V,
        }
        for line, values in _SHEARS.items()
        for storey, V in enumerate(values, 1)
    ],
    "MemberForces": rows(
        "storey member id place case N M_x M_y M combination",
        (1, "beam", "T-106", "start", "factored", None, None, None, -103.08, "C17"),
        (1, "column", "E1", "start", "factored", 205.22, 58.12, 52.44, None, "C22"),
    ),
}
