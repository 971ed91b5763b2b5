"""The `xlcalc` command. Exit status: 0 evaluated, 2 input refused, 1 anything else."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NoReturn

from xlcalc.cli import commands
from xlcalc.cli.terminal import Failure, say
from xlcalc.model.sheets import STUDIES
from xlcalc.model.text import LANGUAGES
from xlcalc.model.version import __version__
from xlcalc.screening.rules import RULES


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        # argparse would exit with 2, which here means that a workbook was refused.
        self.print_usage(sys.stderr)
        self.exit(1, f"{self.prog}: {message}\n")


def _studies(text: str) -> list[str]:
    names = list(STUDIES) if text == "all" else text.split(",")
    if unknown := [name for name in names if name not in STUDIES]:
        raise argparse.ArgumentTypeError(
            f"{unknown[0]!r} is not one of: {', '.join((*STUDIES, 'all'))}"
        )
    return names


def _parser() -> argparse.ArgumentParser:
    parser = _Parser(prog="xlcalc", description="Seismic screening of existing concrete buildings.")
    parser.add_argument("--version", action="version", version=f"xlcalc {__version__}")
    actions = parser.add_subparsers(required=True, metavar="COMMAND")

    def add(name: str, about: str) -> argparse.ArgumentParser:
        command = actions.add_parser(name, help=about, description=about, allow_abbrev=False)
        command.set_defaults(command=getattr(commands, name))
        command.add_argument("path", type=Path, metavar="FILE")
        command.add_argument("--language", choices=LANGUAGES, help="language of what is written")
        return command

    new = add("new", "write a blank template")
    new.add_argument(
        "--with",
        dest="studies",
        nargs="+",
        action="extend",
        default=[],
        type=_studies,
        metavar="STUDY",
        help=f"add the sheets of optional studies: {', '.join((*STUDIES, 'all'))}",
    )
    add("check", "list a workbook's problems, and write nothing")
    run = add("run", "evaluate a workbook, and write the result beside it")
    run.add_argument("-o", "--output", type=Path, metavar="OUT.xlsx", help="where the result goes")
    run.add_argument("--json", metavar="PATH", help="also write JSON; - for standard output")
    run.add_argument("--rules", choices=list(RULES), help="override the workbook's rule set")
    run.add_argument(
        "--open", action="store_true", help="open the result, or a list of the problems"
    )
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # an old console cannot show every symbol
    options = _parser().parse_args(argv)
    try:
        return options.command(options)
    except KeyboardInterrupt:
        failure = Failure("interrupted")
    except BrokenPipeError:
        return 1
    except OSError as error:
        failure = Failure("cannot_write", path=error.filename, reason=error.strerror)
    except Failure as error:
        failure = error
    except Exception as error:
        if os.environ.get("XLCALC_DEBUG"):
            raise
        failure = Failure("internal_error", error=repr(error))
    print(say(failure.code, options.language or "es", **failure.values), file=sys.stderr)
    return 1
