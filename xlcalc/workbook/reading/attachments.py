"""Files that a workbook names. They must lie in its folder, since workbooks travel by mail."""

import codecs
from collections.abc import Callable
from functools import reduce
from pathlib import Path, PureWindowsPath
from unicodedata import normalize

import numpy as np

from xlcalc.core.entries import Entries
from xlcalc.core.messages import Notes, Problem
from xlcalc.workbook.files.limits import MAX_FILE_BYTES, MEGABYTE


def attach_files(entries: Entries, fetch_file: Callable[[str], bytes], notes: Notes) -> None:
    """Put the content of each file that the sheet names under KEY_text."""
    for key in (field.key for field in entries.sheet.fields if field.kind == "file"):
        texts = np.full(len(entries), "", dtype=object)
        for name in dict.fromkeys(filter(None, entries[key])):
            try:
                texts[entries[key] == name] = _decoded(fetch_file(name))
            except Problem as problem:
                notes.refuse(
                    problem.code, entries, key, entries[key] == name, name=name, **problem.values
                )
        entries[f"{key}_text"] = texts


def fetch_or_problem(folder: Path, name: str) -> bytes | Problem:
    try:
        return fetch(folder, name)
    except Problem as problem:
        return problem


def fetch(folder: Path, name: str) -> bytes:
    typed = PureWindowsPath(name)  # which takes either kind of slash
    if typed.anchor:
        raise Problem("attachment_outside")
    try:
        path = reduce(_child, typed.parts, folder).resolve()
        if not path.is_relative_to(folder.resolve()):
            raise Problem("attachment_outside")
        if not path.is_file():
            raise Problem("attachment_missing")
        if path.stat().st_size > MAX_FILE_BYTES:
            raise Problem("attachment_too_large", most=MAX_FILE_BYTES // MEGABYTE)
        return path.read_bytes()
    except (OSError, ValueError, RuntimeError):
        raise Problem("attachment_missing") from None


def _child(folder: Path, name: str) -> Path:
    """A Mac may write an accent as a character of its own, and keeps that in a zip."""
    spellings = (name, normalize("NFC", name), normalize("NFD", name))
    return next((folder / each for each in spellings if (folder / each).exists()), folder / name)


def _decoded(content: bytes) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return content.decode("utf-16", "replace")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252", "replace")
