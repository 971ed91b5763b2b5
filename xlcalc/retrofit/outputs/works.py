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
        Text("Costo 2", "Cost 2"),
        "",
        0,
        "Anclajes, cimiento y pilotes",
        "Anchors, footing and piles",
    ),
    "cost_dry": computed(
        Text("Costo 3", "Cost 3"),
        "",
        0,
        "Acero, ranura, fibra y demolición",
        "Steel, slit, fibre and demolition",
    ),
    "thickness": given("t", "cm", 1, "Espesor", "Thickness"),
    "through": Quantity(
        Text("Atraviesa", "Through"),
        Text("Las varillas nuevas atraviesan las losas", "The new bars pass through the floors"),
        given=True,
        words=True,
    ),
    **both("b{}", computed("b{}", "cm", 1, "Lado final en {}", "Final side along {}")),
    "fc_new": given("f′c,n", "kgf/cm2", 0, "Concreto nuevo", "New concrete"),
    "jackets.fc": computed("f′c", "kgf/cm2", 0, "El menor de los dos", "The lower of the two"),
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
    **both(
        "T_{}",
        computed(
            "T{}",
            "tonf",
            1,
            "Fluencia de las varillas interiores, en {}",
            "Yield force of the inner bars, {}",
        ),
    ),
    **both(
        "M_inner_{}",
        computed(
            "Mi{}",
            "tonf·m",
            2,
            "Lo que agregan si todas fluyen en tensión, en {}",
            "What they add if all yield in tension, {}",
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
        "Altura del entrepiso; la libre, si no atraviesa",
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
    "plies": given("n", "", 0, "Capas", "Plies"),
    "wraps.t": given("t", "mm", 3, "Espesor de una capa", "Thickness of one ply"),
    "Ef": given("Ef", "kgf/cm2", 0, "Módulo de la fibra", "Modulus of the fibre"),
    "ffu": given("ffu", "kgf/cm2", 0, "Su resistencia", "Its strength"),
    "strain": given("εfe", "", 4, "Deformación útil", "Usable strain"),
    "usable": given("κ", "", 2, "Parte útil de ffu", "Usable share of ffu"),
    "ffe": computed(
        "ffe", "kgf/cm2", 0, "El menor de εfe Ef y κ ffu", "The lesser of εfe Ef and κ ffu"
    ),
    "kind": label("Tipo", "Kind", words=True),
    "height": given("hp", "cm", 1, "Altura del tablero", "Height of the panel"),
    "opening_area": given("Ao", "m2", 2, "Área de huecos", "Area of the openings"),
    "restraint": given(
        Text("Sujeción", "Restraint"), "kg/m", 1, "Por metro de junta", "Per metre of joint"
    ),
    "drift": computed(
        "R", "", 4, "Distorsión del entrepiso en su F", "The storey's drift at its F"
    ),
    "joint": computed(
        Text("Junta", "Joint"),
        "cm",
        1,
        "Ancho mínimo para no tocar la columna",
        "Least width that keeps clear of the column",
    ),
    "count": computed(Text("Piezas", "Count"), "", 0, "En todos los entrepisos", "On all storeys"),
    "text": label("Descripción", "Description"),
    "item": label("Concepto", "Item", words=True),
    "unit": label("Unidad", "Unit"),
    "quantity": computed(Text("Cantidad", "Quantity"), "", 1, "Neta", "Net"),
    "price": computed(Text("Precio unitario", "Unit price"), "", 2, "Ya colocado", "In place"),
    "amount": computed(
        Text("Importe", "Amount"), "", 0, "Cantidad por precio", "Quantity times price"
    ),
    "N_0": computed("N,0", "tonf", 1, "Carga actual de la columna", "The column's present load"),
    "dW": computed("ΔW", "tonf", 1, "Peso de las obras", "Weight of the works"),
    "footing_loads.N": computed("N", "tonf", 1, "Carga final", "Final load"),
    "dW_N": computed("ΔW/N,0", "%", 0, "Aumento de la carga", "Growth of the load"),
    **both(
        "dN_{}",
        computed("±ΔN{}", "tonf", 1, "Por volteo, con sismo en {}", "From overturning along {}"),
    ),
    **both(
        "dV_{}", computed("ΔV{}", "tonf", 1, "Cortante que se agrega en {}", "Added shear along {}")
    ),
    **both(
        "dM_{}",
        computed("ΔM{}", "tonf·m", 1, "Momento que se agrega en {}", "Added moment along {}"),
    ),
}

SCHEDULE = View(
    "schedule",
    Text("Las obras y sus detalles", "The works and their details"),
    "alternative intervention detail count text",
    GLOSSARY,
)
BILL = View(
    "bill",
    Text("Catálogo de conceptos", "Bill of quantities"),
    "alternative item unit quantity price amount",
    GLOSSARY,
    note=Text(
        "Los importes de cada alternativa suman su costo, que está en la tabla de alternativas.",
        "Each alternative's amounts add up to its cost, which is in the table of alternatives.",
    ),
)
FOOTINGS = View(
    "footing_loads",
    Text("Carga que se agrega a cada zapata", "Added load on each footing"),
    "alternative id N_0 dW N dW_N dN_x dV_x dM_x dN_y dV_y dM_y",
    GLOSSARY,
    note=Text(
        "Sin factorizar. Las de sismo son las de cada elemento al llegar a su resistencia; si ΔN "
        "pasa de N, la zapata queda en tensión. Dos muros o contraventeos de un mismo eje se "
        "contrarrestan en la columna que comparten: se toma el mayor, menos lo que ya recibía. La "
        "cimentación no se revisa.",
        "Unfactored. The seismic ones are those of each member at its strength; where ΔN exceeds "
        "N, the footing is in tension. Two walls or braced bays in line offset each other at the "
        "column that they share: the greater is taken, less what it had. The foundation is not "
        "checked.",
    ),
)

PAGES = (
    Page(
        Text("Costos de refuerzo", "Retrofit costs"),
        (
            BILL,
            View(
                "alternatives",
                Text("Cantidades de cada alternativa", "Quantities of each alternative"),
                "alternative " + " ".join(field.key for field in UNIT_COSTS),
                GLOSSARY,
            ),
            View(
                "prices",
                Text("Precios unitarios", "Unit costs"),
                "currency " + " ".join(field.key for field in UNIT_COSTS),
                GLOSSARY,
                note=Text(
                    "Un precio que no se dio aparece como 0.",
                    "A price that was not given shows as 0.",
                ),
            ),
            View(
                "works",
                Text("Cantidades y costo de cada intervención", "Quantities and cost of each work"),
                "alternative intervention detail storey id to direction concrete formwork rebar "
                "anchors footing piles steel cut fibre demolition weight cost_wet cost_connection "
                "cost_dry extra cost",
                GLOSSARY,
            ),
        ),
    ),
    Page(Text("Obras y detalles", "Works and details"), (SCHEDULE,)),
    Page(Text("Zapatas", "Footings"), (FOOTINGS,)),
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
                f"{NAMES} through N_0 fy_0 fy_new ag_0 ag_new ag at_x_0 at_new_x T_x M_inner_x "
                "at_x pt_x at_y_0 at_new_y T_y M_inner_y at_y pt_y db",
                GLOSSARY,
            ),
            View(
                "jackets",
                Text("Estribos", "Hoops"),
                f"{NAMES} hoop legs aw s pw_x_0 pw_old_x pw_new_x pw_x pw_y_0 pw_old_y pw_new_y "
                "pw_y fwy_0 fwy_new fwy rebar",
                GLOSSARY,
            ),
            View(
                "wraps",
                Text("Fibras", "Fibre wraps"),
                f"{NAMES} bx_0 by_0 H0 plies t Ef ffu strain usable ffe fwy_0 pw_x_0 pw_new_x pw_x "
                "pw_y_0 pw_new_y pw_y fibre extra",
                GLOSSARY,
                note=Text(
                    "La fibra cuenta como estribos de fwy,0 con su misma fuerza. No suma a Mu ni "
                    "a la rigidez, ni corrige una columna corta o muy cargada.",
                    "The fibre counts as hoops of fwy,0 with the same force. It adds nothing to Mu "
                    "or the stiffness, and cures no short or heavily loaded column.",
                ),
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
                "piles demolition extra",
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
                "alternative storey id direction h0 H0 sides cut drift joint",
                GLOSSARY,
            ),
            View(
                "panel_works",
                Text("Mampostería desligada o demolida", "Masonry that is separated or removed"),
                "alternative intervention storey id to direction detail kind length height "
                "opening_area cut restraint steel demolition drift joint extra",
                GLOSSARY,
            ),
        ),
    ),
)
