"""The retrofit study's appendices D to F, as the sample's results hold them.

The study's z axis, with the depth of 60 cm, is x here.
"""

import numpy as np
import pytest
from pytest import approx

from samples.source.retrofit import PUBLISHED
from tests.retrofit.cases import message
from tests.support import changed, codes, row, rows, run
from xlcalc.retrofit.members import confinement


@pytest.fixture(scope="module")
def results():
    return run(PUBLISHED, language="en")


def printed(figure):
    """Within half of the last printed digit."""
    return approx(float(figure), abs=0.5001 * 10 ** -len(figure.partition(".")[2]))


@pytest.mark.parametrize(
    ("table", "key", "figure"),
    [
        ("cages", "Asc", "3044"),
        ("cages", "Ie_x", "59275.17"),
        ("cages", "Ie_y", "25042.77"),
        ("cages", "Ze_x", "2081.62"),
        ("cages", "Mpe_x", "73.17"),
        ("cages", "Mpe_y", "47.16"),
        ("cages", "Hb_x", "8.13"),
        ("cages", "width_needed", "14.90"),
        ("cages", "gap_allowed", "26.48"),
        ("cages", "sigma_y", "22.59"),
        ("cages", "sigma_x", "33.89"),
        ("cages", "k", "1.545"),
        ("cages", "share", "0.33"),
        ("cages", "Mp_x", "167.08"),
        ("cages", "Mp_y", "108.55"),
        ("cages", "Pno", "914.92"),
        ("cages", "Ir_y", "14815.77"),
        ("cages", "Pn", "908.20"),
        ("cage_gravity", "PR0", "557.06"),
        ("cage_gravity", "PR_chart", "116.56"),
        ("cage_iitk", "ratio_chart", "0.95"),
        ("cage_imca", "Pc", "817.38"),
        ("cage_imca", "ratio", "0.92"),
    ],
)
def test_cage(results, table, key, figure):
    assert row(results, table, storey=1, id="2A")[key] == printed(figure)


def test_figures_that_depend_on_the_studys_rounded_modulus(results):
    """It takes Ec = 234,265 for 14000 √280 = 234,264.8, which moves the seventh digit."""
    cage = row(results, "cages", storey=1, id="2A")
    assert [cage["Isc_x"], cage["Isc_y"]] == approx([1_235_921, 537_968], abs=1)
    assert cage["Pe_y"] == approx(51_957.45, rel=1e-6)


def test_the_smaller_column_of_table_viii_10():
    cage = rows(
        run(changed(PUBLISHED, Sections={"bx": 50, "by": 30}, RetrofitForces=None)), "cages"
    ).iloc[0]
    assert [cage["Asc"], cage["Isc_y"], cage["Isc_x"]] == approx([2144, 229_798, 663_342], abs=1)


@pytest.mark.parametrize(
    ("key", "figure"),
    [
        ("flange", "5.98"),
        ("flange_limit", "13.49"),
        ("web", "13.75"),
        ("web_limit", "35.89"),
        ("Fe", "2108.61"),
        ("Fcr", "1749.49"),
        ("Fez", "39688.78"),
        ("Fex", "7767.86"),
        ("Fe_t", "7492"),  # the study prints 9045.90, which its own Ec. F.6 does not give
        ("Pn", "69.63"),
    ],
)
def test_brace(results, key, figure):
    assert row(results, "brace_strength")[key] == printed(figure)


def test_the_ratio_of_the_brace(results):
    check = row(results, "brace_checks")
    assert (check["ratio"], check["outcome"]) == (printed("0.92"), "passes")


def test_the_adopted_batten_spacing_is_flagged_at_its_cell(results):
    flag = message(results, "battens_far_apart")
    column = "ABCDEFGHIJKLMNOP"[list(PUBLISHED["Cages"][0]).index("batten_gap")]
    assert (flag.sheet, flag.cell) == ("Cages", f"{column}2")
    assert "26.48 cm" in flag.text
    assert set(rows(results, "cages")["outcome"]) == {"fails"}
    assert "battens_narrow" not in codes(results)


def test_ten_battens_do_not_go_at_that_spacing(results):
    # Two of 22.9 cm and six of 15.2 cm leave seven gaps of 25.1 cm; with five they would be 31.8.
    assert row(results, "cages", storey=1, id="2A")["placed"] == 8
    assert "8 battens" in message(results, "battens_fewer").text


def test_the_difference_from_the_chart_is_reported(results):
    check = row(results, "cage_iitk")
    assert check["difference"] == approx(check["ratio"] - check["ratio_chart"])
    assert [check["R_x"], check["R_y"]] == approx([0.16, 0.16], abs=0.025)


@pytest.mark.parametrize("x", [0.02, 0.1, 0.2, 0.3])
def test_equal_confinement_follows_manders_own_equation(x):
    r = np.array(1.0)
    A = confinement.mander_A(r)
    k = confinement.confinement_factor(A, confinement.mander_B(A, r), np.array(x))
    assert k == approx(-1.254 + 2.254 * np.sqrt(1 + 7.94 * x) - 2 * x, rel=0.015)
