"""The two-storey school of the thesis, chapter 4. Its dates are placeholders."""

from datetime import date

from samples.source import Sample, grid_beams, rows
from xlcalc.screening.sheets import FINDINGS

# Each numbered line: its x, its section, and the tributary areas of its columns A and B.
_LINES = {
    "1": (0.3, "C1", 17.2225, 24.9),
    "2": (8.3, "C2", 33.8225, 48.9),
    "3": (16.3, "C1", 24.9, 36),
    "4": (20.3, "C1", 24.9, 36),
    "5": (28.3, "C2", 33.2, 48),
    "6": (36.3, "C2", 33.8225, 48.9),
    "7": (44.3, "C1", 17.2225, 24.9),
}
_ALONG, _ACROSS = grid_beams(list(_LINES), ["A", "B"])
_BEAM = {"storey": "1-2", "b": 30, "D": 70, "cover": 2, "pw": 0.16}
_ROUNDING = "Redondeo de la tesis a 570 kgf/m²"

SCHOOL: Sample = {
    "Project": [
        {
            "name": "Escuela de dos niveles",
            "address": "Puebla (ejemplo de la tesis)",
            "year_built": 2010,
            "evaluation_date": date(2020, 1, 15),
            "output_units": "kgf",
            "rules": "thesis",
            "fc": 204,
            "fc_tested": "no",
            "fy": 4200,
            "fwy": 2530,
            "Ec": 250000,
        }
    ],
    "Storeys": rows(
        "storey height clear_height area length_x length_y load xg yg",
        (2, 2.9, 2.9, 452.69, 44.6, 10.15, "Azotea", 22.3, 5.08),
        (1, 2.9, 2.9, 452.69, 44.6, 10.15, "Entrepiso", 22.3, 5.08),
    ),
    "Loads": rows(
        "load item kind w thickness density factor",
        ("Azotea", "Vigueta y bovedilla", "dead", 190.1, None, None, 1.1),
        ("Azotea", "Cuadrado", "dead", None, 2, 1500, 1.1),
        ("Azotea", "Mortero", "dead", None, 2.5, 2100, 1.1),
        ("Azotea", "Impermeabilizante", "dead", None, 0.4, 1250, 1.1),
        ("Azotea", "Relleno", "dead", None, 8, 1200, 1.1),
        ("Azotea", "Aplanado", "dead", None, 1.5, 1500, 1.1),
        ("Azotea", "Sobrecarga por mortero", "dead", 40, None, None, 1.1),
        ("Azotea", "Carga viva accidental", "live", 70, None, None, 1.1),
        ("Azotea", _ROUNDING, "dead", 13.29, None, None, 1),
        ("Entrepiso", "Vigueta y bovedilla", "dead", 190.1, None, None, 1.1),
        ("Entrepiso", "Loseta", "dead", None, 1.5, 2000, 1.1),
        ("Entrepiso", "Mortero", "dead", None, 2.5, 2100, 1.1),
        ("Entrepiso", "Aplanado", "dead", None, 1.5, 1500, 1.1),
        ("Entrepiso", "Sobrecarga por mortero", "dead", 40, None, None, 1.1),
        ("Entrepiso", "Carga viva accidental", "live", 180, None, None, 1.1),
        ("Entrepiso", _ROUNDING, "dead", 3.39, None, None, 1),
    ),
    # pt, pw and db are as the thesis's tables have them, which is not quite what it draws.
    "Sections": rows(
        "section bx by bars bars_x bars_y hoops cover db pt pw",
        ("C1", 60, 60, "12#8+4#10", "6#8+1#10", "6#8+1#10", "#3@20", 2, 3.81, 1.1, 0.12),
        ("C2", 60, 60, "16#8", "7#8", "7#8", "#3@20", 2, 2.54, 0.99, 0.12),
    ),
    "Columns": [
        {
            "storey": "1-2",
            "id": line + row,
            "section": section,
            "x": x,
            "y": y,
            "tributary_area": area,
        }
        for line, (x, section, *areas) in _LINES.items()
        for row, y, area in zip("AB", (9.85, 1.85), areas, strict=True)
    ],
    "Beams": [
        *(
            _BEAM
            | beam
            | ({"at": 15.67, "pt": 0.75} if beam["id"][0] in "256" else {"at": 13.22, "pt": 0.48})
            for beam in _ACROSS
        ),
        *(_BEAM | beam | {"at": 9.976, "pt": 0.48} for beam in _ALONG),
    ],
    "Irregularity": [{"a": "regular", "b": 5.5, "h": 0, "j": "none"}],
    "Time1": [dict.fromkeys(FINDINGS, "no")],
    "Time2": [{"storey": "1-2", "extent": "none"}],
    "Demand": [{"method": "value", "iso": 0.2}],
}
