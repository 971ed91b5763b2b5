"""The Demand sheet: where Iso comes from."""

from dataclasses import replace

from xlcalc.core.fields import KEY_VALUE, Choice, Field, Sheet
from xlcalc.core.text import Text, symbol

_SHAPE = ("a0", "c", "Ta", "Tb", "k", "Q", "importance", "irregularity")
_ISO_OPTIONS = ("basis", "ordinate", "period")

# The fields that each method needs, and those that it takes besides.
METHOD_FIELDS = {
    "value": ("iso",),
    "japan": ("Z", "G", "U"),
    "ntc-2017": (*_SHAPE, "k1"),
    "ntc-2023": _SHAPE[:5],
    "cfe-2015": (*_SHAPE, "Tc", "r", "R0", "rho"),
    "cscr-2010": ("aef", "importance", "mu", "SR"),
    "spectrum": (),
}
METHOD_OPTIONS = {
    "value": (),
    "japan": (),
    "ntc-2017": (*_ISO_OPTIONS, "Ts"),
    "ntc-2023": (*_ISO_OPTIONS, "importance"),
    "cfe-2015": _ISO_OPTIONS,
    "cscr-2010": _ISO_OPTIONS,
    "spectrum": (*_ISO_OPTIONS, "file", "Q", "importance"),
}
GROUPS = {"A1": 1.5, "A2": 1.3, "B": 1.0}  # NTC-2017's importance factors
Range = tuple[float, float]


def _japanese(key: str, es: str, en: str, usual: Range) -> Field:
    help = Text(f"Método «Japón»: {es}", f"Method “Japan”: {en}")
    return Field(key, symbol(key), help, limits=(0.05, 5), usual=usual)


def _parameter(
    key: str, es: str, en: str, limits: Range, usual: Range, unit: str = "", study: str = ""
) -> Field:
    return Field(key, symbol(key), Text(es, en), unit=unit, limits=limits, usual=usual, study=study)


def _corner(key: str, es: str, en: str) -> Field:
    return _parameter(key, es, en, (0.01, 20), (0.05, 6), "s")


_SITE = (
    _parameter(
        "a0",
        "NTC y CFE: aceleración del terreno.",
        "NTC and CFE: ground acceleration.",
        (0.001, 3),
        (0.02, 1),
        "g",
    ),
    _parameter(
        "c",
        "NTC y CFE: meseta del espectro elástico, sin factor de importancia.",
        "NTC and CFE: plateau of the elastic spectrum, with no importance factor.",
        (0.002, 8),
        (0.05, 3),
        "g",
    ),
    _corner("Ta", "NTC y CFE: inicio de la meseta.", "NTC and CFE: start of the plateau."),
    _corner("Tb", "NTC y CFE: fin de la meseta.", "NTC and CFE: end of the plateau."),
    _corner(
        "Tc",
        "CFE: inicio de la segunda rama descendente.",
        "CFE: start of the second falling branch.",
    ),
    _parameter(
        "k",
        "NTC y CFE: parámetro de la caída del espectro.",
        "NTC and CFE: parameter of the spectrum's fall.",
        (0.05, 5),
        (0.1, 2),
    ),
    _parameter(
        "r",
        "CFE: exponente de la caída entre Tb y Tc.",
        "CFE: exponent of the fall from Tb to Tc.",
        (0.1, 3),
        (0.4, 1.5),
    ),
    _corner(
        "Ts",
        "NTC: periodo dominante del sitio. Solo lo piden las revisiones.",
        "NTC: dominant period of the site. Only the code checks need it.",
    ),
)
_STRUCTURE = (
    _parameter(
        "Q",
        "NTC y CFE: factor de comportamiento sísmico. En un archivo de SASID elige la columna de "
        "diseño.",
        "NTC and CFE: seismic behaviour factor. In a SASID file it picks the design column.",
        (1, 6),
        (1, 4),
    ),
    _parameter(
        "k1",
        "NTC: factor de hiperestaticidad: 0.8, 1 o 1.25. Lo pide el espectro de diseño, que el "
        "resultado siempre muestra junto al elástico.",
        "NTC: redundancy factor: 0.8, 1 or 1.25. The design spectrum needs it, and the result "
        "always shows that beside the elastic one.",
        (0.6, 2),
        (0.8, 1.25),
    ),
    _parameter("R0", "CFE: sobrerresistencia índice.", "CFE: basic overstrength.", (1, 5), (1, 3)),
    replace(
        _parameter(
            "rho", "CFE: factor de redundancia.", "CFE: redundancy factor.", (0.5, 2), (0.8, 1.25)
        ),
        label=symbol("ρ"),
    ),
    Field(
        "importance",
        Text("Importancia", "Importance"),
        Text(
            "El factor o, para NTC, el grupo: A1 (1.5), A2 (1.3) o B (1). Con «espectro» vale 1 "
            "si se deja vacío: délo solo si la tabla no lo incluye.",
            "The factor or, for NTC, the group: A1 (1.5), A2 (1.3) or B (1). With “spectrum” it "
            "is 1 if left empty: give it only if the table does not hold it.",
        ),
        "name",
        limits=(0.5, 3),
        aliases=("I", "grupo", "group", "factor de importancia"),
    ),
    Field(
        "irregularity",
        Text("Factor de irregularidad", "Irregularity factor"),
        Text(
            "NTC y CFE: multiplica a Q′. En NTC: 1 regular, 0.8 irregular, 0.7 muy irregular. "
            "Con «espectro» no se aplica: dice el que ya trae la tabla.",
            "NTC and CFE: multiplies Q′. In NTC: 1 regular, 0.8 irregular, 0.7 very irregular. "
            "With “spectrum” it is not applied: it states the one that the table holds.",
        ),
        limits=(0.3, 1),
        usual=(0.7, 1),
        aliases=("irregularidad", "alpha", "α"),
    ),
    _parameter(
        "aef",
        "CSCR: aceleración pico efectiva.",
        "CSCR: effective peak acceleration.",
        (0.01, 2),
        (0.1, 0.6),
        "g",
        "cscr",
    ),
    replace(
        _parameter(
            "mu",
            "CSCR: ductilidad global asignada: 1, 1.5, 2, 3, 4 o 6.",
            "CSCR: assigned global ductility: 1, 1.5, 2, 3, 4 or 6.",
            (1, 6),
            (1, 6),
            study="cscr",
        ),
        label=symbol("μ"),
        aliases=("ductilidad", "ductility"),
    ),
    _parameter(
        "SR", "CSCR: sobrerresistencia.", "CSCR: overstrength.", (1, 4), (1, 2), study="cscr"
    ),
)
_CHOICE_OF_ISO = (
    Field(
        "file",
        Text("Archivo", "File"),
        Text(
            "Método «espectro»: archivo de SASID o PRODISIS en la carpeta de este libro. Vacío: "
            "se lee la hoja Espectro.",
            "Method “spectrum”: a SASID or PRODISIS file in this workbook's folder. Empty: the "
            "Spectrum sheet is read.",
        ),
        "file",
    ),
    Field(
        "basis",
        Text("Base de Iso", "Basis of Iso"),
        Text(
            "El espectro que da Iso. Si el archivo trae una sola columna de ordenadas, indique "
            "aquí cuál es.",
            "The spectrum that gives Iso. If the file has one column of ordinates, say here "
            "which it is.",
        ),
        "choice",
        default=Text(
            "elástico con jbdpa-2001; si no, de diseño",
            "elastic under jbdpa-2001; otherwise design",
        ),
        choices=(
            Choice("elastic", Text("elástico", "elastic")),
            Choice("design", Text("de diseño", "design"), ("diseño", "reducido", "reduced")),
        ),
        aliases=("base",),
    ),
    Field(
        "ordinate",
        Text("Ordenada", "Ordinate"),
        Text(
            "«en el periodo» baja Iso solo si el periodo del edificio pasa de la meseta.",
            "“at the period” lowers Iso only if the building's period is past the plateau.",
        ),
        "choice",
        default="peak",
        choices=(
            Choice("peak", Text("máxima", "peak")),
            Choice("period", Text("en el periodo", "at the period"), ("periodo",)),
        ),
    ),
    Field(
        "period",
        Text("Periodo", "Period"),
        Text(
            "Para la ordenada «en el periodo»: el menor de los fundamentales en x y en y.",
            "For the ordinate “at the period”: the shorter of the fundamental ones along x and y.",
        ),
        unit="s",
        default=Text("el del modelo de marcos", "that of the frame model"),
        limits=(0.01, 15),
        usual=(0.05, 4),
    ),
)

