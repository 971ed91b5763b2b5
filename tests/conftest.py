"""Tests marked `slow` run only under `--slow`, and the others only without it.

The verdict's trials screen a building up to ten times over. Of the quick tests, only those marked
`trials` pay for that.
"""

import gc

import pytest

from xlcalc.verdict import study, trials


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="run the tests that are slow by nature")


def pytest_collection_modifyitems(config, items):
    wanted = {item: bool(item.get_closest_marker("slow")) == config.option.slow for item in items}
    config.hook.pytest_deselected(items=[item for item in items if not wanted[item]])
    items[:] = [item for item in items if wanted[item]]


def pytest_collection_finish():
    # Or the collector walks all that the imports made, at every few workbooks.
    gc.freeze()
    gc.set_threshold(50_000)


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    tried = item.config.option.slow or item.get_closest_marker("trials")
    study.TRIALS = trials.TRIALS if tried else ()
