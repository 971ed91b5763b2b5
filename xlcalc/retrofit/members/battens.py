"""The battens that let a cage reach its plastic moment (Ec. E.1 to E.5)."""

import numpy as np

from xlcalc.building import DIRECTIONS
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, nine
from xlcalc.core.units import Amount
from xlcalc.retrofit.keys import DETAIL


def batten_shear(Mp: Array, arm: Array, battens: Array) -> Array:
    """Ec. E.3, with h″ as twice the arm."""
    return 1.25 * Mp / (2 * (2 * arm) * battens)


def gap_between_angles(D: Array, t: Array, leg: Array) -> Array:
    return D + 2 * (t - leg)


def batten_moment(Hb: Array, clear: Array) -> Array:
    """Ec. E.2."""
    return Hb * clear / 2


def width_needed(Mb_x: Array, Mb_y: Array, batten_thickness: Array, fy_new: Array) -> Array:
    """Ec. E.1, on the worse face."""
    return np.sqrt(6 * np.maximum(Mb_x, Mb_y) / (batten_thickness * fy_new))


def gap_allowed(modulus: Array, fy_new: Array, H0: Array, Mpe_x: Array, Mpe_y: Array) -> Array:
    """Ec. E.4 and E.5."""
    return 4 * modulus * fy_new * H0 / np.maximum(Mpe_x, Mpe_y)


def batten_outcome(
    batten_width: Array,
    width_needed: Array,
    batten_gap: Array,
    gap_allowed: Array,
    battens: Array,
    placed: Array,
) -> Array:
    sized = (nine(width_needed / batten_width) <= 1) & (nine(batten_gap / gap_allowed) <= 1)
    return np.where(sized & (battens <= placed), "passes", "fails")


def check_battens(cages: Table, details: Entries, notes: Notes) -> None:
    cages["battens"] = np.where(np.isnan(cages["battens"]), cages["placed"], cages["battens"])
    for axis in DIRECTIONS:
        cages.derive(f"Hb_{axis}", batten_shear, Mp=f"Mpe_{axis}", arm=f"arm_{axis}")
        cages.derive(f"clear_{axis}", gap_between_angles, D=f"b{axis}_0")
        cages.derive(f"Mb_{axis}", batten_moment, Hb=f"Hb_{axis}", clear=f"clear_{axis}")
    cages.derive("width_needed", width_needed)
    cages.derive("gap_allowed", gap_allowed)
    cages.derive("outcome", batten_outcome)

    typed = details.take(cages[DETAIL])
    narrow = nine(cages["width_needed"] / cages["batten_width"]) > 1
    far = nine(cages["batten_gap"] / cages["gap_allowed"]) > 1
    for code, key, rows, limit in (
        ("battens_narrow", "batten_width", narrow, "width_needed"),
        ("battens_far_apart", "batten_gap", far, "gap_allowed"),
    ):
        shown = Amount(np.round(cages[limit], 2), "cm")
        notes.warn(code, typed, key, rows, value=shown, name=cages["section"])
    fewer = cages["battens"] > cages["placed"]
    notes.warn("battens_fewer", typed, "battens", fewer, count=cages["placed"].astype(int))
