"""A pack's pack.toml, and the references that its entries make with it."""

from collections.abc import Mapping
from typing import Any, Literal

from pydantic import Field, model_validator

from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.rules.expansion import Raw, listed
from codecheck.rules.model import Basis, Reference
from codecheck.rules.symbol import Frozen
from codecheck.words import Words, joined, message, sentences

MANIFEST = "pack.toml"

# What is cited for an entry that stands under a clause which does not say it.
_STAND_INS = {Basis.CHOICE: "codecheck", Basis.DERIVED: "Derivation"}


class Source(Frozen):
    """A work outside the standard."""

    citation: Words
    basis: Basis | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_citation(cls, raw: Any) -> Any:
        return raw if isinstance(raw, dict) and "citation" in raw else {"citation": raw}


class Manifest(Frozen):
    format: Literal[1, "1"]
    id: str | None = Field(None, pattern=r"^[\w.-]{1,60}$")  # before its rules' ids, if not the folder's name
    name: str  # as it stands before a clause number
    title: Words
    sources: dict[str, Source] = Field(default_factory=dict)  # by the short name that rules use
    # By pack and id: how many rows each table had when this code adopted or borrowed it, if more than one.
    rows_read: dict[str, dict[str, int]] = Field(default_factory=dict)


def take_reference(entry: Raw, top: Raw, name: str, sources: Mapping[str, Source]) -> tuple[Reference, bool]:
    """Takes its keys out of an entry, whose file has `top` at the top. Also says whether a basis is stated."""

    def listed_source(source: object) -> Source:
        if str(source) not in sources:
            unknown = message("rules.unknown_source", source=quoted(source), file=MANIFEST)
            raise BadValue(sentences(unknown, hint(closest(str(source), sources))))
        return sources[str(source)]

    origin = {key: entry.pop(key) for key in ("clause", "source") if key in entry} or top
    clause, source, under = origin.get("clause"), origin.get("source"), entry.pop("under", None)
    if not clause and not source:
        raise BadValue(message("rules.no_reference"))
    stated = entry.pop("basis", None) or (listed_source(source).basis if source else top.get("basis"))
    basis = stated or (Basis.GUIDE if source else Basis.STANDARD)
    if basis not in list(Basis):
        raise BadValue(message("rules.unknown_basis", known=joined(Basis)))
    equation = entry.pop("equation", None)
    if not source and basis in _STAND_INS:
        source, clause, under, equation = _STAND_INS[basis], None, clause, None
    reference = Reference(
        document=source or name,
        clause=clause,
        equation=equation,
        citation=listed_source(source).citation if source else None,
        errata=listed(entry.pop("errata", [])),
        basis=basis,
        under=Reference(document=name, clause=under) if under else None,
    )
    return reference, bool(stated)
