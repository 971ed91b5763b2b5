"""The summary of retrofit, in words."""

from collections.abc import Iterable, Iterator

import numpy as np

from xlcalc.core.table import Table
from xlcalc.core.text import Text
from xlcalc.results import Results
from xlcalc.retrofit.keys import ALTERNATIVE, CHOSEN, COMPARED
from xlcalc.retrofit.outputs import WORDS
from xlcalc.retrofit.sheets import SHEETS
from xlcalc.retrofit.sheets.works import RETROFIT
from xlcalc.screening import outputs as screening
from xlcalc.screening.punching import MOST_F
from xlcalc.screening.seismic_index import highest_level
from xlcalc.verdict.keys import FINDING
from xlcalc.verdict.narrative import short_ratio

OF_THE_SEARCH = (
    "retrofit_needless",
    "proposal_needless",
    "nothing_to_try",
    "no_proposal",
    "flaws_out_of_reach",
    "perimeter_falls_short",
    "fills_the_building",
    "families_missing",
)
_LACKS = {
    "ratio": Text(
        "su relación no llega a 1 (entrepisos: {where})",
        "its ratio is under 1 (storeys: {where})",
    ),
    "reservations": Text(
        "tiene reservas que las obras debían quitar",
        "it has reservations that the works should have cleared",
    ),
    "no_epsc": Text("quedan columnas EPSC ({value:.0f})", "EPSC columns remain ({value:.0f})"),
    "no_brittle": Text(
        "quedan columnas frágiles ({value:.0f})", "brittle columns remain ({value:.0f})"
    ),
    "eccentricity": Text(
        "tiene torsión excesiva, con l = {value:.2f} ({where})",
        "it twists, with l = {value:.2f} ({where})",
    ),
    "drifts": Text(
        "la distorsión pasa del límite ({where})", "the drift is over its limit ({where})"
    ),
    "load_path": Text(
        "hay obras que no llegan a la cimentación: {where}",
        "some works do not reach the ground: {where}",
    ),
}
_NO_DRIFTS = Text("no se pudieron calcular las distorsiones", "the drifts could not be found")
_OF_MEMBERS = {
    "ductile_epsc": Text(
        "EPSC dúctiles, que las metas admiten", "Ductile EPSC, which the goals allow"
    ),
    "failing": Text(
        "Elementos de refuerzo que no cumplen", "Retrofit members that fail their check"
    ),
    "unchecked": Text(
        "Elementos de refuerzo sin revisar bajo carga", "Retrofit members not checked under load"
    ),
}
_SEE_BELOW = Text("Vea «Refuerzo», más abajo.", "See “Retrofit”, below.")
_GIVE_PRICES = Text(
    "Para obtener planes de refuerzo, llene la hoja Precios de refuerzo de la plantilla completa.",
    "To get retrofit plans, fill in the Retrofit prices sheet of the complete template.",
)


def findings(results: Results) -> list[Text]:
    """A line for each alternative, and what the search has to say of those that it did not find."""
    cases = results.working.get("alternatives", Table())
    lines = [_joined(_alternative(results, cases, row), " ") for row in range(1, len(cases))]
    return lines + [message.texts for message in results.messages if message.code in OF_THE_SEARCH]


def conclusion(results: Results) -> list[Text]:
    """What became of the best alternative."""
    cases = results.working.get("alternatives")
    if not cases:
        return []
    name = cases["alternative"][cases[CHOSEN]][0]
    if cases["goals"][cases[CHOSEN]][0] != "passes":
        return [
            Text(
                f"Ninguna alternativa de refuerzo cumple las metas; la más cercana es «{name}».",
                f"No retrofit alternative meets the goals; the closest is “{name}”.",
            )
        ]
    cost = _cost(results, int(cases[CHOSEN].argmax()))
    return [
        Text(
            f"La alternativa de refuerzo «{name}» cumple las metas. {cost.es}".strip(),
            f"The retrofit alternative “{name}” meets the goals. {cost.en}".strip(),
        )
    ]


def next_step(results: Results) -> list[Text]:
    """Where the plans are or, if the building needs one and has none, how to get them."""
    if found := conclusion(results):
        return [_joined((*found, _SEE_BELOW), " ")]
    short = (highest_level(results.working["storeys"])["verdict"] != "safe").any()
    asked = any(results.building.sheets[sheet.key].used for sheet in SHEETS)
    return [_GIVE_PRICES] if short and results.building.level > 1 and not asked else []


def _joined(texts: Iterable[Text], glue: str) -> Text:
    return Text(*(glue.join(each) for each in zip(*texts, strict=True)))


