"""Messages about the floors and springs of the storey model."""

from xlcalc.core.text import Text

WORDING = {
    "said_twice": Text(
        "La fila {row} ya da este dato. Borre una de las dos.",
        "Row {row} already gives this. Delete one of the two.",
    ),
    "weight_and_use": Text(
        "Con un destino, el peso sísmico se calcula. Borre el peso o el destino.",
        "With a use, the seismic weight is computed. Clear the weight or the use.",
    ),
    "outside_plan": Text(
        "«{field}» cae fuera de la planta. Revise la unidad, el origen y la dirección.",
        "“{field}” lies outside the plan. Check the unit, the origin and the direction.",
    ),
    "below_code_minimum": Text(
        "«{field}» es menor que el mínimo del CSCR-2010 para ese destino, {least}. Auméntelo o "
        "déjelo vacío.",
        "“{field}” is below the CSCR-2010 minimum for that use, {least}. Raise it or leave it "
        "empty.",
    ),
    "weights_from_screening": Text(
        "Masas del análisis: los pesos de la hoja Pisos, con los factores de carga que tengan "
        "(pisos: {storeys}).",
        "Masses of the analysis: the weights of the Storeys sheet, with any load factors that "
        "they hold (storeys: {storeys}).",
    ),
    "rectangular_floors": Text(
        "Masa rotacional: la de una losa rectangular uniforme (pisos: {storeys}).",
        "Rotational mass: that of a uniform rectangular floor (storeys: {storeys}).",
    ),
    "lines_without_stiffness": Text(
        "Estos ejes no tienen trabes a lo largo, y el análisis no les da rigidez: {lines}. Si la "
        "tienen, dé la de todos los ejes del piso en la hoja Resortes.",
        "These lines have no beams along them, and the analysis gives them no stiffness: {lines}. "
        "If they have some, give that of all the storey's lines on the Springs sheet.",
    ),
}
