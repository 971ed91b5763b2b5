"""The checks as the engineer gets them: formulas, a second run, and any kind of building."""

import subprocess
import sys

import pandas as pd
import pytest

import xlcalc
from samples.source.checks.offices import OFFICES
from samples.source.checks.tower import TOWER
from tests.checks.buildings import FLAT, NTC_BOX, springs, stacked
from tests.support import BOX, ROOT, changed, codes, run, save
from tests.support.generated import building
from tests.support.office import cells, convert, disagreements
from xlcalc.core.text import LANGUAGES, fold
from xlcalc.studies import SHEETS, TEMPLATE_OPTIONS
from xlcalc.workbook.pages import PAGE_NAMES
from xlcalc.workbook.result import render
from xlcalc.workbook.template import render_template

NTC = {key: NTC_BOX[key] for key in ("Demand", "Code")}
CFE = {"method": "cfe-2015", "a0": 0.1, "c": 0.3, "Ta": 0.1, "Tb": 0.6, "Tc": 2, "k": 1.5, "r": 0.5}
CFE |= {"Q": 2, "R0": 2, "rho": 1.25, "importance": 1.5, "irregularity": 0.8}
TABLE = [{"T": T, "elastic": a, "design": a / 3} for T, a in ((0.05, 0.2), (0.3, 0.9), (4, 0.1))]
POINT = {"direction": "y", "point": "P", "case": "design"}
POINTS = [POINT | {"storey": 1, "displacement": 0.4}, POINT | {"storey": 2, "displacement": 0.9}]
BARE = {
    "Sections": [{"section": "C", "bx": 50, "by": 50}],
    "Columns": {"x": None, "y": None},
    "Beams": None,
}
VARIED = {
    "tower": TOWER,
    "offices_in_si": changed(OFFICES, Project={"output_units": "si", "language": "es"}),
    "walls_in_si": changed(building(3, walls=True, level=3), Project={"output_units": "si"}, **NTC),
    "cfe": stacked(
        2, Demand=[CFE | {"ordinate": "period"}], Code=[{"code": "analysis_only"}], Conditions=None
    ),
    "imported": stacked(
        2,
        Demand=[{"method": "spectrum", "Q": 2, "Ts": 0.7}],
        Spectrum=TABLE,
        Code={"R": 2},
        Displacements=POINTS,
        Springs=springs(2),
    ),
    "nothing_to_go_on": changed(BOX, Code=[{"code": "ntc-2017"}], **BARE),
}


@pytest.mark.slow
def test_every_formula_gives_what_the_engine_gave(tmp_path):
    written = [
        xlcalc.write(run(sample), tmp_path / f"{name}.xlsx") for name, sample in VARIED.items()
    ]
    for path, recalculated in zip(written, convert(written, tmp_path / "office"), strict=True):
        assert disagreements(path, recalculated) == {}, path.name
    summary = [str(value) for (sheet, _), value in cells(written[0]).items() if sheet == "Resumen"]
    assert sum("CUMPLE — " in text for text in summary) == 13
    assert {"elástico", "Is contra la demanda de cada espectro"} <= set(summary)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("sample", [TOWER, OFFICES], ids=["tower", "offices"])
@pytest.mark.slow
def test_the_filled_template_and_its_result_read_as_the_plain_sample(sample, language, tmp_path):
    (tmp_path / "filled.xlsx").write_bytes(render_template(language, TEMPLATE_OPTIONS, sample))
    first = xlcalc.evaluate(xlcalc.read(tmp_path / "filled.xlsx"))
    again, plain = xlcalc.evaluate(xlcalc.read(xlcalc.write(first))), run(sample)
    for results in (first, again):
        pd.testing.assert_frame_equal(results.tables["code_checks"], plain.tables["code_checks"])
        assert codes(results) == codes(plain)


@pytest.mark.parametrize("seed", range(8))
def test_no_check_passes_with_something_missing(seed):
    code = ("ntc-2017", "cscr-2010", "analysis_only")[seed % 3]
    demand = (
        {key: OFFICES[key] for key in ("Demand", "FED")}
        if code == "cscr-2010"
        else {"Demand": [FLAT]}
    )
    sample = building(seed, walls=seed % 2 == 1, level=2 + seed // 4)
    results = run(changed(sample, Code=[{"code": code}], **demand))
    found = results.tables["code_checks"].merge(results.tables["code_check_gaps"], how="left")
    assert found[found["outcome"] == "passes"]["missing"].isna().all()
    assert found[found["outcome"] == "incomplete"]["missing"].notna().all()
    assert render(results) and results.to_json()


def test_no_result_sheet_has_the_name_of_an_input_sheet():
    inputs = {fold(name) for sheet in SHEETS for name in (sheet.key, *sheet.label, *sheet.aliases)}
    assert not inputs & {fold(name) for names in PAGE_NAMES.values() for name in names}


def test_a_screening_with_a_spectrum_does_not_load_scipy(tmp_path):
    path = save(changed(BOX, Demand=[FLAT | {"ordinate": "period"}]), tmp_path / "box.xlsx")
    script = "import sys, xlcalc; xlcalc.write(xlcalc.evaluate(xlcalc.read(sys.argv[1])))"
    script += "; print('scipy' in sys.modules)"
    done = subprocess.run(
        [sys.executable, "-c", script, path], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert done.stdout.strip() == "False"
