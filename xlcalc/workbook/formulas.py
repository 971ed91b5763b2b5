"""Excel formulas from the engine's own equations.

A Formula stands in for an array. NumPy hands it every operation through its dispatch protocols,
so an equation that is called with Formulas returns the text of its Excel formula. Only functions
of Excel 2010 and LibreOffice are used.

Cells show the reader's units, not the engine's. A Formula therefore carries a scale, and a
conversion appears in the text only where two different scales meet.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

NOT_APPLICABLE = "–"
_COMPARE, _SUM, _PRODUCT, _POWER, _ATOM = range(5)


@dataclass(frozen=True, eq=False)
class Formula(NDArrayOperatorsMixin):
    """Formula text whose value, times `scale`, is in engine units. Words stand as «key»."""

    text: str
    scale: float = 1.0
    binding: int = _ATOM
    logical: bool = False
    constant: float | None = None
    function: str = ""  # its outermost function, if the text is one call

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **kwargs: Any) -> Any:
        if method != "__call__" or kwargs or ufunc not in _UFUNCS:
            return NotImplemented
        return _UFUNCS[ufunc](*map(as_formula, inputs))

    def __array_function__(self, function: Any, _: Any, args: Any, kwargs: Any) -> Any:
        if kwargs or function not in _FUNCTIONS:
            return NotImplemented
        return _FUNCTIONS[function](*map(as_formula, args))

    def __bool__(self) -> bool:
        raise TypeError("an equation cannot branch on a column: use np.where")

    def within(self, binding: int) -> str:
        return self.text if self.binding >= binding else f"({self.text})"

    def at_scale(self, scale: float) -> Formula:
        """The same value, written for a cell whose unit has this size."""
        ratio = self.scale / scale
        if math.isclose(ratio, 1) or self.text[0] in '"«':
            return replace(self, scale=scale)
        if self.constant is not None:
            return replace(as_formula(self.constant * ratio), scale=scale)
        times, over = _digits(ratio), _digits(1 / ratio)
        # Whichever is the rounder number: *1000 and /1000, but /0.0980665 rather than *10.197….
        rounder = len(times.strip("0.")) - len(over.strip("0."))
        change = (
            f"*{times}" if (ratio > 1 if _is_power_of_ten(ratio) else rounder < 0) else f"/{over}"
        )
        return Formula(self.within(_PRODUCT) + change, scale, _PRODUCT)

    def for_cell(self, scale: float) -> str:
        return f"IF({self.text},«yes»,«no»)" if self.logical else self.at_scale(scale).text


def yes_or_no(reference: str) -> Formula:
    """A cell that shows yes or no, as a condition."""
    return Formula(f"{reference}=«yes»", binding=_COMPARE, logical=True)


def _is_power_of_ten(number: float) -> bool:
    return round(math.log10(number), 9).is_integer()


def _digits(number: float) -> str:
    return f"{float(f'{number:.14g}'):.15g}".upper()


def as_formula(value: Any) -> Formula:
    if isinstance(value, Formula):
        return value
    if isinstance(value, str):
        return Formula(f"«{value}»")
    if math.isnan(value):
        return Formula(f'"{NOT_APPLICABLE}"')
    text, number = _digits(value), float(value)
    if len(text) > 12 and len(_digits(1 / number)) < 6:
        return Formula(f"1/{_digits(1 / number)}", binding=_PRODUCT, constant=number)
    return Formula(text, binding=_ATOM if number >= 0 else _SUM, constant=number)


def _common_scale(operands: Iterable[Formula], summed: bool = False) -> list[Formula]:
    """Bring operands to one scale. The method's constants stay recognisable: a limit may move by
    a power of ten, a term of a sum never does, and none is converted to SI."""
    operands = list(operands)
    scale = next((f.scale for f in operands if f.constant is None and f.text[0] not in '"«'), 1.0)
    if any(f.constant for f in operands) and (summed or not _is_power_of_ten(scale)):
        scale = 1.0
    return [f.at_scale(scale) for f in operands]


def _call(name: str, *arguments: Formula, scale: float = 1.0, logical: bool = False) -> Formula:
    merges = name in ("MIN", "MAX", "AND", "OR")
    parts = [
        f.text[len(name) + 1 : -1] if merges and f.function == name else f.text for f in arguments
    ]
    return Formula(f"{name}({','.join(parts)})", scale, logical=logical, function=name)


def _infix(sign: str, binding: int, left: Formula, right: Formula, scale: float) -> Formula:
    text = left.within(binding) + sign + right.within(binding + 1)
    return Formula(text, scale, binding, logical=binding == _COMPARE)


def _aligned(sign: str, binding: int) -> Callable[[Formula, Formula], Formula]:
    def operate(left: Formula, right: Formula) -> Formula:
        left, right = _common_scale((left, right), summed=binding == _SUM)
        return _infix(sign, binding, left, right, left.scale if binding == _SUM else 1.0)

    return operate


def _multiply(left: Formula, right: Formula) -> Formula:
    for factor, other in ((left, right), (right, left)):
        # A factor that only undoes the cell's unit, as 100 does for percent, drops out.
        if factor.constant == 1 or (
            factor.constant and math.isclose(factor.constant * other.scale, 1)
        ):
            return replace(other, scale=other.scale * factor.constant)
    return _infix("*", _PRODUCT, left, right, left.scale * right.scale)


def _divide(left: Formula, right: Formula) -> Formula:
    return _infix("/", _PRODUCT, left, right, left.scale / right.scale)


def _power(base: Formula, exponent: Formula) -> Formula:
    whole = exponent.constant is not None and exponent.constant.is_integer()
    base = base if whole else base.at_scale(1)
    text = f"{base.within(_ATOM)}^{exponent.at_scale(1).within(_ATOM)}"
    return Formula(text, base.scale ** (exponent.constant or 1), _POWER)


def _extreme(name: str) -> Callable[..., Formula]:
    def operate(*operands: Formula) -> Formula:
        aligned = _common_scale(operands)
        return _call(name, *aligned, scale=aligned[0].scale)

    return operate


def _of_plain_number(name: str) -> Callable[..., Formula]:
    return lambda *operands: _call(name, *(f.at_scale(1) for f in operands))


def _logical(name: str) -> Callable[..., Formula]:
    return lambda *operands: _call(name, *operands, logical=True)


def _where(condition: Formula, chosen: Formula, otherwise: Formula) -> Formula:
    chosen, otherwise = _common_scale((chosen, otherwise))
    return _call("IF", condition, chosen, otherwise, scale=chosen.scale)


_UFUNCS: dict[Any, Callable[..., Formula]] = {
    np.add: _aligned("+", _SUM),
    np.subtract: _aligned("-", _SUM),
    np.multiply: _multiply,
    np.divide: _divide,
    np.power: _power,
    np.less: _aligned("<", _COMPARE),
    np.less_equal: _aligned("<=", _COMPARE),
    np.greater: _aligned(">", _COMPARE),
    np.greater_equal: _aligned(">=", _COMPARE),
    np.equal: _aligned("=", _COMPARE),
    np.not_equal: _aligned("<>", _COMPARE),
    np.bitwise_and: _logical("AND"),
    np.bitwise_or: _logical("OR"),
    np.invert: _logical("NOT"),
    np.minimum: _extreme("MIN"),
    np.maximum: _extreme("MAX"),
    # MIN and MAX pass over a cell that holds text, as fmin and fmax pass over NaN.
    np.fmin: _extreme("MIN"),
    np.fmax: _extreme("MAX"),
    np.absolute: lambda value: _call("ABS", value, scale=value.scale),
    np.negative: lambda value: Formula(f"-{value.within(_ATOM)}", value.scale, _SUM),
    np.sqrt: _of_plain_number("SQRT"),
    np.exp: _of_plain_number("EXP"),
    np.log: _of_plain_number("LN"),
}
_FUNCTIONS: dict[Any, Callable[..., Formula]] = {
    np.where: _where,
    np.round: _of_plain_number("ROUND"),
    np.clip: lambda value, low, high: _extreme("MIN")(_extreme("MAX")(value, low), high),
}
