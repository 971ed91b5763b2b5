"""The words of the reservations: what each finds, and what would settle it."""

from xlcalc.core.text import Text

WORDING = {
    "flat_slab": Text(
        "Losa plana (entrepisos: {storeys}). El índice no considera su punzonamiento, y la "
        "relación puede ser mucho menor.",
        "Flat slab (storeys: {storeys}). The index does not see it punch, and the ratio may be "
        "far lower.",
    ),
    "punches_under_gravity": Text(
        "La losa punzona, o fallan sus nervaduras, con la sola carga de gravedad en: {names}.",
        "The slab punches, or its ribs fail, under gravity alone at: {names}.",
    ),
    "panel_may_fall": Text(
        "Estos tableros tienen una altura de más de 30 veces su espesor: {names}. No resisten, y "
        "pueden voltearse sobre los ocupantes.",
        "These panels are over 30 times as high as they are thick: {names}. They have no "
        "strength, and may fall on people.",
    ),
    "floor_unknown": Text(
        "No hay trabes ni sistema de piso (entrepisos: {storeys}). El índice supone trabes "
        "rígidas; con una losa plana, la relación puede caer a la quinta parte.",
        "There are no beams and no floor system (storeys: {storeys}). The index takes beams as "
        "rigid; with a flat slab the ratio can fall to a fifth.",
    ),
    "rigid_beams": Text(
        "Las trabes no se describieron (entrepisos: {storeys}): cuentan como rígidas, y no "
        "transmiten la carga de una columna que falla.",
        "The beams are not described (storeys: {storeys}): they count as rigid, and pass on no "
        "load from a column that fails.",
    ),
    "stands_on_beam": Text(
        "Estos elementos se desplantan sobre una trabe o una losa: {names}. El índice los toma "
        "como empotrados, y no revisa lo que los carga.",
        "These stand on a beam or a slab: {names}. The index takes them as fixed there, and does "
        "not check what carries them.",
    ),
    "ends_on_basement": Text(
        "Los muros o contraventeos nuevos terminan sobre el sótano, que no se evalúa ni se cotiza.",
        "The new walls or braced bays end on the basement, which is neither evaluated nor priced.",
    ),
    "anchors_unknown": Text(
        "No se da la resistencia de los anclajes de estos contraventeos, y se supuso que no "
        "fallan: {names}.",
        "The strength of these braced bays' anchors is not given, and they were taken not to "
        "fail: {names}.",
    ),
    "too_large_to_try": Text(
        "Con más de {most} columnas y tableros no hay modelo de marcos con que probar los puntos "
        "l y n.",
        "With over {most} columns and panels there is no frame model to try items l and n with.",
    ),
    "column_in_tension": Text(
        "Estas columnas tienen N de tensión, que la gravedad casi nunca da y que las hace parecer "
        "dúctiles: {names}.",
        "These columns have N in tension, which gravity hardly ever gives and which makes them "
        "look ductile: {names}.",
    ),
    "level_1_alone": Text(
        "Solo se evaluó el nivel 1, que no considera el armado ni las trabes.",
        "Only level 1 ran, which sees neither the reinforcement nor the beams.",
    ),
    "no_reserve": Text(
        "Cumple, pero tiene columnas EPSC ({count}), cuya falla en un sismo mayor "
        "puede hacer caer la losa.",
        "It passes, but it has EPSC columns ({count}), whose failure in a greater "
        "earthquake may bring the floor down.",
    ),
    "tilt": Text(
        "El edificio tiene desplomo o asentamientos. El índice no revisa la cimentación ni el "
        "efecto del desplomo.",
        "The building leans or has settled. The index checks neither the foundation nor the "
        "effect of the tilt.",
    ),
    "fire": Text(
        "Hubo un incendio, que pudo debilitar el concreto y el acero.",
        "There was a fire, which may have weakened the concrete and the steel.",
    ),
    "lacks_live_load": Text(
        "Los pesos no incluyen la carga viva de sismo, así que Is queda alto.",
        "The weights lack the seismic live load, so Is is too high.",
    ),
    "narrow_gap": Text(
        "La junta con el cuerpo vecino es menor que 1/100 de la altura. El índice no considera el "
        "golpeteo entre ambos.",
        "The gap to the neighbour is under 1/100 of the height. The index does not allow for "
        "pounding.",
    ),
    "too_tall": Text(
        "El edificio tiene {storeys} pisos; el método es para edificios de hasta ocho.",
        "The building has {storeys} storeys; the method is meant for up to eight.",
    ),
    "weak_concrete": Text(
        "f′c es menor que {limit}, el concreto más débil que el método contempla, en: {names}.",
        "f′c is below {limit}, the weakest concrete that the method allows for, in: {names}.",
    ),
    "strong_concrete": Text(
        "f′c pasa de {limit}, donde las ecuaciones sobrestiman a menudo la resistencia ensayada, "
        "en: {names}.",
        "f′c is above {limit}, where the equations often overrate the tested strength, in: "
        "{names}.",
    ),
    "strong_steel": Text(
        "fy pasa de {limit}, donde las ecuaciones sobrestimaron casi todas las columnas "
        "ensayadas, en: {names}.",
        "fy is above {limit}, where the equations overrated nearly all the tested columns, in: "
        "{names}.",
    ),
    "slender_columns": Text(
        "h0/D pasa de {limit}, donde las ecuaciones sobrestiman a una de cada tres columnas "
        "ensayadas, en: {names}.",
        "h0/D is above {limit}, where the equations overrate one tested column in three, in: "
        "{names}.",
    ),
    "heavy_flanges": Text(
        "El espesor medio de estos muros pasa de {limit} veces el del alma, donde las ecuaciones "
        "sobrestimaron mucho a dos de siete muros ensayados: {names}.",
        "The mean thickness of these walls is over {limit} times the web's, where the equations "
        "much overrated two tested walls of seven: {names}.",
    ),
    "relies_on_ductility": Text(
        "Estos entrepisos cumplen con F > {limit} (entrepisos: {places}). Una de cada cuatro "
        "columnas ensayadas con esa F no alcanzó la distorsión calculada.",
        "These storeys pass with F > {limit} (storeys: {places}). One tested column in four with "
        "such an F fell short of the computed drift.",
    ),
    "eccentric_at_level_1": Text(
        "La excentricidad pasa de 0.15, y el nivel 1 no aplica. Entrepisos: {places}.",
        "The eccentricity exceeds 0.15, so level 1 does not apply. Storeys: {places}.",
    ),
}

