"""An invented three-storey building of walls and frames, evaluated at all three levels."""

from datetime import date

from samples.source import Sample, grid_beams, grid_columns, rows
from xlcalc.screening.sheets import FINDINGS

_XS, _YS = {"1": 0.0, "2": 6.0, "3": 12.0, "4": 18.0}, {"A": 0.0, "B": 6.0, "C": 12.0}
_BEAM = {"storey": "1-3", "b": 30, "D": 60, "bars": "3#6", "hoops": "#3@15"}
_END_STEEL = {"at_top": "3#6", "at_bottom": "2#6", "at_slab": 2.8}
_WEB = {"vertical": "#3@25", "horizontal": "#3@25", "layers": 2}

WALLS: Sample = {
    "Project": [
        {
            "name": "Oficinas de tres niveles con muros",
            "address": "Edificio inventado",
            "year_built": 1994,
            "evaluation_date": date(2026, 3, 15),
            "output_units": "si",
            "fc": 250,
            "fc_tested": "yes",
            "fy": 4200,
            "fwy": 4200,
        }
    ],
    "Storeys": rows(
        "storey height clear_height area length_x length_y unit_weight",
        (3, 3.2, 2.6, 216, 18, 12, 950),
        ("1-2", 3.2, 2.6, 216, 18, 12, 1150),
    ),
    "Sections": rows(
        "section bx by bars bars_x bars_y hoops legs_x legs_y",
        ("C1", 50, 50, "12#6", "4#6", "4#6", "#3@10", 2, 2),
    ),
    "Columns": [column | {"storey": "1-3", "section": "C1"} for column in grid_columns(_XS, _YS)],
    "Beams": [
        _BEAM | _END_STEEL | beam for beams in grid_beams(list(_XS), list(_YS)) for beam in beams
    ],
    "Walls": [
        _WEB | wall
        for wall in rows(
            "storey id direction from to thickness length x y at hold_down",
            ("1-3", "M1", "y", "1A", "1B", 15, None, None, None, None, 45),
            ("1-3", "M2", "y", "4B", "4C", 15, None, None, None, None, 45),
            ("1-3", "M3", "x", "2A", "3A", 15, None, None, None, None, 45),
            ("1-3", "M4", "x", "2C", None, 15, 1.0, 6.75, 12, None, 0),
            ("1-3", "M5", "x", None, None, 20, 3.0, 9, 9, "4#6", 15),
        )
    ],
    "Openings": rows(
        "storey wall width height offset",
        ("1-3", "M2", 1.5, 1.2, 2.0),
        (1, "M3", 1.2, 2.1, 2.0),
    ),
    "Irregularity": [{"a": "regular", "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no")],
    "Time2": rows(
        "storey member damage grade extent",
        (1, "column", "cracking", "c", "some"),
        ("2-3", None, None, None, "none"),
    ),
    "Demand": [{"method": "japan", "Z": 1, "G": 1, "U": 1}],
}
