"""The search with nothing but prices, and the buildings that it must find a plan for."""

from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import xlcalc
from samples.source.frame import FRAME
from samples.source.ordinary import CLASSROOMS, OFFICES, WAFFLE_BLOCK
from samples.source.retrofit import JACKET, PRICES
from tests.retrofit.cases import DETAILED, message, work
from tests.support import (
    BOX,
    BOX_BEAMS,
    changed,
    codes,
    read,
    refusals,
    row,
    rows,
    run,
    sample_results,
)
from xlcalc.cli.terminal import result_report
from xlcalc.core.progress import listening
from xlcalc.retrofit.candidates import candidates, with_sills_left
from xlcalc.retrofit.keys import SET
from xlcalc.retrofit.stock import with_stock
from xlcalc.workbook.result.sentences import sections

CASES = Path(__file__).parent / "workbooks"
PRICED = changed(BOX, Beams=BOX_BEAMS, RetrofitPrices=[PRICES | {"trials": 20}])


def offered(sample, inside=False, **sheets):
    building = with_stock(read(changed(sample, **({"RetrofitPrices": [PRICES]} | sheets))))
    return candidates(building, inside)


def pairs(works, detail, storey=1):
    own = works.take((works["detail"] == detail) & (works["storey"] == storey))
    names = own["id"] + ":" + own["to"]
    return [set(names[own[SET] == each]) for each in np.unique(own[SET])]


def test_bays_are_on_the_perimeter_in_opposite_pairs_from_the_middle_out():
    found = pairs(offered(CLASSROOMS), "W15")
    assert found[:2] == [{"A-5:A-6", "B-6:B-7"}, {"A-6:A-7", "B-5:B-6"}]
    assert found[-1] == {"A-1:B-1", "A-11:B-11"}
    assert (len(found), len(pairs(offered(CLASSROOMS, inside=True), "W15"))) == (11, 16)


def test_the_facade_of_a_setback_is_carried_down_to_the_ground():
    works = offered(OFFICES)
    across = works.take((works["detail"] == "X150") & (works["direction"] == "y"))
    assert {name[0] for name in across["id"][across["storey"] == 1]} == {"A", "E", "G"}
    assert {"A-2:A-3", "E-3:E-4"} in pairs(works, "X150")


def test_only_what_has_a_price_is_offered_and_piles_need_theirs():
    works = offered(CLASSROOMS, RetrofitPrices=[PRICES | {"piles": None, "concrete": None}])
    assert set(works["detail"]) == {"F2", "X150", "S", ""}


def test_the_engineers_own_details_take_the_place_of_the_stock():
    works = offered(FRAME, Jackets=[JACKET | {"detail": "mine"}])
    assert set(works["detail"][works["intervention"] == "jacket"]) == {"mine"}


@pytest.mark.parametrize(
    ("rule", "gone"),
    [
        ({"id": "A-1", "to": "A-3", "intervention": "added_wall"}, {"A-1:A-2", "A-2:A-3"}),
        ({"id": "A-2"}, {"A-1:A-2", "A-2:A-3", "A-2:"}),
        ({"id": "A-3", "to": "A-2"}, {"A-2:A-3"}),
        ({"id": "A-3", "to": "A-2", "intervention": "jacket"}, {"A-2:", "A-3:"}),
        ({"id": "A-1, B-1", "intervention": "wrap"}, {"A-1:", "B-1:"}),
    ],
)
def test_what_is_ruled_out(rule, gone):
    def named(works):
        return set(
            zip(works["detail"], works["storey"], works["id"] + ":" + works["to"], strict=True)
        )

    lost = named(offered(CLASSROOMS)) - named(offered(CLASSROOMS, RuledOut=[rule | {"storey": 1}]))
    assert {(storey, name) for _, storey, name in lost} == {(1, name) for name in gone}


def test_a_sheet_with_no_column_but_the_storey():
    assert set(offered(CLASSROOMS, RuledOut=[{"storey": 1}])["storey"]) == set(
        offered(CLASSROOMS)["storey"]
    ) - {1}


def test_a_plan_slits_no_side_whose_sill_it_takes_away():
    building = with_stock(read(changed(CLASSROOMS, RetrofitPrices=[PRICES])))
    works = candidates(building, inside=False)
    works = works.take((works["storey"] == 1) & (works["direction"] == "x"))
    slits = (works["intervention"] == "slit") & np.isin(works["id"], ["A-2", "A-3", "A-4"])
    braced = (works["detail"] == "X150") & (works["id"] == "A-2")
    assert works["sides"][slits].tolist() == [2, 2, 2]
    plan = with_sills_left(building, works.take(slits | braced))
    assert plan["sides"][plan["intervention"] == "slit"].tolist() == [1, 1, 2]


def test_it_holds_for_a_typed_proposal_too():
    allowed = [work("jacket", alternative="P")]
    sample = changed(
        DETAILED, RetrofitProposal=allowed, Demand={"iso": 2}, RetrofitPrices={"trials": 20}
    )
    works = run(changed(sample, RuledOut=[{"storey": 1, "id": "A, D"}])).tables["works"]
    assert set(works["id"]) in ({"B"}, {"C"}, {"B", "C"})


def test_a_rule_for_an_unknown_column_is_refused():
    found = refusals(changed(PRICED, RuledOut=[{"storey": 1, "id": "Z"}]))
    assert found == {("unknown_member", "RuledOut", "B2")}


