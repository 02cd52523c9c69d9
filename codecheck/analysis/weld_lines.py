"""A weld group as lines in the y-z plane, each with its throat."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import cos, dist, pi, sin
from typing import NamedTuple

Point = tuple[float, float]

_SIDES = 24


class ThroatLine(NamedTuple):
    start: Point
    end: Point
    throat: float

    @property
    def length(self) -> float:
        return dist(self.start, self.end)

    @property
    def direction(self) -> Point:
        return (self.end[0] - self.start[0]) / self.length, (self.end[1] - self.start[1]) / self.length


class Patch(NamedTuple):
    """An area, its centre, and the line that it is spread along; none for a plug."""

    area: float
    centre: Point
    span: Point = (0.0, 0.0)

    @classmethod
    def of(cls, line: ThroatLine) -> "Patch":
        (y_0, z_0), (y_1, z_1) = line.start, line.end
        return cls(line.length * line.throat, ((y_0 + y_1) / 2, (z_0 + z_1) / 2), (y_1 - y_0, z_1 - z_0))


def ring(centre: Point, diameter: float, throat: float) -> Iterator[ThroatLine]:
    """An inscribed polygon, which is a little weaker than the circle. A side lies along each axis."""
    turns = (2 * pi * (side + 0.5) / _SIDES for side in range(_SIDES))
    corners = [(centre[0] + diameter / 2 * cos(turn), centre[1] + diameter / 2 * sin(turn)) for turn in turns]
    return closed(corners, throat)


def closed(corners: Sequence[Point], throat: float) -> Iterator[ThroatLine]:
    return (ThroatLine(corner, corners[n - 1], throat) for n, corner in enumerate(corners))


def reach(lines: Sequence[ThroatLine], direction: Point) -> float:
    """From the first end to the last, in that direction."""
    along = [y * direction[0] + z * direction[1] for line in lines for y, z in (line.start, line.end)]
    return max(along) - min(along)


@dataclass(frozen=True)
class Group:
    patches: Sequence[Patch]

    @cached_property
    def area(self) -> float:
        return sum(patch.area for patch in self.patches)

    @cached_property
    def centroid(self) -> Point:
        y, z = (sum(patch.area * patch.centre[axis] for patch in self.patches) / self.area for axis in (0, 1))
        return y, z

    def offset(self, point: Point) -> Point:
        return round(point[0] - self.centroid[0], 9) + 0.0, round(point[1] - self.centroid[1], 9) + 0.0

    def product(self, first: int, second: int) -> float:
        """The integral of two coordinates over the area: (1, 1) is the second moment about y-y."""
        offsets = ((patch, self.offset(patch.centre)) for patch in self.patches)
        terms = (p.area * (at[first] * at[second] + p.span[first] * p.span[second] / 12) for p, at in offsets)
        return round(sum(terms), 3) + 0.0

    def area_along(self, axis: int) -> float:
        """What carries a shear along that axis, if each line takes force along itself only."""
        return sum(p.area * p.span[axis] ** 2 / (p.span[0] ** 2 + p.span[1] ** 2) for p in self.patches)

    @property
    def is_straight(self) -> bool:
        about_y, about_z = self.product(1, 1), self.product(0, 0)
        return about_y * about_z - self.product(0, 1) ** 2 <= 1e-8 * (about_y + about_z) ** 2
