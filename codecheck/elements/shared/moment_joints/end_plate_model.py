"""A beam that ends in a bolted plate. Levels are measured down from the beam's top face."""

from collections.abc import Iterator
from itertools import pairwise
from math import sqrt
from typing import ClassVar

from pydantic import Field

from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.parts import TOLERANCE, Plate, clash, off_the_edge
from codecheck.elements.shared.connections.t_stub_methods import Method
from codecheck.elements.shared.moment_joints.model import MomentJoint
from codecheck.elements.shared.moment_joints.part_model import Haunch, Welds
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, LengthOrZero, Offset, Offsets

MAX_ROWS = 16


class EndPlate(Plate):
    b: Length
    above: LengthOrZero = Field(description="Its projection past the top face.")
    below: LengthOrZero


class RowsOfTwo(Bolts):
    no_symbols: ClassVar[frozenset[str]] = Bolts.no_symbols | {"gauge"}

    gauge: Length
    tension_rows: Offsets = Field(description="Down from the beam's top face.")
    shear_rows: list[Offset] = Field([], description="The others. They take tension if the moment reverses.")

    @property
    def levels(self) -> list[float]:
        return sorted([*self.tension_rows, *self.shear_rows])

    @property
    def is_for_sagging(self) -> bool:
        """The tension rows lie below all the others."""
        return bool(self.shear_rows) and max(self.shear_rows) < min(self.tension_rows)

    def _value_faults(self) -> Iterator[Fault]:
        if len(self.levels) > MAX_ROWS:
            yield ("tension_rows",), f"a joint may have {MAX_ROWS} rows."
        if self.shear_rows and min(self.shear_rows) < max(self.tension_rows) and not self.is_for_sagging:
            yield (
                ("shear_rows",),
                "must all lie below the tension rows, or all above them. "
                "List as tension_rows the rows near one flange only.",
            )
        pitch = min((second - first for first, second in pairwise(self.levels)), default=self.gauge)
        yield from clash(("tension_rows",), pitch, self.diameter + TOLERANCE, "makes the holes overlap")


class OnEndPlate(MomentJoint):
    plate: EndPlate
    bolts: RowsOfTwo
    welds: Welds
    haunch: Haunch | None = None
    t_stub_method: Method | None = Field(None, description="Of Table 6.2; 1 by default.")

    def pulled_rows(self, *, is_hogging: bool) -> list[float]:
        """The tension rows or, under the reverse of their moment, the rows in the half that it pulls."""
        if is_hogging != self.bolts.is_for_sagging:
            return self.bolts.tension_rows
        middle = self.depth / 2
        return [level for level in self.bolts.levels if (level < middle if is_hogging else level > middle)]

    def _obstacles(self) -> Iterator[tuple[float, float, str]]:
        """Between which levels no hole may lie."""
        thickness, top = self.beam.size["t_f"], sqrt(2) * self.welds.flange
        bottom = sqrt(2) * (self.welds.bottom_flange or self.welds.flange)
        yield -top, thickness + top, "the top flange or its weld"
        for face in {self.beam.size["h"], self.depth}:
            yield face - thickness - bottom, face + bottom, "a bottom flange or its weld"

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        bolts, plate, size, hole = self.bolts, self.plate, self.beam.size, self.bolts.diameter
        yield from clash(("plate", "b"), plate.b, size["b"], "is narrower than the beam")
        yield from off_the_edge(("bolts", "gauge"), (plate.b - bolts.gauge) / 2, hole, "plate")
        needed = size["t_w"] + 2 * sqrt(2) * self.welds.web + hole
        yield from clash(("bolts", "gauge"), bolts.gauge, needed, "puts the holes in the web's weld")
        yield from off_the_edge(("plate", "above"), plate.above + bolts.levels[0], hole, "plate")
        yield from off_the_edge(
            ("plate", "below"), self.depth + plate.below - bolts.levels[-1], hole, "plate"
        )
        for key in ("tension_rows", "shear_rows"):
            for index, level in enumerate(getattr(bolts, key)):
                for start, end, what in self._obstacles():
                    yield from clash(
                        ("bolts", key, index), max(start - level, level - end), hole / 2, f"is in {what}"
                    )
        if (
            sum(level < 0 for level in bolts.levels) > 1
            or sum(level > self.depth for level in bolts.levels) > 1
        ):
            yield ("bolts", "tension_rows"), "only one row may lie outside a flange: Table 6.6 has no more."
        if bolts.is_for_sagging:
            if not bolts.levels[0] < self.depth / 2 < min(bolts.tension_rows):
                yield (
                    ("bolts", "tension_rows"),
                    "must lie in the lower half if they are the lowest rows. "
                    "List the rows of the upper half, one at least, as shear_rows.",
                )
        elif max(bolts.tension_rows) >= self.depth - size["t_f"]:
            yield (
                ("bolts", "tension_rows"),
                "must lie above the bottom flange. For a sagging moment, list the rows of the upper half as shear_rows.",
            )
        if self.haunch:
            yield from clash(("haunch", "depth"), self.haunch.depth, 2 * size["t_f"], "leaves no web")
