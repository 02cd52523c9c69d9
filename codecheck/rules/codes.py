"""The codes of clauses/codes.toml. No code is named in Python."""

import re
from functools import cache

import tomli
from pydantic import Field

from codecheck.errors import InputError, Problem, quoted
from codecheck.resources import CLAUSES
from codecheck.rules.model import Basis, Reference
from codecheck.rules.symbol import Frozen
from codecheck.words import Words, joined, message

RECOMMENDED = "recommended"  # no annex
CORRECTED = "corrected"  # the reading that every code has


class OtherTypes(Frozen):
    """Why a code covers no element of a type that it does not list."""

    reason: Words
    clause: str | None = None
    basis: Basis = Basis.CHOICE


class Code(Frozen):
    name: str
    title: Words
    packs: tuple[str, ...]  # folders, or single files of them
    own: str | None = None  # a pack that stands on those, and must say what it takes from their standards
    types: tuple[str, ...]
    other_types: OtherTypes
    when_compared: Words | None = None  # what it says of designing to another code
    unavailable: dict[str, Words] = Field(
        default_factory=dict
    )  # patterns for its other parts' names, and why
    readings: dict[str, str] = Field(default_factory=dict)
    annexes: dict[str, str] = Field(default_factory=dict)

    @property
    def scope(self) -> Reference:
        """What is cited for a type that it does not have."""
        return Reference(document=self.name, clause=self.other_types.clause, basis=self.other_types.basis)


@cache
def known_codes() -> dict[str, Code]:
    entries = tomli.loads((CLAUSES / "codes.toml").read_text(encoding="utf-8"))
    return {name: Code(name=name, **fields) for name, fields in entries.items()}


DEFAULT_CODE = next(iter(known_codes()))
READINGS = tuple(
    dict.fromkeys([CORRECTED, *(name for code in known_codes().values() for name in code.readings)])
)


def find_code(name: str) -> Code:
    for code in known_codes().values():
        if code.name.lower() == name.replace(" ", "").lower():
            return code
    for pattern, reason in (part for code in known_codes().values() for part in code.unavailable.items()):
        if re.search(pattern, name, re.IGNORECASE):
            raise InputError(Problem(reason, key="code"))
    unknown = message("rules.unknown_code", name=quoted(name), known=joined(known_codes()))
    raise InputError(Problem(unknown, key="code"))
