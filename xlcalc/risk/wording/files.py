"""Messages about the files of records and of hazard."""

from xlcalc.core.text import Text

WORDING = {
    "file_bad_line": Text(
        "La línea {line} de «{name}» no tiene los números esperados: «{text}». Corríjala en el "
        "archivo.",
        "Line {line} of “{name}” does not hold the expected numbers: “{text}”. Correct it in the "
        "file.",
    ),
    "record_not_acceleration": Text(
        "«{name}» no es de aceleraciones: dice «{text}». Use el archivo AT2.",
        "“{name}” does not hold accelerations: it says “{text}”. Use the AT2 file.",
    ),
    "record_bad_asa": Text(
        "«{name}» no tiene el encabezado completo de ASA 2.0. Use el archivo original, o deje "
        "solo las columnas de números.",
        "“{name}” lacks the full header of ASA 2.0. Use the original file, or leave only the "
        "columns of numbers.",
    ),
    "record_decimal_comma": Text(
        "En «{name}» no se sabe si las comas separan columnas o decimales. Guárdelo con punto "
        "decimal.",
        "In “{name}” the commas may separate columns or decimals. Save it with decimal points.",
    ),
    "record_too_short": Text(
        "«{name}» tiene muy pocos números para ser un acelerograma. Debe ser un archivo de texto.",
        "“{name}” has too few numbers to be an accelerogram. It must be a text file.",
    ),
    "record_too_long": Text(
        "«{name}» duraría más de {most} s. Revise el paso, o recorte el registro.",
        "“{name}” would last over {most} s. Check the time step, or trim the record.",
    ),
    "record_one_sign": Text(
        "Los valores de «{name}» nunca cambian de signo, así que no son aceleraciones del "
        "terreno. Revise el canal y la línea base.",
        "The values of “{name}” never change sign, so they are not ground accelerations. Check "
        "the channel and the baseline.",
    ),
    "record_cut": Text(
        "«{name}» anuncia {declared:.0f} muestras y solo tiene {count}. Consiga el archivo "
        "completo.",
        "“{name}” announces {declared:.0f} samples and holds only {count}. Get the whole file.",
    ),
    "record_longer": Text(
        "«{name}» anuncia {declared:.0f} muestras y tiene {count}. Se usan todas.",
        "“{name}” announces {declared:.0f} samples and holds {count}. All are used.",
    ),
    "record_needs_unit": Text(
        "«{name}» no dice su unidad. Elija g, cm/s² o m/s².",
        "“{name}” does not state its unit. Choose g, cm/s² or m/s².",
    ),
    "record_needs_step": Text(
        "«{name}» no dice su paso. Escríbalo, o dé la columna del tiempo.",
        "“{name}” does not state its time step. Type it, or give the time column.",
    ),
    "record_needs_channel": Text(
        "Elija un canal de «{name}», que tiene: {known}.",
        "Choose one channel of “{name}”, which has: {known}.",
    ),
    "record_vertical": Text(
        "Ese canal de «{name}» es el vertical. Elija uno horizontal.",
        "That channel of “{name}” is the vertical one. Choose a horizontal one.",
    ),
    "record_disagrees": Text(
        "«{name}» dice {stated}. Corrija la celda o déjela vacía.",
        "“{name}” says {stated}. Correct the cell or leave it empty.",
    ),
    "record_bad_time": Text(
        "Esa columna de «{name}» no tiene tiempos que crezcan con paso constante. Corrija su "
        "número, o bórrelo y dé el paso.",
        "That column of “{name}” does not hold times that grow by an even step. Correct its "
        "number, or clear it and give the step.",
    ),
    "record_odd_step": Text(
        "El paso de «{name}» sería {step}, que no es el de un acelerograma. El tiempo debe estar "
        "en segundos.",
        "The step of “{name}” would be {step}, which is not that of an accelerogram. Time must "
        "be in seconds.",
    ),
    "record_odd_peak": Text(
        "La aceleración máxima de «{name}» es {peak}, poco común. Revise la unidad.",
        "The peak acceleration of “{name}” is {peak}, which is unusual. Check the unit.",
    ),
    "record_impossible_peak": Text(
        "El mayor valor de «{name}» es {peak:.3g}, que no es una aceleración del terreno. Revise "
        "el archivo, el canal y la unidad.",
        "The greatest value in “{name}” is {peak:.3g}, which is no ground acceleration. Check "
        "the file, the channel and the unit.",
    ),
    "record_other_step": Text(
        "La primera columna de «{name}» parece el tiempo, con paso de {stated}. Borre el paso y "
        "dé la columna del tiempo.",
        "The first column of “{name}” looks like time, with a step of {stated}. Clear the step "
        "and give the time column.",
    ),
    "record_starts_with_count": Text(
        "El primer número de «{name}» parece la cuenta de sus muestras, y se leería como una "
        "aceleración. Borre esa línea.",
        "The first number in “{name}” looks like the count of its samples, and would be read as "
        "an acceleration. Delete that line.",
    ),
    "record_along_rows": Text(
        "«{name}» parece un solo canal con varias muestras por línea. Guárdelo con una muestra "
        "por línea.",
        "“{name}” looks like one channel with several samples to a line. Save it with one sample "
        "to a line.",
    ),
    "record_twice": Text(
        "Es el mismo registro y canal de la fila {row}, y reduciría la dispersión. Borre uno.",
        "This is the same record and channel as in row {row}, and would narrow the dispersion. "
        "Delete one.",
    ),
    "crisis_unknown": Text(
        "«{name}» no es un archivo .gra de R-CRISIS. Pegue sus curvas en la hoja Peligro.",
        "“{name}” is not an R-CRISIS .gra file. Paste its curves on the Hazard sheet.",
    ),
    "crisis_not_rates": Text(
        "«{name}» no dice tener tasas de excedencia (Hazard measure: {measure}). Expórtelo con "
        "tasas, o péguelas en la hoja Peligro.",
        "“{name}” does not say that it holds exceedance rates (Hazard measure: {measure}). "
        "Export it with rates, or paste them on the Hazard sheet.",
    ),
    "crisis_time_frames": Text(
        "«{name}» tiene varios lapsos (Time Frame). Expórtelo con uno, o pegue la curva en la "
        "hoja Peligro.",
        "“{name}” has several time frames. Export it with one, or paste the curve on the Hazard "
        "sheet.",
    ),
    "crisis_needs_site": Text(
        "Elija un sitio de «{name}», que tiene: {known}.",
        "Choose one site of “{name}”, which has: {known}.",
    ),
    "crisis_needs_unit": Text(
        "Falta {names}: un archivo .gra no la dice. Es la de las leyes de atenuación con que se "
        "calculó.",
        "{names} is missing: a .gra file does not state it. It is that of the attenuation laws "
        "behind the file.",
    ),
    "crisis_odd_unit": Text(
        "Con esa unidad, las curvas terminarían en {most}. Revísela.",
        "In that unit the curves would end at {most}. Check it.",
    ),
    "crisis_empty_site": Text(
        "El sitio {site} no tiene ninguna tasa mayor que cero. Elija otro.",
        "The site {site} has no rate above zero. Choose another.",
    ),
    "crisis_site": Text("Peligro: sitio {site} de «{name}».", "Hazard: site {site} of “{name}”."),
}
