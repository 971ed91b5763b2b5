"""The messages of retrofit. Members are named as id (storey); places, as storey and direction."""

from xlcalc.core.text import Text

_INPUT = {
    "retrofit_needs_level_2": Text(
        "El refuerzo necesita el nivel 2: el nivel 1 no considera el acero. Dé el armado de las "
        "secciones, o elija evaluar sin planos.",
        "Retrofit needs level 2: level 1 does not see the steel. Give the sections' "
        "reinforcement, or choose to evaluate without drawings.",
    ),
    "missing_for_wall": Text(
        "Falta {names}: una crujía va entre dos columnas. Escriba las dos.",
        "{names} is missing: a bay runs between two columns. Give both.",
    ),
    "id_and_section": Text(
        "Dé los ejes o la sección, pero no ambos.", "Give the ids or the section, but not both."
    ),
    "section_unused": Text(
        "Ninguna columna de estos entrepisos tiene la sección «{name}». Corrija el nombre o los "
        "entrepisos.",
        "No column on these storeys has the section “{name}”. Correct the name or the storeys.",
    ),
    "unused_by_intervention": Text(
        "Esta intervención no usa «{field}».", "This intervention does not use “{field}”."
    ),
    "unused_by_check": Text(
        "La revisión de esta fila no usa «{field}».", "This row's check does not use “{field}”."
    ),
    "slit_idle": Text(
        "Ninguna de estas columnas es cautiva en esa dirección, así que la ranura no se contó. "
        "Revise su h0 en la hoja Columnas.",
        "None of these columns is captive in that direction, so the slit was not counted. Check "
        "their h0 on the Columns sheet.",
    ),
    "intervened_twice": Text(
        "{name}, entrepiso {storey}, ya tiene una intervención en ese lugar, en la fila {row}. "
        "Deje una sola.",
        "{name}, storey {storey}, already has an intervention in that place, in row {row}. Keep "
        "only one.",
    ),
    "cage_needs_corners": Text(
        "La columna {name} del entrepiso {storey} no es rectangular, y una camisa de ángulos "
        "requiere cuatro esquinas. Use una de concreto, o limite la fila a otra sección.",
        "Column {name} of storey {storey} is not a rectangle, and a cage of angles needs four "
        "corners. Use a concrete jacket, or keep the row to another section.",
    ),
    "wrap_cannot_close": Text(
        "La fibra no puede cerrar alrededor de {name}, entrepiso {storey}: tiene esquinas "
        "entrantes o la toca un muro de concreto. Use una camisa, o limite la fila a otras "
        "columnas.",
        "A wrap cannot close round {name}, storey {storey}: it has inner corners, or a concrete "
        "wall meets it. Use a jacket, or keep the row to other columns.",
    ),
    "works_aside": Text(
        "Los sótanos y apéndices no se evalúan: las obras de esta fila en ellos no se cuentan ni "
        "se cotizan.",
        "Basements and appendages are not evaluated: this row's works on them are neither counted "
        "nor priced.",
    ),
    "no_panel_there": Text(
        "La hoja Mampostería no tiene ahí ningún muro al que hacerle esto. Revise los entrepisos, "
        "las columnas y la dirección.",
        "The Infill sheet has no panel there that this could be done to. Check the storeys, the "
        "columns and the direction.",
    ),
    "panels_by_section": Text(
        "La mampostería se nombra por dos columnas, o por su entrepiso. Borre la sección.",
        "Masonry is named by two columns, or by its storey. Clear the section.",
    ),
    "propose_needs_prices": Text(
        "Para proponer hacen falta precios. Dé los de las obras que aceptaría.",
        "A proposal needs prices. Give those of the works that you would accept.",
    ),
    "angles_meet": Text(
        "Los ángulos no caben en la cara de {name}, entrepiso {storey}. Elija un ángulo menor.",
        "The angles do not fit on the face of {name}, storey {storey}. Choose a smaller angle.",
    ),
    "jacket_takes_panel": Text(
        "La camisa de {name}, entrepiso {storey}, ocuparía todo el muro que la toca. Use una más "
        "delgada, o quite ese muro de la hoja Muros.",
        "The jacket of {name}, storey {storey}, would take up all of the wall that meets it. Use "
        "a thinner one, or remove that wall from the Walls sheet.",
    ),
    "brace_too_deep": Text(
        "La pata de gallo no deja altura libre a {name}, entrepiso {storey}. Reduzca su caída o, "
        "si la columna es cautiva, agregue una ranura.",
        "The knee brace leaves {name}, storey {storey}, no clear height. Reduce its drop or, if "
        "the column is captive, add a slit.",
    ),
    "bay_too_short": Text(
        "Entre estas columnas quedan {gap}, y un muro o un contraventeo necesita al menos 1 m. "
        "Revise las columnas.",
        "These columns leave {gap} between them, and a wall or a braced bay needs at least 1 m. "
        "Check the columns.",
    ),
    "bay_has_wall": Text(
        "El muro {other} ya está en esta crujía. Elija otra, u otros entrepisos.",
        "The wall {other} already stands in this bay. Choose another, or other storeys.",
    ),
    "cover_beyond_jacket": Text(
        "Con este recubrimiento las varillas quedan fuera de la camisa. Revise el recubrimiento "
        "y el espesor.",
        "With this cover the bars lie outside the jacket. Check the cover and the thickness.",
    ),
    "tension_above_half": Text(
        "Una cara no puede tener más de la mitad de las varillas, {half}. Corrija uno de los dos "
        "armados.",
        "One face cannot have more than half of the bars, {half}. Correct one of the two.",
    ),
    "angle_differs": Text(
        "Un ángulo con ese lado y ese espesor tiene cerca de {value} en «{field}». Revise el "
        "dato; se usó el de esta celda.",
        "An angle with that leg and thickness has about {value} for “{field}”. Check it; the "
        "number in this cell was used.",
    ),
    "radii_swapped": Text(
        "ry es el radio de giro menor, y aquí pasa de rz. Intercámbielos.",
        "ry is the lesser radius of gyration, and here it exceeds rz. Swap them.",
    ),
    "no_prices": Text(
        "No hay precios de refuerzo: se dan las cantidades, pero no el costo.",
        "There are no retrofit prices: the quantities are given, but not the cost.",
    ),
    "price_missing": Text(
        "Falta el precio de {names}, que usa alguna intervención. Escríbalo; 0 si no debe contar.",
        "The price of {names} is missing, and an intervention uses it. Fill it in; 0 if it "
        "should not count.",
    ),
    "force_without_work": Text(
        "En «{alternative}», {id} (entrepiso {storey}) no tiene la camisa o la pata de gallo que "
        "revisaría esta fila. Corrija la fila o bórrela.",
        "In “{alternative}”, {id} (storey {storey}) has no jacket, cage or knee brace for this "
        "row to check. Correct the row or delete it.",
    ),
}

