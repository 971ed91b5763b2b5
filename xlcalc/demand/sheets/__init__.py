"""The input sheets of the demand."""

from xlcalc.demand.sheets.demand import DEMAND
from xlcalc.demand.sheets.spectra import FED, SPECTRUM

SHEETS = (DEMAND, SPECTRUM, FED)
