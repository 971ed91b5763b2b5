"""The concrete of a jacketed or caged column under axial load and bending.

The study reads these strengths off design charts. Here they come from strain compatibility, and a
reading that the engineer gives is only set beside them.
"""

import numpy as np

from xlcalc.building import DIRECTIONS
from xlcalc.checks.interaction import CRUSHING_STRESS, Section, bar_layout, required_ratio
from xlcalc.checks.steel import axial_index, band, block_stress, moment_index
from xlcalc.core.arithmetic import difference, quotient
from xlcalc.core.table import Array, Table, nine
from xlcalc.retrofit.keys import PART
from xlcalc.retrofit.members.outcome import within_one

_POINTS, _PASSES = 24, 4  # of the search for a strength: each pass narrows it 25 times


def unit_load(FR: Array, bx: Array, by: Array, fc: Array) -> Array:
    """The load that the charts' K is a share of."""
    return FR * bx * by * block_stress(fc)


def pure_compression(FR: Array, fc: Array, Ac: Array, ag: Array, fy: Array) -> Array:
    return FR * (block_stress(fc) * Ac + ag * fy)


def bresler_load(unit_load: Array, K_x: Array, K_y: Array, PR0: Array) -> Array:
    return 1 / (1 / (K_x * unit_load) + 1 / (K_y * unit_load) - 1 / PR0)


def caged_moment(R: Array, unit_load: Array, D: Array, Mpe: Array, anchored: Array) -> Array:
    """Angles that are not anchored take no moment at the column's ends."""
    return R * unit_load * D + np.where(anchored, Mpe, 0)


def moment_ratio(Mu_x: Array, Mn_x: Array, Mu_y: Array, Mn_y: Array) -> Array:
    """A strength is taken as at least 1 kgf·cm, since a crushed column has none."""
    return Mu_x / np.maximum(Mn_x, 1) + Mu_y / np.maximum(Mn_y, 1)


def iitk_outcome(ratio: Array, Pu: Array, PR0: Array) -> Array:
    """The method leaves all of the axial load to the concrete column."""
    return np.where(nine(Pu / PR0) > 1, "fails", within_one(ratio))


def _layout(table: Table, suffix: str, bx: Array, by: Array, cover: Array) -> tuple[Array, ...]:
    """The bars whose areas have this suffix: 0 for the column's own, or new."""
    at_x, at_y = (
        table[f"at_{axis}_0" if suffix == "0" else f"at_new_{axis}"] for axis in DIRECTIONS
    )
    return bar_layout(table[f"ag_{suffix}"], at_x, at_y, 0.5 - cover / bx, 0.5 - cover / by)


def _section(bars: tuple[Array, ...], fy: Array, fc: Array, beta1: float) -> Section:
    x, y, share = bars
    stress = block_stress(fc)
    return Section(x, y, share, fy / stress, CRUSHING_STRESS / stress, np.full(len(fy), beta1))


def _reach(cages: Table, fc: Array, beta1: float, start: Array, step: Array) -> Array:
    """How many times `step` each column carries on top of `start`. Both hold K, Rx and Ry."""
    bars = _layout(cages, "0", cages["bx_0"], cages["by_0"], cages["cover_0"])
    section = _section(bars, cages["fy_0"], fc, beta1)
    repeated = Section(*(np.repeat(each, _POINTS, axis=0) for each in section))
    # No section carries more than all of its concrete and steel, at the arm of half its depth.
    low, span = np.zeros(len(fc)), (1 + cages["rho"] * section.fy) / step.max(axis=0)
    for _ in range(_PASSES):
        span = span / (_POINTS + 1)
        times = low[:, None] + span[:, None] * np.arange(1, _POINTS + 1)
        loads = (start[..., None] + step[..., None] * times).reshape(3, -1)
        carried = required_ratio(repeated, *loads).reshape(times.shape) <= cages["rho"][:, None]
        low = low + span * np.cumprod(carried, axis=1).sum(axis=1)
    return low


