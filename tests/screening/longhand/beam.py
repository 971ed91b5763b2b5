"""Level 3: what each beam brings to the joints at its ends."""

from tests.screening.longhand.column import shear_stress
from tests.screening.longhand.panels import along, side_of
from tests.screening.longhand.thresholds import nine, ramp, within

# The cosines within about 10° of the other axis, and of its own.
OBLIQUE, ALIGNED = 0.18, 0.98


def own_floor(storey, support):
    if support.floor_load is not None:
        return support.floor_load
    return storey.W * max(0, support.N) / sum(max(0, each.N) for each in storey.supports.values())


def runs_along(beam):
    return "x" if beam.cosine["x"] >= beam.cosine["y"] else "y"


def load_from(storey, end, beam):
    """w on the half of a beam that is next to one end."""
    spans = {"x": [], "y": []}
    for each in storey.beams:
        if end in each.ends:
            spans[runs_along(each)].append(each.L)
    own = spans.pop(runs_along(beam))
    (other,) = spans.values()
    part = 1
    if other:
        mine, theirs = sum(own) / len(own), sum(other) / len(other)
        part = mine / theirs / 2 if mine <= theirs else 1 - theirs / mine / 2
    return own_floor(storey, storey.supports[end]) * part / (sum(own) / 2)


def face(storey, beam, support, direction, toward):
    """From the joint's centre to where the beam hinges."""
    if support in storey.panels:
        return 0
    leaves = min(support.size[axis] / 2 / cos for axis, cos in beam.cosine.items() if cos)
    for panel in along(storey, direction):
        under = support in panel.columns and side_of(panel, support) == toward
        if under and beam.cosine[direction] > ALIGNED:
            return leaves + panel.length
    return leaves


def beam_values(storey, beam, direction, sense, thesis):
    low, high = sorted((storey.supports[e] for e in beam.ends), key=lambda s: s.place[direction])
    e = {
        low.id: face(storey, beam, low, direction, 1),
        high.id: face(storey, beam, high, direction, -1),
    }
    L0 = beam.L - sum(e.values())
    sagging, hogging = (low.id, high.id) if sense > 0 else (high.id, low.id)
    top = beam.steel[hogging]["top"]
    at = {sagging: beam.steel[sagging]["bottom"], hogging: top + beam.at_slab}
    Mu = {end: 0.9 * area * beam.fy * beam.d for end, area in at.items()}
    Qmu = sum(Mu.values()) / L0

    M_Qd = L0 / (2 * beam.d) if thesis else within(L0 / (2 * beam.d), 1, 3)
    tau = shear_stress(top / (beam.b * beam.D), beam.pw, beam.fc, beam.fwy, M_Qd, 0, thesis)
    Qsu = tau * beam.b * 7 * beam.d / 8
    loads = [load_from(storey, end.id, beam) for end in (low, high) if end in storey.columns]
    w = sum(loads) / len(loads) if beam.w is None else beam.w
    Qg = w * L0 / 2
    Qu, margin = max(0, min(Qmu, Qsu - Qg)), Qsu / (Qmu + Qg)
    cosine = beam.cosine[direction]
    M = {end: (Mu[end] * Qu / Qmu + Qu * e[end]) * cosine for end in Mu}
    return {
        "L0": L0,
        "Qmu": Qmu,
        "Qsu": Qsu,
        "Qg": Qg,
        "Qu": Qu,
        "mode": "beam_flexural" if nine(margin) > 1 else "beam_shear",
        "F": nine(1.5 + 1.5 * ramp(margin)),
        "cosine": cosine,
        "places": beam.places,
        "M": M,
        "M_low": M[low.id],
        "M_high": M[high.id],
        "low": low.id,
    }


def storey_beams(storey, members, direction, sense, thesis):
    """By id. A beam between the columns of one wall is part of that wall."""
    inside = [{column.id for column in member["columns"]} for member in members.values()]
    return {
        beam.id: beam_values(storey, beam, direction, sense, thesis)
        for beam in storey.beams
        if beam.cosine[direction] > OBLIQUE and not any(set(beam.ends) <= ids for ids in inside)
    }
