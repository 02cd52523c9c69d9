"""The load cases of a table of forces: which are loads at all, which are envelopes, and which are chosen."""

import re
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from typing import NamedTuple

from codecheck.commands.audit.importers.options import ImportOptions, Note, warning
from codecheck.errors import InputError, closest, hint, quoted, some_of
from codecheck.tables.columns import Names
from codecheck.tables.headers import Table, letters
from codecheck.words import message, sentences

MAX, MIN = 1, -1

_ENVELOPE = re.compile(r"(.*\S) (max|min)", re.IGNORECASE)
_ENV = re.compile(r"(?<![a-z])env", re.IGNORECASE)
_NAMED_AS_ENVELOPE = re.compile(r"(?<![a-z])env(elope)?(?![a-z])", re.IGNORECASE)
_ABSOLUTE = re.compile(
    r"abs(olute)?[\W_]*(max(imum)?)?\W*|rms|srss|cqc|mag(nitude)?( at freq.*)?", re.IGNORECASE
)
# Other words for Max and Min. A sign counts as a step, or after ULS: WX+ and WX- are two winds.
_OTHER_WORDS = {
    side: re.compile(
        rf"(?<![a-z])({words})(?![a-z])|(?<=\(){sign}(ve)?(?=\)$)|(?<=^uls) ?{sign}$", re.IGNORECASE
    )
    for side, words, sign in (("max", "upper|pos(itive)?", r"\+"), ("min", "lower|neg(ative)?", "[-−]"))
}
_SIGNED_ENV = re.compile(r"((?:.*[^a-z])?env(?:elope)?)[ _]?\(?([-+])\)?", re.IGNORECASE)
_SIGNED_FORCE = re.compile(r"(.*\([fmnptv]_?[xyz23]? ?)[-+]\)")
# At the end, or else as a word of its own.
_SIDES = (
    re.compile(r"(.*?)[\W_]*(max|min)(?:imum)?\W*()", re.IGNORECASE),
    re.compile(r"(.*?)(?<![a-z])(max|min)(?:imum)?(?:[\W_]+|(?=env))(.*)", re.IGNORECASE),
)
# Also a correspondence, such as Max P.
_EXTREME = re.compile(r"(?:env[a-z]*[\W_]*)?(max|min)(imum)?([\W_].*)?", re.IGNORECASE)
# Of a case's type, without its spaces. A modal time history is a load.
_MODES = re.compile(r"(lin)?(modal|modeigen|modritz|buckling)(eigen|ritz)?")
_SPECTRUM = re.compile(r"(lin)?(resp(onse)?spec(trum)?|psd|powerspectraldensity|steady(state)?)")
_NAMED_AS_MODE = re.compile(r"modal [0-9]+", re.IGNORECASE)
_USUALLY_UNFACTORED = re.compile("dead|live|sdl|wind|snow|modal|sw|dl|ll|ex|ey|wx|wy", re.IGNORECASE)


class CaseLabel(NamedTuple):
    """What a row says of its case."""

    name: str
    type: str
    step_type: str
    step: str


@dataclass
class TabledCase:
    name: str  # without its step
    type: str = ""  # in lower case, with no spaces; empty where the table does not say
    is_exported: bool = False
    is_mode: bool = False
    is_unsigned: bool = False  # a spectrum's forces are magnitudes
    is_named_as_envelope: bool = False  # and its rows do not say which side they are
    is_repeated: bool = False  # a member has differing rows at each of its ends, with no step to part them
    sides: set[int] = field(default_factory=set)  # of an envelope

    @property
    def is_envelope(self) -> bool:
        """A program exports a single loading once, so its repeated rows have lost their steps."""
        has_lost_steps = self.is_exported and self.is_repeated
        return bool(self.sides) or self.is_unsigned or self.is_named_as_envelope or has_lost_steps

    @property
    def is_nonlinear(self) -> bool:
        return self.type.startswith("non")

    @property
    def is_combination(self) -> bool:
        """Nonlinear cases cannot be added up, so each holds its own factored loads."""
        return self.type == "combination" or self.is_nonlinear


