"""The whole method, laid out as the engine's result tables."""

from collections import defaultdict

from tests.screening.longhand import epsc, irregularity, level3, stiffness
from tests.screening.longhand.frame import read_frame
from tests.screening.longhand.members import SENSES, failing_as, storey_members, supports
from tests.screening.longhand.seismic_index import first_level, upper_level


def add_storey(tables, level, direction, storey, values, cases):
    tables["storeys"][level, direction, storey.number] = values
    for (sense, case), each in cases.items():
        tables["E0"][level, direction, sense, storey.number, case] = each


def add_levels_1_and_2(tables, frame, storey, direction, by_sense, columns):
    where = (direction, storey.number)
    tables["storeys"][1, *where] = first_level(frame, storey, direction)
    tables["stiffness"][where] = {
        "l": irregularity.eccentricity(frame, storey, direction),
        "n": irregularity.stiffness_to_weight(frame, storey, direction),
    }
    values, cases = upper_level(frame, storey, direction, by_sense, dict.fromkeys(SENSES, columns))
    add_storey(tables, 2, direction, storey, values, cases)
    limit = min(case["F_limit"] for case in cases.values())
    critical = epsc.reported(storey, columns, limit, frame.thesis)
    for sense, members in by_sense.items():
        for name, member in members.items():
            row = member | {"C": member["Qu"] / storey.sum_W}
            row["epsc"] = any(column.id in critical for column in member["columns"])
            if "kind" in member:
                tables["walls"][direction, sense, storey.number, name] = row
            else:
                tables["columns"][*where, name] = row


def add_level_3(tables, frame, second, columns):
    beams, third = level3.all_beams(frame, second), {}
    for way, members in second.items():
        third[way], mechanisms = level3.swayed(frame, members, beams, *way)
        for where, values in mechanisms.items():
            tables["level3_mechanisms"][*way, *where] = values
        for index in range(len(members)):
            for name, beam in beams[way][index].items():
                tables["level3_beams"][*way, index + 1, name] = beam
            for name, member in third[way][index].items():
                if "protected" in member:
                    tables["level3_columns"][*way, index + 1, member["columns"][0].id] = member
                else:
                    tables["level3_walls"][*way, index + 1, name] = member
    for direction in "xy":
        factor = level3.mechanism_factor(frame, third, direction)
        for index, storey in enumerate(frame.storeys):
            members = {sense: third[direction, sense][index] for sense in SENSES}
            failing = {s: failing_as(columns[direction][index], members[s]) for s in SENSES}
            found = upper_level(frame, storey, direction, members, failing, factor)
            add_storey(tables, 3, direction, storey, *found)


def evaluate(sample):
    """The values of each row, by the table's name and the row's key."""
    frame, tables = read_frame(sample), defaultdict(dict)
    frame.wilbur = stiffness.wilbur_applies(frame)
    # Lists by storey: level 2's members by direction and sense, and the columns as supports.
    second, columns = defaultdict(list), defaultdict(list)
    for storey in frame.storeys:
        both_ways = {direction: storey_members(frame, storey, direction) for direction in "xy"}
        for direction, by_sense in both_ways.items():
            columns[direction].append(supports(both_ways, direction, frame.thesis))
            add_levels_1_and_2(tables, frame, storey, direction, by_sense, columns[direction][-1])
            for sense in SENSES:
                second[direction, sense].append(by_sense[sense])
    if frame.third_level:
        add_level_3(tables, frame, second, columns)
    return tables
