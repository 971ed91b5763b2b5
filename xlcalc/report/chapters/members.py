"""The governing members and the governing storey, worked out."""

import numpy as np

from xlcalc.core.quantities import computed, label
from xlcalc.core.table import Table, locate, nine, sum_by
from xlcalc.core.text import Text, listing
from xlcalc.report.document import Report
from xlcalc.report.excerpts import amount, print_table
from xlcalc.report.governing import Member, governing_joint, governing_member
from xlcalc.report.working.printing import print_working
from xlcalc.report.working.steps import Working, source_of
from xlcalc.results import Results
from xlcalc.screening.keys import CASE, SIDE, WALL
from xlcalc.screening.level3 import wall_row
from xlcalc.screening.seismic_index import governing_row

_INTRODUCTION = Text(
    "Cada ecuación se da en símbolos, luego con sus valores y al final con su resultado. Las "
    "constantes de las ecuaciones requieren kgf y cm; en esas unidades está todo número que no "
    "lleve otra. Donde una ecuación tiene varios casos, se muestra el que aplica y por qué.",
    "Each equation is given in symbols, then with its values, and then as a result. The equations' "
    "constants call for kgf and cm, and any number without a unit is in those. Where an equation "
    "has several cases, the one that applies is shown, and why.",
)
_KINDS = {"column": Text("Columna", "Column"), "wall": Text("Muro", "Wall")}
_REASONS = {
    "epsc": Text(
        "Es de las columnas EPSC cuya falla limita la ductilidad del entrepiso.",
        "It is one of the EPSC columns whose failure limits the storey's ductility.",
    ),
    "elsewhere": Text(
        "No está en el marco flexible del que sale Is, pero es de las columnas EPSC cuya falla "
        "limita la ductilidad de todo el entrepiso, y con ella la de ese marco.",
        "It is not in the flexible frame that gives Is, but it is one of the EPSC columns whose "
        "failure limits the ductility of the whole storey, and so of that frame.",
    ),
    "next": Text(
        "Es el elemento de su tipo con menor ductilidad entre los que aún resisten en Fu.",
        "It is the least ductile of its kind among those that still resist at Fu.",
    ),
    "failed": Text(
        "Todos los de su tipo fallan antes de la ductilidad del entrepiso; este es el último.",
        "All of its kind fail before the storey's ductility is reached; this is the last.",
    ),
    "greatest": Text(
        "Entre los elementos menos dúctiles de su tipo, es el que más aporta.",
        "Among the least ductile of its kind, it is the one that adds most.",
    ),
}
_SHEARED = Text(
    "El muro de mampostería que tiene al lado la hace fallar por cortante, con F de 1 a lo más.",
    "The masonry panel beside it makes it fail in shear, with an F of 1 at most.",
)
_STIFF_FRAME = Text(
    "Como el entrepiso tiene mucha torsión, se revisa también el momento en que falla su marco más "
    "rígido, y ese caso rige: Fu es la ductilidad de ese marco, y solo se usa la Ec. 16.",
    "As the storey twists much, it is also checked at the failure of its stiffest frame, and that "
    "case governs: Fu is that frame's ductility, and only Eq. 16 is used.",
)
_OWN = ("Qmu", "Qsu", "mode", "Qu", "F")
_MOST_GROUPS = 12
_GROUPS = {
    "count": label("Piezas", "Count", decimals=0),
    "names": label("Elementos", "Members"),
    "Qu": computed("ΣQu", "tonf", 2, "Resistencia lateral", "Lateral strength"),
    "C": computed("ΣC", "", 3, "ΣQu entre el peso que carga", "ΣQu over the weight carried"),
    "C_ultimate": computed(
        "Σ α C",
        "",
        3,
        "Lo que aportan en Fu; 0 si ya fallaron",
        "What they add at Fu; 0 once failed",
    ),
}


def write(report: Report, results: Results) -> None:
    report.heading(report("Elementos que rigen", "Governing members"))
    report.paragraph(_INTRODUCTION)
    for kind, name in _KINDS.items():
        if member := governing_member(results, kind):
            table = results.working[member.table]
            title = f"{name(report.language)} {table['id'][member.row]}"
            report.heading(f"{title}, {_where(report, table, member.row)}", 2)
            report.paragraph(_REASONS[member.reason]).paragraph_format.keep_with_next = True
            _member(report, results, member)
    if (joint := governing_joint(results)) is not None:
        name, storey = (results.working["punching"][key][joint] for key in ("id", "storey"))
        report.heading(
            report(
                f"Nudo de la losa plana con la columna {name}, entrepiso {storey}",
                f"Joint of the flat slab with column {name}, storey {storey}",
            ),
            2,
        )
        print_working(report, Working(results, "punching", joint, ("drift", "F")))
    _storey(report, results)


def _where(report: Report, table: Table, row: int) -> str:
    sense = table["sense"][row].strip("±").replace("-", "−") if "sense" in table else ""
    storey, direction = table["storey"][row], sense + table["direction"][row]
    return report(
        f"entrepiso {storey}, sismo en {direction}", f"storey {storey}, loading along {direction}"
    )


