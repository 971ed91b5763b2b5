"""What a study declares. `studies.py` lists the studies; their `__init__` holds one of these."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from xlcalc.building import Check
from xlcalc.core.fields import Sheet
from xlcalc.core.figures import Chart
from xlcalc.core.quantities import Page
from xlcalc.core.text import Text, Voice
from xlcalc.results import Results

Sentences = Callable[[Results], list[Text]]


class ChartPage(NamedTuple):
    """A sheet of charts. It is written if `charts` gives any."""

    name: Text
    about: Text
    charts: Callable[[Voice, Results], list[Chart]]


class Section(NamedTuple):
    """A heading of the summary. It is written if `sentences` gives any."""

    title: Text
    sentences: Sentences
    leads: bool = False  # whether it comes before the table of indices


@dataclass(frozen=True)
class Study:
    sheets: tuple[Sheet, ...] = ()  # of the input
    check: Check = lambda building, notes: None
    # The module whose `run(evaluation, notes)` computes it, imported only if a sheet is filled in.
    # The screening and its verdict have none: they always run, and call on demand and analysis.
    module: str = ""
    pages: tuple[Page, ...] = ()  # of the result
    words: Mapping[str, Text] = field(default_factory=dict)  # that its tables hold, by their keys
    chart_pages: tuple[ChartPage, ...] = ()
    headline: Sentences = lambda results: []  # what must stand beside the verdict
    sections: tuple[Section, ...] = ()
