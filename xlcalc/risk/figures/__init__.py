"""The charts of risk and life-cycle cost."""
