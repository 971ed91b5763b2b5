"""What the charts of the risk study share."""

import numpy as np

from xlcalc.model.table import Array, Table
from xlcalc.model.wording.risk import case_name
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import Axis

LINES = ("first", "second", "third", "first_marked", "second_marked", "third_marked")
SA = "Sa [g]"


def name_of(book: Book, table: Table, row: int) -> str:
    direction = table["direction"][row] if "direction" in table else ""
    return case_name(table["building"][row], table["alternative"][row], direction)(book.language)


def decades(title: str, values: Array, format: str = "General") -> Axis:
    """A logarithmic axis from the power of ten below the values to the one above."""
    logs = np.log10(values[values > 0]) if (values > 0).any() else np.zeros(1)
    low = np.floor(logs.min())
    return Axis(
        title, 10**low, 10 ** max(np.ceil(logs.max()), low + 1), logarithmic=True, format=format
    )


def period_axis(book: Book) -> Axis:
    return Axis(book("Periodo [s]", "Period [s]"))


def drift_title(book: Book) -> str:
    return book("Distorsión máxima de entrepiso", "Peak storey drift")
