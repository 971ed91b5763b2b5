"""The sheets that describe concrete walls: Walls and Openings."""

from dataclasses import replace

from xlcalc.building.sheets.common import (
    AXIAL_LOAD,
    OWN_FC,
    OWN_FY,
    STOREY_LIST,
    TRIBUTARY_AREA,
    angle,
    coordinate,
    end_of,
    percentage,
    steel,
)
from xlcalc.core.fields import YES_NO, Choice, Field, Sheet
from xlcalc.core.text import Text, symbol

DIRECTION = Field(
    "direction",
    Text("Dirección", "Direction"),
    Text("Eje al que es paralelo.", "The axis that it runs along."),
    "choice",
    default=Text("la de sus dos columnas", "that of its two columns"),
    choices=(Choice("x", symbol("x"), ("x-x",)), Choice("y", symbol("y"), ("y-y",))),
)

WALLS = Sheet(
    "Walls",
    Text("Muros", "Walls"),
    Text(
        "Solo muros de concreto reforzado, un tablero por fila. Los de tabique o bloque van en la "
        "hoja Mampostería.",
        "Reinforced concrete walls only, one panel per row. Brick and block go on the Infill "
        "sheet.",
    ),
    (
        STOREY_LIST,
        Field(
            "id",
            Text("Muro", "Id"),
            Text(
                "Su nombre, igual en todos sus entrepisos, o el eje por el que corre.",
                "Its name, the same on all its storeys, or the axis that it runs along.",
            ),
            "name",
            required=True,
            aliases=("wall", "ejes"),
        ),
        DIRECTION,
        end_of(
            "from",
            "Columna de borde, si la tiene, o eje inicial.",
            "A boundary column, if it has one, or its first axis.",
        ),
        end_of(
            "to",
            "La otra columna de borde, o eje final.",
            "The other boundary column, or its last axis.",
        ),
        Field(
            "thickness",
            Text("Espesor", "Thickness"),
            Text("Espesor del tablero.", "Thickness of the panel."),
            unit="cm",
            required=True,
            limits=(4, 300),
            usual=(10, 80),
            aliases=("t",),
        ),
        Field(
            "length",
            Text("Longitud", "Length"),
            Text("Del tablero, sin las columnas.", "Of the panel, without the columns."),
            unit="m",
            default=Text("la distancia entre paños de sus columnas", "the gap between its columns"),
            limits=(0.1, 200),
            usual=(0.2, 30),
        ),
        coordinate(
            "x",
            "Centro del tablero en x, si no tiene dos columnas.",
            "Centre of the panel in x, unless it has two columns.",
        ),
        coordinate(
            "y",
            "Centro del tablero en y, si no tiene dos columnas.",
            "Centre of the panel in y, unless it has two columns.",
        ),
        Field(
            "vertical",
            Text("Acero vertical", "Vertical bars"),
            Text("Por capa: #3@25.", "In each layer: #3@25."),
            "spaced",
            level=2,
        ),
        Field(
            "horizontal",
            Text("Acero horizontal", "Horizontal bars"),
            Text("Por capa: #3@25.", "In each layer: #3@25."),
            "spaced",
            level=2,
        ),
        Field(
            "layers",
            Text("Capas", "Layers"),
            Text("Parrillas de acero.", "Curtains of bars."),
            "integer",
            default=1,
            limits=(1, 6),
            level=2,
        ),
        percentage("pv", "O bien la cuantía vertical.", "Or the vertical ratio.", (0.05, 3)),
        percentage("ph", "O bien la cuantía horizontal.", "Or the horizontal ratio.", (0.05, 3)),
        steel(
            "at",
            "Sin columnas: acero concentrado en cada extremo.",
            "With no columns: the bars gathered at each end.",
            Text(
                "el acero vertical de un cuarto del tablero",
                "the vertical bars of a quarter of the panel",
            ),
        ),
        steel(
            "beam_steel",
            "Con dos columnas: todo el acero longitudinal de la trabe que lo corona.",
            "With two columns: all the main bars of the beam on top of it.",
            0,
        ),
        Field(
            "wing",
            Text("Alero", "Wing"),
            Text(
                "Con una columna: «sí» si trabaja con ella entre trabes; «no» si es un muro en "
                "voladizo.",
                "With one column: “yes” if it bends with it between beams; “no” for a cantilever "
                "wall.",
            ),
            "choice",
            default=Text(
                "sí, si es más corto que la altura libre", "yes, if shorter than the clear height"
            ),
            choices=YES_NO,
            level=2,
        ),
        replace(
            TRIBUTARY_AREA,
            help=Text(
                "Del tablero; la de sus columnas se suma.", "Of the panel; its columns' is added."
            ),
            default=Text(
                "0; o su parte de la losa, si no tiene columnas y se calculan las áreas del "
                "entrepiso",
                "0; or its part of the floor, if it has no columns and the storey's are computed",
            ),
        ),
        AXIAL_LOAD,
        Field(
            "hold_down",
            Text("Lastre", "Hold-down"),
            Text(
                "En el primer entrepiso que no es sótano: peso de cimentación y suelo, y tensión "
                "de pilotes, que impiden que se levante.",
                "On the lowest storey that is no basement: weight of footing and soil, and pile "
                "tension, that keep it from lifting.",
            ),
            unit="tonf",
            default=0,
            limits=(0, 1e6),
            level=3,
        ),
        angle(
            "Sin columnas: grados que gira desde su dirección, de x hacia y.",
            "With no columns: degrees that it is turned from its direction, from x towards y.",
        ),
        OWN_FC,
        replace(
            OWN_FY, help=Text("Fluencia del acero del muro.", "Yield stress of the wall's bars.")
        ),
    ),
    blank_rows=30,
)


def _size(key: str, label: Text, help: Text) -> Field:
    return Field(key, label, help, unit="m", required=True, limits=(0.02, 200))


OPENINGS = Sheet(
    "Openings",
    Text("Aberturas", "Openings"),
    Text(
        "Puertas y ventanas de los muros, una por fila.", "Doors and windows in walls, one per row."
    ),
    (
        STOREY_LIST,
        Field(
            "wall",
            Text("Muro", "Wall"),
            Text("De la hoja Muros.", "From the Walls sheet."),
            "name",
            required=True,
        ),
        _size("width", Text("Ancho", "Width"), Text("A lo largo del muro.", "Along the wall.")),
        _size(
            "height", Text("Altura", "Height"), Text("Altura del hueco.", "Height of the opening.")
        ),
        Field(
            "offset",
            Text("Distancia", "Offset"),
            Text(
                "Del extremo del tablero con menor x o y al borde del hueco.",
                "From the panel's end with the lower x or y to the opening's edge.",
            ),
            unit="m",
            default=Text("al centro del tablero", "centred in the panel"),
            limits=(0, 200),
        ),
    ),
    aliases=("huecos",),
    blank_rows=20,
)
