"""The messages of risk and life-cycle cost."""

from xlcalc.model.text import Text

WORDING: dict[str, Text] = {}
