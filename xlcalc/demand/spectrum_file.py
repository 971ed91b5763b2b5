"""A spectrum as SASID or PRODISIS exports it."""

import re

import numpy as np

from xlcalc.core.messages import Problem
from xlcalc.core.table import Array, Table
from xlcalc.core.text import fold, listing
from xlcalc.core.units import GRAVITY, Amount
from xlcalc.demand.sheets.spectra import SPECTRUM

_MOST_ROWS = 20_000
_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]{1,2})?")
_SASID_DESIGN = re.compile(r"ED\(Q=([0-9]+(?:[.,][0-9]+)?)\)", re.IGNORECASE)
_NAMED_IN_G = {
    "elasticg": "elastic",
    "elasticog": "elastic",
    "designg": "design",
    "disenog": "design",
}
_USUAL_PEAK = (0.005 * GRAVITY, SPECTRUM["elastic"].limits[1] * GRAVITY)


def read_spectrum(text: str, Q: float, basis: str) -> Table:
    """`T`, and `elastic`, `design` or both in cm/s². Raises Problem.

    `Q` picks among SASID's design columns. `basis` says what a file with no header holds.
    """
    lines = {at: _cells(line) for at, line in enumerate(text.splitlines(), 1) if line.strip()}
    first = next(iter(lines), 0)
    header = lines.pop(first) if first and not _NUMBER.fullmatch(lines[first][0]) else []
    if not 2 <= len(lines) <= _MOST_ROWS:
        raise Problem("spectrum_rows", "file", most=_MOST_ROWS)
    columns = _named_columns(header, Q, basis) if header else {basis: (1, GRAVITY)}
    numbers = _numbers(lines, len(header) or 2)
    if "" in columns:
        raise Problem("spectrum_needs_basis", "basis")

    table = Table(T=numbers[:, 0])
    wrong = np.diff(table["T"], prepend=-1e-9) <= 0
    for key, (column, unit) in columns.items():
        table[key] = numbers[:, column] * unit
        wrong |= table[key] < SPECTRUM[key].limits[0] * GRAVITY
    wrong |= table["T"] > SPECTRUM["T"].limits[1]
    if wrong.any():
        raise Problem("spectrum_order", "file", line=list(lines)[wrong.argmax()])
    for key in columns:
        if not _USUAL_PEAK[0] <= table[key].max() <= _USUAL_PEAK[1]:
            raise Problem("spectrum_unit", "file", peak=Amount(table[key].max(), "g"))
    return table


def _cells(line: str) -> list[str]:
    """A comma parts the cells only where nothing else does, since it may be a decimal mark."""
    line = line.strip()
    mark = r"\s*[\t;]\s*" if re.search("[\t;]", line) else r",?\s+" if " " in line else ","
    return re.split(mark, line)


def _numbers(lines: dict[int, list[str]], width: int) -> Array:
    for at, cells in lines.items():
        if len(cells) != width or not all(map(_NUMBER.fullmatch, cells)):
            raise Problem("spectrum_line", "file", line=at, count=width)
    return np.array([[float(cell.replace(",", ".")) for cell in row] for row in lines.values()])


def _named_columns(header: list[str], Q: float, basis: str) -> dict[str, tuple[int, float]]:
    """The place and the unit of each basis. A header that leaves the unit in doubt is refused."""
    names = [fold(name) for name in header]
    if in_g := {_NAMED_IN_G[n]: (at, GRAVITY) for at, n in enumerate(names) if n in _NAMED_IN_G}:
        return in_g
    designs = {
        float(found[1].replace(",", ".")): at
        for at, name in enumerate(header)
        if (found := _SASID_DESIGN.fullmatch(name.replace(" ", "")))
    }
    if names[0] != "periodo" or "elastico" not in names or not (designs or "epu" in names):
        raise Problem("spectrum_header", "file", names=listing(name[:20] for name in header))
    columns = {"elastic": (names.index("elastico"), 1.0)}
    if not designs or (np.isnan(Q) and basis == "elastic"):
        return columns
    if Q not in designs:
        raise Problem("spectrum_needs_Q", "Q", known=listing(f"{each:g}" for each in designs))
    return columns | {"design": (designs[Q], 1.0)}
