from math import pi

import pytest
from pytest import approx

from xlcalc.building.bars import parse_bars, parse_spaced
from xlcalc.core.units import factor, parse_unit


@pytest.mark.parametrize(
    ("one", "other", "ratio"),
    [
        ("kgf/cm²", "MPa", 0.0980665),
        ("N/mm2", "mpa", 1),
        ("t", "kN", 9.80665),
        ("ton/m^2", "kg/m2", 1000),
        ("tonf·m", "kN-m", 9.80665),
        ("ksi", "MPa", 6.894757),
        ("g", "cm/s2", 980.665),
    ],
)
def test_units(one, other, ratio):
    assert parse_unit(one).kind == parse_unit(other).kind
    assert factor(one) / factor(other) == approx(ratio)


@pytest.mark.parametrize("text", ["furlong", "kg/", "m/s/s", "cm5", "2"])
def test_what_is_no_unit(text):
    assert parse_unit(text) is None


@pytest.mark.parametrize(
    ("text", "area", "diameter"),
    [
        ("6#8+1#10", 38.32, 2.54),  # thesis section 4.3.1
        ("7 # 8", 35.47, 2.54),
        ("4 vars. No. 4", 5.07, 1.27),
        ("8Ø16", 16.08, 1.6),
        ("4 φ 20 + 2ø12mm", 14.83, 1.2),
        ('4Ø3/4"', 11.40, 1.905),
        ("2#2,5", 0.99, 0.79375),
    ],
)
def test_bars(text, area, diameter):
    assert parse_bars(text) == (approx(area, abs=0.005), approx(diameter))


@pytest.mark.parametrize(
    ("text", "diameter", "spacing"),
    [
        ("#3@20", 0.9525, 20),
        ("Estr. #3 @ 20 cm", 0.9525, 20),
        ("Ø8@150mm", 0.8, 15),
        ("E Ø10 c/0,15m", 1, 15),
    ],
)
def test_spaced_bars(text, diameter, spacing):
    assert parse_spaced(text) == approx((pi * diameter**2 / 4, spacing))


@pytest.mark.parametrize("text", ["12", "#8", "0#8", "4#25", "4Ø1", "4#8+", "#3@20"])
def test_what_is_no_set_of_bars(text):
    with pytest.raises(ValueError, match="bar"):
        parse_bars(text)


@pytest.mark.parametrize("text", ["#3", "Ø8@100", "#3@0.2", "#3@10/20", "4#3"])
def test_a_spacing_in_doubt_is_not_guessed(text):
    with pytest.raises(ValueError, match="spacing"):
        parse_spaced(text)
