"""The sheets of a result workbook, in order."""

from xlcalc.model.outputs import (
    basic_index,
    checks,
    epsc,
    indices,
    irregularity,
    level3,
    loads,
    members,
    retrofit,
    risk,
    time_index,
    walls,
)
from xlcalc.model.text import Text

PAGES = (
    *loads.PAGES,
    *members.PAGES,
    *walls.PAGES,
    *level3.PAGES,
    *basic_index.PAGES,
    *irregularity.PAGES,
    *time_index.PAGES,
    *indices.PAGES,
    *epsc.PAGES,
    *checks.PAGES,
    *retrofit.PAGES,
    *risk.PAGES,
)

# The sheets of charts: the name of each, and what it shows.
CHART_PAGES = {
    "charts": (
        Text("Gráficas", "Charts"),
        Text(
            "Is contra Iso, y curvas C–F con su demanda",
            "Is against Iso, and C–F curves with their demand",
        ),
    ),
    "plans": (
        Text("Plantas", "Plans"),
        Text(
            "Modos de falla, EPSC y centros de cada piso",
            "Failure modes, EPSC and centres of each storey",
        ),
    ),
}
CHART_PAGES |= checks.CHART_PAGES | retrofit.CHART_PAGES | risk.CHART_PAGES

# Every sheet that the program adds. The reader passes over them in silence.
PAGE_NAMES = {
    "summary": Text("Resumen", "Summary"),
    "contents": Text("Contenido", "Contents"),
    "messages": Text("Avisos", "Messages"),
    "control": Text("Control", "Control"),
    "chart_data": Text("Datos de gráficas", "Chart data"),
    "snapshot": Text("Copia de control", "Control copy"),
    "portfolio": Text("Inventario de edificios", "Building stock"),
    "problems": Text("Problemas del libro", "Workbook problems"),
    "guide": Text("Guía", "Guide"),
    "sketches": Text("Croquis", "Sketches"),
}
PAGE_NAMES |= {key: name for key, (name, _) in CHART_PAGES.items()}
PAGE_NAMES |= {page.name.en: page.name for page in PAGES}
