"""The worked example of the thesis, chapter 4 and annex 1, to its printed digits."""

import csv
from pathlib import Path

import pytest

import xlcalc
from tests.support import SAMPLES, row, rows
from xlcalc.screening.stiffness import wilbur_stiffness

HERE = Path(__file__).parent
# The printed heading, our key, and the factor from the JSON's unit to the printed one.
COLUMNS = {
    "N [tonf]": ("N", 1),
    "Mu [kgf cm]": ("Mu", 1e5),
    "Qmu [tonf]": ("Qmu", 1),
    "sigma0 [kgf/cm2]": ("sigma0", 1),
    "Qsu [kgf]": ("Qsu", 1e3),
    "tau_u [kgf/cm2]": ("tau_u", 1),
    "s/db": ("s_db", 1),
    "NR [tonf]": ("NR", 1),
} | {
    key: (key, 1)
    for key in (
        "C",
        "eta",
        "n_prime",
        "cRmax_s",
        "cRmax_t",
        "cRmax_b",
        "cRmax_h",
        "cRmax",
        "Rmy",
        "c_alpha",
        "Rsu",
        "F",
    )
}
BEAMS = {
    "at [cm2]": ("at", 1),
    "length [m]": ("length", 1),
    "Mu [kgf cm]": ("Mu", 1e5),
    "Qmu [tonf]": ("Qmu", 1),
    "Qsu [kgf]": ("Qsu", 1e3),
}


def printed(name):
    with (HERE / name).open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def as_printed(text):
    return pytest.approx(float(text), abs=0.5001 * 10 ** -len(text.partition(".")[2]))


@pytest.fixture(scope="module")
def school():
    return xlcalc.evaluate(xlcalc.read(HERE / "school.xlsx"))


@pytest.mark.parametrize("direction", "xy")
def test_tables_4_26_to_4_41_and_A_9(school, direction):
    lines = printed("school-columns.csv")
    assert len(lines) == len(rows(school, "columns", direction=direction)) == 28
    for line in lines:
        ours = row(
            school, "columns", direction=direction, storey=int(line["storey"]), id=line["id"]
        )
        assert (ours["mode"], ours["epsc"]) == (line["mode"], line["epsc"] == "yes")
        for heading, (key, factor) in COLUMNS.items():
            assert ours[key] * factor == as_printed(line[heading]), (line["id"], heading)


@pytest.mark.parametrize("storey", [1, 2])
def test_tables_A_4_and_A_5(school, storey):
    for line in printed("school-beams.csv"):
        ours = row(school, "beams", storey=storey, id=line["id"])
        for heading, (key, factor) in BEAMS.items():
            assert ours[key] * factor == as_printed(line[heading]), (line["id"], heading)


@pytest.mark.parametrize("path", [HERE / "school.xlsx", SAMPLES / "escuela.xlsx"])
@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ("thesis", ["1.70", "1.136", "0.877", "0.777"]),
        ("jbdpa-2001", ["1.420", "0.946", "1.505", "1.042"]),
    ],
)
def test_tables_4_58_to_4_61(path, rules, expected):
    results = xlcalc.evaluate(xlcalc.read(path), rules=rules)
    for direction in "xy":
        storeys = rows(results, "storeys", direction=direction)
        assert list(storeys["Is"]) == [as_printed(text) for text in expected]
        assert list(storeys["Iso"]) == pytest.approx([0.27, 0.27, 0.2, 0.2])
    assert results.verdict == "safe"
    assert results.tables["columns"]["epsc"].all()


def test_tables_4_9_and_4_10_load_build_up():
    loads = xlcalc.evaluate(xlcalc.read(SAMPLES / "escuela.xlsx")).tables["loads"]
    printed_items = loads[~loads["item"].str.startswith("Redondeo")]
    totals = printed_items.groupby(["load", "kind"])["w_factored"].sum().round()
    assert totals.to_dict() == {
        ("Azotea", "dead"): 480,
        ("Azotea", "live"): 77,
        ("Entrepiso", "dead"): 369,
        ("Entrepiso", "live"): 198,
    }


def test_tables_4_47_and_4_48_centres_of_mass(school):
    for storey, figures in ((2, ("275.57", "22.28", "5.13")), (1, ("293.11", "22.27", "5.17"))):
        centre = row(school, "centres", storey=storey)
        assert list(centre[["W", "xm", "ym"]]) == [as_printed(text) for text in figures]


def test_centres_of_stiffness_and_table_4_53(school):
    for storey, SD in ((2, 0.936), (1, 1.17)):
        for direction, centre in (("y", "22.01"), ("x", "5.85")):
            where = {"storey": storey, "direction": direction}
            assert row(school, "stiffness", **where)["centre_of_stiffness"] == as_printed(centre)
            assert row(school, "storeys", level=2, **where)["SD"] == pytest.approx(SD)


@pytest.mark.parametrize(
    ("Kc", "Kt1", "Kt2", "k1", "k2"),
    [(7448.28, 1401.98, 745.36, 93514.7, 35507.6), (26068.97, 7463.67, 7463.67, 395264, 206983)],
)
def test_tables_4_49_and_4_50_from_their_sums(Kc, Kt1, Kt2, k1, k2):
    first = wilbur_stiffness(250000, 290, Kc, 580 / (Kt1 + Kc / 12), 0, 0)
    top = wilbur_stiffness(250000, 290, Kc, 290 / Kt2, 870 / Kt1, 0)
    assert (first, top) == pytest.approx((k1, k2), rel=1e-5)


def test_the_reasons_for_the_difference_multiply_to_it(school):
    top = row(school, "comparison", level=2, direction="x", storey=2)
    assert top["Is_other"] == as_printed("1.505")
    assert (top["by_basement"], top["by_stiffness"]) == pytest.approx((1 / 1.2, 1 / 0.8))
    assert top["by_strength"] * top["by_basement"] * top["by_stiffness"] == pytest.approx(
        1.505 / 0.877, rel=1e-3
    )
