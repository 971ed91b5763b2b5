"""What a batch says."""

from xlcalc.core.text import Text

WORDING = {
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
}
