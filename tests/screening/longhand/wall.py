"""Level 2: a wall's strength, mode and F on one storey, in one sense (+1 or −1)."""

import math

from tests.screening.longhand import wall_section
from tests.screening.longhand.frame import ACROSS
from tests.screening.longhand.panels import (
    along,
    between_centres,
    chains,
    columns_of,
    equivalent_opening,
    is_split,
    remains,
    side_of,
)
from tests.screening.longhand.thresholds import nine, ramp


def bends_as_wing(panel, storey):
    return panel.wing == "yes" if panel.wing else nine(panel.length / storey.H0) < 1


def cantilever_span(frame, storey, panels):
    """Ec. 3.17, to the top of the panel that rises highest."""
    ids, heights = {getattr(panel, "whole", panel.id) for panel in panels}, []
    for each in frame.storeys[storey.number - 1 :]:
        ids &= {panel.id for panel in each.panels}
        if not ids:
            break
        heights.append(each.height)
    return heights[0] if len(heights) == 1 else sum(heights) / 2


def section(frame, storey, panels, sense):
    """Mu, Qmu and Qsu with γ, of a wall or of a pier."""
    columns, direction, thesis = columns_of(panels), panels[0].direction, frame.thesis
    N, fc = sum(each.N for each in panels + columns), min(each.fc for each in panels + columns)
    span, acting = cantilever_span(frame, storey, panels), panels
    wing = as_column = short = False
    if len(columns) > 1:
        acting = [panel for panel in panels if len(panel.columns) == 2]
        values = wall_section.framed(acting, N, fc, span, storey.H0, thesis)
    elif columns:
        (column,) = columns
        acting = [panel for panel in panels if panel.length and side_of(panel, column) == sense]
        wing = bends_as_wing((acting or panels)[0], storey)
        if as_column := wing or not acting:
            h0 = min(column.h0[direction], *(getattr(panel, "h0", math.inf) for panel in panels))
            span, short = h0 / 2, nine(h0 / column.size[direction]) <= 2
        if acting:
            values = wall_section.winged(column, acting[0], N, fc, span, thesis)
        else:
            values = wall_section.bare(column, direction, N, fc, span, thesis)
    else:
        values = wall_section.plain(panels[0], N, span, thesis)

    if openings := [opening for panel in acting for opening in panel.openings]:
        lw = sum(between_centres(panel) for panel in acting)
        values["Qsu"] *= max(0.6, 1 - equivalent_opening(openings, storey.height, lw))
    shape = {"wing": wing, "as_column": as_column, "short": short}
    return values | shape | {"N": N, "Qmu": values["Mu"] / span}


def with_mode(values):
    if values["Qmu"] < values["Qsu"]:
        return values | {"Qu": values["Qmu"], "mode": "flexural"}
    return values | {"Qu": values["Qsu"], "mode": "brittle" if values["short"] else "shear"}


def piers(frame, storey, panels, sense):
    """What stands beside the openings of the split panels."""
    left = []
    for panel in panels:
        left += remains(panel) if is_split(panel, storey) else [panel]
    standing = [piece for piece in left if piece.length or piece.columns]
    return [with_mode(section(frame, storey, chain, sense)) for chain in chains(standing)]


def wall_values(frame, storey, panels, sense, alone):
    """`alone` holds each column's values as if it had no wall."""
    columns, values = columns_of(panels), section(frame, storey, panels, sense)
    if split := any(is_split(panel, storey) for panel in panels):
        senses = [sense] if len(columns) == 1 else [1, -1]
        both = [piers(frame, storey, panels, each) for each in senses]
        values["Q_piers"] = min(sum(pier["Qu"] for pier in found) for found in both)
        values["Qsu"] = min(values["Qsu"], values["Q_piers"])
        values["short"] = any(pier["mode"] == "brittle" for found in both for pier in found)
    values = with_mode(values)

    if values["mode"] == "flexural":
        F = 1 + (ramp(values["Qsu"] / values["Qmu"]) if values["Qmu"] else 1)
    else:
        F = 0.8 if values["mode"] == "brittle" else 1
    if len(columns) == 1:
        F = min(F, 1.5)
    if values["as_column"]:
        F = min(F, max(1, alone[columns[0].id]["F"]))

    line = panels[0].place[ACROSS[panels[0].direction]]
    return values | {
        "panels": panels,
        "columns": columns,
        "split": split,
        "line": line,
        "F": nine(F),
    }


def storey_walls(frame, storey, direction, sense, alone):
    return {
        "+".join(panel.id for panel in chain): wall_values(frame, storey, chain, sense, alone)
        for chain in chains(along(storey, direction))
    }
