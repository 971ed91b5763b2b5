"""How a computed number is held against a limit."""


def nine(ratio):
    """Rounded so that 110 cm over 55 cm is 2, whatever floating point says."""
    return round(ratio, 9)


def within(value, low, high):
    return min(max(value, low), high)


def ramp(margin):
    """From 0 at a margin of 1 to 1 at 1.3."""
    return within((margin - 1) / 0.3, 0, 1)
