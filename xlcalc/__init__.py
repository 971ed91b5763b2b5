"""Seismic screening of existing concrete buildings.

    building = xlcalc.read("school.xlsx")
    results = xlcalc.evaluate(building)
    xlcalc.write(results)

The names below are the whole public API. Everything else may change.
"""

from xlcalc.model.building import Building
from xlcalc.model.messages import InputError
from xlcalc.model.results import Results
from xlcalc.model.version import __version__ as __version__
from xlcalc.pipeline import evaluate
from xlcalc.workbook.reading import read
from xlcalc.workbook.report import write

__all__ = ["Building", "InputError", "Results", "evaluate", "read", "write"]
