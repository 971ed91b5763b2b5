"""The site's hazard from whichever sheets give it, and its tables."""

import numpy as np

from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table
from xlcalc.core.text import fold_id
from xlcalc.core.units import Amount, factor
from xlcalc.risk.hazard import Hazard, hazard_of
from xlcalc.risk.keys import AREA_SHARE, HAZARD_POINTS, LAW_IN_USE
from xlcalc.risk.seismicity import Attenuation, Source, SubArea, curve_from_sources
from xlcalc.risk.sheets.analysis import RETURN_PERIODS


def site_hazard(sheets: dict[str, Entries], notes: Notes) -> Hazard | None:
    pasted, sources = sheets["Hazard"], sheets["Sources"]
    if HAZARD_POINTS in sheets["Risk"]:
        return hazard_of(*sheets["Risk"][HAZARD_POINTS][0])
    if len(pasted):
        return hazard_of(pasted["period"], pasted["Sa"], pasted["rate"])
    return _from_sources(sources, sheets["Attenuation"], notes) if len(sources) else None


def _from_sources(sources: Entries, sheet: Entries, notes: Notes) -> Hazard:
    laws = {
        (fold_id(sheet["law"][row]), sheet["period"][row]): Attenuation(
            (
                sheet["alpha1"][row],
                sheet["alpha2"][row],
                sheet["alpha3"][row],
                sheet["alpha4"][row],
            ),
            sheet["sigma"][row],
            factor(sheet["unit"][row]),
            sheet["truncation"][row],
        )
        for row in range(len(sheet))
    }
    periods, curves = np.unique(sheet["period"][sheet[LAW_IN_USE]]), []
    for period in periods:
        areas = [
            SubArea(
                Source(*(sources[key][row] for key in Source._fields)),
                sources[AREA_SHARE][row],
                sources["distance"][row],
                laws[fold_id(sources["law"][row]), period],
            )
            for row in range(len(sources))
        ]
        curves.append(curve_from_sources(areas))
        if len(curves[-1].Sa) < 3:
            rows = sheet[LAW_IN_USE] & (sheet["period"] == period)
            notes.refuse("law_out_of_range", sheet, "unit", rows, period=Amount(period, "s"))
    return Hazard(periods, tuple(curves))


def return_period(rate: Array) -> Array:
    return np.where(rate > 0, 1 / rate, np.nan)


def hazard_tables(risk: Entries, hazard: Hazard, notes: Notes) -> dict[str, Table]:
    curves = Table(
        period=np.repeat(hazard.periods, [len(curve.Sa) for curve in hazard.curves]),
        Sa=np.concatenate([curve.Sa for curve in hazard.curves]),
        rate=np.concatenate([curve.rate for curve in hazard.curves]),
    )
    curves.derive("return_period", return_period)
    for key in RETURN_PERIODS:
        missed = np.isnan(hazard.uniform_spectrum(risk.value(key))).any()
        notes.warn("return_period_outside", risk, key, missed, years=risk.value(key))
    years = np.unique([risk.value(key) for key in RETURN_PERIODS])
    spectra = Table(
        return_period=np.repeat(years, len(hazard.periods)),
        period=np.tile(hazard.periods, len(years)),
        Sa=np.concatenate([hazard.uniform_spectrum(each) for each in years]),
    )
    return {"hazard_curves": curves, "uniform_hazard": spectra}
