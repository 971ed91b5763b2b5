"""Columns in biaxial bending, against closed forms and against concreteproperties."""

import importlib.util

import numpy as np
import pytest

from tests.checks.buildings import NTC_BOX
from tests.support import changed, need, row, run
from xlcalc.checks.interaction import Section, bar_layout, required_ratio

FC, FY, BLOCK = 280, 4000, 238


def required(N, Mx, My, bx=60, by=40, bars=(3, 3)):
    """The steel for these nominal loads, in tonf and m, with so many bars on an x and a y face."""
    section = {
        "bx": bx,
        "by": by,
        "ag": 5 * (2 * sum(bars) - 4),
        "at_x": 5 * bars[0],
        "at_y": 5 * bars[1],
        "fc": FC,
    }
    forces = {
        "storey": 1,
        "member": "column",
        "id": "A",
        "place": "start",
        "case": "factored",
        "N": N,
        "M_x": Mx,
        "M_y": My,
    }
    sample = changed(NTC_BOX, Sections=section, Code={"FR_columns": 1}, MemberForces=[forces])
    return row(run(sample), "column_steel", id="A")["As_required"]


def test_pure_tension_and_compression():
    assert required(-200, 0, 0) == pytest.approx(200_000 / FY, rel=1e-3)
    assert required(800, 0, 0) == pytest.approx((800_000 - BLOCK * 2400) / (FY - BLOCK), rel=1e-3)
    assert required(100, 5, 2) == 0


def test_bending_with_both_layers_yielding():
    # The block alone takes N, 28 cm deep; the bars, 50 cm apart, make a couple.
    N = BLOCK * 28 * 40
    M = N * (30 - 14) + (20 * FY + 20 * (FY - BLOCK)) * 25
    assert required((N - 20 * BLOCK) / 1e3, M / 1e5, 0, bars=(2, 2)) == pytest.approx(40, rel=2e-3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("loads", "sides", "bars"),
    [
        ((205.22 / 0.7, 58.12 / 0.7, 52.44 / 0.7), (60, 40), (5, 5)),  # the study's column
        ((50, 30, 12), (60, 40), (3, 3)),
        ((600, 12, 25), (50, 50), (4, 4)),
        ((-40, 8, 15), (30, 70), (5, 2)),
        ((120, 45, 0.5), (45, 45), (2, 4)),
    ],
)
def test_the_required_steel_just_carries_its_loads_in_concreteproperties(loads, sides, bars):
    need(importlib.util.find_spec("concreteproperties"), "concreteproperties")
    from scipy.optimize import brentq

    N, Mx, My = loads
    section = drawn(*sides, bars, required(*loads, *sides, bars))

    def capacity(angle):
        found = section.ultimate_bending_capacity(theta=-angle, n=N * 1e3)
        return abs(found.m_y) / 1e5, abs(found.m_x) / 1e5

    def misalignment(angle):
        along_x, along_y = capacity(angle)
        return np.arctan2(along_x, along_y) - np.arctan2(Mx, My)

    angle = brentq(misalignment, 0, np.pi / 2, xtol=1e-3)
    assert np.hypot(*capacity(angle)) == pytest.approx(np.hypot(Mx, My), rel=0.02)


def drawn(bx, by, bars, area):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import rectangular_section

    block = profiles.RectangularStressBlock(FC, alpha=0.85, gamma=0.85, ultimate_strain=0.003)
    concrete = Concrete("concrete", 0, profiles.ConcreteLinear(234_000), "grey", block, 0)
    steel = SteelBar("steel", 0, profiles.SteelElasticPlastic(FY, 2e6, 1), "black")
    xs, ys = np.linspace(5, bx - 5, bars[1]), np.linspace(5, by - 5, bars[0])
    places = {(x, y) for x in xs for y in ys[[0, -1]]} | {(x, y) for x in xs[[0, -1]] for y in ys}
    geometry = rectangular_section(d=by, b=bx, material=concrete)
    for x, y in places:
        geometry = add_bar(geometry, area / len(places), steel, x, y)
    return ConcreteSection(geometry)


def test_more_moment_never_needs_less_steel_and_the_axes_may_be_swapped():
    random, count = np.random.default_rng(5), 300
    K, Rx, Ry = random.uniform(-0.5, 1.6, count), *random.uniform(0, 0.3, (2, count)) ** 1.5
    faces, reaches = random.integers(2, 7, (2, count)), random.uniform(0.3, 0.47, (2, count))
    steel = random.uniform(8, 35, count), np.full(count, 25.0), np.full(count, 0.85)

    def solve(order, *moments):
        layout = bar_layout(2 * faces.sum(axis=0) - 4, *faces[::order], *reaches[::order])
        return required_ratio(Section(*layout, *steel), K, *moments)

    found = solve(1, Rx, Ry)
    assert solve(-1, Ry, Rx) == pytest.approx(found, rel=1e-3, abs=1e-5)
    assert (solve(1, 1.1 * Rx, 1.1 * Ry) >= found - 1e-5).all()
    assert (found > 0).mean() > 0.5
