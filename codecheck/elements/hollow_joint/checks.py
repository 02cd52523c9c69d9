"""A joint between hollow sections."""

from codecheck.elements.hollow_joint.model import HollowBrace, HollowJoint
from codecheck.elements.shared.connections.assembly import Assembly, Inputs, Stock, flag, zeros
from codecheck.elements.shared.connections.welds import fillet
from codecheck.elements.shared.running import magnitudes
from codecheck.engine import Calculation
from codecheck.results import ElementResult

_KINDS = {"Y": "T", "N": "K"}
_IN_COMPRESSION = {"stress_w": "compression", "stress_f": "compression"}


def check_hollow_joint(stated: HollowJoint, design: Calculation) -> ElementResult:
    chord = stated.chord
    inputs = {
        **{"hollow_kind": _KINDS.get(stated.kind, stated.kind), "chord_shape": chord.profile().shape},
        **{"b_0": chord.width, "h_chord": chord.depth, "t_0": chord.size["t"]},
        **{
            key: size
            for number, brace in enumerate(stated.braces, 1)
            for key, size in _sizes(brace, number).items()
        },
        **{"gap_K": stated.gap, "overlap": stated.overlap, "seam_welded": flag(stated.seam_welded)},
        "unsized_weld": flag(not all(brace.weld for brace in stated.braces)),
        "sized_weld": flag(any(brace.weld for brace in stated.braces)),
        "cold_formed_joint": flag(any(t.finish == "cold" and "b" in t.size for t in (chord, *stated.braces))),
    }
    assembly = Assembly(stated, design, inputs)
    base = assembly.listed("chord", Stock.member(chord), _IN_COMPRESSION)
    pieces = [assembly.piece("joint", assembly.element, ["hollow_joint"])]
    for number, brace in enumerate(stated.braces, 1):
        scope = assembly.listed("brace", Stock.member(brace), _IN_COMPRESSION, number)
        if brace.weld:
            sizes = {"t_joined": brace.size["t"], "n_sides": 1}
            pieces.append(
                fillet(assembly, scope, base, brace.weld, sizes, number=number, sized_as="brace_weld")
            )
    return assembly.result(
        stated.cases, lambda _: pieces, forces=lambda case: zeros(case, ["N_p_Ed"]) | magnitudes(case)
    )


def _sizes(brace: HollowBrace, number: int) -> Inputs:
    sizes: Inputs = {
        "shape": brace.profile().shape,
        "b": brace.width,
        "h": brace.depth,
        "t": brace.size["t"],
        "theta": brace.angle,
    }
    return {f"{name}_{number}": size for name, size in sizes.items()}
