"""The engine against a second statement of the method, on buildings with walls, up to level 3."""

from itertools import pairwise

import pytest

from tests.screening.longhand.branches import BRANCHES, reached
from tests.screening.longhand.comparison import differences
from tests.screening.longhand.generator import walled_building
from tests.support import BOX, BOX_BEAMS, changed

SEEDS = [0, 1, 2, 4, 6, 7, 50, 104]
LEFT = {"id": "L", "from": "1A", "to": "2A"}
RIGHT = {"id": "R", "from": "2A", "to": "3A"}


def two_bays(count, walls, **sheets):
    """Two bays of 4 m along x and one of 6 m along y, on `count` storeys."""
    storeys = range(1, count + 1)
    spans = [(a + j, b + j) for j in "AB" for a, b in pairwise("123")]
    spans += [(f"{i}A", f"{i}B") for i in "123"]
    beam = BOX_BEAMS[0] | {"at_top": 10, "at_bottom": 10}
    sample = changed(
        BOX,
        Storeys=[BOX["Storeys"][0] | {"storey": storey} for storey in storeys],
        Columns=[
            {"storey": storey, "id": i + j, "section": "C", "x": x, "y": y, "N": 25}
            for storey in storeys
            for i, x in (("1", 0), ("2", 4), ("3", 8))
            for j, y in (("A", 0), ("B", 6))
        ],
        Beams=[
            beam | {"storey": storey, "id": a + b, "from": a, "to": b}
            for storey in storeys
            for a, b in spans
        ],
        Walls=[{"storey": 1, "thickness": 15, "pv": 0.3, "ph": 0.25} | wall for wall in walls],
    )
    return changed(sample, **sheets)


def weak_beams():
    return two_bays(
        2,
        [LEFT, LEFT | {"storey": 2}],
        Project={"mechanism_factor": "yes"},
        Sections={"aw_x": 4, "aw_y": 4},
        Beams={"at_top": 3, "at_bottom": 3, "w": 0.5},
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_generated_buildings(seed):
    assert differences(walled_building(seed)) == []


def test_the_mechanism_factor():
    assert differences(weak_beams()) == []


def test_those_buildings_reach_every_branch():
    samples = [weak_beams(), *map(walled_building, SEEDS)]
    assert BRANCHES - set().union(*map(reached, samples)) == set()


def test_an_opening_that_takes_away_a_brittle_wing():
    wing = {"id": "W", "from": "1A", "direction": "x", "length": 2, "x": 1.25}
    opening = {"storey": 1, "wall": "W", "width": 1.9, "height": 1, "offset": 0}
    sample = two_bays(1, [wing], Openings=[opening], Sections={"at_x": 5})
    sample["Columns"][0]["h0_x"] = 1
    assert differences(sample) == []


def test_the_thinnest_web_limits_be_though_it_has_more_steel():
    walls = [LEFT | {"thickness": 25, "ph": 0.15}, RIGHT | {"thickness": 10, "ph": 0.4}]
    assert differences(two_bays(1, walls)) == []


def test_a_wall_that_narrows_turns_about_the_toe_of_its_base():
    assert differences(two_bays(2, [LEFT, RIGHT, LEFT | {"storey": 2}])) == []


def test_brittle_piers_count_where_only_level_3_finds_shear():
    walls = [LEFT | {"hold_down": 2000}, *(LEFT | {"storey": storey} for storey in (2, 3, 4))]
    opening = {"storey": 1, "wall": "L", "width": 1.7, "height": 1}
    steel = {"ag": 16, "at_x": 6, "at_y": 6}
    assert differences(two_bays(4, walls, Openings=[opening], Sections=steel)) == []


def test_the_flexible_frame_carries_the_load_on_its_wing_at_level_3():
    wing = {"id": "W", "from": "1B", "direction": "x", "length": 1, "x": 0.75, "N": 20}
    plan = {"length_x": 8, "length_y": 6}
    assert differences(two_bays(1, [LEFT, RIGHT, wing], Storeys=plan)) == []
