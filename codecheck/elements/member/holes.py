"""Fastener holes in a member: their keys, and the symbols and the schedule that they come to."""

from collections.abc import Iterator
from itertools import combinations
from math import dist, pi
from typing import Literal, NamedTuple

from codecheck.catalogue import Section
from codecheck.elements.shared.properties import path_inputs
from codecheck.elements.shared.running import CheckRunner
from codecheck.engine import Calculation, Origin, Step
from codecheck.inputs.declarations import optional, required
from codecheck.inputs.faults import Fault
from codecheck.inputs.fields import Length, Offsets
from codecheck.inputs.model import InputModel
from codecheck.results import Schedule
from codecheck.rules import Registry, Value
from codecheck.words import joined, message

MAX_HOLES = 200

_Part = Literal["top_flange", "bottom_flange", "flanges", "web", "leg_h", "leg_b", "plate", "wall"]
_PLATES = {
    "top_flange": ("top",),
    "bottom_flange": ("bottom",),
    "flanges": ("top", "bottom"),
    "web": ("web",),
}
_FLANGED = ("top_flange", "bottom_flange", "flanges", "web")
_PARTS = {
    **dict.fromkeys(("I", "mono", "channel", "RHS", "box"), _FLANGED),
    **dict.fromkeys(("angle", "double_angle"), ("leg_h", "leg_b")),
    "tee": ("top_flange", "web"),
    "flat": ("plate",),
    "CHS": ("wall",),
}


class Holes(InputModel):
    """A hole at each of `across`, for each of `along`."""

    part: _Part = required(symbol=None)
    d_0: Length
    across: Offsets = required(symbol=None)
    along: Offsets = optional(default=[0.0], symbol=None)


class Hole(NamedTuple):
    across: float
    along: float
    diameter: float


def _by_plate(groups: list[Holes], section: Section) -> dict[str, list[Hole]]:
    """An angle is one plate, unfolded along the middle of its thickness."""
    plates: dict[str, list[Hole]] = {}
    for group in groups:
        for plate in _PLATES.get(group.part, ("path",)):
            places = (_unfolded(across, group.part, section) for across in group.across)
            plates.setdefault(plate, []).extend(Hole(y, x, group.d_0) for y in places for x in group.along)
    return plates


def hole_faults(groups: list[Holes], section: Section) -> Iterator[Fault]:
    parts = _PARTS.get(section.shape, ())
    if sum(len(group.across) * len(group.along) for group in groups) > MAX_HOLES:
        yield ("holes",), message("member.too_many_holes", most=MAX_HOLES)
        return
    faults: list[Fault] = []
    for index, group in enumerate(groups):
        if group.part not in parts:
            remedy = (
                message("member.parts", parts=joined(parts)) if parts else message("member.give_net_area")
            )
            fault = message("member.no_such_part", section=section.name, remedy=remedy)
            faults.append((("holes", index, "part"), fault))
            continue
        for plate in _PLATES.get(group.part, (group.part,)):
            ranges, half = _clear_ranges(plate, section), group.d_0 / 2
            if off := [
                y for y in group.across if not any(low + half <= y <= high - half for low, high in ranges)
            ]:
                clear = (message("member.clear_range", low=low, high=high) for low, high in ranges)
                fault = message("member.hole_off_part", at=off[0], clear=joined(clear, message("inputs.and")))
                faults.append((("holes", index, "across"), fault))
    yield from dict.fromkeys(faults)
    for holes in () if faults else _by_plate(groups, section).values():
        if any(dist(a[:2], b[:2]) <= (a.diameter + b.diameter) / 2 for a, b in combinations(holes, 2)):
            yield ("holes",), message("member.holes_overlap")
            return


def hole_inputs(groups: list[Holes], section: Section, registry: Registry) -> dict[str, Value]:
    widened = [
        group.model_copy(update={"d_0": step.value}) if (step := _width_lost(group.d_0, registry)) else group
        for group in groups
    ]
    return path_inputs(_by_plate(widened, section), registry)


def _width_lost(diameter: float, registry: Registry) -> Step | None:
    """Where the code deducts more than a hole's diameter."""
    if not registry.rules_for("d_lost"):
        return None
    return Calculation(registry, {Origin.INPUT: {"d_0": diameter}}).step("d_lost")


def hole_schedule(groups: list[Holes], runner: CheckRunner) -> Schedule:
    rows = []
    for group in groups:
        lost = _width_lost(group.d_0, runner.element.registry)
        size = (*lost.operands.values(), lost) if lost else runner.listed([("d_0", group.d_0)])
        places = [*(("y_hole", y) for y in group.across), *(("x_hole", x) for x in group.along)]
        rows.append((runner.title(group.part), (*size, *runner.listed(places))))
    return Schedule(runner.title("holes"), tuple(rows))


def _unfolded(across: float, part: str, section: Section) -> float:
    if not part.startswith("leg"):
        return across
    return (across - section.dimensions["t"] / 2) * (1 if part == "leg_h" else -1)


def _clear_ranges(plate: str, section: Section) -> list[tuple[float, float]]:
    size = section.dimensions
    web, flange = size.get("t_w", size.get("t", 0.0)), size.get("t_f", size.get("t", 0.0))
    match plate, section.shape:
        case "wall", _:
            return [(0, pi * (size["d"] - size["t"]))]
        case "plate", _:
            return [(0, size["h"])]
        case (("leg_h" | "leg_b"), _):
            return [(size["t"], size[plate[-1]])]
        case "web", shape:
            return [(flange, size["h"] - (0 if shape == "tee" else size.get("t_bottom", flange)))]
        case _, "channel":
            return [(web, size["b"])]
        case _, ("RHS" | "box"):
            return [(web - size["b"] / 2, size["b"] / 2 - web)]
    half = size.get("b_bottom", size["b"]) / 2 if plate == "bottom" else size["b"] / 2
    return [(-half, -web / 2), (web / 2, half)]
