"""One pattern of bolts, and the scopes of the plates that it passes through."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import pairwise
from math import inf

from codecheck.analysis.bolt_pattern import Margins, Pattern
from codecheck.elements.shared.connections.bolts import Bolts
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartChecks
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.connections.plies import Ply, Sharing, finite
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.holes import path_inputs
from codecheck.elements.shared.scopes import Geometry, Input, Inputs, geometry, inner_scope, yes_if
from codecheck.engine import Calculation

# A joint is checked again for each unstated input, and a job repeats its details.
_pattern = lru_cache(maxsize=256)(Pattern.of)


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
        places = [
            inner_scope(scope, geometry(x_1=x_1, x_2=x_2)) for x_1, x_2 in dict.fromkeys(p[:2] for p in worst)
        ]
        return self._checker.part_checks(key, scope, ["bolts"], places=places, is_detailed=is_detailed)

    def ply(
        self,
        key: str,
        part: SteelPart,
        margins: Margins,
        more: Inputs | None = None,
        number: int | None = None,
    ) -> Ply:
        pattern, ends = self.pattern, (margins.start, margins.end)
        edges = [margin for margin in margins if margin < inf]
        gaps = [b - a for places in (pattern.rows, pattern.lines) for a, b in pairwise(places)]
        inputs = {
            "ply": "any",
            **self._distances(e_1=min(ends), e_2=min(margins.left, margins.right)),
            **geometry(
                n_ply=1,
                e_1_far=finite(max(ends)),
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
