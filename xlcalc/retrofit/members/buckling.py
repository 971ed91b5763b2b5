"""A knee brace in compression (appendix F). Each channel buckles by itself."""

import numpy as np

from xlcalc.core.arithmetic import quotient
from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes
from xlcalc.core.table import Array, Table, nine
from xlcalc.retrofit.keys import DETAIL, PART


def slenderness_limit(Es: Array, fy: Array, factor: float) -> Array:
    """Ec. F.1 and F.2."""
    return factor * np.sqrt(Es / fy)


def is_slender(flange: Array, flange_limit: Array, web: Array, web_limit: Array) -> Array:
    return (nine(flange / flange_limit) >= 1) | (nine(web / web_limit) >= 1)


def euler_stress(Es: Array, K: Array, length: Array, r: Array) -> Array:
    """Ec. F.5."""
    return np.pi**2 * Es / (K * length / r) ** 2


def critical_strength(squash: Array, elastic: Array) -> Array:
    """Ec. F.4 and E.12, for stresses or for loads. A ratio of 2.25 is KL/r = 4.71 √(E/Fy)."""
    ratio = squash / elastic
    return np.where(nine(ratio) <= 2.25, 0.658**ratio * squash, 0.877 * elastic)


def torsional_stress(
    Es: Array, Gs: Array, Cw: Array, J: Array, K: Array, length: Array, area: Array, ro: Array
) -> Array:
    """Ec. F.7."""
    return (np.pi**2 * Es * Cw / (K * length) ** 2 + Gs * J) / (area * ro**2)


def flexural_torsional_stress(Fez: Array, Fex: Array, H: Array) -> Array:
    """Ec. F.6."""
    return (Fez + Fex) / (2 * H) * (1 - np.sqrt(1 - 4 * Fez * Fex * H / (Fez + Fex) ** 2))


def nominal_load(Fcr: Array, Fcr_t: Array, area: Array, channels: Array) -> Array:
    """Ec. F.3."""
    return np.minimum(Fcr, Fcr_t) * area * channels


def load_ratio(Pu: Array, phi: Array, Pn: Array) -> Array:
    return Pu / (phi * Pn)


def brace_outcome(ratio: Array, slender: Array) -> Array:
    """The equations overrate a section with slender elements, so none passes."""
    return np.where((nine(ratio) > 1) | slender, "fails", "passes")


def brace_checks(
    forces: Table, braces: Table, details: Entries, constants: dict[str, float], notes: Notes
) -> dict[str, Table]:
    """The strength of each detail in use, and its ratio under each force."""
    used = np.unique(braces[DETAIL])
    typed = details.take(used)
    table = Table(**typed.columns, Es=constants["Es"], Gs=constants["Gs"])
    table.derive("flange", quotient, a="bf", b="tf")
    table.derive("flange_limit", slenderness_limit, factor=0.56)
    table.derive("web", quotient, a="hw", b="tw")
    table.derive("web_limit", slenderness_limit, factor=1.49)
    table.derive("slender", is_slender)
    braces["slender"] = table["slender"][np.searchsorted(used, braces[DETAIL])]
    notes.warn("brace_slender", typed, "detail", table["slender"])
    table.derive("Fe", euler_stress, r="ry")
    table.derive("Fcr", critical_strength, squash="fy", elastic="Fe")
    table.derive("Fez", euler_stress, r="rz")
    table.derive("Fex", torsional_stress)
    table.derive("Fe_t", flexural_torsional_stress)
    table.derive("Fcr_t", critical_strength, squash="fy", elastic="Fe_t")
    table.derive("Pn", nominal_load)

    forces["phi"] = constants["phi"]
    forces.repeat(table, np.searchsorted(used, braces[DETAIL][forces[PART]]), "Pn", "slender")
    forces.derive("ratio", load_ratio)
    forces.derive("outcome", brace_outcome)
    return {"brace_strength": table, "brace_checks": forces}
