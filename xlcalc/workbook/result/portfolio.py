"""The workbook of a batch: a first page with counts and a chart, the ranking, and the refusals."""

from collections.abc import Iterable, Mapping

from xlcalc.core.quantities import Page
from xlcalc.core.table import Table
from xlcalc.verdict.narrative import disclaimer
from xlcalc.workbook.book import Book, Flow, Worksheet
from xlcalc.workbook.pages import PAGE_NAMES
from xlcalc.workbook.result.layout import Block, Layout
from xlcalc.workbook.result.tables import write_page

_MOST_BARS = 30


def render_portfolio(
    pages: Iterable[Page], tables: Mapping[str, Table], name: str, tally: str, language: str
) -> bytes:
    book = Book(language)
    layout = Layout(book, pages, tables)
    first = book.add_sheet(PAGE_NAMES["portfolio"](book.language), portrait=True)
    flow = Flow(book, first, [104])
    flow.paragraph(book(f"Inventario de edificios: {name}", f"Building stock: {name}"), "title")
    flow.paragraph(tally)
    flow.paragraph(disclaimer(book.language), "small")
    for page, blocks in layout.pages.items():
        write_page(book, book.add_sheet(page, heading=name), blocks, layout, origins=False)
        if blocks[0].view.table == "buildings":
            _chart(book, first, flow.row + 1, blocks[0])
    return book.close(name)


def _chart(book: Book, sheet: Worksheet, row: int, block: Block) -> None:
    count, columns = min(_MOST_BARS, len(block.table)), {each.key: each for each in block.columns}
    hatched = {
        "pattern": {"pattern": "wide_upward_diagonal", "fg_color": "#C00000", "bg_color": "#FFD9DC"}
    }
    plain = {"fill": {"color": "#A9D18E"}}
    chart = book.workbook.add_chart({"type": "bar"})
    chart.add_series(
        {
            "name": columns["ratio"].quantity.heading(book.language),
            "categories": f"={columns['file'].run(0, count)}",
            "values": f"={columns['ratio'].run(0, count)}",
            "points": [
                plain if verdict == "safe" else hatched
                for verdict in block.table["verdict"][:count]
            ],
            "data_labels": {"value": True, "num_format": "0.00", "font": {"size": 8}},
            "gap": 40,
        }
    )
    title = book(
        f"Los {count} de menor relación capacidad/demanda (rayado: incierta)",
        f"The {count} with the least ratio of capacity to demand (hatched: uncertain)",
    )
    chart.set_title({"name": title, "name_font": {"size": 11}})
    chart.set_y_axis({"reverse": True, "num_font": {"size": 8}, "interval_unit": 1})
    chart.set_x_axis(
        {
            "min": 0,
            "max": 2,  # or one very safe building would flatten the rest
            "major_unit": 1,
            "num_font": {"size": 8},
            "major_gridlines": {"visible": True, "line": {"color": "#595959"}},
        }
    )
    chart.set_legend({"none": True})
    chart.set_size({"width": 720, "height": 130 + 22 * count})
    sheet.insert_chart(row, 0, chart, {"description": title})
