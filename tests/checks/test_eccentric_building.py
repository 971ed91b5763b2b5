"""Unequal, eccentric storeys on soft ground, from the spectrum to the drifts, worked longhand."""

import numpy as np
import pytest
from scipy.linalg import eigh

from tests.checks.buildings import check, springs, stacked
from tests.support import run

HEIGHT, WEIGHT = (4.2, 3.1, 3.5), (180, 140, 90)  # m and tonf, from the ground up
CENTRE = ((3.4, 2.6), (3, 3.3), (2.5, 3))
K = (((60, 25), (35, 70)), ((40, 30), (30, 45)), ((20, 12), (22, 15)))  # by storey, way and line
PLAN = (12, 8)
SITE = {"method": "ntc-2017", "a0": 0.25, "c": 1, "Ta": 0.8, "Tb": 1.7, "k": 0.45, "Ts": 0.8}
SITE |= {"Q": 3, "k1": 1, "importance": "A1", "irregularity": 0.8}
LINES = [(i, way, line) for i in range(3) for way in (0, 1) for line in (0, 1)]


def reductions(T):
    """Q′ and R. Every period here is short of Tb."""
    assert T < 1.7
    rise = min(T / 0.8, 1)
    return max(1, 0.8 * (1 + 2 * rise / 0.45**0.5)), 2 + 0.5 * (1 - rise**0.5)


def design(T):
    return 1.5 * (0.25 + 0.75 * min(T / 0.8, 1)) / np.prod(reductions(T))


def motion(i, way, line):
    found = np.zeros(9)
    if i >= 0:
        found[3 * i + way] = 1
        found[3 * i + 2] = 6 * line - CENTRE[i][0] if way else CENTRE[i][1] - 6 * line
    return found


def longhand():
    """For each way of the earthquake: each line's stretch, that from the torsion, Q′ and R."""
    B = np.array([motion(i, way, line) - motion(i - 1, way, line) for i, way, line in LINES])
    k = 100 * np.ravel(K)
    stiffness = B.T @ np.diag(k) @ B
    masses = np.outer(WEIGHT, [1, 1, (12**2 + 8**2) / 12]).ravel() / 9.80665
    squares, shapes = eigh(stiffness, np.diag(masses))
    periods = 2 * np.pi / squares**0.5
    r = periods / periods[:, None]
    rho = 0.05**2 * (1 + r) ** 2 / ((1 - r) ** 2 + 4 * 0.05**2 * r)

    def cqc(peaks):
        return np.sqrt(np.einsum("li,ij,lj->l", peaks, rho, peaks))

    for way in (0, 1):
        gamma = shapes.T @ (masses * np.tile(np.eye(3)[way], 3))
        stretch = B @ shapes * gamma * [9.80665 * design(T) for T in periods] / squares
        V = cqc((k[:, None] * stretch).reshape(3, 2, 2, 9)[:, way].sum(axis=1))
        torques = np.zeros(9)
        for i, F in enumerate(V - np.append(V[1:], 0)):
            es = abs(6 * K[i][way][1] / sum(K[i][way]) - CENTRE[i][1 - way])
            torques[3 * i + 2] = F * (1.5 * es + (0.05 + 0.025 * i) * PLAN[1 - way])
        twisted = np.abs(B @ np.linalg.solve(stiffness, torques))
        yield cqc(stretch), twisted, *reductions(periods[np.abs(gamma).argmax()])


def test_both_drifts_in_both_directions():
    plan = {"area": 96, "length_x": PLAN[0], "length_y": PLAN[1]}
    sample = stacked(
        3,
        Demand=[SITE],
        Storeys=[
            plan | {"storey": i + 1, "height": HEIGHT[i], "weight": WEIGHT[i]} for i in range(3)
        ],
        Springs=[each for i in range(3) for each in springs(i + 1, *K[i])],
        FloorData=[{"storey": i + 1, "xm": x, "ym": y} for i, (x, y) in enumerate(CENTRE)],
    )
    results = run(sample)
    (Ex, Tx, Qx, Rx), (Ey, Ty, Qy, Ry) = longhand()
    Ks = 1 / (6 - 4 * (0.8 - 0.5))
    factors = {"drift_collapse": (3 * Rx, 3 * Ry), "drift_frequent": (Qx * Rx * Ks, Qy * Ry * Ks)}
    for name, (x, y) in factors.items():
        stretch = np.maximum(x * (Ex + Tx) + 0.3 * y * Ey, 0.3 * x * Ex + y * (Ey + Ty))
        drifts = (stretch / np.repeat(HEIGHT, 4)).reshape(3, 2, 2).max(axis=(0, 2))
        assert [check(results, name, way)["demand"] for way in "xy"] == pytest.approx(drifts)