def _derive_axial(table: Table, cages: Table, fc: str, FR: float) -> None:
    def of_cage(**keys: str) -> dict[str, object]:
        return {name: cages.link(key, table[PART]) for name, key in keys.items()}

    table["FR"] = FR
    table.derive("unit_load", unit_load, None, **of_cage(bx="bx_0", by="by_0", fc=fc))
    table.derive("PR0", pure_compression, None, **of_cage(fc=fc, Ac="Ac", ag="ag_0", fy="fy_0"))


def bresler_loads(table: Table, cages: Table, FR: float, beta1: float) -> Table:
    """The column without its cage must carry the gravity combination."""
    own = cages.take(table[PART])
    _derive_axial(table, cages, "fc_0", FR)
    for row, axis in enumerate(DIRECTIONS, 1):
        table.derive(f"e_{axis}", quotient, a=f"Mu_{axis}", b="Pu")
        step = np.zeros((3, len(table)))
        step[0], step[row] = 1, table[f"e_{axis}"] / own[f"b{axis}_0"]
        table[f"Ke_{axis}"] = _reach(own, own["fc_0"], beta1, 0 * step, step)
    table.derive("PR", bresler_load, K_x="Ke_x", K_y="Ke_y")
    table.derive("ratio", quotient, a="Pu", b="PR")
    table.derive("outcome", within_one)
    table.derive("PR_chart", bresler_load, np.isfinite(table["K_x"]))
    return table


def iitk_ratios(table: Table, cages: Table, FR: float, beta1: float) -> Table:
    """The confined column and the cage, added, against the seismic combination."""
    at, read = table[PART], np.isfinite(table["R"])
    own = cages.take(at)
    _derive_axial(table, cages, "fcc", FR)
    table.derive("load", quotient, a="Pu", b="unit_load")
    for row, axis in enumerate(DIRECTIONS, 1):
        start, step = np.zeros((2, 3, len(table)))
        start[0], step[row] = table["load"], 1
        table[f"R_{axis}"] = _reach(own, own["fcc"], beta1, start, step)
        cage = {"D": f"b{axis}_0", "Mpe": f"Mpe_{axis}", "anchored": "anchored"}
        links = {name: cages.link(key, at) for name, key in cage.items()}
        table.derive(f"Mn_{axis}", caged_moment, None, R=f"R_{axis}", **links)
        table.derive(f"Mn_chart_{axis}", caged_moment, read, **links)
    table.derive("ratio", moment_ratio)
    table.derive("outcome", iitk_outcome)
    table.derive("ratio_chart", moment_ratio, read, Mn_x="Mn_chart_x", Mn_y="Mn_chart_y")
    table.derive("difference", difference, read, a="ratio", b="ratio_chart")
    return table


def jacket_steel(table: Table, jackets: Table, FR: float, beta1: float) -> Table:
    """Required over provided steel, with the old bars and the new each in their own place."""
    own = jackets.take(table[PART])
    bx, by, fc = own["bx"], own["by"], own["fc"]
    old = _layout(own, "0", bx, by, own["cover_0"] + own["thickness"])
    new = _layout(own, "new", bx, by, own["cover_new"])
    forces = own["ag_0"] * own["fy_0"], own["through"] * own["ag_new"] * own["fy_new"]
    shares = [
        bars[2] * (force / sum(forces))[:, None]
        for bars, force in zip((old, new), forces, strict=True)
    ]
    bars = np.hstack([old[0], new[0]]), np.hstack([old[1], new[1]]), np.hstack(shares)
    # At the higher yield stress the weaker bars keep their force and lose stiffness, which is safe.
    fy = np.maximum(own["fy_0"], own["through"] * own["fy_new"])

    table["FR"] = FR
    factor, stress = table["FR"], block_stress(fc)
    ratio = required_ratio(
        _section(bars, fy, fc, beta1),
        axial_index(table["Pu"], factor, bx, by, stress),
        moment_index(table["Mu_x"], factor, bx, by, stress),
        moment_index(table["Mu_y"], factor, by, bx, stress),
    )
    table["required"] = ratio * bx * by * fy / own["fy_0"]
    table.repeat(jackets, table[PART], "ag")
    table.derive("ratio", quotient, a="required", b="ag")
    table.derive("outcome", band)
    return table
