"""The charts of risk and life-cycle cost."""

from xlcalc.workbook.report.charts import Figures

FIGURES: Figures = {}
