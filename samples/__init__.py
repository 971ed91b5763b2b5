"""The sample workbooks. `python -m samples` writes them, and the templates, from `source/`."""
