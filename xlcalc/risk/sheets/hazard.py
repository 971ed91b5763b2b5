"""The sheets that give the site's hazard: a pasted curve, or sources with their attenuation."""

from xlcalc.core.fields import Choice, Sheet
from xlcalc.core.text import Text
from xlcalc.risk.sheets.common import ACCELERATION_UNITS, PERIOD, SA, STUDY, field

# What each law of magnitudes needs, besides λ0, M0 and Mu.
MODEL_FIELDS = {
    "truncated": ("beta",),
    "modified": ("beta",),
    "characteristic": ("EM", "sigma_M"),
}

HAZARD = Sheet(
    "Hazard",
    Text("Peligro", "Hazard"),
    Text(
        "Curvas de peligro del sitio, un punto por fila. Déjela vacía si da un archivo de "
        "R-CRISIS en la hoja Riesgo, o si llena Fuentes.",
        "The site's hazard curves, one point to a row. Leave it empty if you name an R-CRISIS "
        "file on the Risk sheet, or fill in Sources.",
    ),
    (
        PERIOD,
        SA,
        field(
            "rate",
            "Tasa anual|Annual rate",
            "Veces por año que se excede Sa. Una probabilidad P en 50 años da −ln(1 − P)/50.",
            "Times a year that Sa is exceeded. A probability P in 50 years gives −ln(1 − P)/50.",
            required=True,
            limits=(0, 1000),
            usual=(0, 20),
            aliases=("tasa",),
        ),
    ),
    study=STUDY,
)

_LAW = field(
    "law",
    "Ley|Law",
    "Nombre de la ley en la hoja Atenuación.",
    "Name of the law on the Attenuation sheet.",
    kind="name",
    expected=True,
)

SOURCES = Sheet(
    "Sources",
    Text("Fuentes", "Sources"),
    Text(
        "Fuentes sísmicas, para calcular el peligro. Una fila por subárea: repita el nombre de "
        "la fuente y dé su sismicidad y su ley en la primera.",
        "Seismic sources, from which the hazard is computed. One row to a sub-area: repeat the "
        "source's name, and give its seismicity and its law in the first.",
    ),
    (
        field(
            "source",
            "Fuente|Source",
            "Nombre de la fuente.",
            "Name of the source.",
            kind="name",
            required=True,
        ),
        field(
            "distance",
            "Distancia|Distance",
            "R: de la subárea al sitio, como la define la ley.",
            "R: from the sub-area to the site, as the law defines it.",
            unit="km",
            required=True,
            limits=(0.1, 3000),
            usual=(1, 800),
            aliases=("R",),
        ),
        field(
            "share",
            "Tamaño|Size",
            "Área de la subárea, en cualquier unidad. Solo si la fuente tiene varias.",
            "Area of the sub-area, in any unit. Only if the source has several.",
            limits=(1e-9, 1e12),
        ),
        field(
            "model",
            "Modelo|Model",
            "Gutenberg-Richter truncado o modificado, o temblor característico.",
            "Truncated or modified Gutenberg-Richter, or characteristic earthquake.",
            kind="choice",
            expected=True,
            choices=(
                Choice("truncated", Text("truncado", "truncated"), ("NGR",)),
                Choice("modified", Text("modificado", "modified"), ("MGR",)),
                Choice("characteristic", Text("característico", "characteristic")),
            ),
        ),
        field(
            "lambda0",
            "λ0",
            "Sismos por año de magnitud M0 o mayor, en toda la fuente.",
            "Earthquakes a year of magnitude M0 or more, in the whole source.",
            expected=True,
            limits=(1e-9, 1000),
            usual=(1e-5, 50),
        ),
        field("M0", "M0", "Magnitud mínima.", "Least magnitude.", expected=True, limits=(2, 10)),
        field("Mu", "Mu", "Magnitud máxima.", "Greatest magnitude.", expected=True, limits=(2, 10)),
        field(
            "beta",
            "β",
            "Gutenberg-Richter: pendiente en logaritmos naturales, 2.303 b.",
            "Gutenberg-Richter: the slope in natural logarithms, 2.303 b.",
            limits=(0.01, 10),
            usual=(1.2, 3.5),
        ),
        field(
            "EM",
            "Magnitud esperada|Expected magnitude",
            "Característico: E(M).",
            "Characteristic: E(M).",
            limits=(2, 10),
        ),
        field(
            "sigma_M",
            "σM",
            "Característico: desviación estándar de la magnitud.",
            "Characteristic: the standard deviation of the magnitude.",
            limits=(0.02, 3),
        ),
        _LAW,
    ),
    study=STUDY,
    blank_rows=30,
)

ATTENUATION = Sheet(
    "Attenuation",
    Text("Atenuación", "Attenuation"),
    Text(
        "Leyes de atenuación, una fila por periodo: ln Sa = α1 + α2 M + α3 ln R + α4 R, con R en "
        "km. Deben incluir el efecto de sitio.",
        "Attenuation laws, one row to a period: ln Sa = α1 + α2 M + α3 ln R + α4 R, with R in "
        "km. They must include the site's effect.",
    ),
    (
        field(
            "law", "Ley|Law", "Nombre de la ley.", "Name of the law.", kind="name", required=True
        ),
        PERIOD,
        field(
            "alpha1",
            "α1",
            "Constante.",
            "Constant.",
            required=True,
            limits=(-50, 50),
            aliases=("a1",),
        ),
        field(
            "alpha2",
            "α2",
            "Factor de M.",
            "Factor on M.",
            required=True,
            limits=(-5, 5),
            usual=(0, 3),
            aliases=("a2",),
        ),
        field(
            "alpha3",
            "α3",
            "Factor de ln R, con su signo.",
            "Factor on ln R, with its sign.",
            required=True,
            limits=(-10, 10),
            usual=(-3, 0),
            aliases=("a3",),
        ),
        field(
            "alpha4",
            "α4",
            "Factor de R, con su signo.",
            "Factor on R, with its sign.",
            required=True,
            limits=(-0.1, 0.1),
            usual=(-0.05, 0),
            aliases=("a4",),
        ),
        field(
            "sigma",
            "σ",
            "Desviación estándar de ln Sa.",
            "Standard deviation of ln Sa.",
            required=True,
            limits=(0.01, 3),
            usual=(0.3, 1.2),
        ),
        field(
            "unit",
            "Unidad de Sa|Unit of Sa",
            "La unidad en que la ley da Sa.",
            "The unit in which the law gives Sa.",
            kind="choice",
            required=True,
            choices=ACCELERATION_UNITS,
        ),
        field(
            "truncation",
            "Truncamiento|Truncation",
            "Desviaciones estándar sobre la mediana que Sa no pasa.",
            "Standard deviations above the median that Sa never passes.",
            default=Text("ninguno", "none"),
            limits=(0.5, 10),
        ),
    ),
    study=STUDY,
    blank_rows=30,
)
