"""A member's holes as symbols, and as a schedule."""

from codecheck.elements.member.hole_model import holes_by_plate
from codecheck.elements.member.model import Member
from codecheck.elements.shared.holes import path_inputs
from codecheck.elements.shared.running import CheckRunner
from codecheck.engine import Calculation, Origin, Step
from codecheck.results import Schedule
from codecheck.rules import Registry, Value


def hole_inputs(member: Member, registry: Registry) -> dict[str, Value]:
    if not member.holes:
        return {}
    widened = [
        group.model_copy(update={"d_0": step.value}) if (step := _width_lost(group.d_0, registry)) else group
        for group in member.holes
    ]
    return path_inputs(holes_by_plate(widened, member.profile()), registry)


def _width_lost(diameter: float, registry: Registry) -> Step | None:
    """Where the code deducts more than a hole's diameter."""
    if not registry.rules_for("d_lost"):
        return None
    return Calculation(registry, {Origin.INPUT: {"d_0": diameter}}).step("d_lost")


def hole_schedule(member: Member, runner: CheckRunner) -> Schedule:
    rows = []
    for group in member.holes:
        lost = _width_lost(group.d_0, runner.element.registry)
        size = (*lost.operands.values(), lost) if lost else runner.listed([("d_0", group.d_0)])
        places = [*(("y_hole", y) for y in group.across), *(("x_hole", x) for x in group.along)]
        rows.append((runner.title(group.part), (*size, *runner.listed(places))))
    return Schedule(runner.title("holes"), tuple(rows))
