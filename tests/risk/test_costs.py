"""Rates and costs, against the study's worked figures and closed forms."""

import math
import tracemalloc

import numpy as np
import pytest
from scipy import integrate, stats

from samples.source.risk.tower import TOWER
from tests.risk.workbooks import DESIGN, HAZARD, K0, PASTED, SIGMA, A, B, K, demand_rate, refused
from tests.support import BOX, changed, codes, row, rows, run
from xlcalc.risk.costs import KINDS
from xlcalc.risk.lives import simulate_lives

DELTA = math.log(1.05)
ANNUITY = (1 - math.exp(-DELTA * 50)) / DELTA


@pytest.fixture(scope="module")
def tower():
    return run(TOWER)


@pytest.fixture(scope="module")
def pasted():
    return run(PASTED)


def test_the_twelve_storey_building(tower):
    basis = row(tower, "cost_basis", alternative="Comb. 1")
    assert (round(basis["CI"] / 1e6, 2), round(basis["Nd"])) == (29.60, 327)
    assert basis["most_rent"] == pytest.approx(250 * 24 * 6912)
    assert basis["most_injuries"] == pytest.approx((390_000 + 20_700) * 0.0168 * 6912)
    assert row(tower, "choice", rank=1)["alternative"] == "Comb. 26"


def test_the_worked_event(tower):
    event = row(tower, "event_costs", ID=0.26)
    printed = [round(event[kind] / 1e6, 2) for kind in KINDS]
    assert printed == [2.00, 3.85, 2.80, 0.39, 3.22]
    # The study adds its rounded figures.
    assert sum(printed) == pytest.approx(12.26)
    assert event["event_cost"] == pytest.approx(12.26e6, abs=0.01e6)


def test_the_building_of_6750_square_metres():
    results = run(changed(BOX, Losses={"initial_cost": 1e7, "area": 6750}))
    basis = row(results, "cost_basis")
    assert (round(basis["Nd"]), round(basis["Nm"])) == (315, 21)
    assert [round(basis[key] / 1e6, 2) for key in ("most_rent", "most_injuries")] == [40.5, 46.57]
    assert rows(results, "event_costs")["repair"].tolist() == pytest.approx(
        [1e5, 6.25e5, 2.5e6, 1.2e7, 1.2e7]
    )
    assert "prices_of_2016" in codes(results)


@pytest.mark.parametrize("currency", ["MXN", "M.N.", "$", "Pesos mexicanos de 2016"])
def test_the_default_prices_serve_for_pesos(currency):
    results = run(changed(BOX, Losses={"currency": currency, "initial_cost": 1e7}))
    assert "prices_of_2016" in codes(results)


@pytest.mark.parametrize("currency", ["USD", "pesos chilenos"])
def test_the_default_prices_serve_for_no_other_currency(currency, tmp_path):
    sample = changed(BOX, Losses={"currency": currency, "initial_cost": 1e7})
    assert refused(tmp_path, sample) == {("prices_in_pesos", "Losses", "B2")}


def test_lives_that_would_take_hours_are_refused(tmp_path):
    sample = changed(
        PASTED, Designs={"yield_drift": 0.001}, Losses={"simulations": 5_000_000, "life": 200}
    )
    assert refused(tmp_path, sample) == {("too_many_lives", "Losses", "B2")}


def test_a_cost_typed_in_millions_gets_a_warning():
    results = run(changed(BOX, Losses={"initial_cost": 29.6}))
    assert ("unlikely", "Losses", "B2") in {(m.code, m.sheet, m.cell) for m in results.messages}


def test_every_constant_is_an_input():
    losses = {"materials_cost": 1000, "cost_factor": 2, "area": 2000, "event_index": 0.4}
    losses |= {"demolition_index": 0.45, "rebuilding_factor": 1.5, "contents_factor": 3}
    losses |= {"monthly_rent": 2, "months": 10, "life_cost": 7, "deaths_limit": 100}
    losses |= {"deaths_exponent": 3, "deaths_constant": 2, "killed_collapse": 50}
    losses |= {"killed_incipient": 10, "injured": 0.1, "disabled": 25}
    results = run(changed(BOX, Losses=losses | {"disability_cost": 8, "injury_cost": 4}))
    expected = [2000 * 0.16, 6000 * 0.4, 40_000 * 0.16, 80 / 5 * 7 * 0.4**4, 5 * 200 * 0.16]
    assert row(results, "event_costs", ID=0.4)[list(KINDS)].tolist() == pytest.approx(expected)
    assert row(results, "event_costs", ID=0.5)["repair"] == pytest.approx(3000)
    assert "prices_of_2016" not in codes(results)


