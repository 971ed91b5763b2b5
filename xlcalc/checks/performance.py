"""The pushover, its capacity spectrum and the performance point.

Equations 2. are the life-cycle study's, and 7- are CSCR-2010's.
"""

import numpy as np

from xlcalc.analysis.modal import plane_modes
from xlcalc.analysis.pushover import Backbone, Push, push, two_lines
from xlcalc.building import DIRECTIONS
from xlcalc.building.keys import FLOOR
from xlcalc.checks.job import Job, Line
from xlcalc.core.arithmetic import product, quotient
from xlcalc.core.table import Array, Table, Total, same, stack
from xlcalc.core.units import GRAVITY
from xlcalc.demand.spectra import Spectrum
from xlcalc.screening.rows import sides
from xlcalc.screening.storey_curves import StoreyCurve, storey_curves

_CSCR_OVERSTRENGTH = 1.2  # 7.7.2 d
_LEAST_PERIOD_SHARE = 0.8  # of the elastic model's, below which the pushover is too stiff
_MOST_PERIODS = 150  # of a demand curve


def effective_weight(W_phi: Array, W_phi2: Array) -> Array:
    """Ec. 2.32, as a weight."""
    return W_phi**2 / W_phi2


def capacity_ordinate(V: Array, SR: Array, W_star: Array) -> Array:
    """Ec. 2.33, as a fraction of g."""
    return SR * V / W_star


def oscillator_period(Sdy: Array, Say: Array) -> Array:
    """Ec. 2.35, solved for T."""
    return 2 * np.pi * np.sqrt(Sdy / Say / GRAVITY)


def spectral_displacement(T: Array, Sa: Array, mu: Array) -> Array:
    """Ec. 7-10."""
    return (T / (2 * np.pi)) ** 2 * Sa * GRAVITY * mu


def reached_ordinate(mu: Array, Say: Array) -> Array:
    return np.minimum(mu, 1) * Say


def ductility_demand(spectrum: Spectrum, period: float, strength: float) -> float:
    """The μ whose spectrum passes through the strength; under 1 if it stays elastic.

    NaN if even the most ductile spectrum asks for more.
    """
    from scipy.optimize import brentq  # here, so that a plain screening does not load SciPy

    def excess(mu: float) -> float:
        return float(spectrum.at_ductility(np.array([period]), mu)[0] / strength - 1)

    if excess(1) <= 0:
        return excess(1) + 1
    most = spectrum.most_ductile
    return np.nan if excess(most) > 0 else float(brentq(excess, 1, most, xtol=1e-12))


def check_performance(job: Job) -> None:
    curves = storey_curves(job.screening) if job.building.level > 1 else []
    if not curves or min(curve.slope for curve in curves) <= 0:
        gap = "needs_strength" if curves else "needs_level_2"
        job.lines += [Line("performance", direction, gaps=(gap,)) for direction in DIRECTIONS]
        return
    if job.building.level > 2:
        job.notes.say("warning", "pushover_is_level_2")
    storeys, table = _pattern(job, curves)
    pushes = _push(storeys, curves)
    _idealise(job, storeys, table, pushes)
    job.tables |= {
        "storey_curves": _listed(storeys, curves),
        "pushover_storeys": storeys,
        "pushover": _capacity(table, pushes),
        "performance": table,
    }
    _meet_demand(job, table)
    _compare_periods(job, table)
    reached = [
        [np.interp(D, each.roof, stretch, right=np.nan) for stretch in each.stretches.T]
        for D, each in zip(table["D"], pushes, strict=True)
    ]
    storeys["drift_reached"] = np.concatenate(reached) / storeys["height"]


def _compare_periods(job: Job, table: Table) -> None:
    """The screening's drifts take the beams as rigid, which flexible floors are far from."""
    if "periods" not in job.tables:
        return
    for direction, own, elastic in zip(
        DIRECTIONS, table["T"], job.tables["periods"]["T"], strict=True
    ):
        if own < _LEAST_PERIOD_SHARE * elastic:
            job.notes.say(
                "warning",
                "pushover_too_stiff",
                direction=direction,
                own=f"{own:.2f}",
                elastic=f"{elastic:.2f}",
            )


def _pattern(job: Job, curves: list[StoreyCurve]) -> tuple[Table, Table]:
    """Ec. 2.28, 2.31 and 2.32, from the first mode of the curves' own first slopes."""
    floors, count = job.model.floors, job.model.count
    storeys, table = sides(job.building), Table(direction=DIRECTIONS)
    row = np.arange(2 * count)
    way = row // count
    storeys.repeat(floors, storeys[FLOOR], "W", "height")
    storeys["K"] = [curve.slope for curve in curves] / storeys["height"]
    storeys["Qu"] = [curve.strength for curve in curves]
    storeys["drift_ultimate"] = [curve.ultimate_drift for curve in curves]
    shapes = [plane_modes(floors["mass"], K)[1][:, 0] for K in np.split(storeys["K"], 2)]
    storeys["shape"] = np.concatenate([shape / shape[0] for shape in shapes])
    storeys.derive("W_phi", product, a="W", b="shape")
    storeys.derive("W_phi2", product, a="W_phi", b="shape")
    for key in ("W_phi", "W_phi2"):
        table.derive(key, same, value=storeys.total(key, way, 2))
    above = Total(storeys, "W_phi", way * count, row + 1, np.add)
    storeys.derive("V_share", quotient, a=above, b=table.link("W_phi", way))
    table.derive("Gamma", quotient, a="W_phi", b="W_phi2")
    table.derive("W_star", effective_weight)
    return storeys, table


