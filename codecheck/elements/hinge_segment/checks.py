"""The segment at a hinge: each case is one scope."""

from codecheck.elements.hinge_segment.model import HingeCase, HingeSegment
from codecheck.elements.shared.running import CheckRunner, ElementRun
from codecheck.engine import Calculation
from codecheck.rules import Value


def check_hinge_segment(stated: HingeSegment, design: Calculation) -> ElementRun:
    return CheckRunner.of(stated, design, {"global_analysis": "plastic"}).each_case(stated, _at_hinge)


def _at_hinge(case: HingeCase) -> dict[str, Value]:
    ordinates = case.M_y_Ed if isinstance(case.M_y_Ed, tuple) else (case.M_y_Ed,)
    inputs: dict[str, Value] = dict.fromkeys(("N_c_Ed", "N_t_Ed", "V_y_Ed", "V_z_Ed", "M_z_Ed"), 0.0)
    inputs["M_y_Ed"] = max(map(abs, ordinates))
    if len(ordinates) > 1:
        places = (1, 5) if len(ordinates) == 2 else range(1, 6)
        inputs |= {f"M_{place}": moment for place, moment in zip(places, ordinates, strict=True)}
    return inputs | case.symbols() | ({} if case.psi_y is None else {"diagram_y": "linear"})
