"""Illustrative ground motions: noise shaped like a record on firm soil. None is an earthquake."""

import random

import numpy as np

STEP = 0.02  # s
NAMES = [f"illustrative-{number:02}" for number in range(1, 11)]
_FREQUENCIES = np.arange(0.1, 15, 0.04)  # Hz


def motion(seed: int, duration: float = 12, step: float = STEP) -> np.ndarray:
    """Cosines with a Kanai-Tajimi spectrum and random phases, under an envelope, in cm/s²."""
    draw = random.Random(seed).random  # which, unlike NumPy's, never changes between releases
    ratio = (_FREQUENCIES / (1.5 + 1.5 * draw())) ** 2
    soil = (1 + 1.44 * ratio) / ((1 - ratio) ** 2 + 1.44 * ratio)
    amplitudes = np.sqrt(soil / (1 + (0.3 / _FREQUENCIES) ** 4))
    phases = 2 * np.pi * np.array([draw() for _ in _FREQUENCIES])
    time = step * np.arange(1, round(duration / step) + 1)
    noise = np.cos(2 * np.pi * np.outer(time, _FREQUENCIES) + phases) @ amplitudes
    rise = time / (0.25 * duration)
    shaped = noise * rise**2 * np.exp(2 * (1 - rise))
    return shaped * (150 + 200 * draw()) / np.abs(shaped).max()


def record_files() -> dict[str, str]:
    """The text of each file, by its path from the samples' folder."""
    title = f"Illustrative motion made by xlcalc, not an earthquake; cm/s2, every {STEP} s"
    return {
        f"records/{name}.txt": "\n".join([title, *(f"{a:z.1f}" for a in motion(seed)), ""])
        for seed, name in enumerate(NAMES, 1)
    }