def _push(storeys: Table, curves: list[StoreyCurve]) -> list[Push]:
    backbones = [
        Backbone(curve.drift[curve.usable] * height, curve.shear[curve.usable])
        for curve, height in zip(curves, storeys["height"], strict=True)
    ]
    count = len(curves) // 2
    return [
        push(backbones[own], storeys["V_share"][own]) for own in (slice(count), slice(count, None))
    ]


def _idealise(job: Job, storeys: Table, table: Table, pushes: list[Push]) -> None:
    table["critical"] = storeys["storey"][[each.critical for each in pushes]]
    table["SR"] = _CSCR_OVERSTRENGTH if job.code == "cscr-2010" else 1.0
    yields = [two_lines(Backbone(each.roof, each.base_shear)) for each in pushes]
    table["Dy"], table["Vy"] = np.transpose(yields)
    table["Du"] = [each.roof[-1] for each in pushes]
    table.derive("mu_capacity", quotient, a="Du", b="Dy")
    table.derive("Say", capacity_ordinate, V="Vy")
    table.derive("Sdy", quotient, a="Dy", b="Gamma")
    table.derive("Sdu", quotient, a="Du", b="Gamma")
    table.derive("T", oscillator_period)


def _listed(storeys: Table, curves: list[StoreyCurve]) -> Table:
    side = np.repeat(np.arange(len(curves)), [len(curve.drift) for curve in curves])
    table = storeys.take(side, "direction", "storey")
    table["drift"] = np.concatenate([curve.drift for curve in curves])
    table["V"] = np.concatenate([curve.shear for curve in curves])
    return table


def _capacity(totals: Table, pushes: list[Push]) -> Table:
    way = np.repeat([0, 1], [len(each.roof) for each in pushes])
    table = totals.take(way, "direction")
    table["D"] = np.concatenate([each.roof for each in pushes])
    table["V"] = np.concatenate([each.base_shear for each in pushes])
    table.derive("Sd", quotient, a="D", b=totals.link("Gamma", way))
    table.derive(
        "Sa", capacity_ordinate, SR=totals.link("SR", way), W_star=totals.link("W_star", way)
    )
    return table


def _meet_demand(job: Job, table: Table) -> None:
    spectrum, demands, curves = job.spectrum, [], []
    for row, direction in enumerate(DIRECTIONS):
        mu, failed, gaps = np.nan, False, ["needs_elastic_spectrum"]
        if spectrum is not None and "elastic" in spectrum.bases:
            gaps = ["needs_longer_spectrum"]
            if table["T"][row] <= spectrum.longest:
                mu = ductility_demand(spectrum, table["T"][row], table["Say"][row])
                failed = np.isnan(mu) and spectrum.most_ductile >= table["mu_capacity"][row]
                gaps = ["needs_ductile_spectra"] * bool(np.isnan(mu))
                if mu <= table["mu_capacity"][row]:
                    gaps = _flexibility_gaps(job, spectrum, table, row)
            curves += [_demand_curve(spectrum, direction, each) for each in (1.0, mu) if each >= 1]
        demands.append(mu)
        figures = table.link("mu", row), table.link("mu_capacity", row)
        job.lines.append(
            Line(
                "performance",
                direction,
                *figures,
                "storey_model",
                tuple(gaps),
                table["critical"][row],
                failed=failed,
            )
        )
    table["mu"] = demands
    known = np.isfinite(table["mu"])
    table.derive("Sa", reached_ordinate, known)
    table.derive("Sd", product, known, a="mu", b="Sdy")
    table.derive("D", product, known, a="Sd", b="Gamma")
    if curves:
        job.tables["demand_curves"] = stack(curves)
        job.tables["demand_curves"].derive("Sd", spectral_displacement)


def _flexibility_gaps(job: Job, spectrum: Spectrum, table: Table, row: int) -> list[str]:
    """No gap if the same strength and plastic reach would do at the storey model's period."""
    if job.model.gap:
        return [job.model.gap]
    own, elastic = table["T"][row], job.tables["periods"]["T"][row]
    if elastic <= own:
        return []
    if elastic > spectrum.longest:
        return ["needs_longer_spectrum"]
    capacity = 1 + (table["mu_capacity"][row] - 1) * (own / elastic) ** 2
    holds = ductility_demand(spectrum, elastic, table["Say"][row]) <= capacity
    return [] if holds else ["needs_flexible_pushover"]


def _demand_curve(spectrum: Spectrum, direction: str, mu: float) -> Table:
    periods = spectrum.points["T"]
    table = Table(T=periods[:: -(-len(periods) // _MOST_PERIODS)])
    table["direction"], table["mu"] = direction, mu
    table["Sa"] = spectrum.at_ductility(table["T"], mu)
    return table
