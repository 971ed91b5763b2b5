"""What CSCR-2010 says of each use of a floor."""

from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array, look_up


class Use(NamedTuple):
    live: float  # kgf/m², table 6.1
    live_share: float  # of it in the seismic weight, 6.1.3
    f1: float  # of Ec. 6-3


USES = {
    "dwelling": Use(200, 0.15, 0.5),
    "offices": Use(250, 0.15, 0.5),
    "stairs": Use(400, 0.15, 0.5),
    "open_assembly": Use(500, 0.15, 1),
    "library": Use(500, 0.25, 1),  # our reading: books are stored goods
    "seated_assembly": Use(400, 0.15, 1),
    "light_storage": Use(500, 0.25, 1),
    "medium_storage": Use(650, 0.25, 1),
    "heavy_storage": Use(800, 0.25, 1),
    "light_roof": Use(40, 0, 0),
    "sloping_roof": Use(100, 0, 0),
    "flat_roof": Use(200, 0, 0),
    "canopy": Use(300, 0, 0.5),
    "parking": Use(300, 0.15, 1),
}


def of_use(uses: Array, key: str) -> Array:
    """One property of each of these uses; NaN where there is no use."""
    return look_up({name: getattr(use, key) for name, use in USES.items()} | {"": np.nan}, uses)
