"""The code's moment-rotation curve, and the boundaries of the classes."""

from collections.abc import Iterator

from codecheck.elements.shared.connections.checker import ConnectionChecker
from codecheck.elements.shared.connections.part_checks import PartWorking
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.scopes import inner_scope, known_values
from codecheck.engine import Calculation
from codecheck.results import Curve

_CHORDS = 6  # of the curved part
_PLATEAU = 1.5  # the code sets the curve no end, so it is drawn to this many times its last knee


def curves_working(joint: Components, others: list[Curve]) -> Iterator[PartWorking]:
    checker, scope, research = joint.checker, joint.scope, joint.beam_end.stated.research
    curves = [*_code_curve(checker, scope), *others]
    if research and research.measured:
        points = tuple((point.rotation, abs(point.moment)) for point in research.measured)
        curves.append(Curve("measured", checker.title("measured_curve"), points, "measured"))
    if not curves:
        return
    for name, symbols in (("rigid", ("S_rigid", "M_full")), ("pinned", ("S_pinned", "M_pinned"))):
        if len(limits := known_values(scope, *symbols)) == 2:
            points = ((0.0, 0.0), (limits[1] / limits[0], limits[1]))
            curves.append(Curve(name, checker.title(f"{name}_curve"), points, "boundary"))
    yield checker.working("curves", inner_scope(scope, {}, "curves"), [], curves=tuple(curves))


def with_plateau(points: list[Point], to: float | None = None) -> tuple[Point, ...]:
    rotation, moment = points[-1]
    return (0.0, 0.0), *points, (to if to and to > rotation else _PLATEAU * rotation, moment)


def _code_curve(checker: ConnectionChecker, scope: Calculation) -> Iterator[Curve]:
    if len(found := known_values(scope, "M_j_Rd", "S_j_ini")) == 2:
        moments = [found[0] * (1 - chord / (3 * _CHORDS)) for chord in range(_CHORDS, -1, -1)]
        points = [(float(inner_scope(scope, {"M_j_Ed": m}).value("phi_j")), m) for m in moments]
        yield Curve("code", checker.title("code_curve"), with_plateau(points, *known_values(scope, "phi_Cd")))
