"""Reading text as people save it, and writing outputs so that nothing is lost.

Every user's file is opened here. That is how `write_atomically` knows which files it must not replace.
"""

import codecs
import io
import os
import re
import secrets
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from codecheck.errors import CodecheckWarning, InputError, OutputError, Problem, warn

MEGABYTE = 2**20

_FENCE = re.compile(r"\s*+```\w* *\n")
# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)


class GuessedEncoding(CodecheckWarning, UnicodeWarning):
    """A file's encoding was guessed."""


@dataclass
class Reads:
    """What was read within one `watching` block."""

    paths: list[Path] = field(default_factory=list)  # as they were spelt
    plain_messages: set[str] = field(default_factory=set)  # about these files, and known to quote nothing


# A result may be written long after its design was read, so Python callers keep theirs for the session.
_inputs: set[str] = set()
_watcher: ContextVar[Reads | None] = ContextVar("watcher", default=None)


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
def watching() -> Iterator[Reads]:
    token = _watcher.set(reads := Reads())
    try:
        yield reads
    finally:
        _watcher.reset(token)


def note_input(path: Path) -> None:
    """No output will replace this file. Opening a file notes it."""
    _inputs.add(os.path.realpath(path))


def unreadable(path: Path, cause: str) -> InputError:
    """The error for a whole file. `cause` must quote nothing from it."""
    return InputError(_plain(Problem(cause, str(path))))


def _plain(problem: Problem) -> Problem:
    if reads := _watcher.get():
        reads.plain_messages.add(str(problem))
    return problem


def read_bytes(path: Path, limit: int) -> bytes:
    with _opened(path) as file:
        data = file.read(limit + 1)
    if len(data) > limit:
        raise unreadable(path, f"is larger than the limit of {limit // MEGABYTE} MB")
    return data


def read_text(path: Path, limit: int) -> str:
    return "".join(text for text, _ in _decoded(io.BytesIO(read_bytes(path, limit)), path, limit))


def unfenced(text: str) -> str:
    """Without the ``` lines that come with text copied from a manual or a chat. The lines keep their numbers."""
    if not (opening := _FENCE.match(text)):
        return text
    return "\n" * opening[0].count("\n") + text[opening.end() :].rstrip().removesuffix("```")


def stream_text(path: Path, block_bytes: int) -> Iterator[tuple[str, float]]:
    """A file of any size in blocks, each with the share of the file that has been read."""
    with _opened(path) as file:
        yield from _decoded(file, path, block_bytes)


@contextmanager
def _opened(path: Path) -> Iterator[BinaryIO]:
    try:
        if kind := _irregular(path):  # opening a pipe would wait for ever
            raise unreadable(path, f"cannot be read: {kind}")
        with path.open("rb") as file:
            note_input(path)
            if reads := _watcher.get():
                reads.paths.append(path)
            yield file
    except (OSError, ValueError) as error:
        raise unreadable(path, f"cannot be read: {_cause(error)}") from None


def _irregular(path: Path) -> str | None:
    mode = path.stat().st_mode
    if stat.S_ISREG(mode):
        return None
    return "is a directory" if stat.S_ISDIR(mode) else "is a pipe or a device, not a regular file"


def _decoded(file: BinaryIO, path: Path, block_bytes: int) -> Iterator[tuple[str, float]]:
    """With Unix line ends and ordinary spaces, from UTF-8, UTF-16, UTF-32 or Windows-1256."""
    encoding = _encoding_of(file, block_bytes)
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(), translate=True)
    size = file.seek(0, io.SEEK_END)
    file.seek(0)
    while data := file.read(block_bytes):
        try:
            text = decoder.decode(data, final=file.tell() >= size)
        except UnicodeDecodeError:
            raise unreadable(
                path, f"is marked as {encoding} but is damaged. Save it again as UTF-8."
            ) from None
        if "\0" in text:
            raise unreadable(path, "is not a text file")
        yield text.replace("\u00a0", " "), min(file.tell() / size, 1.0)
    if encoding == "cp1256":
        note = _plain(Problem(f"{path} is not UTF-8, and was read as Windows-1256 (Arabic)."))
        warn(note, GuessedEncoding)


def _encoding_of(file: BinaryIO, block_bytes: int) -> str:
    head = file.read(400)
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if head.count(0) > len(head) / 8:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    decoder = codecs.getincrementaldecoder("utf-8")()
    try:
        decoder.decode(head)
        while data := file.read(block_bytes):
            decoder.decode(data)
        decoder.decode(b"", final=True)
    except UnicodeDecodeError:
        return "cp1256"
    return "utf-8"


def refuse_to_replace_input(output: Path) -> None:
    """Files are compared, not names: a link or another spelling is the same input."""
    if (found := _identity(os.path.realpath(output))) and found in map(_identity, _inputs.copy()):
        raise OutputError(Problem("is an input, and would be overwritten. Choose another name.", str(output)))


def _identity(real_path: str) -> tuple[int, int] | str | None:
    try:
        found = Path(real_path).stat()
    except (OSError, ValueError):
        return None
    # Some network drives number every file 0.
    return (found.st_dev, found.st_ino) if found.st_ino else os.path.normcase(real_path)


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` in one step: a failure leaves the earlier file as it was."""
    target = Path(os.path.realpath(path))
    refuse_to_replace_input(path)
    scratch = target.with_name(f".codecheck-{secrets.token_hex(6)}.tmp")
    try:
        if target.exists() and (kind := _irregular(target)):
            raise OutputError(Problem(f"cannot be written: {kind}", str(path)))
        try:
            with scratch.open("xb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            if target.is_file():
                shutil.copymode(target, scratch)
            scratch.replace(target)
        finally:
            scratch.unlink(missing_ok=True)
    except FileNotFoundError:
        raise OutputError(Problem("cannot be written: its folder does not exist", str(path))) from None
    except OSError as error:
        hint = ". Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise OutputError(Problem(f"cannot be written: {_cause(error)}{hint}", str(path))) from None


def _cause(error: Exception) -> str:
    return str(getattr(error, "strerror", None) or error).lower()
