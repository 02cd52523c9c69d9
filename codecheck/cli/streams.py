"""Standard output and standard error, made so that printing can never stop a command or change its verdict."""

import errno
import io
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO

from codecheck.api import SPELL_OUT
from codecheck.errors import OutputError
from codecheck.words import message

# The reader has left, as `head` does when it has seen enough. Windows says EINVAL.
_READER_LEFT = (errno.EPIPE, errno.ECONNRESET, errno.EINVAL)


class _Outlet(io.RawIOBase):
    """Passes bytes on until the stream first fails. It keeps that failure, and drops the rest."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream
        self.failure: OSError | None = None

    @property
    def name(self) -> Any:
        return self._stream.name

    def writable(self) -> bool:
        return True

    def isatty(self) -> bool:
        return self._stream.isatty()

    def fileno(self) -> int:
        return self._stream.fileno()

    def write(self, data: Any) -> int:
        left = memoryview(data)
        try:
            while left and not self.failure:  # an unbuffered stream may take only a part
                left = left[self._stream.buffer.write(left) :]
                self._stream.buffer.flush()
        except OSError as error:
            self.failure = error
            self._disconnect()
        return len(data)

    def _disconnect(self) -> None:
        """Python flushes once more as it exits, and a failure then would set an exit status of its own."""
        with suppress(OSError), open(os.devnull, "wb") as nowhere:  # noqa: PTH123
            os.dup2(nowhere.fileno(), self.fileno())


@contextmanager
def _guarded(stream: TextIO | None) -> Iterator[TextIO]:
    if stream is None:  # it was closed before we started
        stream = io.TextIOWrapper(io.BytesIO(), "utf-8")
    if not isinstance(stream, io.TextIOWrapper):
        yield stream
        return
    with io.TextIOWrapper(_Outlet(stream), stream.encoding, SPELL_OUT, write_through=True) as guarded:
        yield guarded


@contextmanager
def guarded_errors() -> Iterator[None]:
    """A note that cannot be shown is dropped: there is nowhere left to say so."""
    with _guarded(sys.stderr) as stream, redirect_stderr(stream):
        yield


@contextmanager
def guarded_output() -> Iterator[None]:
    """A closed pipe is the reader's choice. Any other failure has cut short what was asked for, and is an error."""
    with _guarded(sys.stdout) as stream, redirect_stdout(stream):
        try:
            yield
        except SystemExit:
            failure = getattr(getattr(stream, "buffer", None), "failure", None)
            if failure and failure.errno not in _READER_LEFT:
                cause = str(failure.strerror or failure).lower()
                raise OutputError(message("cli.output_failed", cause=cause)) from None
            raise
