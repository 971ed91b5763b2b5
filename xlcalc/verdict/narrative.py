"""The verdict in words: what governs, and what to do next."""

import numpy as np

from xlcalc.core.fields import choice_words
from xlcalc.core.table import Table, nine
from xlcalc.core.text import Text, fixed, listing
from xlcalc.results import Results
from xlcalc.screening import outputs as screening
from xlcalc.screening.keys import CASE
from xlcalc.screening.narrative import against_demand
from xlcalc.screening.rows import places
from xlcalc.screening.seismic_index import governing_row
from xlcalc.screening.sheets import TIME2
from xlcalc.verdict.causes import causes
from xlcalc.verdict.keys import FINDING, REMEDY
from xlcalc.verdict.outputs import WORDS

_WORDS = choice_words([TIME2]) | screening.WORDS
GOVERNING = ("soft_storey",)  # warnings that stand beside the verdict, and not with the rest
NEXT_STEPS = Text("Qué hacer", "What to do next")
disclaimer = Text(
    "Es una evaluación preliminar, sujeta al juicio del ingeniero; no sustituye un análisis "
    "estructural. La adaptación del método japonés a México aún no está probada para uso "
    "profesional.",
    "This is a screening, for an engineer to judge; it does not replace a structural analysis. "
    "The adaptation of the Japanese method to Mexico is as yet unproven for professional use.",
)


def banners(level: int) -> tuple[Text, Text, Text]:
    """For a safe building, one that only reservations keep from it, and one that falls short."""
    return (
        Text(
            f"SEGURA según el nivel {level}: todos los entrepisos cumplen en ambas direcciones.",
            f"SAFE by level {level}: every storey meets the demand in both directions.",
        ),
        Text(
            f"INCIERTA según el nivel {level}: los entrepisos cumplen con los datos capturados, "
            "pero lo que falta confirmar puede cambiar el resultado.",
            f"UNCERTAIN by level {level}: the storeys pass on the data given, but what is left "
            "open could change that.",
        ),
        Text(
            f"INCIERTA según el nivel {level}: al menos un entrepiso no alcanza la demanda.",
            f"UNCERTAIN by level {level}: at least one storey does not meet the demand.",
        ),
    )


def banner(results: Results) -> Text:
    safe, reserved, short = banners(results.building.level)
    return safe if results.verdict == "safe" else reserved if _passes(results) else short


def short_ratio(ratio: float) -> str:
    """Two decimals, which never round a building that falls short up to 1.00."""
    return f"{ratio if nine(ratio) >= 1 else min(ratio, 0.99):.2f}"


def how_far(results: Results) -> Text:
    table = results.working["assessment"]
    ratio, priority = short_ratio(table["ratio"][0]), WORDS[table["priority"][0]]
    return Text(
        f"Relación capacidad/demanda: {ratio}. Prioridad: {priority.es}.",
        f"Ratio of capacity to demand: {ratio}. Priority: {priority.en}.",
    )


def what_governs(results: Results) -> list[Text]:
    tables = results.working
    lines = [_governing(tables), *(each.finding for each in causes(results))]
    lines, table = lines + _failing(tables["storeys"]), tables["assessment"]
    if nine(table["ratio"][0] - table["storey_ratio"][0]) < 0:
        lines.append(_with_trials(table))
    return lines + [each.texts for each in results.messages if each.code in GOVERNING]


def next_steps(results: Results) -> list[Text]:
    found = list(causes(results))
    steps = [each.of_the_data for each in found if each.of_the_data]
    steps += [] if _passes(results) else [_for_a_shortfall(results)]
    steps += [each.cure for each in found if each.cure]
    if steps := steps + _told(results, blocks=True):
        return steps
    if results.rules == "thesis":
        return [
            Text(
                "Con las reglas elegidas, ninguna reserva impide el resultado. Antes de firmar, "
                "evalúe con jbdpa-2001.",
                "Under the rules chosen, no reservation blocks. Before signing, evaluate under "
                "jbdpa-2001.",
            )
        ]
    return [
        Text(
            "Según esta evaluación, no se requiere refuerzo. Confirme que los datos y los "
            "supuestos son los del edificio.",
            "This evaluation calls for no retrofit. Confirm that the data and the assumptions are "
            "the building's.",
        )
    ]


def advice(results: Results) -> list[Text]:
    return _told(results, blocks=False)


