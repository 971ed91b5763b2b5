"""The sheets of charts, in order. One is written if it has any."""

from xlcalc.workbook.report.charts import Figures
from xlcalc.workbook.report.figures import checks, plans, retrofit, risk, screening

FIGURES: Figures = {"charts": screening.charts, "plans": plans.charts}
FIGURES |= checks.FIGURES | retrofit.FIGURES | risk.FIGURES
