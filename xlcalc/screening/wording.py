"""Messages from the screening. Members are named as id (storey)."""

from xlcalc.core.text import Text

WORDING = {
    "stiffness_replaced": Text(
        "Con mampostería, los puntos l y n salen del modelo de marcos, que es el único que la "
        "considera. Borre «{field}».",
        "With infill, items l and n come from the frame model, which alone sees it. Clear "
        "“{field}”.",
    ),
    "stiffness_with_infill": Text(
        "Criterio de xlcalc: con mampostería, los puntos l y n salen del modelo de marcos, con un "
        "puntal por tablero.",
        "xlcalc's reading: with infill, items l and n come from the frame model, with a strut for "
        "each panel.",
    ),
    "soft_storey": Text(
        "Planta débil: le falta la mampostería o la rigidez de los entrepisos de arriba "
        "(entrepisos: {places}). {harm} {item} (criterio de xlcalc).",
        "Soft storey: it lacks the infill or the stiffness of the storeys above (storeys: "
        "{places}). {harm} {item} (xlcalc's reading).",
    ),
    "basement_differs": Text(
        "La hoja Entrepisos da {found} para «{field}». Se usó el dato de esta celda; bórrelo para "
        "usar aquel.",
        "The Storeys sheet gives {found} for “{field}”. This cell was used; clear it to use that.",
    ),
    "damage_aside": Text(
        "Este daño está en un sótano o un apéndice, y no entra en T. Revíselo aparte.",
        "This damage is in a basement or an appendage, and does not enter T. Check it separately.",
    ),
    "too_large_to_push": Text(
        "El empujón admite {most} columnas y tableros, contados en cada entrepiso, y hay {count}. "
        "Hágalo con otro programa; para el riesgo, pegue sus estadísticas de distorsión.",
        "The pushover takes {most} columns and panels, counted on each storey, and there are "
        "{count}. Run it in another program; for the risk, paste its drift statistics.",
    ),
    "pushover_takes_at": Text(
        "No se capturó el acero de los extremos de las trabes: el empujón toma at en ambos "
        "lechos. Dé «at superior» y «at inferior» en la hoja Trabes.",
        "The beams' end steel is not given: the pushover takes at on both faces. Give at_top and "
        "at_bottom on the Beams sheet.",
    ),
    "pushover_misses_spans": Text(
        "El empujón articula las trabes solo en sus extremos, y la carga vertical de muchas las "
        "articularía en el claro si su acero inferior no crece ahí: la resistencia quedaría alta.",
        "The pushover hinges beams only at their ends, and the gravity load of many would hinge "
        "them in the span unless their bottom bars grow there: its strength would be too high.",
    ),
    "pushover_holds_walls": Text(
        "En el empujón, un muro sin «Lastre» no se levanta.",
        "In the pushover, a wall with no “Hold-down” does not lift.",
    ),
    "unanswered": Text(
        "Preguntas de inspección sin respuesta, tomadas como «no»: {count}. Cada «sí» bajaría T.",
        "Inspection questions left unanswered, counted as “no”: {count}. Any “yes” would lower T.",
    ),
    "damage_twice": Text(
        "Este daño ya está en la fila {row}; los puntos de ambas filas se sumaron.",
        "This damage is already in row {row}; the points of both rows were added.",
    ),
    "axial_load_impossible": Text(
        "{name}, entrepiso {storey}: N = {N} queda fuera de lo que la sección resiste ({Nmin} a "
        "{Nmax}). Revise la carga, la sección y sus unidades.",
        "{name}, storey {storey}: N = {N} is outside what the section can bear ({Nmin} to "
        "{Nmax}). Check the load, the section and their units.",
    ),
    "wilbur_needs_beams": Text(
        "Wilbur no da rigidez al entrepiso {storey} en {direction}: no hay trabes sobre sus ejes. "
        "Agregue las trabes, o elija «áreas».",
        "Wilbur gives storey {storey} no stiffness along {direction}: no beams run on its lines. "
        "Add the beams, or choose “areas”.",
    ),
    "wilbur_replaced": Text(
        "La rigidez se calculó por áreas y no por Wilbur, porque el entrepiso {storey} no tiene "
        "trabes en {direction}.",
        "Stiffness was found by areas and not by Wilbur, because storey {storey} has no beams "
        "along {direction}.",
    ),
    "fc_limited": Text(
        "f′c en el nivel 1: se limitó a 204 kgf/cm², por no provenir de ensayes.",
        "f′c at level 1: limited to 204 kgf/cm², as it was not tested.",
    ),
    "no_second_inspection": Text(
        "No hay inspección del nivel 2 (hoja Inspección2); se usó el T del nivel 1.",
        "There is no level 2 inspection (sheet Inspection2); level 1's T was used.",
    ),
    "ruling_used": Text(
        "El dictamen del ingeniero sobre EPSC sustituye al cálculo en: {names}.",
        "The engineer's EPSC ruling replaces the calculation for: {names}.",
    ),
    "ruling_idle": Text(
        "Con las reglas elegidas, el dictamen EPSC = sí no tiene efecto en lo que no falla por "
        "cortante: {names}.",
        "Under the rules chosen, the ruling EPSC = yes has no effect on what does not fail in "
        "shear: {names}.",
    ),
    "gravity_check_lacks_data": Text(
        "No se hizo la revisión por gravedad de las columnas cortas: necesita su área tributaria "
        "o N, fy y la longitud de las trabes.",
        "The gravity check of short columns did not run: it needs their tributary area or N, fy, "
        "and the beams' lengths.",
    ),
    "wall_split": Text(
        "Las aberturas pasan de 0.4, así que estos tableros resisten como dos columnas con "
        "aleros, y nunca más que con una abertura menor: {names}.",
        "The openings exceed 0.4, so these panels resist as two columns with wing walls, and "
        "never more than with a smaller opening: {names}.",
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
    "lines_nearly_one": Text(
        "Hay columnas casi alineadas ({places}) que Wilbur toma como marcos distintos, sin las "
        "trabes que las unen. Si son un marco, deles la misma coordenada.",
        "Some columns are nearly in line ({places}); Wilbur takes them as separate frames, "
        "without the beams between them. If they are one frame, give them one coordinate.",
    ),
    "wall_not_grounded": Text(
        "Nivel 3: estos muros no llegan a la cimentación como muros, y no se revisó que lo de "
        "abajo resista su volteo: {names}.",
        "Level 3: these walls do not reach the ground as walls, and what lies under them was not "
        "checked against their overturning: {names}.",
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
    "eccentric": Text(
        "La excentricidad pasa de 0.15 (entrepisos: {places}). El nivel 1 no aplica ahí, y en los "
        "demás E0 se limitó por torsión.",
        "The eccentricity exceeds 0.15 (storeys: {places}). Level 1 does not apply there, and "
        "above it E0 was limited for torsion.",
    ),
}
