"""The record of which files were read."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from codecheck.errors import OutputError, Problem
from codecheck.words import message

# A result may be written long after its design was read, so Python callers keep theirs for the session.
_inputs: set[str] = set()
_watcher: ContextVar[list[Path] | None] = ContextVar("watcher", default=None)


@contextmanager
def separate_run() -> Iterator[None]:
    """For one command: what an earlier command in this process read is no input of this one."""
    earlier = _inputs.copy()
    _inputs.clear()
    try:
        yield
    finally:
        _inputs.clear()
        _inputs.update(earlier)


@contextmanager
def watching() -> Iterator[list[Path]]:
    """The files that are read within the block, as their paths were spelt."""
    paths: list[Path] = []
    token = _watcher.set(paths)
    try:
        yield paths
    finally:
        _watcher.reset(token)


def note_input(path: Path) -> None:
    """No output will replace this file. Opening a file notes it."""
    _inputs.add(os.path.realpath(path))
    if (paths := _watcher.get()) is not None:
        paths.append(path)


def refuse_to_replace_input(output: Path) -> None:
    """Files are compared, not names: a link or another spelling is the same input."""
    if (found := _identity(os.path.realpath(output))) and found in map(_identity, _inputs.copy()):
        raise OutputError(Problem(message("files.is_input"), str(output)))


def _identity(real_path: str) -> tuple[int, int] | str | None:
    try:
        found = Path(real_path).stat()
    except (OSError, ValueError):
        return None
    # Some network drives number every file 0.
    return (found.st_dev, found.st_ino) if found.st_ino else os.path.normcase(real_path)
