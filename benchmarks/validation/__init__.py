"""The product's equations against laboratory tests and surveyed buildings.

    python3 tasks.py benchmark validation FOLDER [--plot docs/images]

The folder holds other people's data, which is not in the repository: docs/validation.md
describes it. Each data set is a module with a `FILE`, `tables(path)` and `draw(path, figure)`,
and is listed in `__main__.py`.
"""
