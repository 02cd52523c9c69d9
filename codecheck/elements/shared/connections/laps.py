"""One pattern of bolts, and the plates that it passes through."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from math import inf
from typing import Literal

from codecheck.analysis.bolt_pattern import Margins, Pattern, TornBlock
from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.checker import ConnectionChecker, Ordinal, SteelPart
from codecheck.elements.shared.connections.part_checks import ChosenChecks, PartChecks
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.properties import path_inputs
from codecheck.elements.shared.scopes import Geometry, Input, Inputs, geometry, inner_scope, least, yes_if
from codecheck.engine import Calculation
from codecheck.ties import level

BLOCK_ONLY = {"ply": ("block_tearing", "block_tearing_moment", "block_shear")}
# A part with one free end, such as a brace: only a pull tears a block out of it.
RUNS_ON: Inputs = {"runs_on": "yes"}

# The searches are slow. A joint is checked again for each unstated input, and a job repeats its details.
_pattern = lru_cache(maxsize=256)(Pattern.of)
_blocks, _turning_blocks = map(lru_cache(maxsize=256), (Pattern.blocks, Pattern.turning_blocks))

Sharing = Literal["equal", "elastic", "lever"]  # how the bolts share the load


@dataclass(frozen=True)
class Ply:
    """A plate that bolts pass through: the blocks that may tear out of it, and the bolts that bear hardest on it."""

    checker: ConnectionChecker
    key: str
    number: Ordinal
    scope: Calculation
    pattern: Pattern
    hole: Point
    margins: Margins

    def checks(
        self,
        sharing: Sharing,
        components: ChosenChecks = ("ply",),
        *,
        has_web: bool = False,
        is_detailed: bool = True,
    ) -> PartChecks:
        """With `has_web`, a web down the middle lets only the strips outside the bolts tear out."""
        pattern, shared = self.pattern, inner_scope(self.scope, {"sharing": sharing})
        blocks = self._outer_strips() if has_web else _blocks(pattern, self.margins, self.hole)
        torn = [inner_scope(shared, _block_inputs(block)) for block in blocks]
        scope = least(torn, lambda block: level(float(block.value("F_Rd_block")) / 1e3)) if torn else shared
        places = []
        if sharing == "elastic":
            places = [_at(scope, place._asdict()) for place in pattern.worst_places(self.margins)]
            for block in blocks if has_web else _turning_blocks(pattern, self.margins, self.hole):
                places.append(inner_scope(places[0], _block_inputs(block) | geometry(x_block=block.offset)))
        shows = ["d_sink"] if scope.stated("t_sink") else []
        return self.checker.part_checks(
            self.key, scope, components, self.number, places=places, is_detailed=is_detailed, shows=shows
        )

    def _outer_strips(self) -> list[TornBlock]:
        halves = _blocks(self.pattern.outer_half(), self.margins._replace(left=inf), self.hole)
        whole = len(self.pattern.points) * self.pattern.width / 4
        return [block._replace(share=block.share / 2, offset=block.share * whole) for block in halves]


class Lap:
    def __init__(
        self,
        checker: ConnectionChecker,
        bolts: Bolts,
        points: Iterable[Point],
        inputs: Inputs,
        outer: Calculation | None = None,
        hole: Point | None = None,
    ) -> None:
        """`inputs` say which `lap` it is, and its number of shear planes. `outer` holds the bolts' own symbols."""
        self._checker, self._bolts, self._inputs = checker, bolts, inputs
        self._outer, self._hole = outer or checker.element, hole or bolts.hole
        self.pattern = pattern = _pattern(tuple(points))
        p_1, p_2 = map(min, zip(*pattern.pitches, strict=True))
        sizes = geometry(
            n_b=len(pattern.points),
            n_1=len(pattern.rows),
            n_2=len(pattern.lines),
            p_1_stagger=pattern.turned().stagger,
            p_2_stagger=pattern.stagger,
            L_rows=pattern.length,
            I_p=pattern.polar_moment,
            d_h_1=self._hole[0],
            d_h_2=self._hole[1],
        )
        name = "tying" if inputs.get("tying") else None
        self.scope = inner_scope(self._outer, {**self._distances(p_1=p_1, p_2=p_2), **sizes, **inputs}, name)

    def turned(self, inputs: Inputs) -> "Lap":
        """The same bolts, with direction 1 across."""
        points, hole = self.pattern.turned().points, (self._hole[1], self._hole[0])
        return Lap(self._checker, self._bolts, points, {**self._inputs, **inputs}, self._outer, hole)

    def countersunk(self, depth: float | None, thickness: float) -> "Lap":
        """The same bolts in a countersunk plate, whose holes take more of its section."""
        if not depth:
            return self
        extra = float(inner_scope(self._outer, {"t_sink": depth, "t_p": thickness}).value("d_sink"))
        hole = self._hole[0] + extra, self._hole[1] + extra
        return Lap(self._checker, self._bolts, self.pattern.points, self._inputs, self._outer, hole)

    def bolt_checks(
        self,
        key: str,
        sharing: Sharing,
        ply: str = "any",
        *,
        is_detailed: bool = True,
        through: Sequence[Ply] = (),
    ) -> PartChecks:
        """They pass `through` one plate, and then those that run on the other way."""
        plates = [each.scope for each in through] if len(through) > 1 else []
        scope = inner_scope(self.scope, {"sharing": sharing, "ply": ply, "two_ends": yes_if(plates)}, key)
        scope.parts |= {"one_way": plates[:1], "other_way": plates[1:]} if plates else {}
        worst = self.pattern.worst_places(Margins()) if sharing == "elastic" else ()
        offsets = dict.fromkeys(place[:2] for place in worst)
        places = [inner_scope(scope, geometry(x_1=x_1, x_2=x_2)) for x_1, x_2 in offsets]
        return self._checker.part_checks(key, scope, ["bolts"], places=places, is_detailed=is_detailed)

    def ply(
        self, key: str, part: SteelPart, margins: Margins, more: Inputs | None = None, number: Ordinal = None
    ) -> Ply:
        pattern, ends = self.pattern, (margins.start, margins.end)
        edges = [margin for margin in margins if margin < inf]
        gaps = [b - a for places in (pattern.rows, pattern.lines) for a, b in pairwise(places)]
        inputs = {
            "ply": "any",
            **self._distances(e_1=min(ends), e_2=min(margins.left, margins.right)),
            **geometry(
                n_ply=1,
                e_1_far=_finite(max(ends)),
                p_1_most=pattern.widest_gap,
                e_most=max(edges) if edges and part.section is None else None,
                p_most=max([*gaps, pattern.widest_gap or 0]) or None,
            ),
            **(more or {}),
        }
        scope = part.scope_in(self.scope, key if number is None else f"{key} {number}", inputs)
        return Ply(self._checker, key, number, scope, pattern, self._hole, margins)

    def whole_plate(self, width: float, thickness: float) -> dict[str, Input]:
        """The plate as a flat of EN 1993-1-1, with its holes."""
        pattern, axis = self.pattern, self.pattern.lines[0] + self.pattern.width / 2
        sizes = geometry(
            h=width,
            y2_holes=sum((line - axis) ** 2 for line in pattern.lines),
            x_row=max(abs(row - pattern.centroid[0]) for row in pattern.rows),
            e_centre=round(abs(pattern.centroid[1] - axis), 4),
        )
        return {"whole_plate": "yes", "shape": "flat", "t": thickness, **sizes, **self.net_section("path")}

    def net_section(self, plate: str) -> dict[str, Input]:
        holes = [(across, along, self._hole[1]) for along, across in self.pattern.points]
        paths = geometry(**path_inputs({plate: holes}, self.scope.registry))
        is_slip_resistant = getattr(self._bolts, "category", None) == "C"
        return {**paths, "connection_category": "C" if is_slip_resistant else "bearing"}

    def _distances(self, **sizes: float) -> dict[str, Input]:
        """One that equals the bolts' key of the same name is as the engineer typed it."""
        typed = self._bolts.__dict__
        return {
            name: size if size == typed.get(name) else Geometry(size)
            for name, size in sizes.items()
            if size < inf
        }


def _finite(size: float) -> float | None:
    return size if size < inf else None


def _block_inputs(block: TornBlock) -> dict[str, Input]:
    return geometry(
        block=block.kind, l_t=block.l_t, n_t=block.n_t, l_v=block.l_v, n_v=block.n_v, block_share=block.share
    )


def _at(plate: Calculation, place: Mapping[str, float]) -> Calculation:
    """One bolt, with those of its distances that are not the plate's."""
    own = {
        name: _finite(size)
        for name, size in place.items()
        if not plate.stated(name) or plate.value(name) != size
    }
    return inner_scope(plate, geometry(**own))
