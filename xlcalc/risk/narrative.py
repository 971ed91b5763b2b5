"""The summary of risk and life-cycle cost, in words."""

import numpy as np

from xlcalc.core.table import Table
from xlcalc.core.text import Text
from xlcalc.results import Results
from xlcalc.risk.keys import CANDIDATE, COMPUTED, REFERENCE
from xlcalc.risk.wording import case_name

_MOST_LISTED = 6
_LEAST_RATE = 1e-8  # a year. Below it, a rate is only the far tail of a fitted curve


def findings(results: Results) -> list[Text]:
    tables = results.working
    currency = results.building.sheets["Losses"].value("currency")
    found = []
    if "failure_rates" in tables:
        found += _failure(tables["failure_rates"])
    if "cost_basis" in tables and "Nd" in tables["cost_basis"]:
        found += _exposure(tables["cost_basis"], currency)
    if "choice" in tables:
        choice = tables["choice"]
        for reference in np.unique(choice[REFERENCE])[:_MOST_LISTED]:
            own = choice.take(choice[REFERENCE] == reference)
            found += (_designs if own["kind"][0] == "design" else _retrofits)(own, currency)
    if "group_choice" in tables and tables["group_choice"]["admissible"][0]:
        name = tables["group_choice"]["alternative"][0]
        found.append(
            Text(
                f"Para todo el grupo de edificios conviene «{name}».",
                f"For the whole group of buildings, “{name}” costs least.",
            )
        )
    return found


def _money(amount: float, currency: str) -> str:
    if abs(amount) >= 1e6:
        return f"{amount / 1e6:.2f} M {currency}"
    figure = f"{amount:,.0f}".replace(",", " ") if abs(amount) >= 1000 else f"{amount:.4g}"
    return f"{figure} {currency}"


def _rate(rate: float, equals: str = "") -> str:
    return f"< {_LEAST_RATE:.0e}" if rate < _LEAST_RATE else f"{equals}{rate:.2e}"


def _failure(rates: Table) -> list[Text]:
    own = rates.take(rates["kind"] == "as_is")
    if not len(own):
        return []
    worst = own["failure_rate"].argmax()
    rate, direction = _rate(own["failure_rate"][worst]), own["direction"][worst]
    return [
        Text(
            f"Sin reforzar, la tasa anual de falla es {rate}, en la dirección {direction}.",
            f"As it stands, the annual failure rate is {rate}, in direction {direction}.",
        )
    ]


def _exposure(basis: Table, currency: str) -> list[Text]:
    """What the first reference stands to lose."""
    rows = np.flatnonzero(basis[COMPUTED] & (basis[CANDIDATE] == basis[REFERENCE]))
    if not len(rows):
        return []
    row = rows[0]
    name = case_name(basis["building"][row], basis["alternative"][row])
    of = (
        Text(f"de «{name.es}»", f"of “{name.en}”")
        if basis["alternative"][row]
        else Text("del edificio", "of the building")
    )
    CI, rent, injuries = (
        _money(basis[key][row], currency) for key in ("CI", "most_rent", "most_injuries")
    )
    Nd = basis["Nd"][row]
    return [
        Text(
            f"El costo inicial {of.es} es {CI}. Con daño total se pierden {rent} de renta "
            f"y {injuries} por lesiones; en un colapso, Nd = {Nd:.0f} vidas.",
            f"The initial cost {of.en} is {CI}. Total damage costs {rent} in rent and "
            f"{injuries} in injuries; a collapse, Nd = {Nd:.0f} lives.",
        )
    ]


def _designs(own: Table, currency: str) -> list[Text]:
    name = case_name(own["building"][0], own["alternative"][0])
    total, saving = _money(own["CT"][0], currency), _money(own["saving"][0], currency)
    is_reference = own["reference"][0]
    against = (
        Text("; es la referencia", "; it is the reference")
        if is_reference
        else Text(f", {saving} menos que la referencia", f", {saving} less than the reference")
    )
    out = f"{(~own['admissible']).sum()}/{len(own)}"
    return [
        Text(
            f"«{name.es}» tiene el menor costo total: {total}{against.es}. Diseños descartados "
            f"por su tasa de falla: {out}.",
            f"“{name.en}” has the least total cost: {total}{against.en}. Designs discarded for "
            f"their failure rate: {out}.",
        )
    ]


def _retrofits(own: Table, currency: str) -> list[Text]:
    damage = _money(own["Cd"][own["kind"] == "as_is"][0], currency)
    found = [
        Text(
            f"Sin reforzar, el daño esperado en la vida útil vale hoy {damage}.",
            f"As it stands, the damage expected over its life is worth {damage} today.",
        )
    ]
    if len(own) > 1 and own["kind"][0] == "as_is":
        found.append(
            Text(
                "Ningún refuerzo admisible se paga con el daño que evita. Eso no hace seguro al "
                "edificio: lo dice su Is.",
                "No admissible retrofit pays for itself in the damage that it avoids. That does "
                "not make the building safe: its Is says that.",
            )
        )
    rows = np.flatnonzero(own["kind"] == "retrofit")[:_MOST_LISTED]
    return found + [_retrofit(own, row, currency) for row in rows]


def _retrofit(own: Table, row: int, currency: str) -> Text:
    name, rate = own["alternative"][row], "νf " + _rate(own["failure_rate"][row], "= ")
    if not own["admissible"][row]:
        return Text(
            f"«{name}» se descarta: falla más a menudo que sin reforzar ({rate}).",
            f"“{name}” is discarded: it fails more often than the building as it stands ({rate}).",
        )
    price, benefit = (_money(abs(own[key][row]), currency) for key in ("investment", "benefit"))
    verb = Text("evita", "avoids") if own["benefit"][row] >= 0 else Text("agrega", "adds")
    ratio = own["benefit_cost"][row]
    figures = f"B/C = {ratio:.2f}, {rate}" if np.isfinite(ratio) else rate
    short = Text(" Su Is no cumple.", " Its Is falls short.")
    remark = Text("", "") if own["verdict"][row] == "safe" else short
    return Text(
        f"Lugar {own['rank'][row]:.0f}: «{name}» cuesta {price} y {verb.es} {benefit} de daño "
        f"({figures}).{remark.es}",
        f"Rank {own['rank'][row]:.0f}: “{name}” costs {price} and {verb.en} {benefit} of damage "
        f"({figures}).{remark.en}",
    )
