"""The result tables of retrofit."""

from xlcalc.core.text import Text
from xlcalc.retrofit.outputs import alternatives, cages, ratios, workings, works

PAGES = (*alternatives.PAGES, *works.PAGES, *workings.PAGES, *cages.PAGES, *ratios.PAGES)


WORDS = {
    "standing": Text("estado actual", "as it stands"),
    "listed": Text("alternativa", "alternative"),
    "proposed": Text("propuesta", "proposal"),
    "safety_lost": Text("un piso deja de ser seguro (Is)", "a storey is no longer safe (Is)"),
    "index_falls": Text("Is baja", "Is falls"),
    "more_torsion": Text("más torsión (l)", "more torsion (l)"),
    "stiffness_jump": Text("cambio brusco de rigidez (n)", "abrupt change of stiffness (n)"),
    "made_short": Text("columnas que quedan cortas", "columns made short"),
    "made_shear": Text("columnas que pasan a cortante", "columns made shear-critical"),
    "made_epsc": Text("columnas que pasan a EPSC", "columns made EPSC"),
    "drift_grows": Text("la distorsión crece", "the drift grows"),
}
