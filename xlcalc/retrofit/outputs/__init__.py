"""The result tables of retrofit."""

from xlcalc.core.text import Text
from xlcalc.retrofit.outputs import alternatives, bracing, cages, ratios, workings, works
from xlcalc.retrofit.sheets.prices import UNIT_COSTS

PAGES = (
    *alternatives.PAGES,
    *works.PAGES,
    *bracing.PAGES,
    *workings.PAGES,
    *cages.PAGES,
    *ratios.PAGES,
)


WORDS = {
    "standing": Text("estado actual", "as it stands"),
    "listed": Text("alternativa", "alternative"),
    "proposed": Text("propuesta", "proposal"),
    "closest": Text("la más cercana", "the closest"),
    "ratio": Text("relación, con sus pruebas", "ratio, with its trials"),
    "reservations": Text("otras reservas", "other reservations"),
    "no_epsc": Text("columnas EPSC no dúctiles", "EPSC columns that are not ductile"),
    "no_brittle": Text("columnas frágiles", "brittle columns"),
    "eccentricity": Text("excentricidad l", "eccentricity l"),
    "drifts": Text("distorsión", "drift"),
    "load_path": Text("obras que no llegan a la cimentación", "works that do not reach the ground"),
    "waived": Text("dispensada", "waived"),
    "not_asked": Text("sin límite", "no limit"),
    "unchecked": Text("sin revisar", "unchecked"),
    **{f"of_{field.key}": field.label for field in UNIT_COSTS},
    "of_extra": Text("Costos adicionales", "Extra costs"),
    "safety_lost": Text("un entrepiso deja de ser seguro (Is)", "a storey is no longer safe (Is)"),
    "index_falls": Text("Is baja", "Is falls"),
    "more_torsion": Text("más torsión (l)", "more torsion (l)"),
    "stiffness_jump": Text("cambio brusco de rigidez (n)", "abrupt change of stiffness (n)"),
    "made_short": Text("columnas que quedan cortas", "columns made short"),
    "made_shear": Text("columnas que pasan a cortante", "columns made shear-critical"),
    "made_epsc": Text("columnas que pasan a EPSC", "columns made EPSC"),
    "drift_grows": Text("la distorsión crece", "the drift grows"),
}
