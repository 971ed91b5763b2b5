"""The sheets of charts, in order. One is written if it has any."""

from collections.abc import Callable

from xlcalc.model.results import Results
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import Chart
from xlcalc.workbook.report.figures import plans, screening

# By the sheet's key in `outputs.pages.CHART_PAGES`.
FIGURES: dict[str, Callable[[Book, Results], list[Chart]]] = {
    "charts": screening.charts,
    "plans": plans.charts,
}
