"""The input sheets of retrofit."""

from xlcalc.model.sheets.retrofit.details import BRACES, CAGES, JACKETS, NEW_WALLS
from xlcalc.model.sheets.retrofit.prices import PRICES
from xlcalc.model.sheets.retrofit.works import FORCES, PROPOSAL, RETROFIT

SHEETS = (RETROFIT, PROPOSAL, JACKETS, CAGES, NEW_WALLS, BRACES, PRICES, FORCES)

# The sheet that holds the details of each intervention. A slit has none.
DETAILS = {"jacket": JACKETS, "cage": CAGES, "added_wall": NEW_WALLS, "brace": BRACES}
