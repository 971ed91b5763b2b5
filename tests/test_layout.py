"""What import-linter cannot hold of the layout."""

import json
import shutil
import subprocess
import sys

import pytest

import xlcalc
from tests.support import ROOT, SAMPLES
from xlcalc.core.table import Table

pytestmark = pytest.mark.trials

PACKAGE = ROOT / "xlcalc"


@pytest.mark.parametrize("gone", ["risk", "retrofit", "checks retrofit risk"])
def test_a_study_is_removed_with_its_folder_and_its_line(gone, tmp_path):
    copy = shutil.copytree(PACKAGE, tmp_path / "xlcalc")
    listed = (copy / "studies.py").read_text("utf-8")
    for name in gone.split():
        shutil.rmtree(copy / name)
        listed = listed.replace(f'    "{name}",\n', "")
    (copy / "studies.py").write_text(listed, "utf-8")
    command = ["-m", "xlcalc", "run", SAMPLES / "escuela.xlsx", "-o", "out.xlsx", "--json", "-"]
    done = subprocess.run([sys.executable, *command], cwd=tmp_path, capture_output=True, check=True)
    whole = json.loads(xlcalc.evaluate(xlcalc.read(SAMPLES / "escuela.xlsx")).to_json())
    assert json.loads(done.stdout)["tables"] == whole["tables"]


def test_no_package_holds_over_a_quarter_of_the_code():
    def lines(folder):
        return sum(path.read_bytes().count(b"\n") for path in folder.rglob("*.py"))

    assert max(lines(each) for each in PACKAGE.iterdir() if each.is_dir()) <= lines(PACKAGE) / 4


def test_a_table_takes_no_undeclared_internal_column():
    with pytest.raises(KeyError, match="_first is not declared"):
        Table(_first=[0])