_STUDY = {
    "battens_narrow": Text(
        "En la sección {name}, las soleras necesitan un ancho de {value}.",
        "On section {name}, the battens need a width of {value}.",
    ),
    "battens_far_apart": Text(
        "En la sección {name}, la separación libre de las soleras pasa de la calculada, {value}.",
        "On section {name}, the battens' clear spacing is above the computed one, {value}.",
    ),
    "battens_fewer": Text(
        "Con esa separación se colocan {count} soleras por cara, menos que estas: el ancho "
        "calculado se queda corto.",
        "At that spacing {count} battens go on a face, fewer than these: the computed width is "
        "too small.",
    ),
    "brace_slender": Text(
        "El canal tiene el patín o el alma esbeltos, y la revisión no cubre ese caso. Elija otro "
        "perfil.",
        "The channel has a slender flange or web, which the check does not cover. Choose another "
        "shape.",
    ),
    "beta1_of_weaker_concrete": Text(
        "El β1 por omisión vale para f′c hasta 280 kgf/cm², y se revisó un concreto más "
        "resistente. Dé el del reglamento.",
        "The default β1 holds for f′c up to 280 kgf/cm², and a stronger concrete was checked. "
        "Give the code's.",
    ),
    "drifts_by_model": Text(
        "Los resortes y resultados que usted dio valen solo para el estado actual. La hoja "
        "Alternativas compara todas las distorsiones, también las actuales, con el modelo de "
        "marcos.",
        "The springs and results that you gave hold only for the building as it stands. The "
        "Alternatives sheet compares all drifts, the present ones too, by the frame model.",
    ),
    "peak_for_alternatives": Text(
        "El periodo que dan sus datos vale solo para el estado actual. El edificio reforzado "
        "toma Iso de la ordenada máxima.",
        "The period that your data give holds only for the building as it stands. The "
        "retrofitted building takes Iso from the peak ordinate.",
    ),
    "item_unpriced": Text(
        "Falta el precio de «{field}»: se da su cantidad, pero el costo no la incluye.",
        "The price of “{field}” is missing: its quantity is given, but the cost leaves it out.",
    ),
    "kinds_unpriced": Text(
        "Por falta de algún precio, la búsqueda no probó: {kinds}.",
        "For want of some price, the search did not try: {kinds}.",
    ),
    "retrofit_needless": Text(
        "No se propone ningún refuerzo: el edificio ya cumple las metas. Sus reservas, si las "
        "hay, siguen en pie.",
        "No retrofit is proposed: the building already meets the goals. Any reservations still "
        "stand.",
    ),
    "perimeter_falls_short": Text(
        "Las crujías del perímetro no bastaron, y se probaron también las interiores. Anote en "
        "Obras descartadas las que deban quedar libres.",
        "The bays on the perimeter were not enough, so the inner ones were tried too. List on "
        "Ruled out those that must stay open.",
    ),
    "plans_found": Text(
        "Cada propuesta es la más barata de su familia entre {trials} planes; puede haberlas "
        "mejores. Quedaron escritas en la hoja Refuerzo de este resultado, con sus detalles: "
        "revíselos, y borre las que no quiera.",
        "Each proposal is the cheapest of its family among {trials} plans; better ones may exist. "
        "They are written on this result's Retrofit sheet, with their details: check them, and "
        "delete those that you do not want.",
    ),
    "families_missing": Text(
        "No se halló un plan que cumpla las metas en estas familias: {families}.",
        "No plan that meets the goals was found in these families: {families}.",
    ),
    "proposal_written": Text(
        "«{alternative}» ya está en la hoja Refuerzo, y se evaluó como está. Para buscar de "
        "nuevo, borre ahí sus filas o cambie este nombre.",
        "“{alternative}” is already on the Retrofit sheet, and was evaluated as it is. To search "
        "again, delete its rows there or change this name.",
    ),
}

