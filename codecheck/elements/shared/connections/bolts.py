"""Bolts, their holes and their patterns."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Annotated, Any, ClassVar, Literal

from pydantic import BeforeValidator, Field

from codecheck.catalogue.bolts import all_bolts, find_bolt
from codecheck.elements.shared.connections.parts import TOLERANCE, Point, clash
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Count, Length, LengthOrZero, missing, unwanted
from codecheck.inputs.model import InputContext, InputModel
from codecheck.rules import Value
from codecheck.units import plain_text

MAX_BOLTS = 200
_SMALL = 14  # mm: up to this size a normal hole may have 1 mm more


def _class(raw: object) -> str:
    return plain_text(str(raw)).replace(",", ".").lower()


Size = Annotated[str, BeforeValidator(find_bolt), Field(description="M12 to M36.")]
BoltClass = Literal["4.6", "4.8", "5.6", "5.8", "6.8", "8.8", "10.9"]
AsClass = BeforeValidator(_class)


class Bolts(InputModel):
    """In normal round holes."""

    renamed: ClassVar[Mapping[str, str]] = {"grade": "bolt_class", "holes": "hole_type", "packing": "t_pack"}
    no_symbols: ClassVar[frozenset[str]] = frozenset(
        {"size", "rows", "columns", "p_1", "p_2", "e_1", "e_2", "per_row", "s_h", "s_b"}
    )

    size: Size
    grade: Annotated[BoltClass, AsClass]
    threads: Literal["in_shear", "clear"] | None = Field(None, description="in_shear by default.")
    d_w: Length | None = Field(None, description="The washer's diameter; the nut's width by default.")
    exposure: Literal["sheltered", "exposed", "weathering"] | None = None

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

    rows: Count = Field(description="Along the force.")
    p_1: Length | None = Field(None, description="Their pitch.")
    p_2: Length | None = Field(None, description="Between the lines.")
    e_1: Length = Field(description="From the last row to the plate's end.")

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
        yield from super()._value_faults()
        if self.rows * self.lines > MAX_BOLTS:
            yield ("rows",), f"a group may have {MAX_BOLTS} bolts."
        for key, count, hole in (("p_1", self.rows, self.hole[0]), ("p_2", self.lines, self.hole[1])):
            if count > 1 and getattr(self, key) is None:
                yield (key,), "is missing."
            elif count > 1:
                yield from clash((key,), getattr(self, key), hole + TOLERANCE, "makes the holes overlap")
        yield from clash(("e_1",), self.e_1, self.hole[0] / 2 + TOLERANCE, "puts a hole off the plate's end")


class BoltPairs(BoltRows):
    """Two lines, one on each side of a web."""

    p_2: Length = Field(description="The gauge.")

    @property
    def lines(self) -> int:
        return 2

    def clear_of(self, web: float, root: float, key: str = "bolts") -> Iterator[Fault]:
        return clash(
            (key, "p_2"), self.p_2, web + 2 * root + self.hole[1], "puts the holes in a root or a weld"
        )


class BoltGrid(BoltRows):
    columns: Count = Field(1.0, description="Lines, side by side.")

    @property
    def lines(self) -> int:
        return int(self.columns)


class LapBolts(Bolts):
    """What bolts in a lap may have besides."""

    category: Literal["A", "B", "C", "D", "E"] | None = Field(None, description="Of Table 3.2; A by default.")
    surface: Literal["A", "B", "C", "D"] | None = Field(None, description="The friction surface's class.")
    holes: Literal["normal", "oversize", "short_slot", "long_slot"] | None = None
    slot: Literal["along", "across"] | None = Field(None, description="How the slots lie to direction 1.")
    d_0: Length | None = Field(None, description="The holes' diameter, if it is not the usual one.")
    packing: LengthOrZero | None = Field(None, description="The total thickness of any packings.")
    cut_threads: bool | None = Field(None, description="The threads are cut, and not to EN 1090.")

    @property
    def _usual(self) -> float:
        return all_bolts()[self.size].holes["oversize" if self.holes == "oversize" else "normal"]

    @property
    def diameter(self) -> float:
        return self.d_0 or self._usual

    @property
    def hole(self) -> Point:
        long = (
            all_bolts()[self.size].holes[self.holes]
            if self.slot and self.holes and self.size
            else self.diameter
        )
        return (long, self.diameter) if self.slot == "along" else (self.diameter, long)

    @classmethod
    def _key_faults(cls, raw: Mapping[str, Any], context: InputContext) -> Iterator[Fault]:
        if "slot" in str(raw.get("holes")):
            yield from missing(raw, ["slot"], "Say whether the slots lie along or across direction 1.")
        else:
            yield from unwanted(raw, ["slot"], "is for slotted holes.")
        if raw.get("category") in ("B", "C"):
            yield from missing(raw, ["surface"], "Slip needs the friction surface's class, A to D.")
        else:
            yield from unwanted(raw, ["surface"], "is for categories B and C.")

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        if self.category in ("B", "C", "E") and self.grade not in ("8.8", "10.9"):
            yield ("grade",), f"must be 8.8 or 10.9: category {self.category} is preloaded."
        yield from self._hole_faults()

    def _hole_faults(self) -> Iterator[Fault]:
        shank = all_bolts()[self.size].dimensions["d_b"]
        largest = self._usual + (shank <= _SMALL and self.holes in (None, "normal"))
        if not shank <= self.diameter <= largest:
            yield ("d_0",), f"must lie from {shank:g} to {largest:g} mm for this kind of hole."
