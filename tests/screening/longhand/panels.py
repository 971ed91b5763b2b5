"""Wall panels: their openings, what is left beside a large one, and which form one member."""

import math
from types import SimpleNamespace

from tests.screening.longhand.thresholds import nine


def side_of(panel, column):
    """+1 if the panel lies on the side of the column with the higher coordinate, or else −1."""
    return 1 if panel.place[panel.direction] > column.place[panel.direction] else -1


def between_centres(panel):
    """ℓw: between the columns' centres, or to the free edge."""
    return panel.length + sum(column.size[panel.direction] / 2 for column in panel.columns)


def equivalent_opening(openings, h, lw):
    """Ec. 3.15."""
    area = sum(opening.width * opening.height for opening in openings)
    return max(math.sqrt(area / (h * lw)), sum(opening.width for opening in openings) / lw)


def opening_ratio(panel, h):
    return equivalent_opening(panel.openings, h, between_centres(panel))


def is_split(panel, storey):
    return nine(opening_ratio(panel, storey.height)) > 0.4


def remains(panel):
    """What is left at each side of the openings, however short."""
    along = panel.direction
    lengths = {
        -1: min(opening.offset for opening in panel.openings),
        1: panel.length - max(opening.offset + opening.width for opening in panel.openings),
    }
    found = []
    for number, (side, length) in enumerate(lengths.items(), 1):
        centre = panel.place[along] + side * (panel.length - length) / 2
        own = {
            "id": f"{panel.id}/{number}",
            "length": max(0, round(length, 6)),
            "place": panel.place | {along: centre},
            "columns": [column for column in panel.columns if side_of(panel, column) == -side],
            "openings": [],
            "h0": max(opening.height for opening in panel.openings),
            "N": panel.N * length / (sum(lengths.values()) or 1),
            "at": None,
            "wing": "yes",
            "whole": panel.id,
        }
        found.append(SimpleNamespace(**vars(panel) | own))
    return found


def along(storey, direction):
    return [panel for panel in storey.panels if panel.direction == direction]


def pieces(storey, direction):
    """The panels, with each split one replaced by what is left of it."""
    found = []
    for panel in along(storey, direction):
        found += remains(panel) if is_split(panel, storey) else [panel]
    return [piece for piece in found if piece.length > 0]


def clear_height(storey, column, direction):
    """A column that an opening reaches is captive."""
    h0 = column.h0[direction]
    for panel in along(storey, direction):
        if is_split(panel, storey):
            for piece in remains(panel):
                if piece.length == 0 and column in piece.columns:
                    h0 = min(h0, piece.h0)
    return h0


def columns_of(panels):
    """From the lowest coordinate to the highest."""
    found = {column.id: column for panel in panels for column in panel.columns}
    return sorted(found.values(), key=lambda column: column.place[panels[0].direction])


def chains(panels):
    """Panels that share a column are one member."""
    found = []
    for panel in panels:
        touching = [chain for chain in found if any(c in columns_of(chain) for c in panel.columns)]
        joined = [each for chain in touching for each in chain] + [panel]
        found = [chain for chain in found if chain not in touching]
        found.append(sorted(joined, key=lambda each: each.place[each.direction]))
    return found
