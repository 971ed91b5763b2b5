"""Every result table: its columns, and the sheets that show them."""

from xlcalc.model.outputs.pages import PAGES
from xlcalc.model.outputs.words import WORDS
from xlcalc.model.quantities import Quantity

__all__ = ["PAGES", "QUANTITIES", "WORDS"]


def _quantities() -> dict[str, dict[str, Quantity]]:
    tables: dict[str, dict[str, Quantity]] = {"storeys": {}, "columns": {}}
    for view in (view for page in PAGES for view in page.views):
        own = {key: quantity for key, quantity, repeat in view.columns() if not repeat}
        tables.setdefault(view.table, {}).update(own)
    return tables


QUANTITIES = _quantities()
