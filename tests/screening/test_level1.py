"""Level 1 on a storey of 100 tonf with four 50 × 50 columns, where φ = 1."""

from math import sqrt

import pytest
from pytest import approx

from tests.support import BOX, BOX_BEAMS, changed, codes, row, run
from xlcalc.screening.gravity import span_limit, wall_shear

PLAIN = changed(BOX, Sections=[{"section": "C", "bx": 50, "by": 50}], Project={"fc": 204})
ONE = 2500 / 100e3  # a column's area over the weight
WALL = {"storey": 1, "id": "M", "direction": "x", "thickness": 15}


def storey(sample):
    return row(run(sample), "storeys", level=1, direction="x")


def with_short_column(**own):
    sample = changed(PLAIN)
    sample["Columns"][0] |= {"h0_x": 1.0, **own}
    return sample


def test_geometry_alone_runs_level_1_alone():
    bare = [{"storey": 1, "id": name, "section": "C"} for name in "ABCD"]
    results = run(changed(PLAIN, Columns=bare))
    assert list(results.tables["storeys"]["level"]) == [1, 1]
    assert list(results.tables["storeys"]["Is"]) == approx([4 * 10.2 * ONE] * 2)


@pytest.mark.parametrize(("height", "tau"), [(3.0, 10.2), (3.01, 7.14)])
def test_slender_columns_take_a_lower_stress(height, tau):
    assert storey(changed(PLAIN, Storeys={"height": height}))["E0"] == approx(4 * tau * ONE)


@pytest.mark.parametrize(
    ("fc", "tested", "Bc"),
    [(153, "no", 0.75), (300, "no", 1), (300, "yes", sqrt(300 / 204)), (153, "yes", 0.75)],
)
def test_concrete_factor(fc, tested, Bc):
    found = storey(changed(PLAIN, Project={"fc": fc, "fc_tested": tested}))
    assert found["E0"] == approx(4 * 10.2 * ONE * Bc)


def test_a_short_column_imposes_equation_6():
    found = storey(with_short_column())
    assert (found["E0"], found["F"]) == approx(((15.3 + 0.5 * 3 * 10.2) * ONE * 0.8, 0.8))


def test_unless_the_engineer_rules_that_it_is_no_epsc():
    found = storey(with_short_column(epsc="no"))
    assert (found["E0"], found["F"]) == approx((3 * 10.2 * ONE, 1))


@pytest.mark.parametrize(
    ("wall", "Cw", "free_columns"),
    [
        ({"from": "A", "to": "B"}, 30.6 * 15 * 550, 2),
        ({"from": "A", "length": 2}, 20.4 * 15 * 200, 3),
        ({"length": 2}, 10.2 * 15 * 200, 4),
    ],
)
def test_walls_take_their_boundary_columns_in_their_own_direction(wall, Cw, free_columns):
    results = run(changed(PLAIN, Walls=[WALL | wall]))
    x, y = (row(results, "storeys", direction=d)["E0"] for d in "xy")
    assert (x, y) == approx((Cw / 100e3 + 0.7 * free_columns * 10.2 * ONE, 4 * 10.2 * ONE))


def test_walls_count_for_less_beside_a_short_column():
    sample = changed(with_short_column(), Walls=[WALL | {"length": 2}])
    assert storey(sample)["E0"] == approx((15.3 * ONE + 0.7 * 0.306 + 0.5 * 3 * 10.2 * ONE) * 0.8)


def test_upper_storeys_take_phi_and_only_the_weight_above():
    sample = changed(PLAIN, Storeys={"storey": "1-3"}, Columns={"storey": "1-3"})
    found = run(sample).tables["storeys"].query("direction == 'x'")
    assert list(found["E0"]) == approx(
        [4 * 10.2 * ONE / floors * 4 / (3 + i) for floors, i in ((1, 3), (2, 2), (3, 1))]
    )


def test_level_1_warns_of_a_large_eccentricity():
    assert "eccentric_at_level_1" in codes(
        run(changed(PLAIN, Walls=[WALL | {"from": "A", "to": "B"}]))
    )
    assert "eccentric_at_level_1" not in codes(run(PLAIN))


def test_gravity_check_by_beams():
    # One storey, so both spans are end spans of the top floor: m = 1.
    QB = 2 * (10 / 1800 * 4000 * 60 / 600) * 1800 / 1e3
    for N, supported in ((QB, True), (QB + 0.1, False)):
        found = row(run(changed(with_short_column(N=N), Beams=BOX_BEAMS)), "gravity", id="A")
        assert (found["QB"], found["N_bar"]) == approx((QB, 0.5 * 204 * 5000 / 1e3))
        assert found["supported"] == supported


def test_gravity_check_by_a_cross_wall():
    sample = changed(with_short_column(), Walls=[WALL | {"direction": "y", "from": "A", "to": "C"}])
    found = row(run(sample), "gravity", id="A")
    assert (found["Qw"], found["supported"]) == (approx(30 * 300 * 15 / 1e3), True)


def test_commentary_of_1990_span_limit():
    """Two floors of 1200 kgf/m² on one wall 350 cm high and 12 cm thick: 7.2 m."""
    assert span_limit(wall_shear(350 * 12), 2 * 0.12) / 100 == approx(7.2, abs=0.05)