def test_the_closed_form_of_the_demand_hazard(pasted):
    curve = pasted.tables["demand_hazard"].query("drift >= 0.001")
    assert curve["demand_rate"].tolist() == pytest.approx(
        demand_rate(curve["drift"]).tolist(), rel=1e-3
    )


def test_the_failure_rate_by_its_definition_and_its_closed_form(pasted):
    median = 0.05 * math.exp(-(0.25**2) / 2)

    def integrand(d):
        return K / B * demand_rate(d) / d * stats.lognorm.cdf(d, 0.25, scale=median)

    defined = integrate.quad(integrand, 0.005, 0.2)[0] + demand_rate(0.2)
    assert defined == pytest.approx(demand_rate(median) * math.exp((K * 0.25 / B) ** 2 / 2))
    assert row(pasted, "failure_rates")["failure_rate"] == pytest.approx(defined, rel=1e-3)
    assert row(pasted, "life_cycle")["P_life"] == pytest.approx(
        100 * (1 - math.exp(-50 * defined)), rel=1e-3
    )


def test_fragility(pasted):
    point = row(pasted, "fragility", Sa=1)
    assert point["P_ultimate"] == pytest.approx(stats.lognorm.sf(0.05, SIGMA, scale=A))
    assert point["rate"] == pytest.approx(K0)


def test_collapses_count_as_failures():
    # Nothing else fails. Collapse grows from none at 1 g to all at 2 g, linearly in ln Sa.
    statistics = [{"design": "A", "Sa": Sa, "median": 1e-4, "sigma": 0.1} for Sa in (0.1, 1)]
    results = run(
        changed(PASTED, DriftStatistics=[*statistics, {"design": "A", "Sa": 2, "collapse": 1}])
    )
    exact = K0 * (1 - 2**-K) / (K * math.log(2))
    assert row(results, "failure_rates")["failure_rate"] == pytest.approx(exact, rel=1e-3)


def event(d):
    ID, Nd = min((d - 0.003) / 0.047, 1), 995.3 * 6.912**2.34 / (188 + 6.912**2.34)
    repair = 3e7 * (1.2 if ID >= 0.7 else ID**2)
    per_area = np.array([250 * 24, 410_700 * 0.0168]) * 6912 * ID**2
    return np.array([repair, 1.5e7 * ID, per_area[0], Nd / 15 * 3.9e6 * ID**4, per_area[1]])


def yearly(cost):
    """∫ cost(d) |dν_D|."""
    within = integrate.quad_vec(
        lambda d: cost(d) * K / B * demand_rate(d) / d, 0.003, 0.05, points=[0.0359]
    )
    return within[0] + cost(0.05) * demand_rate(0.05)


def test_the_closed_form_of_the_expected_cost(pasted):
    found, exact = row(pasted, "life_cycle"), ANNUITY * yearly(event)
    assert found[list(KINDS)].tolist() == pytest.approx(exact, rel=3e-3)
    assert found["Cd"] == pytest.approx(exact.sum(), rel=2e-3)
    assert abs(found["mean"] - exact.sum()) < 3 * found["mean_error"]


def test_the_error_of_the_mean_is_that_of_a_compound_poisson_process(pasted):
    variance = (1 - math.exp(-2 * DELTA * 50)) / (2 * DELTA) * yearly(lambda d: event(d).sum() ** 2)
    assert row(pasted, "life_cycle")["mean_error"] == pytest.approx(
        math.sqrt(variance / 1e5), rel=0.06
    )


def lives(rate=0.1, count=100_000, seed=1):
    options = {"lives": count, "years": 50, "discount": 0, "seed": seed}
    return simulate_lives(np.array([0.01]), np.array([rate]), np.ones_like, **options)


