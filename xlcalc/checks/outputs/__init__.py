"""The result tables of the spectra and the code checks."""

from xlcalc.model.outputs.checks import analysis, cscr, drifts, ntc, pushover, spectra, steel
from xlcalc.model.outputs.checks.words import WORDS
from xlcalc.model.text import Text

__all__ = ["CHART_PAGES", "PAGES", "WORDS"]

PAGES = (
    *spectra.PAGES,
    drifts.OUTCOMES,
    drifts.GAPS,
    *analysis.PAGES,
    *ntc.PAGES,
    *drifts.PAGES,
    *cscr.PAGES,
    *steel.PAGES,
    *pushover.PAGES,
)
CHART_PAGES = {
    "spectrum_chart": (
        Text("Gráfica del espectro", "Spectrum chart"),
        Text("Espectros elástico y de diseño", "Elastic and design spectra"),
    ),
    "check_charts": (
        Text("Gráficas del análisis", "Analysis charts"),
        Text(
            "Distorsiones, cortantes, curvas de los pisos y punto de desempeño",
            "Drifts, shears, storey curves and the performance point",
        ),
    ),
}
