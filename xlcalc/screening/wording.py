"""Messages from the screening. Members are named as id (storey)."""

from xlcalc.core.text import Text

WORDING = {
    "unanswered": Text(
        "Preguntas de inspección sin respuesta, tomadas como «no»: {count}. Cada «sí» bajaría T.",
        "Inspection questions left unanswered, counted as “no”: {count}. Any “yes” would lower T.",
    ),
    "damage_twice": Text(
        "Este daño ya está en la fila {row}; los puntos de ambas filas se sumaron.",
        "This damage is already in row {row}; the points of both rows were added.",
    ),
    "axial_load_impossible": Text(
        "{name}, piso {storey}: N = {N} queda fuera de lo que la sección resiste ({Nmin} a "
        "{Nmax}). Revise la carga, la sección y sus unidades.",
        "{name}, storey {storey}: N = {N} is outside what the section can bear ({Nmin} to "
        "{Nmax}). Check the load, the section and their units.",
    ),
    "wilbur_needs_beams": Text(
        "Wilbur no da rigidez al piso {storey} en {direction}: no hay trabes sobre sus ejes. "
        "Agregue las trabes, o elija «áreas».",
        "Wilbur gives storey {storey} no stiffness along {direction}: no beams run on its lines. "
        "Add the beams, or choose “areas”.",
    ),
    "wilbur_replaced": Text(
        "La rigidez se calculó por áreas y no por Wilbur, porque el piso {storey} no tiene trabes "
        "en {direction}.",
        "Stiffness was found by areas and not by Wilbur, because storey {storey} has no beams "
        "along {direction}.",
    ),
    "fc_limited": Text(
        "fc en el nivel 1: limitada a 204 kgf/cm², por no estar ensayada.",
        "fc at level 1: limited to 204 kgf/cm², as it was not tested.",
    ),
    "no_second_inspection": Text(
        "No hay inspección del nivel 2 (hoja Tiempo2); se usó el T del nivel 1.",
        "There is no level 2 inspection (sheet Time2); level 1's T was used.",
    ),
    "no_beams": Text(
        "No se dieron trabes, así que toda columna que falla y suelta carga cuenta como EPSC.",
        "No beams were given, so every column that fails and sheds load counts as an EPSC.",
    ),
    "ruling_used": Text(
        "El dictamen del ingeniero sobre EPSC sustituye al cálculo en: {names}.",
        "The engineer's EPSC ruling replaces the calculation for: {names}.",
    ),
    "ruling_idle": Text(
        "El dictamen EPSC = sí no tiene efecto en el nivel 2, porque no fallan por cortante: "
        "{names}.",
        "The ruling EPSC = yes has no effect at level 2, because these do not fail in shear: "
        "{names}.",
    ),
    "gravity_check_lacks_data": Text(
        "No se hizo la revisión por gravedad de las columnas cortas: necesita su área tributaria "
        "o N, fy y la longitud de las trabes.",
        "The gravity check of short columns did not run: it needs their tributary area or N, fy, "
        "and the beams' lengths.",
    ),
    "wall_split": Text(
        "Las aberturas pasan de 0.4, así que estos tableros se tomaron como aleros de sus "
        "columnas: {names}.",
        "The openings exceed 0.4, so these panels were taken as wing walls of their columns: "
        "{names}.",
    ),
    "outer_wing_ignored": Text(
        "Estos tableros quedan fuera de las columnas extremas de su muro y no suman resistencia "
        "en los niveles 2 y 3: {names}.",
        "These panels lie beyond the end columns of their wall, and add no strength at levels 2 "
        "and 3: {names}.",
    ),
    "joints_without_beams": Text(
        "Nivel 3: estos nudos no tienen trabes en alguna dirección y se tomaron como articulados: "
        "{names}.",
        "Level 3: these joints have no beams in one direction, and were taken as pinned: {names}.",
    ),
    "wall_all_opening": Text(
        "Estos tableros son solo abertura, y su carga propia no se pasó a sus columnas: {names}.",
        "These panels are all opening, and their own load was not passed to their columns: "
        "{names}.",
    ),
    "lines_nearly_one": Text(
        "Hay columnas casi alineadas ({places}) que Wilbur toma como marcos distintos, sin las "
        "trabes que las unen. Si son un marco, deles la misma coordenada.",
        "Some columns are nearly in line ({places}); Wilbur takes them as separate frames, "
        "without the beams between them. If they are one frame, give them one coordinate.",
    ),
    "wall_not_grounded": Text(
        "Nivel 3: estos muros no llegan al suelo como muros, y no se revisó que lo de abajo "
        "resista su volteo: {names}.",
        "Level 3: these walls do not reach the ground as walls, and what lies under them was not "
        "checked against their overturning: {names}.",
    ),
    "wall_lifts": Text(
        "Nivel 3: estos muros se levantan (F = 3): {names}. Verifique su lastre: uno mayor puede "
        "llevarlos a una falla menos dúctil.",
        "Level 3: these walls lift (F = 3): {names}. Check their hold-down: a greater one may "
        "lead to a less ductile failure.",
    ),
    "factor_applied": Text(
        "Nivel 3: E0 en {direction} se multiplicó por el factor de mecanismo, {value}.",
        "Level 3: E0 along {direction} was multiplied by the mechanism factor, {value}.",
    ),
    "factor_not_allowed": Text(
        "El factor de mecanismo no se aplicó en {direction}: no en todos los elementos rige la "
        "flexión de trabes o el levantamiento.",
        "The mechanism factor was not applied along {direction}: beam yield or uplift does not "
        "govern every member.",
    ),
    "factor_needs_level_3": Text(
        "El factor de mecanismo no se aplicó: solo vale en el nivel 3.",
        "The mechanism factor was not applied: it holds at level 3 alone.",
    ),
    "too_tall": Text(
        "El edificio tiene {storeys} pisos; el método es para edificios de hasta ocho.",
        "The building has {storeys} storeys; the method is meant for up to eight.",
    ),
    "needs_dN": Text(
        "Con más de seis pisos el método necesita la carga axial sísmica dN, y se tomó 0 en: "
        "{names}.",
        "Above six storeys the method needs the seismic axial load dN, and 0 was taken for: "
        "{names}.",
    ),
    "weak_concrete": Text(
        "fc es menor que {limit}, el concreto más débil que el método contempla, en: {names}.",
        "fc is below {limit}, the weakest concrete that the method allows for, in: {names}.",
    ),
    "strong_concrete": Text(
        "fc pasa de {limit}, donde las ecuaciones sobrestiman a menudo la resistencia ensayada, "
        "en: {names}.",
        "fc is above {limit}, where the equations often overrate the tested strength, in: {names}.",
    ),
    "strong_steel": Text(
        "fy pasa de {limit}, donde las ecuaciones sobrestimaron casi todas las columnas "
        "ensayadas, en: {names}.",
        "fy is above {limit}, where the equations overrated nearly all the tested columns, in: "
        "{names}.",
    ),
    "slender_columns": Text(
        "h0/D pasa de {limit}, donde las ecuaciones sobrestiman a una de cada tres columnas "
        "ensayadas, en: {names}. Revise los efectos de segundo orden.",
        "h0/D is above {limit}, where the equations overrate one tested column in three, in: "
        "{names}. Check second-order effects.",
    ),
    "relies_on_ductility": Text(
        "Estos pisos cumplen con F > {limit} (piso y dirección: {places}). Una de cada cuatro "
        "columnas ensayadas con esa F no alcanzó la distorsión calculada: verifique el detallado.",
        "These storeys pass with F > {limit} (storey and direction: {places}). One tested column "
        "in four with such an F fell short of the computed drift: check the detailing.",
    ),
    "eccentric": Text(
        "La excentricidad pasa de 0.15 (piso y dirección: {places}). El nivel 1 no aplica ahí, y "
        "en los demás E0 se limitó por torsión.",
        "The eccentricity exceeds 0.15 (storey and direction: {places}). Level 1 does not apply "
        "there, and above it E0 was limited for torsion.",
    ),
    "eccentric_at_level_1": Text(
        "La excentricidad pasa de 0.15 (piso y dirección: {places}): el nivel 1 no aplica. Evalúe "
        "con el nivel 2.",
        "The eccentricity exceeds 0.15 (storey and direction: {places}): level 1 does not apply. "
        "Evaluate at level 2.",
    ),
}
