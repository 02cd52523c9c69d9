"""Bolts, their holes and their patterns."""

from collections.abc import Iterator
from itertools import product
from typing import Annotated, ClassVar, Literal

from pydantic import BeforeValidator

from codecheck.catalogue.bolts import all_bolts, find_bolt
from codecheck.elements.shared.connections.clashes import clash, holes_overlap, off_the_edge
from codecheck.elements.shared.connections.parts import Point
from codecheck.inputs.conditions import exceeds, has
from codecheck.inputs.declarations import Amendments, Catalogued, amend, optional
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Count, Length, LengthOrZero
from codecheck.inputs.model import InputModel
from codecheck.rules import Value
from codecheck.units import plain_text
from codecheck.words import message

MAX_BOLTS = 200
PRELOADABLE = ("8.8", "10.9")
_SMALL = 14  # mm: up to this size a normal hole may have 1 mm more
TStubMethod = Annotated[Literal["1", "2"], BeforeValidator(str)]


def _class(raw: object) -> str:
    return plain_text(str(raw)).replace(",", ".").lower()


BoltSize = Annotated[str, BeforeValidator(find_bolt), Catalogued("bolts")]
BoltClass = Literal["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"]
AsClass = BeforeValidator(_class)


class Bolts(InputModel):
    """In normal round holes."""

    amended: ClassVar[Amendments] = (amend("grade", symbol="bolt_class"), amend("holes", symbol="hole_type"))

    size: BoltSize
    grade: Annotated[BoltClass, AsClass]
    threads: Literal["in_shear", "clear"] | None = optional("bolts")
    d_w: Length | None = optional("bolts")
    exposure: Literal["sheltered", "exposed", "weathering"] | None = optional("bolts")

    @property
    def diameter(self) -> float:
        """Of a hole."""
        return all_bolts()[self.size].holes["normal"]

    @property
    def hole(self) -> Point:
        """Its size along directions 1 and 2."""
        return self.diameter, self.diameter

    def symbols(self) -> dict[str, Value]:
        uncut = {"cut_threads": "no"} if getattr(self, "cut_threads", None) is False else {}
        return {**all_bolts()[self.size].dimensions, **super().symbols(), **uncut, "d_0": self.diameter}

    def label(self, count: int) -> str:
        return f"{count} × {self.size} {self.grade}, Ø{self.diameter:g}"


class BoltRows(Bolts):
    """Rows along direction 1."""

    amended: ClassVar[Amendments] = (
        amend("rows", symbol="n_1"),
        amend("rows", "p_1", "p_2", "e_1", "e_2", indirect=True),
    )

    rows: Count
    p_1: Length | None = optional("essentials", needed=exceeds("rows", 1))
    p_2: Length | None = optional("essentials")
    e_1: Length

    @property
    def lines(self) -> int:
        raise NotImplementedError

    @property
    def length(self) -> float:
        return (self.rows - 1) * (self.p_1 or 0)

    @property
    def width(self) -> float:
        return (self.lines - 1) * (self.p_2 or 0)

    def points(self) -> list[Point]:
        """From the first row and the first line."""
        places = product(range(int(self.rows)), range(self.lines))
        return [(row * (self.p_1 or 0), line * (self.p_2 or 0)) for row, line in places]

    def _value_faults(self) -> Iterator[Fault]:
        along, across = self.hole
        if self.rows * self.lines > MAX_BOLTS:
            yield ("rows",), message("connections.too_many_bolts", most=MAX_BOLTS)
        if self.rows > 1 and self.p_1:
            yield from holes_overlap("p_1", self.p_1, along)
        if self.lines > 1 and self.p_2:
            yield from holes_overlap("p_2", self.p_2, across)
        yield from off_the_edge(("e_1",), self.e_1, along, "plate_end")


class BoltPairs(BoltRows):
    """Two lines, one on each side of a web."""

    p_2: Length

    @property
    def lines(self) -> int:
        return 2

    def clear_of(self, web: float, root: float, key: str = "bolts") -> Iterator[Fault]:
        return clash((key, "p_2"), self.p_2, web + 2 * root + self.hole[1], "connections.in_root_or_weld")


class BoltGrid(BoltRows):
    amended: ClassVar[Amendments] = (amend("p_2", needed=exceeds("columns", 1)),)

    columns: Count = optional("essentials", default=1.0, symbol="n_2", indirect=True)

    @property
    def lines(self) -> int:
        return int(self.columns)


class LapBolts(Bolts):
    """What bolts in a lap may have besides."""

    category: Literal["A", "B", "C", "D", "E"] | None = optional("bolts")
    surface: Literal["A", "B", "C", "D"] | None = optional(
        "bolts", only=has("category", "B", "C"), needed=True
    )
    holes: Literal["normal", "oversize", "short_slot", "long_slot"] | None = optional("holes")
    slot: Literal["along", "across"] | None = optional(
        "holes", only=has("holes", "short_slot", "long_slot"), needed=True
    )
    d_0: Length | None = optional("holes")
    packing: LengthOrZero | None = optional("bolts", symbol="t_pack")
    cut_threads: bool | None = optional("bolts")

    @property
    def _usual(self) -> float:
        return all_bolts()[self.size].holes["oversize" if self.holes == "oversize" else "normal"]

    @property
    def diameter(self) -> float:
        return self.d_0 or self._usual

    @property
    def hole(self) -> Point:
        if not (self.slot and self.holes and self.size):
            return self.diameter, self.diameter
        long = all_bolts()[self.size].holes[self.holes]
        return (long, self.diameter) if self.slot == "along" else (self.diameter, long)

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        if self.category in ("B", "C", "E") and self.grade not in PRELOADABLE:
            yield ("grade",), message("connections.not_preloadable", category=self.category)
        yield from self._hole_faults()

    def _hole_faults(self) -> Iterator[Fault]:
        shank = all_bolts()[self.size].dimensions["d_b"]
        largest = self._usual + (shank <= _SMALL and self.holes in (None, "normal"))
        if not shank <= self.diameter <= largest:
            yield ("d_0",), message("connections.hole_size", least=shank, most=largest)


class WithTStubs(InputModel):
    """An element that has the key `t_stub_method`."""

    amended: ClassVar[Amendments] = (amend("t_stub_method", group="method", indirect=True),)

    def symbols(self) -> dict[str, Value]:
        method = {"1": "one", "2": "two"}.get(vars(self)["t_stub_method"])
        return super().symbols() | ({"t_stub_method": method} if method else {})
