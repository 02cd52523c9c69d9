"""A beam joined to a column's flange by an angle on each of its flanges."""

from collections.abc import Iterator
from typing import ClassVar, Literal

from codecheck.elements.shared.connections.bolts import BoltPairs, TStubMethod, WithTStubs
from codecheck.elements.shared.connections.clashes import clash, off_the_edge
from codecheck.elements.shared.connections.parts import AngleSection
from codecheck.elements.shared.moment_joints.model import ColumnCase, JointColumn, MomentJoint, Research
from codecheck.inputs.conditions import never
from codecheck.inputs.declarations import amend, optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, LengthOrZero


class FlangeCleats(AngleSection):
    """One on each flange."""

    b: Length = required(symbol="b_p")
    long_leg: Literal["column", "beam"] = optional("geometry", default="beam", symbol=None)

    @property
    def legs(self) -> tuple[float, float]:
        """On the column, and on the beam."""
        long, short = self.size["h"], self.size["b"]
        return (long, short) if self.long_leg == "column" else (short, long)


class CleatBolts(BoltPairs):
    """`rows`, `p_1` and `e_1`, from the beam's end, are of those in the beam's flange."""

    offset: Length = required(symbol=None)


class CleatJointColumn(JointColumn):
    amended = (amend("stiffeners", only=never().because("cleat_joint.no_stiffeners")),)


class CleatResearch(Research):
    amended = (amend("springs", only=never().allowing(False).because("cleat_joint.no_springs")),)


class CleatJoint(WithTStubs, MomentJoint):
    haunch: ClassVar[None] = None

    type: Literal["cleat_joint"] = "cleat_joint"
    column: CleatJointColumn
    cleats: FlangeCleats
    bolts: CleatBolts
    gap: LengthOrZero = required(symbol="gap_cleat")
    t_stub_method: TStubMethod | None = None
    research: CleatResearch | None = optional("other")
    cases: list[ColumnCase] = optional("loads", default=[])

    @property
    def toes(self) -> tuple[float, float]:
        """From the last bolts to the cleat's edge, on the column and on the beam."""
        bolts, (upright, lying) = self.bolts, self.cleats.legs
        return upright - bolts.offset, lying - self.gap - bolts.e_1 - bolts.length

    def _value_faults(self) -> Iterator[Fault]:
        yield from super()._value_faults()
        bolts, hole, width = self.bolts, self.bolts.diameter, min(self.cleats.b, self.beam.size["b"])
        yield from self.column.flange_hole_faults(("bolts", "p_2"), bolts.p_2, hole)
        yield from bolts.clear_of(self.beam.size["t_w"], self.beam.root)
        yield from off_the_edge(("bolts", "p_2"), (width - bolts.p_2) / 2, hole, "cleat_or_flange")
        heels = bolts.offset, self.gap + bolts.e_1
        for key, toe, heel in zip(("offset", "e_1"), self.toes, heels, strict=True):
            yield from off_the_edge(("bolts", key), toe, hole, "cleat")
            yield from clash(("bolts", key), heel, self.cleats.heel + hole / 2, "cleat_joint.in_root")
        if self.column.above is not None:
            yield from off_the_edge(("column", "above"), self.column.above - bolts.offset, hole, "column")
