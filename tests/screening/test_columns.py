"""Each branch of a column's strength and ductility, worked out here.

The column is 50 × 50 cm and 300 cm high, with fc = 200, fy = 4000 and fwy = 3000 kgf/cm²,
at = 15, ag = 40 and aw = 1.5 cm² at 10 cm. So b D fc = 500 tonf and Nmax = 660 tonf.
"""

from math import sqrt

import pytest
from pytest import approx

from tests.support import BOX, changed, codes, refusals, row, run

STEEL_MOMENT = 0.8 * 15 * 4000 * 50


def column(section=None, direction="x", project=None, **own):
    sample = changed(BOX, Sections=section or {}, Columns=own, Project=project or {})
    if own.get("N", 0) < 0:
        sample["Columns"][3]["N"] = 500  # a whole storey in tension would be refused
    return row(run(sample), "columns", direction=direction, id="A")


def Qsu(pt=0.6, span=3, pw=0.003, sigma=10):
    """Ec. 26, in tonf."""
    stress = 0.053 * pt**0.23 * 383.55 / (span + 0.12) + 2.714 * sqrt(pw * 3000) + 0.1 * sigma
    return stress * 50 * 40 / 1000


def ductile_F(R):
    return sqrt(2 * R * 150 - 1) / (0.75 * (1 + 0.05 * R * 150))


@pytest.mark.parametrize(
    ("N", "Mu"),
    [
        (0, STEEL_MOMENT),
        (25, STEEL_MOMENT + 0.5 * 25e3 * 50 * (1 - 25 / 500)),
        (200, STEEL_MOMENT + 0.12 * 50**3 * 200),
        (400, (STEEL_MOMENT + 0.12 * 50**3 * 200) * (660 - 400) / (660 - 200)),
        (660, 0),
        (-50, STEEL_MOMENT - 0.4 * 50e3 * 50),
        (-150, 0),
    ],
)
def test_ultimate_moment(N, Mu):
    found = column(N=N)
    assert (found["Mu"], found["Qmu"]) == approx((Mu / 1e5, 2 * Mu / 300 / 1e3))


@pytest.mark.parametrize("N", [661, -161])
def test_a_load_that_the_section_cannot_bear_is_refused(N):
    sample = changed(BOX, Columns={"N": 60})
    sample["Columns"][1]["N"] = N
    assert refusals(sample) == {("axial_load_impossible", "Columns", "F3")}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, Qsu()),
        ({"h0_x": 1.8}, Qsu(span=180 / 90)),
        ({"h0_x": 0.6}, Qsu(span=1)),
        ({"N": 400}, Qsu(sigma=81.6)),
        ({"N": -50}, Qsu(sigma=-20)),
        ({"section": {"aw_x": 10}}, Qsu(pw=0.012)),
        ({"section": {"pt": 0.9, "pw": 0.5}}, Qsu(pt=0.9, pw=0.005)),
        ({"project": {"rules": "thesis"}}, Qsu(pt=0.006)),
    ],
)
def test_shear_strength(change, expected):
    assert column(**change)["Qsu"] == approx(expected)


def test_loading_along_x_bends_the_side_bx():
    section = {"bx": 70, "by": 30, "at_y": 12, "aw_y": 3}
    x, y = column(section, N=0), column(section, "y", N=0)
    assert (x["Mu"], y["Mu"]) == approx((0.8 * 15 * 4000 * 70 / 1e5, 0.8 * 12 * 4000 * 30 / 1e5))
    assert (x["pw"], y["pw"]) == approx((100 * 1.5 / 300, 100 * 3 / 700))


def test_a_very_ductile_column_stops_at_R30():
    found = column()
    assert (found["mode"], found["Qu"], found["C"]) == (
        "flexural",
        found["Qmu"],
        approx(found["Qmu"] / 100),
    )
    assert (found["Rmu"], found["F"]) == approx((1 / 30, 3.2))


@pytest.mark.parametrize(("s", "aw", "q"), [(10, 0.5, 1.0), (20, 1.0, 1.1)])
def test_a_flexural_column_deforms_by_its_margin_in_shear(s, aw, q):
    margin = Qsu(pw=0.001) / (2 * (STEEL_MOMENT + 593750) / 300 / 1e3)
    Rmu = (1 + 10 * (margin - q)) / 150
    found = column({"s": s, "aw_x": aw})
    assert 1.1 < margin < 1.2
    assert (found["Rmu"], found["F"]) == approx((Rmu, ductile_F(Rmu)))


def test_a_flexural_column_that_fails_before_R150():
    # h0/D = 2.5 gives cRmy halfway from R250 to R150, and pt = 0.2 % keeps Qmu low.
    found = column({"at_x": 5, "s": 20, "aw_x": 0.2}, h0_x=1.25, N=30)
    margin = Qsu(0.2, 125 / 90, 0.0002, 12) / (2 * (0.8 * 5 * 4000 * 50 + 705000) / 125 / 1e3)
    assert 1 < margin < 1.1
    assert (found["mode"], found["cRmy"]) == ("flexural", approx((1 / 250 + 1 / 150) / 2))
    assert (found["Rmu"], found["F"]) == approx((1 / 250, 1.0))

    found = column({"at_x": 9, "s": 20, "aw_x": 0.2}, h0_x=2.4, N=25)
    assert 1 < Qsu(0.36, 240 / 90, 0.0002) / (2 * (1440000 + 593750) / 240e3) < 1.1
    assert found["F"] == approx(1 + 0.27 * (0.8 / 150 - 1 / 250) / (1 / 150 - 1 / 250))


