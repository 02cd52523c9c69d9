"""Which of a member's checks are made where, and under which senses of its moment.

`parts` carries this out for one load case with a trace, and `batch` for many members on columns.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from codecheck.analysis.named_diagrams import NAMED, named_ordinates
from codecheck.rules import Check, Formula, Registry

MEMBER = "member"

# A section whose top and bottom differ is checked both ways up, unless only one side is ever compressed.
# It is decided for each station and for the whole length, and a segment follows the whole length.
BOTH_SENSES = Formula(
    "symmetry == 'about_z' and (M_y_Ed == 0 or compression_flange == 'either' or reversal == 'yes')"
)
SENSE = "compression_flange"
SENSES = ("top", "bottom")


class Stage(NamedTuple):
    checks: frozenset[str]  # their ids
    all_forces: bool = False  # a force that none of them takes is not covered


class Plan(NamedTuple):
    at_stations: Stage  # under the forces that act together there
    over_length: Stage  # under the largest of each force, and the moment diagrams
    by_segment: Stage  # the same with each segment's own M_y, where the restraints and the diagram are known


@lru_cache(maxsize=64)
def plan_for(registry: Registry, *, has_stations: bool) -> Plan:
    """Without stations, the largest forces stand for every cross-section too."""

    def those(is_made: Callable[[Check], bool]) -> frozenset[str]:
        return frozenset(check.id for check in registry.checks_for(MEMBER) if is_made(check))

    at_stations = those(lambda check: has_stations and not check.whole_length)
    return Plan(
        Stage(at_stations, all_forces=has_stations),
        Stage(those(lambda check: check.id not in at_stations), all_forces=not has_stations),
        Stage(those(lambda check: check.by_segment)),
    )


def stated_shape(diagram: str, end_ratio: Any) -> list[Any]:
    """Equally spaced ordinates over the largest moment, for a diagram that is stated by its name."""
    return named_ordinates(diagram) if diagram in NAMED else [1.0, end_ratio if diagram == "linear" else 1.0]
