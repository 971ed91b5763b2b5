"""Result tables of the indices E0, SD, T and Is."""

from xlcalc.model.outputs import loads
from xlcalc.model.quantities import Page, View, computed, finding, given, label
from xlcalc.model.text import Text

GLOSSARY = loads.GLOSSARY | {
    "case": label("Caso", "Case", words=True),
    "group": computed(Text("Grupo", "Group"), "", 0, "Grupo en la Ec. 15", "Group in Eq. 15"),
    "Fg": computed("Fg", "", 3, "Menor ductilidad de su grupo", "Least ductility of its group"),
    "alpha_group": computed(
        "α(Fg)",
        "",
        3,
        "Parte de Qu que aporta en Fg, tabla 2.6",
        "Share of Qu that it carries at Fg, table 2.6",
    ),
    "C_group": computed(
        "α(Fg) C",
        "",
        4,
        "Lo que suma a su grupo en la Ec. 15",
        "What it adds to its group in Eq. 15",
    ),
    "Fu": computed(
        "Fu",
        "",
        3,
        "Ductilidad última: la que da el mayor E0",
        "Ultimate ductility: the one that gives the greatest E0",
    ),
    "alpha_ultimate": computed(
        "α(Fu)",
        "",
        3,
        "Parte de Qu que aporta en Fu; 0 si ya falló",
        "Share of Qu that it carries at Fu; 0 if it has failed",
    ),
    "C_ultimate": computed("α(Fu) C", "", 4, "Lo que suma en la Ec. 16", "What it adds in Eq. 16"),
    "alpha1": computed(
        "α1",
        "",
        1,
        "Factor de esfuerzo efectivo de las columnas",
        "Effective strength factor of the columns",
    ),
    "E0_5": computed("E0 (5)", "", 3, "Por muros y columnas", "By walls and columns", "5"),
    "E0_6": computed("E0 (6)", "", 3, "Por columnas cortas", "By short columns", "6"),
    "short_governs": finding(
        Text("Rige (6)", "(6) governs"),
        "Hay columnas cortas sin el dictamen EPSC = no",
        "There are short columns without the ruling EPSC = no",
    ),
    "level1_E0.F": computed("F", "", 1, "0.8 si rige la Ec. 6", "0.8 where Eq. 6 governs"),
    "level1_E0.C": computed(
        "C", "", 3, "El paréntesis de la ecuación que rige", "The bracket of the governing equation"
    ),
    "level1_E0.mode": finding(
        Text("Rige", "Governs"), "Los elementos que fallan primero", "The members that fail first"
    ),
    "weight_share": computed(
        Text("Parte de ΣW", "Share of ΣW"),
        "",
        3,
        "Menor que 1 para el marco flexible solo",
        "Below 1 for the flexible frame alone",
    ),
    "F_limit": computed(
        Text("F con EPSC", "F with EPSC"),
        "",
        3,
        "Primera ductilidad a la que una columna fallada es EPSC; Fu queda por debajo",
        "First ductility at which a failed column is an EPSC; Fu stays below it",
    ),
    "limited_by": label("Por las columnas", "By the columns"),
    "C1": computed("C1", "", 3, "Índice de resistencia del grupo 1", "Strength index of group 1"),
    "F1": computed(
        "F1",
        "",
        3,
        "Menor ductilidad del grupo 1; 0 si no hay tal grupo",
        "Least ductility of group 1; 0 if there is no such group",
    ),
    "E1": computed("E1", "", 3, "C1 · F1", "C1 · F1"),
    "C2": computed("C2", "", 3, "Índice de resistencia del grupo 2", "Strength index of group 2"),
    "F2": computed(
        "F2",
        "",
        3,
        "Menor ductilidad del grupo 2; 0 si no hay tal grupo",
        "Least ductility of group 2; 0 if there is no such group",
    ),
    "E2": computed("E2", "", 3, "C2 · F2", "C2 · F2"),
    "C3": computed("C3", "", 3, "Índice de resistencia del grupo 3", "Strength index of group 3"),
    "F3": computed(
        "F3",
        "",
        3,
        "Menor ductilidad del grupo 3; 0 si no hay tal grupo",
        "Least ductility of group 3; 0 if there is no such group",
    ),
    "E3": computed("E3", "", 3, "C3 · F3", "C3 · F3"),
    "E0_15": computed("E0 (15)", "", 3, "Por ductilidad dominante", "Ductility-dominant", "15"),
    "E0.C": computed("Σ α C", "", 3, "Resistencia acumulada en Fu", "Cumulative strength at Fu"),
    "CTU": computed("CTU", "", 3, "Resistencia acumulada por φ", "Cumulative strength times φ"),
    "E0_16": computed("E0 (16)", "", 3, "Por resistencia dominante", "Strength-dominant", "16"),
    "E0.factor": computed(
        "Factor",
        "",
        3,
        "Factor de mecanismo, opcional en el nivel 3",
        "Mechanism factor, optional at level 3",
    ),
    "CT": computed(
        "CT", "", 3, "Resistencia acumulada al llegar a F", "Cumulative strength on reaching F"
    ),
    "CT_after": computed(
        "CT′",
        "",
        3,
        "La que queda al fallar los elementos con esa F",
        "What is left once the members with that F fail",
    ),
    "curves.F": computed("F", "", 3, "Ductilidad del piso", "Ductility of the storey"),
    "masses.member": label("Elemento", "Member", words=True),
    "volume": given("V", "m3", 3, "Volumen de concreto", "Volume of concrete"),
    "masses.W": computed(
        "W",
        "tonf",
        2,
        "Peso; el de columnas y muros mueve el centro, pero no entra en ΣW",
        "Weight; that of columns and walls moves the centre, but is not in ΣW",
    ),
    "centres.W": computed("ΣWi", "tonf", 2, "Suma de pesos", "Sum of the weights"),
    "x": given("x", "m", 2, "Coordenada x", "x coordinate"),
    "y": given("y", "m", 2, "Coordenada y", "y coordinate"),
    "Wx": computed("W · x", "tonf·m", 2, "Momento del peso", "Moment of the weight"),
    "Wy": computed("W · y", "tonf·m", 2, "Momento del peso", "Moment of the weight"),
    "xm": computed("Sx", "m", 2, "Centro de masa en x", "Centre of mass in x"),
    "ym": computed("Sy", "m", 2, "Centro de masa en y", "Centre of mass in y"),
    "coordinate": given(
        Text("Eje", "Line"),
        "m",
        2,
        "Coordenada del marco: y con sismo en x, x con sismo en y",
        "Coordinate of the frame: y for loading along x, x for loading along y",
    ),
    "column_area": computed("ΣAc", "cm2", 0, "Área de columnas", "Area of columns"),
    "wall_area": computed(
        "Σ α Aw", "cm2", 0, "Área de muros por α, tabla 2.8", "Area of walls times α, table 2.8"
    ),
    "E": given("E", "kgf/cm2", 0, "Módulo de elasticidad", "Elastic modulus"),
    "Kc": computed("ΣKc", "cm3", 2, "Σ I/h de las columnas", "Σ I/h of the columns"),
    "Kt": computed("ΣKt", "cm3", 2, "Σ I/L de las trabes de arriba", "Σ I/L of the beams on top"),
    "up": computed(
        Text("Arriba", "Up"),
        "1/cm2",
        4,
        "(h + h superior)/Kt; en el piso 1, Kt gana Kc/12",
        "(h + h above)/Kt; on storey 1, Kt gains Kc/12",
    ),
    "down": computed(
        Text("Abajo", "Down"),
        "1/cm2",
        4,
        "(h inferior + h)/Kt inferior; en el último piso, con 2 h inferior",
        "(h below + h)/Kt below; on the top storey, with 2 h below",
    ),
    "K_walls": computed(
        Text("K muros", "K walls"), "kgf/cm", 0, "Resortes de los muros", "Springs of the walls"
    ),
    "K": computed(
        "K",
        "",
        1,
        "Rigidez: por áreas, en cm; por Wilbur, en kgf/cm. Solo cuentan sus cocientes",
        "Stiffness: by areas, in cm; by Wilbur, in kgf/cm. Only its ratios count",
    ),
    "K_coordinate": computed(
        Text("K · eje", "K · line"), "m", 1, "Momento de la rigidez", "Moment of the stiffness"
    ),
    "centre_of_stiffness": computed(
        "G",
        "m",
        2,
        "Centro de rigidez, transversal al sismo",
        "Centre of stiffness, across the loading",
    ),
    "centre_of_mass": computed(
        "S", "m", 2, "Centro de masa, transversal al sismo", "Centre of mass, across the loading"
    ),
    "length_x": given("Lx", "m", 2, "Longitud de la planta en x", "Length of the plan along x"),
    "length_y": given("Ly", "m", 2, "Longitud de la planta en y", "Length of the plan along y"),
    "l": computed("l", "", 3, "Excentricidad", "Eccentricity"),
    "rho": computed("K/ΣW", "1/tonf", 3, "Rigidez entre peso", "Stiffness over weight"),
    "m": given("m", "", 0, "Losas que carga el piso", "Floors that the storey carries"),
    "n_above": computed(
        Text("n sup.", "n above"), "", 3, "Contra el piso de arriba", "Against the storey above"
    ),
    "n_below": computed(
        Text("n inf.", "n below"), "", 3, "Contra el piso de abajo", "Against the storey below"
    ),
    "n": computed("n", "", 3, "Cociente de rigidez entre peso", "Ratio of stiffness to weight"),
    "item": label("Punto", "Item", words=True),
    "answer": label("Respuesta", "Answer", words=True),
    "value": given(
        Text("Valor", "Value"),
        "",
        4,
        "El cociente del punto; en f, f1. Vacío: no aplica",
        "The item's ratio; for f, f1. Empty: does not apply",
    ),
    "f2": given("f2", "", 4, "Excentricidad entre el lado largo", "Offset over the long side"),
    "G": computed("G", "", 1, "Grado", "Grade"),
    "R1": given("R1", "", 2, "Factor de ajuste del nivel 1", "Weight at level 1"),
    "q1": computed("q1", "", 3, "Factor del nivel 1", "Factor at level 1", "13, 14"),
    "R2": given("R2", "", 2, "Factor de ajuste de los niveles 2 y 3", "Weight at levels 2 and 3"),
    "q2": computed(
        "q2", "", 3, "Factor de los niveles 2 y 3", "Factor at levels 2 and 3", "41, 42"
    ),
    "SD1": computed(
        "SD1", "", 3, "Índice de irregularidad del nivel 1", "Irregularity index at level 1", "12"
    ),
    "q_items": computed(
        "Π q2", "", 3, "Producto de q2, de a hasta j", "Product of q2, from a to j"
    ),
    "G_l": computed(
        "ql",
        "",
        1,
        "1 hasta l = 0.1; 0.9 hasta 0.15; 0.8 si es mayor",
        "1 up to l = 0.1; 0.9 up to 0.15; 0.8 above",
    ),
    "G_n": computed(
        "qn",
        "",
        1,
        "1 hasta n = 1.3; 0.9 hasta 1.7; 0.8 si es mayor",
        "1 up to n = 1.3; 0.9 up to 1.7; 0.8 above",
    ),
    "SD2": computed(
        "SD2",
        "",
        3,
        "Índice de irregularidad de los niveles 2 y 3",
        "Irregularity index at levels 2 and 3",
        "40",
    ),
    "present": label("Respuesta", "Answer", words=True),
    "T_if_present": given(Text("T con «sí»", "T if “yes”"), "", 1, "Tabla 2.4", "Table 2.4"),
    "age": given(
        Text("Edad", "Age"),
        "",
        0,
        "Años; T = 0.9 desde 20 y 0.8 desde 30",
        "Years; T = 0.9 from 20, and 0.8 from 30",
    ),
    "damage": label("Daño", "Damage", words=True),
    "grade": label("Grado", "Grade"),
    "extent": label("Extensión", "Extent", words=True),
    "points": given(Text("Puntos", "Points"), "", 3, "Tabla 2.9", "Table 2.9"),
    "p1": computed(
        "p1", "", 3, "Puntos por grietas y deflexión", "Points for cracking and deflection"
    ),
    "p2": computed(
        "p2", "", 3, "Puntos por deterioro y envejecimiento", "Points for deterioration and ageing"
    ),
    "time2_storeys.T": computed(
        "Ti", "", 3, "Índice de tiempo del piso", "Time index of the storey", "44"
    ),
    "T": computed("T", "", 3, "Índice de tiempo", "Time index"),
    "method": label("Método", "Method", words=True),
    "Es": given("Es", "", 2, "Índice de demanda básico", "Basic demand index"),
    "Z": given("Z", "", 2, "Índice de zona", "Zone index"),
    "demand.G": given("G", "", 2, "Índice de suelo", "Ground index"),
    "U": given("U", "", 2, "Índice de uso", "Usage index"),
    "iso": given("Iso (2)", "", 3, "Demanda del nivel 2", "Demand at level 2"),
    "demand.factor": given("Factor", "", 2, "1.35 en el nivel 1", "1.35 at level 1"),
    "Iso": computed("Iso", "", 3, "Índice de demanda", "Demand index", "46"),
    "CTU_SD_limit": computed(
        Text("Límite", "Limit"),
        "",
        3,
        "Mínimo de CTU·SD: la mitad de Iso",
        "Least CTU·SD: half of Iso",
        "47",
    ),
    "storeys.C": computed(
        "C",
        "",
        3,
        "Resistencia acumulada en la ductilidad F",
        "Cumulative strength at the ductility F",
    ),
    "storeys.F": computed(
        "F", "", 3, "Ductilidad a la que se lleva el piso", "Ductility that the storey is taken to"
    ),
    "storeys.E0": computed(
        "E0",
        "",
        3,
        "Índice básico estructural; el menor, si hay varios casos",
        "Basic seismic index; the least, where there are several cases",
    ),
    "storeys.mode": finding(
        Text("Rige", "Governs"), "Los elementos que fallan en F", "The members that fail at F"
    ),
    "SD": computed("SD", "", 3, "Índice de irregularidad", "Irregularity index"),
    "Is": computed(
        "Is", "", 3, "Índice sísmico de la estructura", "Seismic index of the structure", "1"
    ),
    "Is_Iso": computed("Is/Iso", "", 2, "Capacidad entre demanda", "Capacity over demand", "45"),
    "CTU_SD": computed(
        "CTU·SD", "", 3, "Resistencia mínima del piso", "Least strength of the storey", "47"
    ),
    "verdict": finding(
        Text("Resultado", "Verdict"),
        "Segura si Is ≥ Iso y, sobre el nivel 1, CTU·SD llega a su límite",
        "Safe where Is ≥ Iso and, above level 1, CTU·SD meets its limit",
    ),
    "other_rules": label("Otras reglas", "Other rules", words=True),
    "Is_other": computed("Is′", "", 3, "Is con las otras reglas", "Is under the other rules"),
    "Iso_other": computed("Iso′", "", 3, "Iso con las otras reglas", "Iso under the other rules"),
    "verdict_other": finding(
        Text("Resultado′", "Verdict′"),
        "Resultado con las otras reglas",
        "Verdict under the other rules",
    ),
    "Is_ratio": computed(
        "Is′/Is",
        "",
        3,
        "El producto de los tres factores que siguen",
        "The product of the next three factors",
    ),
    "by_strength": computed(
        Text("Por E0", "By E0"),
        "",
        3,
        "La tesis toma pt como fracción en Qsu (0.011, y no 1.1 %), lo que baja la resistencia. "
        "Su EPSC no cuenta capacidad residual, falla una columna a la vez y no limita M/(Qd) en "
        "trabes",
        "The thesis takes pt as a fraction in Qsu (0.011, not 1.1 %), which lowers the strength. "
        "Its EPSC check counts no residual capacity, fails one column at a time and does not "
        "limit a beam's M/(Qd)",
    ),
    "by_basement": computed(
        Text("Por sótano", "By basement"),
        "",
        3,
        "La tesis da q = 1.2 a un edificio sin sótano, y la norma 1.0: sube Is 20 %, del lado "
        "inseguro",
        "The thesis gives q = 1.2 to a building with no basement, and the standard 1.0: Is rises "
        "by 20 %, on the unsafe side",
    ),
    "by_stiffness": computed(
        Text("Por rigidez", "By stiffness"),
        "",
        3,
        "La tesis califica los puntos l y n con la rigidez de Wilbur, y la norma con las áreas de "
        "las secciones",
        "The thesis grades items l and n by Wilbur's stiffness, and the standard by the areas of "
        "the sections",
    ),
    "basis": label("Espectro", "Spectrum", words=True),
    "basis_other": label("Espectro′", "Spectrum′", words=True),
    "by_demand": computed(
        "Iso′/Iso",
        "",
        3,
        "La tesis toma Iso del espectro de diseño, ya reducido por ductilidad, y jbdpa-2001 del "
        "elástico. F ya acredita la ductilidad: con el espectro reducido cuenta dos veces",
        "The thesis takes Iso from the design spectrum, already reduced for ductility, and "
        "jbdpa-2001 from the elastic one. F already credits ductility: with the reduced spectrum "
        "it counts twice",
    ),
}

