"""The time history and the response spectrum, against closed forms and OpenSeesPy."""

import importlib.util
import math

import numpy as np
import pytest

from samples.source.risk.motions import STEP, motion
from tests.analysis import opensees_shear
from tests.support import need, reference
from xlcalc.analysis.accelerogram import Accelerogram, pseudo_acceleration
from xlcalc.analysis.hysteresis import Bilinear, Takeda
from xlcalc.analysis.time_history import ShearBuilding, peak_drifts, time_step
from xlcalc.risk.inputs.record_formats import read_record

G = 980.665
SIX = opensees_shear.SIX_STOREYS
SHORT = Accelerogram(motion(1, 6), STEP)


def oscillator(period, strength=1e12):
    one = np.ones(1)
    return ShearBuilding(one, 1000 * one, (2 * math.pi / period) ** 2 * one, strength * one)


def real(name):
    file, column, unit, step, part = {
        "El Centro 1940": ("RSN6_IMPVALL.I_I-ELC180-hor1.AT2", 0, G, 0.01, slice(3000)),
        "SCT 1985": ("sct190985.txt", 2, G, 0.02, slice(1500, 3500)),
        "SCT 2017": ("100_SCT190917.csv", 0, 1, 0.005, slice(8000, 14000)),
        "CU 2004": ("CUP50401.012", 1, 1, 0.004, slice(7000, 13000)),
    }[name]
    values = read_record(reference(f"records/{file}").read_text()).channels[column].values
    return Accelerogram(values[part] * unit, step)


@pytest.fixture
def ops():
    need(importlib.util.find_spec("openseespy"), "OpenSeesPy")
    return importlib.import_module("openseespy.opensees")


@pytest.mark.slow
@pytest.mark.parametrize("name", ["El Centro 1940", "SCT 1985", "SCT 2017", "CU 2004"])
def test_bilinear_peak_drifts_match_opensees_on_real_records(ops, name):
    record = real(name)
    scales = np.array([0.2, 0.7, 1.3]) * G / pseudo_acceleration(record, SIX.periods[0])
    ours = peak_drifts(SIX, Bilinear(0.012), 0.05, [record], scales[None]).drift[:, 0]
    material, step = opensees_shear.steel01(0.012), time_step(SIX, [record])
    theirs = [
        opensees_shear.peak_drifts(ops, SIX, material, 0.05, record, each, step) for each in scales
    ]
    assert (ours[:, -1] / SIX.yield_drift).max() > 2
    assert pytest.approx(np.array(theirs), rel=1e-4) == ours.T


@pytest.mark.slow
def test_takeda_without_beta_matches_the_peak_oriented_material_of_opensees(ops):
    scale = 1.5 * G / pseudo_acceleration(SHORT, SIX.periods[0])
    ours = peak_drifts(SIX, Takeda(0.012, 0.3, 0), 0.05, [SHORT], np.array([[scale]]), step=0.01)
    material = opensees_shear.peak_oriented(0.012, 0.3)
    theirs = opensees_shear.peak_drifts(ops, SIX, material, 0.05, SHORT, scale, 0.01)
    assert (theirs / SIX.yield_drift).max() > 3
    assert ours.drift.ravel() == pytest.approx(theirs, rel=0.01)


@pytest.mark.slow
def test_takeda_without_beta_draws_the_loops_of_that_material(ops):
    # In fine steps: OpenSees's force depends on the size of a step that crosses zero force.
    turns = np.cumsum(np.random.default_rng(3).normal(0, 1.2, 60))
    ops.wipe()
    ops.uniaxialMaterial(*opensees_shear.peak_oriented(0.012, 0.3)(1, 1.0, 1.0))
    ops.testUniaxialMaterial(1)
    springs = Takeda(0.012, 0.3, 0).springs(1, 1)
    for x in np.interp(np.arange(6000) / 100, np.arange(61), [0, *turns]).reshape(-1, 1, 1):
        springs.commit(x, force := springs.force(x))
        ops.setStrain(x.item())
        assert force.item() == pytest.approx(ops.getStress(), abs=0.01)
    assert np.abs(turns).max() > 5