_ANALYSE = Text(
    "Confírmelo con un análisis estructural detallado.",
    "Confirm it by a detailed structural analysis.",
)
_GIVE_STEEL = Text(
    "Dé el armado en la hoja Secciones, y la posición y la carga de las columnas, para evaluar el "
    "nivel 2.",
    "Give the steel on the Sections sheet, and the columns' places and loads, so that level 2 "
    "runs.",
)
REMEDIES = {
    "flat_slab": Text(
        "Descríbala en la hoja Losas planas, y dé el armado de las columnas.",
        "Describe it on the Slabs sheet, and give the columns' reinforcement.",
    ),
    "punches_under_gravity": Text(
        "Confirme el peralte, los capiteles y las cargas; si son esos, apuntale la losa de "
        "inmediato.",
        "Confirm the depth, any capitals and the loads; if they are right, shore the slab now.",
    ),
    "panel_may_fall": Text(
        "Sujételos contra el volteo, o sustitúyalos.",
        "Tie them against toppling, or replace them.",
    ),
    "floor_unknown": Text(
        "Llene la hoja Trabes, o indique el «Sistema de piso» en la hoja Entrepisos.",
        "Fill in the Beams sheet, or give the “Floor system” on the Storeys sheet.",
    ),
    "rigid_beams": Text("Llene la hoja Trabes.", "Fill in the Beams sheet."),
    "level_1_alone": _GIVE_STEEL,
    "eccentric_at_level_1": _GIVE_STEEL,
    "no_reserve": Text(
        "Considere confinarlas o darles otro apoyo.",
        "Consider confining them, or giving their load another support.",
    ),
    "tilt": Text(
        "Mida el desplomo y solicite un estudio de mecánica de suelos.",
        "Survey the tilt, and ask for a geotechnical study.",
    ),
    "fire": Text(
        "Ensaye corazones y varillas de la zona quemada.",
        "Test cores and bars from where it burned.",
    ),
    "lacks_live_load": Text(
        "Súmela a los pesos de la hoja Entrepisos, y conteste «no» en esta celda.",
        "Add it to the weights on the Storeys sheet, and answer “no” in this cell.",
    ),
    "narrow_gap": Text(
        "Compare la junta con el desplazamiento de ambos, y vea si sus losas coinciden.",
        "Compare the gap with the sway of both, and see whether their floors line up.",
    ),
    "stands_on_beam": Text(
        "Revise esa transferencia con un análisis aparte o, si sí continúan, agréguelos en el "
        "entrepiso de abajo.",
        "Check that transfer by a separate analysis or, if they do continue, add them on the "
        "storey below.",
    ),
    "ends_on_basement": Text(
        "Continúelos hasta la cimentación, o revise el sótano bajo sus fuerzas.",
        "Carry them on to the foundation, or check the basement under their forces.",
    ),
    "anchors_unknown": Text(
        "Diséñelos para la resistencia de las diagonales, y dé «Anclajes» en la hoja "
        "Contraventeos.",
        "Design them for the diagonals' strength, and give “Anchors” on the Braced bays sheet.",
    ),
    "too_large_to_try": Text(
        "Revise la torsión y los entrepisos flexibles con otro programa, o evalúe cada cuerpo por "
        "separado.",
        "Check torsion and soft storeys in another program, or evaluate each block by itself.",
    ),
    "column_in_tension": Text(
        "Dé en N solo la carga de gravedad, con la compresión positiva, y la del sismo en dN.",
        "Give under N the gravity load alone, with compression positive, and the earthquake's "
        "under dN.",
    ),
    "too_tall": _ANALYSE,
    "weak_concrete": Text(
        "Ensaye corazones. Si confirman ese f′c, hace falta un análisis detallado.",
        "Test cores. If they confirm that f′c, it needs a detailed analysis.",
    ),
    "strong_concrete": _ANALYSE,
    "strong_steel": _ANALYSE,
    "heavy_flanges": _ANALYSE,
    "slender_columns": Text("Revise los efectos de segundo orden.", "Check second-order effects."),
    "relies_on_ductility": Text(
        "Verifique en obra la separación y los ganchos de los estribos, y los traslapes.",
        "Check on site the hoops' spacing and hooks, and the laps.",
    ),
}
