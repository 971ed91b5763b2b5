"""The first page: which building, and the conclusion."""

from xlcalc.core.text import Text
from xlcalc.core.version import __version__
from xlcalc.report.chapters.closing import main_steps
from xlcalc.report.chapters.studies import that_ran
from xlcalc.report.charts import draw
from xlcalc.report.document import Report, add_field, clean
from xlcalc.results import Results
from xlcalc.screening.epsc import epsc_count
from xlcalc.screening.figures.charts import curve_chart, index_chart
from xlcalc.screening.seismic_index import governing_row
from xlcalc.verdict.narrative import banner, how_far, what_governs
from xlcalc.workbook.result.sentences import headlines

_MEANING = {
    "safe": Text(
        "«Segura» significa que cada entrepiso alcanza el índice de demanda en ambas direcciones y "
        "que ninguna reserva lo impide. No significa que el edificio quede sin daño.",
        "“Safe” means that every storey reaches the demand index in both directions, and that no "
        "reservation stands against it. It does not mean that the building will be undamaged.",
    ),
    "uncertain": Text(
        "«Incierta» significa que el método no permite afirmar que la estructura resiste el sismo "
        "considerado. La relación dice qué fracción de la demanda alcanza.",
        "“Uncertain” means that the method cannot show that the structure withstands the "
        "earthquake considered. The ratio says what share of the demand it meets.",
    ),
}
_SYMBOLS = (
    Text(
        "Is: índice sísmico del entrepiso. Iso: índice de demanda. F: índice de ductilidad.",
        "Is: the storey's seismic index. Iso: demand index. F: ductility index.",
    ),
    Text(
        "EPSC: columna cuya falla dejaría caer la losa. La curva C–F da la resistencia CT que "
        "conserva el entrepiso al deformarse; el punto Fu es la ductilidad que se le reconoce.",
        "EPSC: a column whose failure would bring the floor down. The C–F curve gives the strength "
        "CT that the storey keeps as it deforms; the point Fu is the ductility credited to it.",
    ),
)
_ASSUMED = Text(
    "La evaluación se hizo sin planos: se basa en valores supuestos, marcados con *.",
    "The evaluation was made without drawings: it rests on assumed values, marked with *.",
)


def name_of(results: Results) -> str:
    return results.building.project.value("name") or results.building.source.path.stem


def write(report: Report, results: Results) -> None:
    _margins(report, results)
    project = results.building.project
    report.paragraph(report("Memoria de cálculo", "Calculation report"), "Title")
    subject = report("Evaluación sísmica", "Seismic evaluation")
    report.paragraph(f"{subject}: {name_of(results)}", "Subtitle")
    report.facts(
        [
            (project.sheet[key].label(report.language), project.value(key))
            for key in ("address", "evaluator", "evaluation_date")
            if project.value(key)
        ]
    )
    _conclude(report, results)


def _conclude(report: Report, results: Results) -> None:
    report.heading(report("Conclusión", "Conclusion"))
    verdict = f"{banner(results)(report.language)}\n{how_far(results)(report.language)}"
    report.paragraph(verdict, results.verdict.capitalize())
    report.paragraph(_MEANING[results.verdict])
    assumed = any(message.code == "assumed" for message in results.messages)
    report.bullets([*what_governs(results), *[_ASSUMED] * assumed, *headlines(results)])
    report.bullets(line for _, each in that_ran(results) for line in each.conclusion(results))
    report.bullets(main_steps(results))
    report.bullets(_cautions(report, results))
    if titles := [each.title(report.language).lower() for _, each in that_ran(results)]:
        also = report("Esta memoria incluye además", "This report also holds")
        report.bullets([f"{also}: {'; '.join(titles)}."])
    storeys, level = results.working["storeys"], results.building.level
    charts = [index_chart(report, storeys, level)]
    if level > 1:
        storey = storeys["storey"][governing_row(storeys)]
        charts.append(curve_chart(report, results.working, storey, level))
    report.figures([draw(report, chart) for chart in charts])
    report.paragraph(" ".join(each(report.language) for each in _SYMBOLS[:level]), "Note")


def _cautions(report: Report, results: Results) -> list[str]:
    """What whoever reads only this page must still hear of, even of a safe building."""
    tables = results.working
    blocks, epsc = tables["reservations"]["blocks"], tables.get("epsc")
    columns = 0 if epsc is None else epsc_count(epsc)
    counted = (
        (
            columns,
            "Columnas cuya falla dejaría caer la losa (EPSC)",
            "Columns whose failure would bring the floor down (EPSC)",
        ),
        (
            blocks.sum(),
            "Reservas por resolver antes de calificar la estructura como segura",
            "Reservations to settle before it can be called safe",
        ),
        (
            (~blocks).sum(),
            "Reservas que no cambian el resultado, y deben revisarse",
            "Reservations that leave the verdict as it is, and need a look",
        ),
    )
    return [f"{report(es, en)}: {count}." for count, es, en in counted if count]


def _margins(report: Report, results: Results) -> None:
    """The header is left free for the office's letterhead."""
    inputs = report("Huella de los datos", "Input fingerprint")
    name = " ".join(clean(name_of(results)).split())
    name = name if len(name) <= 55 else f"{name[:54]}…"
    text = f"{name} · xlcalc {__version__} · {inputs} {results.fingerprint}\t"
    footer = report.write(report.document.sections[0].footer.paragraphs[0], text, "Footer")
    add_field(footer, "PAGE", "1")
    footer.add_run(report(" de ", " of "))
    add_field(footer, "NUMPAGES", "1")
