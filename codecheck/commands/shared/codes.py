"""The two codes of `compare` and `clauses diff`."""

from collections.abc import Sequence
from pathlib import Path

from codecheck.design import Design
from codecheck.design.loading import read_design
from codecheck.errors import InputError, Problem
from codecheck.rules.codes import Code, find_code, known_codes
from codecheck.words import message

CODES = tuple(known_codes())
COMPARED_CODES = CODES[:2]  # unless others are named


def two_codes(names: Sequence[str] | str) -> list[Code]:
    listed = names.split(",") if isinstance(names, str) else names
    codes = [find_code(name) for name in listed if name.strip()]
    if len(codes) != 2 or codes[0].name == codes[1].name:
        raise InputError(Problem(message("compare.two_codes", example=",".join(COMPARED_CODES)), key="codes"))
    return codes


def load_for_any_code(path: Path, *, code: str | None = None, annex: str | None = None) -> Design:
    """Like `load`, but the design may give values that only one of the two codes knows."""
    return read_design(path, code, annex, needs_cases=True, for_any_code=True)
