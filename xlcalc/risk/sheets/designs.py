"""Alternatives that were analysed elsewhere, such as the designs of several load combinations."""

from xlcalc.core.fields import YES_NO, Field, Sheet
from xlcalc.core.text import Text
from xlcalc.risk.sheets.common import (
    DEATHS,
    FLOOR_AREA,
    INITIAL_COST,
    MATERIALS_COST,
    SA,
    STUDY,
    field,
    money,
)

LOAD_FACTORS = ("dead_factor", "live_factor", "seismic_factor")
CAPACITY = ("yield_drift", "ultimate_drift", "capacity_sigma")

_BUILDING = field(
    "building",
    "Edificio|Building",
    "Solo si compara un grupo de edificios.",
    "Only if you compare a group of buildings.",
    kind="name",
)
_DESIGN = field(
    "design",
    "Diseño|Design",
    "Nombre de la combinación o la alternativa.",
    "Name of the combination or the alternative.",
    kind="name",
    required=True,
    aliases=("combinación", "combination"),
)


def _load_factor(key: str, label: str, es: str, en: str) -> Field:
    return field(
        key,
        label,
        f"Factor de carga {es}; solo informa.",
        f"{en} load factor; for information.",
        limits=(0, 10),
    )


def _drift(
    key: str, label: str, es: str, en: str, usual: tuple[float, float], default: Text | None = None
) -> Field:
    return field(key, label, es, en, limits=(1e-4, 0.2), usual=usual, default=default)


DESIGNS = Sheet(
    "Designs",
    Text("Diseños", "Designs"),
    Text(
        "Alternativas que analizó con otro programa. De cada una dé su capacidad y su "
        "estadística de distorsiones, o bien su costo por daños y su tasa de falla.",
        "Alternatives that you analysed with another program. For each, give its capacity and "
        "its drift statistics, or else its damage cost and its failure rate.",
    ),
    (
        _DESIGN,
        _BUILDING,
        field(
            "reference",
            "Referencia|Reference",
            "Su tasa de falla es el límite de las demás.",
            "Its failure rate is the limit for the others.",
            kind="choice",
            choices=YES_NO,
            default=Text("el primer diseño de cada edificio", "each building's first design"),
        ),
        _load_factor("dead_factor", "FCM", "muerta", "Dead"),
        _load_factor("live_factor", "FCV", "viva", "Live"),
        _load_factor("seismic_factor", "FCS", "sísmica", "Seismic"),
        INITIAL_COST,
        MATERIALS_COST,
        money(
            "investment",
            "Inversión|Investment",
            "Lo que se paga hoy. En un edificio existente: 0, o el precio del refuerzo.",
            "What is paid today. For an existing building: 0, or the retrofit's price.",
            default=Text("el costo inicial", "the initial cost"),
        ),
        FLOOR_AREA,
        DEATHS,
        field(
            "period",
            "Periodo|Period",
            "Al que se midió Sa en sus análisis.",
            "At which your analyses measured Sa.",
            unit="s",
            limits=(0, 20),
        ),
        _drift(
            "yield_drift",
            "δy",
            "Distorsión media de fluencia, como 0.003.",
            "Mean drift at yield, such as 0.003.",
            (0.001, 0.02),
        ),
        _drift(
            "ultimate_drift", "δu", "Distorsión última media.", "Mean ultimate drift.", (0.002, 0.1)
        ),
        _drift(
            "capacity_median",
            "Mediana de δu|Median of δu",
            "Para la tasa de falla.",
            "For the failure rate.",
            (0.002, 0.1),
            Text("δu exp(−σ²/2)", "δu exp(−σ²/2)"),
        ),
        field(
            "capacity_sigma",
            "σ de ln δu|σ of ln δu",
            "Dispersión de la capacidad.",
            "Dispersion of the capacity.",
            limits=(0, 2),
        ),
        money(
            "damage_cost",
            "Costo por daños|Damage cost",
            "O bien Cd, ya en valor presente.",
            "Or Cd, already as a present value.",
        ),
        field(
            "failure_rate",
            "Tasa de falla|Failure rate",
            "Anual; va con el costo por daños.",
            "A year; it goes with the damage cost.",
            limits=(0, 1),
        ),
    ),
    study=STUDY,
    blank_rows=40,
)

DRIFT_STATISTICS = Sheet(
    "DriftStatistics",
    Text("Estadística de distorsiones", "Drift statistics"),
    Text(
        "La distorsión máxima de entrepiso en sus propios análisis: una fila por diseño e "
        "intensidad.",
        "The peak storey drift in your own analyses: one row for each design and intensity.",
    ),
    (
        _DESIGN,
        _BUILDING,
        SA,
        field(
            "median",
            "Mediana|Median",
            "De las corridas que no colapsan: 0.01 es 1 %.",
            "Of the runs that do not collapse: 0.01 is 1 %.",
            limits=(1e-7, 0.5),
            usual=(1e-5, 0.2),
        ),
        field(
            "sigma",
            "σ",
            "Desviación estándar de su logaritmo natural.",
            "Standard deviation of its natural logarithm.",
            limits=(0, 3),
            usual=(0, 1.2),
        ),
        field(
            "collapse",
            "Colapsos|Collapses",
            "Fracción de las corridas, de 0 a 1.",
            "Fraction of the runs, from 0 to 1.",
            default=0,
            limits=(0, 1),
        ),
    ),
    study=STUDY,
)