PAGES = (
    Page(
        Text("Grupos", "Groups"),
        (
            View(
                "groups",
                Text("Aportación de cada elemento a E0", "What each member adds to E0"),
                "level direction storey sense case id member mode F Qu Qmu Rmy C group Fg "
                "alpha_group C_group Fu alpha_ultimate C_ultimate",
                GLOSSARY,
                "4.42",
                note=Text(
                    "El programa probó todas las agrupaciones y muestra la mejor. Los grupos son "
                    "valores fijos.",
                    "The program tried every grouping and shows the best. The groups are fixed "
                    "values.",
                ),
            ),
        ),
    ),
    Page(
        Text("E0", "E0"),
        (
            View(
                "level1_E0",
                Text("Nivel 1: índice básico", "Level 1: basic index"),
                "direction storey phi Cw Cc Csc alpha1 E0_5 E0_6 short_governs F E0 C mode",
                GLOSSARY,
                "4.19–4.21",
            ),
            View(
                "E0",
                Text(
                    "Peso y ductilidad que se permite", "Weight, and the ductility that is allowed"
                ),
                "level direction storey sense case weight_share sum_W F_limit Fu mode limited_by",
                GLOSSARY,
            ),
            View(
                "E0",
                Text("Índice básico por ductilidad dominante", "Ductility-dominant basic index"),
                "level direction storey sense case phi C1 F1 C2 F2 C3 F3 E1 E2 E3 E0_15",
                GLOSSARY,
                "4.43, 4.44",
            ),
            View(
                "E0",
                Text(
                    "Índice básico por resistencia dominante, y el mayor de los dos",
                    "Strength-dominant basic index, and the greater of the two",
                ),
                "level direction storey sense case phi C CTU Fu E0_16 E0_15 factor E0",
                GLOSSARY,
                "4.45, 4.46",
            ),
        ),
    ),
    Page(
        Text("Curvas CF", "CF curves"),
        (
            View(
                "curves",
                Text("Puntos de las curvas C–F", "Points of the C–F curves"),
                "level direction storey F CT CT_after",
                GLOSSARY,
            ),
        ),
    ),
    Page(
        Text("Masas", "Masses"),
        (
            View(
                "masses",
                Text("Pesos que sitúan el centro de masa", "Weights that place the centre of mass"),
                "storey member id volume density W x y Wx Wy",
                GLOSSARY,
                "4.47, 4.48",
            ),
        ),
    ),
    Page(
        Text("Rigidez", "Stiffness"),
        (
            View(
                "centres",
                Text("Centro de masa", "Centre of mass"),
                "storey W Wx Wy xm ym",
                GLOSSARY,
                "4.47, 4.48",
            ),
            View(
                "frames",
                Text("Rigidez de cada eje", "Stiffness of each frame line"),
                "direction storey coordinate height column_area wall_area E Kc Kt up down K_walls "
                "K K_coordinate",
                GLOSSARY,
                "4.49, 4.50",
            ),
            View(
                "stiffness",
                Text("Centro de rigidez y puntos l y n", "Centre of stiffness, and items l and n"),
                "direction storey K K_coordinate centre_of_stiffness centre_of_mass length_x "
                "length_y l sum_W rho m n_above n_below n",
                GLOSSARY,
                "4.51, 4.52",
            ),
        ),
    ),
    Page(
        Text("SD", "SD"),
        (
            View(
                "irregularity",
                Text("Puntos de irregularidad", "Items of irregularity"),
                "item answer value f2 G R1 q1 R2 q2",
                GLOSSARY,
                "4.22, 4.51, 4.52",
            ),
            View(
                "SD",
                Text("Índice de irregularidad", "Irregularity index"),
                "direction storey SD1 q_items l G_l n G_n SD2",
                GLOSSARY,
                "4.23, 4.53",
            ),
        ),
    ),
    Page(
        Text("T", "T"),
        (
            View(
                "time1",
                Text("Nivel 1: inspección", "Level 1: inspection"),
                "item present T_if_present age T",
                GLOSSARY,
                "4.24",
            ),
            View(
                "time2",
                Text("Nivel 2: inspección", "Level 2: inspection"),
                "storey member damage grade extent points p1 p2",
                GLOSSARY,
                "4.54",
            ),
            View(
                "time2_storeys",
                Text("Nivel 2: pisos inspeccionados", "Level 2: inspected storeys"),
                "storey p1 p2 T",
                GLOSSARY,
                "4.55",
            ),
            View("T", Text("Índice de tiempo", "Time index"), "level T", GLOSSARY, "4.24, 4.55"),
        ),
    ),
    Page(
        Text("Is", "Is"),
        (
            View(
                "demand",
                Text("Índice de demanda", "Demand index"),
                "level method basis Es Z G U iso factor Iso CTU_SD_limit",
                GLOSSARY,
            ),
            View(
                "storeys",
                Text("Índice sísmico y resultado", "Seismic index and verdict"),
                "level direction storey C F E0 SD T Is Iso Is_Iso CTU CTU_SD CTU_SD_limit verdict "
                "mode",
                GLOSSARY,
                "4.25, 4.56–4.61",
            ),
        ),
    ),
    Page(
        Text("Reglas", "Rules"),
        (
            View(
                "comparison",
                Text(
                    "Is con las otras reglas, y por qué difiere",
                    "Is under the other rules, and why it differs",
                ),
                "level direction storey Is verdict other_rules Is_other Iso_other verdict_other "
                "Is_ratio by_strength by_basement by_stiffness basis_other by_demand",
                GLOSSARY,
                note=Text(
                    "El ejemplo de la tesis se aparta de las ecuaciones que ella misma da. "
                    "«tesis» lo reproduce; jbdpa-2001 sigue las ecuaciones.",
                    "The thesis's example departs from the equations that it states. “thesis” "
                    "reproduces it; jbdpa-2001 follows the equations.",
                ),
            ),
        ),
    ),
)
