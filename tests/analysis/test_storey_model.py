"""The model and the curves that a building's sheets give."""

import numpy as np
import pytest

from samples.source.frame import FRAME
from tests.support import BOX, BOX_BEAMS, changed, read, refusals, row, run
from xlcalc.analysis.floors import gyration, rotational_mass
from xlcalc.core.messages import Notes
from xlcalc.screening.ductility import ductility_index
from xlcalc.screening.rules import JBDPA_2001
from xlcalc.screening.storey_curves import drift_of, storey_curves
from xlcalc.screening.storey_model import storey_model
from xlcalc.screening.study import screen

FRAMED = changed(BOX, Beams=BOX_BEAMS, Project={"Ec": 200_000})
# Wilbur for one storey on a fixed base: two columns and one beam to a frame.
KC, KT = 2 * 50**4 / 12 / 300, 30 * 60**3 / 12 / 600
FRAME_K = 48 * 200_000 / (300 * (4 * 300 / KC + 300 / (KT + KC / 12)))


def screened(sample):
    building = read(sample)
    return building, screen(building, JBDPA_2001, Notes())


def model_of(sample):
    building, found = screened(sample)
    return storey_model(building, found.tables, found.members, Notes())


def test_the_model_needs_no_optional_sheet():
    model = model_of(FRAMED)
    assert model.gap == ""
    assert model.storey_stiffness == pytest.approx([2 * FRAME_K] * 2)
    assert model.floors["mass"] == pytest.approx(100_000 / 980.665)
    assert model.floors["J"] == pytest.approx(100_000 / 980.665 * 2 * 1000**2 / 12)


def test_typed_springs_replace_their_own_direction_and_take_no_factor():
    springs = [{"storey": 1, "direction": "x", "coordinate": y, "K": 7} for y in (0, 3, 6)]
    code = {"code": "analysis_only", "stiffness_factor": 0.5}
    model = model_of(changed(FRAMED, Springs=springs, Code=code))
    assert model.storey_stiffness == pytest.approx([21_000, FRAME_K])


def test_columns_without_beams_stand_as_cantilevers():
    model = model_of(changed(FRAMED, Beams=None))
    assert model.storey_stiffness == pytest.approx(4 * 3 * 200_000 * 50**4 / 12 / 300**3)


def test_a_model_says_what_it_lacks():
    assert model_of(changed(FRAME, Beams=None)).gap == "needs_stiffness"
    unplaced = changed(
        BOX, Sections=[{"section": "C", "bx": 50, "by": 50}], Columns={"x": None, "y": None}
    )
    assert model_of(unplaced).gap == "needs_positions"
    crossed = [{"storey": 1, "direction": d, "coordinate": 3, "K": 7} for d in "xy"]
    assert model_of(changed(BOX, Springs=crossed)).gap == "needs_stiffness"  # free to turn


@pytest.mark.parametrize(
    ("MT", "Iz", "Ix", "area", "MR"),
    [
        (185.53, 6969.86, 118672.76, 585.41, 39818.24),
        (312.47, 6969.86, 118672.76, 585.41, 67062.27),
        (338.22, 6969.86, 118672.76, 585.41, 72589.00),
        (622.02, 65314.10, 439820.57, 1399.68, 224482.70),
    ],
)
def test_rotational_mass_of_table_iii_6(MT, Iz, Ix, area, MR):
    assert rotational_mass(MT, gyration(Ix, Iz, area)) == pytest.approx(MR, rel=5e-5)


def test_seismic_weight_by_use():
    floor = {"storey": 1, "use": "light_storage", "dead": 600, "equipment": 3}
    half_columns = 4 * 0.5 * 0.5 * 1.5 * 2400
    weight = 100 * (600 + 0.25 * 500) + 3000 + half_columns
    assert model_of(changed(FRAMED, FloorData=[floor])).floors["W"] == pytest.approx(weight)


def test_bad_floor_data_are_all_refused():
    floors = [{"storey": 1, "Ix": 800, "weight": 90}, {"storey": 1}, {"storey": 2}]
    assert refusals(changed(FRAMED, FloorData=floors)) == {
        ("missing", "FloorData", "A2"),
        ("said_twice", "FloorData", "A3"),
        ("unknown_storey", "FloorData", "A4"),
    }


def test_drift_of_undoes_the_ductility_index():
    mu = np.array([0.6, 0.8, 1, 1.5, 3, 5])
    F = ductility_index(np.full(6, "flexural"), mu)
    assert drift_of(F) == pytest.approx(mu / 150)
    assert drift_of(np.array(0.8)) == 1 / 500


def test_the_curve_of_four_equal_flexural_columns():
    column = row(run(BOX), "columns", direction="x", id="A")
    assert (column["mode"], column["Rmy"]) == ("flexural", pytest.approx(1 / 150))
    curve = storey_curves(screened(BOX)[1])[0]
    assert curve.drift == pytest.approx([0, 1 / 500, 1 / 250, 1 / 150, *[column["Rmu"]] * 2])
    assert curve.shear / (4000 * column["Qu"]) == pytest.approx([0, 0.51, 0.72, 1, 1, 0])
    assert curve.ultimate_drift == pytest.approx(column["Rmu"])
    assert curve.strength == pytest.approx(4000 * column["Qu"])


def test_captive_columns_drop_out_first():
    columns = run(FRAME).tables["columns"].query("direction == 'x' and storey == 1")
    curve = storey_curves(screened(FRAME)[1])[3]
    assert curve.drift[1:3] == pytest.approx([1 / 500] * 2)
    lost = 1000 * columns.query("mode == 'brittle'")["Qu"].sum()
    assert curve.shear[1] - curve.shear[2] == pytest.approx(lost)
