"""The figures that docs/validation.md reports."""

import pytest

from benchmarks.validation.columns import compare, report, subsets
from tests.support import BOX, ROOT, changed, codes, reference, run
from xlcalc.screening.rules import RULES


@pytest.mark.parametrize(("rules", "median"), [("jbdpa-2001", 1.23), ("thesis", 1.54)])
def test_measured_over_computed_strength(rules, median):
    found = compare(reference("tested-columns.csv"), RULES[rules])
    ordinary = subsets(found)["fc ≤ 45 MPa"]
    assert (len(ordinary), ordinary["strength"].median()) == (221, pytest.approx(median, abs=0.005))
    assert report(rules, found) in (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("code", "inside", "outside"),
    [
        ("slender_columns", {"Storeys": {"height": 4.0}}, {"Storeys": {"height": 4.1}}),
        ("strong_steel", {"Project": {"fy": 5500}}, {"Project": {"fy": 5600}}),
        ("relies_on_ductility", {"Sections": {"at_x": 26, "at_y": 26}}, {}),
    ],
)
def test_a_member_where_the_method_is_unsafe_is_warned_of(code, inside, outside):
    assert [code in codes(run(changed(BOX, **change))) for change in (inside, outside)] == [
        False,
        True,
    ]
