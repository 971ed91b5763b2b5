"""Workbooks of any size to measure with."""

from samples.source import Sample, grid_beams, grid_columns
from samples.source.frame import FRAME

STOREYS = 5


def large_frame(columns: int) -> Sample:
    """The sample frame's members on a grid that is 20 lines wide, with a row for each storey."""
    xs = {f"{i}.": 6.0 * i for i in range(20)}
    ys = {f"{j}": 5.0 * j for j in range(columns // STOREYS // len(xs))}
    plan = {"length_x": max(xs.values()), "length_y": max(ys.values())}
    sizes = {"area": plan["length_x"] * plan["length_y"], "height": 3.1, "clear_height": 2.5}
    beam = {key: FRAME["Beams"][0][key] for key in ("b", "D", "bars", "hoops")}
    storeys = range(1, STOREYS + 1)
    return FRAME | {
        "Storeys": [plan | sizes | {"storey": storey, "unit_weight": 900} for storey in storeys],
        "Columns": [
            # Differing areas give many columns their own F: the hard case for the grouping.
            column
            | {"storey": storey, "section": f"C{1 + i % 3}", "h0_x": None if i % 17 else 0.9}
            | {"tributary_area": column["tributary_area"] * (1 + i % 997 / 1e4)}
            for storey in storeys
            for i, column in enumerate(grid_columns(xs, ys))
        ],
        "Beams": [
            beam | each | {"storey": storey, "id": f"{each['from']}-{each['to']}"}
            for storey in storeys
            for along in grid_beams(list(xs), list(ys))
            for each in along
        ],
    }
