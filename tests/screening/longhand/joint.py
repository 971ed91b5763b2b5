"""Level 3: a column between the joints at its ends.

`members` and `beams` hold, for each storey from the lowest, the values in one direction and sense.
"""

import math

from tests.screening.longhand.column import R150
from tests.screening.longhand.thresholds import nine, ramp, within


def bends_between_beams(member):
    return "kind" not in member or member["as_column"]


def member_at(members, index, name):
    """The member that holds a column line on a storey, if the line is there."""
    for member in members[index].values() if index < len(members) else ():
        if any(column.id == name for column in member["columns"]):
            return member
    return None


def lever(storey, member, direction):
    return storey.height - max(0, storey.H0 - member["columns"][0].h0[direction])


def capacity(storey, member, direction):
    """Mc."""
    return member["Qu"] * lever(storey, member, direction) / 2


def over(a, b):
    return a / b if b else math.inf


def column_end(frame, members, beams, direction, name, index, floor, captivity):
    """The end of storey `index`'s column at the floor on top of storey `floor`; None for a pin."""
    member = member_at(members, index, name)
    Mc = capacity(frame.storeys[index], member, direction)
    fixed = {"M": Mc, "p": 0, "F": member["F"], "mode": member["mode"]}
    if floor < 0 or frame.storeys[floor].rigid_floor:
        return fixed
    beyond = floor + 1 if floor == index else floor
    other = member_at(members, beyond, name)
    if other and not bends_between_beams(other):
        return fixed
    meeting = [beam for beam in beams[floor].values() if name in beam["M"]]
    if not meeting:
        return None

    Mc_other = capacity(frame.storeys[beyond], other, direction) if other else 0
    sum_Mb, sum_Mc = sum(beam["M"][name] for beam in meeting), Mc + Mc_other
    M = min(Mc, max(sum_Mb / 2, sum_Mb - Mc_other))
    weakest = min(meeting, key=lambda beam: (beam["F"], beam["mode"] != "beam_shear"))
    Fb = weakest["F"]
    p = ramp(min(over(sum_Mc, sum_Mb), over(Mc, M))) * (1 - captivity)
    F = min(member["F"] + p * (Fb - member["F"]), Fb + (3.2 - Fb) * ramp(over(sum_Mb, sum_Mc)))
    mode = weakest["mode"] if nine(p) > 0 else member["mode"]
    return {"M": M, "p": p, "F": nine(F), "mode": mode}


def column_values(frame, members, beams, direction, index, member):
    storey, column = frame.storeys[index], member["columns"][0]
    h0 = column.h0[direction]
    c = nine(within(10 * (1 - h0 / storey.H0), 0, 1))
    top, foot = (
        column_end(frame, members, beams, direction, column.id, index, floor, c)
        for floor in (index, index - 1)
    )
    M_top, M_foot = (end["M"] if end else 0 for end in (top, foot))
    captive = min(member["Qu"], (member["Mu"] + M_top) / h0)
    Qu = c * captive + (1 - c) * (M_top + M_foot) / lever(storey, member, direction)

    ends = [end for end in (top, foot) if end] or [member | {"p": 1}]
    governing = min(ends, key=lambda end: end["F"])
    p = min(end["p"] for end in ends)
    found = member | {"Qu": Qu, "F": governing["F"], "mode": governing["mode"], "protected": p}
    found |= {"M_top": M_top, "M_bottom": M_foot, "captive": c, "pinned": not (top and foot)}
    if "kind" in member:
        del found["Qmu"]  # a wall's share in table 2.6 needs none
        return found | {"F": min(found["F"], 1.5)}
    reserve = member["Qmu"] / member["Qu"] if member["Qu"] else 1
    Rmy = member["Rmy"] + p * (R150 - member["Rmy"])
    return found | {"Qmu": Qu * (reserve + p * (1 - reserve)), "Rmy": Rmy}
