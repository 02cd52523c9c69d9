"""What keeps the shipped clause files fit to review: short conditions, `for` over suffixes only, rules named by id."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import tomli

from codecheck.errors import Problem, quoted
from codecheck.rules import by_clause
from codecheck.rules.expansion import GAP, Raw, bindings_of, listed
from codecheck.rules.pack import SECTIONS, clause_files
from codecheck.rules.registry import Registry, definitions_in
from codecheck.words import Words, message

MAX_CONDITION = 100

_CONDITIONS = ("when", "context", "holds", "that", "requires", "provided")
_FORMULAS = (*_CONDITIONS, "formula", "equivalents", "solved", "demand", "resistance", "shows", "cell")
_REFERENCES = ("clause", "equation", "source", "under", "basis", "errata")
_MAY_BE_A_GAP = ("variant", "element", "within")
_SHORT_WORD = re.compile(r"[A-Za-z0-9_]{0,20}")
_LONE_GAP = re.compile(r"(?<![\w'}])(?:\{\w+\})+(?![\w'{])")


def style_problems(registries: Sequence[Registry]) -> Iterator[Problem]:
    """Of all shipped registries."""
    for folder in dict.fromkeys(pack.folder for registry in registries for pack in registry.packs):
        for file in clause_files(folder):
            yield from problems_in(file)
    yield from _unused(registries)


def problems_in(file: Path) -> Iterator[Problem]:
    document = tomli.loads(file.read_text("utf-8"), parse_float=str)
    entries: dict[str | None, Raw] = {
        None: {key: document[key] for key in ("for", "context") if key in document}
    }
    for section in SECTIONS:
        for number, entry in enumerate(listed(document.get(section, [])), 1):
            label = entry.get("gives") or entry.get("id") or entry.get("name")
            entries[f"{section} {number}" + (f" ({label})" if label else "")] = entry
    for place, entry in entries.items() if len(entries) > 1 else ():  # symbols' titles may share more words
        yield from (Problem(fault, str(file), key=place) for fault in dict.fromkeys(_faults(entry)))


def _faults(entry: Raw) -> Iterator[Words]:
    for binding in bindings_of(entry["for"]) if "for" in entry else ():
        for gap in (gap for gap, filling in binding.items() if not _SHORT_WORD.fullmatch(filling)):
            yield message("lint.long_filling", gap=gap)
    if any(key in entry for key in by_clause.KEYS) or any(
        map(by_clause.is_clause, listed(entry.get("replaces", [])))
    ):
        yield message("lint.by_clause")
    for key, text in _texts("", {key: value for key, value in entry.items() if key != "for"}):
        if key in _CONDITIONS and len(text) > MAX_CONDITION:
            yield message("lint.long_condition", text=quoted(text), length=len(text), most=MAX_CONDITION)
        is_whole = key not in _MAY_BE_A_GAP and _LONE_GAP.fullmatch(text)
        if (
            is_whole
            or (key in _FORMULAS and _LONE_GAP.search(text))
            or (key in _REFERENCES and GAP.search(text))
        ):
            yield message("lint.gap_is_no_suffix", key=key, text=quoted(text))


def _texts(key: str, value: object) -> Iterator[tuple[str, str]]:
    """Every text of an entry, with the key that it stands under."""
    if isinstance(value, str):
        yield key, " ".join(value.split())
    elif isinstance(value, dict):
        yield from (found for name, inner in value.items() for found in _texts(name, inner))
    elif isinstance(value, list) and key == "rows":
        yield from (found for row in value for found in (*_texts("when", row[0]), *_texts("cell", row[1:])))
    elif isinstance(value, list):
        yield from (found for inner in value for found in _texts(key, inner))


def _unused(registries: Sequence[Registry]) -> Iterator[Problem]:
    """Dimensions are checked where a condition or function is used, so each must be."""
    packs = dict.fromkeys(pack for registry in registries for pack in registry.packs)
    entries = (
        e
        for pack in packs
        for e in (*pack.rules, *pack.checks, *pack.elements, *pack.omissions, *pack.combining)
    )
    used = {named.key for named in definitions_in(f for entry in entries for f in entry.formulas())}
    for file, name in sorted({named.key for pack in packs for named in pack.definitions.values()} - used):
        yield Problem(message("lint.unused"), file, key=name)
