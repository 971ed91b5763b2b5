"""How a computed number is held against a limit."""


def nine(ratio):
    """Rounded so that 110 cm over 55 cm is 2, whatever floating point says."""
    return round(ratio, 9)


def within(value, low, high):
    return min(max(value, low), high)
