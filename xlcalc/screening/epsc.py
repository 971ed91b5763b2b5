"""EPSC (annex 1): the columns whose failure would bring the floor down.

The check runs on every column under each direction, whether or not it is part of a wall. Each has
`N`, `concrete` (b D fc), `hoops` (a row of table A.1), `mode` and `F`. It `fails` once its storey
passes that F, is `sudden` if it does so in shear, and `holds` anything if it is part of a wall.
"""

from dataclasses import dataclass

import numpy as np

from xlcalc.building import Building
from xlcalc.core.table import Array, Table, first_by, join_by, nine, pick, sum_by
from xlcalc.screening.beams import beam_ends
from xlcalc.screening.keys import BEAM, COLUMN, DIRECTED, FAR, FREE_COLUMN, NEAR, SIDE, WALL
from xlcalc.screening.rules import Rules
from xlcalc.screening.strength import hoop_ratio

TABULATED_F = np.array([1.0, 1.27, 2.0, 3.0])

# Table A.1, by mode (brittle, shear, flexural), hoops (pw > 0.4 %, 0.2 to 0.4 %, less) and F.
RESIDUAL = np.array([
    [[0.4, 0.3, 0.1, 0.0], [0.3, 0.1, 0.0, 0.0], [0.0, 0.0, 0.0, 0.0]],
    [[0.6, 0.4, 0.2, 0.0], [0.5, 0.3, 0.1, 0.0], [0.4, 0.0, 0.0, 0.0]],
    [[0.6, 0.6, 0.5, 0.4], [0.5, 0.5, 0.3, 0.2], [0.4, 0.4, 0.0, 0.0]],
])  # fmt: skip
# The same with its bracketed values, for a column that has not failed.
INTACT = np.array([
    [[0.4, 0.3, 0.1, 0.0], [0.4, 0.1, 0.0, 0.0], [0.4, 0.0, 0.0, 0.0]],
    [[0.6, 0.4, 0.2, 0.0], [0.5, 0.4, 0.1, 0.0], [0.4, 0.4, 0.0, 0.0]],
    [[0.6, 0.6, 0.5, 0.4], [0.5, 0.5, 0.4, 0.3], [0.4, 0.4, 0.3, 0.2]],
])  # fmt: skip


def hoop_class(pw: Array, s: Array) -> Array:
    """The row of table A.1 within a mode. Hoops further apart than 10 cm count as the least."""
    by_ratio = np.where(nine(pw) > 0.004, 0, np.where(nine(pw) >= 0.002, 1, 2))
    return np.where(nine(s) <= 10, by_ratio, 2)


def axial_coefficient(mode: Array, hoops: Array, F1: Array, intact: Array | bool) -> Array:
    """Table A.1, read at the first tabulated F that is not below F1."""
    row = np.where(mode == "brittle", 0, np.where(mode == "shear", 1, 2))
    column = np.minimum(np.searchsorted(TABULATED_F, F1), 3)
    return np.where(intact, INTACT[row, hoops, column], RESIDUAL[row, hoops, column])


def _within(demand: Array, capacity: Array) -> Array:
    return demand <= capacity * (1 + 1e-9)


def as_supports(directed: Table, columns: Table, walls: Table, rules: Rules) -> Table:
    """Add to the directed columns what the check needs. One in a wall takes its weaker sense."""
    count = len(directed)
    free = directed[FREE_COLUMN] = np.full(count, -1)
    free[columns[DIRECTED]] = np.arange(len(columns))
    # A wall holds the floor even when it has failed, unless it is little more than its columns.
    frail = walls["wing"] | (walls["mode"] == "brittle") | np.isfinite(walls["Q_piers"])
    weakest, weakest_frail = (
        pick(first_by(number, walls["F"], len(walls)), directed[WALL], -1)
        for number in (walls[WALL], np.where(frail, walls[WALL], -1))
    )
    ruled = (directed["ruling"] == "yes") & rules.flexural_epsc
    wall = np.where(ruled, weakest, weakest_frail)
    mode = np.where(free >= 0, pick(columns["mode"], free, ""), pick(walls["mode"], wall, "wall"))
    F = np.where(free >= 0, pick(columns["F"], free), pick(walls["F"], wall, np.inf))
    directed["mode"], directed["F"], directed["sudden"] = mode, nine(F), is_sudden(mode)
    directed["fails"] = mode != "wall" if rules.flexural_epsc else directed["sudden"]
    directed["holds"] = np.tile((mode == "wall").reshape(2, -1).any(axis=0), 2)
    computed = hoop_ratio(directed["aw"], directed["b"], directed["s"])
    pw = np.where(np.isnan(directed["pw"]), computed, directed["pw"])
    directed["pw_least"] = np.tile(pw.reshape(2, -1).min(axis=0), 2)
    spacing = np.where(directed["open_hooks"], np.inf, np.fmin(directed["s"], directed["s_end"]))
    directed["hoops"] = hoop_class(directed["pw_least"], spacing)
    directed["concrete"] = directed["b"] * directed["D"] * directed["fc"]
    return directed


def is_sudden(mode: Array) -> Array:
    return (mode == "shear") | (mode == "brittle")


