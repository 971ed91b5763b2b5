"""Loops worked out by hand, in yield forces against yield displacements."""

from itertools import pairwise

import numpy as np
import pytest

from xlcalc.analysis.hysteresis import Bilinear, Takeda

R, ALPHA, BETA = 0.012, 0.3, 0.5
TAKEDA = Takeda(R, ALPHA, BETA)


def backbone(x):
    return 1 + R * (x - 1)


def follow(law, path, steps=1):
    """The force at each point of a path, which is walked in so many steps between points."""
    springs, forces = law.springs(1, 1), []
    for start, end in pairwise([0, *path]):
        for x in np.linspace(start, end, steps + 1)[1:]:
            force = springs.force(np.array([[x]]))
            springs.commit(np.array([[x]]), force)
        forces.append(force.item())
    return forces


def check(law, points):
    for steps in (1, 37):
        assert follow(law, [x for x, _ in points], steps) == pytest.approx(
            [f for _, f in points], abs=1e-12
        )


@pytest.mark.parametrize("law", [TAKEDA, Bilinear(R)])
def test_elastic_below_yield(law):
    check(law, [(x, x) for x in (0.5, -0.9, 0.2, 1, -1, 0)])


def test_a_bilinear_cycle():
    # Yield is 2 apart after each reversal, and the slope is then 0.1.
    check(Bilinear(0.1), [(4, 1.3), (3, 0.3), (2, -0.7), (-4, -1.3), (-2, 0.7), (0, 0.9), (5, 1.4)])


def test_two_full_takeda_cycles():
    first_zero = 4 - backbone(4) / 4**-ALPHA  # 2.430
    second_zero = -3 + backbone(3) / 3**-ALPHA  # −1.576
    aim = 4 - BETA * (4 - 1)  # 2.5
    third_zero = 6 - backbone(6) / 6**-ALPHA
    back = 3 - BETA * (3 - 1)
    check(
        TAKEDA,
        [
            (4, 1.036),
            (3, 1.036 - 4**-ALPHA),
            (first_zero, 0),
            (0, -first_zero / (first_zero + 1)),  # towards the yield point of the unharmed side
            (-1, -1),
            (-3, -1.024),
            (second_zero, 0),
            (0, backbone(aim) * -second_zero / (aim - second_zero)),
            (aim, 1.018),
            (6, 1.06),
            (third_zero, 0),
            (0, -backbone(back) * third_zero / (third_zero + back)),
            (-back, -1.012),
            (-5, -1.048),
        ],
    )


def test_takeda_retraces_a_partial_unloading():
    check(TAKEDA, [(4, 1.036), (3.5, 1.036 - 0.5 * 4**-ALPHA), (4, 1.036), (5, 1.048)])


def test_a_takeda_inner_loop():
    zero = 4 - backbone(4) / 4**-ALPHA
    low = -zero / (zero + 1)
    inner_zero = -low  # the side that has not yielded unloads with a stiffness of 1
    slope = backbone(2.5) / (2.5 - inner_zero)
    high = slope * (2 - inner_zero)
    check(
        TAKEDA,
        [
            (4, 1.036),
            (0, low),
            (inner_zero, 0),
            (2, high),
            (1.8, high - 0.2 * 4**-ALPHA),
            (2.2, slope * (2.2 - inner_zero)),  # back on the line that it left
            (3, 1.024),
        ],
    )


def test_takeda_reloads_no_more_steeply_than_it_unloads():
    # The force comes back to zero near 7.8, which is already past the target of 5.5.
    zero = 10 - backbone(10) / 10**-ALPHA
    low = -0.1 / (zero + 1)
    again = zero - 0.1 - low
    check(TAKEDA, [(10, 1.108), (zero - 0.1, low), (9, (9 - again) * 10**-ALPHA), (11, 1.12)])


@pytest.mark.parametrize(
    "law", [TAKEDA, Takeda(0, 0, 0), Takeda(0.1, 0.5, 0.6), Takeda(0.3, 0.5, 0), Bilinear(R)]
)
def test_random_paths_stay_within_the_backbone_and_make_no_energy(law):
    random = np.random.default_rng(7)
    paths = np.cumsum(np.repeat(random.normal(0, 0.12, (40, 1, 200)), 25, axis=0), axis=0)
    springs = law.springs(1, 200)
    x0 = f0 = work = reach = np.zeros((1, 200))
    for x in paths:
        f = springs.force(x)
        springs.commit(x, f)
        work, reach = work + (f + f0) / 2 * (x - x0), np.maximum(reach, np.abs(x))
        slope = (f - f0) / (x - x0)
        assert ((slope > -1e-6) & (slope < 1 + 1e-6)).all()
        assert (np.abs(f) <= 1 + law.post_yield * np.maximum(reach - 1, 0) + 1e-9).all()
        assert (work > -1e-9).all()
        x0, f0 = x, f
    assert reach.max() > 20
