"""Levels 2 and 3: a storey's E0, by trying every grouping of its members."""

import math
from itertools import combinations

from tests.screening.longhand.column import R150, R250, R500
from tests.screening.longhand.thresholds import nine


def carried(member, F1):
    """The member's shear when the storey reaches ductility F1 (table 2.6)."""
    if member["F"] < F1:
        return 0
    if F1 >= 1.27 or member["F"] < 1:
        return member["Qu"]
    if "kind" in member:
        return member["Qu"] * min(1, 0.65 + 0.35 * (F1 - 0.8) / 0.2)
    if F1 < 1:
        R1 = R500 + (F1 - 0.8) / 0.2 * (R250 - R500)
    else:
        R1 = R250 + (F1 - 1) / 0.27 * (R150 - R250)
    alpha_m = min(1, 0.3 + 0.7 * R1 / member["Rmy"])
    return min(member["Qu"], alpha_m * member["Qmu"])


def equation_15(storey, members, edges):
    C = dict.fromkeys(edges, 0)
    for member in members.values():
        reached = [edge for edge in edges if edge <= member["F"]]
        if reached:
            C[max(reached)] += carried(member, max(reached)) / storey.sum_W
    return storey.phi * math.sqrt(sum((C[edge] * edge) ** 2 for edge in edges))


def index_at(storey, members, levels, Fu):
    """The larger of Ec. 15 and Ec. 16 for a storey that is taken as far as Fu."""
    C = sum(carried(member, Fu) for member in members.values()) / storey.sum_W
    CTU = storey.phi * C
    E0 = CTU * Fu
    lower = [F for F in levels if 1.0 <= F < Fu]
    for count in (1, 2):
        for edges in combinations(lower, count):
            E0 = max(E0, equation_15(storey, members, (*edges, Fu)))
    return {"E0": E0, "F": Fu, "C": C, "CTU": CTU}


def basic_index(storey, members, levels, SD, limit):
    options = [index_at(storey, members, levels, Fu) for Fu in levels]
    strong_enough = [option for option in options if nine(option["CTU"] * SD / limit) >= 1]
    return max(strong_enough or options, key=lambda option: nine(option["E0"]))
