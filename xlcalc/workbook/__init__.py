"""The only code that knows Excel: reading inputs, and writing templates and results."""
