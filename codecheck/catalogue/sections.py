"""The section catalogue. It holds dimensions only."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, lru_cache

from codecheck.catalogue.data import NAMES, rows_of
from codecheck.errors import BadValue, closest, hint, quoted
from codecheck.units import plain_text
from codecheck.words import Words, joined, message, sentences

_HOLLOW = ("RHS", "SHS", "CHS")
_SOLIDS = {"FL": ("flat", ("h", "t")), "RD": ("round", ("d",))}  # made in any size
_TEE = re.compile(r"(?:T|1/2)([A-Z].*)")
_PAIR = re.compile(r"2(L[^/]*)(?:/([0-9]{1,3}(?:\.[0-9]+)?))?/?")
_NAME = re.compile(
    r"(?P<before>[A-Z]*)(?P<sizes>[0-9]+(?:\.[0-9]+)?(?:X[0-9]+(?:\.[0-9]+)?)*)(?P<after>[A-Z]*)"
)
_SPELLING = str.maketrans({"×": "X", "*": "X", ",": ".", " ": None, "-": None, "_": None})


@dataclass(frozen=True)
class Section:
    name: str
    shape: str
    fabrication: str
    dimensions: Mapping[str, float]  # in mm, by symbol

    @property
    def family(self) -> str:
        return self.name.split()[0]


@cache
def all_sections() -> tuple[Section, ...]:
    sections = []
    for file, shape in NAMES["shapes"].items():
        for row in rows_of(file):
            name, fabrications = row.pop("name"), row.pop("fabrication")
            dimensions = {symbol: float(size) for symbol, size in row.items() if size}
            sections += [Section(name, shape, made, dimensions) for made in fabrications.split()]
    return (*sections, *_tees(sections), *_double_angles(sections))


def _tees(sections: list[Section]) -> Iterator[Section]:
    for whole in (s for s in sections if s.shape == "I" and "taper" not in s.dimensions):
        sizes = {**whole.dimensions, "h": whole.dimensions["h"] / 2}
        yield Section(f"T {whole.name}", "tee", "rolled", sizes)


def _double_angles(sections: list[Section]) -> Iterator[Section]:
    """The first size is that of the legs that stand back to back."""
    for size in (section.dimensions for section in sections if section.shape == "angle"):
        for h, b in dict.fromkeys([(size["h"], size["b"]), (size["b"], size["h"])]):
            sizes = {**size, "h": h, "b": b, "gap": 0.0}
            yield Section(f"2L {h:g}x{b:g}x{size['t']:g}", "double_angle", "rolled", sizes)


def is_hollow(name: str) -> bool:
    return _canonical(name).startswith(_HOLLOW)


def find_section(name: str, finish: str | None = None) -> Section:
    """With no finish, a hollow section of either. Raises BadValue with a suggestion."""
    wanted = _canonical(name)
    if made := _made_to_order(wanted):
        return made
    listed = _by_name().get(wanted, [])
    for section in listed:
        if finish is None or section.fabrication in (finish, "rolled"):
            return section
    raise BadValue(sentences(_why_not_found(name, wanted, listed), message("catalogue.by_dimensions")))


def _why_not_found(typed: str, wanted: str, listed: list[Section]) -> Words:
    if listed:
        return message("catalogue.other_finish", name=wanted, finish=listed[0].fabrication)
    family = [name for name in _by_name() if name.partition(" ")[0] == wanted.partition(" ")[0]]
    families = joined(dict.fromkeys(section.family for section in all_sections()))
    remedy = hint(closest(wanted, family, 2)) or message("catalogue.families", families=families)
    return sentences(message("catalogue.unknown_section", name=quoted(typed)), remedy)


def _made_to_order(name: str) -> Section | None:
    pair, _, gap = name.partition("/")
    if gap and pair.startswith("2L") and pair in _by_name() and _PAIR.fullmatch(name):
        (closed,) = _by_name()[pair]
        return replace(closed, name=name, dimensions={**closed.dimensions, "gap": float(gap)})
    family, _, written = name.partition(" ")
    if family not in _SOLIDS or not _NAME.fullmatch(written.upper()):
        return None
    shape, symbols = _SOLIDS[family]
    sizes = sorted(map(float, written.split("x")), reverse=True)
    if len(sizes) != len(symbols) or not sizes[-1]:
        raise BadValue(message("catalogue.wrong_sizes", name=quoted(name)))
    name = f"{family} {'x'.join(f'{size:g}' for size in sizes)}"
    return Section(name, shape, "rolled", dict(zip(symbols, sizes, strict=True)))


@cache
def _by_name() -> dict[str, list[Section]]:
    index: dict[str, list[Section]] = {}
    for section in all_sections():
        index.setdefault(section.name, []).append(section)
    return index


@lru_cache(maxsize=1024)
def _canonical(name: str) -> str:
    """HE 240 B is HEB 240; 457×191×67 UKB is UB 457x191x67; SHS150x6,3 is SHS 150x150x6.3."""
    text = plain_text(name[:80]).upper().translate(_SPELLING)
    if tee := _TEE.fullmatch(text):
        return f"T {_canonical(tee[1])}"
    if pair := _PAIR.fullmatch(text):
        return f"2{_canonical(pair[1])}" + (f"/{float(pair[2]):g}" if float(pair[2] or 0) else "")
    parts = _NAME.fullmatch(text)
    if parts is None:
        return name
    family = parts["before"] + parts["after"]
    family = NAMES["families"].get(family, family)
    sizes = [f"{float(size):.10g}" for size in parts["sizes"].split("X")]
    if family in ("SHS", "L") and len(sizes) == 2:
        sizes.insert(0, sizes[0])
    if family == "RHS" and len(sizes) == 3 and sizes[0] == sizes[1]:
        family = "SHS"
    return f"{family} {'x'.join(sizes)}"
