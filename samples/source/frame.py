"""An invented four-storey frame that does not pass: sills make the columns of line A captive."""

from datetime import date

from samples.source import Sample, grid_beams, grid_columns, rows
from xlcalc.screening.sheets import FINDINGS

_XS, _YS = {"1": 0.0, "2": 6.0, "3": 12.0, "4": 18.0}, {"A": 0.0, "B": 5.0, "C": 10.0}
_BEAM = {"storey": "1-4", "b": 30, "D": 60, "bars": "3#6", "hoops": "#3@20"}


def _section(name: str) -> str:
    return "C1" if name[1] == "A" else "C2" if name in ("2B", "3B") else "C3"


def _columns() -> list[dict[str, object]]:
    found: list[dict[str, object]] = []
    for column in grid_columns(_XS, _YS):
        column |= {"section": _section(column["id"])}
        if column["id"][1] == "A":
            found += [column | {"storey": "1-2", "h0_x": 0.9}, column | {"storey": "3-4"}]
        else:
            found.append(column | {"storey": "1-4"})
    return found


FRAME: Sample = {
    "Project": [
        {
            "name": "Four-storey frame with captive columns",
            "address": "An invented building",
            "year_built": 1978,
            "evaluation_date": date(2026, 3, 15),
            "fc": 210,
            "fy": 4200,
            "fwy": 2530,
        }
    ],
    "Storeys": rows(
        "storey height clear_height area length_x length_y unit_weight",
        (4, 3.1, 2.5, 180, 18, 10, 800),
        ("2-3", 3.1, 2.5, 180, 18, 10, 1000),
        (1, 3.4, 2.8, 180, 18, 10, 1000),
    ),
    "Sections": rows(
        "section bx by bars bars_x bars_y hoops legs_x legs_y",
        ("C1", 45, 45, "8#6", "3#6", "3#6", "#3@20", 2, 2),
        ("C2", 55, 55, "12#8", "4#8", "4#8", "#3@25", 2, 2),
        ("C3", 40, 40, "8#6", "3#6", "3#6", "#3@10", 2, 2),
    ),
    "Columns": _columns(),
    "Beams": [_BEAM | beam for beams in grid_beams(list(_XS), list(_YS)) for beam in beams],
    "Irregularity": [{"a": "regular", "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no") | {"column_cracks": "yes", "leak": "yes"}],
    "Time2": rows(
        "storey member damage grade extent",
        (1, "column", "cracking", "b", "some"),
        (1, "beam", "ageing", "c", "many"),
        ("2-3", None, None, None, "none"),
        (4, "slab", "ageing", "b", "some"),
    ),
    "Demand": [{"method": "value", "iso": 0.6}],
}
