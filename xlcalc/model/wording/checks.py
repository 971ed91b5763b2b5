"""The messages of the code checks."""

from xlcalc.model.text import Text

WORDING: dict[str, Text] = {}
