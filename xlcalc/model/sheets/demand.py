"""The Demand sheet: where Iso comes from."""

from xlcalc.model.fields import KEY_VALUE, Choice, Field, Sheet
from xlcalc.model.text import Text, symbol

# The fields that each method needs.
METHOD_FIELDS = {"value": ("iso",), "japan": ("Z", "G", "U")}


def _japanese(key: str, es: str, en: str, usual: tuple[float, float]) -> Field:
    help = Text(f"Método «Japón»: {es}", f"Method “Japan”: {en}")
    return Field(key, symbol(key), help, limits=(0.05, 5), usual=usual)


DEMAND = Sheet(
    "Demand",
    Text("Demanda", "Demand"),
    Text(
        "El índice de demanda Iso. Elija un método y llene solo sus datos.",
        "The demand index Iso. Choose a method and fill in only its data.",
    ),
    (
        Field(
            "method",
            Text("Método", "Method"),
            Text(
                "«valor»: usted da Iso. «Japón»: Iso = Es Z G U, con Es = 0.8 en el nivel 1 y "
                "0.6 en los demás.",
                "“value”: you give Iso. “Japan”: Iso = Es Z G U, with Es = 0.8 at level 1 and "
                "0.6 above.",
            ),
            "choice",
            required=True,
            choices=(
                Choice("value", Text("valor", "value")),
                Choice("japan", Text("Japón", "Japan")),
            ),
        ),
        Field(
            "iso",
            symbol("Iso"),
            Text(
                "Método «valor»: Iso del nivel 2, como fracción de g. El nivel 1 toma 1.35 veces "
                "ese valor.",
                "Method “value”: level 2's Iso, as a fraction of g. Level 1 takes 1.35 times it.",
            ),
            limits=(0.001, 10),
            usual=(0.05, 2.5),
        ),
        _japanese("Z", "índice de zona.", "zone index.", (0.7, 1)),
        _japanese("G", "índice de suelo.", "ground index.", (1, 1.5)),
        _japanese("U", "índice de uso.", "usage index.", (1, 1.5)),
    ),
    required=True,
    pair=KEY_VALUE,
)
