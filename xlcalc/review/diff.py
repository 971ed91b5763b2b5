"""Two runs side by side: what changed, and what that did."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from xlcalc.core.fields import TEXT_KINDS, Field
from xlcalc.core.units import factor
from xlcalc.review.changes import Change, Side, changes_between
from xlcalc.review.runs import Finding, Retrofit, Run


class Effect(NamedTuple):
    level: int
    direction: str
    storey: int
    old: Finding | None
    new: Finding | None

    @property
    def change(self) -> float | None:
        """Of Is, as a share of the old one."""
        return self.new.Is / self.old.Is - 1 if self.old and self.new and self.old.Is else None


@dataclass(frozen=True, eq=False)
class Diff:
    old: Run
    new: Run

    @cached_property
    def changes(self) -> list[Change]:
        if self.old.fingerprint == self.new.fingerprint:
            return []
        return changes_between(self.old.inputs, self.new.inputs)

    @cached_property
    def effects(self) -> list[Effect]:
        """By level and direction, from the top storey down."""
        old, new = self.old.storeys, self.new.storeys
        keys = sorted(old | new, key=lambda key: (key[0], key[1], -key[2]))
        return [Effect(*key, old.get(key), new.get(key)) for key in keys]

    @property
    def deciding(self) -> list[Effect]:
        """Those of the levels that give the two verdicts."""
        return [each for each in self.effects if each.level in (self.old.level, self.new.level)]

    def published(self) -> dict[str, Any]:
        """As the JSON has it."""
        about = ("file", "version", "fingerprint", "verdict", "ratio")
        old, new = self.old.alternatives, self.new.alternatives
        return {
            "old": {key: _finite(getattr(self.old, key)) for key in about},
            "new": {key: _finite(getattr(self.new, key)) for key in about},
            "changes": [_change(each) for each in self.changes],
            "storeys": [_effect(each) for each in self.effects],
            "alternatives": [
                {"alternative": name} | _both(Retrofit._fields, old.get(name), new.get(name))
                for name in old | new
            ],
        }


def _finite(value: object) -> object:
    return None if isinstance(value, float) and not math.isfinite(value) else value


def _effect(effect: Effect) -> dict[str, Any]:
    found = {"level": effect.level, "direction": effect.direction, "storey": effect.storey}
    return found | _both(Finding._fields, effect.old, effect.new)


def _both(keys: tuple[str, ...], old: object, new: object) -> dict[str, object]:
    return {
        f"{key}_{name}": _finite(getattr(finding, key, None))
        for key in keys
        for name, finding in (("old", old), ("new", new))
    }


def _change(change: Change) -> dict[str, Any]:
    def held(side: Side) -> object:
        values = {field.key: _value(field, *rest) for field, *rest in side.values}
        return values.get(change.field.key) if change.field else values or None

    return {
        "kind": change.kind,
        "sheet": change.sheet.key,
        "tab": change.where.tab,
        "cell": change.where.cell,
        "old_cell": change.old.cell,
        "field": change.field.key if change.field else None,
        "row": {field.key: _value(field, *rest) for field, *rest in change.subject.values},
        "storeys": change.storeys,
        "old": held(change.old),
        "new": held(change.new),
    }


def _value(field: Field, plain: str, typed: str) -> float | str:
    if typed or field.kind in TEXT_KINDS:
        return typed or plain
    return float(f"{float(plain) / factor(field.unit):.9g}")
