"""A building, checked and complete, in kgf and cm."""

from dataclasses import dataclass

from xlcalc.model.entries import Entries
from xlcalc.model.messages import Message
from xlcalc.model.source import Source

DIRECTIONS = ("x", "y")
ACROSS = {"x": "y", "y": "x"}


@dataclass(frozen=True, eq=False, repr=False)
class Building:
    """What `xlcalc.read` returns and `xlcalc.evaluate` takes. Its attributes are internal.

    Storeys run from the top down, as in the thesis's tables, and members follow that order and
    then their ids. Each member's `_floor` is its row in `storeys`. Nothing writes into these
    tables: a changed building is a `dataclasses.replace` of this one.
    """

    project: Entries
    storeys: Entries
    columns: Entries  # one row per column and storey, with its section's values
    beams: Entries  # `_from` and `_to` are rows of `columns`, and `_wall` of `walls`, or −1
    walls: Entries  # one row per panel and storey; `_low` and `_high` are rows of `columns`, or −1
    sheets: dict[str, Entries]  # every sheet by its key, for the checklists and the studies
    typed: dict[str, Entries]  # the same before any default, from which a variant can be assembled
    level: int  # the highest level of screening that the data allow
    messages: tuple[Message, ...]
    source: Source

    def __repr__(self) -> str:
        name = self.project.value("name") or self.source.path.name
        return f"<Building {name!r}: {len(self.storeys)} storeys, {len(self.columns)} columns>"
