"""The result tables of risk and life-cycle cost."""

from xlcalc.core.quantities import Page
from xlcalc.core.text import Text
from xlcalc.risk.outputs import costs, response

PAGES: tuple[Page, ...] = (costs.CHOICE, *response.PAGES, *costs.PAGES)
WORDS: dict[str, Text] = {
    "as_is": Text("sin reforzar", "as it stands"),
    "retrofit": Text("refuerzo", "retrofit"),
    "design": Text("diseño", "design"),
    "asa": Text("ASA 2.0", "ASA 2.0"),
    "peer": Text("PEER AT2", "PEER AT2"),
    "plain_columns": Text("columnas", "columns"),
    "ultimate_drift": Text("distorsión última", "ultimate drift"),
    "flat_curve": Text("pendiente de 20 %", "20 % slope"),
    "run_collapsed": Text("colapso", "collapse"),
    "not_reached": Text("no se alcanzó", "not reached"),
}
