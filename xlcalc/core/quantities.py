"""How a result column, and a table on a result sheet, are declared."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from xlcalc.core.text import Text


@dataclass(frozen=True)
class Quantity:
    """A column of a result table. `unit` is that of the JSON and of a workbook in kgf."""

    symbol: Text | str
    meaning: Text | None = None
    unit: str = ""
    decimals: int | None = None  # None for text
    equation: str = ""  # its number in the source text
    given: bool = False  # where it has no formula it comes from the input, not from the engine
    rare: bool = False  # a yes/no that is left off the sheet where it is no throughout
    words: bool = False  # its values are English keys, which a study's `words` translate

    def heading(self, language: str) -> str:
        return self.symbol(language) if isinstance(self.symbol, Text) else self.symbol


def computed(
    symbol: Text | str, unit: str, decimals: int, es: str, en: str, eq: str = ""
) -> Quantity:
    return Quantity(symbol, Text(es, en), unit, decimals, eq)


def given(symbol: Text | str, unit: str, decimals: int, es: str, en: str) -> Quantity:
    return Quantity(symbol, Text(es, en), unit, decimals, given=True)


def label(es: str, en: str, *, words: bool = False, decimals: int | None = None) -> Quantity:
    """A column that says which item a row is about."""
    return Quantity(Text(es, en), decimals=decimals, given=True, words=words)


def finding(symbol: Text | str, es: str, en: str, eq: str = "", rare: bool = False) -> Quantity:
    """A word or a yes/no that the engine arrives at."""
    return Quantity(symbol, Text(es, en), equation=eq, rare=rare, words=True)


@dataclass(frozen=True)
class View:
    """Some columns of a result table, as one block of a sheet. The JSON has those of all its views.

    `keys` lists the columns; KEY@UNIT repeats one in a second unit, as the thesis does. A key is
    looked up in the glossary as TABLE.KEY, and then as KEY.
    """

    table: str
    title: Text
    keys: str
    glossary: Mapping[str, Quantity]
    source: str = ""  # the numbers of the source text's tables that it mirrors
    note: Text | None = None

    def columns(self) -> list[tuple[str, Quantity, bool]]:
        """Each column's key and declaration, and whether it is a repeat in a second unit."""
        found = []
        for token in self.keys.split():
            key, _, unit = token.partition("@")
            quantity = self.glossary.get(f"{self.table}.{key}") or self.glossary[key]
            found.append(
                (key, replace(quantity, unit=unit, decimals=0) if unit else quantity, bool(unit))
            )
        return found


@dataclass(frozen=True)
class Page:
    """A result sheet. It is written if any of its tables has rows."""

    name: Text
    views: tuple[View, ...]


def quantities_of(pages: Iterable[Page]) -> dict[str, dict[str, Quantity]]:
    """The columns of each table that these sheets show."""
    tables: dict[str, dict[str, Quantity]] = {}
    for view in (view for page in pages for view in page.views):
        own = {key: quantity for key, quantity, repeat in view.columns() if not repeat}
        tables.setdefault(view.table, {}).update(own)
    return tables
