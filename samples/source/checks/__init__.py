"""The samples of the code checks."""

from samples.source import Sample
from samples.source.checks.offices import OFFICES
from samples.source.checks.tower import TOWER

SAMPLES: dict[str, tuple[str, Sample]] = {
    "escuela-ntc.xlsx": ("es", TOWER),
    "offices-cscr.xlsx": ("en", OFFICES),
}
