"""The samples of retrofit."""

from samples.source import Sample

SAMPLES: dict[str, tuple[str, Sample]] = {}
