"""The storey model."""