# Each of these follows the name of its alternative.
_OF_ALTERNATIVE = {
    "in_alternative": Text("{text}", "{text}"),
    "members_unchecked": Text(
        "Queda sin revisar bajo carga el refuerzo de: {names}. Elija NTC o CSCR en la hoja "
        "Reglamento, con su espectro, o dé las fuerzas en Acciones de refuerzo. La plantilla "
        "completa trae ambas hojas.",
        "These works are left unchecked under load: {names}. Choose NTC or CSCR on the Code "
        "sheet, with its spectrum, or give the forces on Retrofit forces. The complete template "
        "has both sheets.",
    ),
    "members_fail": Text(
        "No resiste sus acciones de diseño el refuerzo de: {names}.",
        "The works on these do not resist their design forces: {names}.",
    ),
    "not_carried_down": Text(
        "Estos muros, contraventeos o camisas no continúan en el entrepiso de abajo, y no se "
        "revisa cómo llega su momento a la cimentación: {names}.",
        "These walls, braced bays or jackets do not continue on the storey below, and nothing "
        "checks that their moment can go down: {names}.",
    ),
    "wall_needs_design": Text(
        "Los anclajes y la cimentación de los muros nuevos necesitan diseño; aquí no se revisan.",
        "The anchors and footings of the added walls need design; they are not checked here.",
    ),
    "bracing_needs_design": Text(
        "Las conexiones, los anclajes y la cimentación de los contraventeos necesitan diseño, y "
        "sus perfiles deben ser compactos; aquí no se revisa.",
        "The connections, anchors and footings of the braced bays need design, and their shapes "
        "must be compact; that is not checked here.",
    ),
    "footings_in_tension": Text(
        "El volteo pasa de la carga de estas zapatas, que quedan en tensión o se levantan: "
        "{names}.",
        "Overturning exceeds the load on these footings, which go into tension or lift: {names}.",
    ),
    "masonry_in_the_way": Text(
        "Hay que recortar y reponer la mampostería para cerrar las camisas o la fibra de: "
        "{names}. Póngalo en el costo adicional de su detalle.",
        "Masonry must be cut back and made good to close the jackets or wraps of: {names}. Put "
        "that in their detail's extra cost.",
    ),
    "wrap_needs_fire_protection": Text(
        "La fibra necesita protección contra el fuego, y esquinas redondeadas.",
        "The wraps need fire protection, and rounded corners.",
    ),
    "sill_needs_support": Text(
        "Un muro o pretil ranurado o desligado necesita apoyo fuera de su plano; aquí no se "
        "revisa.",
        "An infill or sill that is slit or separated needs support out of its plane; it is not "
        "checked here.",
    ),
    "slit_through_beam": Text(
        "La ranura lleva h0 hasta la altura libre del entrepiso, que no descuenta toda la losa o "
        "la trabe sobre: {names}. Así se sobrestima su ductilidad: revise la altura libre en la "
        "hoja Entrepisos.",
        "The slit takes h0 to the storey's clear height, which reaches into the floor or the "
        "beam above: {names}. That overrates their ductility: check the clear height on the "
        "Storeys sheet.",
    ),
    "braces_add_no_stiffness": Text(
        "No se revisan las trabes que cargan las patas de gallo. Su rigidez solo la considera el "
        "modelo de marcos.",
        "The beams that the knee braces load are not checked. Only the frame model sees their "
        "stiffness.",
    ),
    "safe_with_epsc": Text(
        "Es segura por su Is, pero conserva columnas EPSC; si una falla, la losa puede caer: "
        "{names}. Considere reforzarlas también.",
        "It is safe by its Is, but keeps EPSC columns; if one fails, the floor may fall: "
        "{names}. Consider strengthening them too.",
    ),
    "safety_lost": Text(
        "Estos entrepisos eran seguros y dejan de serlo: {places}.",
        "These storeys were safe and no longer are: {places}.",
    ),
    "index_falls": Text("Is baja. Entrepisos: {places}.", "Is falls. Storeys: {places}."),
    "more_torsion": Text(
        "La torsión aumenta. Entrepisos: {places}.", "Torsion grows. Storeys: {places}."
    ),
    "stiffness_jump": Text(
        "Estos entrepisos quedan flexibles frente a uno vecino, y su SD baja: {places}.",
        "These storeys are left soft beside a neighbouring one, and their SD falls: {places}.",
    ),
    "made_short": Text(
        "Quedan cortas (h0/D ≤ 2) las columnas {names}. Entrepisos: {places}.",
        "Columns {names} are made short (h0/D ≤ 2). Storeys: {places}.",
    ),
    "made_shear": Text(
        "Pasan a fallar por cortante las columnas {names}. Entrepisos: {places}.",
        "Columns {names} now fail in shear. Storeys: {places}.",
    ),
    "made_epsc": Text(
        "Pasan a ser EPSC las columnas {names}. Entrepisos: {places}.",
        "Columns {names} become EPSC. Storeys: {places}.",
    ),
    "drift_grows": Text(
        "La distorsión crece. Entrepisos: {places}.", "The drift grows. Storeys: {places}."
    ),
    "proposal_found": Text(
        "Es la más barata que halló la búsqueda entre {trials} planes; puede haber otra "
        "mejor. Quedó escrita en la hoja Refuerzo de este resultado.",
        "It is the cheapest that the search found among {trials} plans; a better one may "
        "exist. It is written on this result's Retrofit sheet.",
    ),
    "nothing_to_try": Text(
        "No hay ninguna obra que probar: ninguna de las permitidas tiene precio, cabe y llega al "
        "suelo.",
        "There is no work to try: none of those allowed has a price, has room and reaches the "
        "ground.",
    ),
    "no_proposal": Text(
        "Ninguno de {trials} planes cumple las metas; se muestra el que más se acerca. Permita "
        "otras obras, detalles más fuertes o pilotes, o considere reducir el peso o el número de "
        "pisos.",
        "None of {trials} plans meets the goals; the closest is shown. Allow other works, "
        "stronger details or piles, or consider less weight or fewer storeys.",
    ),
    "fills_the_building": Text(
        "Cierra {count} de las {bays} crujías, y el edificio difícilmente conservaría su uso. "
        "Compare con demoler pisos o sustituirlo.",
        "It closes {count} of the {bays} bays, and the building could hardly keep its use. "
        "Compare it with taking storeys off, or with replacing it.",
    ),
    "flaws_out_of_reach": Text(
        "Ninguna obra permitida toca estas columnas, que quedan EPSC o frágiles: {names}. Permita "
        "en ellas una camisa, fibra o una ranura.",
        "No allowed work touches these columns, which stay EPSC or brittle: {names}. Allow a "
        "jacket, a wrap or a slit on them.",
    ),
    "proposal_needless": Text(
        "No se propone nada: el edificio ya cumple las metas. Sus reservas, si las hay, siguen en "
        "pie.",
        "Nothing is proposed: the building already meets the goals. Any reservations still stand.",
    ),
}

WORDING = _INPUT | _STUDY
WORDING |= {
    code: Text(f"«{{alternative}}»: {text.es}", f"“{{alternative}}”: {text.en}")
    for code, text in _OF_ALTERNATIVE.items()
}
