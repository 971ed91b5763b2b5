"""Changes a workbook below what a spreadsheet library would write."""

import re
import zipfile


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def repack(path, content):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in content.items():
            archive.writestr(name, data)
    return path


def rewrite(path, pattern, replacement, part=""):
    """Replace a pattern in every part whose name holds `part`."""
    before = parts(path)
    after = {
        name: re.sub(pattern, replacement, data) if part in name else data
        for name, data in before.items()
    }
    assert after != before
    return repack(path, after)
