"""A built-up member: its own stability, and then its chords, lacing and battens, each as a member."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from codecheck.catalogue import Section
from codecheck.elements.built_up.model import BuiltUp, BuiltUpCase
from codecheck.elements.member.model import FORCES
from codecheck.elements.member.parts import Loading, parts_of
from codecheck.elements.shared.model import AngleEnds
from codecheck.elements.shared.properties import section_inputs, section_properties, section_solvers
from codecheck.elements.shared.running import CheckRunner, magnitudes
from codecheck.elements.shared.runs import CaseRun, ElementRun
from codecheck.elements.shared.shapes import section_of
from codecheck.engine import Calculation, NoValue, Origin, Status
from codecheck.errors import InputError, Problem
from codecheck.results import Diagram, Schedule
from codecheck.rules import Value
from codecheck.words import Phrase

# Each part's own symbols, and those of the whole that they take their values from. {i} is the chord's axis in plane.
# Every chord needs L_LT: in class 4 the axial force alone can bend it.
_CHORD = {
    "N_c_Ed": "N_ch_Ed",
    "L": "a_module",
    "L_cr_{i}": "L_ch",
    "L_cr_{j}": "L_ch_out",
    "L_cr_T": "L_ch_T",
    "L_LT": "L_ch_T",
}
_ANGLE_CHORD = {
    "N_c_Ed": "N_ch_Ed",
    "L": "a_module",
    "L_cr_v": "L_ch",
    "L_cr_y": "L_ch_y",
    "L_cr_z": "L_ch_z",
    "L_cr_T": "L_ch_T",
    "L_LT": "L_ch_T",
}
_CHORD_BENDING = {"M_{i}_Ed": "M_ch_Ed", "V_{j}_Ed": "V_ch_Ed"}
_BARS = {
    "lacing": {
        "diagonal": {"N_c_Ed": "N_d_Ed", "L": "d_lacing"},
        "diagonal_in_tension": {"N_t_Ed": "N_d_Ed", "L": "d_lacing"},
    },
    "posts": {
        "post": {"N_c_Ed": "N_post_Ed", "L": "h_0"},
        "post_in_tension": {"N_t_Ed": "N_post_Ed", "L": "h_0"},
    },
    "battens": {"batten": {"V_z_Ed": "V_batten_Ed", "M_y_Ed": "M_batten_Ed", "L": "h_0"}},
}
_PROPERTIES = {"lacing": ("A_d", "A"), "posts": ("A_post", "A"), "battens": ("I_batten", "I_y")}
_CONCENTRIC: dict[str, Value] = {"end_connection": "concentric"}
_STEEL = ("f_y", "f_u")


def check_built_up(stated: BuiltUp, design: Calculation) -> ElementRun:
    bars = {key: section_of(bar, stated.finish) for key in _BARS if (bar := getattr(stated, key))}
    try:
        properties = {
            _PROPERTIES[key][0]: section_properties(bar, [_PROPERTIES[key][1]], design.registry)[0].value
            for key, bar in bars.items()
        }
    except NoValue as error:
        raise InputError(Problem(error.stop.reason, key=stated.id)) from None
    runner = CheckRunner.of(stated, design, properties)
    parts = (part for case in stated.cases for part in _parts(stated, case, bars, runner, design))
    steps = ((runner.element.step(_PROPERTIES[key][0]),) for key in bars)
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
        for name, taken in _BARS[key].items():
            yield from part(
                name, outer, taken, {"psi_y": -1.0, "diagram_y": "linear"} if key == "battens" else own
            )


def _bar_ends(bar: Section, ends: Mapping[str, Value]) -> dict[str, Value]:
    """A channel or a tee that is not stated to be concentric is also tried as joined by one part."""
    if bar.shape in ("angle", "double_angle"):
        return {"truss": "web", **ends}
    is_in_doubt = bar.shape in ("channel", "tee") and ends.get("end_connection") != "concentric"
    return {} if is_in_doubt else _CONCENTRIC


def _chord(stated: BuiltUp) -> tuple[dict[str, str], dict[str, Value]]:
    if stated.chord_axis is None:
        return _ANGLE_CHORD, _CONCENTRIC
    axes = {"i": stated.chord_axis, "j": "z" if stated.chord_axis == "y" else "y"}
    taken = {
        name.format(**axes): source
        for name, source in (_CHORD | (_CHORD_BENDING if stated.battens else {})).items()
    }
    own: dict[str, Value] = (
        {f"psi_{axes['i']}": -1.0, f"diagram_{axes['i']}": "linear"} if stated.battens else {}
    )
    if stated.profile().shape == "double_angle":
        return taken | {"a_pack": "a_module"}, own | _CONCENTRIC
    return taken, own | _CONCENTRIC
