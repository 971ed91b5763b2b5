"""The capacity spectrum and the performance point."""

import numpy as np
import pytest

from tests.checks.buildings import G, check, in_costa_rica, missing, stacked
from tests.support import row, rows, run


def yield_point(results):
    """Of one storey of equal flexural columns, from the corners of table 2.6."""
    column = row(results, "columns", direction="x", id="A")
    D, V = (
        300 * np.array([0, 1 / 500, 1 / 250, 1 / 150, column["Rmu"]]),
        4 * column["Qu"] * np.array([0, 0.51, 0.72, 1, 1]),
    )
    slope = 0.6 * V[-1] / np.interp(0.6 * V[-1], V[:4], D[:4])
    Vy = min(np.roots([1 / (2 * slope), -D[-1], np.trapezoid(V, D)]))
    return Vy / slope, Vy, D[-1]


def test_the_performance_point_under_cscr():
    results = run(in_costa_rica(1, Demand={"aef": 0.6, "importance": 1.5}))
    Dy, Vy, Du = yield_point(results)
    mu = 0.9 * 2.4 / (1.2 * Vy / 100)
    found = row(results, "performance", direction="x")
    assert 2 < mu < 3
    assert list(found[["mu", "Sd", "mu_capacity"]]) == pytest.approx([mu, mu * Dy, Du / Dy])
    assert found["T"] == pytest.approx(2 * np.pi * np.sqrt(Dy / (1.2 * Vy / 100 * G)))


@pytest.mark.parametrize("c", [0.4, 2])
def test_the_performance_point_under_ntc(c):
    results = run(stacked(1, Demand={"c": c, "k": 0.5}))
    _, Vy, _ = yield_point(results)
    reduction = c / (Vy / 100)
    mu = reduction if reduction < 1 else 1 + (reduction - 1) * 0.5**0.5
    assert check(results, "performance", "x")["demand"] == pytest.approx(mu)


def test_a_demand_beyond_the_table_has_no_performance_point():
    short = [{"T": T, "mu_1": 2.4, "mu_3": 0.8} for T in (0, 5)]
    results = run(in_costa_rica(1, Demand={"aef": 1.5, "importance": 1.5}, FED=short))
    assert check(results, "performance", "x")["outcome"] == "incomplete"
    assert missing(results, "performance") == {"needs_ductile_spectra"}
    brittle = run(
        in_costa_rica(1, Demand={"aef": 1.5, "importance": 1.5}, FED=short, Columns={"h0_x": 0.9})
    )
    assert check(brittle, "performance", "x")["outcome"] == "fails"


@pytest.mark.parametrize(("c", "outcome"), [(0.6, "passes"), (1, "incomplete")])
def test_rigid_beams_do_not_earn_a_pass_that_flexible_ones_would_lose(c, outcome):
    results = run(stacked(2, Beams={"D": 30}, Demand={"c": c}))
    found, T = (
        row(results, "performance", direction="x"),
        row(results, "periods", direction="x")["T"],
    )
    # The spectrum is flat, so only the yield displacement changes: it grows as T².
    Sdy = found["Say"] * G * (T / (2 * np.pi)) ** 2
    left = (Sdy + found["Sdu"] - found["Sdy"]) / Sdy
    assert found["mu"] < found["mu_capacity"]
    assert (found["mu"] <= left) == (outcome == "passes")
    assert check(results, "performance", "x")["outcome"] == outcome


def test_a_frame_with_no_beams_does_not_pass_on_rigid_ones():
    results = run(stacked(2, Beams=None))
    assert check(results, "performance", "x")["outcome"] == "incomplete"
    assert missing(results, "performance") == {"needs_stiffness"}


def test_two_equal_storeys_take_the_golden_mode():
    results = run(in_costa_rica(2))
    golden = (5**0.5 - 1) / 2
    assert list(rows(results, "pushover_storeys", direction="x")["shape"]) == pytest.approx(
        [1, golden]
    )
    found = row(results, "performance", direction="x")
    assert found["Gamma"] == pytest.approx((1 + golden) / (1 + golden**2))
    assert found["W_star"] == pytest.approx(100 * (1 + golden) ** 2 / (1 + golden**2))
    assert found["critical"] == 1
