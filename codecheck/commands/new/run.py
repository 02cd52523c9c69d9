"""new: a commented design file to start from."""

import os
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from codecheck.design import Design
from codecheck.elements import starters
from codecheck.errors import InputError, OutputError, Problem, closest, hint, quoted
from codecheck.files import write_atomically
from codecheck.words import joined, message, sentences


def new(types: Sequence[str]) -> str:
    """The text of one design, with the starter of each of these."""
    files = starters()
    known = message("new.types", types=joined(files))
    if not types:
        raise InputError(sentences(message("new.say_what"), known))
    names = [re.sub("[ -]", "_", name.lower()) for name in types]
    for unknown in (name for name in names if name not in files):
        alike = [name for name in files if unknown in name.split("_")] or closest(unknown, files)
        raise InputError(sentences(message("new.no_type", name=quoted(unknown)), known, hint(alike)))
    return _as_one([files[name].read_text(encoding="utf-8") for name in names])


def save_starter(text: str, path: Path) -> None:
    """It replaces no file: one of that name is likely to be the user's design."""
    if os.path.lexists(path):
        raise OutputError(Problem(message("new.exists"), str(path)))
    if path.suffix.lower() not in (".yaml", ".yml"):
        raise OutputError(Problem(message("new.not_yaml"), str(path)))
    write_atomically(path, text.encode())


def _as_one(texts: list[str]) -> str:
    """The first one's heading over the elements of all, each with an id of its own."""
    heads, _, bodies = zip(*(text.partition("\nelements:\n") for text in texts), strict=True)
    default = Design.model_fields["code"].default
    codes = {found[1] if (found := re.search(r"(?m)^code: *(\S+)", head)) else default for head in heads}
    if len(codes) > 1:
        raise InputError(message("new.different_codes", codes=joined(sorted(codes), message("common.and"))))
    taken: Counter[str] = Counter()

    def numbered(found: re.Match[str]) -> str:
        taken[found[0]] += 1
        return found[0] if taken[found[0]] == 1 else f"{found[0]}-{taken[found[0]]}"

    return f"{heads[0]}\nelements:\n" + re.sub(r"(?m)^  - id: .*\w", numbered, "\n".join(bodies))
