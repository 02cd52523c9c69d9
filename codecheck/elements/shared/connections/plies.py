"""A plate that bolts pass through: the blocks that may tear out of it, and the bolts that bear hardest on it."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from math import inf
from typing import Literal

from codecheck.analysis.bolt_pattern import Margins, Pattern, TornBlock
from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import ChosenChecks, PartChecks
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.scopes import Input, Inputs, geometry, inner_scope, least
from codecheck.engine import Calculation
from codecheck.ties import level

BLOCK_ONLY = {"ply": ("block_tearing", "block_tearing_moment", "block_shear")}
# A part with one free end, such as a brace: only a pull tears a block out of it.
RUNS_ON: Inputs = {"runs_on": "yes"}

# The search is slow, and the same plate comes again under each unstated input.
_blocks, _turning_blocks = map(lru_cache(maxsize=256), (Pattern.blocks, Pattern.turning_blocks))

Sharing = Literal["equal", "elastic", "lever"]  # how the bolts share the load


@dataclass(frozen=True)
class Ply:
    checker: ConnectionChecker
    key: str
    number: int | None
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
            self.key,
            scope,
            components,
            number=self.number,
            places=places,
            is_detailed=is_detailed,
            shows=shows,
        )

    def _outer_strips(self) -> list[TornBlock]:
        halves = _blocks(self.pattern.outer_half(), self.margins._replace(left=inf), self.hole)
        whole = len(self.pattern.points) * self.pattern.width / 4
        return [block._replace(share=block.share / 2, offset=block.share * whole) for block in halves]


def finite(size: float) -> float | None:
    return size if size < inf else None


def _block_inputs(block: TornBlock) -> dict[str, Input]:
    return geometry(
        block=block.kind, l_t=block.l_t, n_t=block.n_t, l_v=block.l_v, n_v=block.n_v, block_share=block.share
    )


def _at(plate: Calculation, place: Mapping[str, float]) -> Calculation:
    """One bolt, with those of its distances that are not the plate's."""
    own = {
        name: finite(size)
        for name, size in place.items()
        if not plate.stated(name) or plate.value(name) != size
    }
    return inner_scope(plate, geometry(**own))
