"""The seismic demand index Iso."""

from collections.abc import Callable

import numpy as np

from xlcalc.building import Building
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table
from xlcalc.demand.peak import spectral_demand
from xlcalc.demand.spectra import Spectrum


def japanese_index(Es: Array, Z: Array, G: Array, U: Array, demand_factor: Array) -> Array:
    """Ec. 46."""
    return Es * Z * G * U * demand_factor


def scaled_index(factor: Array, iso: Array, demand_factor: Array) -> Array:
    """Thesis section 4.4: level 1 takes 1.35 times the index of level 2."""
    return factor * iso * demand_factor


def strength_limit(Iso: Array) -> Array:
    """Ec. 47: the least CTU·SD, which is 0.3 Z G U."""
    return Iso / 2


def demand_indices(
    building: Building,
    spectrum: Spectrum | None,
    basis: str,
    period: Callable[[], float],
    notes: Notes,
) -> dict[str, Table]:
    """`demand` has Iso and the limit on CTU·SD for each level; a spectrum adds its own tables.

    `basis` is the rule set's. `period` gives the building's, and is called only if Iso needs it.
    """
    sheet = building.sheets["Demand"]
    table = Table(level=np.arange(1, building.level + 1))
    first, tables = table["level"] == 1, {"demand": table}
    table["method"] = sheet.value("method")
    table["demand_factor"] = notes.default(sheet, "factor")[0]
    if (chosen := table["demand_factor"][0]) < 1:
        notes.warn("demand_lowered", sheet, "factor", True, value=f"{chosen:g}")
    if sheet.value("method") == "japan":
        table["Es"] = np.where(first, 0.8, 0.6)
        for key in ("Z", "G", "U"):
            table[key] = sheet.value(key)
        table.derive("Iso", japanese_index)
    else:
        table["iso"] = sheet.value("iso")
        if spectrum:
            peaks = spectral_demand(sheet, spectrum, basis, period, notes)
            used = int(peaks["used"].argmax())
            table["basis"] = peaks["basis"][used]
            table.repeat(peaks, used, "iso")
            tables |= spectrum.tables() | {"spectral_demand": peaks}
        table["factor"] = np.where(first, 1.35, 1.0)
        table.derive("Iso", scaled_index)
    table.derive("CTU_SD_limit", strength_limit, ~first)
    return tables
