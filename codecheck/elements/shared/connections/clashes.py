"""The faults of parts that do not fit."""

from collections.abc import Iterator
from math import sqrt

from codecheck.inputs.faults import Fault, Location
from codecheck.words import Words, message

TOLERANCE = 0.5  # mm, between dimensions that must add up


def weld_leg(throat: float) -> float:
    """The room that a fillet takes."""
    return sqrt(2) * throat


def clash(place: Location, has: float, needs: float, what: str | Words) -> Iterator[Fault]:
    """A fault if there is less room than something needs. `what` is the message that says what is wrong, or its id."""
    if has < needs - 1e-9:
        words = message(what) if isinstance(what, str) else what
        yield place, message("connections.no_room", what=words, has=has, needs=needs)


def off_the_edge(place: Location, distance: float, hole: float, part: str) -> Iterator[Fault]:
    return clash(place, distance, hole / 2 + TOLERANCE, message(f"connections.off_{part}"))


def holes_overlap(key: str, pitch: float, hole: float) -> Iterator[Fault]:
    return clash((key,), pitch, hole + TOLERANCE, "connections.holes_overlap")