def test_lives_that_only_count_their_events_follow_poissons_law():
    shares = np.bincount(lives().astype(int))[:12] / 1e5
    assert shares == pytest.approx(stats.poisson.pmf(np.arange(12), 5), abs=0.004)


def test_the_seed_moves_the_spread_and_not_the_choice(pasted):
    assert run(PASTED).to_json() == pasted.to_json()
    other = run(changed(PASTED, Losses={"seed": 2}))
    assert row(other, "life_cycle")["p95"] != row(pasted, "life_cycle")["p95"]
    assert other.tables["choice"].equals(pasted.tables["choice"])


def test_memory_does_not_grow_with_the_events():
    tracemalloc.start()
    mean = lives(rate=1).mean()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert mean == pytest.approx(50, abs=0.1)
    assert peak < 20e6  # one array of all five million events would take 40 MB


def test_without_a_discount_the_years_just_add_up():
    found = row(run(changed(PASTED, Losses={"discount": 0, "life": 30})), "life_cycle")
    assert found["Cd"] == pytest.approx(30 * yearly(event).sum(), rel=2e-3)


@pytest.mark.parametrize(
    ("sheets", "code"),
    [
        ({"Hazard": [p | {"period": T} for T in (0, 2) for p in HAZARD]}, "hazard_periods_apart"),
        ({"Hazard": HAZARD[4:]}, "hazard_starts_late"),
        ({"Hazard": HAZARD[:7]}, "hazard_ends_early"),
        ({"DriftStatistics": PASTED["DriftStatistics"][:2]}, "statistics_too_narrow"),
    ],
)
def test_data_that_fall_short_are_named(sheets, code, pasted):
    assert code in codes(run(changed(PASTED, **sheets))) - codes(pasted)


@pytest.mark.parametrize(
    ("sheets", "expected"),
    [
        ({"Hazard": None}, ("design_needs_hazard", "Designs", "A2")),
        ({"DriftStatistics": None}, ("design_needs_statistics", "Designs", "A2")),
        (
            {
                "Hazard": [
                    p | {"period": T}
                    for T, part in ((0.9, HAZARD[:4]), (1.1, HAZARD[4:]))
                    for p in part
                ]
            },
            ("hazard_curves_apart", None, None),
        ),
        ({"Designs": {"period": 2}}, ("period_outside", "Designs", "D2")),
        ({"Designs": {"ultimate_drift": 0.003}}, ("must_exceed", "Designs", "F2")),
        ({"Designs": {"ultimate_drift": 5}}, ("impossible", "Designs", "F2")),
        ({"Designs": {"area": None}}, ("missing", "Designs", "C2")),
        ({"Designs": {"initial_cost": None}}, ("missing", "Designs", "B2")),
        ({"Designs": {"materials_cost": 1}}, ("initial_cost_twice", "Designs", "H2")),
        ({"Designs": {"reference": "no"}}, ("reference_denied", "Designs", "H2")),
        (
            {"Designs": {"damage_cost": 1, "failure_rate": 0.1}},
            ("design_given_twice", "Designs", "H2"),
        ),
        ({"Designs": [DESIGN, DESIGN]}, ("repeated", "Designs", "A3")),
        (
            {
                "DriftStatistics": [
                    *PASTED["DriftStatistics"],
                    {"design": "B", "Sa": 2, "collapse": 1},
                ]
            },
            ("unknown_design", "DriftStatistics", "A5"),
        ),
        (
            {
                "DriftStatistics": [
                    *PASTED["DriftStatistics"],
                    {"design": "A", "Sa": 1, "collapse": 1},
                ]
            },
            ("repeated_value", "DriftStatistics", "B5"),
        ),
        (
            {"DriftStatistics": {"median": 0.1}, "Hazard": [HAZARD[0] | {"rate": 15}, *HAZARD[1:]]},
            ("damage_too_often", None, None),
        ),
        ({"Losses": {"area": 500}}, ("missing", "Losses", "A1")),
    ],
)
def test_bad_designs(sheets, expected, tmp_path):
    assert refused(tmp_path, changed(PASTED, **sheets)) == {expected}
