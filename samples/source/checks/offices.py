"""An invented three-storey frame under CSCR-2010. Its table of FED is invented too."""

from datetime import date

from samples.source import Sample, grid_beams, grid_columns, rows
from xlcalc.screening.sheets import FINDINGS

_XS, _YS = {"1": 0.0, "2": 6.0, "3": 12.0, "4": 18.0}, {"A": 0.0, "B": 6.0, "C": 12.0}
_BEAM = {"storey": "1-3", "b": 30, "D": 60, "bars": "4#6", "hoops": "#3@15"}


def _factor(T: float, mu: float) -> float:
    """A plateau reduced by equal energy, and then a fall reduced by equal displacement."""
    plateau = 2.5 / (2 * mu - 1) ** 0.5
    return round(min(1 + (plateau - 1) * min(T / 0.12, 1), 1.5 / (max(T, 0.12) * mu)), 3)


OFFICES: Sample = {
    "Project": [
        {
            "name": "Three-storey offices, checked under CSCR-2010",
            "address": "An invented building, with an INVENTED table of FED: use the code's own",
            "year_built": 1995,
            "evaluation_date": date(2026, 3, 15),
            "fc": 245,
            "fy": 4200,
            "fwy": 2800,
        }
    ],
    "Storeys": rows(
        "storey height clear_height area length_x length_y unit_weight",
        (3, 3.2, 2.6, 216, 18, 12, 600),
        ("1-2", 3.2, 2.6, 216, 18, 12, 800),
    ),
    "Sections": rows(
        "section bx by bars bars_x bars_y hoops legs_x legs_y",
        ("C1", 50, 45, "8#7", "3#7", "3#7", "#3@10", 3, 3),
    ),
    "Columns": [column | {"storey": "1-3", "section": "C1"} for column in grid_columns(_XS, _YS)],
    "Beams": [_BEAM | beam for beams in grid_beams(list(_XS), list(_YS)) for beam in beams],
    "Irregularity": [{"a": "regular", "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no")],
    "Time2": [{"storey": "1-3", "extent": "none"}],
    "Demand": [{"method": "cscr-2010", "aef": 0.36, "importance": 1, "mu": 3, "SR": 2}],
    "FED": [
        {"T": T} | {f"mu_{mu:g}": _factor(T, mu) for mu in (1, 1.5, 2, 3, 4, 6)}
        for T in (0, 0.12, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1, 1.25, 1.5, 2, 3, 4)
    ],
    "Code": [
        {"code": "cscr-2010", "analysis": "static", "stiffness_factor": 0.6, "drift_limit": 0.02}
        | {"system": "concrete_frame", "regular_plan": "yes", "regular_height": "yes"}
    ],
    "FloorData": rows(
        "storey use dead live equipment",
        (3, "flat_roof", 550, None, 4),
        ("1-2", "offices", 700, 300, None),
    ),
    "MemberForces": rows(
        "storey member id place case N M_x M_y M tributary_area brittle",
        (1, "column", "2B", "start", "dead", 75.4, 0.2, 0.1, None, None, None),
        (1, "column", "2B", "start", "live_max", 28.8, 0.1, 0.1, None, None, None),
        (1, "column", "2B", "start", "Ex", 1.5, 16.8, 0, None, None, None),
        (1, "column", "2B", "start", "Ey", 0, 0, 16.1, None, None, None),
        (1, "beam", "B23", "start", "dead", None, None, None, -7.9, 18, "series"),
        (1, "beam", "B23", "start", "live_max", None, None, None, -3.4, None, None),
        (1, "beam", "B23", "start", "Ex", None, None, None, 11.2, None, None),
        (1, "beam", "B23", "start", "Ey", None, None, None, 0, None, None),
    ),
}