def _with_trials(assessment: Table) -> Text:
    ratio, own, least = (
        short_ratio(assessment[key][0]) for key in ("ratio", "storey_ratio", "trial_ratio")
    )
    es = (
        f"Con los datos capturados la relación es {own}. Baja a {least} con el valor adverso de lo "
        "que falta confirmar (hoja Pruebas)."
    )
    en = (
        f"On the data given the ratio is {own}. It falls to {least} with the adverse value of what "
        "was left open (Trials sheet)."
    )
    if ratio != least:
        es += f" Como aun así cumple, se reporta {ratio}: 1 más diez veces ese margen."
        en += f" As it passes even so, {ratio} is reported: 1 plus ten times that margin."
    return Text(es, en)


def _passes(results: Results) -> bool:
    return bool(nine(results.working["assessment"]["storey_ratio"][0]) >= 1)


def _told(results: Results, blocks: bool) -> list[Text]:
    table = results.working["reservations"]
    table = table.take(table["blocks"] == blocks)
    places = (
        f" ({tab}!{cell})" * bool(cell)
        for tab, cell in zip(table["tab"], table["cell"], strict=True)
    )
    return [
        Text(f"{finding.es} {remedy.es[:-1]}{place}.", f"{finding.en} {remedy.en[:-1]}{place}.")
        for finding, remedy, place in zip(table[FINDING], table[REMEDY], places, strict=True)
    ]


def _for_a_shortfall(results: Results) -> Text:
    if results.building.level == 1:
        return Text(
            "Evalúe el nivel 2 antes de decidir un refuerzo: el nivel 1 solo considera la "
            "geometría.",
            "Run level 2 before deciding on a retrofit: level 1 sees only the geometry.",
        )
    if results.working["assessment"]["storey_ratio"][0] < 0.5:
        return Text(
            "La capacidad es menor que la mitad de la demanda: proyecte un refuerzo sin demora, y "
            "decida si el edificio puede seguir en uso mientras tanto.",
            "The capacity is under half of the demand: design a retrofit without delay, and "
            "decide whether the building may stay in use meanwhile.",
        )
    return Text(
        "Refuerce los entrepisos que no cumplen, o demuestre con ensayes y un análisis detallado "
        "que resisten más.",
        "Retrofit the storeys that do not pass, or show by tests and a detailed analysis that "
        "they resist more.",
    )


def _governing(tables: dict[str, Table]) -> Text:
    row = tables["storeys"].take(np.array([governing_row(tables["storeys"])]))
    storey, direction, mode = row["storey"][0], row["direction"][0], _WORDS[row["mode"][0]]
    numbers = against_demand(*(row[key][0] for key in ("Is", "Iso", "Is_Iso")))
    F = row["F"][0]
    if name := row.columns.get("name", [""])[0]:
        storey = f"{storey} ({name})"
    es = f"Rige el entrepiso {storey} en {direction}: {numbers}. Modo: {mode.es}, con F = {F:.2f}."
    en = f"Storey {storey} along {direction} governs: {numbers}. Mode: {mode.en}, with F = {F:.2f}."
    if nine(row["ratio"][0] - row["Is_Iso"][0]) < 0:
        strength, limit = (fixed(row[key][0], 3) for key in ("CTU_SD", "CTU_SD_limit"))
        es += f" Su relación viene de CTU·SD = {strength}, con un mínimo de {limit}."
        en += f" Its ratio comes from CTU·SD = {strength}, against a minimum of {limit}."
    if (
        row["level"][0] > 1
        and "F_slab" in tables["E0"]
        and tables["E0"]["F_slab"][row[CASE][0]] == F
    ):
        es, en = (
            f"{es} La losa plana limita su ductilidad.",
            f"{en} The flat slab limits its ductility.",
        )
    elif row["level"][0] > 1 and (limiting := tables["E0"]["limited_by"][row[CASE][0]]):
        names = listing(limiting.split(", "), 8)
        es += f" Su ductilidad está limitada porque estas columnas serían EPSC: {names}."
        en += f" Its ductility is limited because these columns would be EPSC: {names}."
    return Text(es, en)


def _failing(storeys: Table) -> list[Text]:
    failing = (storeys["level"] == storeys["level"].max()) & (storeys["verdict"] != "safe")
    low = nine(storeys["Is_Iso"]) < 1
    lines = []
    for rows, es, en in (
        (failing & low, "Is es menor que Iso", "Is is below Iso"),
        (
            failing & ~low,
            "Is basta, pero CTU·SD no llega a su límite",
            "Is is enough, but CTU·SD is below its limit",
        ),
    ):
        if rows.any():
            where = places(storeys, rows)
            lines.append(Text(f"{es}. Entrepisos: {where}.", f"{en}. Storeys: {where}."))
    return lines
