"""Result tables of the works: what each does to its member, its quantities and its cost."""

from xlcalc.core.quantities import Page, Quantity, View, computed, given, label
from xlcalc.core.text import Text
from xlcalc.retrofit.outputs import common
from xlcalc.retrofit.outputs.common import both
from xlcalc.retrofit.sheets.prices import UNIT_COSTS

NAMES = "alternative storey id section detail"

GLOSSARY = common.GLOSSARY | {
    "currency": label("Moneda", "Currency"),
    **{
        f"prices.{field.key}": Quantity(
            field.label, Text(*(text.rstrip(".") for text in field.help)), field.unit, 2, given=True
        )
        for field in UNIT_COSTS
    },
    "cost_wet": computed(
        Text("Costo 1", "Cost 1"),
        "",
        0,
        "Concreto, cimbra y varilla",
        "Concrete, formwork and rebar",
    ),
    "cost_connection": computed(
        Text("Costo 2", "Cost 2"), "", 0, "Anclajes y cimiento", "Anchors and footing"
    ),
    "cost_dry": computed(Text("Costo 3", "Cost 3"), "", 0, "Acero y ranura", "Steel and slit"),
    "thickness": given("t", "cm", 1, "Espesor", "Thickness"),
    "through": Quantity(
        Text("Atraviesa", "Through"),
        Text("Las varillas nuevas atraviesan las losas", "The new bars pass through the floors"),
        given=True,
        words=True,
    ),
    **both("b{}", computed("b{}", "cm", 1, "Lado final en {}", "Final side along {}")),
    "fc_new": given("fc,n", "kgf/cm2", 0, "Concreto nuevo", "New concrete"),
    "jackets.fc": computed("fc", "kgf/cm2", 0, "El menor de los dos", "The lower of the two"),
    "cover_new": given("r,n", "cm", 1, "Recubrimiento de la camisa", "Cover of the jacket"),
    "cover": computed("r", "cm", 1, "Hasta las varillas que cuentan", "To the bars that count"),
    "ag_new": given("ag,n", "cm2", 2, "Varillas nuevas", "New bars"),
    "db": given("db", "cm", 2, "La varilla nueva más delgada", "The thinnest new bar"),
    **both(
        "at_new_{}", given("at{},n", "cm2", 2, "Nuevas en tensión, en {}", "New tension bars, {}")
    ),
    "ag": computed(
        "ag", "cm2", 2, "Acero total equivalente, con fy,0", "Equivalent total steel, at fy,0"
    ),
    **both(
        "at_{}",
        computed(
            "at{}",
            "cm2",
            2,
            "Equivalente en tensión en {}, con fy,0",
            "Equivalent tension steel, {}, at fy,0",
        ),
    ),
    **both(
        "pt_{}",
        computed(
            "pt{}", "%", 3, "Cuantía de varillas en tensión, en {}", "Ratio of tension bars, {}"
        ),
    ),
    "hoop": given("av", "cm2", 2, "Área de una rama", "Area of one leg"),
    "legs": given(Text("Ramas", "Legs"), "", 0, "En cada dirección", "In each direction"),
    "aw": computed("aw", "cm2", 2, "Ramas de un estribo nuevo", "Legs of one new hoop"),
    **both(
        "pw_old_{}",
        computed(
            "pw{},e",
            "%",
            3,
            "Estribos existentes en el ancho final, {}",
            "Existing hoops over the final width, {}",
        ),
    ),
    **both(
        "pw_new_{}",
        computed("pw{},n", "%", 3, "Acero transversal nuevo, {}", "New transverse steel, {}"),
    ),
    **both(
        "pw_{}",
        computed(
            "pw{}",
            "%",
            3,
            "La suma, {}; en Qsu cuenta hasta 1.2 %",
            "The sum, {}; Qsu counts up to 1.2 %",
        ),
    ),
    "fwy_new": given("fwy,n", "kgf/cm2", 0, "Acero transversal nuevo", "New transverse steel"),
    "fwy": computed(
        "fwy",
        "kgf/cm2",
        0,
        "Media ponderada por pw; la menor de x y y",
        "Mean weighted by pw; the lower of x and y",
    ),
    "L": given(
        "L",
        "cm",
        1,
        "Altura del piso; la libre, si no atraviesa",
        "Storey height; the clear height, if not through",
    ),
    "length": given("L", "cm", 1, "Longitud", "Length"),
    "layers": given(Text("Capas", "Layers"), "", 0, "Parrillas de acero", "Curtains of bars"),
    "vertical": given("av", "cm2", 2, "Una varilla vertical", "One vertical bar"),
    "vertical_s": given("sv", "cm", 1, "Su separación", "Its spacing"),
    "horizontal": given("ah", "cm2", 2, "Una varilla horizontal", "One horizontal bar"),
    "horizontal_s": given("sh", "cm", 1, "Su separación", "Its spacing"),
    "pv": computed("pv", "%", 3, "Cuantía vertical", "Vertical steel ratio"),
    "ph": computed("ph", "%", 3, "Cuantía horizontal", "Horizontal steel ratio"),
    "sides": given(Text("Lados", "Sides"), "", 0, "De la columna", "Of the column"),
    "reach": given(Text("Caída", "Drop"), "cm", 1, "Se resta de h0", "It is taken from h0"),
    "channels": given(Text("Canales", "Channels"), "", 0, "En cada diagonal", "In each diagonal"),
    "area": given("A", "cm2", 2, "Área de un perfil", "Area of one shape"),
}

