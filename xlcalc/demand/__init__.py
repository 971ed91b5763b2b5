"""The seismic demand: spectra, and the index Iso that the screening takes from them."""

from xlcalc.core.messages import register
from xlcalc.core.text import Text
from xlcalc.demand import figures, inputs, outputs
from xlcalc.demand.sheets import SHEETS
from xlcalc.demand.wording import WORDING
from xlcalc.study import ChartPage, Study
from xlcalc.study import Section as Section

register(WORDING)

STUDY = Study(
    sheets=SHEETS,
    check=inputs.check,
    pages=outputs.PAGES,
    chart_pages=(
        ChartPage(
            Text("Gráfica del espectro", "Spectrum chart"),
            Text("Espectros elástico y de diseño", "Elastic and design spectra"),
            figures.spectrum_charts,
        ),
    ),
)
