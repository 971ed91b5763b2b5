"""The site's hazard, which comes in exactly one way: a file, pasted curves, or sources."""

import numpy as np

from xlcalc.building.names import folded, item_named, repeated
from xlcalc.core.entries import SHEET_ROW, Entries
from xlcalc.core.messages import Notes, Problem
from xlcalc.core.table import Array, locate, sum_by
from xlcalc.core.units import Amount, factor
from xlcalc.risk.inputs.crisis import read_site
from xlcalc.risk.keys import AREA_SHARE, HAZARD_POINTS, LAW_IN_USE
from xlcalc.risk.sheets.analysis import RETURN_PERIODS
from xlcalc.risk.sheets.hazard import MODEL_FIELDS

_SEISMICITY = ("model", "lambda0", "M0", "Mu", "beta", "EM", "sigma_M", "law")
_GREATEST_LEVEL = (0.05, 30)  # g: a file that ends outside this range is in another unit


def complete_hazard(sheets: dict[str, Entries], notes: Notes) -> bool:
    """Whether a hazard is given. A file's points go under the Risk sheet's HAZARD_POINTS."""
    risk, pasted, sources, laws = (
        sheets[key] for key in ("Risk", "Hazard", "Sources", "Attenuation")
    )
    ways = [(risk, "hazard_file"), (pasted, "period"), (sources, "source")]
    ways = [(entries, key) for entries, key in ways if entries.filled(key).any()]
    for entries, key in ways[1:]:
        notes.refuse(
            "hazard_twice", entries, key, np.arange(len(entries)) == 0, other=ways[0][0].sheet
        )
    if risk.value("hazard_file"):
        _read_file(risk, notes)
    else:
        notes.require(risk, "hazard_file", rows=risk.filled("hazard_site", "hazard_unit"))
    if len(pasted):
        _check_pasted(pasted, notes)
    if len(sources):
        _complete_sources(sources, laws, notes)
    elif len(laws):
        notes.warn("attenuation_unused", laws, "law", np.arange(len(laws)) == 0)
    if ways:
        for key in RETURN_PERIODS:
            risk[key] = notes.default(risk, key)
    return bool(ways)


def _faults(period: Array, Sa: Array, rate: Array) -> dict[str, Array]:
    """The points that keep their curve from being one, by the code of the message."""
    order = np.lexsort((Sa, period))
    rises = np.zeros(len(order), dtype=bool)
    rises[order[1:]] = (np.diff(period[order]) == 0) & (np.diff(rate[order]) > 0)
    first = locate([period], [period])
    again = repeated(period, Sa) >= 0
    usable = sum_by(first, rate > 0, len(first))
    return {
        "hazard_point_twice": again,
        "hazard_rises": rises & ~again,
        "hazard_few_points": (first == np.arange(len(first))) & (usable < 3),
    }


def _check_pasted(pasted: Entries, notes: Notes) -> None:
    points = [pasted[key] for key in ("period", "Sa", "rate")]
    if np.isfinite(points).all():
        for code, rows in _faults(*points).items():
            notes.refuse(code, pasted, "rate", rows, period=Amount(pasted["period"], "s"))


def _read_file(risk: Entries, notes: Notes) -> None:
    name = risk.value("hazard_file")
    notes.require(risk, "hazard_unit", code="crisis_needs_unit")
    try:
        site = read_site(risk.value("hazard_file_text"), risk.value("hazard_site"))
    except Problem as problem:
        key = problem.key or "hazard_file"
        notes.refuse(problem.code, risk, key, True, name=name, **problem.values)
        return
    period, Sa, rate = np.array(site.points).reshape(-1, 3).T
    if not rate.any():
        notes.refuse("crisis_empty_site", risk, "hazard_site", True, site=site.title)
        return
    for code, rows in _faults(period, Sa, rate).items():
        notes.refuse(
            code, risk, "hazard_file", rows.any(), period=Amount(period[rows.argmax()], "s")
        )
    if unit := risk.value("hazard_unit"):
        Sa = Sa * factor(unit)
        if not _GREATEST_LEVEL[0] <= Sa.max() / factor("g") <= _GREATEST_LEVEL[1]:
            notes.refuse("crisis_odd_unit", risk, "hazard_unit", True, most=Amount(Sa.max(), "g"))
        risk[HAZARD_POINTS] = np.stack([period, Sa, rate])[None]
        notes.at("info", "crisis_site", risk, "hazard_file", True, name=name, site=site.title)


def _complete_sources(sources: Entries, laws: Entries, notes: Notes) -> None:
    """Spread each source's first row over its sub-areas, and add their AREA_SHARE."""
    names = folded(sources["source"])
    head = locate([names], [names])
    first = head == np.arange(len(head))
    for key in ("model", "lambda0", "M0", "Mu", "law"):
        notes.require(sources, key, rows=first)
    for key in ("beta", "EM", "sigma_M"):
        needs = np.isin(sources["model"], [m for m, keys in MODEL_FIELDS.items() if key in keys])
        notes.require(sources, key, rows=first & needs, code="missing_for_method")
        notes.warn(
            "unused_by_method",
            sources,
            key,
            first & ~needs & sources.filled(key) & (sources["model"] != ""),
        )
    notes.refuse(
        "must_exceed",
        sources,
        "Mu",
        first & (sources["Mu"] <= sources["M0"]),
        other=sources.sheet["M0"],
    )
    outside = (sources["EM"] < sources["M0"]) | (sources["EM"] > sources["Mu"])
    notes.refuse(
        "magnitude_outside", sources, "EM", first & outside & (sources["model"] == "characteristic")
    )
    item_named(sources, "law", laws, notes)
    for key in _SEISMICITY:
        own = folded(sources[key]) if key == "law" else sources[key]
        differs = ~first & sources.filled(key) & (own != own[head])
        notes.refuse("source_differs", sources, key, differs, row=sources[SHEET_ROW][head])
        sources[key] = sources[key][head]

    several = np.bincount(head)[head] > 1
    notes.require(sources, "share", rows=several)
    size = np.where(several, sources["share"], 1)
    sources[AREA_SHARE] = size / sum_by(head, size, len(head))[head]
    _check_laws(laws, folded(sources["law"]), notes)


def _check_laws(laws: Entries, wanted: Array, notes: Notes) -> None:
    names, period = folded(laws["law"]), laws["period"]
    laws[LAW_IN_USE] = used = np.isin(names, wanted)
    laws["truncation"] = notes.default(laws, "truncation", np.inf)
    if np.isnan(period).any():
        return
    earlier = repeated(names, period)
    notes.refuse("repeated_value", laws, "period", earlier >= 0, row=laws[SHEET_ROW][earlier])
    for name in dict.fromkeys(names[used]):
        if lacking := [Amount(T, "s") for T in np.setdiff1d(period[used], period[names == name])]:
            first = np.arange(len(laws)) == (names == name).argmax()
            notes.refuse("law_lacks_periods", laws, "law", first, periods=lacking)
