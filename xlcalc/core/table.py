"""A table of NumPy columns that remembers the equation behind each computed one.

`Table.derive` calls an equation with whole columns and keeps the call. The workbook writer
repeats that call with cell references, which gives the Excel formula.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

Array = NDArray[Any]
Equation = Callable[..., Any]


class Internal(str):
    """The key of a column that steps hand each other and no sheet shows. It starts with `_`.

    Each is declared once, in the `keys` of its package, and a Table takes no other such key.
    """


class Index(Internal):
    """The key of a column of row numbers in another table, with −1 for none."""


def nine(ratio: Any) -> Any:
    """Round before comparing with a threshold: 110/55 is 2, whatever floating point says."""
    return ratio.round(9) if isinstance(ratio, np.ndarray) else np.round(ratio, 9)


def same(value: Array) -> Array:
    """The equation of a cell that repeats another."""
    return value


class Link(NamedTuple):
    """For each row, one cell of another table."""

    table: Table
    key: str
    rows: Array

    def values(self) -> Array:
        return self.table[self.key][self.rows]


class Total(NamedTuple):
    """For each row, a run of cells of another table, reduced by add, multiply or minimum."""

    table: Table
    key: str
    start: Array
    stop: Array
    ufunc: np.ufunc

    def values(self) -> Array:
        edges = np.stack([self.start, self.stop], axis=1).ravel()
        padded = np.append(self.table[self.key].astype(float), 0)
        reduced = self.ufunc.reduceat(padded, edges)[::2]
        empty = np.nan if self.ufunc.identity is None else self.ufunc.identity
        return np.where(self.stop > self.start, reduced, empty)


class Derivation(NamedTuple):
    """One call of an equation: a string argument names a column of the same table."""

    equation: Equation
    arguments: dict[str, Any]
    rows: Array | None  # the rows it holds for; None for all


@lru_cache(maxsize=512)
def _needed(equation: Equation) -> tuple[str, ...]:
    parameters = inspect.signature(equation).parameters.values()
    return tuple(p.name for p in parameters if p.default is p.empty)


class Table:
    """Named columns of equal length, in kgf and cm. A missing number is NaN; missing text, ""."""

    def __init__(self, **columns: Any) -> None:
        self.columns: dict[str, Array] = {}
        self.derivations: dict[str, list[Derivation]] = {}
        self.assumed: dict[str, Array] = {}  # per column, the cells that no drawing backs
        for key, values in columns.items():
            self[key] = values

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))

    def __contains__(self, key: str) -> bool:
        return key in self.columns

    def __getitem__(self, key: str) -> Array:
        return self.columns[key]

    def __setitem__(self, key: str, values: Any) -> None:
        """Set a column of plain values; a single value fills it."""
        if key[0] == "_" and not isinstance(key, Internal):
            raise KeyError(f"{key} is not declared")
        array = np.asarray(values)
        self.columns[key] = array if array.ndim else np.full(len(self), values)
        self.derivations.pop(key, None)

    def take(self, rows: Array | slice, *keys: str) -> Self:
        """Some rows of these columns (of all, if none is named), as plain values."""
        taken = object.__new__(type(self))
        taken.__dict__.update(self.__dict__)
        taken.columns = {key: self[key][rows] for key in keys or self.columns}
        taken.assumed = {k: v[rows] for k, v in self.assumed.items() if k in taken.columns}
        taken.derivations = {}
        return taken

    def link(self, key: str, rows: Array | int) -> Link:
        return Link(self, key, np.asarray(rows))

    def total(self, key: str, group: Array, count: int, ufunc: np.ufunc = np.add) -> Total:
        """Reduce a column over each of `count` groups. The rows must be in order of `group`."""
        edges = np.searchsorted(group, np.arange(count + 1))
        return Total(self, key, edges[:-1], edges[1:], ufunc)

    def derive(self, key: str, equation: Equation, rows: Array | None = None, **given: Any) -> None:
        """Compute a column, or the rows of it that a mask selects.

        Each parameter of the equation takes the column of its name, unless `given` holds another
        column's name, a Link, a Total or a constant for it.
        """
        if rows is not None and key in self and not rows.any():
            return
        if rows is not None and len(rows) and rows.all():
            rows = None
        arguments = {name: name for name in _needed(equation)} | given
        values = {name: self._values(argument) for name, argument in arguments.items()}
        with np.errstate(all="ignore"):  # np.where also computes the branch that it discards
            result = np.asarray(equation(**values))
        if rows is None:
            self[key] = np.broadcast_to(result, len(self)) if result.size != len(self) else result
        else:
            before = self[key] if key in self else blank_like(result)
            self.columns[key] = np.where(rows, result, before)
        self.derivations.setdefault(key, []).append(Derivation(equation, arguments, rows))

    def repeat(self, source: Table, at: Array | int, *keys: str, rows: Array | None = None) -> None:
        """Bring columns from the rows `at` of another table, as cells that follow their source."""
        for key in keys:
            self.derive(key, same, rows, value=source.link(key, at))

    def _values(self, argument: Any) -> Any:
        if isinstance(argument, Link | Total):
            return argument.values()
        return self[argument] if isinstance(argument, str) else argument


def blank_like(values: Array) -> Any:
    return {"U": "", "O": "", "b": False}.get(values.dtype.kind, np.nan)


def stack(tables: Sequence[Table]) -> Table:
    """The rows of several tables in turn, as plain values, in the columns that all of them have."""
    keys = [key for key in tables[0].columns if all(key in table for table in tables)]
    return Table(**{key: np.concatenate([table[key] for table in tables]) for key in keys})


def locate(known: Sequence[Array], wanted: Sequence[Array]) -> Array:
    """Join on one or more columns: the first known row that matches each wanted row, or −1."""
    count = len(known[0])
    if not count or not len(wanted[0]):
        return np.full(len(wanted[0]), -1)
    code = np.zeros(count + len(wanted[0]), dtype=np.int64)
    for left, right in zip(known, wanted, strict=True):
        part, distinct = pd.factorize(np.concatenate([left, right]))
        code = code * (len(distinct) + 1) + part  # NaN has the code −1
    order = np.argsort(code[:count], kind="stable")
    found = order[np.searchsorted(code[:count], code[count:], sorter=order).clip(max=count - 1)]
    return np.where(code[found] == code[count:], found, -1)


def pick(values: Array, rows: Array, otherwise: Any = np.nan) -> Array:
    """The values at the rows that `locate` found, and `otherwise` where it found none."""
    return np.append(values, otherwise)[rows]


def sum_by(group: Array, values: Array, count: int) -> Array:
    """The sum of the values in each of `count` groups. Rows of group −1 are left out."""
    return np.bincount(group + 1, values, count + 1)[1:].astype(float)


def least_by(group: Array, values: Array, count: int) -> Array:
    """The least value in each group, or infinity. Rows of group −1 are left out."""
    least = np.full(count + 1, np.inf)
    np.fmin.at(least, group, values)
    return least[:-1]


def greatest_by(group: Array, values: Array, count: int) -> Array:
    return -least_by(group, -values.astype(float), count)


def first_by(group: Array, order: Array, count: int) -> Array:
    """The row with the least `order` in each group, or −1. Ties go to the earlier row."""
    ranked = np.lexsort((order, group))
    return pick(ranked, locate([group[ranked]], [np.arange(count)]), -1)


def join_by(group: Array, names: Iterable[object], count: int, glue: str = ", ") -> Array:
    """The distinct names in each group, as one text. Rows of group −1 are left out."""
    found: list[dict[str, None]] = [{} for _ in range(count + 1)]
    for index, name in zip(group.tolist(), names, strict=True):
        found[index][str(name)] = None
    return np.array([glue.join(each) for each in found[:-1]], dtype=object)


def look_up(values: Mapping[Any, Any], keys: Array) -> Array:
    """The value that a small dictionary holds for each key."""
    return np.array(list(values.values()))[locate([np.array(list(values))], [keys])]