def _alternative(results: Results, cases: Table, row: int) -> Iterator[Text]:
    tables, name = results.working, cases["alternative"][row]
    goals = tables["alternative_goals"].take(tables["alternative_goals"][COMPARED] == row)
    if cases["goals"][row] == "passes":
        yield Text(f"«{name}» cumple las metas.", f"“{name}” meets the goals.")
    else:
        lacks = _unmet(goals, waived=False)
        yield Text(
            f"«{name}» no cumple las metas: {lacks.es}.",
            f"“{name}” does not meet the goals: {lacks.en}.",
        )
    if (goals["waived"] & np.isin(goals["outcome"], ["waived", "unchecked"])).any():
        waived = _unmet(goals, waived=True)
        yield Text(f"Usted dispensó esto: {waived.es}.", f"You waived this: {waived.en}.")
    verdict = screening.WORDS[cases["verdict"][row]]
    before, after = (short_ratio(cases["ratio"][at]) for at in (0, row))
    moves = Text(f"pasa de {before} a {after}", f"goes from {before} to {after}")
    if before == after:
        moves = Text(f"sigue en {after}", f"stays at {after}")
    yield Text(
        f"La estructura queda {verdict.es}; la relación {moves.es}.",
        f"It is {verdict.en}; the ratio {moves.en}.",
    )
    if (cost := _cost(results, row)).en:
        yield cost
    if cases["origin"][row] == "closest" and cases["uncertain"][row]:
        yield _governing(results, row)
    yield from _works(tables.get("works"), row)
    yield from _reservations(tables, cases, row)
    for key, text in _OF_MEMBERS.items():
        if count := int(cases[key][row]):
            yield Text(*(f"{each}: {count}." for each in text))
    if cases["worse"][row]:
        changes = tables["alternative_changes"]
        kinds = dict.fromkeys(changes["change"][changes[COMPARED] == row])
        worse = _joined((WORDS[key] for key in kinds), "; ")
        yield Text(f"Empeora: {worse.es}.", f"Worse: {worse.en}.")


def _cost(results: Results, row: int) -> Text:
    if not (cost := results.working["alternatives"]["cost"][row]) > 0:
        return Text("", "")
    currency = results.building.sheets["RetrofitPrices"].value("currency")
    amount = f"{cost:,.0f}".replace(",", "\N{NO-BREAK SPACE}") + f" {currency}".rstrip()
    return Text(f"Costo: {amount}.", f"Cost: {amount}.")


def _unmet(goals: Table, waived: bool) -> Text:
    own = goals.take(
        (goals["waived"] == waived) & ~np.isin(goals["outcome"], ["passes", "not_asked"])
    )
    return _joined(
        (
            Text(*(each.format(value=value, where=where) for each in _LACKS[goal]))
            if np.isfinite(value)
            else _NO_DRIFTS
            for goal, value, where in zip(
                own["goal"], np.fmax(own["value"], own["faults"]), own["where"], strict=True
            )
        ),
        "; ",
    )


def _governing(results: Results, row: int) -> Text:
    table = results.working["alternative_storeys"]
    at = np.where(table[COMPARED] == row, table["Is_Iso"], np.inf).argmin()
    storey, direction, mode = (
        table["storey"][at],
        table["direction"][at],
        screening.WORDS[table["mode"][at]],
    )
    figures = ", ".join(
        f"{key} = {table[key][at]:.2f}" for key in ("C", "F", "SD", "T", "Is", "Iso")
    )
    slab = len(results.building.slabs) > 0
    return Text(
        f"Rige el entrepiso {storey} en {direction}, por {mode.es}: {figures}."
        + f" Ninguna obra sube F de {MOST_F}, el límite de una losa plana." * slab,
        f"Storey {storey} along {direction} governs, by {mode.en}: {figures}."
        + f" No work takes F past {MOST_F}, the limit of a flat slab." * slab,
    )


def _works(works: Table | None, row: int) -> Iterator[Text]:
    kinds = works["intervention"][works[ALTERNATIVE] == row - 1].tolist() if works else []
    counted = [
        Text(*(f"{name} × {kinds.count(each.key)}" for name in each.label))
        for each in RETROFIT["intervention"].choices
        if each.key in kinds
    ]
    if counted:
        named = _joined(counted, ", ")
        yield Text(f"Obras en total: {named.es}.", f"Works in all: {named.en}.")


def _reservations(tables: dict[str, Table], cases: Table, row: int) -> Iterator[Text]:
    """What keeps it from being safe, where its storeys pass on the data given."""
    if cases["verdict"][row] == "safe" or cases["uncertain"][row]:
        return
    table = tables["alternative_reservations"]
    own = table.take((table[COMPARED] == row) & table["blocks"])
    if not own["carried"].all():
        first = own[FINDING][~own["carried"]][0]
        yield Text(
            f"Cumple con los datos capturados, pero: {first.es}",
            f"It passes on the data given, but: {first.en}",
        )
    if "together" in own["code"][1:]:
        ratio = short_ratio(cases["ratio"][row])
        yield Text(
            f"Con varias pruebas a la vez queda en {ratio}.",
            f"With several trials at once it is {ratio}.",
        )
    if own["carried"].any():
        carried = _joined(own[FINDING][own["carried"]], " ")
        yield Text(f"Queda por resolver: {carried.es}", f"Still to be settled: {carried.en}")
