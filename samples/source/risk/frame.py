"""The frame that does not pass, from records to a ranked list of retrofits. All is invented."""

from samples.source import Sample, rows
from samples.source.frame import FRAME
from samples.source.retrofit import CAGE, JACKET, PRICES, WALL
from samples.source.risk.motions import NAMES, STEP

# The constant of an invented attenuation law, in cm/s², by period.
_SHAPE = {0.05: 2.05, 0.1: 2.4, 0.2: 2.65, 0.4: 2.6, 0.6: 2.35, 0.8: 2.1, 1: 1.85, 2: 0.9}

FRAME_AT_RISK: Sample = FRAME | {
    "Project": [
        FRAME["Project"][0]
        | {
            "name": "Four-storey frame (illustrative hazard and records)",
            "address": "An invented building. Its hazard, records and prices only illustrate",
        }
    ],
    "Retrofit": rows(
        "alternative intervention detail storey id section to direction",
        ("Slits", "slit", None, "1-2", None, "C1", None, "x"),
        ("Jackets", "slit", None, "1-2", None, "C1", None, "x"),
        ("Jackets", "jacket", "J10", "1-3", None, "C1", None, None),
        ("Jackets", "cage", "A4", "1-4", None, "C2", None, None),
        ("One wall", "added_wall", "W15", "1-4", "1A", None, "1B", None),
    ),
    "Jackets": [JACKET],
    "Cages": [CAGE],
    "NewWalls": [WALL],
    "RetrofitPrices": [PRICES],
    "Risk": [{"hysteresis": "takeda", "direction": "both"}],
    "Sources": rows(
        "source distance share model lambda0 M0 Mu beta EM sigma_M law",
        (
            "Illustrative coast",
            120,
            1,
            "characteristic",
            0.03,
            7,
            8.4,
            None,
            7.5,
            0.3,
            "Illustrative",
        ),
        ("Illustrative coast", 180, 2, *[None] * 8),
        ("Illustrative slab", 70, None, "modified", 0.6, 5, 7.8, 1.9, None, None, "Illustrative"),
        (
            "Illustrative fault",
            25,
            None,
            "truncated",
            0.04,
            4.5,
            6.5,
            2.0,
            None,
            None,
            "Illustrative",
        ),
    ),
    "Attenuation": [
        {"law": "Illustrative", "period": period, "alpha1": alpha1, "alpha2": 1.0, "alpha3": -1.0}
        | {"alpha4": -0.003, "sigma": 0.6, "unit": "cm/s2", "truncation": 3}
        for period, alpha1 in _SHAPE.items()
    ],
    "Records": [
        {"record": name, "file": f"records/{name}.txt", "unit": "cm/s2", "step": STEP}
        for name in NAMES
    ],
    "Losses": [
        {"currency": "MXN", "initial_cost": 11_000_000, "monthly_rent": 200}
        | {"life_cost": 6_000_000, "disability_cost": 6_000_000, "injury_cost": 40_000}
    ],
}
