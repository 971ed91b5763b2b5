"""What the product is measured against. Each runs as a process of its own.

python -m benchmarks.baselines read FOLDER
python -m benchmarks.baselines rewrite INPUT.xlsx OUT.xlsx NUMBERS TEXTS FORMULAS
"""

import importlib
import sys
from pathlib import Path

import openpyxl

_ACROSS = 20  # cells in a row


def read(path: Path) -> int:
    book = openpyxl.load_workbook(path, read_only=True, data_only=True)
    count = sum(len(row) for sheet in book for row in sheet.iter_rows(values_only=True))
    book.close()
    return count


def rewrite(source: Path, target: Path, numbers: int, texts: int, formulas: int) -> None:
    """Import the product's libraries, read the input, and write this many cells on one sheet."""
    *_, xlsxwriter = map(importlib.import_module, ("numpy", "pandas", "xlsxwriter"))
    read(source)
    with xlsxwriter.Workbook(target, {"in_memory": True}) as book:
        sheet, style = book.add_worksheet(), book.add_format({"num_format": "0.00"})
        for index in range(numbers + texts + formulas):
            row, column = divmod(index, _ACROSS)
            if index < numbers:
                sheet.write_number(row, column, index / 7, style)
            elif index < numbers + texts:
                sheet.write_string(row, column, f"C{index % 500}", style)
            else:
                sheet.write_formula(row, column, f"=A{row}*B{row}", style, index / 7)


if __name__ == "__main__":
    task, first, *rest = sys.argv[1:]
    if task == "read":
        print(sum(map(read, Path(first).rglob("*.xlsx"))))
    else:
        rewrite(Path(first), Path(rest[0]), *map(int, rest[1:]))
