"""Hysteresis of many springs at once.

Displacements are in yield displacements and forces in yield forces, so every spring starts with
a stiffness of 1. The last axis of each array counts the runs. `force` tries a displacement from
the last committed state, and changes nothing.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from xlcalc.core.table import Array


class Springs(Protocol):
    def force(self, x: Array) -> Array: ...

    def commit(self, x: Array, force: Array) -> None: ...

    def keep(self, runs: Array) -> None: ...


class Hysteresis(Protocol):
    def springs(self, storeys: int, runs: int) -> Springs: ...


@dataclass(frozen=True)
class Bilinear:
    """Kinematic hardening, with no loss of stiffness."""

    post_yield: float

    def springs(self, storeys: int, runs: int) -> Springs:
        return _BilinearSprings(self.post_yield, (storeys, runs))


@dataclass(frozen=True)
class Takeda:
    """Otani's modified Takeda loops, on a bilinear backbone.

    With μ the greatest ductility so far on one side, the spring unloads from that side with a
    stiffness of μ^−alpha. Once its force changes sign it heads for the backbone at μ − beta (μ − 1)
    of the new side, never more steeply than it would unload from there. A reversal before the
    force changes sign retraces the unloading line.
    """

    post_yield: float
    alpha: float
    beta: float

    def springs(self, storeys: int, runs: int) -> Springs:
        return _TakedaSprings(self, (2, storeys, runs))


class _BilinearSprings:
    def __init__(self, post_yield: float, shape: tuple[int, ...]) -> None:
        self.post_yield = post_yield
        self.slip = np.zeros(shape)  # where the elastic line crosses zero force

    def force(self, x: Array) -> Array:
        hardening, reach = self.post_yield * x, 1 - self.post_yield
        return np.minimum(np.maximum(x - self.slip, hardening - reach), hardening + reach)

    def commit(self, x: Array, force: Array) -> None:
        self.slip = x - force

    def keep(self, runs: Array) -> None:
        self.slip = self.slip.compress(runs, axis=-1)


_SIDES = np.array([1.0, -1.0])[:, None, None]


class _TakedaSprings:
    """The first axis holds the two sides, each mirrored so that it loads in the positive sense.

    A side's force is the lowest of its unloading line, its reloading line and its backbone.
    """

    def __init__(self, law: Takeda, shape: tuple[int, ...]) -> None:
        self.law = law
        self.peak = np.ones(shape)
        self.unloading, self.unloaded_at = np.ones(shape), np.zeros(shape)
        self.reloading, self.reloaded_from = np.ones(shape), np.zeros(shape)
        self.target = np.ones(shape)

    def _backbone(self, x: Array) -> Array:
        return (1 - self.law.post_yield) + self.law.post_yield * x

    def force(self, x: Array) -> Array:
        x = _SIDES * x
        force = np.minimum(
            self.unloading * (x - self.unloaded_at), self.reloading * (x - self.reloaded_from)
        )
        np.minimum(force, self._backbone(np.maximum(x, self.target)), out=force)
        np.maximum(force, 0, out=force)
        return force[0] - force[1]

    def commit(self, x: Array, force: Array) -> None:
        mirrored, loaded = _SIDES * x, _SIDES * force > 0
        further = loaded & (mirrored > self.peak)
        if further.any():
            peak = self.peak[further] = mirrored[further]
            self.target[further] = peak - self.law.beta * (peak - 1)
            # Softer than the secant, a loop would give back more energy than it took.
            self.unloading[further] = np.maximum(peak**-self.law.alpha, self._backbone(peak) / peak)
        self.unloaded_at = _SIDES * (x - force / np.where(loaded[0], *self.unloading))

        strength = self._backbone(self.target)
        run = np.maximum(self.target - self.unloaded_at, strength / self.unloading)
        self.reloading = np.where(loaded, self.reloading, strength / run)
        self.reloaded_from = np.where(loaded, self.reloaded_from, self.unloaded_at)

    def keep(self, runs: Array) -> None:
        for name in ("peak", "unloading", "unloaded_at", "reloading", "reloaded_from", "target"):
            setattr(self, name, getattr(self, name).compress(runs, axis=-1))
