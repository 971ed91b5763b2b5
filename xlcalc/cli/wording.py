"""What the command says."""

from xlcalc.model.text import Text

WORDING = {
    "refused": Text(
        "No se pudo evaluar {name}. Problemas ({count}):",
        "{name} could not be evaluated. Problems ({count}):",
    ),
    "warnings": Text("Avisos:", "Warnings:"),
    "check_passed": Text(
        "El libro está completo y se puede evaluar hasta el nivel {level}.",
        "The workbook is complete, and can be evaluated up to level {level}.",
    ),
    "result_written": Text("Resultado: {path}", "Result: {path}"),
    "problems_written": Text("Lista de problemas: {path}", "List of problems: {path}"),
    "template_written": Text("Plantilla: {path}", "Template: {path}"),
    "target_open": Text(
        "{name} está abierto o tiene cambios suyos, así que se guardó con otro nombre.",
        "{name} is open or has edits of yours, so the result was saved under another name.",
    ),
    "already_exists": Text(
        "{path} ya existe y no se tocó. Elija otro nombre.",
        "{path} already exists, and was left alone. Choose another name.",
    ),
    "needs_xlsx": Text(
        "El nombre {path} debe terminar en .xlsx.", "The name {path} must end in .xlsx."
    ),
    "would_overwrite": Text(
        "No se escribió nada: {path} es un libro de entrada, o ya es otra salida. Elija otro "
        "nombre.",
        "Nothing was written: {path} is an input workbook, or already another output. Choose "
        "another name.",
    ),
    "no_folder": Text(
        "No se puede escribir {path}: es una carpeta, o su carpeta no existe o está protegida. "
        "Elija otro lugar.",
        "{path} cannot be written: it is a folder, or its folder is missing or protected. Choose "
        "another place.",
    ),
    "cannot_write": Text(
        "No se pudo escribir {path} ({reason}). Elija otra carpeta o libere espacio.",
        "{path} could not be written ({reason}). Choose another folder, or free some space.",
    ),
    "cannot_open": Text(
        "No se encontró un programa para abrir el archivo; ábralo desde su carpeta.",
        "No program was found to open the file; open it from its folder.",
    ),
    "no_workbooks": Text(
        "{path} no es una carpeta con libros de Excel. Revise la ruta.",
        "{path} is not a folder with workbooks in it. Check the path.",
    ),
    "batch_tally": Text(
        "Edificios evaluados: {evaluated}, de ellos inciertos: {uncertain}. Archivos rechazados: "
        "{refused}. Resultados anteriores que se omitieron: {passed_over}.",
        "Buildings evaluated: {evaluated}, of which uncertain: {uncertain}. Files refused: "
        "{refused}. Earlier results passed over: {passed_over}.",
    ),
    "batch_recalled": Text(
        "Archivos sin cambios, tomados de la corrida anterior: {count}.",
        "Unchanged files, taken from the earlier run: {count}.",
    ),
    "worker_died": Text(
        "El proceso que lo evaluaba se detuvo, quizá por falta de memoria. Evalúelo solo.",
        "The process that was evaluating it stopped, perhaps for want of memory. Evaluate it by "
        "itself.",
    ),
    "dask_missing": Text(
        "--scheduler necesita Dask. Instale xlcalc con el extra «dask».",
        "--scheduler needs Dask. Install xlcalc with its “dask” extra.",
    ),
    "scheduler_unreachable": Text(
        "Ningún planificador de Dask responde en {address}. Revise la dirección.",
        "No Dask scheduler answers at {address}. Check the address.",
    ),
    "other_program": Text(
        "Un nodo del clúster tiene otra versión de xlcalc. Instale la misma en todos.",
        "A node of the cluster has another version of xlcalc. Install the same one on all.",
    ),
    "interrupted": Text(
        "Interrumpido. No quedó ningún archivo a medias.",
        "Interrupted. No file was left half written.",
    ),
    "internal_error": Text(
        "Error interno de xlcalc: {error}. No es culpa de sus datos; repórtelo junto con el libro.",
        "Internal error in xlcalc: {error}. Your data are not to blame; report it together with "
        "the workbook.",
    ),
}
