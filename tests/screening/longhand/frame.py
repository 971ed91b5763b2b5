"""A sample's rows as a frame and its wall panels, with the defaults and the gravity loads.

It takes one row per storey and steel as areas: no ranges of storeys, and no drawing notation.
"""

import math
from types import SimpleNamespace

from tests.screening.longhand.thresholds import within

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
        hooks=int(project.get("hooks", 135)),
        **{key: section[key] for key in ("ag", "db", "s")},
        **{key: section.get(key, project[key]) for key in ("fc", "fy", "fwy")},
    )


def read_panel(row, columns, project, openings):
    ends = [columns[row[key]] for key in ("from", "to") if key in row]
    along = row.get("direction") or max(
        "xy", key=lambda a: abs(ends[0].place[a] - ends[1].place[a])
    )
    ends.sort(key=lambda column: column.place[along])
    if len(ends) == 2:
        low, high = (
            c.place[along] + s * c.size[along] / 2 for c, s in zip(ends, (1, -1), strict=True)
        )
        length = row["length"] * METRE if "length" in row else high - low
        place = {axis: (ends[0].place[axis] + ends[1].place[axis]) / 2 for axis in "xy"}
        place[along] = (low + high) / 2
    else:
        length = row["length"] * METRE
        place = {a: row[a] * METRE if a in row else ends[0].place[a] for a in "xy"}
    holes = []
    for given in openings:
        width = given["width"] * METRE
        offset = given["offset"] * METRE if "offset" in given else (length - width) / 2
        holes.append(SimpleNamespace(width=width, height=given["height"] * METRE, offset=offset))
    return SimpleNamespace(
        id=row["id"],
        direction=along,
        columns=ends,
        place=place,
        t=row["thickness"],
        length=length,
        openings=holes,
        pv=row["pv"] / 100,
        ph=row["ph"] / 100,
        at=row.get("at"),
        beam_steel=row.get("beam_steel", 0),
        wing=row.get("wing"),
        hold_down=row.get("hold_down", 0) * TONF,
        **{key: row.get(key, project[key]) for key in ("fc", "fy")},
    )


def end_steel(row):
    """The top and bottom bars at each end, by the end's id."""
    first = {face: row[f"at_{face}"] for face in ("top", "bottom")}
    return {row["from"]: first, row["to"]: {f: row.get(f"at_{f}_to", first[f]) for f in first}}


def read_beam(row, supports, project):
    ends = (row["from"], row["to"])
    start, far = supports[ends[0]].place, supports[ends[1]]
    meets = dict(far.place)
    if hasattr(far, "length"):  # a wall, at its nearest point
        centre, reach = far.place[far.direction], far.length / 2
        meets[far.direction] = within(start[far.direction], centre - reach, centre + reach)
    span = math.dist(start.values(), meets.values())
    b, D = row["b"], row["D"]
    hoops = row["aw"] / (b * row["s"]) if "aw" in row else 0
    return SimpleNamespace(
        id=row["id"],
        ends=ends,
        places={ends[0]: start, ends[1]: meets},
        cosine={axis: abs(meets[axis] - start[axis]) / span for axis in "xy"},
        steel=end_steel(row) if "at_top" in row else None,
        at_slab=row.get("at_slab", 0),
        w=row["w"] * TONF / METRE if "w" in row else None,
        b=b,
        D=D,
        d=D - row.get("cover", 5),
        at=row["at"],
        L=row["length"] * METRE if "length" in row else span,
        pt=row["pt"] / 100 if "pt" in row else row["at"] / (b * D),
        pw=row["pw"] / 100 if "pw" in row else hoops,
        **{key: row.get(key, project[key]) for key in ("fc", "fy", "fwy")},
    )


def take_load(support, row, w, load_on_line):
    """Its own floor's load, unless N is typed, and N."""
    if "N" in row:
        support.floor_load, support.N = None, row["N"] * TONF
    else:
        support.floor_load = row.get("tributary_area", 0) * w
        support.N = load_on_line.get(support.id, 0) + support.floor_load
    load_on_line[support.id] = support.N


def read_storey(row, sheets, load_on_line):
    """`load_on_line` holds what each column line brings from above, and gains this floor."""
    project = sheets["Project"][0]
    sections = {section["section"]: section for section in sheets["Sections"]}
    clear_height = row.get("clear_height", row["height"])
    w = unit_weight(row, sheets.get("Loads", []))

    def here(sheet):
        return [given for given in sheets.get(sheet, []) if given["storey"] == row["storey"]]

    columns, panels = {}, {}
    for given in here("Columns"):
        columns[given["id"]] = read_column(given, sections[given["section"]], project, clear_height)
        take_load(columns[given["id"]], given, w, load_on_line)
    for given in here("Walls"):
        openings = [each for each in here("Openings") if each["wall"] == given["id"]]
        panels[given["id"]] = read_panel(given, columns, project, openings)
        take_load(panels[given["id"]], given, w, load_on_line)

    for name in load_on_line.keys() - columns.keys() - panels.keys():
        del load_on_line[name]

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
        panels=list(panels.values()),
        supports=columns | panels,
        beams=[read_beam(beam, columns | panels, project) for beam in here("Beams")],
        rigid_floor=row.get("floor") == "beams" and not here("Beams"),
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
        third_level=any(beam.steel for storey in storeys for beam in storey.beams),
        mechanism_factor=project.get("mechanism_factor") == "yes",
        wilbur=project.get("stiffness", "wilbur" if thesis else "area") == "wilbur",
        Ec=project.get("Ec", 14000 * math.sqrt(project["fc"])),
        fc_tested=project.get("fc_tested") == "yes",
        age=int(str(project["evaluation_date"])[:4]) - project["year_built"],
        irregularity=sheets["Irregularity"][0],
        findings=sheets["Time1"][0],
        damage=sheets.get("Time2", []),
        demand=sheets["Demand"][0],
    )
