"""The strength of beams (tables A.4 to A.6)."""

import numpy as np

from xlcalc.building.keys import FROM_COLUMN, TO_COLUMN
from xlcalc.core.arithmetic import difference, lesser, quotient
from xlcalc.core.entries import Entries
from xlcalc.core.table import Array, Table
from xlcalc.screening import strength
from xlcalc.screening.columns import derive_ratios
from xlcalc.screening.rules import Rules


def beam_ends(beams: Entries) -> tuple[Array, Array, Array]:
    """Each beam as seen from each of its columns: its row, that column, and the far one or −1."""
    near = np.concatenate([beams[FROM_COLUMN], beams[TO_COLUMN]])
    far = np.concatenate([beams[TO_COLUMN], beams[FROM_COLUMN]])
    return np.tile(np.arange(len(beams)), 2)[near >= 0], near[near >= 0], far[near >= 0]


def derive_beam_shear(table: Table, span: str, rules: Rules) -> None:
    table.derive("M_Qd", strength.shear_span_ratio, h0=span, limited=rules.limit_beam_span)
    table.derive("tau_c", strength.concrete_term, pt_scale=rules.pt_scale)
    table.derive("Qsu", strength.beam_shear_strength)


def beam_strength(beams: Entries, rules: Rules) -> Table:
    """What each beam can carry as a cantilever, once the column under one end has failed."""
    table = beams.take(slice(None))
    table.derive("d", difference, a="D", b="cover")
    table.derive("Mu", strength.beam_moment)
    table.derive("Qmu", quotient, a="Mu", b="length")
    table.derive("j", strength.beam_lever_arm)
    derive_ratios(table)
    table.derive("tau_w", strength.hoop_term)
    derive_beam_shear(table, "length", rules)
    table.derive("Qu", lesser, a="Qmu", b="Qsu")
    return table
