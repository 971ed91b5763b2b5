"""The samples of risk and life-cycle cost."""

from samples.source import Sample

SAMPLES: dict[str, tuple[str, Sample]] = {}
