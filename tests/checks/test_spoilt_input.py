"""Whatever is wrong on these sheets, the answer is a result or a refusal with its cell."""

import copy
import random

import pytest

import xlcalc
from samples.source.checks.offices import OFFICES
from tests.checks.buildings import springs, stacked
from tests.support import changed, run
from xlcalc.checks.sheets import SHEETS
from xlcalc.cli.terminal import result_report
from xlcalc.demand.sheets.demand import DEMAND
from xlcalc.workbook.result import render

ENDS = {"storey": "1-2", "direction": "x", "case": "design", "displacement": 1}
SECTION = {"storey": 1, "place": "start", "case": "factored"}
FULL = stacked(
    2,
    Springs=springs(2),
    FloorData=[{"storey": 1, "weight": 90, "Ix": 800, "Iy": 800}],
    Displacements=[ENDS | {"point": name} for name in "AB"],
    FrameShears=[{"storey": "1-2", "direction": "y", "coordinate": x, "V": 9} for x in (0, 6)],
    MemberForces=[
        SECTION | {"member": "beam", "id": "AB", "M": 5},
        SECTION | {"member": "column", "id": "A", "N": 50, "M_x": 5, "M_y": 3},
    ],
)
TABLE = [{"T": T, "elastic": 0.5, "design": 0.2} for T in (0, 1, 3)]
IMPORTED = changed(FULL, Demand=[{"method": "spectrum", "Q": 2}], Spectrum=TABLE)
UNPLACED = changed(
    FULL, Sections=[{"section": "C", "bx": 50, "by": 50}], Columns={"x": None, "y": None}
)
ODD = (None, None, None, "?", 0, -1, 1, 2, 3, 0.5, 0.02, 50)


def spoilt(seed):
    chance = random.Random(seed)
    sample = copy.deepcopy((FULL, IMPORTED, UNPLACED, OFFICES)[seed % 4])
    for _ in range(chance.randint(1, 2)):
        sheet = chance.choice([each for each in (DEMAND, *SHEETS) if sample.get(each.key)])
        table, field = sample[sheet.key], chance.choice(sheet.fields)
        values = [*(choice.key for choice in field.choices), "?", None] if field.choices else ODD
        chance.choice(table)[field.key] = chance.choice(values)
        if chance.random() < 0.15 and sheet is not DEMAND:
            del sample[sheet.key]
    return sample


@pytest.mark.parametrize("seed", range(40))
def test_a_result_or_a_refusal(seed):
    try:
        results = run(spoilt(seed))
    except xlcalc.InputError as error:
        assert all(each.text and each.cell for each in error.messages if each.severity == "error")
    else:
        assert render(results) and results.to_json() and result_report(results)
