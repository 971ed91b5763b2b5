"""Unit costs, and the constants of the member checks."""

from xlcalc.core.fields import KEY_VALUE, Field, Sheet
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
        "Precio por kg de ángulos, soleras y canales.",
        "Price per kg of angles, battens and channels.",
    ),
    _price(
        "anchors",
        Text("Anclajes", "Anchors"),
        "m",
        "Precio por m de perímetro de muro nuevo.",
        "Price per m of an added wall's perimeter.",
    ),
    _price(
        "footing",
        Text("Cimentación", "Footing"),
        "m",
        "Precio por m de muro nuevo en el piso 1.",
        "Price per m of added wall on storey 1.",
    ),
    _price("cut", Text("Ranura", "Slit"), "m", "Precio por m, sellada.", "Price per m, sealed."),
)


def _modulus(key: str, default: float, es: str, en: str) -> Field:
    limits = (default / 2, default * 1.5)
    return Field(key, symbol(key), Text(es, en), unit="kgf/cm2", default=default, limits=limits)


_FR = Text(
    "Factor de resistencia en flexocompresión.", "Strength factor in compression and bending."
)

PRICES = Sheet(
    "RetrofitPrices",
    Text("Precios de refuerzo", "Retrofit prices"),
    Text(
        "Precios unitarios, ya colocados, y constantes de las revisiones. Dé los precios de lo que "
        "usan sus alternativas; sin ninguno, solo se dan las cantidades.",
        "Unit costs, in place, and the constants of the checks. Give the prices of what your "
        "alternatives use; with none, only the quantities are given.",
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
                "omisión es el de fc hasta 280 kgf/cm².",
                "Depth of the stress block over that of the neutral axis. The default is that of "
                "fc up to 280 kgf/cm².",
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
                "Evaluaciones que puede gastar cada propuesta. Con más tarda más, y puede hallar "
                "una más barata.",
                "Evaluations that each proposal may spend. More take longer, and may find a "
                "cheaper one.",
            ),
            "integer",
            default=400,
            limits=(20, 100_000),
        ),
    ),
    pair=KEY_VALUE,
    study="retrofit",
)