def test_a_sound_building_gets_nothing():
    results = run(PRICED)
    assert "retrofit_needless" in codes(results)
    assert "alternatives" not in results.tables
    [said] = (each.text for each in results.messages if each.code == "retrofit_needless")
    assert result_report(results).count(said) == 1


def test_it_searches_only_if_nothing_is_listed_or_it_is_asked_to():
    listed = changed(PRICED, Retrofit=[work("none")])
    assert "retrofit_needless" not in codes(run(listed))
    assert "retrofit_needless" in codes(run(changed(listed, RetrofitPrices={"propose": "yes"})))
    assert "retrofit_needless" not in codes(run(changed(PRICED, RetrofitPrices={"propose": "no"})))


def test_its_plans_run_again_with_the_details_that_it_wrote(tmp_path):
    steps = []
    with listening(lambda task, done, most: steps.append((task.en, done))):
        first = run(changed(PRICED, Demand={"iso": 3}))
    assert steps[:2] == [("Searching for a retrofit", 1), ("Searching for a retrofit", 2)]
    second = xlcalc.evaluate(xlcalc.read(xlcalc.write(first, tmp_path / "result.xlsx")))
    one, other = (each.tables["alternatives"].iloc[1:] for each in (first, second))
    assert set(one["alternative"]) >= {"Column works", "Walls", "Braces"}
    assert list(one["cost"]) == sorted(one["cost"])
    assert set(other["origin"] + " " + other["goals"]) == {"listed passes"}
    assert other[["cost", "ratio"]].to_numpy() == approx(one[["cost", "ratio"]].to_numpy())
    assert second.fingerprint == first.fingerprint
    last_step = dict(sections(first, leading=True))["What to do next"][-1]
    assert f"“{one['alternative'].iloc[0]}” meets the goals" in last_step


def assert_meets_the_goals(results, name):
    """From the alternative's own tables, and not from the table of goals."""
    found, storeys = (
        rows(results, t, alternative=name) for t in ("alternatives", "alternative_storeys")
    )
    assert list(found["verdict"]) == ["safe"]
    assert storeys[["epsc_count", "brittle"]].to_numpy().sum() == 0
    standing = rows(results, "alternative_storeys", origin="standing")["l"].to_numpy()
    assert (storeys["l"].to_numpy() <= np.maximum(standing, 0.15)).all()
    assert "not_carried_down" not in codes(results)


@pytest.mark.slow
def test_the_school_gets_a_plan_of_each_family_that_builds_in_its_bays():
    results = sample_results("escuela-1974-refuerzo.xlsx")
    names = rows(results, "alternatives", origin="proposed")["alternative"]
    assert set(names) == {"Muros", "Contraventeos", "Mixta"}
    for name in names:
        assert_meets_the_goals(results, name)
    assert "made_short" not in codes(results)
    assert rows(results, "works", id="A-10", to="A-11").empty


@pytest.mark.slow
def test_on_its_own_footings_no_plan_saves_the_waffle_block():
    results = run(changed(WAFFLE_BLOCK, RetrofitPrices=[PRICES | {"piles": None, "trials": 20}]))
    assert row(results, "alternatives", origin="closest")["ratio"] < 0.5
    assert {"no_proposal", "perimeter_falls_short"} <= codes(results)


@pytest.mark.slow
def test_with_piles_it_takes_a_wall_in_every_bay_and_says_so():
    results = run(changed(WAFFLE_BLOCK, RetrofitPrices=[PRICES | {"trials": 20}]))
    assert_meets_the_goals(results, "Muros")
    assert "fills_the_building" in codes(results)


def case(name, **prices):
    tables = xlcalc.read(CASES / f"{name}.xlsx").tables
    for key, value in {"trials": 80, **prices}.items():
        tables["RetrofitPrices"].loc[key, "value"] = value
    return xlcalc.evaluate(xlcalc.from_tables(tables), language="en")


@pytest.mark.slow
def test_the_case_of_jackets_on_one_facade():
    assert_meets_the_goals(case("retrofit_jackets"), "P")


@pytest.mark.slow
def test_the_case_of_walls_alone_says_which_columns_they_cannot_reach():
    results = case("retrofit_walls")
    assert row(results, "alternatives", alternative="P")["origin"] == "closest"
    # B2 and B5 are inner columns that end no allowed wall, and fail in shear.
    assert {"B2 (1)", "B5 (1)"} <= set(
        message(results, "flaws_out_of_reach").values["names"].split(", ")
    )


@pytest.mark.slow
def test_the_case_of_heavy_old_bars_gets_a_plan_when_it_is_asked_for():
    results = case("jacket_old_bars", propose="yes")
    assert row(results, "alternatives", alternative="J")["goals"] == "fails"
    assert_meets_the_goals(
        results, rows(results, "alternatives", origin="proposed")["alternative"].iloc[0]
    )


def test_a_building_of_walls_alone_has_nothing_to_try():
    web = {"storey": 1, "length": 2, "thickness": 15, "pv": 0.3, "ph": 0.3, "N": 25}
    places = (("x", 3, 0), ("x", 3, 6), ("y", 0, 3), ("y", 6, 3))
    walls = [
        web | {"id": f"W{n}", "direction": d, "x": x, "y": y} for n, (d, x, y) in enumerate(places)
    ]
    sample = changed(
        PRICED, Sections=None, Columns=None, Beams=None, Walls=walls, Demand={"iso": 3}
    )
    assert "nothing_to_try" in codes(run(sample))
    assert len(run(changed(sample, Retrofit=[work("none")])).tables["alternatives"]) == 2
