"""The risk study's internal columns. An Index's comment names the table that it points to."""

from xlcalc.core.table import Index, Internal

CANDIDATE = Index("_candidate")  # `candidates.candidates_of`
REFERENCE = Index("_reference")  # the candidates: the one that it is compared with
RISK_CASE = Index("_risk_case")  # the table `failure_rates`: a candidate in one direction
LIFE = Index("_life")  # the table `life_cycle`
PRICED = Internal("_priced")  # whether a candidate has an initial cost
COMPUTED = Internal("_computed")  # whether its damage cost is worked out, rather than typed
COST_SPREAD = Internal("_cost_spread")  # of a life: every percentile up to the 99th, for the chart

# Of the input sheets
DESIGN = Index("_design")  # the Designs sheet
FIRST_DESIGN = Index("_first_design")  # the Designs sheet: the first of its building
REFERENCE_DESIGN = Index("_reference_design")  # the Designs sheet: the one that it is compared with
ANALYSED = Internal("_analysed")  # whether a design comes with drift statistics, rather than costs
ACCELERATION = Internal("_acceleration")  # a record's samples, in cm/s²
HAZARD_POINTS = Internal("_hazard_points")  # the periods, Sa and rates of a hazard file
AREA_SHARE = Internal("_area_share")  # of a sub-area within its source
LAW_IN_USE = Internal("_law_in_use")  # whether any source names an attenuation law
