"""The charts of the code checks."""

from xlcalc.workbook.report.charts import Figures

FIGURES: Figures = {}
