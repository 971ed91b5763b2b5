"""What must not change a result, on seeded buildings."""

import random
import re

import pandas as pd
import pytest

import xlcalc
from tests.support import changed, rows, run
from tests.support.generated import building
from xlcalc.studies import SHEETS
from xlcalc.workbook.template import render_template

DECLARED = {sheet.key: sheet for sheet in SHEETS}
# For each declared unit, another and how many of those make one.
OTHER_UNITS = {
    "m": ("mm", 1000),
    "cm": ("m", 0.01),
    "cm2": ("mm²", 100),
    "m2": ("cm^2", 1e4),
    "tonf": ("kN", 9.80665),
    "kgf/cm2": ("MPa", 0.0980665),
    "kgf/m2": ("t/m2", 0.001),
}
CASES = [(seed, {}) for seed in range(5)] + [
    (seed, {"walls": True, "level": 3}) for seed in range(5, 10)
]
each_building = pytest.mark.parametrize(("seed", "options"), CASES)


def assert_same(one, other, names=None):
    assert one.tables.keys() == other.tables.keys()
    for name in names or one.tables:
        # A reservation's words and cell depend on the language and the layout.
        mine, theirs = (
            each.tables[name].drop(columns=["text", "tab", "cell"], errors="ignore")
            for each in (one, other)
        )
        pd.testing.assert_frame_equal(mine, theirs, rtol=1e-9, atol=1e-9, obj=name)


@each_building
@pytest.mark.trials
def test_row_and_column_order(seed, options):
    sample, rng = building(seed, **options), random.Random(seed)
    shuffled = {
        name: [
            dict(rng.sample(list(row.items()), len(row))) for row in rng.sample(found, len(found))
        ]
        for name, found in rng.sample(list(sample.items()), len(sample))
    }
    assert (
        run(shuffled).to_json().partition('"messages"')[0]
        == run(sample).to_json().partition('"messages"')[0]
    )


@each_building
def test_units(seed, options):
    def converted(sheet, key, value):
        unit, factor = OTHER_UNITS.get(DECLARED[sheet][key].unit, (None, 1))
        return (f"{key} [{unit}]", value and value * factor) if unit else (key, value)

    sample = building(seed, **options)
    other = {
        name: [dict(converted(name, *item) for item in row.items()) for row in found]
        for name, found in sample.items()
    }
    assert_same(run(changed(other, Project={"output_units": "si"})), run(sample))


@each_building
def test_language(seed, options, tmp_path):
    sample = changed(building(seed, **options), Project={"language": "es"})
    (tmp_path / "es.xlsx").write_bytes(render_template("es", filling=sample))
    assert_same(xlcalc.evaluate(xlcalc.read(tmp_path / "es.xlsx")), run(sample, language="en"))


@each_building
def test_swapping_x_and_y_swaps_the_results(seed, options):
    def swap(text):
        return re.sub(r"(^|_|^b)([xy])(g?)$", lambda m: m[1] + "xy"[m[2] == "x"] + m[3], text)

    sample = building(seed, **options)
    swapped = {
        name: [
            {swap(key): swap(value) if key == "direction" else value for key, value in row.items()}
            for row in found
        ]
        for name, found in sample.items()
    }
    one, other = run(sample), run(swapped)
    for name in ("storeys", "columns", "walls", "E0", "epsc"):
        for direction in "xy":
            mine, theirs = (
                rows(results, name, direction=d).drop(columns="direction").reset_index(drop=True)
                for results, d in ((one, direction), (other, swap(direction)))
            )
            pd.testing.assert_frame_equal(mine, theirs, rtol=1e-9)


@each_building
def test_a_mirror_image_elsewhere_has_the_same_indices(seed, options):
    sample = building(seed, **options)
    mirrored = {
        name: [row | ({"x": 100 - row["x"]} if "x" in row else {}) for row in found]
        for name, found in sample.items()
    }
    assert_same(run(mirrored), run(sample), ["comparison"])
