"""What each command does. Each sets `options.language` once it is known, for any later failure."""

import os
import subprocess
import sys
from argparse import Namespace
from pathlib import Path

from xlcalc.cli.terminal import Failure, refusal_report, result_report, say
from xlcalc.model.messages import InputError
from xlcalc.model.results import Results, as_json
from xlcalc.model.text import Text
from xlcalc.pipeline import evaluate
from xlcalc.workbook.reading import read
from xlcalc.workbook.report import default_path, render
from xlcalc.workbook.report.contents import render_problems
from xlcalc.workbook.saving import is_same_file, save, save_beside_if_open
from xlcalc.workbook.template import render_template

PROBLEMS_SUFFIX = Text("-problemas.xlsx", "-problems.xlsx")


def new(options: Namespace) -> int:
    path, language = options.path, options.language or "es"
    _check_extension(path)
    if path.exists():
        raise Failure("already_exists", path=path)
    save(path, render_template(language, [name for names in options.studies for name in names]))
    print(say("template_written", language, path=path))
    return 0


def check(options: Namespace) -> int:
    try:
        results = _evaluate(options, None)
    except InputError as error:
        print(refusal_report(error, options.path), file=sys.stderr)
        return 2
    for message in results.messages:
        print(f"- {message}")
    print(say("check_passed", results.language, level=results.building.level))
    return 0


def run(options: Namespace) -> int:
    try:
        results = _evaluate(options, options.rules)
    except InputError as error:
        _refuse(error, options)
        return 2
    target = options.output or default_path(options.path, results.language)
    _check_extension(target)
    json_path = Path(options.json) if options.json not in (None, "-") else None
    check_targets([options.path], target, json_path)

    workbook, document = render(results), results.to_json() if options.json else ""
    written = save_beside_if_open(target, workbook)
    if json_path:
        save(json_path, document.encode())
    elif options.json:
        print(document)
    screen = sys.stderr if options.json == "-" else sys.stdout
    print(result_report(results), file=screen)
    if written != target:
        print(say("target_open", results.language, name=target.name), file=screen)
    print(say("result_written", results.language, path=written), file=screen)
    if options.open:
        show(written, results.language)
    return 0


def _evaluate(options: Namespace, rules: str | None) -> Results:
    building = read(options.path, language=options.language)
    chosen, options.language = (
        options.language,
        options.language or building.project.value("language"),
    )
    return evaluate(building, rules=rules, language=chosen)


def _check_extension(path: Path) -> None:
    if path.suffix.casefold() != ".xlsx":
        raise Failure("needs_xlsx", path=path)


def check_targets(inputs: list[Path], *targets: Path | None) -> None:
    """Find what would stop a file from being written before any is."""
    taken = list(inputs)
    for target in filter(None, targets):
        if any(is_same_file(target, other) for other in taken):
            raise Failure("would_overwrite", path=target)
        if target.is_dir() or not os.access(target.parent, os.W_OK):
            raise Failure("no_folder", path=target)
        taken.append(target)


def _refuse(error: InputError, options: Namespace) -> None:
    path, language = options.path, error.messages[0].language
    print(refusal_report(error, path), file=sys.stderr)
    if options.json == "-":
        print(as_json(error.messages))
    if options.open and path.is_file():
        target = path.with_name(path.stem + PROBLEMS_SUFFIX(language))
        written = save_beside_if_open(target, render_problems(error.messages, path.name))
        print(say("problems_written", language, path=written), file=sys.stderr)
        show(written, language)


def show(path: Path, language: str) -> None:
    """Open a file in the program that the desktop keeps for it."""
    try:
        if sys.platform == "win32":
            os.startfile(path)
        else:
            opener = "open" if sys.platform == "darwin" else "xdg-open"
            quiet = subprocess.DEVNULL
            subprocess.Popen(
                [opener, path.absolute()],
                stdin=quiet,
                stdout=quiet,
                stderr=quiet,
                start_new_session=True,
            )
    except OSError:
        print(say("cannot_open", language), file=sys.stderr)
