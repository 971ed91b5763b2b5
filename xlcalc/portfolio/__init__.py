"""A whole stock of buildings: every workbook below a folder, ranked by its ratio."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from xlcalc.core.messages import InputError, Message, register, spoken
from xlcalc.core.text import natural
from xlcalc.portfolio.journal import Journal
from xlcalc.portfolio.pool import Pool
from xlcalc.portfolio.ranking import Outcome, Portfolio
from xlcalc.portfolio.wording import WORDING
from xlcalc.portfolio.worker import Job, Options, Reply, assess, refused
from xlcalc.workbook.files import content_of
from xlcalc.workbook.reading.attachments import fetch_or_problem
from xlcalc.workbook.result import default_path
from xlcalc.workbook.saving import save_result

register(WORDING)

_EXTENSIONS = (".xlsx", ".xlsm", ".xlsb", ".xls", ".ods")


def workbooks_below(folder: Path) -> list[str]:
    """Relative paths, without lock files and hidden files or folders."""
    found = (
        path.relative_to(folder) for path in folder.rglob("*") if path.suffix.lower() in _EXTENSIONS
    )
    shown = (path for path in found if not any(part.startswith((".", "~$")) for part in path.parts))
    return sorted((path.as_posix() for path in shown if not (folder / path).is_dir()), key=natural)


def evaluate_folder(
    folder: Path,
    names: list[str],
    options: Options,
    journal_path: Path,
    scheduler: str | None = None,
) -> Portfolio:
    """Evaluate these workbooks, except those that the journal has from an earlier run."""
    from tqdm import tqdm

    outcomes: dict[str, Outcome] = {}
    with (
        Journal(journal_path, folder, options) as journal,
        Pool(assess, scheduler) as pool,
        tqdm(total=len(names), unit="", disable=None, leave=False) as progress,
    ):

        def finish(name: str, outcome: Outcome) -> None:
            outcomes[name] = outcome
            progress.update()

        def jobs() -> Iterator[Job]:
            for name in names:
                try:
                    job = Job(name, content_of(folder / name), options)
                except InputError as error:
                    finish(name, refused(spoken(error.messages, options.language)))
                    continue
                if outcome := journal.recall(job):
                    finish(name, outcome)
                else:
                    yield job

        for job, reply in pool.map(jobs()):
            if reply is None:
                finish(
                    job.name, refused([Message("error", "worker_died", language=options.language)])
                )
            elif reply.needs:
                near = (folder / job.name).parent
                pool.add(
                    replace(
                        job, attached={name: fetch_or_problem(near, name) for name in reply.needs}
                    )
                )
            else:
                finish(job.name, _keep(folder, job, reply, journal))
    return Portfolio.of(
        {name: outcomes[name] for name in names}, journal.recalled, options.language
    )


def _keep(folder: Path, job: Job, reply: Reply, journal: Journal) -> Outcome:
    written = None
    if reply.workbook:
        try:
            written = save_result(default_path(folder / job.name, reply.language), reply.workbook)
        except OSError as error:
            values = {"path": error.filename, "reason": error.strerror}
            note = Message("warning", "cannot_write", values=values, language=job.options.language)
            count = reply.outcome["warning_count"] + 1
            return reply.outcome | {
                "warning_count": count,
                "warnings": f"{note} {reply.outcome['warnings']}",
            }
    journal.record(job, reply.outcome, written)
    return reply.outcome
