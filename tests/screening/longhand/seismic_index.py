"""Is = E0 · SD · T for each storey and direction, against the demand."""

from tests.screening.longhand import epsc, grouping, irregularity, level1, time_index
from tests.screening.longhand.column import column_values
from tests.screening.longhand.frame import ACROSS, read_frame
from tests.screening.longhand.thresholds import nine


def demand_index(demand, level):
    if demand["method"] == "japan":
        return (0.8 if level == 1 else 0.6) * demand["Z"] * demand["G"] * demand["U"]
    return (1.35 if level == 1 else 1) * demand["iso"]


def judged(E0, SD, T, Iso, strong_enough=True):
    Is = E0 * SD * T
    verdict = "safe" if nine(Is / Iso) >= 1 and strong_enough else "uncertain"
    return {"SD": SD, "T": T, "Is": Is, "Iso": Iso, "verdict": verdict}


def first_level(frame, storey, direction):
    found = level1.basic_index(storey, direction, frame.fc_tested)
    SD, T = irregularity.building_factor(frame, 1), time_index.level_1(frame)
    return found | judged(found["E0"], SD, T, demand_index(frame.demand, 1))


def second_level(frame, storey, direction, members):
    SD, T = irregularity.level_2_factor(frame, storey, direction), time_index.level_2(frame)
    Iso = demand_index(frame.demand, 2)
    limit = Iso / 2
    found = grouping.basic_index(storey, members, SD, limit, frame.thesis)
    found["CTU_SD"] = found["CTU"] * SD
    return found | judged(found["E0"], SD, T, Iso, nine(found["CTU_SD"] / limit) >= 1)


def storey_members(frame, storey, direction):
    shared = ("ag", "s", "db", "cover", "fc", "fy", "fwy", "N", "dN")
    members = {}
    for column in storey.columns:
        values = column_values(
            b=column.size[ACROSS[direction]],
            D=column.size[direction],
            h0=column.h0[direction],
            H0=storey.H0,
            at=column.at[direction],
            pt=column.pt[direction],
            pw=column.pw[direction],
            thesis=frame.thesis,
            **{key: getattr(column, key) for key in shared},
        )
        members[column.id] = values | {"N": column.N, "C": values["Qu"] / storey.sum_W}
    for column in storey.columns:
        members[column.id]["epsc"] = epsc.is_epsc(storey, members, column, frame.thesis)
    return members


def evaluate(sample):
    """Storeys by (level, direction, storey), columns by (direction, storey, id), and item l by
    (direction, storey). E0 leaves out the exception for an l above 0.15."""
    frame = read_frame(sample)
    storeys, columns, eccentricities = {}, {}, {}
    for direction in "xy":
        for storey in frame.storeys:
            where = (direction, storey.number)
            members = storey_members(frame, storey, direction)
            storeys[1, *where] = first_level(frame, storey, direction)
            storeys[2, *where] = second_level(frame, storey, direction, members)
            eccentricities[where] = nine(irregularity.eccentricity(frame, storey, direction))
            for name, member in members.items():
                columns[*where, name] = member
    return {"storeys": storeys, "columns": columns, "l": eccentricities}
