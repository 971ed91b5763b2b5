"""What got worse, the drifts, the formulas, and what a later study gets."""

import json
import re
import zipfile

import pytest
from pytest import approx

import xlcalc
from samples.source.retrofit import FRAME_RETROFIT, PUBLISHED
from tests.retrofit.cases import CHECKED, message, wall, with_works, work
from tests.support import changed, codes, read, row, rows, run
from tests.support.office import convert, disagreements, formulas
from xlcalc.analysis.storey_model import storey_model
from xlcalc.core.messages import Notes
from xlcalc.pipeline import screened
from xlcalc.retrofit import study
from xlcalc.verdict.study import model_centres
from xlcalc.workbook.result.sentences import sections

LISTED = changed(FRAME_RETROFIT, RetrofitProposal=None)


def changes(results, **where):
    if "alternative_changes" not in results.tables:
        return set()
    found = rows(results, "alternative_changes", **where)
    return set(zip(found["change"], found["direction"], strict=True))


def test_a_wall_on_one_side_twists_the_building_and_two_do_not():
    results = run(with_works(wall("A", "B")))
    twist = row(results, "alternative_changes", change="more_torsion")
    # By areas the wall adds 3.5 × 15 × 550 cm² to its line. It moves the mass with half its weight.
    stiffness = 600 * 5000 / (10_000 + 3.5 * 15 * 550)
    mass = 300 * (105.94 + 3.6) / (105.94 + 3.6 + 2.97)
    assert (twist["direction"], twist["after"]) == (
        "x",
        approx((mass - stiffness) / (1000 * 2**0.5)),
    )
    assert "more_torsion" in codes(results)
    assert ("more_torsion", "x") not in changes(run(with_works(wall("A", "B"), wall("C", "D"))))


def test_a_brace_makes_a_column_short_and_shear_critical():
    sample = with_works(work("brace", "A", direction="x"), KneeBraces={"reach": 2.0}, Beams=None)
    results = run(sample)
    assert {("made_short", "x"), ("made_shear", "x")} <= changes(results)
    assert row(results, "alternative_changes", change="made_shear")["names"] == "A"
    assert row(results, "alternative_storeys", alternative="R", direction="x")["brittle"] == 1
    assert not changes(results, direction="y")


def test_a_safe_storey_that_is_no_longer_safe():
    sample = with_works(work("brace", "A", direction="x"), KneeBraces={"reach": 2.0}, Beams=None)
    results = run(changed(sample, Demand={"iso": 1.2}, Columns={"N": 250}))
    assert {("safety_lost", "x"), ("made_epsc", "x")} <= changes(results)


def test_stiffening_one_storey_leaves_its_neighbour_soft():
    results = run(with_works(work("jacket", storey=2, detail="J10"), base=LISTED))
    assert set(rows(results, "alternative_changes", change="stiffness_jump")["storey"]) == {1, 3}


def test_drifts_are_those_of_the_building_typed_with_its_jackets():
    results = run(with_works(work("jacket"), base=CHECKED))
    weight = 100 + 4 * 0.24 * 3 * 2.4
    typed = run(changed(CHECKED, Sections={"bx": 70, "by": 70}, Storeys={"weight": weight}))
    assert list(rows(results, "alternative_drifts", alternative="R")["drift"]) == approx(
        list(typed.tables["drifts"]["drift"])
    )
    assert list(rows(results, "alternative_drifts", origin="standing")["drift"]) == list(
        results.tables["drifts"]["drift"]
    )
    assert row(results, "alternatives", alternative="R")["drift"] == approx(
        rows(typed, "drifts", limit_state="collapse")["drift"].max()
    )


# Angles with next to no stiffness, on the plateau of the spectrum.
LIMP = {"Cages": {"inertia": 0.1}, "Demand": {"Tb": 1}, "Project": {"Ec": 400_000}}


def test_on_the_plateau_a_drift_grows_with_the_weight_of_cages():
    results = run(with_works(work("cage"), base=CHECKED, **LIMP))
    grown = row(results, "alternative_changes", change="drift_grows", direction="y")
    added = row(results, "alternatives", alternative="R")["weight"]
    assert grown["after"] / grown["before"] == approx(1 + added / 100, abs=4e-6)


@pytest.mark.parametrize("equipment", [None, 5])
def test_a_floor_weighed_by_its_use_gains_the_steel_once(equipment):
    """On the plateau a drift is proportional to the weight."""
    floor = {"storey": 1, "use": "offices", "dead": 600, "equipment": equipment}
    results = run(with_works(work("cage"), base=CHECKED, FloorData=[floor], **LIMP))
    drifts = row(
        results, "alternative_drifts", alternative="R", direction="x", limit_state="collapse"
    )
    added = row(results, "alternatives", alternative="R")["weight"]
    standing = row(results, "model_floors")["W"]
    assert drifts["drift"] / drifts["drift_before"] == approx(1 + added / standing, abs=4e-6)


