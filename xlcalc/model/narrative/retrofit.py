"""The summary of retrofit, in words."""

from xlcalc.model.results import Results
from xlcalc.model.text import Text


def findings(results: Results) -> list[Text]:
    return []
