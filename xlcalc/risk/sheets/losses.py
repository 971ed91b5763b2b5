"""The Losses sheet. Its defaults are those of the life-cycle study: offices, in pesos of 2016."""

from dataclasses import replace

from xlcalc.core.fields import KEY_VALUE, Sheet
from xlcalc.core.text import Text, symbol
from xlcalc.risk.sheets.common import (
    DEATHS,
    FLOOR_AREA,
    INITIAL_COST,
    MATERIALS_COST,
    STUDY,
    field,
    money,
)

PRICES = (
    money(
        "monthly_rent",
        "Renta mensual por m²|Monthly rent per m²",
        "La que se pierde mientras se repara.",
        "What is lost during repairs.",
        default=250,
    ),
    money(
        "life_cost",
        "Costo de una muerte|Cost of a death",
        "El estudio toma 25 años de ingresos.",
        "The study takes 25 years of income.",
        default=3_900_000,
    ),
    money(
        "disability_cost",
        "Costo de una incapacidad|Cost of a disability",
        "Por persona.",
        "For one person.",
        default=3_900_000,
    ),
    money(
        "injury_cost",
        "Costo de una lesión leve|Cost of a minor injury",
        "Por persona.",
        "For one person.",
        default=23_000,
    ),
)

CONSTANTS = (
    field(
        "life",
        "Vida útil|Service life",
        "En años, desde hoy.",
        "In years, from today.",
        default=50,
        limits=(1, 200),
    ),
    field(
        "discount",
        "Tasa de descuento|Discount rate",
        "Anual, sin inflación.",
        "A year, net of inflation.",
        unit="%",
        default=5,
        limits=(0, 50),
        usual=(0.5, 15),
    ),
    field(
        "demolition_index",
        "Daño de demolición|Damage for demolition",
        "Índice de daño desde el que ya no se repara.",
        "Damage index from which there is no repair.",
        default=0.7,
        limits=(0.01, 1),
    ),
    field(
        "rebuilding_factor",
        "Reconstrucción entre CI|Rebuilding over CI",
        "Incluye demolición, limpieza y proyecto.",
        "Includes demolition, clearing and design.",
        default=1.2,
        limits=(0, 10),
        usual=(1, 2),
    ),
    field(
        "contents_factor",
        "Contenidos entre CI|Contents over CI",
        "Valor de los contenidos.",
        "Value of the contents.",
        default=0.5,
        limits=(0, 100),
        usual=(0, 5),
    ),
    field(
        "months",
        "Meses de reconstrucción|Months to rebuild",
        "Tiempo sin renta tras una pérdida total.",
        "Time without rent after a total loss.",
        default=24,
        limits=(0, 240),
    ),
    *PRICES,
    field(
        "deaths_limit",
        "Nd: límite|Nd: limit",
        "Muertes en un colapso: Nd = límite · aⁿ/(constante + aⁿ), con a en miles de m².",
        "Deaths in a collapse: Nd = limit · aⁿ/(constant + aⁿ), with a in thousands of m².",
        default=995.3,
        limits=(0, 1e5),
    ),
    field(
        "deaths_exponent",
        "Nd: exponente|Nd: exponent",
        "La n de esa ecuación.",
        "The n of that equation.",
        default=2.34,
        limits=(0.1, 10),
    ),
    field(
        "deaths_constant",
        "Nd: constante|Nd: constant",
        "La constante de esa ecuación.",
        "The constant of that equation.",
        default=188,
        limits=(0, 1e6),
    ),
    field(
        "killed_collapse",
        "Mortalidad en colapso|Fatality in a collapse",
        "Parte de los ocupantes que Nd representa.",
        "The share of the occupants that Nd stands for.",
        unit="%",
        default=75,
        limits=(1, 100),
    ),
    field(
        "killed_incipient",
        "Mortalidad en colapso incipiente|Fatality at incipient collapse",
        "Parte de los ocupantes que muere con daño total.",
        "The share of the occupants who die at total damage.",
        unit="%",
        default=5,
        limits=(0, 100),
        usual=(1, 100),
    ),
    field(
        "injured",
        "Heridos por m²|Injured per m²",
        "Con daño total.",
        "At total damage.",
        default=0.0168,
        limits=(0, 2),
    ),
    field(
        "disabled",
        "Heridos con incapacidad|Injured who are disabled",
        "Parte de los heridos.",
        "A share of the injured.",
        unit="%",
        default=10,
        limits=(0, 100),
        usual=(1, 100),
    ),
)

LOSSES = Sheet(
    "Losses",
    Text("Pérdidas", "Losses"),
    Text(
        "Lo que cuesta el daño. Use una sola moneda y los precios de un solo año, también en el "
        "refuerzo. Los valores por omisión son de oficinas, en pesos de 2016.",
        "What damage costs. Use one currency and one year's prices, for the retrofit too. The "
        "defaults are for offices, in Mexican pesos of 2016.",
    ),
    (
        field(
            "currency",
            "Moneda|Currency",
            "Solo su nombre: no se convierte nada.",
            "Its name alone: nothing is converted.",
            kind="text",
            default=symbol("pesos"),
        ),
        INITIAL_COST,
        MATERIALS_COST,
        field(
            "cost_factor",
            "CI entre materiales|CI over materials",
            "Agrega mano de obra, indirectos y utilidad.",
            "Adds labour, overheads and profit.",
            default=1.93,
            limits=(1, 10),
        ),
        replace(
            FLOOR_AREA, default=Text("la suma de la hoja Pisos", "the sum of the Storeys sheet")
        ),
        DEATHS,
        field(
            "event_index",
            "Daño de un evento|Damage of one event",
            "Un índice de daño, de 0 a 1, cuyo costo quiera ver desglosado.",
            "A damage index, from 0 to 1, whose cost you want itemised.",
            limits=(0, 1),
        ),
        *CONSTANTS,
        field(
            "simulations",
            "Vidas simuladas|Simulated lives",
            "Dan los percentiles del costo.",
            "They give the percentiles of the cost.",
            kind="integer",
            default=100_000,
            limits=(100, 5_000_000),
        ),
        field(
            "seed",
            "Semilla|Seed",
            "La misma semilla da las mismas vidas.",
            "The same seed gives the same lives.",
            kind="integer",
            default=1,
            limits=(0, 1e9),
        ),
    ),
    pair=KEY_VALUE,
    study=STUDY,
)
