"""The geometry of holes in a plate. Direction 1 is along the main force, and 2 across it."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import dist, inf
from operator import le
from typing import NamedTuple, TypeVar

from codecheck.ties import level

Point = tuple[float, float]


class Margins(NamedTuple):
    """From the outermost holes' centres to a plate's free edges; infinite where it has none."""

    start: float = inf
    end: float = inf
    left: float = inf
    right: float = inf

    def turned(self) -> "Margins":
        return Margins(self.left, self.right, self.start, self.end)


class Place(NamedTuple):
    """A bolt: its offsets from the centroid without their signs, and its distances to edges and neighbours."""

    x_1: float
    x_2: float
    e_1: float
    e_2: float
    p_1: float
    p_2: float


class TornBlock(NamedTuple):
    """A piece that can tear out: the gross length and the holes of its faces in tension and in shear."""

    kind: str
    l_t: float
    n_t: float
    l_v: float
    n_v: float
    share: float  # of the bolts
    offset: float = 0  # the sum of theirs from the centroid, across the force, with its sign


@dataclass(frozen=True)
class Pattern:
    points: tuple[Point, ...]

    @classmethod
    def of(cls, points: Iterable[Point]) -> "Pattern":
        return cls(tuple(sorted((round(along, 6), round(across, 6)) for along, across in points)))

    def turned(self) -> "Pattern":
        return Pattern.of((across, along) for along, across in self.points)

    def outer_half(self) -> "Pattern":
        """The holes on the right of a web that stands in the middle."""
        return Pattern.of(point for point in self.points if point[1] > self.centroid[1])

    @cached_property
    def rows(self) -> list[float]:
        return sorted({along for along, _ in self.points})

    @cached_property
    def lines(self) -> list[float]:
        return sorted({across for _, across in self.points})

    @property
    def is_grid(self) -> bool:
        return len(self.points) == len(self.rows) * len(self.lines)

    @property
    def is_even_grid(self) -> bool:
        """With one pitch in each direction."""
        pitches = ({round(b - a, 3) for a, b in pairwise(places)} for places in (self.rows, self.lines))
        return self.is_grid and all(len(found) <= 1 for found in pitches)

    @property
    def length(self) -> float:
        return self.rows[-1] - self.rows[0]

    @property
    def width(self) -> float:
        return self.lines[-1] - self.lines[0]

    @property
    def widest_gap(self) -> float | None:
        """Between neighbours in a line, or between rows where each line has one hole."""
        in_line = [
            b[0] - a[0] for a, b in pairwise(sorted(self.points, key=lambda p: p[::-1])) if a[1] == b[1]
        ]
        return max([*in_line, *(b - a for a, b in pairwise(self.rows))], default=None)

    @property
    def stagger(self) -> float | None:
        """Between the nearest lines, where the holes are not a grid."""
        return None if self.is_grid else min(b - a for a, b in pairwise(self.lines))

    @property
    def zigzag(self) -> float | None:
        """Between the nearest two lines whose holes take turns. Those of a ring do not."""

        def take_turns(lines: tuple[float, float]) -> bool:
            holes = [point for point in self.points if point[1] in lines]
            return sum(a[0] != b[0] and a[1] != b[1] for a, b in pairwise(holes)) >= 3

        pairs = () if self.is_grid else filter(take_turns, pairwise(self.lines))
        return min((b - a for a, b in pairs), default=None)

    @cached_property
    def centroid(self) -> Point:
        along, across = (sum(values) / len(self.points) for values in zip(*self.points, strict=True))
        return along, across

    @property
    def polar_moment(self) -> float:
        return sum(dist(point, self.centroid) ** 2 for point in self.points)

    @cached_property
    def pitches(self) -> list[Point]:
        """For each hole, to the nearest in another row and in another line. A staggered neighbour counts as both."""

        def nearest(point: Point, axis: int) -> float:
            return min(
                (dist(point, other) for other in self.points if other[axis] != point[axis]), default=inf
            )

        return [(nearest(point, 0), nearest(point, 1)) for point in self.points]

    def worst_places(self, margins: Margins) -> list[Place]:
        """The bolts that no other outdoes, by lying both farther out and nearer to every edge and neighbour."""
        places = {
            Place(
                round(abs(along - self.centroid[0]), 6),
                round(abs(across - self.centroid[1]), 6),
                min(along - self.rows[0] + margins.start, self.rows[-1] - along + margins.end),
                min(across - self.lines[0] + margins.left, self.lines[-1] - across + margins.right),
                *pitches,
            )
            for (along, across), pitches in zip(self.points, self.pitches, strict=True)
        }
        return _unbeaten({place: (-place.x_1, -place.x_2, *place[2:]) for place in places})

    def blocks(self, margins: Margins, hole: Point) -> list[TornBlock]:
        """Those that may be the weakest for their share, when pulled out of either end. `hole` is its two sizes."""
        blocks = self._both_ways(margins, hole, turning=False)
        return _unbeaten({block: _nets(block, hole, block.share) for block in blocks})

    def turning_blocks(self, margins: Margins, hole: Point) -> list[TornBlock]:
        """Those that a moment loads, and that may be the weakest under it and any force. Offsets lose their signs."""
        blocks = self._both_ways(margins, hole, turning=True)
        return _unbeaten({b: (*_nets(b, hole, b.share), *_nets(b, hole, b.offset)) for b in blocks})

    def _both_ways(self, margins: Margins, hole: Point, *, turning: bool) -> Iterator[TornBlock]:
        from codecheck.analysis.torn_blocks import contenders  # numpy is slow to import

        backwards = [(-along, across) for along, across in self.points]
        for points, to_end in ((self.points, margins.start), (backwards, margins.end)):
            if to_end < inf:
                edges = to_end, margins.left, margins.right
                found = contenders(points, edges, hole, turning=turning)
                for kind, (l_t, n_t, l_v, n_v, bolts, offset) in found:
                    yield TornBlock(kind, l_t, n_t, l_v, n_v, bolts / len(points), offset)


def _nets(block: TornBlock, hole: Point, load: float) -> tuple[float, float]:
    """Its net lengths in tension and in shear, for each unit of load."""
    return (block.l_t - block.n_t * hole[1]) / load, (block.l_v - block.n_v * hole[0]) / load


Kind = TypeVar("Kind", Place, TornBlock)


def _unbeaten(measures: Mapping[Kind, tuple[float, ...]]) -> list[Kind]:
    """Those for which no other is as low in every measure. Of equals, the first stays."""
    levelled = {candidate: tuple(map(level, own)) for candidate, own in measures.items()}
    kept: dict[Kind, tuple[float, ...]] = {}
    for candidate in sorted(measures, key=lambda c: (levelled[c], _order(c))):
        own = levelled[candidate]
        if not any(all(map(le, other, own)) for other in kept.values()):
            kept[candidate] = own
    return list(kept)


def _order(candidate: Place | TornBlock) -> list[str | float]:
    return [field if isinstance(field, str) else level(field) for field in candidate]
