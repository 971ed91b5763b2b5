"""Writes files whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path


@contextmanager
def _staged(path: Path, content: bytes) -> Iterator[Path]:
    """The content in a temporary file beside its target, so that renaming it is atomic."""
    temporary = path.with_name(f".xlcalc-{os.urandom(6).hex()}.tmp")
    try:
        temporary.write_bytes(content)
        yield temporary
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from error
    finally:
        temporary.unlink(missing_ok=True)


def save(path: Path, content: bytes) -> None:
    with _staged(path, content) as temporary:
        temporary.replace(path)


def is_open(path: Path) -> bool:
    """Whether Excel or LibreOffice has left its lock file beside this one."""
    locks = (f"~${path.name}", f"~${path.name[2:]}", f".~lock.{path.name}#")
    return path.exists() and any(path.with_name(lock).exists() for lock in locks)


def save_beside_if_open(path: Path, content: bytes) -> Path:
    """Save at `path` or, if that is open in a spreadsheet, under the first free numbered name."""
    with _staged(path, content) as temporary:
        if not is_open(path):
            try:
                return temporary.replace(path)
            except PermissionError:  # how Windows says that the file is open
                if not path.is_file():
                    raise
        copies = (path.with_stem(f"{path.stem} ({number})") for number in count(2))
        return temporary.replace(next(copy for copy in copies if not copy.exists()))


def is_same_file(one: Path, other: Path) -> bool:
    return (
        one.samefile(other) if one.exists() and other.exists() else one.resolve() == other.resolve()
    )
