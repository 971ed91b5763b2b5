"""Runs xlcalc from a clone, in a virtual environment of its own.

python3 tasks.py run samples/escuela.xlsx    any xlcalc command: run, check, new, batch
python3 tasks.py test                        the tests; further arguments go to pytest
python3 tasks.py lint                        ruff, mypy and the import layers
python3 tasks.py generate                    the templates, samples and reference pages
python3 tasks.py benchmark NAME              a module of benchmarks/
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
HOME = ROOT / ".venv"
SCRIPTS = HOME / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / "python"


def prepare(extra: str = "") -> None:
    """Install the project with an extra, unless this pyproject.toml already did."""
    stamp = HOME / f"installed-{extra}"
    digest = hashlib.sha256((ROOT / "pyproject.toml").read_bytes()).hexdigest()
    if stamp.exists() and stamp.read_text() == digest:
        return
    print(f"Setting up {HOME}", file=sys.stderr)
    if not any(HOME.glob("installed-*")):
        venv.create(HOME, with_pip=True, clear=True)
    target = f".[{extra}]" if extra else "."
    install = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e"]
    subprocess.run([*install, target], cwd=ROOT, check=True, stdout=sys.stderr)
    stamp.write_text(digest)


def call(*commands: "list[str | Path]") -> int:
    return max(subprocess.call(command, cwd=ROOT) for command in commands)


def main(task: str = "", *rest: str) -> int:
    if task == "test":
        prepare("test")
        return call([PYTHON, "-m", "pytest", *(rest or ["-q", "-n", "auto"])])
    if task == "lint":
        prepare("test,lint")
        return call(
            [PYTHON, "-m", "ruff", "check", "."],
            [PYTHON, "-m", "ruff", "format", "--check", "."],
            [PYTHON, "-m", "mypy"],
            [SCRIPTS / "lint-imports"],
        )
    if task == "generate":
        prepare()
        return call([PYTHON, "-m", "samples"], [PYTHON, "-m", "docs.generate"])
    if task == "benchmark" and rest:
        prepare("test,benchmark")
        return call([PYTHON, "-m", f"benchmarks.{rest[0]}", *rest[1:]])
    if not task:
        print(__doc__)
        return 1
    prepare()
    return subprocess.call([PYTHON, "-m", "xlcalc", task, *rest])


if __name__ == "__main__":
    if sys.version_info < (3, 11):  # noqa: UP036 - an older Python must get this far
        sys.exit("xlcalc needs Python 3.11 or later.")
    sys.exit(main(*sys.argv[1:]))
