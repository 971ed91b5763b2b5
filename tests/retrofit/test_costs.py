"""Quantities and costs, worked by hand in m and kg."""

from math import pi, sqrt

import pytest
from pytest import approx

from samples.source.retrofit import PRICES
from tests.retrofit.cases import wall, with_works, work
from tests.support import codes, row, run

QUANTITIES = ("concrete", "formwork", "rebar", "steel", "anchors", "footing", "cut")
BAR = pi / 4 * 1e-4  # m², of 10 mm
CASES = {
    "jacket": (
        work("jacket", "A"),
        {
            "concrete": 0.24 * 3,
            "formwork": 2.8 * 3,
            "rebar": (32 * BAR * 3 + 30 * 2.4 * BAR) * 7850,
        },
        0,
    ),
    # Nine battens of 18 cm leave eight gaps of 17.25 cm; eight would leave gaps of 22.3.
    "cage": (work("cage", "A"), {"steel": (74e-4 * 3 + 9 * 0.18 * 0.013 * 2) * 7850}, 1500),
    "wall": (
        wall("A", "C"),
        {"concrete": 0.15 * 5.5 * 3, "formwork": 33, "anchors": 17, "footing": 5.5}
        | {"rebar": 2 * 5.5 * 3 / 0.2 * BAR * 7850},
        0,
    ),
    "brace": (
        work("brace", "A", direction="y", sides=1),
        {"steel": 2 * 19.9e-4 * 0.9 * sqrt(2) * 7850},
        2500,
    ),
    "slit": (work("slit", "A"), {"cut": 2 * 1.8}, 0),
}
SHEETS = {"Columns": {"h0_x": 1.2}, "KneeBraces": {"length": None}}


@pytest.mark.parametrize("name", CASES)
def test_each_intervention(name):
    typed, quantities, extra = CASES[name]
    found = row(run(with_works(typed, **SHEETS)), "alternatives", alternative="R")
    assert {key: found[key] for key in QUANTITIES} == approx(
        dict.fromkeys(QUANTITIES, 0) | quantities
    )
    assert found["cost"] == approx(sum(PRICES[key] * q for key, q in quantities.items()) + extra)
    weight = 2.4 * quantities.get("concrete", 0) + quantities.get("steel", 0) / 1000
    assert (found["weight"], found["weight_share"]) == approx((weight, weight))  # of 100 tonf, in %


def test_a_price_may_be_in_another_unit():
    sample = with_works(work("cage", "A"), RetrofitPrices=[{"steel [1/t]": 70_000}])
    assert row(run(sample), "works")["cost"] == approx(70 * CASES["cage"][1]["steel"] + 1500)


def test_with_no_prices_there_are_quantities_and_no_cost():
    results = run(with_works(work("jacket", "A"), RetrofitPrices=None))
    found = row(results, "alternatives", alternative="R")
    assert found["concrete"] == approx(0.72)
    assert found.isna()["cost"]
    assert "no_prices" in codes(results)
