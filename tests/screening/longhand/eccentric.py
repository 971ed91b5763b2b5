"""The two further cases of a storey whose item l exceeds 0.15."""

from types import SimpleNamespace

from tests.screening.longhand import grouping
from tests.screening.longhand.irregularity import centre, centre_of_mass
from tests.screening.longhand.stiffness import springs
from tests.screening.longhand.thresholds import nine


def near(line, other):
    return nine(abs(line - other)) <= 50


def cases(frame, storey, direction, members, reachable, SD, limit):
    """`reachable` holds the storey's levels below the first EPSC."""
    mass, all_springs = centre_of_mass(frame, storey, direction), springs(frame, storey, direction)
    stiff_side = 1 if centre(all_springs) > mass else -1

    outermost = min((each["line"] for each in members.values()), key=lambda at: stiff_side * at)
    flexible = {name: each for name, each in members.items() if near(each["line"], outermost)}
    own, whole = (sum(max(0, m["N"]) for m in each.values()) for each in (flexible, members))
    share = own / whole if own else len(flexible) / len(members)
    part = SimpleNamespace(phi=storey.phi, sum_W=share * storey.sum_W)
    alone = grouping.basic_index(part, flexible, reachable, SD, limit)

    def pull(member):
        return sum(
            K * stiff_side * (at - mass) for at, K in all_springs if near(at, member["line"])
        )

    most = max(pull(member) for member in members.values())
    Fu = min(reachable[-1], *(m["F"] for m in members.values() if nine(pull(m) / most) == 1))
    return {
        "flexible_frame": alone,
        "stiff_frame_first": grouping.index_at(storey, members, [], Fu),
    }
