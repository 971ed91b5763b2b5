"""Unit costs, and the constants of the member checks."""

from xlcalc.core.fields import KEY_VALUE, YES_NO, Field, Sheet
from xlcalc.core.text import Text, symbol


def _price(key: str, label: Text, unit: str, es: str, en: str) -> Field:
    return Field(key, label, Text(es, en), unit=f"1/{unit}", limits=(0, 1e12))


UNIT_COSTS = (
    _price("concrete", Text("Concreto", "Concrete"), "m3", "Precio por m³.", "Price per m³."),
    _price(
        "formwork",
        Text("Cimbra", "Formwork"),
        "m2",
        "Precio por m², con la preparación de la superficie.",
        "Price per m², with the preparation of the surface.",
    ),
    _price("rebar", Text("Varilla", "Rebar"), "kg", "Precio por kg.", "Price per kg."),
    _price(
        "steel",
        Text("Acero estructural", "Structural steel"),
        "kg",
        "Precio por kg, de cualquier perfil.",
        "Price per kg, of any shape.",
    ),
    _price(
        "anchors",
        Text("Anclajes", "Anchors"),
        "m",
        "Precio por m de perímetro de muro nuevo o de contraventeo.",
        "Price per m round an added wall or a braced bay.",
    ),
    _price(
        "footing",
        Text("Cimentación", "Footing"),
        "m",
        "Precio por m de muro nuevo o de contraventeo en el primer entrepiso que no es sótano.",
        "Price per m of added wall or braced bay on the lowest storey that is no basement.",
    ),
    _price(
        "cut",
        Text("Ranura", "Slit"),
        "m",
        "Precio por m de ranura o de junta, sellada.",
        "Price per m of slit or joint, sealed.",
    ),
    _price(
        "fibre",
        Text("Fibra", "Fibre"),
        "m2",
        "Precio por m² de cada capa, con su protección contra el fuego.",
        "Price per m² of each ply, with its fire protection.",
    ),
    _price(
        "demolition",
        Text("Demolición", "Demolition"),
        "m2",
        "Precio por m² de mampostería retirada.",
        "Price per m² of masonry that is taken out.",
    ),
    _price(
        "piles",
        Text("Pilotes o anclas", "Piles or ties"),
        "tonf",
        "Precio por unidad de «Lastre» de un muro nuevo o un contraventeo. Sin él, la búsqueda "
        "no los propone.",
        "Price per unit of an added wall's or a braced bay's “Hold-down”. Without it the search "
        "proposes none.",
    ),
)


def _modulus(key: str, default: float, es: str, en: str) -> Field:
    limits = (default / 2, default * 1.5)
    return Field(key, symbol(key), Text(es, en), unit="kgf/cm2", default=default, limits=limits)


def _waiver(key: str, label: Text, es: str, en: str) -> Field:
    return Field(key, label, Text(es, en), "choice", default="no", choices=YES_NO)


_FR = Text(
    "Factor de resistencia en flexocompresión.", "Strength factor in compression and bending."
)

PRICES = Sheet(
    "RetrofitPrices",
    Text("Precios de refuerzo", "Retrofit prices"),
    Text(
        "Precios unitarios, ya colocados. Con solo darlos, el programa propone planes con lo que "
        "tenga precio. Para sus propias alternativas, dé los de lo que usan; sin ninguno, solo "
        "se dan las cantidades.",
        "Unit costs, in place. With these alone, the program proposes plans from whatever has a "
        "price. For your own alternatives, give those of what they use; with none, only the "
        "quantities are given.",
    ),
    (
        Field(
            "currency",
            Text("Moneda", "Currency"),
            Text(
                "Como MXN. Con el estudio de riesgo, la misma que la de sus costos.",
                "Such as MXN. With the risk study, the same as that of its costs.",
            ),
            "text",
        ),
        *UNIT_COSTS,
        Field(
            "propose",
            Text("Proponer", "Propose"),
            Text(
                "«sí»: el programa elige las intervenciones y da un plan de cada familia.",
                "“yes”: the program picks the interventions, and gives a plan of each family.",
            ),
            "choice",
            default=Text(
                "sí, si las hojas Refuerzo y Propuesta de refuerzo están vacías",
                "yes, if the Retrofit and Retrofit proposal sheets are empty",
            ),
            choices=YES_NO,
        ),
        _waiver(
            "waive_hazards",
            Text("Dispensar la meta 2", "Waive goal 2"),
            "«sí»: se aceptan columnas EPSC o frágiles, y una excentricidad grande.",
            "“yes”: EPSC or brittle columns are accepted, and a large eccentricity.",
        ),
        _waiver(
            "waive_drifts",
            Text("Dispensar la meta 3", "Waive goal 3"),
            "«sí»: se aceptan distorsiones mayores que su límite.",
            "“yes”: drifts over their limit are accepted.",
        ),
        _modulus("Es", 2_039_000, "Módulo de elasticidad del acero.", "Elastic modulus of steel."),
        _modulus("Gs", 784_000, "Módulo de cortante del acero.", "Shear modulus of steel."),
        Field(
            "FR",
            Text("FR con camisa de acero", "FR with a cage"),
            _FR,
            default=0.75,
            limits=(0.3, 1),
        ),
        Field(
            "FR_jackets",
            Text("FR con camisa de concreto", "FR with a jacket"),
            _FR,
            default=0.7,
            limits=(0.3, 1),
        ),
        Field(
            "beta1",
            symbol("β1"),
            Text(
                "Profundidad del bloque de compresión entre la del eje neutro. El valor por "
                "omisión es el de f′c hasta 280 kgf/cm².",
                "Depth of the stress block over that of the neutral axis. The default is that of "
                "f′c up to 280 kgf/cm².",
            ),
            default=0.85,
            limits=(0.5, 0.9),
        ),
        Field(
            "phi",
            symbol("φc"),
            Text(
                "Factor de resistencia de la sección compuesta y de las patas de gallo.",
                "Strength factor of the composite section and of the knee braces.",
            ),
            default=0.9,
            limits=(0.3, 1),
        ),
        Field(
            "trials",
            Text("Intentos", "Trials"),
            Text(
                "Planes que puede probar cada búsqueda. Con más tarda más, y puede hallar "
                "uno más barato.",
                "Plans that each search may try. More take longer, and may find a cheaper one.",
            ),
            "integer",
            default=400,
            limits=(20, 100_000),
        ),
    ),
    pair=KEY_VALUE,
    study="retrofit",
)
