"""What a study declares. `studies.py` lists the studies; their `__init__` holds one of these."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from xlcalc.building import Building, Check
from xlcalc.core.fields import Sheet
from xlcalc.core.figures import Chart
from xlcalc.core.quantities import Page
from xlcalc.core.table import Array, Table
from xlcalc.core.text import Text, Voice
from xlcalc.results import Results

Sentences = Callable[[Results], list[Text]]


class ChartPage(NamedTuple):
    """A sheet of charts. It is written if `charts` gives any."""

    name: Text
    about: Text
    charts: Callable[[Voice, Results], list[Chart]]


class Section(NamedTuple):
    """A heading of the summary. It is written if `sentences` gives any.

    Studies that give the same title share the heading.
    """

    title: Text
    sentences: Sentences
    leads: bool = False  # whether it comes before the table of indices
    tells: Collection[str] = ()  # codes of the messages that it says, so no list repeats them


class Excerpt(NamedTuple):
    """Some columns of a result table, as the report prints them. A page holds about ten."""

    table: str
    title: Text
    keys: str  # a column that is empty is left out
    rows: Callable[[Table], Array] | None = None  # a mask, or row numbers in the order to print


class Chapter(NamedTuple):
    """A study's part of the report, in about three pages. It is written if the study ran.

    It holds `about`, the study's sections that do not lead the summary, the excerpts, the charts,
    and then its warnings and defaults. The study's headline goes in the report's conclusion.
    """

    title: Text
    about: Text  # what was done, and what was not
    excerpts: tuple[Excerpt, ...] = ()
    charts: Callable[[Voice, Results], list[Chart]] = lambda voice, results: []
    codes: Collection[str] = ()  # of its messages
    conclusion: Sentences = lambda results: []  # more for the report's first page
    recommendations: Sentences = lambda results: []  # for its last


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
    chapter: Chapter | None = None

    def is_filled_in(self, building: Building) -> bool:
        return any(building.sheets[sheet.key].used for sheet in self.sheets)
