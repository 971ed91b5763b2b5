"""A sample's rows as a frame in kgf and cm, with the defaults and the gravity loads.

It takes one row per storey and steel as areas: no ranges of storeys, and no drawing notation.
"""

import math
from types import SimpleNamespace

METRE, TONF = 100, 1000
ACROSS = {"x": "y", "y": "x"}


def filled(row):
    return {key: value for key, value in row.items() if value is not None}


def unit_weight(row, loads):
    """In kgf/m²."""
    if "weight" in row:
        return row["weight"] * TONF / row["area"]
    if "load" not in row:
        return row.get("unit_weight", 1224)
    total = 0
    for item in loads:
        if item["load"] == row["load"]:
            w = item["w"] if "w" in item else item["thickness"] / METRE * item["density"]
            total += w * item.get("factor", 1)
    return total


def read_column(row, section, project, clear_height):
    size = {axis: section[f"b{axis}"] for axis in "xy"}
    at = {axis: section[f"at_{axis}"] for axis in "xy"}
    pt, pw = {}, {}
    for axis in "xy":
        b, D = size[ACROSS[axis]], size[axis]
        pt[axis] = section["pt"] / 100 if "pt" in section else at[axis] / (b * D)
        pw[axis] = (
            section["pw"] / 100 if "pw" in section else section[f"aw_{axis}"] / (b * section["s"])
        )
    return SimpleNamespace(
        id=row["id"],
        place={axis: row[axis] * METRE for axis in "xy"},
        h0={axis: row.get(f"h0_{axis}", clear_height) * METRE for axis in "xy"},
        size=size,
        area=size["x"] * size["y"],
        at=at,
        pt=pt,
        pw=pw,
        cover=section.get("cover", 5),
        dN=row.get("dN", 0) * TONF,
        ruling=row.get("epsc"),
        **{key: section[key] for key in ("ag", "db", "s")},
        **{key: section.get(key, project[key]) for key in ("fc", "fy", "fwy")},
    )


def read_beam(row, columns, project):
    ends = (row["from"], row["to"])
    span = math.dist(*(columns[end].place.values() for end in ends))
    b, D = row["b"], row["D"]
    hoops = row["aw"] / (b * row["s"]) if "aw" in row else 0
    return SimpleNamespace(
        ends=ends,
        b=b,
        D=D,
        d=D - row.get("cover", 5),
        at=row["at"],
        L=row["length"] * METRE if "length" in row else span,
        pt=row["pt"] / 100 if "pt" in row else row["at"] / (b * D),
        pw=row["pw"] / 100 if "pw" in row else hoops,
        **{key: project[key] for key in ("fc", "fy", "fwy")},
    )


def read_storey(row, sheets, load_on_line):
    """`load_on_line` holds what each column line brings from above, and gains this floor."""
    project = sheets["Project"][0]
    sections = {section["section"]: section for section in sheets["Sections"]}
    clear_height = row.get("clear_height", row["height"])
    w = unit_weight(row, sheets.get("Loads", []))

    columns = {}
    for given in sheets["Columns"]:
        if given["storey"] == row["storey"]:
            column = read_column(given, sections[given["section"]], project, clear_height)
            if "N" in given:
                column.N = given["N"] * TONF
            else:
                column.N = load_on_line.get(column.id, 0) + given["tributary_area"] * w
            load_on_line[column.id] = column.N
            columns[column.id] = column

    centroid = {}
    for axis in "xy":
        places = [column.place[axis] for column in columns.values()]
        middle = (min(places) + max(places)) / 2
        centroid[axis] = row[f"{axis}g"] * METRE if f"{axis}g" in row else middle

    return SimpleNamespace(
        number=row["storey"],
        height=row["height"] * METRE,
        H0=clear_height * METRE,
        length={axis: row[f"length_{axis}"] * METRE for axis in "xy"},
        centroid=centroid,
        W=w * row["area"],
        columns=list(columns.values()),
        beams=[
            read_beam(beam, columns, project)
            for beam in sheets.get("Beams", [])
            if beam["storey"] == row["storey"]
        ],
    )


def read_frame(sample):
    sheets = {name: [filled(row) for row in rows] for name, rows in sample.items()}
    project = sheets["Project"][0]
    thesis = project.get("rules") == "thesis"

    count = len(sheets["Storeys"])
    storeys, load_on_line, sum_W = [], {}, 0
    for row in sorted(sheets["Storeys"], key=lambda row: -row["storey"]):
        storey = read_storey(row, sheets, load_on_line)
        sum_W += storey.W
        storey.sum_W = sum_W
        storey.phi = (count + 1) / (count + storey.number)
        storeys.insert(0, storey)

    return SimpleNamespace(
        storeys=storeys,
        thesis=thesis,
        wilbur=project.get("stiffness", "wilbur" if thesis else "area") == "wilbur",
        Ec=project.get("Ec", 14000 * math.sqrt(project["fc"])),
        fc_tested=project.get("fc_tested") == "yes",
        age=int(str(project["evaluation_date"])[:4]) - project["year_built"],
        irregularity=sheets["Irregularity"][0],
        findings=sheets["Time1"][0],
        damage=sheets.get("Time2", []),
        demand=sheets["Demand"][0],
    )
