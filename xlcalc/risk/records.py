"""The records as they were read, and their response spectra."""

import numpy as np

from xlcalc.analysis.accelerogram import Accelerogram, response_spectrum
from xlcalc.core.arithmetic import product
from xlcalc.core.entries import Entries
from xlcalc.core.table import Table
from xlcalc.core.units import pretty
from xlcalc.risk.keys import ACCELERATION

PERIODS = (
    np.concatenate([np.arange(0, 100, 5), np.arange(100, 300, 10), np.arange(300, 501, 25)]) / 100
)


def accelerograms(sheet: Entries) -> list[Accelerogram]:
    return [Accelerogram(sheet[ACCELERATION][row], sheet["step"][row]) for row in range(len(sheet))]


def record_tables(sheet: Entries, records: list[Accelerogram]) -> dict[str, Table]:
    spectra = np.array([response_spectrum(record, PERIODS) for record in records])
    table = Table(**{key: sheet[key] for key in ("record", "file", "format", "channel", "step")})
    table["unit"] = np.array([pretty(unit) for unit in sheet["unit"]], dtype=object)
    table["samples"] = [len(record.acceleration) for record in records]
    table.derive("duration", product, a="samples", b="step")
    table["PGA"] = spectra[:, 0]
    return {
        "records": table,
        "record_spectra": Table(
            record=np.repeat(sheet["record"], len(PERIODS)),
            period=np.tile(PERIODS, len(records)),
            Sa=spectra.ravel(),
        ),
    }
