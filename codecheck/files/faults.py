"""What can be wrong with a file as a whole."""

import errno
import stat
from pathlib import Path

from codecheck.errors import BadValue, InputError, Problem, cause_of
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
