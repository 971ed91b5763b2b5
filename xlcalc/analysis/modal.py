"""Modes of vibration, and how their peaks combine. Equations 7- are CSCR-2010's."""

from dataclasses import dataclass

import numpy as np

from xlcalc.analysis.model import StoreyModel
from xlcalc.core.table import Array
from xlcalc.core.units import GRAVITY

DAMPING = 0.05


def vibrate(masses: Array, stiffness: Array) -> tuple[Array, Array]:
    """The periods, longest first, and a column for each shape, scaled to a modal mass of 1."""
    root = np.sqrt(masses)
    squares, vectors = np.linalg.eigh(stiffness / np.outer(root, root))
    return 2 * np.pi / np.sqrt(squares), vectors / root[:, None]


def plane_modes(masses: Array, K: Array) -> tuple[Array, Array]:
    """The same for one direction alone, from each storey's stiffness, the top first."""
    stretch = np.eye(len(K)) - np.eye(len(K), k=1)
    return vibrate(masses, stretch.T @ (K[:, None] * stretch))


@dataclass(frozen=True, eq=False)
class Modes:
    model: StoreyModel
    periods: Array
    shapes: Array

    def participation(self, direction: str) -> Array:
        return (self.model.masses * self.model.along(direction)) @ self.shapes

    def mass_share(self, direction: str) -> Array:
        """The effective mass of each mode over the building's."""
        return self.participation(direction) ** 2 / self.model.floors["mass"].sum()

    def fundamental(self, direction: str) -> int:
        """The mode that moves the most mass in a direction."""
        return int(self.mass_share(direction).argmax())

    def peaks(self, direction: str, ordinates: Array) -> Array:
        """Each mode's peak displacements (a column), under ordinates that are fractions of g."""
        spectral = ordinates * GRAVITY * (self.periods / (2 * np.pi)) ** 2
        return self.shapes * self.participation(direction) * spectral


def modes_of(model: StoreyModel) -> Modes:
    # A symmetric building has equal periods, for which any blend of x and y is a mode. A trace of
    # extra mass keeps them apart, so that SRSS does not depend on the blend.
    apart = 1 + 1e-9 * np.repeat([0, 1, 2], model.count)
    return Modes(model, *vibrate(model.masses * apart, model.stiffness))


def correlation(periods: Array, damping: float = DAMPING) -> Array:
    """Ec. 7-6."""
    ratio = periods / periods[:, None]
    return damping**2 * (1 + ratio) ** 2 / ((1 - ratio) ** 2 + 4 * damping**2 * ratio)


def combine(peaks: Array, periods: Array, rule: str) -> Array:
    """Ec. 7-4 (`srss`) or 7-5 (`cqc`), over the modes in the last axis."""
    coupled = peaks @ correlation(periods) if rule == "cqc" else peaks
    return np.sqrt(np.maximum((coupled * peaks).sum(axis=-1), 0))
