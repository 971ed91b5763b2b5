"""A storey's lateral stiffness, as springs: pairs of a coordinate across the loading, and a K."""

from tests.screening.longhand.frame import ACROSS
from tests.screening.longhand.panels import opening_ratio, pieces, side_of
from tests.screening.longhand.thresholds import nine

# Table 2.8: from this height over length, α in a frame and out of one.
ALPHA = ((3, 1.0, 0.3), (2, 1.5, 0.5), (1, 2.5, 0.5), (0, 3.5, 1.2))


def by_areas(storey, direction):
    across = ACROSS[direction]
    found = [(column.place[across], column.area / storey.height) for column in storey.columns]
    for piece in pieces(storey, direction):
        slenderness = nine(storey.height / piece.length)
        inside, outside = next(row[1:] for row in ALPHA if slenderness >= row[0])
        in_frame = piece.columns or on_line(storey, direction, piece.place[across])
        area = piece.t * piece.length
        found.append(
            (piece.place[across], (inside if in_frame else outside) * area / storey.height)
        )
    return found


def cantilever(piece, storey, Ec):
    """A panel with its columns, in bending and shear. Two panels halve a column that they share."""
    along, h = piece.direction, storey.height
    parts = [(0, piece.t, piece.length)]
    for column in piece.columns:
        sharing = sum(column in other.columns for other in pieces(storey, along))
        b, D = column.size[ACROSS[along]] / sharing, column.size[along]
        parts.append((side_of(piece, column) * (piece.length + D) / 2, b, D))
    area = sum(b * D for _, b, D in parts)
    centroid = sum(x * b * D for x, b, D in parts) / area
    inertia = sum(b * D**3 / 12 + b * D * (x - centroid) ** 2 for x, b, D in parts)
    flexibility = h**3 / (3 * Ec * inertia) + 1.2 * h / (0.4 * Ec * area)
    return (1 - opening_ratio(piece, h)) / flexibility


def on_line(storey, direction, line):
    return [c for c in storey.columns if nine(abs(c.place[ACROSS[direction]] - line)) <= 1]


def column_sum(storey, direction, line):
    """Kc, without the columns that a wall takes."""
    taken = [column for piece in pieces(storey, direction) for column in piece.columns]
    return sum(
        column.size[ACROSS[direction]] * column.size[direction] ** 3 / 12 / storey.height
        for column in on_line(storey, direction, line)
        if column not in taken
    )


def beam_sum(storey, direction, line, fixed_base=True):
    """Kt."""
    Kt = sum(
        beam.b * beam.D**3 / 12 / beam.L
        for beam in storey.beams
        if all(nine(abs(place[ACROSS[direction]] - line)) <= 1 for place in beam.places.values())
    )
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
    if any(Kt == 0 for _, Kt in joints) or not column_sum(storey, direction, line):
        return 0
    up_and_down = sum(heights / Kt for heights, Kt in joints)
    return 48 * frame.Ec / (h * (4 * h / column_sum(storey, direction, line) + up_and_down))


def by_wilbur(frame, storey, direction):
    lines = []
    for place in sorted(column.place[ACROSS[direction]] for column in storey.columns):
        if not lines or nine(place - lines[-1]) > 1:
            lines.append(place)
    return [(line, frame_stiffness(frame, storey, direction, line)) for line in lines] + [
        (piece.place[ACROSS[direction]], cantilever(piece, storey, frame.Ec))
        for piece in pieces(storey, direction)
    ]


def wilbur_applies(frame):
    """Areas stand in for Wilbur where it leaves some storey with no stiffness."""
    sides = [(each, way) for each in frame.storeys for way in "xy"]
    return frame.wilbur and all(any(K for _, K in by_wilbur(frame, *side)) for side in sides)


def springs(frame, storey, direction):
    return by_wilbur(frame, storey, direction) if frame.wilbur else by_areas(storey, direction)
