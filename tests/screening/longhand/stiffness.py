"""A storey's lateral stiffness, as springs: pairs of a coordinate across the loading, and a K."""

from tests.screening.longhand.frame import ACROSS
from tests.screening.longhand.thresholds import nine


def by_areas(storey, direction):
    return [
        (column.place[ACROSS[direction]], column.area / storey.height) for column in storey.columns
    ]


def on_line(storey, direction, line):
    return [c for c in storey.columns if nine(abs(c.place[ACROSS[direction]] - line)) <= 1]


def column_sum(storey, direction, line):
    """Kc."""
    return sum(
        column.size[ACROSS[direction]] * column.size[direction] ** 3 / 12 / storey.height
        for column in on_line(storey, direction, line)
    )


def beam_sum(storey, direction, line, fixed_base=True):
    """Kt."""
    ids = {column.id for column in on_line(storey, direction, line)}
    Kt = sum(beam.b * beam.D**3 / 12 / beam.L for beam in storey.beams if set(beam.ends) <= ids)
    if storey.number == 1 and fixed_base:
        Kt += column_sum(storey, direction, line) / 12
    return Kt


def frame_stiffness(frame, storey, direction, line):
    """Wilbur's formula. Columns that no beam restrains have no stiffness."""
    h, top = storey.height, storey is frame.storeys[-1]
    h_above = 0 if top else frame.storeys[storey.number].height
    joints = [(h + h_above, beam_sum(storey, direction, line))]
    if storey.number > 1:
        below = frame.storeys[storey.number - 2]
        h_below = 2 * below.height if top else below.height
        joints.append((h_below + h, beam_sum(below, direction, line, fixed_base=not top)))
    if any(Kt == 0 for _, Kt in joints):
        return 0
    up_and_down = sum(heights / Kt for heights, Kt in joints)
    return 48 * frame.Ec / (h * (4 * h / column_sum(storey, direction, line) + up_and_down))


def springs(frame, storey, direction):
    if not frame.wilbur:
        return by_areas(storey, direction)
    lines = []
    for place in sorted(column.place[ACROSS[direction]] for column in storey.columns):
        if not lines or nine(place - lines[-1]) > 1:
            lines.append(place)
    return [(line, frame_stiffness(frame, storey, direction, line)) for line in lines]
