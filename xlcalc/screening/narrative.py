"""The screening in words."""

import numpy as np

from xlcalc.building.sheets.project import PROJECT
from xlcalc.core.table import Table, nine
from xlcalc.core.text import Text, listing
from xlcalc.demand.sheets.demand import DEMAND
from xlcalc.results import Results

_MOST_STOREYS = 6  # named one by one in the list of EPSC columns

_BASIS = DEMAND["basis"]
DEMAND_TITLE = Text(
    "Is contra la demanda elástica y la reducida", "Is against the elastic and the reduced demand"
)


def findings(results: Results) -> list[Text]:
    """Which columns are EPSC, and what the other rules give."""
    tables = results.working
    return [*_epsc(tables), _other_rules(tables)]


def _epsc(tables: dict[str, Table]) -> list[Text]:
    if "epsc" not in tables:
        short = tables["level1_members"].take(
            tables["level1_members"]["category"] == "short_column"
        )
        if not len(short):
            return []
        names = listing(short["id"])
        return [
            Text(
                f"Columnas cortas: {names}. Su revisión EPSC pide el nivel 2.",
                f"Short columns: {names}. Their EPSC check needs level 2.",
            )
        ]
    table = tables["epsc"].take(tables["epsc"]["epsc"])
    if not len(table):
        return [Text("Ninguna columna es EPSC.", "No column is an EPSC.")]
    storeys = np.unique(table["storey"])
    lines = []
    for storey in storeys[:_MOST_STOREYS]:
        x, y = (
            listing(table["id"][(table["storey"] == storey) & (table["direction"] == d)], 16)
            for d in "xy"
        )
        parts = (
            [("x, y", x)] if x == y else [(d, names) for d, names in (("x", x), ("y", y)) if names]
        )
        names = "; ".join(f"({directions}) {found}" for directions, found in parts)
        lines.append(
            Text(f"EPSC en el piso {storey}: {names}.", f"EPSC on storey {storey}: {names}.")
        )
    if len(storeys) > _MOST_STOREYS:
        rest = listing(storeys[_MOST_STOREYS:], 30)
        lines.append(
            Text(
                f"También hay EPSC en los pisos {rest}; vea la hoja EPSC.",
                f"Storeys {rest} have EPSC too; see the EPSC sheet.",
            )
        )
    return lines


def _other_rules(tables: dict[str, Table]) -> Text:
    table = tables["comparison"]
    table = table.take(table["level"] == table["level"].max())
    name = PROJECT["rules"].choice(table["other_rules"][0]).label
    verdict = Text(
        "cumplirían todos los pisos, sin contar reservas",
        "every storey would pass, reservations aside",
    )
    if (table["verdict_other"] != "safe").any():
        verdict = Text("algún piso no cumpliría", "some storey would not pass")
    causes = {
        "Is_ratio": Text("Is", "Is"),
        "by_strength": Text("por pt en Qsu y la revisión EPSC", "by pt in Qsu and the EPSC check"),
        "by_basement": Text("por el punto del sótano", "by the basement item"),
        "by_stiffness": Text("por el método de rigidez", "by the stiffness method"),
    }
    changes = []
    for key, cause in causes.items():
        percent = np.round(100 * np.nan_to_num(table[key], nan=1) - 100).astype(int)
        if percent.any() or key == "Is_ratio":
            changes.append(
                (
                    cause,
                    " … ".join(dict.fromkeys(f"{p:+d} %" for p in (percent.min(), percent.max()))),
                )
            )
    (_, whole), *parts = changes
    es, en = (
        f" ({'; '.join(f'{change} {cause(language)}' for cause, change in parts)})" * bool(parts)
        for language in ("es", "en")
    )
    return Text(
        f"Con las reglas «{name.es}» {verdict.es}, e Is cambiaría {whole}{es}. La hoja "
        "Reglas lo "
        "explica.",
        f"Under the “{name.en}” rules {verdict.en}, and Is would change by "
        f"{whole}{en}. The "
        "Rules sheet explains them.",
    )


def least_ratio(results: Results, basis: str) -> int:
    """The row of `both_spectra` with the least Is/Iso, at the highest level."""
    table = results.working["both_spectra"]
    return int(np.lexsort((nine(table[f"Is_{basis}"]), -table["level"]))[0])


def demand_findings(results: Results) -> list[Text]:
    """A line for each spectrum that Iso may come from."""
    if "both_spectra" not in results.working:
        return []
    table, spectral = results.working["both_spectra"], results.working["spectral_demand"]
    lines = []
    for basis, used in zip(spectral["basis"], spectral["used"], strict=True):
        row, name = least_ratio(results, basis), _BASIS.choice(basis).label
        Is, Iso, ratio = (table[key][row] for key in ("Is", f"Iso_{basis}", f"Is_{basis}"))
        numbers = f"Is = {Is:.3f}, Iso = {Iso:.3f}, Is/Iso = {ratio:.2f}"
        lines.append(
            Text(
                f"Espectro {name.es}{' (rige)' * bool(used)}: {numbers}.",
                f"{name.en.capitalize()} spectrum{' (used)' * bool(used)}: {numbers}.",
            )
        )
    return lines


def other_basis(results: Results) -> list[Text]:
    """Why Iso differs under the other rules, if it does."""
    table = results.working["comparison"]
    if "by_demand" not in table or table["basis_other"][0] == results.working["demand"]["basis"][0]:
        return []
    rules, basis = (
        PROJECT["rules"].choice(table["other_rules"][0]).label,
        _BASIS.choice(table["basis_other"][0]).label,
    )
    change = f"{100 * table['by_demand'][0] - 100:+.0f} %"
    return [
        Text(
            f"Las reglas «{rules.es}» toman el espectro {basis.es}: Iso cambiaría {change}. F ya "
            "acredita la ductilidad, y el espectro reducido la acredita otra vez.",
            f"The “{rules.en}” rules take the {basis.en} spectrum: Iso would change by {change}. "
            "F already credits ductility, and the reduced spectrum credits it again.",
        )
    ]
