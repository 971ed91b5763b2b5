"""The method, the materials, what the inspection found, and what was assumed."""

from collections.abc import Sequence

import numpy as np

from xlcalc.core.text import Text
from xlcalc.report.chapters.studies import print_defaults, unclaimed
from xlcalc.report.document import PHOTO, Picture, Report
from xlcalc.report.excerpts import amount, print_table, runs
from xlcalc.results import Results
from xlcalc.screening.narrative import other_rules

_METHOD = Text(
    "Se aplica el método del índice sísmico de la Asociación Japonesa para la Prevención de "
    "Desastres en Edificios (JBDPA, 2001), adaptado a México. En cada entrepiso y dirección se "
    "calcula Is = E0 · SD · T. El índice básico E0 combina la resistencia lateral C, como "
    "fracción del peso que carga el entrepiso, con la ductilidad F. SD castiga la irregularidad, "
    "y T el deterioro. Is se compara con el índice de demanda Iso.",
    "The seismic index method of the Japan Building Disaster Prevention Association (JBDPA, "
    "2001) is applied, as adapted to Mexico. For each storey and direction, Is = E0 · SD · T. The "
    "basic index E0 joins the lateral strength C, as a share of the weight that the storey "
    "carries, with the ductility F. SD takes off for irregularity, and T for deterioration. Is is "
    "compared with the demand index Iso.",
)
_LEVELS = {
    1: Text(
        "Los datos permiten el nivel 1 del método, que estima la resistencia solo con las áreas "
        "de columnas y muros.",
        "The data allow level 1 of the method, which estimates strength from the areas of the "
        "columns and walls alone.",
    ),
    2: Text(
        "Los datos permiten llegar al nivel 2 del método, que calcula la resistencia y la "
        "ductilidad de cada columna y muro con su armado, y supone que las trabes no fallan antes.",
        "The data allow level 2 of the method, which works out the strength and ductility of each "
        "column and wall from its steel, and takes it that the beams do not fail first.",
    ),
    3: Text(
        "Los datos permiten llegar al nivel 3 del método, que calcula cada columna y muro con su "
        "armado, y considera que las trabes pueden fallar antes y que los muros pueden levantarse.",
        "The data allow level 3 of the method, which works out each column and wall from its "
        "steel, and allows for beams that fail first and for walls that lift.",
    ),
}
_EPSC = Text(
    "Se llama EPSC (elemento primario de segunda clase) a la columna cuya falla dejaría caer la "
    "losa. A un entrepiso no se le reconoce ductilidad más allá de esa falla.",
    "An EPSC (second-class prime element) is a column whose failure would bring the floor down. "
    "A storey is credited with no ductility past that failure.",
)
_SCOPE = Text(
    "Es una evaluación preliminar, sujeta al juicio del ingeniero. No sustituye un análisis "
    "estructural ni la revisión que exija el reglamento local, y no comprende la cimentación, el "
    "suelo ni los elementos no estructurales. La adaptación del método a México aún no está "
    "probada para uso profesional.",
    "This is a screening, for an engineer to judge. It replaces neither a structural analysis nor "
    "the review that the local code requires, and it does not cover the foundations, the soil or "
    "non-structural parts. The method's adaptation to Mexico is as yet unproven for professional "
    "use.",
)
_MATERIALS = (
    ("fc", Text("Concreto, f′c", "Concrete, f′c"), "fc_tested"),
    ("fy", Text("Acero longitudinal, fy", "Main bars, fy"), "steel_tested"),
    ("fwy", Text("Estribos, fwy", "Hoops, fwy"), ""),
)


def write(report: Report, results: Results, workbook: str, photos: Sequence[Picture]) -> None:
    level = results.building.level
    report.heading(report("Bases de la evaluación", "Basis of the evaluation"))
    report.heading(report("Método y alcance", "Method and scope"), 2)
    report.paragraph(_METHOD)
    report.paragraph(" ".join(each(report.language) for each in (_LEVELS[level], _EPSC)[:level]))
    report.paragraph(_SCOPE)
    report.paragraph(
        report(
            f"El cálculo de todos los elementos está en el libro «{workbook}», anexo a esta "
            "memoria. Las hojas y celdas que aquí se citan son las de ese libro. ",
            f"Every member is worked out in the workbook “{workbook}”, which goes with this "
            "report. The sheets and cells cited here are that workbook's. ",
        )
        + other_rules(results)(report.language)
    )
    report.heading(report("Materiales", "Materials"), 2)
    _materials(report, results)
    report.heading(report("Inspección", "Inspection"), 2)
    _inspection(report, results)
    report.figures(photos, PHOTO)
    report.heading(report("Supuestos", "Assumptions"), 2)
    messages = unclaimed(results)
    report.bullets(each.text for each in messages if each.code == "assumed")
    print_defaults(report, messages)


