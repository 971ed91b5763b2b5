"""Charts of the records and of the incremental dynamic analysis."""

import numpy as np

from xlcalc.core.figures import Axis, Chart, Series, line, round_step
from xlcalc.core.table import Array, Table
from xlcalc.core.text import Voice
from xlcalc.core.units import GRAVITY
from xlcalc.results import Results
from xlcalc.risk.figures.common import SA, drift_title, name_of, period_axis
from xlcalc.risk.keys import RISK_CASE


def charts(voice: Voice, results: Results) -> list[Chart]:
    tables = results.working
    if "records" not in tables:
        return []
    count, spectra = len(tables["records"]), tables["record_spectra"]
    title = voice("Espectros de los registros, sin escalar", "Spectra of the records, unscaled")
    found = [_spectra(voice, title, spectra, np.full(count, GRAVITY))]
    if "dynamic_analyses" in tables:
        cases = tables["dynamic_analyses"]
        target = f"Sa({cases['period'][0]:.2f} s) = 1 g"
        title = voice(f"Espectros escalados a {target}", f"Spectra scaled to {target}")
        found.append(_spectra(voice, title, spectra, tables["ida_limits"]["record_Sa"][:count]))
        found += [_curves(voice, tables, case) for case in range(len(cases))]
    return found


def _bundle(name: str, x: Array, y: Array) -> Series:
    """Many curves, a row for each, as one faint series with breaks."""
    x, y = (
        np.pad(each, ((0, 0), (0, 1)), constant_values=np.nan) for each in np.broadcast_arrays(x, y)
    )
    return Series(
        name,
        np.where(np.isnan(y), np.nan, x).ravel(),
        np.where(np.isnan(x), np.nan, y).ravel(),
        "faint",
    )


def _spectra(voice: Voice, title: str, spectra: Table, sizes: Array) -> Chart:
    Sa = spectra["Sa"].reshape(len(sizes), -1) / sizes[:, None]
    periods = spectra["period"][: Sa.shape[1]]
    series = [
        _bundle(voice("Registros", "Records"), periods, Sa),
        Series(voice("Mediana", "Median"), periods, np.exp(np.log(Sa).mean(axis=0)), "first"),
    ]
    return Chart(title, period_axis(voice), Axis(SA), series)


def _curves(voice: Voice, tables: dict[str, Table], case: int) -> Chart:
    runs, limits = tables["ida_runs"], tables["ida_limits"]
    own = limits[RISK_CASE] == case
    drift, Sa = (
        np.pad(runs[key][runs[RISK_CASE] == case].reshape(own.sum(), -1), ((0, 0), (1, 0)))
        for key in ("drift", "Sa")
    )
    series = [
        _bundle(voice("Registros", "Records"), drift, Sa / GRAVITY),
        line(voice("Fluencia", "Yield"), limits, "yield_drift", "yield_Sa", own, "first_point"),
        line(
            voice("Capacidad", "Capacity"),
            limits,
            "capacity_drift",
            "capacity_Sa",
            own,
            "second_point",
        ),
    ]
    cases = tables["dynamic_analyses"]
    return Chart(
        f"{voice('Curvas ADI', 'IDA curves')}: {name_of(voice, cases, case)}",
        _axis_past(drift_title(voice), limits["capacity_drift"][own].max()),
        _axis_past(
            f"Sa({cases['period'][case]:.2f} s) [g]", limits["capacity_Sa"][own].max() / GRAVITY
        ),
        series,
    )


def _axis_past(title: str, capacity: float) -> Axis:
    """Far beyond the capacity the springs keep a strength that the building has lost."""
    step = round_step(1.4 * capacity)
    return Axis(title, 0, step * np.ceil(1.4 * capacity / step), step)
