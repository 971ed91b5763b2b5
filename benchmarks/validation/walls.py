"""The wall equations of level 2 against walls tested to failure."""

from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd

from benchmarks.validation.columns import ORDINARY_FC
from benchmarks.validation.reporting import BY_A_NINTH, markdown, ratio_axis, share, statistics
from xlcalc.core.table import Table, nine
from xlcalc.core.units import factor
from xlcalc.screening.rules import JBDPA_2001, RULES, Rules
from xlcalc.screening.wall_shapes import WALL_COVER
from xlcalc.screening.walls import derive_wall_ductility, derive_wall_strength

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FILE = "tested-walls.xlsx"
SHAPES = ("rectangular", "barbell", "flanged")
FAILURES = {1: "shear", 2: "both", 3: "flexural"}
# The file gives steel only as ρ · fy. This parts the two, for pt and for the limit on pw.
NOMINAL_FY = 4200.0  # kgf/cm²
MOST_BULK = 1.5  # A/(t l) past which the limit on be acts; it only sorts the specimens
_SUMMARY = ("Specimens", "Count", "Median", "Scatter", "Overrated", "By over a ninth", "Mode right")
_HEADINGS = {
    "t": ("tw (mm)", "mm"),
    "l": ("lw (mm)", "mm"),
    "A": ("Ag (cm2)", "mm2"),  # whatever its heading says
    "A_end": ("Ab (cm2)", "cm2"),
    "fc": ("fc (MPa)", "MPa"),
    "end_steel": ("ρbl.fybl (MPa)", "MPa"),
    "vertical_steel": ("ρl.fyl (MPa)", "MPa"),
    "horizontal_steel": ("ρt.fyt (MPa)", "MPa"),
    "measured": ("v_test (kN)", "kN"),
}


def read(path: Path) -> pd.DataFrame:
    """Every row in kgf and cm, with its shape, and the reason if it is `left_out`."""
    sheet = pd.read_excel(path)
    tests = pd.DataFrame({key: sheet[at] * factor(unit) for key, (at, unit) in _HEADINGS.items()})
    tests["source"], tests["specimen"] = sheet["Paper No"].ffill(), sheet["Specimen"]
    tests["span"], tests["axial"] = sheet["M/Vlw"], sheet["P/Agfc"]
    tests["failure"] = sheet["failure_mode"].map(FAILURES)
    # These series give the area of both ends: twice what other rows give for the same section.
    tests["halved"] = tests["source"].str.match(r"G\d, ")
    tests.loc[tests["halved"], "A_end"] /= 2

    web = tests["t"] * tests["l"]
    # The ends' depth along the wall follows from A = t (l − 2 D) + 2 A_end.
    tests["D"] = (web + 2 * tests["A_end"] - tests["A"]) / (2 * tests["t"])
    tests["bulk"] = nine(tests["A"] / web)
    wide = nine(tests["A_end"] / tests["D"] ** 2) > 1.5
    tests["shape"] = np.select([tests["bulk"] <= 1.05, ~wide], SHAPES[:2], SHAPES[2])
    reasons = {
        "No measured strength": tests["measured"].isna(),
        "The shear span is 0, or repeats the axial load ratio": (tests["span"] == 0)
        | (tests["span"] == tests["axial"]),
    }
    tests["left_out"] = np.select(list(reasons.values()), list(reasons), "")
    return tests


def members(tests: pd.DataFrame, fy: float = NOMINAL_FY) -> Table:
    """Each specimen as `wall_shapes` would measure it: a cantilever of one storey."""
    table = Table(**{key: tests[key].to_numpy() for key in ("t", "l", "fc", "D")})
    t, l, framed = table["t"], table["l"], tests["shape"].to_numpy() != "rectangular"
    end_bars = (tests["end_steel"] * tests["A_end"]).to_numpy() / fy
    web_bars = tests["vertical_steel"].to_numpy() / fy * t * np.where(framed, l - 2 * table["D"], l)
    table["kind"] = np.where(framed, "framed", "plain")
    table["A"] = np.where(framed, tests["A"], t * l)
    table["lw"] = np.where(framed, l - table["D"], l)
    table["at"] = np.where(framed | (end_bars > 0), end_bars, web_bars / 4)
    table["aw"], table["ag"] = web_bars, web_bars + 2 * end_bars
    table["ph"] = tests["horizontal_steel"].to_numpy() / fy
    table["fy"] = table["fy_web"] = table["fwy"] = fy
    table["N"] = (tests["axial"] * tests["A"] * tests["fc"]).to_numpy()
    table["hw"] = table["height"] = table["H0"] = tests["span"].to_numpy() * l
    table["cover"] = np.minimum(WALL_COVER, l / 4)
    table["sense"], table["wing"], table["assumed_steel"] = "±", False, False
    table["beam_steel"] = table["opening_area"] = table["opening_width"] = 0.0
    table["connection"] = table["Q_piers"] = table["h0"] = np.nan
    # Only wings and split walls use these.
    table["lp"] = table["b"] = table["pw_column"] = table["fwy_column"] = np.nan
    table["F_column"], table["brittle_piers"] = np.nan, False
    return table


