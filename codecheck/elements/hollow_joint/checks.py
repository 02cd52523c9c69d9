"""A joint between hollow sections."""

from codecheck.elements.hollow_joint.model import HollowJoint
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart, fillets_on
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Input, Inputs, yes_if
from codecheck.engine import Calculation

_KINDS = {"Y": "T", "N": "K"}
_IN_COMPRESSION = {"stress_w": "compression", "stress_f": "compression"}


def check_hollow_joint(stated: HollowJoint, design: Calculation) -> ElementRun:
    chord = stated.chord
    is_cold_formed = any(tube.finish == "cold" and "b" in tube.size for tube in (chord, *stated.braces))
    inputs: dict[str, Input] = {
        "hollow_kind": _KINDS.get(stated.kind, stated.kind),
        "chord_shape": chord.profile().shape,
        "b_0": chord.width,
        "h_chord": chord.depth,
        "t_0": chord.size["t"],
        "unsized_weld": yes_if(not all(brace.weld for brace in stated.braces)),
        "sized_weld": yes_if(any(brace.weld for brace in stated.braces)),
        "cold_formed_joint": yes_if(is_cold_formed),
    }
    for number, brace in enumerate(stated.braces, 1):
        own: Inputs = {"b": brace.width, "h": brace.depth, "t": brace.size["t"], "theta": brace.angle}
        inputs[f"shape_{number}"] = brace.profile().shape
        inputs |= {f"{name}_{number}": size for name, size in own.items()}
    checker = ConnectionChecker(stated, design, inputs)
    base = checker.listed("chord", SteelPart.member(chord), _IN_COMPRESSION)
    parts = [checker.part_checks("joint", checker.element, ["hollow_joint"])]
    for number, brace in enumerate(stated.braces, 1):
        scope = checker.listed("brace", SteelPart.member(brace), _IN_COMPRESSION, number)
        if brace.weld:
            sizes = fillets_on(brace.size["t"], sides=1)
            parts.append(
                checker.fillet(scope, base, brace.weld, sizes, "weld", number, sized_as="brace_weld")
            )
    return checker.result(stated.cases, lambda _: parts)
