"""Where CSCR-2010 allows the static method (7.4.2)."""

import numpy as np

from xlcalc.checks.job import Job, Line, set_figures, within
from xlcalc.core.table import Table

_BY_ANSWER = {"yes": "passes", "no": "fails", "": "incomplete"}


def check_static_limits(job: Job) -> None:
    """The limits are always reported, and are a check if the static method is the one in use."""
    floors = job.model.floors
    table = Table(
        condition=["storey_count", "total_height", "regular_in_plan", "regular_in_height"]
    )
    set_figures(table, "value", [len(floors), floors["H"][0] / 100, np.nan, np.nan])
    table["limit"] = [5, 20, np.nan, np.nan]
    table["outcome"] = ["", "", *(_BY_ANSWER[answer] for answer in _regular(job))]
    table.derive("outcome", within, np.isfinite(table["limit"]), demand="value")
    job.tables["static_limits"] = table
    if job.option("analysis") == "static" and job.code != "analysis_only":
        gap = "needs_conditions" if job.code == "ntc-2017" else "needs_regularity"
        gaps = (gap,) * bool((table["outcome"] == "incomplete").any())
        job.lines.append(
            Line("static_method", "", (table["outcome"] == "fails").sum(), 0, gaps=gaps)
        )


def _regular(job: Job) -> list[str]:
    if job.code == "cscr-2010":
        return [job.options.value(key) for key in ("regular_plan", "regular_height")]
    if (found := job.tables.get("regularity_class")) is None:
        return ["", ""]
    best, worst = (found[key][0] == "regular" for key in ("regularity", "regularity_at_worst"))
    return ["yes" if worst else "" if best else "no"] * 2
