"""Every user's file is read and written here. That is how no output ever replaces an input."""

import codecs
import errno
import io
import os
import re
import secrets
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import BinaryIO

from codecheck.errors import BadValue, CodecheckWarning, InputError, OutputError, Problem, cause_of, warn
from codecheck.words import Phrase, Words, message

MEGABYTE = 2**20

_CAUSES = {errno.ENOENT: "files.absent", errno.EACCES: "files.denied", errno.ENOSPC: "files.disk_full"}


class FileProblem(Problem):
    """It quotes nothing from its file, so it may be shown to anyone."""


def unreadable(path: Path, cause: Words) -> InputError:
    """`cause` must quote nothing from the file."""
    return InputError(FileProblem(cause, str(path)))


def too_large(path: Path, limit: int) -> InputError:
    return unreadable(path, message("files.too_large", megabytes=limit // MEGABYTE))


def require_regular(path: Path) -> None:
    """Opening a pipe would wait for ever."""
    mode = path.stat().st_mode
    if not stat.S_ISREG(mode):
        raise BadValue(message("files.is_folder" if stat.S_ISDIR(mode) else "files.not_regular"))


def system_cause(error: OSError | ValueError) -> Words:
    """The rarer ones stay in the system's English."""
    if not isinstance(error, OSError):
        return cause_of(error)
    return (
        message(_CAUSES[error.errno])
        if error.errno in _CAUSES
        else Phrase(str(error.strerror or error).lower())
    )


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


def read_bytes(path: Path, limit: int) -> bytes:
    with _opened(path) as file:
        data = file.read(limit + 1)
    if len(data) > limit:
        raise too_large(path, limit)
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
        require_regular(path)
        with path.open("rb") as file:
            note_input(path)
            yield file
    except (OSError, ValueError) as error:
        raise unreadable(path, message("files.cannot_read", cause=system_cause(error))) from None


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
            raise unreadable(path, message("files.damaged_text", encoding=encoding)) from None
        if "\0" in text:
            raise unreadable(path, message("files.not_text"))
        yield text.replace("\u00a0", " "), min(file.tell() / size, 1.0)
    if encoding == "cp1256":
        warn(FileProblem(message("files.guessed_encoding"), str(path)), GuessedEncoding)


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


def write_atomically(path: Path, data: bytes) -> None:
    """Replace `path` in one step: a failure leaves the earlier file as it was."""
    target = Path(os.path.realpath(path))
    refuse_to_replace_input(path)
    scratch = target.with_name(f".codecheck-{secrets.token_hex(6)}.tmp")
    try:
        if target.exists():
            require_regular(target)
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
    except (OSError, BadValue) as error:
        cause = message("files.no_folder") if isinstance(error, FileNotFoundError) else system_cause(error)
        wording = "files.maybe_open" if isinstance(error, PermissionError) else "files.cannot_write"
        raise OutputError(Problem(message(wording, cause=cause), str(path))) from None
