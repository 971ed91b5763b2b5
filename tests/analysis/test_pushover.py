"""Storeys in series, worked by hand."""

import numpy as np
import pytest

from xlcalc.analysis.pushover import Backbone, push, two_lines


def backbone(*points):
    return Backbone(*np.array([(0, 0), *points], dtype=float).T)


def test_the_storey_with_the_least_strength_for_its_share_gives_way():
    top, bottom = backbone((1, 40), (5, 40)), backbone((2, 100), (3, 100))
    found = push([top, bottom], np.array([0.5, 1]))
    assert found.critical == 0
    assert found.base_shear == pytest.approx([0, 80, 80])
    assert found.roof == pytest.approx([0, 1 + 1.6, 5 + 1.6])


def test_a_storey_that_loses_members_jumps_ahead_and_recovers():
    top, bottom = backbone((1, 100)), backbone((1, 50), (1, 30), (3, 70), (4, 70))
    found = push([top, bottom], np.ones(2))
    assert found.roof[np.isclose(found.base_shear, 50)] == pytest.approx([1.5, 2.5])
    assert (found.roof[-1], found.base_shear[-1]) == pytest.approx((4.7, 70))


def test_past_the_peak_the_other_storeys_unload():
    top, bottom = backbone((2, 200)), backbone((1, 100), (1, 60), (6, 60))
    found = push([top, bottom], np.ones(2))
    assert found.base_shear[-3:] == pytest.approx([100, 60, 60])
    assert found.roof[-3:] == pytest.approx([2, 2, 6.6])


@pytest.mark.parametrize("points", [[(2, 100), (9, 100)], [(2, 100)]])
def test_two_lines_stay_two_lines(points):
    assert two_lines(backbone(*points)) == pytest.approx((2, 100))


def test_two_lines_keep_the_area():
    Dy, Vy = two_lines(backbone((1, 60), (3, 100), (8, 100)))
    assert Vy / Dy == pytest.approx(60)
    assert Vy * (8 - Dy / 2) == pytest.approx(30 + 160 + 500)
