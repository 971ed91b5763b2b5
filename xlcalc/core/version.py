"""The version of the program, and that of the workbook format it writes."""

__version__ = "0.2.0"
FORMAT_VERSION = 2
