"""One pattern of bolts and the plates that it passes through."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise
from math import inf

from codecheck.analysis.bolt_pattern import Block, Margins, Pattern, Point
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import ALL, PartChecks
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.holes import path_inputs
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if
from codecheck.engine import Calculation, NoValue
from codecheck.rules import Value
from codecheck.ties import level

BLOCK_ONLY = {"ply": ("block_tearing", "block_tearing_moment", "block_shear")}


class Lap:
    """`inputs` say which `lap` it is, and its number of shear planes."""

    def __init__(
        self,
        checker: ConnectionChecker,
        outer: Calculation,
        points: Iterable[Point],
        hole: Point,
        inputs: Inputs,
    ) -> None:
        self._checker, self._outer, self._inputs, self._hole = checker, outer, inputs, hole
        self.pattern = pattern = Pattern.of(points)
        p_1, p_2 = map(min, zip(*pattern.pitches, strict=True))
        geometry = {
            "n_b": len(pattern.points),
            "n_1": len(pattern.rows),
            "n_2": len(pattern.lines),
            "p_1": _finite(p_1),
            "p_2": _finite(p_2),
            "p_1_stagger": pattern.turned().stagger,
            "p_2_stagger": pattern.stagger,
            "L_rows": pattern.length,
            "I_p": pattern.polar_moment,
            "d_h_1": hole[0],
            "d_h_2": hole[1],
        }
        self.scope = inner_scope(outer, {**geometry, **inputs}, "tying" if inputs.get("tying") else None)

    def turned(self, inputs: Inputs) -> "Lap":
        """The same bolts, with direction 1 across."""
        hole = self._hole[1], self._hole[0]
        return Lap(self._checker, self._outer, self.pattern.turned().points, hole, {**self._inputs, **inputs})

    def countersunk(self, depth: float | None, thickness: float) -> "Lap":
        """The same bolts in a countersunk plate, whose holes take more of its section."""
        if not depth:
            return self
        extra = float(inner_scope(self._outer, {"t_sink": depth, "t_p": thickness}).value("d_sink"))
        hole = self._hole[0] + extra, self._hole[1] + extra
        return Lap(self._checker, self._outer, self.pattern.points, hole, self._inputs)

    def bolts(
        self,
        key: str,
        sharing: str,
        ply: str = "any",
        *,
        is_detailed: bool = True,
        through: Sequence[Calculation] = (),
    ) -> PartChecks:
        """They pass `through` one plate, and then those that run on the other way."""
        is_lapped = len(through) > 1
        scope = inner_scope(self.scope, {"sharing": sharing, "ply": ply, "two_ends": yes_if(is_lapped)}, key)
        scope.parts |= {"one_way": through[:1], "other_way": through[1:]} if is_lapped else {}
        worst = dict.fromkeys(place[:2] for place in self.pattern.worst_places(Margins()))
        places = [inner_scope(scope, {"x_1": x_1, "x_2": x_2}) for x_1, x_2 in worst if sharing == "elastic"]
        return self._checker.part_checks(key, scope, ["bolts"], places=places, is_detailed=is_detailed)

    def plate(
        self, name: str, steel_part: SteelPart, margins: Margins, more: Inputs | None = None
    ) -> Calculation:
        edges = [margin for margin in margins if margin < inf]
        gaps = [b - a for places in (self.pattern.rows, self.pattern.lines) for a, b in pairwise(places)]
        inputs: Inputs = {
            "ply": "any",
            "n_ply": 1,
            "e_1": _finite(min(margins.start, margins.end)),
            "e_1_far": _finite(max(margins.start, margins.end)),
            "p_1_most": self.pattern.widest_gap,
            "e_2": _finite(min(margins.left, margins.right)),
            "e_most": max(edges) if edges and steel_part.section is None else None,
            "p_most": max([*gaps, self.pattern.widest_gap or 0]) or None,
        }
        return steel_part.scope_in(self.scope, name, {**inputs, **(more or {})})

    def ply(
        self,
        key: str,
        plate: Calculation,
        margins: Margins,
        sharing: str,
        components: Mapping[str, Collection[str] | None] | None = None,
        *,
        number: int | None = None,
        has_web: bool = False,
        is_detailed: bool = True,
    ) -> PartChecks:
        """With `has_web`, a web down the middle lets only the strips outside the bolts tear out."""
        if has_web:
            halves = self.pattern.outer_half().blocks(margins._replace(left=inf), self._hole)
            whole = len(self.pattern.points) * self.pattern.width / 4
            blocks = turning = [b._replace(share=b.share / 2, offset=b.share * whole) for b in halves]
        else:
            blocks = self.pattern.blocks(margins, self._hole)
            turning = self.pattern.turning_blocks(margins, self._hole) if sharing == "elastic" else []
        scope = weakest_block(inner_scope(plate, {"sharing": sharing}), map(_block_inputs, blocks))
        places = [
            inner_scope(
                scope,
                {
                    name: _finite(size)
                    for name, size in place._asdict().items()
                    if _differs(scope, name, size)
                },
            )
            for place in (self.pattern.worst_places(margins) if sharing == "elastic" else ())
        ]
        if places:
            places += [inner_scope(places[0], {**_block_inputs(b), "x_block": b.offset}) for b in turning]
        shows = ["d_sink"] if plate.stated("t_sink") else []
        return self._checker.part_checks(
            key,
            scope,
            components or {"ply": ALL},
            number=number,
            places=places,
            is_detailed=is_detailed,
            shows=shows,
        )

    def whole_plate(self, width: float, thickness: float, category: str | None) -> dict[str, Value | None]:
        """The plate as a flat of EN 1993-1-1, with its holes."""
        pattern, axis = self.pattern, self.pattern.lines[0] + self.pattern.width / 2
        offsets = (line - axis for line in pattern.lines)
        return {
            "whole_plate": yes_if(True),
            **{"shape": "flat", "h": width, "t": thickness, "y2_holes": sum(offset**2 for offset in offsets)},
            "x_row": max(abs(row - pattern.centroid[0]) for row in pattern.rows),
            "e_centre": round(abs(pattern.centroid[1] - axis), 4),
            **self.net_section("path", category),
        }

    def net_section(self, plate: str, category: str | None) -> dict[str, Value | None]:
        holes = [(across, along, self._hole[1]) for along, across in self.pattern.points]
        paths = path_inputs({plate: holes}, self.scope.registry)
        return {**paths, "connection_category": "C" if category == "C" else "bearing"}


def weakest_block(plate: Calculation, blocks: Iterable[Inputs]) -> Calculation:
    scopes = [inner_scope(plate, block) for block in blocks]
    with suppress(NoValue):  # the check will say why there is no value
        return min(scopes, key=lambda scope: level(float(scope.value("F_Rd_block")) / 1e3), default=plate)
    return scopes[0]


def _block_inputs(block: Block) -> Inputs:
    lengths = {name: getattr(block, name) for name in ("l_t", "n_t", "l_v", "n_v")}
    return {"block": block.kind, **lengths, "block_share": block.share}


def _finite(size: float) -> float | None:
    return size if size < inf else None


def _differs(scope: Calculation, name: str, size: float) -> bool:
    return not scope.stated(name) or scope.value(name) != size
