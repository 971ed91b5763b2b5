"""SD: the product of a factor for each irregularity."""

import math

from tests.screening.longhand.frame import ACROSS
from tests.screening.longhand.stiffness import springs
from tests.screening.longhand.thresholds import nine

CONCRETE = 2400 / 100**3
# Each item's R at levels 1 and 2.
WEIGHTS = {"a": (1, 0.5), "f": (0.25, 0), "j": (1, 1)} | dict.fromkeys("bcdei", (0.5, 0.25))


def at_most(value, good, fair):
    return 1.0 if nine(value) <= good else 0.9 if nine(value) <= fair else 0.8


def at_least(value, good, fair):
    return 1.0 if nine(value) >= good else 0.9 if nine(value) >= fair else 0.8


def height_ratio(storeys):
    heights = [storey.height for storey in storeys]
    if len(heights) == 1:
        return 1
    others = [*heights[1:], heights[-2]]
    return min(other / own for other, own in zip(others, heights, strict=True))


def grades(frame):
    """G of the items that hold for the whole building. An empty one does not apply."""
    given = frame.irregularity
    aspect = max(max(s.length.values()) / min(s.length.values()) for s in frame.storeys)
    return {
        "a": {"regular": 1.0, "nearly_regular": 0.9, "irregular": 0.8}[given["a"]],
        "b": at_most(given.get("b", aspect), 5, 8),
        "c": at_least(given.get("c", 1), 0.8, 0.5),
        "d": at_least(given.get("d", 1), 1 / 100, 1 / 200),
        "e": at_most(given.get("e", 0), 0.1, 0.3),
        "f": at_most(given.get("f2", 0), 0.1, 0.3) if given.get("f1", 0) <= 0.4 else 0.8,
        "i": at_least(height_ratio(frame.storeys), 0.8, 0.7),
        "j": {"none": 1.0, "soft": 0.9, "eccentric_soft": 0.8}[given["j"]],
    }


def basement_factor(frame):
    ratio = frame.irregularity["h"]
    G = at_least(ratio, 1, 0.5)
    if frame.thesis:
        return 1.2 if ratio == 0 else 1.2 - 0.5 * (1 - G)
    return 1.2 - (1 - G)


def building_factor(frame, level):
    SD = basement_factor(frame)
    for item, G in grades(frame).items():
        SD *= 1 - (1 - G) * WEIGHTS[item][level - 1]
    return SD


def centre(weighted_places):
    return sum(place * w for place, w in weighted_places) / sum(w for _, w in weighted_places)


def centre_of_mass(frame, storey, direction):
    across = ACROSS[direction]
    masses = [(storey.centroid[across], storey.W)]
    for adjoining in frame.storeys[storey.number - 1 : storey.number + 1]:
        for column in adjoining.columns:
            masses.append((column.place[across], CONCRETE * column.area * adjoining.height / 2))
        for panel in adjoining.panels:
            face = panel.length * adjoining.height - sum(o.width * o.height for o in panel.openings)
            masses.append((panel.place[across], CONCRETE * panel.t * face / 2))
    return centre(masses)


def eccentricity(frame, storey, direction):
    """Item l."""
    distance = centre_of_mass(frame, storey, direction) - centre(springs(frame, storey, direction))
    return abs(distance) / math.hypot(*storey.length.values())


def stiffness_to_weight(frame, storey, direction):
    """Item n."""
    rho = {
        each.number: sum(K for _, K in springs(frame, each, direction)) / each.sum_W
        for each in frame.storeys
    }
    i = storey.number
    m = len(frame.storeys) - i + 1
    ratios = []
    if i + 1 in rho:
        ratios.append(rho[i + 1] / rho[i] * (m - 1) / m)
    if i - 1 in rho:
        ratios.append(rho[i - 1] / rho[i] * (m + 1) / m)
    return max(ratios, default=1)


def level_2_factor(frame, storey, direction):
    G_l = at_most(eccentricity(frame, storey, direction), 0.1, 0.15)
    G_n = at_most(stiffness_to_weight(frame, storey, direction), 1.3, 1.7)
    return building_factor(frame, 2) * G_l * G_n
