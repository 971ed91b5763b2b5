"""Charts of the records and of the incremental dynamic analysis."""

import numpy as np

from xlcalc.model.results import Results
from xlcalc.model.table import Array, Table
from xlcalc.model.units import GRAVITY
from xlcalc.workbook.book import Book
from xlcalc.workbook.report.charts import Axis, Chart, Series, line, round_step
from xlcalc.workbook.report.figures.risk.common import SA, drift_title, name_of, period_axis


def charts(book: Book, results: Results) -> list[Chart]:
    tables = results.working
    if "records" not in tables:
        return []
    count, spectra = len(tables["records"]), tables["record_spectra"]
    title = book("Espectros de los registros, sin escalar", "Spectra of the records, unscaled")
    found = [_spectra(book, title, spectra, np.full(count, GRAVITY))]
    if "dynamic_analyses" in tables:
        cases = tables["dynamic_analyses"]
        target = f"Sa({cases['period'][0]:.2f} s) = 1 g"
        title = book(f"Espectros escalados a {target}", f"Spectra scaled to {target}")
        found.append(_spectra(book, title, spectra, tables["ida_limits"]["record_Sa"][:count]))
        found += [_curves(book, tables, case) for case in range(len(cases))]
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


def _spectra(book: Book, title: str, spectra: Table, sizes: Array) -> Chart:
    Sa = spectra["Sa"].reshape(len(sizes), -1) / sizes[:, None]
    periods = spectra["period"][: Sa.shape[1]]
    series = [
        _bundle(book("Registros", "Records"), periods, Sa),
        Series(book("Mediana", "Median"), periods, np.exp(np.log(Sa).mean(axis=0)), "first"),
    ]
    return Chart(title, period_axis(book), Axis(SA), series)


def _curves(book: Book, tables: dict[str, Table], case: int) -> Chart:
    runs, limits = tables["ida_runs"], tables["ida_limits"]
    own = limits["_case"] == case
    drift, Sa = (
        np.pad(runs[key][runs["_case"] == case].reshape(own.sum(), -1), ((0, 0), (1, 0)))
        for key in ("drift", "Sa")
    )
    series = [
        _bundle(book("Registros", "Records"), drift, Sa / GRAVITY),
        line(book("Fluencia", "Yield"), limits, "yield_drift", "yield_Sa", own, "first_point"),
        line(
            book("Capacidad", "Capacity"),
            limits,
            "capacity_drift",
            "capacity_Sa",
            own,
            "second_point",
        ),
    ]
    cases = tables["dynamic_analyses"]
    return Chart(
        f"{book('Curvas ADI', 'IDA curves')}: {name_of(book, cases, case)}",
        _axis_past(drift_title(book), limits["capacity_drift"][own].max()),
        _axis_past(
            f"Sa({cases['period'][case]:.2f} s) [g]", limits["capacity_Sa"][own].max() / GRAVITY
        ),
        series,
    )


def _axis_past(title: str, capacity: float) -> Axis:
    """Far beyond the capacity the springs keep a strength that the building has lost."""
    step = round_step(1.4 * capacity)
    return Axis(title, 0, step * np.ceil(1.4 * capacity / step), step)