def _materials(report: Report, results: Results) -> None:
    building, rows = results.building, []
    project, frame = building.project, (building.columns, building.beams)
    for key, name, tested in _MATERIALS[: 1 if building.level == 1 else None]:
        members = frame if key == "fwy" else (*frame, building.walls)  # their bars all have one fy
        values = np.concatenate([each[key] for each in members if key in each])
        if not len(values := values[np.isfinite(values)]):
            continue
        ends = (amount(report, each, "kgf/cm2", 0) for each in (values.min(), values.max()))
        origin = report("Dato del evaluador, sin ensayes", "Given by the evaluator, not tested")
        if any(each.assumed.get(key, np.False_).any() for each in members):
            origin = report(
                "Supuesto donde falta, sin planos", "Assumed where lacking, no drawings"
            )
        elif not tested:
            origin = report("Dato del evaluador", "Given by the evaluator")
        elif project.value(tested) == "yes":
            origin = report("De ensayes, según el evaluador", "Tested, as the evaluator states")
        rows.append(
            (name(report.language), report(" a ", " to ").join(dict.fromkeys(ends)), origin)
        )
    for key in ("bar_type", "hooks") if building.level > 1 else ():
        field = project.sheet[key]
        origin = report("Supuesto, a falta de dato", "Assumed, as none was given")
        if project.filled(key)[0]:
            origin = report("Dato del evaluador", "Given by the evaluator")
        value = field.choice(project.value(key) or str(field.default)).label(report.language)
        rows.append((field.label(report.language), value, origin))
    header = report("Material|Valor|Origen", "Material|Value|Source").split("|")
    report.table(report("Materiales y detalles", "Materials and details"), header, rows)


def _inspection(report: Report, results: Results) -> None:
    """Only what was answered is said to have been seen."""
    building, tables = results.building, results.working
    for paragraph in filter(str.strip, building.project.value("survey").splitlines()):
        report.paragraph(paragraph)
    findings, sheet = tables["time1"], building.sheets["Time1"]
    asked = findings.take(findings["item"] != "age")
    answered = sum(bool(sheet.filled(key)[0]) for key in asked["item"])
    count, present = len(asked), int(asked["present"].sum())
    age, T = int(np.nanmax(findings["age"])), f"{tables['T']['T'][-1]:.3f}"
    report.paragraph(
        report(
            f"El edificio tiene {age} años. De los {count} puntos de la inspección general "
            f"(desplomo, grietas, filtraciones, incendio y acabados) se contestaron {answered}, "
            f"y {f'se reportó daño en {present}' if present else 'en ninguno se reportó daño'}."
            + " Los demás se tomaron como sin daño."
            * (answered < count),
            f"The building is {age} years old. Of the {count} items of the general inspection "
            f"(tilt, cracks, leaks, fire and finishes), {answered} were answered, and damage was "
            f"reported under {present or 'none'}."
            + " The rest were taken as undamaged."
            * (answered < count),
        )
    )
    caption = report("Hallazgos de la inspección general", "Findings of the general inspection")
    seen = asked.take(asked["present"])
    print_table(report, caption, seen, results.quantities["time1"], "item present T", legend=False)
    index = report(
        f"El índice de deterioro es T\u00a0=\u00a0{T}.", f"The time index is T\u00a0=\u00a0{T}."
    )
    if "time2" not in tables:
        by_age = f"{findings['T'][findings['item'] == 'age'][0]:.1f}"
        report.paragraph(
            index
            + report(
                f" Es el menor entre el de cada hallazgo y el de la edad, que da {by_age}.",
                f" It is the least of each finding's and that of the age, which gives {by_age}.",
            )
        )
        return
    damage = tables["time2"].take(tables["time2"]["extent"] != "none")
    storeys = runs(tables["time2_storeys"]["storey"])
    report.paragraph(
        report(
            f"Entrepisos con inspección detallada: {storeys}. "
            + "No se reportaron grietas ni deterioro. " * (not len(damage)),
            f"Storeys inspected in detail: {storeys}. "
            + "No cracking or ageing was reported. " * (not len(damage)),
        )
        + index
        + report(
            " Sale de esa inspección; la general y la edad solo cuentan en el nivel 1.",
            " It comes from that inspection; the general one and the age count only at level 1.",
        )
    )
    caption = report("Daños de la inspección detallada", "Damage in the detailed inspection")
    keys = "storey member damage grade extent points"
    print_table(report, caption, damage, results.quantities["time2"], keys, legend=False)
