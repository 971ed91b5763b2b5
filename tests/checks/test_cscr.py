"""CSCR-2010: loads, combinations, displacements, and the performance point."""

import numpy as np
import pytest

from samples.source.checks.offices import OFFICES
from tests.checks.buildings import G, check, missing, springs, stacked
from tests.support import changed, codes, refusals, row, rows, run

DEMAND = {"method": "cscr-2010", "aef": 0.3, "importance": 1, "mu": 3, "SR": 2}
FED = [{"T": T} | {f"mu_{mu}": 2.4 / mu for mu in (1, 2, 3, 6)} for T in (0, 5)]
CODE = {"code": "cscr-2010", "analysis": "static", "drift_limit": 0.02, "system": "concrete_frame"}


def building(count, **sheets):
    return changed(stacked(count, Demand=[DEMAND], FED=FED, Code=[CODE], Conditions=None), **sheets)


def loaded(*uses, area=25, **sheets):
    floors = [{"storey": storey, "dead": 500} | use for storey, use in enumerate(uses, 1)]
    return building(
        len(uses), FloorData=floors, Columns={"N": None, "tributary_area": area}, **sheets
    )


OFFICE, ROOF, STORE = (
    {"use": "offices", "live": 400},
    {"use": "flat_roof"},
    {"use": "light_storage"},
)


def test_inelastic_drifts_and_displacements():
    results = run(building(2, Springs=springs("1-2")))
    V = 0.3 * 0.8 / 2 * 200
    assert check(results, "drift_inelastic", "x")["demand"] == pytest.approx(3 * 2 * V / 100 / 300)
    roof = row(results, "inelastic_displacements", direction="x", storey=2)
    assert roof["inelastic_sway"] == pytest.approx(0.7 * 3 * 2 * (V + 2 / 3 * V) / 100)
    assert row(results, "periods", direction="x")["T_estimate"] == pytest.approx(0.2)
    assert set(run(building(1)).tables["inelastic_displacements"]["alpha"]) == {1}


def test_displacements_wait_for_the_system():
    results = run(building(2, Code={"system": None}))
    assert results.tables["inelastic_displacements"]["inelastic_sway"].isna().all()
    assert "needs_system" in codes(results)


@pytest.mark.parametrize(
    ("count", "answer", "outcome"),
    [(5, "yes", "passes"), (6, "yes", "fails"), (2, "no", "fails"), (2, None, "incomplete")],
)
def test_the_limits_of_the_static_method(count, answer, outcome):
    results = run(building(count, Code={"regular_plan": answer, "regular_height": "yes"}))
    assert check(results, "static_method")["outcome"] == outcome


@pytest.mark.parametrize(
    ("uses", "area", "fR"),
    [
        ([OFFICE], 25, 1 - 0.00861 * 11),
        ([OFFICE], 13, 1),
        ([ROOF], 25, 1),
        ([OFFICE | {"live": 250}], 50, 200 / 250),
        ([OFFICE | {"live": 480}] * 2, 50, 1 - 0.231 * (1 + 500 / 480)),
        ([OFFICE, ROOF], 25, (400 * (1 - 0.00861 * 11) + 200) / 600),
        ([{"use": "seated_assembly"}] * 2, 25, 1),
        ([STORE], 50, 1),
        ([{"use": "parking"}], 50, 1),
        ([STORE] * 2, 50, 0.8),
    ],
)
def test_live_load_reduction_and_its_exceptions(uses, area, fR):
    assert row(run(loaded(*uses, area=area)), "live_loads", id="A", storey=1)[
        "fR"
    ] == pytest.approx(fR)


def test_f1_and_the_gravity_combinations():
    table = rows(run(loaded(STORE, OFFICE, ROOF)), "live_loads", id="A")
    fR = (500 + 400 * (1 - 0.00861 * 11) + 200) / 1100
    assert list(table["f1_fR"]) == pytest.approx([0, 0.5, fR])
    CP = 3 * (25 * 0.5 + 0.25 * 3 * 2.4)
    assert list(table.iloc[-1][["CU_1", "CU_2"]]) == pytest.approx(
        [1.4 * CP, 1.2 * CP + 1.6 * fR * 27.5]
    )


def beam(**own):
    moments = {"dead": -10, "live_max": -4, "Ex": 6, "Ey": 1, "soil": -1}
    return [
        {"storey": 1, "member": "beam", "id": "AB", "place": "end", "case": case, "M": M} | own
        for case, M in moments.items()
    ]


@pytest.mark.parametrize(
    ("brittle", "SR", "FI"),
    [
        ("no", 2, 1),
        ("series_diaphragm", 2, 1.6),
        ("series", 2, 1.8),
        ("parallel", 2, 5.4),
        ("series", 1.2, 1.3),
        ("parallel", 1, 3),
    ],
)
def test_the_envelope_of_a_beam(brittle, SR, FI):
    results = run(
        loaded(OFFICE, MemberForces=beam(brittle=brittle, tributary_area=100), Demand={"SR": SR})
    )
    assert row(results, "live_loads", member="beam")["fR"] == pytest.approx(0.6)
    assert list(results.tables["beam_ultimate"]["M_u"]) == pytest.approx(
        [-9.5 + 6.3 * FI - 1, -10.5 - 0.5 * 4 - 6.3 * FI - 1]
    )


def test_the_envelope_of_the_samples_column():
    found = run(OFFICES).tables["column_ultimate"].set_index("extreme")
    fR = (
        2 * 300 * 2 / 3 + 200
    ) / 800  # the offices stop at 200 kgf/m², and the roof is not reduced
    assert found["N_u"]["most_N"] == pytest.approx(1.2 * 75.4 + 1.6 * fR * 28.8)
    assert found["N_u"]["least_N"] == pytest.approx(0.95 * 75.4 - 1.5)
    assert found["M_x_u"]["most_M_x"] == pytest.approx(1.05 * 0.2 + 0.5 * 0.1 + 16.8)


@pytest.mark.parametrize(
    ("sample", "code"),
    [
        (loaded(OFFICE | {"live": 200}), "below_code_minimum"),
        (loaded(OFFICE | {"weight": 90}), "weight_and_use"),
        (
            loaded(OFFICE, MemberForces=beam(brittle="series"), Demand={"SR": 1.5}),
            "no_incremental_factor",
        ),
        (building(1, MemberForces=beam()), "forces_need_uses"),
        (stacked(1, Code=[CODE]), "foreign_spectrum"),
    ],
)
def test_refusals(sample, code):
    assert {found for found, *_ in refusals(sample)} == {code}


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
    results = run(building(1, Demand={"aef": 0.6, "importance": 1.5}))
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
    results = run(building(1, Demand={"aef": 1.5, "importance": 1.5}, FED=short))
    assert check(results, "performance", "x")["outcome"] == "incomplete"
    assert missing(results, "performance") == {"needs_ductile_spectra"}
    brittle = run(
        building(1, Demand={"aef": 1.5, "importance": 1.5}, FED=short, Columns={"h0_x": 0.9})
    )
    assert check(brittle, "performance", "x")["outcome"] == "fails"


def test_two_equal_storeys_take_the_golden_mode():
    results = run(building(2))
    golden = (5**0.5 - 1) / 2
    assert list(rows(results, "pushover_storeys", direction="x")["shape"]) == pytest.approx(
        [1, golden]
    )
    found = row(results, "performance", direction="x")
    assert found["Gamma"] == pytest.approx((1 + golden) / (1 + golden**2))
    assert found["W_star"] == pytest.approx(100 * (1 + golden) ** 2 / (1 + golden**2))
    assert found["critical"] == 1
