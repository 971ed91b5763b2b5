"""Notices an edit. The grouping and the EPSC check are fixed values, which an edit leaves stale."""

import numpy as np
from xlsxwriter.utility import xl_range

from xlcalc.model.source import Grid
from xlcalc.workbook.book import Book, Flow, Worksheet
from xlcalc.workbook.report.inputs import write_cell
from xlcalc.workbook.report.layout import Layout, quoted

_SPARE_ROWS = 50  # watched below each input table, where new rows would go


def write_control(
    book: Book, sheet: Worksheet, snapshot: Worksheet, layout: Layout, inputs: dict[str, Grid]
) -> str:
    """Write the checks, and return the cell that counts those that fail."""
    flow = Flow(book, sheet, [22, 22, 20, 20, 12])
    flow.paragraph(book("Control de cambios", "Change control"), "heading")
    flow.paragraph(
        book(
            "Cada fila compara una suma de control con la que guardó el programa. Un 1 señala "
            "dónde cambió algo. No hace falta imprimir esta hoja.",
            "Each row compares a check sum with the one that the program saved. A 1 shows where "
            "something has changed. This sheet need not be printed.",
        ),
        "small",
    )
    flow.cells(
        book("Hoja|Columna|Ahora|Al calcular|Cambió", "Sheet|Column|Now|When run|Changed").split(
            "|"
        ),
        "header",
    )
    sheet.freeze_panes(flow.row, 0)
    style, total = book.style("cell"), flow.row
    flow.row += 1

    def check(tab: str, column: str, formula: str, saved: float, tolerance: float) -> None:
        row = flow.row
        sheet.write_string(row, 0, tab, style)
        sheet.write_string(row, 1, column, style)
        sheet.write_formula(row, 2, formula, style, saved)
        sheet.write_number(row, 3, saved, style)
        sheet.write_formula(
            row, 4, f"=IFERROR(IF(ABS(C{row + 1}-D{row + 1})>{tolerance:.2E},1,0),1)", style, 0
        )
        flow.row += 1

    for column in layout.homes.values():
        if column.quantity.meaning and column.values.dtype.kind in "fi":
            # Weighing each value by its row also shows rows that were sorted.
            values = np.where(np.isfinite(column.values), column.values, 0) / column.scale
            rows, cells = (
                column.block.first_row + 1 + np.arange(len(values)),
                column.run(0, len(values)),
            )
            formula = f"=SUMPRODUCT({cells},ROW({cells}))"
            tolerance = 1e-9 * (np.abs(values) @ rows) + 1e-9 * rows.sum() * (
                np.abs(values).max() < 1e-3
            )
            check(
                column.block.page,
                column.quantity.heading(book.language),
                formula,
                float(values @ rows),
                tolerance,
            )

    top = 0
    for tab, grid in inputs.items():
        last = max(grid.rows) + _SPARE_ROWS
        right = max(column for cells in grid.rows.values() for column in cells)
        for row, cells_of_row in grid.rows.items():
            for index, cell in cells_of_row.items():
                write_cell(book, snapshot, top + row, index, cell)
        now = quoted(tab) + xl_range(0, 0, last, right)
        then = quoted(snapshot.name) + xl_range(top, 0, top + last, right)
        check(tab, book("todas", "all"), f"=SUMPRODUCT(--({now}<>{then}))", 0, 0)
        top += last + 1
    snapshot.hide()
    sheet.merge_range(
        total, 0, total, 3, book("Cambios en total", "Changes in all"), book.style("cell bold")
    )
    sheet.write_formula(total, 4, f"=SUM(E{total + 2}:E{flow.row})", book.style("cell bold"), 0)
    book.highlight(sheet, (total, 0, flow.row - 1, 4), f"=$E{total + 1}>0", "bad")
    sheet.print_area(0, 0, total, 4)
    return f"{quoted(sheet.name)}E{total + 1}"