def test_typed_weights_gain_the_works_and_typed_springs_are_set_aside():
    springs = [
        {"storey": 1, "direction": d, "coordinate": at, "K": 5} for d in "xy" for at in (0, 6)
    ]
    own = run(
        with_works(
            work("jacket"), base=CHECKED, Springs=springs, FloorData=[{"storey": 1, "weight": 100}]
        )
    )
    plain = run(with_works(work("jacket"), base=CHECKED))
    assert list(own.tables["alternative_drifts"]["drift"]) == approx(
        list(plain.tables["alternative_drifts"]["drift"])
    )
    assert "drifts_by_model" in codes(own)


def test_the_period_of_the_standing_building_does_not_lower_the_demand_of_a_retrofit():
    results = run(
        with_works(work("jacket"), base=CHECKED, Demand={"ordinate": "period", "period": 0.2})
    )
    standing, changed_ = (
        row(results, "alternative_storeys", origin=each, direction="x")["Iso"]
        for each in ("standing", "listed")
    )
    assert (standing, changed_) == approx((0.4 * (1.5 - 0.5 / 4) / 4, 0.4))
    assert "peak_for_alternatives" in codes(results)


def summary(results):
    return " ".join(dict(sections(results, False))["Retrofit"])


@pytest.mark.trials
def test_a_safe_alternative_names_the_epsc_columns_that_it_keeps():
    """The frame's two inner columns are EPSC on every storey."""
    works = work("slit", storey="1-2"), work("jacket", "2B, 3B", storey="1-3", detail="J10")
    settled = {"Project": {"steel_tested": "yes"}, "Columns": {"dN": 0}, "Demand": {"iso": 0.25}}
    results = run(with_works(*works, base=LISTED, **settled), language="en")
    assert row(results, "alternatives", alternative="R")["verdict"] == "safe"
    kept = message(results, "safe_with_epsc").text
    assert ": 2B (4), 3B (4)." in kept
    assert "does not meet the goals: EPSC columns remain (2)." in summary(results)
    assert "safe_with_epsc" not in codes(run(LISTED))


@pytest.mark.trials
def test_an_alternative_whose_storeys_pass_says_what_keeps_it_from_safe():
    results = run(LISTED, language="en")
    found = row(results, "alternatives", alternative="Jackets")
    assert (found["uncertain"], found["verdict"], found["ratio"] < 1) == (0, "uncertain", True)
    assert "It passes on the data given, but: The beams' end steel is not given" in summary(results)
    assert f"With several trials at once it is {found['ratio']:.2f}." in summary(results)


def test_the_summary_of_a_safe_alternative_tells_of_its_drifts():
    tight = {"Demand": {"Tb": 1}, "Code": {"drift_limit": 0.001}}
    results = run(with_works(work("cage"), base=CHECKED, **tight))
    over = rows(results, "alternative_drifts", alternative="R", outcome="fails")
    assert len(over) > 0
    assert "safe;" in summary(results)
    assert list(over["direction"]) == ["x", "y"]
    assert "the drift is over its limit (1 [x, y])" in summary(results)


@pytest.mark.parametrize(
    ("clear_height", "sheets", "warned"),
    [(None, {}, True), (None, {"Beams": None}, True), (2.7, {}, True), (2.4, {}, False)],
)
def test_a_slit_cannot_free_a_column_beside_its_beam(clear_height, sheets, warned):
    """The storey is 3 m high, and its beams are 0.6 m deep."""
    captive = {"Columns": {"h0_x": 1}, "Storeys": {"clear_height": clear_height}}
    results = run(with_works(work("slit"), **captive, **sheets))
    assert ("slit_through_beam" in codes(results)) == warned


def test_knee_braces_say_that_their_stiffness_is_left_out():
    assert "braces_add_no_stiffness" in codes(run(with_works(work("brace", "A"))))


def test_a_later_study_gets_each_alternative():
    building = run(LISTED).building
    tables = screened(building, None, Notes())
    assert tables.alternatives == ()
    tables = study.run(tables, Notes())
    jackets, one_wall, _ = found = tables.alternatives
    assert [each.name for each in found] == ["Jackets", "One wall", "Braces"]
    assert [each.cost for each in found] == approx(list(tables["alternatives"]["cost"][1:]))
    assert (len(one_wall.evaluation.building.walls), len(building.walls)) == (4, 0)
    assert set(jackets.evaluation["storeys"]["verdict"][-8:]) == {"safe"}


def test_the_json_has_english_keys_and_tonf():
    tables = json.loads(run(PUBLISHED, language="es").to_json())["tables"]
    assert [each["origin"] for each in tables["alternatives"]] == ["standing", "listed", "listed"]
    assert tables["alternatives"][0]["alternative"] is None
    assert tables["cages"][0]["Mpe_x"] == approx(73.17, abs=0.005)
    assert {each["intervention"] for each in tables["works"]} == {"cage", "brace", "jacket"}


def test_an_alternative_passes_on_only_its_own_warnings():
    results = run(with_works(wall("A", "B"), Time2=None), language="en")
    assert "no_second_inspection" in codes(results)
    passed_on = " ".join(each.text for each in results.messages if each.code == "in_alternative")
    assert "“R”: The eccentricity exceeds" in passed_on
    assert "inspection" not in passed_on


