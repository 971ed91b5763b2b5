"""The seismic demand index Iso."""

import numpy as np

from xlcalc.model.building import Building
from xlcalc.model.table import Array, Table


def japanese_index(Es: Array, Z: Array, G: Array, U: Array) -> Array:
    """Ec. 46."""
    return Es * Z * G * U


def scaled_index(factor: Array, iso: Array) -> Array:
    """Thesis section 4.4: level 1 takes 1.35 times the index of level 2."""
    return factor * iso


def strength_limit(Iso: Array) -> Array:
    """Ec. 47: the least CTU·SD, which is 0.3 Z G U."""
    return Iso / 2


def demand_indices(building: Building) -> Table:
    """Iso and the limit on CTU·SD, with a row for each level that runs."""
    sheet = building.sheets["Demand"]
    table = Table(level=np.arange(1, building.level + 1))
    first = table["level"] == 1
    table["method"] = sheet.value("method")
    if sheet.value("method") == "japan":
        table["Es"] = np.where(first, 0.8, 0.6)
        for key in ("Z", "G", "U"):
            table[key] = sheet.value(key)
        table.derive("Iso", japanese_index)
    else:
        table["iso"] = sheet.value("iso")
        table["factor"] = np.where(first, 1.35, 1.0)
        table.derive("Iso", scaled_index)
    table.derive("CTU_SD_limit", strength_limit, ~first)
    return table