class TabledCases:
    """Numbered as they come."""

    def __init__(self, options: ImportOptions) -> None:
        self._options = options
        self.names = Names()
        self.by_number: dict[int, TabledCase] = {}

    def read(self, label: CaseLabel, table: Table) -> tuple[int, int, bool]:
        """The case's number; MAX, MIN or 0; and whether the row is to be checked."""
        name, kind = label.name, letters(label.type)
        if self._options.combinations_only and not kind:
            raise InputError(message("importers.no_case_types", table=table.grid.name))
        extreme = next((m[1] for step in label[2:] if (m := _EXTREME.fullmatch(step))), "")
        has_step = "step_type" in table if table.title else bool(extreme)
        if not has_step and (envelope := _as_envelope(name, is_exported=bool(table.title))):
            name, extreme = envelope
        is_mode = bool(_MODES.fullmatch(kind)) or (
            kind != "combination" and label.step_type.lower() == "mode"
        )
        is_mode |= bool(table.title and not kind and _NAMED_AS_MODE.fullmatch(name))
        is_whole = not (has_step or extreme) and bool(_NAMED_AS_ENVELOPE.search(name))
        is_whole |= not extreme and any(map(_NAMED_AS_ENVELOPE.search, label[2:]))
        own = TabledCase(name, kind, bool(table.title), is_mode)
        if is_mode:
            name += " "  # no load's name ends so, and a mode B must not stand for a load b
        elif label.step and not (extreme or is_whole):
            name += f" ({label.step})"
        number = self.names.number(name)
        case = self.by_number.setdefault(number, own)
        if own.is_combination:
            case.type = kind
        case.is_unsigned |= bool(_SPECTRUM.fullmatch(kind)) or any(map(_ABSOLUTE.fullmatch, label[2:]))
        case.is_named_as_envelope |= is_whole
        side = {"max": MAX, "min": MIN}.get(extreme.lower(), 0)
        case.sides |= {side} - {0}
        return number, side, self._is_chosen(name, own)

    def refuse_idle_patterns(self) -> None:
        names = [name.rstrip() for name in self.names.shown]
        stepless = [case.name for case in self.by_number.values()]
        for pattern in self._options.cases:
            if not any(_matches(name, pattern) for name in (*names, *stepless)):
                unmatched = message("importers.no_such_case", pattern=quoted(pattern))
                known = message("importers.cases_are", names=some_of(names))
                raise InputError(sentences(unmatched, hint(closest(pattern, names)), known))

    def notes(self, rows_left_out: int) -> list[Note]:
        cases = dict(sorted((self.names.shown[number], case) for number, case in self.by_number.items()))
        chosen = {name: case for name, case in cases.items() if self._is_chosen(name, case)}
        notes = []
        if unfactored := [name for name, case in chosen.items() if _is_unfactored(name, case)]:
            key = "importers.only_unfactored" if len(unfactored) == len(chosen) else "importers.unfactored"
            notes.append(warning(message(key, names=some_of(unfactored))))
        named = {
            "importers.nonlinear": [name for name, case in chosen.items() if case.is_nonlinear],
            "importers.unsigned": [name for name, case in chosen.items() if case.is_unsigned],
            "importers.envelopes": [name for name, case in chosen.items() if case.is_envelope],
            "importers.modes": [name.rstrip() for name, case in cases.items() if case.is_mode],
        }
        notes += [
            Note(message(key, names=some_of(names)), key == "importers.nonlinear")
            for key, names in named.items()
            if names
        ]
        plain = [name for name, case in chosen.items() if not case.is_envelope]
        if paired := sorted({*_named_as_sides(plain), *(name for name in plain if cases[name].is_repeated)}):
            notes.append(warning(message("importers.named_as_sides", names=some_of(paired))))
        if rows_left_out:
            names = [name for name, case in cases.items() if name not in chosen and not case.is_mode]
            notes.append(Note(message("importers.left_out", rows=rows_left_out, names=some_of(names))))
        return notes

    def _is_chosen(self, name: str, case: TabledCase) -> bool:
        patterns = self._options.cases
        is_named = not patterns or any(
            _matches(n, pattern) for n in (name, case.name) for pattern in patterns
        )
        return is_named and not case.is_mode and (case.is_combination or not self._options.combinations_only)


def _matches(name: str, pattern: str) -> bool:
    return name.casefold() == pattern.casefold() or fnmatchcase(name.casefold(), pattern.casefold())


def _as_side(name: str) -> tuple[str, str] | None:
    """The name without its Max or Min, and which of them it has."""
    if not any(pattern.fullmatch(name) for pattern in _SIDES):
        for side, words in _OTHER_WORDS.items():
            name = words.sub(f" {side}", name)
    found = next(filter(None, (pattern.fullmatch(name) for pattern in _SIDES)), None)
    return ((found[1] + found[3]).strip(), found[2].lower()) if found else None


def _as_envelope(name: str, *, is_exported: bool) -> tuple[str, str] | None:
    if is_exported:
        return (found[1], found[2]) if (found := _ENVELOPE.fullmatch(name)) else None
    if signed := _SIGNED_ENV.fullmatch(name):
        return signed[1], "max" if signed[2] == "+" else "min"
    side = _as_side(name)
    return side if side and _ENV.search(side[0]) else None


def _named_as_sides(names: list[str]) -> list[str]:
    """ULS Max and ULS Min may be two loadings, or one envelope."""
    found = {name: side for name in names if (side := _as_side(name.casefold()))}
    sides = set(found.values())
    paired = [name for name, (rest, _) in found.items() if {(rest, "max"), (rest, "min")} <= sides]
    known = {name.casefold() for name in names}
    return paired + [name for name in names if _opposites(name.casefold()) & known]


def _opposites(name: str) -> set[str]:
    """Of a name whose side is joined to other letters, as in maxN or the step N+."""
    swapped = {name.replace("max", "min"), name.replace("min", "max")}
    if signed := _SIGNED_FORCE.fullmatch(name):
        swapped |= {f"{signed[1]}{sign})" for sign in "+-"}
    return swapped - {name}


def _is_unfactored(name: str, case: TabledCase) -> bool:
    return not case.is_combination if case.type else bool(_USUALLY_UNFACTORED.fullmatch(name))
