"""`xlcalc batch`."""

import sys
from argparse import Namespace

from xlcalc.cli.files import check_targets, deliver, show
from xlcalc.cli.terminal import table_lines
from xlcalc.core.messages import say
from xlcalc.core.text import Text
from xlcalc.portfolio import evaluate_folder, workbooks_below
from xlcalc.portfolio.outputs import GLOSSARY
from xlcalc.portfolio.worker import Options

RANKING_NAME = Text("xlcalc-inventario.xlsx", "xlcalc-ranking.xlsx")
_KEYS = ("rank", "ratio", "priority", "verdict", "storey", "direction", "mode", "file")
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
    settings = Options(language, options.rules, options.each)
    portfolio = evaluate_folder(folder, names, settings, journal, options.scheduler)

    lines = []
    if portfolio.rows["buildings"]:
        worst = portfolio.table("buildings").take(slice(_MOST_LINES))
        lines += [*table_lines(worst, GLOSSARY, _KEYS, language), ""]
    refused = portfolio.rows["refused"][:_MOST_LINES]
    lines += [f"- {row['file']}: {row['reason'].splitlines()[0]}" for row in refused]
    lines.append(portfolio.tally())
    if portfolio.recalled:
        lines.append(say("batch_recalled", language, count=portfolio.recalled))
    workbook = portfolio.to_workbook(folder.resolve().name)
    written = deliver(workbook, target, portfolio.to_json, options.json, "\n".join(lines), language)
    if options.open:
        show(written, language)
    return 0
