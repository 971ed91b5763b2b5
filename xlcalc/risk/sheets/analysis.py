"""The Risk sheet, with the study's options, and the records of the dynamic analysis."""

from xlcalc.core.fields import KEY_VALUE, Choice, Field, Sheet
from xlcalc.core.text import Text, symbol
from xlcalc.risk.sheets.common import ACCELERATION_UNITS, STUDY, field

RETURN_PERIODS = ("return_period_1", "return_period_2", "return_period_3")


def _return_period(number: int, years: int) -> Field:
    return field(
        f"return_period_{number}",
        f"Periodo de retorno {number}|Return period {number}",
        "En años, para un espectro de peligro uniforme.",
        "In years, for a uniform-hazard spectrum.",
        default=years,
        limits=(1, 1e6),
    )


RISK = Sheet(
    "Risk",
    Text("Riesgo", "Risk"),
    Text(
        "Opciones del estudio de riesgo. El peligro sale de un archivo de R-CRISIS, de la hoja "
        "Peligro o de Fuentes; la respuesta, de Registros o de Diseños.",
        "Options of the risk study. The hazard comes from an R-CRISIS file, the Hazard sheet or "
        "Sources; the response, from Records or Designs.",
    ),
    (
        field(
            "hazard_file",
            "Archivo de peligro|Hazard file",
            "Un archivo .gra de R-CRISIS, en la carpeta de este libro.",
            "An R-CRISIS .gra file, in this workbook's folder.",
            kind="file",
        ),
        field(
            "hazard_site",
            "Sitio|Site",
            "Si el archivo tiene varios: el nombre del sitio, o su número de orden.",
            "If the file has several: the site's name, or its place in the file.",
            kind="name",
        ),
        field(
            "hazard_unit",
            "Unidad del archivo|Unit of the file",
            "La unidad de sus intensidades, que el archivo no dice.",
            "The unit of its intensities, which the file does not state.",
            kind="choice",
            choices=ACCELERATION_UNITS,
        ),
        _return_period(1, 125),
        _return_period(2, 250),
        _return_period(3, 475),
        field(
            "direction",
            "Dirección de análisis|Direction of analysis",
            "Se analiza una a la vez; con ambas rige la peor.",
            "One is analysed at a time; with both, the worse governs.",
            kind="choice",
            default="both",
            choices=(
                Choice("both", Text("ambas", "both"), ("xy",)),
                Choice("x", symbol("x")),
                Choice("y", symbol("y")),
            ),
        ),
        field(
            "hysteresis",
            "Histéresis|Hysteresis",
            "Takeda modificado pierde rigidez con el daño; la bilineal, no.",
            "Modified Takeda loses stiffness with damage; bilinear does not.",
            kind="choice",
            default="takeda",
            choices=(
                Choice("takeda", symbol("Takeda")),
                Choice("bilinear", Text("bilineal", "bilinear")),
            ),
        ),
        field(
            "damping",
            "Amortiguamiento|Damping",
            "De Rayleigh, en los modos 1 y 3.",
            "Rayleigh's, in modes 1 and 3.",
            unit="%",
            default=5,
            limits=(0, 30),
            usual=(1, 10),
        ),
        field(
            "post_yield",
            "Rigidez posfluencia|Post-yield stiffness",
            "Como fracción de la inicial.",
            "As a fraction of the initial one.",
            default=0.012,
            limits=(0, 0.5),
            usual=(0, 0.1),
        ),
        field(
            "takeda_alpha",
            "α de Takeda|Takeda's α",
            "La rigidez de descarga es la inicial entre la ductilidad elevada a α.",
            "The unloading stiffness is the initial one over the ductility to the power α.",
            default=0.3,
            limits=(0, 0.5),
        ),
        field(
            "takeda_beta",
            "β de Takeda|Takeda's β",
            "La recarga apunta al máximo anterior, menos β veces su parte plástica.",
            "Reloading aims at the last peak, less β times its plastic part.",
            default=0.5,
            limits=(0, 0.6),
        ),
        field(
            "intensities",
            "Intensidades|Intensities",
            "Cuántas hay entre el rango elástico y la falla estimada. Se agregan más si no bastan.",
            "How many lie between the elastic range and the estimated failure. More are added if "
            "they fall short.",
            kind="integer",
            default=20,
            limits=(5, 200),
            usual=(12, 200),
        ),
    ),
    pair=KEY_VALUE,
    study=STUDY,
)

RECORDS = Sheet(
    "Records",
    Text("Registros", "Records"),
    Text(
        "Acelerogramas para el análisis dinámico incremental, de 10 a 20, con la línea base "
        "corregida: ASA 2.0 de la UNAM, AT2 del PEER o columnas de números.",
        "Accelerograms for the incremental dynamic analysis, 10 to 20, with their baseline "
        "corrected: UNAM's ASA 2.0, PEER's AT2 or columns of numbers.",
    ),
    (
        field(
            "record",
            "Registro|Record",
            "Un nombre corto.",
            "A short name.",
            kind="name",
            required=True,
        ),
        field(
            "file",
            "Archivo|File",
            "Ruta dentro de la carpeta de este libro, como registros/sct.txt.",
            "A path inside this workbook's folder, such as records/sct.txt.",
            kind="file",
            required=True,
        ),
        field(
            "channel",
            "Canal|Channel",
            "Si hay varios: el número de la columna, contando la del tiempo, o, en ASA, su "
            "orientación (N90E).",
            "If there are several: the column's number, counting that of time, or, in ASA, its "
            "orientation (N90E).",
            kind="name",
            aliases=("columna", "column"),
        ),
        field(
            "unit",
            "Unidad|Unit",
            "De la aceleración, si el archivo no la dice.",
            "Of the acceleration, if the file does not state it.",
            kind="choice",
            choices=ACCELERATION_UNITS,
        ),
        field(
            "step",
            "Paso|Time step",
            "Tiempo entre muestras, si el archivo no lo dice.",
            "Time between samples, if the file does not state it.",
            unit="s",
            limits=(0.0005, 0.1),
            usual=(0.001, 0.025),
            aliases=("dt",),
        ),
        field(
            "time_column",
            "Columna del tiempo|Time column",
            "O bien el número de la columna con el tiempo en segundos.",
            "Or the number of the column with the time in seconds.",
            kind="integer",
            limits=(1, 100),
        ),
    ),
    study=STUDY,
    blank_rows=25,
)
