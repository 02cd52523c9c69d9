"""A joint as one sense of the moment sees it: levels run from the face in tension towards the one in compression."""

from dataclasses import dataclass
from functools import cached_property
from math import atan2

from codecheck.elements.shared.moment_joints.model import (
    CleatJoint,
    EndPlateJoint,
    MomentJoint,
    OnEndPlate,
    WeldedJoint,
)


@dataclass(frozen=True)
class Layout:
    stated: MomentJoint
    is_hogging: bool
    has_short_stiffeners: bool = False  # they count in compression only

    def turned(self, top: float | None, bottom: float | None) -> tuple[float | None, float | None]:
        """What belongs to the tension side, and to the compression side."""
        return (top, bottom) if self.is_hogging else (bottom, top)

    @cached_property
    def rows(self) -> list[float]:
        """In tension."""
        stated = self.stated
        if isinstance(stated, CleatJoint):
            return [-stated.bolts.offset]
        if not isinstance(stated, OnEndPlate):
            return []
        levels = stated.pulled_rows(is_hogging=self.is_hogging)
        return sorted(level if self.is_hogging else stated.depth - level for level in levels)

    @property
    def row_count(self) -> int:
        return len(self.stated.bolts.levels) if isinstance(self.stated, OnEndPlate) else 2

    @property
    def centre_of_compression(self) -> float:
        if isinstance(self.stated, CleatJoint):
            return self.stated.depth + self.stated.cleats.size["t"] / 2
        return self.stated.depth - self.stated.beam.size["t_f"] / 2

    @property
    def throats(self) -> tuple[float | None, float | None]:
        if not isinstance(self.stated, OnEndPlate | WeldedJoint):
            return None, None
        return self.turned(
            self.stated.welds.flange, self.stated.welds.bottom_flange or self.stated.welds.flange
        )

    @property
    def column_ends(self) -> tuple[float | None, float | None]:
        """How far past each face the column stops, where it does."""
        column = self.stated.column
        top = (
            self.stated.column_end
            if isinstance(self.stated, EndPlateJoint)
            else column.above
            if column
            else None
        )
        return self.turned(top, None)

    @property
    def land(self) -> float | None:
        """How far what the beam is welded to runs on past the face in tension, where that ends."""
        if isinstance(self.stated, OnEndPlate):
            return self.turned(self.stated.plate.above, self.stated.plate.below)[0]
        return self.column_ends[0]

    def prying_edge(self, edge: float) -> float:
        """From the outer row to where its plate or cleat, which runs on by `edge`, last bears on the column."""
        end = self.column_ends[0]
        return edge if end is None else min(edge, end + self.rows[0])

    @property
    def haunch_slope(self) -> float | None:
        haunch = self.stated.haunch
        return atan2(haunch.depth, haunch.length) if haunch else None

    @property
    def stiffened(self) -> tuple[bool, bool]:
        """At the flange in tension, and at the one in compression."""
        pulled, pushed = self.has_stiffeners
        return pulled and not self.has_short_stiffeners, pushed

    @property
    def has_stiffeners(self) -> tuple[bool, bool]:
        column = self.stated.column
        at = column.stiffeners.at if column and column.stiffeners else None
        top, bottom = at in ("top", "both"), at in ("bottom", "both")
        return (top, bottom) if self.is_hogging else (bottom, top)
