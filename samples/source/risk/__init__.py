"""The samples of risk and life-cycle cost. Their hazard and their records are invented."""

from samples.source import Sample
from samples.source.risk.frame import FRAME_AT_RISK
from samples.source.risk.tower import TOWER

SAMPLES: dict[str, tuple[str, Sample]] = {
    "doce-pisos.xlsx": ("es", TOWER),
    "frame-risk.xlsx": ("en", FRAME_AT_RISK),
}
