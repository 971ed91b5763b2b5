"""The engine against a second statement of the method, on seeded frames without walls."""

import pytest

from tests.screening.longhand.comparison import differences
from tests.screening.longhand.variations import VARIATIONS, mixed, strong_floors, varied
from tests.support import BOX, BOX_BEAMS, changed


@pytest.mark.parametrize("variation", VARIATIONS, ids=lambda variation: variation.__name__)
def test_each_variation(variation):
    assert differences(varied(100 + VARIATIONS.index(variation), [variation])) == []


@pytest.mark.parametrize("seed", [0, 1, 77])
def test_variations_combined(seed):
    assert differences(mixed(seed)) == []


@pytest.mark.parametrize("rules", ["jbdpa-2001", "thesis"])
def test_a_long_plan_gives_its_own_aspect_ratio(rules):
    plan = {"length_x": 60, "length_y": 7.5}
    assert differences(changed(BOX, Project={"rules": rules}, Storeys=plan, Beams=BOX_BEAMS)) == []


def test_a_storey_whose_best_grouping_has_three_groups():
    assert differences(varied(121, [strong_floors])) == []


def test_a_neighbour_that_holds_one_share_but_not_all():
    assert differences(varied(102, [strong_floors])) == []
