"""The charts of retrofit: one that compares the alternatives, their costs, and Is by direction."""

import numpy as np

from xlcalc.building import DIRECTIONS
from xlcalc.building.keys import FLOOR
from xlcalc.core.figures import Axis, Chart, Series
from xlcalc.core.table import Array, Table, first_by
from xlcalc.core.text import Voice
from xlcalc.results import Results
from xlcalc.retrofit.keys import COMPARED
from xlcalc.screening.figures.charts import storey_axis

# More alternatives than there are looks go on further charts.
_LOOKS = tuple(f"{nth}_marked" for nth in ("first", "second", "third", "fourth", "fifth", "sixth"))


def charts(voice: Voice, results: Results) -> list[Chart]:
    if "alternatives" not in results.working:
        return []
    cases, storeys = results.working["alternatives"], results.working["alternative_storeys"]
    firsts = range(1, len(cases), len(_LOOKS))
    found = [_comparison_chart(voice, cases, storeys, first) for first in firsts]
    if (cases["cost"] > 0).any():
        found += [_cost_chart(voice, results, cases, first) for first in firsts]
    return found + [
        _index_chart(voice, cases, storeys, direction, first)
        for first in firsts
        for direction in DIRECTIONS
    ]


def _profiles(
    voice: Voice, cases: Table, storeys: Table, key: str, rows: Array, first: int
) -> list[Series]:
    """A line for the standing building and each case from `first`. `rows` is by case and floor."""
    count = rows.shape[1]
    # A line needs two points, so a lone storey is drawn as a short upright one.
    heights = np.arange(count, 0, -1) if count > 1 else np.array([1.25, 0.75])
    shown = zip((0, *range(first, len(cases))), ("other_limit", *_LOOKS), strict=False)
    return [
        Series(
            _plain(cases["alternative"][case] or voice.word("standing")),
            storeys.link(key, np.resize(rows[case], len(heights))),
            heights,
            look,
        )
        for case, look in shown
    ]


def _comparison_chart(voice: Voice, cases: Table, storeys: Table, first: int) -> Chart:
    count = int(storeys["storey"].max())
    floor = storeys[COMPARED] * count + storeys[FLOOR]
    rows = first_by(floor, storeys["Is_Iso"], len(cases) * count).reshape(-1, count)
    series = _profiles(voice, cases, storeys, "Is_Iso", rows, first)
    series.append(Series("Is = Iso", np.ones(2), np.array([0, count + 1]), "limit"))
    return Chart(
        voice(
            "Las alternativas contra el estado actual",
            "The alternatives against the building as it stands",
        ),
        Axis(voice("Is/Iso, en la peor dirección", "Is/Iso, in the worse direction")),
        storey_axis(voice, count),
        series,
    )


def _index_chart(voice: Voice, cases: Table, storeys: Table, direction: str, first: int) -> Chart:
    rows = np.flatnonzero(storeys["direction"] == direction).reshape(len(cases), -1)
    count, Iso = rows.shape[1], storeys["Iso"][rows[:, 0]]
    series, ends = _profiles(voice, cases, storeys, "Is", rows, first), np.array([0, count + 1])
    series.append(Series("Iso", storeys.link("Iso", rows[0, [0, 0]]), ends, "limit"))
    for case in range(first, len(cases))[: len(_LOOKS)]:
        if not np.isclose(Iso[case], Iso[0]):  # read at the period, it changes with it
            labels = (f"Iso, {cases['alternative'][case]}", "")
            series.append(
                Series("", storeys.link("Iso", rows[case, [0, 0]]), ends, "limit", labels)
            )
    title = voice(
        f"Is de las alternativas en {direction}", f"Is of the alternatives along {direction}"
    )
    return Chart(title, Axis("Is"), storey_axis(voice, count), series)


def _cost_chart(voice: Voice, results: Results, cases: Table, first: int) -> Chart:
    """The legend names the points: plans that cost alike would overprint their labels."""
    series, short = [], voice(" (no cumple)", " (falls short)")
    for case, look in zip((0, *range(first, len(cases))), ("column", *_LOOKS), strict=False):
        name = _plain(cases["alternative"][case] or voice.word("standing"))
        x, y = (cases.link(key, np.array([case])) for key in ("cost", "Is_Iso"))
        series.append(Series(name + short * int(cases["goals"][case] == "fails"), x, y, look))
    series.append(Series("Is = Iso", np.array([0, 1.1 * cases["cost"].max()]), np.ones(2), "limit"))
    currency = results.building.sheets["RetrofitPrices"].value("currency")
    return Chart(
        voice("Is/Iso y costo de cada alternativa", "Is/Iso and cost of each alternative"),
        Axis(voice("Costo", "Cost") + (f" [{currency}]" if currency else ""), format="#,##0"),
        Axis(voice("Menor Is/Iso", "Least Is/Iso")),
        series,
    )


def _plain(name: str) -> str:
    """A chart would take a name that starts with = or holds a ! for a reference."""
    return name.replace("=", " ").replace("!", " ")
