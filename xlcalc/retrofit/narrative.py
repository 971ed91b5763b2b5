"""The summary of retrofit, in words."""

from xlcalc.core.table import Table, nine
from xlcalc.core.text import Text
from xlcalc.results import Results
from xlcalc.retrofit.keys import BLOCKED_BY, COMPARED
from xlcalc.retrofit.outputs import WORDS
from xlcalc.screening import outputs as screening
from xlcalc.verdict.narrative import short_ratio

_OF_THE_SEARCH = ("proposal_needless", "no_proposal")
# What the verdict of the screening does not answer for.
_RESERVATIONS = {
    "epsc_count": Text(
        "Quedan columnas EPSC, cuya falla puede tirar la losa",
        "EPSC columns remain, whose failure may bring the floor down",
    ),
    "drifts": Text("Distorsiones que pasan del límite", "Drifts over their limit"),
    "failing": Text(
        "Elementos de refuerzo que no cumplen", "Retrofit members that fail their check"
    ),
    "unchecked": Text(
        "Elementos de refuerzo sin revisar bajo carga", "Retrofit members not checked under load"
    ),
}


def findings(results: Results) -> list[Text]:
    """A line for each alternative, and one for each search that proposed nothing."""
    cases = results.working.get("alternatives", Table())
    lines = [_alternative(results, cases, row) for row in range(1, len(cases))]
    return lines + [message.texts for message in results.messages if message.code in _OF_THE_SEARCH]


def _alternative(results: Results, cases: Table, row: int) -> Text:
    name, verdict, cost = (
        cases["alternative"][row],
        screening.WORDS[cases["verdict"][row]],
        cases["cost"][row],
    )
    ratio, before = (f"{cases['Is_Iso'][at]:.2f}" for at in (row, 0))
    es = f"«{name}»: {verdict.es}; el menor Is/Iso pasa de {before} a {ratio}."
    en = f"“{name}”: {verdict.en}; the least Is/Iso goes from {before} to {ratio}."
    if nine(cases["ratio"][row] - cases["Is_Iso"][row]) < 0:
        reached = short_ratio(cases["ratio"][row])
        es, en = f"{es} Su relación es {reached}.", f"{en} Its ratio is {reached}."
    if cost > 0:
        currency = results.building.sheets["RetrofitPrices"].value("currency")
        amount = f"{cost:,.0f}".replace(",", "\N{NO-BREAK SPACE}") + f" {currency}".rstrip()
        es, en = f"{es} Costo: {amount}.", f"{en} Cost: {amount}."
    counts = {key: cases[key][row] for key in ("epsc_count", "failing", "unchecked")}
    if drifts := results.working.get("alternative_drifts"):
        counts["drifts"] = ((drifts[COMPARED] == row) & (drifts["outcome"] == "fails")).sum()
    for key, text in _RESERVATIONS.items():
        if count := int(counts.get(key, 0)):
            es, en = f"{es} {text.es}: {count}.", f"{en} {text.en}: {count}."
    if cases["verdict"][row] != "safe" and not cases["uncertain"][row]:
        es += f" Sus pisos cumplen, pero: {cases[BLOCKED_BY][row].es}"
        en += f" Its storeys pass, but: {cases[BLOCKED_BY][row].en}"
    if cases["worse"][row]:
        changes = results.working["alternative_changes"]
        kinds = [WORDS[key] for key in dict.fromkeys(changes["change"][changes[COMPARED] == row])]
        es += f" Empeora: {'; '.join(kind.es for kind in kinds)}."
        en += f" Worse: {'; '.join(kind.en for kind in kinds)}."
    if cases["origin"][row] == "proposed":
        es += " La halló la búsqueda; puede haber otra más barata."
        en += " The search found it; a cheaper one may exist."
    return Text(es, en)
