"""A member: its keys as symbols, and the loop over its load cases."""

from collections.abc import Sequence

from codecheck.analysis.named_diagrams import NAMED
from codecheck.elements.member.holes import hole_inputs, hole_schedule
from codecheck.elements.member.model import FORCES, Member, MemberCase
from codecheck.elements.member.parts import Loading, parts_of
from codecheck.elements.member.plan import stated_shape
from codecheck.elements.shared.running import CheckRunner, ElementRun
from codecheck.elements.shared.scopes import geometry
from codecheck.engine import Calculation
from codecheck.inputs.given import read_given
from codecheck.results import Diagram, Schedule
from codecheck.rules import Registry, Value


def check_member(member: Member, design: Calculation) -> ElementRun:
    runner = member_runner(member, design)
    cases = [
        part for case in member.cases for part in parts_of(runner, _loading(member, case, design.registry))
    ]
    schedules = member_schedules(member, runner)
    if member.actions:
        from codecheck.elements.member.actions import Actions  # numpy is slow to import

        actions = Actions(member, runner)
        cases += actions.results()
        schedules.append(actions.schedule())
    return runner.result(member, cases, schedules)


def member_runner(member: Member, design: Calculation) -> CheckRunner:
    return CheckRunner.of(member, design, geometry(**derived_inputs(member, design.registry)))


def derived_inputs(member: Member, registry: Registry) -> dict[str, Value]:
    """What its lists of holes and restraints come to."""
    longest = max(end - start for start, end in member.segments())
    holes = hole_inputs(member.holes, member.profile(), registry) if member.holes else {}
    return holes | ({"L_segment": longest} if member.restraints else {})


def member_schedules(member: Member, runner: CheckRunner) -> list[Schedule]:
    schedules = [hole_schedule(member.holes, runner)] if member.holes else []
    if member.restraints:
        places = runner.listed(("x_load", place) for place in sorted(member.restraints))
        schedules.append(Schedule(runner.title("restraints"), ((runner.title("from_start"), places),)))
    return schedules


def _loading(member: Member, case: MemberCase, registry: Registry) -> Loading:
    inputs: dict[str, Value] = {}
    stated = []
    for name in FORCES:
        force = getattr(case, name) or 0.0
        if isinstance(force, tuple):
            from codecheck.elements.member.diagrams import inputs_of_one, numerical  # numpy is slow to import

            stated.append(_equally_spaced(name, force, is_stated=True))
            inputs |= inputs_of_one(name[2], numerical(stated[-1]))
        else:
            inputs[name] = abs(force)
    inputs |= case.symbols()
    inputs |= {f"diagram_{axis}": "linear" for axis in "yz" if f"psi_{axis}" in inputs}
    if member.supports in ("fixed", "propped") and _hides_the_fixed_end(inputs):
        inputs["reversal"] = "yes"
    if member.supports == "cantilever":
        if member.root is None and _starts_at_its_larger_moment(case):
            inputs["root"] = "larger_moment"
    elif member.load_position and _is_straight(inputs) and _has_a_span_load(member):
        inputs["load_position"] = "shear_centre"  # the stated height is that of the other cases' loads
    moments = _moments(case, inputs)
    has_segments = moments is not None and inputs["diagram_y"] != "uniform"
    segments = member.shares_of_segments() if has_segments else []
    return Loading(case.name, inputs, read_given(case.given, registry), moments, segments, tuple(stated))


def _starts_at_its_larger_moment(case: MemberCase) -> bool:
    return isinstance(case.M_y_Ed, tuple) and abs(case.M_y_Ed[0]) >= abs(case.M_y_Ed[-1])


def _is_straight(inputs: dict[str, Value]) -> bool:
    return inputs.get("diagram_y") in ("uniform", "linear")


def _has_a_span_load(member: Member) -> bool:
    def is_curved(case: MemberCase) -> bool:
        if not isinstance(case.M_y_Ed, tuple):
            return case.diagram_y in NAMED
        from codecheck.elements.member.diagrams import numerical  # numpy is slow to import

        return not numerical(_equally_spaced("M_y_Ed", case.M_y_Ed)).straight[0]

    return member.has_loads() or any(map(is_curved, member.cases))


def _hides_the_fixed_end(inputs: dict[str, Value]) -> bool:
    """The case names the side that is compressed in the span, which is not the side at a fixed end."""
    return bool(inputs["M_y_Ed"]) and "compression_flange" in inputs


def _moments(case: MemberCase, inputs: dict[str, Value]) -> Diagram | None:
    kind, peak = inputs.get("diagram_y"), float(inputs["M_y_Ed"])
    if not peak or kind in (None, "unknown"):
        return None
    if isinstance(case.M_y_Ed, tuple):
        return _equally_spaced("M_y_Ed", case.M_y_Ed)
    shape = stated_shape(str(kind), inputs.get("psi_y"))
    return _equally_spaced("M_y_Ed", [peak * ordinate for ordinate in shape])


def _equally_spaced(symbol: str, values: Sequence[float], *, is_stated: bool = False) -> Diagram:
    return Diagram(
        symbol, tuple(index / (len(values) - 1) for index in range(len(values))), tuple(values), is_stated
    )
