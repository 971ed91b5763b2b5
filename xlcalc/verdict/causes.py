"""What, in the building, makes the governing storey as weak as it is; and the cure of each."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from xlcalc.core.table import Table, nine
from xlcalc.core.text import Text, listing
from xlcalc.results import Results
from xlcalc.screening.keys import CASE, COLUMN, SIDE
from xlcalc.screening.seismic_index import governing_row

_MOST_NAMED = 6
_TWISTING = {
    "flexible_frame": Text(
        "Por la torsión, rige el marco del lado flexible, revisado por sí solo.",
        "As it twists, the frame on its flexible side governs, checked by itself.",
    ),
    "stiff_frame_first": Text(
        "Por la torsión, solo se le reconoce la ductilidad de su marco más rígido.",
        "As it twists, it is credited with no more than the ductility of its stiffest frame.",
    ),
}
_BY_SILLS = Text(
    "Un pretil o muro bajo (hoja Mampostería) vuelve cortas y frágiles a estas columnas: {names}.",
    "A sill or low wall (Infill sheet) makes these columns short and brittle: {names}.",
)
_SHORT = Text(
    "Estas columnas son cortas y frágiles, con altura libre de dos peraltes o menos: {names}.",
    "These columns are short and brittle, with a clear height of two depths or less: {names}.",
)
_FREE_THEM = Text(
    "Evalúe separar los pretiles de las columnas: suele ser la obra más barata.",
    "Try separating the sills from the columns: it is usually the cheapest work.",
)
_SHEARED = Text(
    "El muro de mampostería vecino hace fallar por cortante a estas columnas: {names}.",
    "The masonry panel beside them makes these columns fail in shear: {names}.",
)
_PINNED = Text(
    "Estas columnas no resisten en la dirección {way}, por no tener trabes en ella: {names}.",
    "These columns resist nothing along {way}, as they have no beams that way: {names}.",
)
_GIVE_BEAMS = Text(
    "Primero revise si faltó capturar trabes de la dirección {way}, o una losa plana.",
    "First check whether beams along {way}, or a flat slab, were left out of the input.",
)


class Cause(NamedTuple):
    finding: Text
    of_the_data: Text | None = None  # what to check before believing it
    cure: Text | None = None


def causes(results: Results) -> Iterator[Cause]:
    """None for a storey that passes."""
    tables = results.working
    storey = tables["storeys"].take(np.array([governing_row(tables["storeys"])]))
    if storey["verdict"][0] == "safe":
        return
    yield from _brittle_columns(results, storey)
    if storey["level"][0] > 2:
        yield from _pinned_columns(tables["level3_columns"], storey)
    if storey["level"][0] > 1 and (name := tables["E0"]["case"][storey[CASE][0]]) in _TWISTING:
        yield Cause(_TWISTING[name])


def _brittle_columns(results: Results, storey: Table) -> Iterator[Cause]:
    """Those that the storey is not taken past."""
    first, F = storey["level"][0] == 1, nine(storey["F"][0])
    members = results.working["level1_members" if first else "columns"]
    members = members.take((members[SIDE] == storey[SIDE][0]) & (nine(members["F"]) == F))
    short = members["category"] == "short_column" if first else members["mode"] == "brittle"
    if short.any():
        by_sills = results.building.columns[f"sill_{storey['direction'][0]}"][members[COLUMN]]
        if (short & by_sills).any():
            yield Cause(_named(_BY_SILLS, members.take(short & by_sills)), cure=_FREE_THEM)
        if (short & ~by_sills).any():
            yield Cause(_named(_SHORT, members.take(short & ~by_sills)))
    elif "sheared" in members and members["sheared"].any():
        yield Cause(_named(_SHEARED, members.take(members["sheared"])))


def _pinned_columns(columns: Table, storey: Table) -> Iterator[Cause]:
    pinned = (columns["mode_top"] == "no_beams") & (columns["mode_bottom"] == "no_beams")
    own = columns.take(pinned & (columns[SIDE] == storey[SIDE][0]) & (columns["Qu"] == 0))
    if len(own):
        yield Cause(_named(_PINNED, own), of_the_data=_named(_GIVE_BEAMS, own))


def _named(text: Text, members: Table) -> Text:
    names = listing(dict.fromkeys(members["id"]), _MOST_NAMED)
    return Text(*(each.format(names=names, way=members["direction"][0]) for each in text))