BOOKS = {
    "published": changed(PUBLISHED, Project={"output_units": "si"}),
    "every kind": with_works(
        work("jacket", "A"),
        work("cage", "B"),
        wall("A", "B"),
        work("slit", "C"),
        work("brace", "C"),
        Columns={"h0_y": 1.5},
        Jackets={"through": "no"},
    ),
    "checked": with_works(
        work("cage", alternative="A!1"),
        wall("A", "B"),
        work("none", alternative="N"),
        base=CHECKED,
        RetrofitPrices=None,
    ),
    "empty": with_works(work("none")),
}


@pytest.mark.slow
def test_every_formula_recalculates_to_the_engines_value(tmp_path):
    written = [
        xlcalc.write(run(sample), tmp_path / f"{name}.xlsx") for name, sample in BOOKS.items()
    ]
    for path, recalculated in zip(written, convert(written, tmp_path / "office"), strict=True):
        assert disagreements(path, recalculated) == {}
    live = {sheet for path in written[:2] for sheet, _ in formulas(path)}
    assert {
        "Alternatives",
        "Retrofit costs",
        "Alt columns",
        "Alt walls",
        "Soleras",
        "IITK",
        "IMCA",
    } <= live
    assert {
        "Sección transformada",
        "Momentos de camisa",
        "Confinamiento",
        "Pandeo de patas",
    } <= live


@pytest.mark.parametrize("name", ["Jackets", "One wall", "Braces", "as it stands"])
def test_the_charts_name_every_alternative(name, frame_charts):
    named = re.compile(rf"<c:v>{name}( \(falls short\))?</c:v>")
    assert sum(bool(named.search(chart)) for chart in frame_charts) == 4


def test_one_chart_has_every_alternative_in_its_worse_direction(frame_charts):
    [chart] = [each for each in frame_charts if "in the worse direction" in each]
    storeys = run(LISTED).tables["alternative_storeys"]
    drawn = re.findall(r"<c:xVal>.*?</c:xVal>", chart)
    for series, (_, case) in zip(
        drawn[:-1], storeys.groupby("alternative", sort=False), strict=True
    ):
        least = case.groupby("storey", sort=False)["Is_Iso"].min()
        assert [float(v) for v in re.findall(r"<c:v>(.*?)</c:v>", series)] == approx(list(least))


@pytest.fixture(scope="module")
def frame_charts(tmp_path_factory):
    path = xlcalc.write(
        run(LISTED, language="en"), tmp_path_factory.mktemp("charts") / "frame.xlsx"
    )
    with zipfile.ZipFile(path) as book:
        return [book.read(name).decode() for name in book.namelist() if "charts/chart" in name]


def test_added_walls_are_in_the_frame_model():
    every = {"storey": "1-3"}
    sheets = {"Storeys": every, "Columns": every, "Beams": every, "Code": {"drift_limit": 0.004}}
    results = run(
        with_works(wall("A", "B", **every), wall("C", "D", **every), base=CHECKED, **sheets)
    )
    where = {"direction": "x", "storey": 1, "limit_state": "collapse"}
    found = row(results, "alternative_drifts", alternative="R", **where)
    assert found["drift"] < found["drift_before"]  # though its period falls into the plateau
    assert found["outcome"] == "passes"


@pytest.mark.parametrize(("anchored", "own"), [("yes", 179.8 + 18.5 * 23.13**2), ("no", 179.8)])
def test_a_cage_stiffens_the_frame_by_its_angles(anchored, own):
    """Columns with both ends fixed. The angles' centroids are 23.13 cm out."""
    sheets = {"Cages": {"anchored": anchored}, "Project": {"Ec": 200_000}, "Beams": None}
    before = screened(read(with_works(work("cage"), **sheets)), None, Notes())
    after = study.run(before, Notes()).alternatives[0].evaluation
    inertia = 50**4 / 12 + 2_039_000 / 200_000 * 4 * own
    K = 4 / (300**3 / (12 * 200_000 * inertia) + 1.2 * 300 / (80_000 * 2500))
    assert model_centres(after)["model_centres"]["K"] == approx([K, K], rel=1e-3)


@pytest.mark.parametrize(
    ("works", "stiffer"),
    [
        ([work("jacket")], True),
        ([work("cage")], True),
        ([work("brace")], True),
        ([work("added_wall", "A", to="B")], True),
        ([work("braced_bay", "A", to="B")], True),
        ([work("slit")], False),
        ([work("removal")], False),
    ],
)
def test_every_intervention_changes_the_stiffness_of_the_model(works, stiffer):
    sills = [{"storey": 1, "id": "M", "from": "C", "to": "D", "thickness": 14, "height": 1}]
    sample = with_works(*works, base=CHECKED, Infill=sills, Cages={"anchored": "yes"})
    before = screened(read(sample), None, Notes())
    was, now = (
        storey_model(each.building, each.tables, Notes()).storey_stiffness[0]
        for each in (before, study.run(before, Notes()).alternatives[0].evaluation)
    )
    assert now / was > 1.1 if stiffer else now / was < 0.9
