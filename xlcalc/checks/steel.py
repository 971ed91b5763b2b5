"""NTC-2017: required over provided steel. Equations are the retrofit study's, appendix C."""

import numpy as np

from xlcalc.checks.combinations import ntc_combinations
from xlcalc.checks.elastic import Response
from xlcalc.checks.estimates import estimated_forces
from xlcalc.checks.forces import Combined, Forces, pasted_forces
from xlcalc.checks.interaction import CRUSHING_STRESS, Section, bar_layout, required_ratio
from xlcalc.checks.job import Job, Line, worst_rows
from xlcalc.checks.keys import COMBINED, GUESSED, MEMBER
from xlcalc.core.arithmetic import difference, greater, quotient
from xlcalc.core.entries import Entries
from xlcalc.core.table import Array, Table, nine, same

ACCEPTABLE = 1.10
_LAST_PLAIN_FC = 280  # the source gives β1 for no stronger concrete


def block_stress(fc: Array) -> Array:
    """f″c."""
    return 0.85 * fc


def least_steel(b: Array, d: Array, fc: Array, fy: Array) -> Array:
    """Ec. C.4."""
    return b * d * 0.7 * np.sqrt(fc) / fy


def most_steel(b: Array, d: Array, fc2: Array, fy: Array, beta1: Array) -> Array:
    """Ec. C.5."""
    return 0.9 * b * d * fc2 / fy * 6000 * beta1 / (6000 + fy)


def beam_resistance(FR: Array, As: Array, b: Array, d: Array, fc2: Array, fy: Array) -> Array:
    """Ec. C.2 and C.3."""
    return FR * As * fy * d * (1 - 0.5 * As * fy / (b * d * fc2))


def steel_for_moment(M_u: Array, FR: Array, b: Array, d: Array, fc2: Array, fy: Array) -> Array:
    """Ec. C.6. It stops at q = 1, far beyond the greatest moment that is allowed."""
    return (
        b * d * fc2 / fy * (1 - np.sqrt(np.maximum(1 - 2 * np.abs(M_u) / (FR * b * d**2 * fc2), 0)))
    )


def moment_ratio(M_u: Array, MR_max: Array) -> Array:
    return np.abs(M_u) / MR_max


def band(ratio: Array) -> Array:
    """Ec. IV.4 to IV.6."""
    return np.where(
        nine(ratio) < 0.8,
        "satisfactory",
        np.where(nine(ratio) <= ACCEPTABLE, "acceptable", "fails"),
    )


def beam_band(ratio: Array, M_ratio: Array) -> Array:
    return np.where(nine(M_ratio) > 1, "fails", band(ratio))


def short_of_data(outcome: Array) -> Array:
    return np.where(outcome == "fails", "fails", "incomplete")


def axial_index(N_u: Array, FR: Array, bx: Array, by: Array, fc2: Array) -> Array:
    """Ec. C.9: K."""
    return N_u / (FR * bx * by * fc2)


def moment_index(M: Array, FR: Array, D: Array, b: Array, fc2: Array) -> Array:
    """Ec. C.7 and C.8: R."""
    return np.abs(M) / (FR * b * D**2 * fc2)


def column_steel(q: Array, bx: Array, by: Array, fc2: Array, fy: Array) -> Array:
    """Ec. C.3, solved for the area."""
    return q * bx * by * fc2 / fy


def check_steel(job: Job, response: Response) -> None:
    building = job.building
    listed = job.tables["combinations"] = ntc_combinations(job)
    if building.level < 2:
        job.lines += [
            Line(check, gaps=("needs_level_2",)) for check in ("beam_steel", "column_steel")
        ]
        return
    strength = listed.take((listed["purpose"] == "strength") & np.isfinite(listed["dead"]))
    columns, beams = (
        Combined.of(pasted_forces(building, each.member).filled_with(each), strength)
        for each in estimated_forces(job, response)
    )
    table, gaps = _beams(job, beams), _gaps(job, beams.forces, building.beams)
    unsure = ("needs_beam_steel",) * bool((table[GUESSED] & (table["source"] == "pasted")).any())
    job.lines.append(_line("beam_steel", table, "ratio", ACCEPTABLE, gaps + unsure))
    job.lines.append(_line("beam_moment", table, "M_ratio", 1, gaps))
    table, gaps = _columns(job, columns), _gaps(job, columns.forces, building.columns)
    job.lines.append(_line("column_steel", table, "ratio", ACCEPTABLE, gaps))


def _gaps(job: Job, forces: Forces, members: Entries) -> tuple[str, ...]:
    """A pass needs real drawings, and the engineer's own forces all along every member."""
    pasted = forces.sections.take(forces.sections["source"] == "pasted")
    places = ("start", "middle", "end") if forces.member == "beam" else ("start", "end")
    counts = [len(np.unique(pasted[MEMBER][pasted["place"] == place])) for place in places]
    by_case = not forces.sections[COMBINED].all()
    lacking = {
        "needs_beams": not len(members),
        f"needs_{forces.member}_forces": min(counts) < len(members),
        "needs_beta1": (members["fc"] > _LAST_PLAIN_FC).any() and not job.options.filled("beta1"),
        "needs_drawings": any(rows.any() for rows in members.assumed.values()),
        "needs_group": by_case and np.isnan(job.tables["combinations"]["dead"]).any(),
        "needs_base_shear": by_case
        and any(line.gaps for line in job.lines if line.check == "minimum_base_shear"),
    }
    return tuple(gap for gap, lacks in lacking.items() if lacks)


def _line(check: str, table: Table, key: str, limit: float, gaps: tuple[str, ...]) -> Line:
    if not len(table):
        return Line(check, limit=limit, gaps=gaps)
    at = int(nine(table[key]).argmax())
    return Line(
        check,
        "",
        table.link(key, at),
        limit,
        table["source"][at],
        gaps,
        table["storey"][at],
        table["id"][at],
    )