def test_the_periods_of_a_uniform_shear_building():
    n, one = 5, np.ones(5)
    omega = 2 * math.sqrt(900 / 4) * np.sin((2 * np.arange(1, n + 1) - 1) * np.pi / (4 * n + 2))
    building = ShearBuilding(4 * one, one, 900 * one, one)
    assert building.periods == pytest.approx(2 * np.pi / omega)
    a0, a1 = building.rayleigh(0.05)
    assert (a0 / (2 * omega) + a1 * omega / 2)[[0, 2]] == pytest.approx(0.05)


def test_a_sudden_push_on_an_elastoplastic_oscillator():
    # Work equals stored and dissipated energy: p μ = 1/2 + (μ − 1), so μ = 1/(2 (1 − p)).
    push, building = Accelerogram(np.full(750, 100.0), 0.001), oscillator(0.5, 100)
    found = peak_drifts(building, Bilinear(0), 0, [push], np.array([[0.6, 0.8]]))
    assert found.drift.ravel() / building.yield_drift == pytest.approx([1.25, 2.5], rel=1e-3)


def test_the_spectrum_of_a_sudden_push():
    push = Accelerogram(np.concatenate([np.ones(6000), np.linspace(1, 0, 6000)]), 0.001)
    overshoot = math.exp(-math.pi * 0.05 / math.sqrt(1 - 0.05**2))
    assert pseudo_acceleration(push, 1.0) == pytest.approx(1 + overshoot, rel=1e-4)
    assert pseudo_acceleration(push, 0) == 1


def test_the_spectrum_at_resonance():
    sine = Accelerogram(np.sin(2 * np.pi * 0.005 * np.arange(1, 8001)), 0.005)
    assert pseudo_acceleration(sine, 1.0) == pytest.approx(1 / (2 * 0.05), rel=1e-3)


@pytest.mark.parametrize("period", [0.15, 1.0])
def test_newmark_agrees_with_the_exact_spectrum(period):
    found = peak_drifts(oscillator(period), Bilinear(0), 0.05, [SHORT], np.ones((1, 1)))
    Sa = found.drift.item() * 1000 * (2 * math.pi / period) ** 2
    assert Sa == pytest.approx(pseudo_acceleration(SHORT, period), rel=0.015)


def test_sct_1985_peaks_near_1_g_at_2_seconds():
    record = real("SCT 1985")
    periods = np.arange(0.5, 4, 0.05)
    spectrum = np.array([pseudo_acceleration(record, period) for period in periods]) / G
    assert periods[spectrum.argmax()] == pytest.approx(2, abs=0.1)
    assert spectrum.max() == pytest.approx(1, abs=0.05)


def test_runs_that_advance_together_do_not_disturb_one_another():
    records = [SHORT, Accelerogram(motion(2, 3, 0.01), 0.01)]
    scales, law = np.array([[1.0, 400, 5], [6, 2, 9]]), Takeda(0.012, 0.3, 0.5)
    shares = []
    together = peak_drifts(SIX, law, 0.05, records, scales, progress=shares.append)
    assert together.collapsed.tolist() == [[False, True, False], [False] * 3]
    assert np.isnan(together.drift[:, 0, 1]).all()
    assert sum(shares) == pytest.approx(1)
    for row, column in ((0, 2), (1, 0)):
        alone = peak_drifts(SIX, law, 0.05, [records[row]], scales[[[row]], [[column]]], step=0.01)
        assert alone.drift.ravel() == pytest.approx(together.drift[:, row, column], rel=1e-4)


def test_a_run_that_fails_to_converge_is_a_collapse():
    # One iteration is enough while the springs are elastic, and not once they yield.
    found = peak_drifts(SIX, Bilinear(0.012), 0.05, [SHORT], np.array([[0.05, 6]]), iterations=1)
    assert found.collapsed.tolist() == [[False, True]]


def test_a_very_stiff_storey_that_yields_still_converges():
    stiffness = SIX.stiffness * [1, 1, 1, 1, 1, 300]
    building = ShearBuilding(SIX.mass, SIX.height, stiffness, SIX.strength * [2, 2, 2, 2, 2, 0.5])
    record = Accelerogram(SHORT.acceleration[:150], STEP)
    found = peak_drifts(building, Takeda(0.012, 0.3, 0.5), 0.02, [record], np.array([[3.0]]))
    assert found.drift[-1].item() > 10 * building.yield_drift[-1]