def test_plastic_drift_takes_Qmu_at_the_balanced_load():
    at_balance = 2 * (STEEL_MOMENT + 0.12 * 50**3 * 200) / 300 / 1e3
    cRmy = (30 / 250) ** ((230 / 500 - 0.25) / 0.25) / 30  # held down by cRmax(n)
    assert column(N=230)["cRmp"] == approx(10 * (Qsu(sigma=81.6) / at_balance - 1) * cRmy)


def test_a_shear_column_near_its_yield_has_some_ductility():
    margin = Qsu(pt=0.96, pw=0.001) / (2 * (0.8 * 24 * 4000 * 50 + 593750) / 300 / 1e3)
    Rsu = (margin - 0.3) / 0.7 / 150
    found = column({"at_x": 24, "aw_x": 0.5})
    assert (found["mode"], found["Qu"], found["Rsu"]) == ("shear", found["Qsu"], approx(Rsu))
    assert found["F"] == approx(1 + 0.27 * (Rsu - 1 / 250) / (1 / 150 - 1 / 250))
    assert 1 < found["F"] < 1.27


def test_110_on_55_is_short_whatever_floating_point_says():
    brittle, shear = (column({"bx": 55}, h0_x=h0) for h0 in (1.10, 1.11))
    assert (brittle["mode"], brittle["F"], shear["mode"], shear["F"]) == (
        "brittle",
        0.8,
        "shear",
        1,
    )


@pytest.mark.parametrize(
    ("key", "change", "limit"),
    [
        ("cRmax_n", {"N": 125}, 1 / 30),
        ("cRmax_n", {"N": 150}, (30 / 250) ** ((0.3 - 0.25) / 0.25) / 30),
        ("cRmax_n", {"N": 100, "dN": 50}, (30 / 250) ** ((0.3 - 0.25) / 0.25) / 30),
        ("cRmax_n", {"N": 150, "section": {"s": 15}}, (30 / 250) ** ((0.3 - 0.2) / 0.2) / 30),
        ("cRmax_n", {"N": 260}, 1 / 250),
        ("cRmax_t", {"section": {"at_x": 25}}, 1 / 30),
        ("cRmax_t", {"section": {"at_x": 25.1}}, 1 / 250),
        ("cRmax_b", {"section": {"s": 20}}, 1 / 30),
        ("cRmax_b", {"section": {"s": 20.5}}, 1 / 50),
        ("cRmax_h", {"h0_x": 1.0}, 1 / 250),
        ("cRmax_h", {"h0_x": 1.01}, 1 / 30),
    ],
)
def test_each_limit_of_cRmax_can_govern(key, change, limit):
    found = column(**change)
    assert (found[key], found["cRmax"]) == approx((limit, limit))
    assert found["cRmy"] <= found["cRmax"]


def test_the_limit_by_shear_stress():
    found = column({"aw_x": 6, "at_x": 24, "fc": 140}, h0_x=1.3)
    stress = 0.053 * 0.96**0.23 * 323.55 / (130 / 90 + 0.12) + 2.714 * sqrt(36) + 1
    assert stress / 140 > 0.2
    assert (found["tau_u"], found["cRmax_s"], found["cRmax"]) == approx((stress, 1 / 250, 1 / 250))


def test_drawing_notation_gives_the_same_column_as_its_areas():
    drawn = [
        {
            "section": "C",
            "bx": 50,
            "by": 50,
            "bars": "4#8+4Ø20",
            "bars_x": "2#8+1Ø20",
            "bars_y": "3#8",
            "hoops": "#3@10",
            "legs_y": 3,
        }
    ]
    results = run(changed(BOX, Sections=drawn))
    x, y = (row(results, "columns", direction=d, id="A") for d in "xy")
    assert (x["ag"], x["at"], y["at"]) == approx((32.83, 13.28, 15.20), abs=0.005)
    assert (x["aw"], y["aw"], x["s"], x["db"]) == approx((1.425, 2.138, 10, 2), abs=0.001)


def test_commentary_of_1990_column_in_flexure():
    """pt 0.4 %, σ0 20, fy 3000 and fc 200 give Mu/(bD²) = 18.6."""
    for ratio, stress in enumerate([37.2, 18.6, 12.4, 9.3, 7.4, 6.2], 1):
        found = column({"at_x": 10}, project={"fy": 3000}, N=50, h0_x=ratio / 2)
        assert found["Mu"] * 1e5 / 50**3 == approx(18.6)
        assert found["Qmu"] * 1e3 / 50**2 == approx(stress, abs=0.05)


@pytest.mark.parametrize(("fc", "code"), [(130, "weak_concrete"), (470, "strong_concrete")])
def test_concrete_outside_the_tested_range_is_warned_of(fc, code):
    assert code in codes(run(changed(BOX, Project={"fc": fc})))
    assert code not in codes(run(BOX))


def test_hoops_with_90_degree_hooks_count_as_widely_spaced():
    """As the same ratio at 10.01 cm would, in the limit by axial load, q and table A.1."""
    keys = ["eta_L", "cRmax", "q", "F", "NR"]
    hooked = column({"pw": 0.5}, project={"hooks": 90}, N=150)[keys]
    assert list(hooked) == approx(list(column({"pw": 0.5, "s": 10.01}, N=150)[keys]))
    assert (hooked["eta_L"], hooked["q"]) == (0.2, 1.1)
    assert hooked["F"] < column({"pw": 0.5}, N=150)["F"]
