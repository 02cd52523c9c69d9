"""A built-up member: its own stability, and then its chords, lacing and battens, each as a member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from codecheck.catalogue import Section
from codecheck.elements.built_up.model import BuiltUp, BuiltUpCase
from codecheck.elements.member.model import FORCES
from codecheck.elements.member.parts import Loading, parts_of
from codecheck.elements.shared.model import AngleEnds
from codecheck.elements.shared.properties import section_inputs, section_property, section_solvers
from codecheck.elements.shared.running import CaseRun, CheckRunner, ElementRun, magnitudes
from codecheck.elements.shared.shapes import section_of
from codecheck.engine import Calculation, Origin, Status
from codecheck.resources import ELEMENTS, shipped_toml
from codecheck.results import Diagram, Schedule
from codecheck.rules import Value
from codecheck.words import Phrase

_PARTS = ELEMENTS / "built_up" / "parts.toml"
# For each kind of bar: the symbol that the whole reads, and the property of its section that gives it.
_PROPERTIES = {"lacing": ("A_d", "A"), "posts": ("A_post", "A"), "battens": ("I_batten", "I_y")}
_CONCENTRIC: dict[str, Value] = {"end_connection": "concentric"}
_STEEL = ("f_y", "f_u")


def check_built_up(stated: BuiltUp, design: Calculation) -> ElementRun:
    bars = {key: section_of(bar, stated.finish) for key in _PROPERTIES if (bar := getattr(stated, key))}
    properties = {
        symbol: section_property(bars[key], name, design.registry, stated.id)
        for key, (symbol, name) in _PROPERTIES.items()
        if key in bars
    }
    runner = CheckRunner.of(stated, design, properties)
    parts = (part for case in stated.cases for part in _parts(stated, case, bars, runner, design))
    steps = ((runner.element.step(symbol),) for symbol in properties)
    rows = tuple(zip((Phrase(bar.name, bar.name) for bar in bars.values()), steps, strict=True))
    return runner.result(stated, parts, [Schedule(runner.title("bars"), rows)] if rows else [])


def _parts(
    stated: BuiltUp, case: BuiltUpCase, bars: Mapping[str, Section], runner: CheckRunner, design: Calculation
) -> Iterator[CaseRun]:
    no_moment = {"V_alone": abs(case.V_Ed)} if case.V_Ed and case.M_Ed is None else {"M_I_Ed": 0.0}
    scope = runner.case_scope(case, {**no_moment, **magnitudes(case)})
    whole = runner.run(case.name, scope)
    yield whole
    if any(
        outcome.id == "built_up_stability" and outcome.status is not Status.PASS for outcome in whole.outcomes
    ):
        return  # the parts' forces have no value

    def part(
        key: str, outer: Calculation, taken: Mapping[str, str], own: Mapping[str, Value]
    ) -> Iterator[CaseRun]:
        inputs = {
            **dict.fromkeys(FORCES, 0.0),
            **{name: scope.value(source) for name, source in taken.items()},
            **own,
        }
        named = CheckRunner(outer.scope({}, key), "member")
        peak = float(inputs["M_y_Ed"])
        moments = Diagram("M_y_Ed", (0.0, 1.0), (peak, -peak)) if peak else None
        for result in parts_of(named, Loading(case.name, inputs, moments=moments)):
            shown = result.calculation.inputs_within(runner.element if outer is scope else design)
            yield replace(result, part=runner.part(key), inputs=shown)

    yield from part("chord", scope, *_chord(stated))
    # What is given for the steel or a code's parameter holds for every part; the rest is the chord's.
    shared = {
        step.symbol.name: step.value
        for step in scope.inputs_within(design)
        if step.origin is Origin.GIVEN and step.symbol.name in (*_STEEL, *design.registry.parameters)
    }
    for key, bar in bars.items():
        ends = {name: value for name, value in stated if name in AngleEnds.model_fields and value is not None}
        own = _bar_ends(bar, ends)
        supplied = {Origin.INPUT: section_inputs(bar) | stated.material(), Origin.GIVEN: shared}
        outer = design.scope(supplied, key, section_solvers(bar))
        for name, taken in shipped_toml(_PARTS)[key].items():
            yield from part(name, outer, taken, _double_curvature("y") if key == "battens" else own)


def _bar_ends(bar: Section, ends: Mapping[str, Value]) -> dict[str, Value]:
    """A channel or a tee that is not stated to be concentric is also tried as joined by one part."""
    if bar.shape in ("angle", "double_angle"):
        return {"truss": "web", **ends}
    is_in_doubt = bar.shape in ("channel", "tee") and ends.get("end_connection") != "concentric"
    return {} if is_in_doubt else _CONCENTRIC


def _chord(stated: BuiltUp) -> tuple[dict[str, str], dict[str, Value]]:
    parts = shipped_toml(_PARTS)
    if (axis := stated.chord_axis) is None:
        return parts["angle_chord"], _CONCENTRIC
    sources = parts["chord"] | (parts["chord_bending"] if stated.battens else {})
    taken = {name.format(i=axis, j="z" if axis == "y" else "y"): source for name, source in sources.items()}
    if stated.profile().shape == "double_angle":
        taken["a_pack"] = "a_module"
    return taken, (_double_curvature(axis) if stated.battens else {}) | _CONCENTRIC


def _double_curvature(axis: str) -> dict[str, Value]:
    return {f"psi_{axis}": -1.0, f"diagram_{axis}": "linear"}