def load_paths(building: Building, beams: Table) -> Table:
    """Each way out for a column's load: a beam, and the column at its far end (−1 for a wall)."""
    beam, near, far = beam_ends(building.beams)
    order, count = np.lexsort((beam, near)), len(building.columns)
    beam, near, far = beam[order], near[order], far[order]
    return Table(
        **{
            BEAM: np.tile(beam, 2),
            NEAR: np.concatenate([near, near + count]),
            FAR: np.concatenate([far, np.where(far >= 0, far + count, -1)]),
        },
        Qu=np.tile(beams["Qu"][beam], 2),
    )


@dataclass(frozen=True)
class Redistribution:
    columns: Table
    paths: Table
    rules: Rules

    def at(self, F1: Array) -> tuple[Table, Table]:
        """The state of columns and paths when each column's storey has reached the ductility F1."""
        columns, near, far = self.columns, self.paths[NEAR], self.paths[FAR]
        count, N, F = len(columns), columns["N"], columns["F"]
        failed = columns["fails"] & (F1 > F)
        together = self.rules.residual_capacity
        if together:
            eta = axial_coefficient(columns["mode"], columns["hoops"], F1, F1 <= F)
        else:
            eta = axial_coefficient(columns["mode"], columns["hoops"], F, True)
        NR = eta * columns["concrete"]
        kept = NR * together
        N1 = np.where(failed & ~_within(N, kept), N - kept, 0)
        beams = np.bincount(near, minlength=count)
        share = (N1 / np.maximum(beams, 1))[near]

        paths = Table(share=share, N0=pick(N, far), NR=pick(NR, far))
        paths["demand"] = paths["N0"] + (
            pick(sum_by(far, share, count), far) if together else share
        )
        paths["beam_holds"] = _within(share, self.paths["Qu"])
        on_wall = pick(columns["holds"], far, True)
        paths["neighbour_holds"] = on_wall | _within(paths["demand"], paths["NR"])
        paths["on_wall"] = on_wall

        state = Table(eta_R=eta, NR=NR, N1=N1, beams=beams)
        state["beams_hold"] = (N1 == 0) | (
            (beams > 0) & (sum_by(near, ~paths["beam_holds"], count) == 0)
        )
        state["neighbours_hold"] = (N1 == 0) | (sum_by(near, ~paths["neighbour_holds"], count) == 0)
        computed = ~(state["beams_hold"] & state["neighbours_hold"])
        state["epsc"] = failed & np.where(
            columns["ruling"] == "", computed, columns["ruling"] == "yes"
        )
        return state, paths

    def reported(self, limit: Array) -> tuple[Table, Table]:
        """Each column's own check. `limit` is the level that its storey cannot reach, or infinity.

        A sudden one is checked at the first tabulated F above its own. A flexural one is an EPSC
        only if it is what sets that limit, or the engineer says so: in the end, all would be.
        """
        columns, near = self.columns, self.paths[NEAR]
        F, sudden = columns["F"], columns["sudden"]
        above, reached = (np.searchsorted(TABULATED_F, F, side) for side in ("right", "left"))
        which = np.minimum(np.where(sudden, above, reached), 3)
        F_check = TABULATED_F[which]
        checks = [self.at(np.full(len(F), level)) for level in TABULATED_F]
        checks += [self.at(np.minimum(F, F_check)), self.at(limit)]
        ends_storey = ~sudden & np.isfinite(limit) & checks[-1][0]["epsc"]
        which = np.select([sudden, ends_storey], [which, 5], 4)
        states, paths = zip(*checks, strict=True)
        state = _choose(states, which)
        state["F_check"] = np.where(ends_storey, limit, F_check)
        state["N1"] = np.where(sudden | ends_storey, state["N1"], np.nan)
        state["epsc"] = state["epsc"] | (~sudden & columns["fails"] & (columns["ruling"] == "yes"))
        return state, _choose(paths, which[near])

    def first_collapse(self, levels: list[Array]) -> tuple[Array, Array]:
        """For each side, the first of its levels at which a failed column is an EPSC, and which.

        Failures and shed loads only grow with F, and capacities only shrink, so bisection finds it.
        """
        side, count = self.columns[SIDE], len(levels)
        sizes = np.array([len(each) for each in levels])
        ladder = np.concatenate([np.append(each, np.inf) for each in levels])
        start = np.cumsum(sizes + 1) - (sizes + 1)
        safe, unsafe = np.zeros(count, dtype=int), sizes
        while (unsafe - safe > 1).any():
            middle = (safe + unsafe) // 2
            collapses = sum_by(side, self.at(ladder[start + middle][side])[0]["epsc"], count) > 0
            # The lowest level always stands, though a wing may fail below it in the other sense.
            collapses &= middle > safe
            safe, unsafe = np.where(collapses, safe, middle), np.where(collapses, middle, unsafe)
        limit = ladder[start + unsafe]
        culprits = self.at(limit[side])[0]["epsc"] & np.isfinite(limit[side])
        return limit, join_by(side[culprits], self.columns["id"][culprits], count)


def _choose(tables: tuple[Table, ...], which: Array) -> Table:
    return Table(
        **{key: np.choose(which, [each[key] for each in tables]) for key in tables[0].columns}
    )


def epsc_count(epsc: Table, key: str = "epsc") -> int:
    """A column counts once on each storey, though it be an EPSC in both directions."""
    return len(np.unique(epsc[COLUMN][epsc[key]]))