PAGES = (
    Page(
        Text("Costos de refuerzo", "Retrofit costs"),
        (
            View(
                "prices",
                Text("Precios unitarios", "Unit costs"),
                "currency " + " ".join(field.key for field in UNIT_COSTS),
                GLOSSARY,
                note=Text(
                    "Un precio que no se dio, y que nada usa, aparece como 0.",
                    "A price that was not given, and that nothing uses, shows as 0.",
                ),
            ),
            View(
                "works",
                Text("Cantidades y costo de cada intervención", "Quantities and cost of each work"),
                "alternative intervention detail storey id to direction concrete formwork rebar "
                "anchors footing steel cut weight cost_wet cost_connection cost_dry extra cost",
                GLOSSARY,
            ),
        ),
    ),
    Page(
        Text("Secciones encamisadas", "Jacketed sections"),
        (
            View(
                "jackets",
                Text(
                    "Camisas de concreto: sección y cantidades",
                    "Concrete jackets: section and quantities",
                ),
                f"{NAMES} bx_0 by_0 thickness bx by fc_0 fc_new fc through cover_0 cover_new cover "
                "L concrete formwork extra",
                GLOSSARY,
                note=Text(
                    "Una sección monolítica: la interfaz debe diseñarse para que lo sea.",
                    "One monolithic section: the interface must be designed to make it so.",
                ),
            ),
            View(
                "jackets",
                Text("Acero longitudinal", "Main bars"),
                f"{NAMES} through fy_0 fy_new ag_0 ag_new ag at_x_0 at_new_x at_x pt_x at_y_0 "
                "at_new_y at_y pt_y db",
                GLOSSARY,
            ),
            View(
                "jackets",
                Text("Estribos", "Hoops"),
                f"{NAMES} hoop legs aw s pw_x_0 pw_old_x pw_new_x pw_x pw_y_0 pw_old_y pw_new_y "
                "pw_y fwy_0 fwy_new fwy rebar",
                GLOSSARY,
            ),
        ),
    ),
    Page(
        Text("Obras en crujías", "Works in bays"),
        (
            View(
                "added_walls",
                Text("Muros nuevos", "Added walls"),
                "alternative storey id to direction detail thickness length H0 layers vertical "
                "vertical_s pv horizontal horizontal_s ph concrete rebar formwork anchors footing "
                "extra",
                GLOSSARY,
                note=Text(
                    "Entre los paños de las columnas sin camisa. Los anclajes y la cimentación "
                    "necesitan diseño.",
                    "Between the faces of the columns without a jacket. Anchors and footings need "
                    "design.",
                ),
            ),
            View(
                "braces",
                Text("Patas de gallo", "Knee braces"),
                "alternative storey id direction detail reach sides channels area length steel "
                "extra",
                GLOSSARY,
            ),
            View(
                "slits",
                Text("Ranuras: h0 vuelve a ser H0", "Slits: h0 becomes H0 again"),
                "alternative storey id direction h0 H0 sides cut",
                GLOSSARY,
            ),
        ),
    ),
)
