"""What the charts of the risk study share."""

import numpy as np

from xlcalc.core.figures import Axis
from xlcalc.core.table import Array, Table
from xlcalc.core.text import Voice
from xlcalc.risk.wording import case_name

LINES = ("first", "second", "third", "first_marked", "second_marked", "third_marked")
SA = "Sa [g]"


def name_of(voice: Voice, table: Table, row: int) -> str:
    direction = table["direction"][row] if "direction" in table else ""
    return case_name(table["building"][row], table["alternative"][row], direction)(voice.language)


def decades(title: str, values: Array, format: str = "General") -> Axis:
    """A logarithmic axis from the power of ten below the values to the one above."""
    logs = np.log10(values[values > 0]) if (values > 0).any() else np.zeros(1)
    low = np.floor(logs.min())
    return Axis(
        title, 10**low, 10 ** max(np.ceil(logs.max()), low + 1), logarithmic=True, format=format
    )


def period_axis(voice: Voice) -> Axis:
    return Axis(voice("Periodo [s]", "Period [s]"))


def drift_title(voice: Voice) -> str:
    return voice("Distorsión máxima de entrepiso", "Peak storey drift")