DEMAND = Sheet(
    "Demand",
    Text("Demanda", "Demand"),
    Text(
        "El índice de demanda Iso. Elija un método y llene solo sus datos.",
        "The demand index Iso. Choose a method and fill in only its data.",
    ),
    (
        Field(
            "method",
            Text("Método", "Method"),
            Text(
                "«valor»: usted da Iso. «Japón»: Iso = Es Z G U, con Es = 0.8 en el nivel 1 y "
                "0.6 en los demás. Los otros lo toman de un espectro: el de un reglamento, o una "
                "tabla suya.",
                "“value”: you give Iso. “Japan”: Iso = Es Z G U, with Es = 0.8 at level 1 and "
                "0.6 above. The others take it from a spectrum: a code's, or a table of your own.",
            ),
            "choice",
            required=True,
            choices=(
                Choice("value", Text("valor", "value")),
                Choice("japan", Text("Japón", "Japan")),
                Choice("ntc-2017", symbol("NTC-2017"), ("ntc-17",)),
                Choice("ntc-2023", symbol("NTC-2023"), ("ntc-23",)),
                Choice("cfe-2015", symbol("CFE-2015"), ("cfe-15",)),
                Choice("cscr-2010", symbol("CSCR-2010"), ("cscr-10",)),
                Choice("spectrum", Text("espectro", "spectrum")),
            ),
        ),
        Field(
            "iso",
            symbol("Iso"),
            Text(
                "Método «valor»: Iso del nivel 2, como fracción de g. El nivel 1 toma 1.35 veces "
                "ese valor.",
                "Method “value”: level 2's Iso, as a fraction of g. Level 1 takes 1.35 times it.",
            ),
            limits=(0.001, 10),
            usual=(0.05, 2.5),
        ),
        _japanese("Z", "índice de zona.", "zone index.", (0.7, 1)),
        _japanese("G", "índice de suelo.", "ground index.", (1, 1.5)),
        _japanese("U", "índice de uso.", "usage index.", (1, 1.5)),
        *_SITE,
        *_STRUCTURE,
        *_CHOICE_OF_ISO,
        Field(
            "factor",
            Text("Factor sobre Iso", "Factor on Iso"),
            Text(
                "Multiplica Iso con cualquier método. La meseta elástica es más exigente que el "
                "Iso de Japón, que es 0.6 de su demanda reglamentaria.",
                "Multiplies Iso under any method. An elastic peak is stricter than Japan's Iso, "
                "which is 0.6 of its code's demand.",
            ),
            default=1,
            limits=(0.1, 5),
            usual=(0.6, 2),
        ),
    ),
    required=True,
    pair=KEY_VALUE,
)
