"""What a batch gives: the buildings ranked, and the files that were refused."""

from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from xlcalc.core.messages import say
from xlcalc.core.table import Table, nine
from xlcalc.portfolio.outputs import PAGES
from xlcalc.results import as_json
from xlcalc.workbook.result.portfolio import render_portfolio

Outcome = dict[str, Any]  # one file's row, with `status`: evaluated, refused or passed_over


@dataclass(frozen=True)
class Portfolio:
    rows: dict[str, list[Outcome]]  # of the tables `buildings` and `refused`
    passed_over: int  # earlier results
    recalled: int  # unchanged since an earlier run
    language: str

    @classmethod
    def of(cls, outcomes: dict[str, Outcome], recalled: int, language: str) -> Self:
        def having(status: str) -> list[Outcome]:
            return [o | {"file": name} for name, o in outcomes.items() if o["status"] == status]

        ranked = sorted(having("evaluated"), key=lambda outcome: nine(outcome["ratio"]))
        found = {
            "buildings": [outcome | {"rank": rank} for rank, outcome in enumerate(ranked, 1)],
            "refused": having("refused"),
        }
        rows = {
            view.table: [{key: row[key] for key in view.keys.split()} for row in found[view.table]]
            for page in PAGES
            for view in page.views
        }
        rows["refused"] = [
            row | {"code": o["code"]}
            for row, o in zip(rows["refused"], found["refused"], strict=True)
        ]
        return cls(rows, len(having("passed_over")), recalled, language)

    def table(self, name: str) -> Table:
        rows, table = self.rows[name], Table()
        for key in rows[0] if rows else ():
            values = [np.nan if row[key] is None else row[key] for row in rows]
            table[key] = np.array(values, dtype=object if isinstance(values[0], str) else float)
        return table

    def tally(self) -> str:
        buildings = self.rows["buildings"]
        return say(
            "batch_tally",
            self.language,
            evaluated=len(buildings),
            uncertain=sum(row["verdict"] != "safe" for row in buildings),
            refused=len(self.rows["refused"]),
            passed_over=self.passed_over,
        )

    def to_workbook(self, name: str) -> bytes:
        tables = {table: self.table(table) for table in self.rows}
        return render_portfolio(PAGES, tables, name, self.tally(), self.language)

    def to_json(self) -> str:
        uncertain = any(row["verdict"] != "safe" for row in self.rows["buildings"])
        verdict = "uncertain" if uncertain or self.rows["refused"] else "safe"
        return as_json((), None, verdict if self.rows["buildings"] else None, self.rows)
