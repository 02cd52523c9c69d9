"""Reading text as people save it."""

import codecs
import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from codecheck.errors import CodecheckWarning, warn
from codecheck.files.faults import FileProblem, require_regular, system_cause, too_large, unreadable
from codecheck.files.inputs import note_input
from codecheck.words import message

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
