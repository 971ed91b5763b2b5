"""The messages of retrofit."""

from xlcalc.model.text import Text

WORDING: dict[str, Text] = {}
