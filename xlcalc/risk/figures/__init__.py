"""The charts of risk and life-cycle cost."""

from xlcalc.workbook.report.charts import Figures
from xlcalc.workbook.report.figures.risk import dynamics, rates

FIGURES: Figures = {"risk_charts": rates.charts, "ida_charts": dynamics.charts}
