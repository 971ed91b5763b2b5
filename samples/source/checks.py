"""The samples of the code checks."""

from samples.source import Sample

SAMPLES: dict[str, tuple[str, Sample]] = {}
