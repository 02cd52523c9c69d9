"""Writing outputs so that nothing is lost."""

import os
import secrets
import shutil
from pathlib import Path

from codecheck.errors import BadValue, OutputError, Problem
from codecheck.files.faults import require_regular, system_cause
from codecheck.files.inputs import refuse_to_replace_input
from codecheck.words import message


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
