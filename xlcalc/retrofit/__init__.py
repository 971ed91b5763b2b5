"""Retrofit: alternatives that the engineer lists, and a search for cheap ones."""

from xlcalc.core.messages import register
from xlcalc.core.text import Text
from xlcalc.retrofit import inputs, narrative, outputs, sheets
from xlcalc.retrofit.chapter import CHAPTER
from xlcalc.retrofit.figures import charts, drawings
from xlcalc.retrofit.wording import WORDING
from xlcalc.study import ChartPage, Section, Study
from xlcalc.verdict.narrative import NEXT_STEPS

register(WORDING)

STUDY = Study(
    sheets=sheets.SHEETS,
    check=inputs.check,
    module="xlcalc.retrofit.study",
    pages=outputs.PAGES,
    words=outputs.WORDS,
    chart_pages=(
        ChartPage(
            Text("Gráficas de refuerzo", "Retrofit charts"),
            Text(
                "Is de cada alternativa por entrepiso y dirección, y su costo",
                "Is of each alternative by storey and direction, and its cost",
            ),
            charts.charts,
        ),
        ChartPage(
            Text("Planos de refuerzo", "Retrofit drawings"),
            Text(
                "Las obras de cada alternativa, en planta y en alzado",
                "The works of each alternative, in plan and in elevation",
            ),
            drawings.charts,
        ),
    ),
    sections=(
        Section(NEXT_STEPS, narrative.next_step, leads=True),
        Section(Text("Refuerzo", "Retrofit"), narrative.findings, tells=narrative.OF_THE_SEARCH),
    ),
    chapter=CHAPTER,
)
