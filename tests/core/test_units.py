import pytest
from pytest import approx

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
