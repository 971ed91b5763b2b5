"""The input sheets of retrofit."""

from xlcalc.retrofit.sheets.details import BRACES, CAGES, JACKETS, NEW_WALLS
from xlcalc.retrofit.sheets.prices import PRICES
from xlcalc.retrofit.sheets.works import FORCES, PROPOSAL, RETROFIT

SHEETS = (RETROFIT, PROPOSAL, JACKETS, CAGES, NEW_WALLS, BRACES, PRICES, FORCES)

# The sheet that holds the details of each intervention. A slit has none.
DETAILS = {"jacket": JACKETS, "cage": CAGES, "added_wall": NEW_WALLS, "brace": BRACES}
