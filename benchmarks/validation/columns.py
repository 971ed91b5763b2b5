"""The product's column equations against laboratory tests.

    python3 tasks.py benchmark validation TESTED-COLUMNS.csv [--plot docs/images/validation.png]

The file is other people's data and is not in the repository: docs/validation.md describes it.
"""

import argparse
from pathlib import Path

import numpy as np
import pandas as pd

from xlcalc.core.table import Table
from xlcalc.core.units import factor
from xlcalc.screening.columns import derive_ductility, derive_strength
from xlcalc.screening.ductility import R150
from xlcalc.screening.rules import RULES, Rules
from xlcalc.verdict import reservations as scope

ORDINARY_FC = 45 * factor("MPa")


def compare(path: Path, rules: Rules) -> pd.DataFrame:
    """Each specimen as the engine sees it, with measured over computed `strength` and `drift`."""
    tests = {}
    for heading, values in pd.read_csv(path).items():
        key, _, unit = str(heading).rstrip("]").partition(" [")
        if unit:
            tests[key] = values.to_numpy(float) * factor(unit)
    table = Table(**tests)
    table["h0"] = table["H0"] = 2 * tests["shear_span"]
    table["cover"] = tests["D"] - tests["d"]
    table["pt"] = table["aw"] = np.nan
    table["dN"], table["assumed_steel"] = 0.0, False
    derive_strength(table, rules)
    derive_ductility(table)
    table["strength"] = tests["measured_strength"] / table["Qu"]
    table["drift"] = tests["drift_at_20pct_loss"] / (table["mu"] * R150)
    return pd.DataFrame(table.columns)


def subsets(found: pd.DataFrame) -> dict[str, pd.DataFrame]:
    ordinary = found[found["fc"].round(6) <= round(ORDINARY_FC, 6)]
    return {
        "fc ≤ 45 MPa": ordinary,
        **{
            f"… {mode}": ordinary[ordinary["mode"] == mode]
            for mode in ("flexural", "shear", "brittle")
        },
        f"… h0/D > {scope.MOST_SLENDER}": ordinary[ordinary["h0_D"] > scope.MOST_SLENDER],
        f"… fy > {scope.STRONGEST_FY} kgf/cm²": ordinary[ordinary["fy"] > scope.STRONGEST_FY],
        f"… F > {scope.MOST_DUCTILE}": ordinary[ordinary["F"] > scope.MOST_DUCTILE],
        "fc > 45 MPa": found.drop(ordinary.index),
    }


def statistics(ratio: "pd.Series[float]") -> str:
    return f"{ratio.median():.2f} | {np.log(ratio).std():.2f} | {(ratio < 1).mean():.0%}"


def report(name: str, found: pd.DataFrame) -> str:
    lines = [
        f"### {name}\n",
        "| Specimens | Count | Strength: median | Scatter | Overrated | By over a ninth | Drift: "
        "median | Scatter | Overrated |",
        "| --- |" + " ---: |" * 8,
    ]
    for title, own in subsets(found).items():
        if len(own):
            strength = f"{statistics(own['strength'])} | {(own['strength'] < 0.9).sum()}"
            lines.append(f"| {title} | {len(own)} | {strength} | {statistics(own['drift'])} |")
    return "\n".join(lines) + "\n"


def plot(results: dict[str, pd.DataFrame], path: Path) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10, 7), layout="constrained")
    panels = (
        ("strength", "fc", "fc [kgf/cm²]", scope.STRONGEST_FC),
        ("drift", "F", "F", scope.MOST_DUCTILE),
    )
    for axes, (name, found) in zip(
        figure.subplots(2, 2, sharey="row").T, results.items(), strict=True
    ):
        for axis, (ratio, along, label, limit) in zip(axes, panels, strict=True):
            for mode, marker in (("flexural", "o"), ("shear", "^"), ("brittle", "D")):
                own = found[found["mode"] == mode]
                axis.scatter(own[along], own[ratio], s=14, marker=marker, alpha=0.7, label=mode)
            axis.axhline(1, color="black", linewidth=1)
            axis.axvline(limit, color="grey", linestyle="--", linewidth=1)
            axis.set(xlabel=label, ylabel=f"measured / computed {ratio}", title=name)
            axis.set_yscale("log", base=2)
            axis.yaxis.set_major_formatter("{x:g}")
    figure.axes[0].legend()
    figure.savefig(path, dpi=90)


def main() -> None:
    parser = argparse.ArgumentParser(description="The column equations against laboratory tests.")
    parser.add_argument("tests", type=Path)
    parser.add_argument("--plot", type=Path)
    options = parser.parse_args()
    results = {name: compare(options.tests, rules) for name, rules in RULES.items()}
    print("\n".join(report(name, found) for name, found in results.items()))
    if options.plot:
        plot(results, options.plot)


if __name__ == "__main__":
    main()
