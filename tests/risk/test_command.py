"""The study as the engineer meets it: the progress bar, Ctrl-C, and the result workbook."""

import json
import os
import select
import signal
import subprocess
import sys

import openpyxl
import pytest

import xlcalc
from samples.catalogue import attachments
from samples.source.risk.tower import TOWER
from tests.risk.workbooks import DESIGN, PASTED, SHAKEN, evaluate, write
from tests.support import BOX, ROOT, changed
from tests.support.office import cells, convert, disagreements, formulas
from xlcalc.cli import main
from xlcalc.core.text import fold
from xlcalc.studies import SHEETS
from xlcalc.workbook.pages import PAGE_NAMES

PRICED = {"initial_cost": 1e6, "damage_cost": 5e5, "failure_rate": 1e-3}
MIXED = changed(
    SHAKEN,
    Project={"output_units": "si"},
    Columns={"h0_x": 0.9},
    Risk={"direction": "both"},
    Losses={"discount": 0, "simulations": 1000},
    Designs=[
        DESIGN | {"building": "P"},
        PRICED | {"design": "B", "building": "P", "investment": 10},
        PRICED | {"design": "A", "building": "Q", "failure_rate": 0},
        PRICED | {"design": "B", "building": "Q", "initial_cost": None, "materials_cost": 4e5},
    ],
    DriftStatistics=[each | {"building": "P"} for each in PASTED["DriftStatistics"]],
)


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_ctrl_c_during_the_progress_bar_leaves_nothing(tmp_path):
    import termios

    path = write(tmp_path, changed(SHAKEN, Risk={"intensities": 200, "direction": "both"}))
    before = set(tmp_path.iterdir())
    ours, terminal = os.openpty()
    termios.tcsetwinsize(terminal, (24, 100))
    command = [sys.executable, "-m", "xlcalc", "run", path, "--json", tmp_path / "out.json"]
    with subprocess.Popen(
        command,
        cwd=ROOT,
        stdout=subprocess.PIPE,
        stderr=terminal,
        # A test run in the background inherits a Ctrl-C that is ignored.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        shown = b""
        while b"% |" not in shown and select.select([ours], [], [], 60)[0]:
            shown += os.read(ours, 4096)
        process.send_signal(signal.SIGINT)
        printed = process.communicate(timeout=60)[0]
    while select.select([ours], [], [], 0)[0]:
        shown += os.read(ours, 4096)
    os.close(ours)
    os.close(terminal)
    assert b"% |" in shown
    assert b"Traceback" not in shown
    assert (process.returncode, printed) == (1, b"")
    assert set(tmp_path.iterdir()) == before


def test_off_a_terminal_there_is_no_bar_and_the_json_stands_alone(tmp_path, capsys):
    assert main(["run", str(write(tmp_path, SHAKEN)), "--json", "-"]) == 0
    printed = capsys.readouterr()
    assert "% |" not in printed.err
    assert "annual failure rate" in printed.err
    [choice] = json.loads(printed.out)["tables"]["choice"]
    assert (choice["kind"], choice["alternative"], choice["rank"]) == ("as_is", None, 1)


def test_a_plain_screening_imports_neither_scipy_nor_tqdm(tmp_path):
    script = "import sys, xlcalc; xlcalc.write(xlcalc.evaluate(xlcalc.read(sys.argv[1])))"
    script += "; print({'scipy', 'tqdm'} & set(sys.modules))"
    found = subprocess.check_output([sys.executable, "-c", script, write(tmp_path, BOX)], cwd=ROOT)
    assert found.strip() == b"set()"


@pytest.mark.slow
def test_every_formula_recalculates_to_the_engines_value(tmp_path):
    samples = {
        "tower": TOWER,
        "mixed": MIXED,
        "priced": changed(BOX, Designs=[PRICED | {"design": "A"}]),
    }
    written = [
        xlcalc.write(evaluate(tmp_path, each), tmp_path / f"{name}.xlsx")
        for name, each in samples.items()
    ]
    for ours, theirs in zip(written, convert(written, tmp_path / "office"), strict=True):
        assert disagreements(ours, theirs) == {}
    live = {sheet for sheet, _ in formulas(written[1])}
    assert {"Choice", "Cost per earthquake", "Annual loss", "Life cycle", "IDA runs"} <= live


@pytest.mark.slow
def test_a_price_edited_in_the_result_reaches_the_total_cost(tmp_path):
    results = evaluate(tmp_path, PASTED)
    written = xlcalc.write(results, tmp_path / "result.xlsx")
    book = openpyxl.load_workbook(written)

    def under(sheet, heading):
        found = (cell for line in book[sheet].iter_rows() for cell in line if cell.value == heading)
        return next(found).offset(row=2)

    under("Cost constants", "Monthly rent per m²").value = 400
    book.save(tmp_path / "edited.xlsx")
    [edited] = convert([tmp_path / "edited.xlsx"], tmp_path / "office")
    afresh = evaluate(tmp_path, changed(PASTED, Losses={"monthly_rent": 400})).tables["choice"]
    at = "Choice", under("Choice", "CT").coordinate
    assert cells(edited)[at] == pytest.approx(afresh["CT"].item())
    assert cells(edited)[at] - cells(written)[at] == pytest.approx(
        0.6 * results.tables["life_cycle"]["rent"].item()
    )


@pytest.mark.parametrize(
    "sample",
    [
        changed(BOX, Designs=[PRICED | {"design": name, "failure_rate": 0} for name in "AB"]),
        changed(PASTED, Hazard=[each | {"rate": each["rate"] / 1e9} for each in PASTED["Hazard"]]),
    ],
)
def test_rates_too_small_to_draw_are_still_tabled(sample, tmp_path):
    written = xlcalc.write(evaluate(tmp_path, sample), tmp_path / "result.xlsx")
    assert "Choice" in {sheet for sheet, _ in formulas(written)}


def test_no_sheet_of_the_study_takes_anothers_name():
    names = [{sheet.key, *sheet.label} for sheet in SHEETS] + [
        set(name) for name in PAGE_NAMES.values()
    ]
    folded = [name for each in names for name in set(map(fold, each))]
    assert len(folded) == len(set(folded))
    assert max(len(name) for each in names for name in each) <= 31


def test_the_illustrative_records_are_those_that_the_project_makes():
    files = list(attachments())
    assert len(files) == 10
    for path, content in files:
        assert path.read_text().splitlines() == content.decode().splitlines()
        assert content.startswith(b"Illustrative")
