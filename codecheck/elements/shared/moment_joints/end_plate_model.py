"""A beam that ends in a bolted plate. Levels are measured down from the beam's top face."""

from collections.abc import Iterator
from itertools import pairwise, product

from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.clashes import TOLERANCE, clash, off_the_edge, weld_leg
from codecheck.elements.shared.connections.parts import Plate
from codecheck.elements.shared.connections.t_stub_methods import TStubMethod, WithTStubs
from codecheck.elements.shared.moment_joints.model import MomentJoint
from codecheck.elements.shared.moment_joints.part_model import Haunch, Welds
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault, under
from codecheck.inputs.fields import Length, LengthOrZero, Offset, Offsets
from codecheck.words import message

MAX_ROWS = 16


class EndPlate(Plate):
    t: Length = required(symbol="t_ep")
    b: Length = required(symbol="b_p")
    above: LengthOrZero = required(symbol=None)
    below: LengthOrZero = required(symbol=None)


class RowsOfTwo(Bolts):
    gauge: Length = required(symbol="w_bolts")
    tension_rows: Offsets = required(symbol=None)
    shear_rows: list[Offset] = optional("essentials", default=[], symbol=None)

    @property
    def levels(self) -> list[float]:
        return sorted([*self.tension_rows, *self.shear_rows])

    @property
    def is_for_sagging(self) -> bool:
        """The tension rows lie below all the others."""
        return bool(self.shear_rows) and max(self.shear_rows) < min(self.tension_rows)

    def _value_faults(self) -> Iterator[Fault]:
        if len(self.levels) > MAX_ROWS:
            yield ("tension_rows",), message("moment_joints.too_many_rows", most=MAX_ROWS)
        if self.shear_rows and min(self.shear_rows) < max(self.tension_rows) and not self.is_for_sagging:
            yield ("shear_rows",), message("moment_joints.mixed_rows")
        pitch = min((second - first for first, second in pairwise(self.levels)), default=self.gauge)
        yield from clash(("tension_rows",), pitch, self.diameter + TOLERANCE, "connections.holes_overlap")


class OnEndPlate(WithTStubs, MomentJoint):
    plate: EndPlate
    bolts: RowsOfTwo
    welds: Welds
    haunch: Haunch | None = optional("geometry")
    t_stub_method: TStubMethod | None = None

    def pulled_rows(self, *, is_hogging: bool) -> list[float]:
        """The tension rows or, under the reverse of their moment, the rows in the half that it pulls."""
        if is_hogging != self.bolts.is_for_sagging:
            return self.bolts.tension_rows
        middle = self.depth / 2
        return [level for level in self.bolts.levels if (level < middle if is_hogging else level > middle)]

    def _obstacles(self) -> Iterator[tuple[float, float, str]]:
        """Between which levels no hole may lie, and the message for one that does."""
        thickness, (top, bottom) = self.beam.size["t_f"], map(weld_leg, self.welds.flanges)
        yield -top, thickness + top, "moment_joints.in_top_flange"
        for face in {self.beam.size["h"], self.depth}:
            yield face - thickness - bottom, face + bottom, "moment_joints.in_bottom_flange"

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        bolts, plate, size, hole = self.bolts, self.plate, self.beam.size, self.bolts.diameter
        yield from clash(("plate", "b"), plate.b, size["b"], "moment_joints.narrow_plate")
        yield from off_the_edge(("bolts", "gauge"), (plate.b - bolts.gauge) / 2, hole, "plate")
        needed = size["t_w"] + 2 * weld_leg(self.welds.web) + hole
        yield from clash(("bolts", "gauge"), bolts.gauge, needed, "moment_joints.in_web_weld")
        yield from off_the_edge(("plate", "above"), plate.above + bolts.levels[0], hole, "plate")
        yield from off_the_edge(
            ("plate", "below"), self.depth + plate.below - bolts.levels[-1], hole, "plate"
        )
        yield from under(("bolts",), self._row_faults())
        if self.haunch:
            yield from clash(("haunch", "depth"), self.haunch.depth, 2 * size["t_f"], "connections.no_web")

    def _row_faults(self) -> Iterator[Fault]:
        bolts, levels = self.bolts, self.bolts.levels
        for key, (start, end, what) in product(("tension_rows", "shear_rows"), self._obstacles()):
            for index, level in enumerate(getattr(bolts, key)):
                yield from clash((key, index), max(start - level, level - end), bolts.diameter / 2, what)
        if sum(level < 0 for level in levels) > 1 or sum(level > self.depth for level in levels) > 1:
            yield ("tension_rows",), message("moment_joints.two_outer_rows")
        if bolts.is_for_sagging:
            if not levels[0] < self.depth / 2 < min(bolts.tension_rows):
                yield ("tension_rows",), message("moment_joints.sagging_rows")
        elif max(bolts.tension_rows) >= self.depth - self.beam.size["t_f"]:
            yield ("tension_rows",), message("moment_joints.hogging_rows")
