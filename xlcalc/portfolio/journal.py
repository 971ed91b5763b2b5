"""What a batch has done so far, a line for each file, so that an interrupted run can resume."""

import hashlib
import json
from contextlib import suppress
from dataclasses import astuple
from datetime import date
from pathlib import Path
from typing import Any, Self

from xlcalc.portfolio.ranking import Outcome
from xlcalc.portfolio.worker import Job, Options
from xlcalc.workbook.reading.attachments import fetch_or_problem
from xlcalc.workbook.saving import save


def _digest(content: object) -> str:
    return hashlib.sha256(
        content if isinstance(content, bytes) else repr(content).encode()
    ).hexdigest()


class Journal:
    def __init__(self, path: Path, folder: Path, options: Options) -> None:
        self.path, self.folder, self.recalled = path, folder, 0
        # The year counts because a workbook with no date takes the building's age from today.
        self._run = _digest((*astuple(options), date.today().year))
        self._lines: dict[str, str] = {}

    def __enter__(self) -> Self:
        with (
            suppress(FileNotFoundError),
            self.path.open(encoding="utf-8", errors="replace") as file,
        ):
            for line in file:
                with suppress(
                    ValueError, KeyError, TypeError
                ):  # a line cut short by the interruption
                    if (entry := json.loads(line))["run"] == self._run:
                        self._lines[entry["name"]] = line.strip()
        save(self.path, "".join(f"{line}\n" for line in self._lines.values()).encode())
        self._file = self.path.open("a", encoding="utf-8", buffering=1)
        return self

    def __exit__(self, *_: object) -> None:
        self._file.close()

    def recall(self, job: Job) -> Outcome | None:
        """The outcome kept for this file, if neither it nor any file that it names has changed."""
        entry: dict[str, Any] = json.loads(self._lines.pop(job.name, "{}"))
        if entry.get("content") != _digest(job.content):
            return None
        near = (self.folder / job.name).parent
        if any(
            _digest(fetch_or_problem(near, name)) != kept
            for name, kept in entry["attached"].items()
        ):
            return None
        if entry["result"] and not (near / entry["result"]).exists():
            return None
        self.recalled += entry["outcome"]["status"] != "passed_over"
        return entry["outcome"]

    def record(self, job: Job, outcome: Outcome, result: Path | None) -> None:
        entry = {
            "run": self._run,
            "name": job.name,
            "content": _digest(job.content),
            "attached": {name: _digest(content) for name, content in job.attached.items()},
            "result": result and result.name,
            "outcome": outcome,
        }
        self._file.write(json.dumps(entry) + "\n")