def _set_outcome(table: Table, guessed: Array | bool = False) -> None:
    estimated = (table["source"] != "pasted") | guessed
    table.derive("outcome", same, ~estimated, value="band")
    table.derive("outcome", short_of_data, estimated, outcome="band")


def _beams(job: Job, combined: Combined) -> Table:
    """A row for each face that a combination stretches; of the estimates, each beam's worst."""
    stretching = combined.totals * [-1, 1]
    section, bottom = np.nonzero(nine(stretching.max(axis=1)) > 0)
    worst = nine(stretching).argmax(axis=1)[section, bottom]
    table, _ = _beam_faces(job, combined, section, worst, bottom)
    kept = table["source"] == "pasted"
    for key in ("ratio", "M_ratio"):
        rows = worst_rows(table[MEMBER], table[key], len(job.building.beams))
        kept[rows[rows >= 0]] = True
    table, terms = _beam_faces(job, combined, section[kept], worst[kept], bottom[kept])
    job.tables |= {"beam_steel": table, "beam_terms": terms}
    return table


def _beam_faces(
    job: Job, combined: Combined, section: Array, worst: Array, bottom: Array
) -> tuple[Table, Table]:
    beams = job.building.beams
    table, terms = combined.chosen(section, worst, face=np.where(bottom, "bottom_bars", "top_bars"))
    for key in ("b", "D", "cover", "fc", "fy"):
        table[key] = beams[key][table[MEMBER]]
    drawn = _beam_steel(job, table, bottom > 0)
    table[GUESSED] = np.isnan(drawn)
    table["As"] = np.where(table[GUESSED], beams["at"][table[MEMBER]], drawn)
    if table[GUESSED].any():
        job.notes.say("info", "one_beam_steel")
    table["FR"], table["beta1"] = job.option("FR_beams"), job.option("beta1")
    table.derive("d", difference, a="D", b="cover")
    table.derive("fc2", block_stress)
    table.derive("As_min", least_steel)
    table.derive("As_max", most_steel)
    table.derive("MR_max", beam_resistance, As="As_max")
    table.derive("M_ratio", moment_ratio)
    table.derive("As_moment", steel_for_moment)
    table.derive("As_required", greater, a="As_moment", b="As_min")
    table.derive("ratio", quotient, a="As_required", b="As")
    table.derive("band", beam_band)
    _set_outcome(table, table[GUESSED])
    return table, terms


def _beam_steel(job: Job, table: Table, bottom: Array) -> Array:
    """As pasted with the forces, or the end steel of level 3, or NaN."""
    beams, at = job.building.beams, table[MEMBER]
    found = np.where(bottom, table["at_bottom"], table["at_top"])
    for place, suffix in (("start", ""), ("end", "_to")) if job.building.level > 2 else ():
        drawn = np.where(bottom, beams[f"at_bottom{suffix}"][at], beams[f"at_top{suffix}"][at])
        found = np.where(np.isnan(found) & (table["place"] == place), drawn, found)
    return found


def _columns(job: Job, combined: Combined) -> Table:
    """A row for each section, under the combination that needs the most steel."""
    columns, at = job.building.columns, combined.forces.sections[MEMBER]
    FR, beta1 = job.option("FR_columns"), job.option("beta1")
    q = _steel_indices(columns.take(at), combined.totals, FR, beta1)
    # Among combinations that need no steel, show the one with the greatest moments.
    worst = (np.round(q, 6) + 1e-20 * np.abs(combined.totals[..., 1:]).sum(axis=2)).argmax(axis=1)
    table, terms = combined.chosen(np.arange(len(at)), worst)
    for key in ("bx", "by", "cover", "fc", "fy"):
        table[key] = columns[key][at]
    table["As"], table["FR"], table["beta1"] = columns["ag"][at], FR, beta1
    table.derive("fc2", block_stress)
    table.derive("K_index", axial_index)
    table.derive("R_x", moment_index, M="M_x_u", D="bx", b="by")
    table.derive("R_y", moment_index, M="M_y_u", D="by", b="bx")
    table["q"] = q[np.arange(len(at)), worst]
    table.derive("As_required", column_steel)
    table.derive("ratio", quotient, a="As_required", b="As")
    table.derive("band", band)
    _set_outcome(table)
    job.tables |= {"column_steel": table, "column_terms": terms}
    return table


def _steel_indices(columns: Table, totals: Array, FR: float, beta1: float) -> Array:
    """q for each section and combination. Equal problems, which are many, are solved once."""
    count = totals.shape[1]
    bx, by, cover, fy, ag, at_x, at_y, fc = (
        np.repeat(columns[key], count)
        for key in ("bx", "by", "cover", "fy", "ag", "at_x", "at_y", "fc")
    )
    N, Mx, My = totals.reshape(-1, 3).T
    fc2, factor = block_stress(fc), np.array(FR)
    loads = (
        axial_index(N, factor, bx, by, fc2),
        moment_index(Mx, factor, bx, by, fc2),
        moment_index(My, factor, by, bx, fc2),
    )
    problems = np.stack(
        [ag, at_x, at_y, 0.5 - cover / bx, 0.5 - cover / by, fy, fc2, *loads], axis=1
    )
    distinct, which = np.unique(np.round(problems, 8), axis=0, return_inverse=True)
    *layout, fy, fc2, K, Rx, Ry = distinct.T
    section = Section(*bar_layout(*layout), fy / fc2, CRUSHING_STRESS / fc2, np.full(len(K), beta1))
    return (required_ratio(section, K, Rx, Ry) * fy / fc2)[which].reshape(-1, count)
