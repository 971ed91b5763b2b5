"""The analysis's internal columns."""

from xlcalc.core.table import Index

WAY = Index("_way")  # DIRECTIONS
