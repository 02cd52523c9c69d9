"""Symbols as people write them: Nb,z,Rd, χ_LT, lam z, $M_{cr}$."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache

from codecheck.rules.registry import Registry
from codecheck.rules.symbol import Symbol

AXES = ("y", "z", "T", "LT")
_NOISE = re.compile(r"\\(?:bar|overline|mathrm|text|var)|(?<=lambda)[_ ]?bar|[^A-Za-z0-9/]")
_SHORT_LAMBDA = re.compile(r"^lam(?!bda)(?:da)?")


class Spellings:
    """From the strictest reading to the loosest; the first that finds anything stands."""

    def __init__(self, symbols: Mapping[str, Symbol], wider: "Spellings | None" = None) -> None:
        self._symbols = symbols
        self._wider = wider
        readings: tuple[Callable[[Symbol], Iterator[str]], ...] = (_as_declared, _axis_moved, _axis_left_out)
        readings = (_as_printed,) if wider else readings
        self._indexes: list[tuple[bool, dict[str, list[str]]]] = []
        for any_case in (False, True):
            for reading in readings:
                index: dict[str, list[str]] = {}
                for symbol in symbols.values():
                    for key in {spelt_out(spelling) for spelling in reading(symbol)}:
                        index.setdefault(key.lower() if any_case else key, []).append(symbol.name)
                self._indexes.append((any_case, index))

    def candidates(self, written: str) -> list[str]:
        key = spelt_out(written)
        found = (index.get(key.lower() if any_case else key) for any_case, index in self._indexes)
        names = [written] if written in self._symbols else next(filter(None, found), [])
        if self._wider:
            return names or self._wider.candidates(written)
        return [meant for name in names for meant in self._symbols[name].may_mean or [name]]

    def narrowed(self, symbols: Iterable[Symbol]) -> "Spellings":
        """These come first, and also as the sheet prints them: in a connection, m is the T-stub's."""
        return Spellings({symbol.name: symbol for symbol in symbols}, self)


@cache
def spellings_of(registry: Registry) -> Spellings:
    return Spellings(registry.symbols)


def spelt_out(written: str) -> str:
    spelt = "".join(map(_spelt, unicodedata.normalize("NFKD", written[:80])))
    return _SHORT_LAMBDA.sub("lambda", _NOISE.sub("", spelt))


def _spelt(letter: str) -> str:
    words = unicodedata.name(letter, "").split()
    if words[:1] != ["GREEK"]:
        return letter
    return words[-1].capitalize() if "CAPITAL" in words else words[-1].lower()


def _as_declared(symbol: Symbol) -> Iterator[str]:
    yield from (symbol.name, *symbol.aliases)


def _as_printed(symbol: Symbol) -> Iterator[str]:
    yield from (*_as_declared(symbol), symbol.printed or symbol.name)


def _axis_left_out(symbol: Symbol) -> Iterator[str]:
    for base, *indices in (spelling.split("_") for spelling in _as_declared(symbol)):
        for place, index in enumerate(indices):
            if index in AXES:
                yield "_".join([base, *indices[:place], *indices[place + 1 :]])


def _axis_moved(symbol: Symbol) -> Iterator[str]:
    """N_b_Rd_z and N_z_b_Rd for N_b_z_Rd."""
    base, *indices = symbol.name.split("_")
    for axis in set(indices) & set(AXES):
        others = [index for index in indices if index != axis]
        for place in range(len(indices)):
            yield "_".join([base, *others[:place], axis, *others[place:]])
