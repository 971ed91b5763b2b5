"""The two rule sets. `docs/method.md` gives the reason for each switch."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Rules:
    name: str
    pt_scale: float  # what pt is multiplied by in Qsu: 100 for percent, 1 for a fraction
    basement_R: float  # R of item h
    no_basement_G: float  # G of item h where there is no basement
    stiffness: str  # for items l and n, unless the project chooses
    limit_beam_span: bool  # whether a beam's M/(Qd) is kept within 1 to 3
    residual_capacity: bool  # EPSC: failed columns keep part of their load, and shed it together
    flexural_epsc: bool  # whether a flexural column that has failed can be an EPSC
    reservations_block: bool  # whether they can make a building that passes uncertain
    basis: str  # the spectrum that gives Iso, unless the Demand sheet chooses


JBDPA_2001 = Rules(
    "jbdpa-2001",
    pt_scale=100,
    basement_R=1.0,
    no_basement_G=0.8,
    stiffness="area",
    limit_beam_span=True,
    residual_capacity=True,
    flexural_epsc=True,
    reservations_block=True,
    basis="elastic",
)
THESIS = Rules(
    "thesis",
    pt_scale=1,
    basement_R=0.5,
    no_basement_G=1.0,
    stiffness="wilbur",
    limit_beam_span=False,
    residual_capacity=False,
    flexural_epsc=False,
    reservations_block=False,
    basis="design",
)
RULES = {rules.name: rules for rules in (JBDPA_2001, THESIS)}
