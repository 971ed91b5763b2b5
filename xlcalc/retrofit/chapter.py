"""Retrofit in the report."""

from xlcalc.core.figures import Chart
from xlcalc.core.table import Array, Table
from xlcalc.core.text import Text, Voice
from xlcalc.results import Results
from xlcalc.retrofit import narrative
from xlcalc.retrofit.figures import drawings
from xlcalc.retrofit.keys import CHOSEN
from xlcalc.retrofit.outputs.alternatives import GOALS
from xlcalc.retrofit.outputs.works import BILL, FOOTINGS, SCHEDULE
from xlcalc.retrofit.wording import WORDING
from xlcalc.study import Chapter, Excerpt


def _shown(table: Table) -> Array:
    """The rows of the alternative that the report describes."""
    return table[CHOSEN]


def _figures(voice: Voice, results: Results) -> list[Chart]:
    if "alternatives" not in results.working:
        return []
    number = int(results.working["alternatives"][CHOSEN].argmax()) - 1
    return drawings.of_alternative(voice, results, number, 1)


def _recommendations(results: Results) -> list[Text]:
    cases = results.working.get("alternatives")
    if not cases or cases["goals"][cases[CHOSEN]][0] != "passes":
        return []
    name = cases["alternative"][cases[CHOSEN]][0]
    return [
        Text(
            f"Desarrolle «{name}» como proyecto ejecutivo: diseñe sus conexiones, y revise la "
            "cimentación con las cargas que se agregan a cada zapata.",
            f"Take “{name}” on to a final design: design its connections, and check the "
            "foundation under the loads that each footing gains.",
        )
    ]


CHAPTER = Chapter(
    Text("Refuerzo", "Retrofit"),
    Text(
        "Cada alternativa se evalúa con el mismo método que el edificio actual. Es un "
        "anteproyecto para compararlas: no es el proyecto ejecutivo del refuerzo, de sus "
        "conexiones ni de su cimentación. Se detalla la más barata que cumple las metas o, si "
        "ninguna, la más cercana; las demás están en el libro de resultados.",
        "Each alternative is evaluated by the same method as the building as it stands. It is a "
        "scheme by which to compare them, and not the final design of the works, their "
        "connections or their foundations. The cheapest that meets the goals is set out or, if "
        "none does, the closest; the others are in the result workbook.",
    ),
    (
        Excerpt(
            "alternatives",
            Text(
                "Las alternativas contra el estado actual",
                "The alternatives against the building as it stands",
            ),
            "alternative origin goals verdict ratio Is_Iso epsc_count ductile_epsc cost",
        ),
        Excerpt(
            "alternative_goals", GOALS.title, "alternative goal faults value limit outcome", _shown
        ),
        Excerpt(
            "alternative_reservations",
            Text("Sus reservas", "Its reservations"),
            "blocks text",
            _shown,
        ),
        Excerpt("schedule", SCHEDULE.title, "intervention detail count text", _shown),
        Excerpt("bill", BILL.title, BILL.keys, _shown),
        Excerpt("footing_loads", FOOTINGS.title, "id dW N dN_x dV_x dM_x dN_y dV_y dM_y", _shown),
    ),
    _figures,
    WORDING,
    narrative.conclusion,
    _recommendations,
)
