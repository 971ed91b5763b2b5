"""The figures of the screening."""
