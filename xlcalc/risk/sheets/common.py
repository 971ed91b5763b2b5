"""Fields that several sheets of the risk study share."""

from typing import Any

from xlcalc.core.fields import Choice, Field
from xlcalc.core.text import Text, symbol

STUDY = "risk"
_WHOLE_AMOUNT = (1e4, 1e12)  # a cost typed in millions would be added to prices in pesos


def field(key: str, label: str, es: str, en: str, **more: Any) -> Field:
    """A field whose label is "Spanish|English", or one symbol for both."""
    names = Text(*label.split("|")) if "|" in label else symbol(label)
    return Field(key, names, Text(es, en), **more)


def money(key: str, label: str, es: str, en: str, least: float = 0, **more: Any) -> Field:
    return field(key, label, es, en, limits=(least, 1e15), **more)


ACCELERATION_UNITS = (
    Choice("g", symbol("g")),
    Choice("cm/s2", symbol("cm/s²"), ("gal", "gals", "cm/s/s")),
    Choice("m/s2", symbol("m/s²"), ("m/s/s",)),
)
PERIOD = field(
    "period",
    "Periodo|Period",
    "Periodo de la ordenada espectral; 0 es la aceleración del terreno.",
    "Period of the spectral ordinate; 0 is the ground's acceleration.",
    unit="s",
    required=True,
    limits=(0, 20),
    aliases=("T",),
)
SA = field(
    "Sa",
    "Sa",
    "Seudoaceleración con 5 % de amortiguamiento. Si está en gal, ponga [gal] en el encabezado.",
    "Pseudo-acceleration at 5 % damping. If it is in gal, put [gal] in the heading.",
    unit="g",
    required=True,
    limits=(1e-6, 30),
)
INITIAL_COST = money(
    "initial_cost",
    "Costo inicial|Initial cost",
    "CI: lo que cuesta construir el edificio. Sin él, o el de materiales, no hay costos.",
    "CI: what the building costs to build. Without it, or that of the materials, there are no "
    "costs.",
    least=1e-6,
    usual=_WHOLE_AMOUNT,
    aliases=("CI",),
)
MATERIALS_COST = money(
    "materials_cost",
    "Costo de materiales|Materials cost",
    "O bien el costo del concreto y el acero, del que sale CI.",
    "Or the cost of the concrete and the steel, which gives CI.",
    least=1e-6,
    usual=_WHOLE_AMOUNT,
)
FLOOR_AREA = field(
    "area",
    "Área construida|Floor area",
    "Área de todos los pisos.",
    "Area of all the floors.",
    unit="m2",
    limits=(1, 1e6),
    usual=(50, 100_000),
)
DEATHS = field(
    "deaths",
    "Muertes|Deaths",
    "Nm: muertes en el colapso incipiente, si conoce la ocupación.",
    "Nm: deaths at incipient collapse, if you know the occupancy.",
    default=Text("según el área", "from the area"),
    limits=(0, 1e5),
    aliases=("Nm",),
)
