"""The charts of retrofit."""

from xlcalc.workbook.report.charts import Figures

FIGURES: Figures = {}