def _member(report: Report, results: Results, member: Member) -> None:
    name, row, _ = member
    tables = results.working
    if not name.startswith("level3"):
        _own(report, results, name, row, ("Qmu", "Qsu", "mode", "Qu", "C", "F"))
        return
    if name == "level3_columns":
        _own(report, results, *_source(results, name, row, "Qu_2"), _OWN)
        for end, title in (
            ("top", report("Nivel 3: el nudo de arriba", "Level 3: the joint above")),
            ("bottom", report("Nivel 3: el nudo de abajo", "Level 3: the joint below")),
        ):
            if source := source_of(tables[name], f"M_{end}", row):
                report.heading(title, 3)
                joint = _source(results, name, row, f"M_{end}")
                print_working(
                    report, Working(results, *joint, ("margin", source[1]), ("F_beams", "F_limit"))
                )
    else:
        own = tables[name].take(np.array([row]))
        alone = int(wall_row(tables["walls"], own[WALL], own["sense"])[0])
        _own(report, results, "walls", alone, ("Mu", "Qsu"))
        report.heading(report("Nivel 3: el muro en toda su altura", "Level 3: the whole wall"), 3)
        print_working(
            report, Working(results, *_source(results, name, row, "V"), ("V", "mode", "F"))
        )
    report.heading(report("Nivel 3: lo que aporta al entrepiso", "Level 3: what it adds"), 3)
    print_working(report, Working(results, name, row, ("Qu", "C", "F", "mode")))


def _own(report: Report, results: Results, name: str, row: int, keys: tuple[str, ...]) -> None:
    """A member by itself, after whatever sets it apart from the usual equations."""
    table, quantities = results.working[name], results.quantities[name]
    report.bullets(
        f"{each.heading(report.language)}. {each.meaning(report.language)}."
        for key, each in quantities.items()
        if each.rare and each.meaning and key in table and table[key][row]
    )
    if not ("sheared" in table and table["sheared"][row]):
        print_working(report, Working(results, name, row, keys))
        return
    report.bullets([_SHEARED])
    keys = tuple("sheared" if key == "mode" else key for key in keys)
    print_working(report, Working(results, name, row, keys, settled=("mode",)))


def _source(results: Results, name: str, row: int, key: str) -> tuple[str, int]:
    """The table and the row that a cell is taken from."""
    if (source := source_of(results.working[name], key, row)) is None:
        raise LookupError(f"{name}.{key} repeats no other cell")
    return next(each for each, table in results.working.items() if table is source[0]), source[2]


def _storey(report: Report, results: Results) -> None:
    storeys = results.working["storeys"]
    row = governing_row(storeys)
    where = _where(report, storeys, row)
    report.heading(report(f"Índice sísmico del {where}", f"Seismic index of {where}"), 2)
    if results.building.level == 1:
        print_working(report, Working(results, "level1_E0", storeys[SIDE][row], ("E0",)))
    else:
        _groups(report, results, storeys[CASE][row])
        print_working(report, Working(results, "E0", storeys[CASE][row], ("E0",)))
    print_working(
        report, Working(results, "storeys", row, ("Is", "Is_Iso", "CTU_SD", "verdict")), data=False
    )


def _flexible_frame(report: Report, cases: Table, case: int, names: str) -> None:
    share, weight = (
        f"{cases['weight_share'][case]:.3f}",
        amount(report, cases["sum_W"][case], "tonf", 2),
    )
    report.paragraph(
        report(
            "Como el entrepiso tiene mucha torsión, se revisa por sí solo el marco del lado "
            f"flexible ({names}), y ese caso rige. Carga {share} del peso, así que aquí C = "
            f"Qu/{weight}.",
            f"As the storey twists much, the frame on its flexible side ({names}) is checked by "
            f"itself, and that case governs. It carries {share} of the weight, so here C = "
            f"Qu/{weight}.",
        )
    )


def _groups(report: Report, results: Results, case: int) -> None:
    """Members that fail alike, on one row. Of too many kinds, those of one group and mode."""
    members = results.working["groups"].take(results.working["groups"][CASE] == case)
    members["standing"] = nine(members["F"]) >= members["Fu"]
    for alike in (members["F"].round(2), members["standing"]):
        keys = [members["member"], members["mode"], np.nan_to_num(members["group"]), alike]
        first, kind = np.unique(locate(keys, keys), return_inverse=True)
        if len(first) <= _MOST_GROUPS:
            break
    table = members.take(first, "member", "mode", "F", "group")
    table["count"] = np.bincount(kind)
    table["names"] = [listing(members["id"][kind == each], 4) for each in range(len(first))]
    for key in ("Qu", "C", "C_ultimate"):
        table[key] = sum_by(kind, members[key], len(first))
    quantities = {**results.quantities["groups"], **_GROUPS}
    quantities["F"] = computed("F", "", 3, "La menor de la fila", "The least in the row")
    quantities["group"] = label("Grupo", "Group", decimals=0)
    quantities["mode"] = label("Modo de falla", "Failure mode", words=True)
    name = results.working["E0"]["case"][case]
    if name == "flexible_frame":
        _flexible_frame(report, results.working["E0"], case, listing(sorted(members["id"]), 6))
    elif name == "stiff_frame_first":
        report.paragraph(_STIFF_FRAME)
    caption = report("Lo que aporta cada tipo de elemento", "What each kind of member adds")
    caption += f" ({report.word(name)})" * (name != "whole_storey")
    print_table(
        report, caption, table, quantities, "member names count mode F group Qu C C_ultimate"
    )
