"""`xlcalc batch`."""

import sys
from argparse import Namespace

from xlcalc.cli.files import check_targets, deliver, show
from xlcalc.cli.terminal import Failure, say, table_lines
from xlcalc.model.outputs.portfolio import GLOSSARY
from xlcalc.model.text import Text
from xlcalc.portfolio import evaluate_folder, workbooks_below
from xlcalc.portfolio.pool import NoCluster
from xlcalc.portfolio.worker import Options, OtherProgram
from xlcalc.workbook.report.portfolio import render_portfolio, tally

RANKING_NAME = Text("xlcalc-inventario.xlsx", "xlcalc-ranking.xlsx")
_KEYS = ("rank", "Is_Iso", "verdict", "storey", "direction", "mode", "file")
_MOST_LINES = 10


def batch(options: Namespace) -> int:
    folder, language = options.path, options.language or options.fallback
    names = workbooks_below(folder) if folder.is_dir() else []
    if not names:
        print(say("no_workbooks", language, path=folder), file=sys.stderr)
        return 2
    target = options.output or folder / RANKING_NAME(language)
    check_targets(None, target, options.json)
    journal = target.with_name(f".{target.stem}.journal")
    try:
        settings = Options(language, options.rules, options.each)
        portfolio = evaluate_folder(folder, names, settings, journal, options.scheduler)
    except NoCluster as error:
        raise Failure(error.args[0], address=options.scheduler) from None
    except OtherProgram:
        raise Failure("other_program") from None

    lines = []
    if portfolio.rows["buildings"]:
        worst = portfolio.table("buildings").take(slice(_MOST_LINES))
        lines += [*table_lines(worst, GLOSSARY, _KEYS, language), ""]
    refused = portfolio.rows["refused"][:_MOST_LINES]
    lines += [f"- {row['file']}: {row['reason'].splitlines()[0]}" for row in refused]
    lines.append(tally(portfolio))
    if portfolio.recalled:
        lines.append(say("batch_recalled", language, count=portfolio.recalled))
    workbook = render_portfolio(portfolio, folder.resolve().name)
    written = deliver(workbook, target, portfolio.to_json, options.json, "\n".join(lines), language)
    if options.open:
        show(written, language)
    return 0
