"""The steel that a rectangular column needs under axial load and two moments.

Plane sections; the concrete crushes at a strain of 0.003 and carries a uniform block; the steel is
elastic–plastic. The section is scaled to a unit square and stresses to the block's, so that the
loads are the K, Rx and Ry of the design charts. Every function takes many sections at once.
"""

from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Array

CRUSHING_STRESS = 6000.0  # kgf/cm²: Es times the strain of 0.003
_MOST_SIDE_BARS = 6  # between two corners; more act as these do
_BAR_WIDTH = 0.05  # of the section, over which a bar enters the block and displaces its concrete
_ANGLE_STEPS, _DEPTH_STEPS = 10, 20
_AT_ONCE = 2000


class Section(NamedTuple):
    """Bars run across, measured from the centre. Their shares of the steel add up to 1."""

    x: Array
    y: Array
    share: Array
    fy: Array  # over the block's stress
    crushing: Array  # likewise
    beta1: Array


def bar_layout(
    ag: Array, at_x: Array, at_y: Array, reach_x: Array, reach_y: Array
) -> tuple[Array, Array, Array]:
    """Four corner bars and evenly spaced side bars that give these totals.

    `at_x` is the steel on a face that loading along x stretches, with its two corners. `reach` is
    how far the bars stand from the centre. With bars of one size this is the layout as drawn.
    """
    corner = np.clip((2 * at_x + 2 * at_y - ag) / 4, 0, np.minimum(at_x, at_y) / 2)
    x, y = np.outer(reach_x, [1, 1, -1, -1]), np.outer(reach_y, [1, -1, 1, -1])
    xs, ys, areas = [x], [y], [np.outer(corner, np.ones(4))]
    for face, on_x in ((at_x, True), (at_y, False)):
        side = face - 2 * corner
        count = np.clip(np.round(side / np.maximum(corner, 1e-9)), 1, _MOST_SIDE_BARS)[:, None]
        slot = np.arange(1, count.max(initial=1) + 1)
        along = np.where(slot <= count, 2 * slot / (count + 1) - 1, 0)
        for sign in (1, -1):
            xs.append(reach_x[:, None] * (sign + 0 * along if on_x else along))
            ys.append(reach_y[:, None] * (along if on_x else sign + 0 * along))
            areas.append(np.where(slot <= count, side[:, None] / count, 0))
    area = np.hstack(areas)
    return np.hstack(xs), np.hstack(ys), area / area.sum(axis=1, keepdims=True)


def required_ratio(section: Section, K: Array, Rx: Array, Ry: Array) -> Array:
    """The least steel, over the gross area, with which each section carries its loads."""
    loads = np.stack([K, np.abs(Rx) + 1e-7, np.abs(Ry) + 1e-7])
    parts = (slice(start, start + _AT_ONCE) for start in range(0, len(K), _AT_ONCE))
    found = [_solve(Section(*(each[part] for each in section)), loads[:, part]) for part in parts]
    return np.concatenate([np.zeros(0), *found])


def _solve(section: Section, loads: Array) -> Array:
    """Turn the neutral axis until the moment that is resisted points the way of the load's."""
    low, high = np.zeros(loads.shape[1]), np.full(loads.shape[1], np.pi / 2)
    for _ in range(_ANGLE_STEPS):
        angle = (low + high) / 2
        ratio, resisted = _at_angle(section, loads, np.cos(angle), np.sin(angle))
        short = resisted[2] * loads[1] < resisted[1] * loads[2]
        low, high = np.where(short, angle, low), np.where(short, high, angle)
    return ratio


def _at_angle(section: Section, loads: Array, a: Array, b: Array) -> tuple[Array, Array]:
    """Deepen the neutral axis until the steel that gives the moment also gives the axial load."""
    depths = a[:, None] * (0.5 - section.x) + b[:, None] * (0.5 - section.y)
    low, high = np.zeros(len(a)), np.ones(len(a))
    for _ in range(_DEPTH_STEPS):
        middle = (low + high) / 2
        c = (a + b) * middle / (1 - middle)
        concrete, steel = _block(a, b, section.beta1 * c), _bars(section, depths, c)
        N, M = loads[0] - concrete[0], a * (loads[1] - concrete[1]) + b * (loads[2] - concrete[2])
        n, m = steel[0], np.maximum(a * steel[1] + b * steel[2], 1e-12)
        shallow = np.maximum(M, 0) / m * n < N
        low, high = np.where(shallow, middle, low), np.where(shallow, high, middle)
    # Either balance alone fails somewhere: m is 0 under pure axial load, and n near bending.
    ratio = np.maximum((N * n + M * m) / (n**2 + m**2), 0)
    return ratio, concrete + ratio * steel


def _block(a: Array, b: Array, depth: Array) -> Array:
    """The area and first moments of the square within a depth of its corner, by four triangles."""
    depth, found = np.minimum(depth, a + b), np.zeros((3, len(a)))
    for i, j in ((0, 0), (1, 0), (0, 1), (1, 1)):
        reach = np.maximum(depth - a * i - b * j, 0)
        area = (-1) ** (i + j) * reach**2 / (2 * a * b)
        found += [area, area * (0.5 - i - reach / (3 * a)), area * (0.5 - j - reach / (3 * b))]
    return found


def _bars(section: Section, depths: Array, c: Array) -> Array:
    """The force and moments of a unit of steel, less those of the concrete that it displaces."""
    fy, c = section.fy[:, None], c[:, None]
    stress = np.clip(section.crushing[:, None] * (1 - depths / c), -fy, fy)
    inside = np.clip((section.beta1[:, None] * c - depths) / _BAR_WIDTH + 0.5, 0, 1)
    force = (stress - inside) * section.share
    return np.stack(
        [force.sum(axis=1), *(np.einsum("ij,ij->i", force, arm) for arm in section[:2])]
    )
