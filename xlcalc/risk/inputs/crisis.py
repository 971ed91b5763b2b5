"""Hazard curves as R-CRISIS writes them in a .gra file."""

import re
from typing import NamedTuple

from xlcalc.core.messages import Problem
from xlcalc.core.text import fold, fold_id, listing
from xlcalc.risk.inputs.text_files import bad_line, numbers_of, place_among

_PERIOD = re.compile(r"\s*Intensity\s+[0-9]+\s+T\s*=\s*(\S+)", re.IGNORECASE)
_RATES = ("equivalentexceedancerate", "exceedancerate")


class Site(NamedTuple):
    title: str  # its coordinates and its name
    points: list[tuple[float, float, float]]  # period, intensity and annual rate


def read_site(text: str, wanted: str) -> Site:
    """The site with this name or this place in the file, or the only one. Raises Problem."""
    lines = text.splitlines()
    starts = [index for index, line in enumerate(lines) if line.lstrip().startswith("Site:")]
    if not starts:
        raise Problem("crisis_unknown")
    header = (line.partition(":") for line in lines[: starts[0]])
    measure = next(
        (value.strip() for name, _, value in header if fold(name) == "hazardmeasure"), ""
    )
    if fold(measure) not in _RATES:
        raise Problem("crisis_not_rates", measure=measure[:60] or "—")

    # The name follows the coordinates, and may be written twice.
    titles = [lines[start].split()[1:] for start in starts]
    names = [" ".join(dict.fromkeys(title[2:])) for title in titles]
    matches = [i for i, name in enumerate(names) if not wanted or fold_id(name) == fold_id(wanted)]
    if not matches and (place := place_among(wanted, len(names))) is not None:
        matches = [place]
    if len(matches) != 1:
        known = listing(name or index for index, name in enumerate(names, 1))
        raise Problem("crisis_needs_site", "hazard_site", known=known)
    [site] = matches
    points = _points(lines, starts[site] + 1, [*starts, len(lines)][site + 1])
    return Site(f"{names[site]} ({', '.join(titles[site][:2])})".strip(), points)


def _points(lines: list[str], start: int, stop: int) -> list[tuple[float, float, float]]:
    points, period = [], None
    for index, line in enumerate(lines[start:stop], start):
        words = line.split()
        if not words or words[0] == "Level":
            continue
        if found := _PERIOD.match(line):
            period = numbers_of([found[1]])
            if period and period[0] >= 0:
                continue
        numbers = numbers_of(words)
        if numbers and len(numbers) > 2:
            raise Problem("crisis_time_frames")
        if not (period and numbers and len(numbers) == 2 and numbers[0] > 0 and numbers[1] >= 0):
            raise bad_line(index, line)
        points.append((period[0], numbers[0], numbers[1]))
    return points
