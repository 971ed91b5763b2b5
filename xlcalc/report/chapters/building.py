"""The building: its storeys, its members and its plan."""

from collections import Counter

import numpy as np

from xlcalc.building import Building
from xlcalc.building.assembly.shapes import WINGED
from xlcalc.building.keys import SLAB
from xlcalc.building.outputs import GLOSSARY
from xlcalc.core.quantities import Quantity, given, label
from xlcalc.core.table import Table
from xlcalc.core.text import Text, listing
from xlcalc.report.charts import draw
from xlcalc.report.document import Report
from xlcalc.report.excerpts import amount, print_table, runs
from xlcalc.results import Results
from xlcalc.screening.figures.drawings import Plan

_STOREYS = {
    "storey": GLOSSARY["storey"],
    "name": label("Nombre", "Name"),
    "height": Quantity(Text("Altura", "Height"), None, "m", 2),
    "clear_height": Quantity(Text("Altura libre", "Clear height"), None, "m", 2),
    "area": Quantity(Text("Área", "Area"), None, "m2", 1),
    "W": Quantity(Text("Peso", "Weight"), None, "tonf", 1),
    "unit_weight": Quantity(Text("Peso por área", "Weight per area"), None, "kgf/m2", 0),
    "sum_W": Quantity(Text("Peso acumulado", "Weight carried"), None, "tonf", 1),
}
_SECTIONS = {
    "section": label("Sección", "Section"),
    "storeys": label("Entrepisos", "Storeys"),
    "count": label("Piezas", "Count", decimals=0),
    "shape": label("Forma", "Shape"),
    "bx": given("bx", "cm", 0, "Lado paralelo a x", "Side along x"),
    "by": given("by", "cm", 0, "Lado paralelo a y", "Side along y"),
    "diameter": given("Ø", "cm", 0, "Diámetro", "Diameter"),
    "at_x": given("at,x", "cm2", 2, "Acero en tensión con sismo en x", "Tension steel along x"),
    "at_y": given("at,y", "cm2", 2, "Con sismo en y", "Along y"),
    "aw_x": given("aw,x", "cm2", 2, "Ramas de un estribo en x", "Legs of one hoop along x"),
    "aw_y": given("aw,y", "cm2", 2, "En y", "Along y"),
} | {key: GLOSSARY[key] for key in ("ag", "s", "fc")}
_MOST_SIZES, _MOST_LOADS = 6, 20


def write(report: Report, results: Results) -> None:
    building = results.building
    # The conclusion has its page to itself.
    report.heading(report("El edificio", "The building")).paragraph_format.page_break_before = True
    for paragraph in filter(str.strip, building.project.value("description").splitlines()):
        report.paragraph(paragraph)
    report.paragraph(_outline(report, results))
    report.bullets(_members(report, building))
    _storeys(report, results)
    if "loads" in results.working:
        caption, keys = (
            report("Análisis de cargas", "Load build-up"),
            "load item kind w factor w_factored",
        )
        loads, quantities = results.working["loads"], results.quantities["loads"]
        print_table(report, caption, loads, quantities, keys, legend=False, most=_MOST_LOADS)
    _sections(report, building)
    if "centres" in results.working:
        plan, title = Plan(report, building), report("Planta del entrepiso", "Plan of storey")
        chart = plan.chart(f"{title} {building.base}", plan.bare(len(building.storeys) - 1))
        report.figures([draw(report, chart, alone=True)])


def _outline(report: Report, results: Results) -> str:
    storeys, year = results.building.storeys, int(results.building.project.value("year_built"))
    height, x, y = (
        amount(report, value, "m", 2)
        for value in (storeys["height"].sum(), storeys["length_x"][-1], storeys["length_y"][-1])
    )
    count, weight = len(storeys), amount(report, results.working["weights"]["sum_W"][-1], "tonf", 1)
    return report(
        f"Es una estructura de concreto reforzado, construida en {year}. Se evalúa"
        f"{f'n {count} entrepisos' if count > 1 else ' un entrepiso'}, con {height} de altura "
        f"total. La planta inferior mide {x} en x por {y} en y, y el peso que se considera para "
        f"sismo es de {weight}. Los elementos que se tomaron en cuenta son:",
        f"It is a reinforced concrete structure, built in {year}. The evaluation covers "
        f"{f'{count} storeys' if count > 1 else 'one storey'}, {height} tall in all. The lowest "
        f"floor measures {x} along x by {y} along y, and the seismic weight is {weight}. The "
        "members taken into account are:",
    )


def _members(report: Report, building: Building) -> list[str]:
    beams = building.beams.take(building.beams[SLAB] < 0)
    thick, deep = Text("de espesor", "thick"), Text("de peralte", "deep")
    kinds = (
        (Text("Columnas", "Columns"), building.columns, (), thick),
        (Text("Trabes", "Beams"), beams, ("b", "D"), Text("de sección", "in section")),
        (Text("Losas planas", "Flat slabs"), building.slabs, ("depth",), deep),
        (Text("Muros de concreto", "Concrete walls"), building.walls, ("thickness",), thick),
        (
            Text("Muros de mampostería y pretiles", "Masonry infill and sills"),
            building.infill,
            ("thickness",),
            thick,
        ),
    )
    found = []
    for name, table, keys, measure in kinds:
        if not len(table):
            continue
        storeys = runs(table["storey"])
        where = report(f"entrepisos: {storeys}", f"storeys: {storeys}")
        line = f"{name(report.language)}: {len(table)} ({where})"
        if keys:
            line += (
                f"{report(', de', ',')} {_sizes(report, table, keys)} {measure(report.language)}"
            )
        found.append(f"{line}.")
    return found


def _sizes(report: Report, table: Table, keys: tuple[str, ...]) -> str:
    """The commonest first."""
    sizes = Counter(zip(*(table[key].tolist() for key in keys), strict=True))
    named = (
        " × ".join(amount(report, side, "cm", 1).replace(".0\u00a0", "\u00a0") for side in size)
        for size, _ in sizes.most_common()
    )
    return listing(named, _MOST_SIZES)


def _storeys(report: Report, results: Results) -> None:
    table = results.building.storeys.take(slice(None))
    for key in ("W", "sum_W"):
        table[key] = results.working["weights"][key]
    table["unit_weight"] = table["W"] / table["area"]
    caption = report("Alturas y pesos", "Heights and weights")
    print_table(report, caption, table, _STOREYS, " ".join(_STOREYS), most=len(table))


def _sections(report: Report, building: Building) -> None:
    columns, sections = building.columns, building.sheets["Sections"]
    table = sections.take(np.isin(sections["section"], columns["section"]))
    own = [columns["section"] == name for name in table["section"]]
    table["storeys"] = [runs(columns["storey"][rows]) for rows in own]
    table["count"] = [rows.sum() for rows in own]
    circle = table["shape"] == "round"
    table["diameter"] = np.where(circle, np.sqrt(4 * table["area"] / np.pi), np.nan)
    for key in ("bx", "by"):
        table[key] = np.where(circle, np.nan, table[key])
    table["shape"] = np.where(np.isin(table["shape"], WINGED), table["shape"], "")
    keys = "section storeys count shape bx by diameter fc ag at_x at_y aw_x aw_y s"
    print_table(
        report, report("Secciones de las columnas", "Column sections"), table, _SECTIONS, keys
    )
