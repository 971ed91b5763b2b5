"""The life-cycle study's 12-storey office building on soft soil, under five load combinations.

Published: its plan and heights, the load factors (table 5.2), the capacities (table 5.3), and the
costs of building it (tables 5.4 and 5.10). Invented: its columns, the hazard and the drifts.
"""

import math
from datetime import date

from samples.source import Sample, grid_columns, rows
from xlcalc.screening.sheets import FINDINGS

_XS = {name: 8.0 * index for index, name in enumerate("1234")}
_YS = {name: 8.0 * index for index, name in enumerate("ABCD")}
_MATERIALS, _PERIOD = 15_336_606, 1.5

_DESIGNS = rows(
    "design dead_factor live_factor seismic_factor materials_cost yield_drift ultimate_drift "
    "capacity_median capacity_sigma",
    ("Comb. 1", 1.1, 1.1, 1.1, _MATERIALS, 0.003, 0.0617, 0.05901, 0.329),
    ("Comb. 9", 3.0, 1.1, 1.1, round(1.002 * _MATERIALS), 0.00303, 0.0628, 0.05894, 0.387),
    ("Comb. 20", 1.1, 1.1, 1.7, round(1.227 * _MATERIALS), 0.00399, 0.06798, 0.06602, 0.255),
    ("Comb. 26", 1.0, 1.0, 1.4, round(1.106 * _MATERIALS), 0.00345, 0.06809, 0.06528, 0.315),
    ("Comb. 30", 1.0, 1.0, 1.9, round(1.340 * _MATERIALS), 0.00445, 0.06063, 0.05786, 0.322),
)


def _statistics(design: dict[str, object]) -> list[dict[str, object]]:
    per_g = 0.03 * math.sqrt(1.1 / float(str(design["seismic_factor"])))
    return [
        {"design": design["design"], "Sa": Sa, "median": round(per_g * Sa, 5), "sigma": sigma}
        for Sa, sigma in (
            (0.05, 0.1),
            (0.2, 0.15),
            (0.5, 0.25),
            (1, 0.3),
            (2, 0.35),
            (3, 0.4),
            (6, 0.4),
        )
    ]


TOWER: Sample = {
    "Project": [
        {
            "name": "Doce pisos en suelo blando (peligro ilustrativo)",
            "address": "Del estudio de ciclo de vida; columnas, peligro y distorsiones inventados",
            "year_built": 2016,
            "evaluation_date": date(2026, 3, 15),
            "fc": 250,
        }
    ],
    "Storeys": rows(
        "storey height area length_x length_y unit_weight", ("1-12", 4, 576, 24, 24, 1100)
    ),
    "Sections": rows("section bx by", ("C1", 150, 150), ("C2", 120, 120)),
    "Columns": [
        {"storey": storeys, "id": column["id"], "section": section}
        for storeys, section in (("1-6", "C1"), ("7-12", "C2"))
        for column in grid_columns(_XS, _YS)
    ],
    "Irregularity": [{"a": "regular", "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no")],
    "Demand": [{"method": "value", "iso": 0.4}],
    "Hazard": rows(
        "period Sa rate",
        *(
            (_PERIOD, Sa, rate)
            for Sa, rate in (
                (0.03, 0.9),
                (0.06, 0.55),
                (0.1, 0.33),
                (0.2, 0.13),
                (0.4, 0.036),
                (0.7, 0.009),
                (1, 0.003),
                (1.5, 7e-4),
                (2, 2e-4),
                (3, 2.6e-5),
                (4, 5e-6),
                (6, 3e-7),
            )
        ),
    ),
    # The study's worked event, with its deaths rounded as it rounds them.
    "Losses": [{"currency": "pesos", "event_index": 0.26}],
    "Designs": [
        design
        | {"area": 6912, "deaths": 22, "period": _PERIOD}
        | ({} if index else {"reference": "yes"})
        for index, design in enumerate(_DESIGNS)
    ],
    "DriftStatistics": [row for design in _DESIGNS for row in _statistics(design)],
}
