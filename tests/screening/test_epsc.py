"""Annex 1 on four columns with b D fc = 500 tonf, joined by four beams 6 m long."""

from math import sqrt

import numpy as np
import pytest
from pytest import approx

from tests.support import BOX, BOX_BEAMS, changed, codes, row, rows, run
from xlcalc.screening.epsc import axial_coefficient, hoop_class

TABLE_A1 = """
brittle  0.5 0.4      0.3      0.1      0
brittle  0.3 0.3(0.4) 0.1      0        0
brittle  0.1 0(0.4)   0        0        0
shear    0.5 0.6      0.4      0.2      0
shear    0.3 0.5      0.3(0.4) 0.1      0
shear    0.1 0.4      0(0.4)   0        0
flexural 0.5 0.6      0.6      0.5      0.4
flexural 0.3 0.5      0.5      0.3(0.4) 0.2(0.3)
flexural 0.1 0.4      0.4      0(0.3)   0(0.2)
"""
STRONG = [beam | {"b": 60, "D": 150, "at": 150, "aw": 8} for beam in BOX_BEAMS]


@pytest.mark.parametrize("line", TABLE_A1.strip().splitlines())
def test_each_row_of_table_A1(line):
    mode, pw, *cells = line.split()
    hoops = hoop_class(np.array([float(pw) / 100]), np.array([10]))
    for levels, cell in zip([(0.8, 1), (1.01, 1.27), (1.28, 2), (2.1, 3, 3.2)], cells, strict=True):
        values = [float(part) for part in cell.rstrip(")").split("(")]
        for F1 in levels:
            found = [
                axial_coefficient(np.array([mode]), hoops, np.array([F1]), intact)[0]
                for intact in (False, True)
            ]
            assert found == [values[0], values[-1]]


def test_the_rows_by_hoops():
    pw, s = np.array([0.0041, 0.004, 0.002, 0.0019, 0.009]), np.array([10, 10, 10, 10, 10.5])
    assert list(hoop_class(pw, s)) == [0, 1, 1, 2, 2]


def check(failing="A", N=25, others=25, beams=BOX_BEAMS, section=None, rules="jbdpa-2001", **own):
    """The columns in `failing` are captive along x. With pw = 0.1 % they keep nothing."""
    sample = changed(
        BOX, Beams=beams, Sections={"aw_y": 0.5} | (section or {}), Project={"rules": rules}
    )
    for column in sample["Columns"]:
        column |= {"N": N, "h0_x": 1.0, **own} if column["id"] in failing else {"N": others}
    results = run(sample)
    return results, row(results, "epsc", direction="x", id="A")


def test_a_column_with_no_beams_is_an_epsc():
    results, column = check(beams=None)
    assert (column["mode"], column["N1"], column["epsc"]) == ("brittle", 25, True)
    assert "pass on no load" in row(results, "reservations", code="rigid_beams")["text"]
    assert not rows(results, "columns", mode="flexural")["epsc"].any()


def test_residual_capacity_can_spare_it_except_under_the_thesis():
    # The lesser pw is 0.3 %, so at F = 1 it keeps 0.3 × 500 tonf.
    arguments = {"beams": None, "section": {"aw_y": 1.5}}
    assert not check(N=150, **arguments)[1]["epsc"]
    assert tuple(check(N=151, **arguments)[1][["N1", "epsc"]]) == (approx(1), True)
    assert tuple(check(N=25, rules="thesis", **arguments)[1][["N1", "epsc"]]) == (25, True)


def test_each_beam_must_hold_its_equal_share():
    holds = 0.9 * 10 * 4000 * 55 / 600 / 1e3
    assert [check(N=N)[1]["epsc"] for N in (2 * holds, 2 * holds + 0.01)] == [False, True]


@pytest.mark.parametrize(
    ("rules", "pt", "span"), [("jbdpa-2001", 100 * 10 / 1800, 3), ("thesis", 10 / 1800, 300 / 55)]
)
def test_a_beams_shear_strength(rules, pt, span):
    stress = 0.053 * pt**0.23 * 383.55 / (span + 0.12) + 2.714 * sqrt(0.005 * 3000)
    assert row(check(rules=rules)[0], "beams", id="AB")["Qsu"] == approx(
        stress * 30 * 7 / 8 * 55 / 1e3
    )


def test_a_neighbour_must_hold_its_own_load_and_the_share():
    # With pw = 0.1 %, a neighbour that has not failed holds 0.4 × 500 tonf.
    assert [check(N=100, others=N, beams=STRONG)[1]["epsc"] for N in (150, 151)] == [False, True]


def test_failed_columns_shed_together_except_under_the_thesis():
    for rules, demand in (("jbdpa-2001", 120 + 50 + 50), ("thesis", 120 + 50)):
        results, column = check("AD", N=100, others=120, beams=STRONG, rules=rules)
        assert row(results, "epsc_paths", direction="x", id="A", neighbour="B")["demand"] == approx(
            demand
        )
        assert column["epsc"] == (demand > 200)


def test_a_wall_always_holds():
    sample = changed(BOX, Sections={"aw_y": 0.5}, Columns={"N": 199}, Beams=STRONG)
    sample["Columns"][0] |= {"N": 100, "h0_x": 1.0}
    assert row(run(sample), "columns", direction="x", id="A")["epsc"]
    web = {"storey": 1, "thickness": 15, "pv": 0.25, "ph": 0.25}
    walls = [web | {"id": "M1", "from": "B", "to": "D"}, web | {"id": "M2", "from": "C", "to": "D"}]
    assert not row(run(changed(sample, Walls=walls)), "columns", direction="x", id="A")["epsc"]


def test_a_beam_may_end_at_a_wall():
    wall = {
        "storey": 1,
        "id": "M",
        "direction": "y",
        "thickness": 15,
        "length": 2,
        "x": 3,
        "y": 0.5,
        "pv": 0.25,
        "ph": 0.25,
    }
    sample = changed(BOX, Sections={"aw_y": 0.5}, Walls=[wall], Beams=[BOX_BEAMS[0] | {"to": "M"}])
    sample["Columns"][0] |= {"N": 6, "h0_x": 1.0}
    path = row(run(sample), "epsc_paths", direction="x", id="A")
    assert (path["Qu"], path["on_wall"], path["beam_holds"]) == (
        approx(0.9 * 10 * 4000 * 55 / 300e3),
        True,
        True,
    )


def test_the_engineers_ruling_overrides_the_check():
    assert not check(beams=None, epsc="no")[1]["epsc"]
    results, column = check(N=1, epsc="yes")
    assert column["epsc"]
    assert "ruling_used" in codes(results)


def test_a_ruling_holds_on_a_flexural_column_except_under_the_thesis():
    sample = changed(BOX)
    sample["Columns"][0] |= {"epsc": "yes", "dN": 160}
    results, thesis = run(sample), run(sample, rules="thesis")
    ruled = row(results, "columns", direction="x", id="A")
    assert (ruled["mode"], ruled["epsc"]) == ("flexural", True)
    assert row(results, "storeys", level=2, direction="x")["F"] == approx(ruled["F"])
    assert not rows(thesis, "columns", mode="flexural")["epsc"].any()
    assert "ruling_idle" in codes(thesis)
