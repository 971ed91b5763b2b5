"""The result tables of the code checks."""

from xlcalc.model.quantities import Page
from xlcalc.model.text import Text

PAGES: tuple[Page, ...] = ()
CHART_PAGES: dict[str, tuple[Text, Text]] = {}
WORDS: dict[str, Text] = {}
