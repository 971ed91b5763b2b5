"""Is = E0 · SD · T for each storey and direction, against the demand."""

from tests.screening.longhand import eccentric, epsc, grouping, irregularity, level1, time_index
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


def storey_cases(frame, storey, direction, members, columns, SD, limit):
    """Each case's E0 in one sense. `columns` is what the EPSC check sees."""
    levels = sorted({member["F"] for member in members.values()})
    F_limit = epsc.first_collapse(storey, columns, levels, frame.thesis)
    reachable = [F for F in levels if F_limit > F]
    cases = {"whole_storey": grouping.basic_index(storey, members, reachable, SD, limit)}
    if nine(irregularity.eccentricity(frame, storey, direction)) > 0.15:
        cases |= eccentric.cases(frame, storey, direction, members, reachable, SD, limit)
    return {case: values | {"F_limit": F_limit} for case, values in cases.items()}


def upper_level(frame, storey, direction, members, columns, factor=1):
    """A storey at level 2 or 3, and its cases. `members` and `columns` are by sense."""
    SD, T = irregularity.level_2_factor(frame, storey, direction), time_index.level_2(frame)
    Iso = demand_index(frame.demand, 2)
    cases = {}
    for sense in members:
        found = storey_cases(frame, storey, direction, members[sense], columns[sense], SD, Iso / 2)
        cases |= {
            (sense, case): v | {"E0": v["E0"] * factor, "factor": factor}
            for case, v in found.items()
        }
    worst = min(cases.values(), key=lambda case: nine(case["E0"]))
    CTU = min(case["CTU"] for case in cases.values())
    found = worst | {"CTU": CTU, "CTU_SD": CTU * SD}
    return found | judged(worst["E0"], SD, T, Iso, nine(CTU * SD / (Iso / 2)) >= 1), cases
