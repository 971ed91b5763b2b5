"""The messages of the spectra and the code checks."""

from xlcalc.model.wording.checks import analysis, spectra

WORDING = spectra.WORDING | analysis.WORDING
