"""The result columns that the tables of retrofit share."""

from dataclasses import replace

from xlcalc.core.quantities import Quantity, computed, finding, given, label
from xlcalc.core.text import Text
from xlcalc.screening.outputs import common


def both(key: str, quantity: Quantity) -> dict[str, Quantity]:
    """A column for x and one for y. In its key, symbol and meaning, {} stands for the direction."""
    assert quantity.meaning and isinstance(quantity.symbol, str)
    return {
        key.format(axis): replace(
            quantity,
            symbol=quantity.symbol.format(axis),
            meaning=Text(*(text.format(axis) for text in quantity.meaning)),
        )
        for axis in "xy"
    }


GLOSSARY = common.GLOSSARY | {
    "alternative": label("Alternativa", "Alternative"),
    "intervention": label("Intervención", "Intervention", words=True),
    "detail": label("Detalle", "Detail"),
    "to": label("A", "To"),
    "source": label("Origen", "Source", words=True),
    "combination": label("Combinación", "Combination"),
    **both("b{}_0", given("b{},0", "cm", 1, "Lado existente en {}", "Existing side along {}")),
    "fc_0": given("f′c,0", "kgf/cm2", 0, "Concreto existente", "Existing concrete"),
    "fy_0": given("fy,0", "kgf/cm2", 0, "Varillas existentes", "Existing bars"),
    "fwy_0": given("fwy,0", "kgf/cm2", 0, "Estribos existentes", "Existing hoops"),
    "ag_0": given("ag,0", "cm2", 2, "Acero longitudinal existente", "Existing main bars"),
    **both(
        "at_{}_0",
        given("at{},0", "cm2", 2, "Acero existente en tensión, en {}", "Existing tension bars, {}"),
    ),
    **both(
        "pw_{}_0",
        given("pw{},0", "%", 3, "Cuantía existente de estribos, en {}", "Existing hoop ratio, {}"),
    ),
    "cover_0": given("r,0", "cm", 1, "Recubrimiento existente", "Existing cover"),
    "fy_new": given(
        "fy,n", "kgf/cm2", 0, "Fluencia del acero nuevo", "Yield stress of the new steel"
    ),
    "Es": given("Es", "kgf/cm2", 0, "Módulo de elasticidad del acero", "Elastic modulus of steel"),
    "K": given("K", "", 2, "Factor de longitud efectiva", "Effective length factor"),
    "concrete": computed(Text("Concreto", "Concrete"), "m3", 2, "Volumen nuevo", "New volume"),
    "formwork": computed(Text("Cimbra", "Formwork"), "m2", 1, "Caras por cimbrar", "Faces to form"),
    "rebar": computed(
        Text("Varilla", "Rebar"), "kg", 0, "Sin traslapes ni ganchos", "Without laps or hooks"
    ),
    "steel": computed(
        Text("Acero", "Steel"),
        "kg",
        0,
        "Perfiles, sin conexiones",
        "Shapes, without connections",
    ),
    "anchors": computed(
        Text("Anclajes", "Anchors"), "m", 1, "Perímetro de la crujía", "Perimeter of the bay"
    ),
    "footing": computed(
        Text("Cimiento", "Footing"), "m", 1, "Crujía en el desplante", "Bay at the base"
    ),
    "cut": computed(Text("Ranura", "Slit"), "m", 1, "Longitud de corte", "Length of the cut"),
    "fibre": computed(Text("Fibra", "Fibre"), "m2", 1, "De todas las capas", "Of all the plies"),
    "demolition": computed(
        Text("Demolición", "Demolition"), "m2", 1, "Mampostería retirada", "Masonry taken out"
    ),
    "piles": computed(
        Text("Lastre", "Hold-down"), "tonf", 0, "De pilotes o anclas", "From piles or ties"
    ),
    "extra": given(Text("Adicional", "Extra"), "", 0, "Costo por elemento", "Cost for each member"),
    "weight": computed(
        Text("Peso", "Weight"),
        "tonf",
        2,
        "Peso que se agrega, con concreto de 2400 kgf/m³",
        "Added weight, with concrete at 2400 kgf/m³",
    ),
    "cost": computed(
        Text("Costo", "Cost"), "", 0, "En la moneda de los precios", "In the currency of the prices"
    ),
    "outcome": finding(
        Text("Revisión", "Check"),
        "Cumple si la relación no pasa de 1",
        "It passes at a ratio up to 1",
    ),
}
