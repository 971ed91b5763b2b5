"""The result columns that the tables of the risk study share."""

from xlcalc.building import outputs
from xlcalc.core.quantities import computed, label

NAMES = "building kind alternative"
CASE = f"{NAMES} direction"
SCIENTIFIC = -1

GLOSSARY = {key: outputs.GLOSSARY[key] for key in ("direction", "storey")} | {
    "building": label("Edificio", "Building"),
    "kind": label("Tipo", "Kind", words=True),
    "alternative": label("Alternativa", "Alternative"),
    "record": label("Registro", "Record"),
    "demand_rate": computed(
        "νD",
        "",
        SCIENTIFIC,
        "Veces por año que se excede la distorsión",
        "Times a year that the drift is exceeded",
        "2.1",
    ),
    "failure_rate": computed(
        "νf", "", SCIENTIFIC, "Tasa anual de falla", "Annual failure rate", "2.2"
    ),
}