def compare(
    tests: pd.DataFrame, rules: Rules = JBDPA_2001, *, limited: bool = True, fy: float = NOMINAL_FY
) -> pd.DataFrame:
    """The usable specimens, with what the engine finds and measured over computed `strength`."""
    tests = tests[tests["left_out"] == ""]
    table = members(tests, fy)
    if not limited:
        # A web as thick as the mean section, with the same bars, never meets the limit on be.
        mean = table["A"] / table["l"]
        table["ph"], table["t"] = table["ph"] * table["t"] / mean, mean
    derive_wall_strength(table, rules)
    derive_wall_ductility(table)
    found = tests.assign(**{key: table[key] for key in ("be", "Qmu", "Qsu", "Qu", "mode", "F")})
    return found.assign(strength=found["measured"] / found["Qu"])


def _summary(title: str, own: pd.DataFrame) -> list[object]:
    clear = own[own["failure"].isin(["shear", "flexural"])]
    strength = [*statistics(own["strength"]), share(own["strength"] < BY_A_NINTH)]
    return [title, len(own), *strength, share(clear["mode"] == clear["failure"])]


def by_shape(found: pd.DataFrame, *, by_failure: bool) -> str:
    rows = [_summary("All", found)]
    for shape in SHAPES:
        own = found[found["shape"] == shape]
        rows.append(_summary(shape.capitalize(), own))
        if by_failure:
            rows += [_summary(f"… {how}", own[own["failure"] == how]) for how in FAILURES.values()]
    return markdown(_SUMMARY, rows)


def thickness_limit(found: pd.DataFrame, unlimited: pd.DataFrame) -> str:
    past, ordinary = found["bulk"] > MOST_BULK, nine(found["fc"] / ORDINARY_FC) <= 1
    flanged = found["shape"] == "flanged"
    groups = {
        "Barbell": found["shape"] == "barbell",
        "Flanged": flanged,
        **{f"… {how}": flanged & (found["failure"] == how) for how in FAILURES.values()},
        "Either, ΣA/ℓ > 1.5 t": past,
        "… fc ≤ 45 MPa": past & ordinary,
        "… and Ab as given": past & ordinary & ~found["halved"],
    }
    rows = [
        _summary(f"{title}: {limit}", each[chosen])
        for title, chosen in groups.items()
        for limit, each in (("without", unlimited), ("with", found))
    ]
    return markdown(_SUMMARY, rows)


def weak_ranges(found: pd.DataFrame) -> str:
    flanged = found["shape"] == "flanged"
    groups = {
        "Flanged, t < 5 cm": flanged & (found["t"] < 5),
        "Flanged, t ≥ 5 cm": flanged & (found["t"] >= 5),
        "ΣA/ℓ > 2 t": found["bulk"] > 2,
        "fc > 45 MPa": nine(found["fc"] / ORDINARY_FC) > 1,
    }
    rows = [_summary(title, found[chosen]) for title, chosen in groups.items()]
    return markdown(_SUMMARY, rows)


def missed_shear(found: pd.DataFrame) -> str:
    """A wall that fails in shear has F = 1, so its measured strength is all that Qu · F may be."""
    rows = []
    for shape in SHAPES:
        own = found[(found["shape"] == shape) & (found["failure"] == "shear")]
        counted = own["mode"] == "flexural", own["F"] == 2, own["strength"] / own["F"] < BY_A_NINTH
        rows.append([shape.capitalize(), len(own), *map(share, counted)])
    headings = ["Failed in shear", "Count", "Called flexural", "Given F = 2"]
    return markdown([*headings, "Qu · F overrated by over a ninth"], rows)


def tables(path: Path) -> list[str]:
    tests = read(path)
    found = compare(tests)
    uses = tests["left_out"].replace("", "Used").value_counts()
    return [
        markdown(["Rows", "Count"], uses.items()),
        *(
            f"### {name}\n\n" + by_shape(compare(tests, rules), by_failure=rules is JBDPA_2001)
            for name, rules in RULES.items()
        ),
        thickness_limit(found, compare(tests, limited=False)),
        weak_ranges(found),
        missed_shear(found),
    ]


def draw(path: Path, figure: "Figure") -> None:
    tests = read(path)
    found = compare(tests)
    (without, within), (by_span, by_web) = figure.subplots(2, 2, sharey=True)
    panels = (
        (without, compare(tests, limited=False), "bulk", "ΣA / (ℓ t)", "Without the limit on be"),
        (within, found, "bulk", "ΣA / (ℓ t)", "With be ≤ 1.5 t"),
        (by_span, found, "span", "M / (Q ℓ)", "With the limit, by shear span"),
        (by_web, found, "t", "t [cm]", "With the limit, by web thickness"),
    )
    for axis, each, along, label, title in panels:
        for shape, marker in zip(SHAPES, "oD^", strict=True):
            own = each[each["shape"] == shape]
            axis.scatter(own[along], own["strength"], s=14, marker=marker, alpha=0.7, label=shape)
        if along == "bulk":
            axis.axvline(MOST_BULK, color="grey", linestyle="--", linewidth=1)
        axis.set(xlabel=label, title=title)
        ratio_axis(axis, "strength")
    without.legend()
