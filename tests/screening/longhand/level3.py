"""Level 3: every member again, with beams that may yield first."""

from tests.screening.longhand import joint, mechanism
from tests.screening.longhand.beam import storey_beams
from tests.screening.longhand.members import SENSES


def all_beams(frame, second):
    """By direction and sense, then by storey. `second` holds level 2's members likewise."""
    return {
        (direction, sense): [
            storey_beams(storey, members, direction, sense, frame.thesis)
            for storey, members in zip(frame.storeys, second[direction, sense], strict=True)
        ]
        for direction, sense in second
    }


def swayed(frame, members, beams, direction, sense):
    """The members of each storey, and each wall's mechanism by its base storey and name."""
    found, mechanisms = [{} for _ in members], {}
    for index, storey in enumerate(members):
        for name, member in storey.items():
            if joint.bends_between_beams(member):
                found[index][name] = joint.column_values(
                    frame, members, beams[direction, sense], direction, index, member
                )
    for stack in mechanism.stacks(members):
        values, shares = mechanism.mechanism(frame, stack, members, beams, direction, sense)
        mechanisms[stack[0][0] + 1, stack[0][1]] = values
        for (index, name), share in zip(stack, shares, strict=True):
            own = {"Qu": values["V"] * share, "mode": values["mode"], "F": values["F"]}
            found[index][name] = members[index][name] | own
    return found, mechanisms


def mechanism_factor(frame, third, direction):
    n = len(frame.storeys)
    modes = {m["mode"] for s in SENSES for storey in third[direction, s] for m in storey.values()}
    if frame.mechanism_factor and modes <= {"beam_flexural", "uplift"}:
        return 2 * (2 * n + 1) / (3 * (n + 1))
    return 1
