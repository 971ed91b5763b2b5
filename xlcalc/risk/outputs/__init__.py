"""The result tables of risk and life-cycle cost."""

from xlcalc.model.outputs.risk import costs, response
from xlcalc.model.quantities import Page
from xlcalc.model.text import Text

PAGES: tuple[Page, ...] = (costs.CHOICE, *response.PAGES, *costs.PAGES)
CHART_PAGES: dict[str, tuple[Text, Text]] = {
    "risk_charts": (
        Text("Gráficas de riesgo", "Risk charts"),
        Text(
            "Costos, fragilidad, peligro de demanda y peligro sísmico",
            "Costs, fragility, demand hazard and seismic hazard",
        ),
    ),
    "ida_charts": (
        Text("Gráficas ADI", "IDA charts"),
        Text(
            "Espectros de los registros y curvas del análisis dinámico incremental",
            "Spectra of the records, and curves of the incremental dynamic analysis",
        ),
    ),
}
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
