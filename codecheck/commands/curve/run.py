"""curve: a joint's moment-rotation curve in both senses, as a multilinear link takes it."""

from dataclasses import dataclass

from codecheck.design import Design
from codecheck.design.checking import check_design, run_element
from codecheck.design.loading import registry_for
from codecheck.design.selection import pick, pick_case, pick_element, with_elements
from codecheck.elements import registration
from codecheck.engine import Status
from codecheck.errors import InputError
from codecheck.results import DesignResult
from codecheck.words import message


@dataclass(frozen=True)
class CurvePoints:
    model: str
    # In rad and N mm, rising through the origin. Positive is with the top in tension.
    points: list[tuple[float, float]]
    result: DesignResult

    @property
    def status(self) -> Status:
        return self.result.status


def curve(
    design: Design, *, model: str = "code", element: str | None = None, case: str | None = None
) -> CurvePoints:
    """List a joint's moment-rotation curve. The case sets the column's forces and the other side's share."""
    joint, registry = pick_element(design, element), registry_for(design)
    if not (keys := registration(joint.type).curve_moments):
        raise InputError(message("curve.no_moment_joint", element=joint.id))
    chosen = pick_case(joint, case)
    moments = {keys[0]: 1.0} | {key: moment for key in keys if (moment := getattr(chosen, key, None))}
    branches = {}
    for sense in (1, -1):
        factor = sense if moments[keys[0]] > 0 else -sense
        turned = chosen.model_copy(update={key: factor * moment for key, moment in moments.items()})
        parts = run_element(joint.with_only(turned), design, registry).cases
        branches[sense] = {c.name: c.points for part in parts for c in part.curves if c.kind == "curve"}
    if not (models := branches[1] | branches[-1]):
        raise InputError(message("curve.none", element=joint.id))
    pick(models, model, "model")
    points = {
        (sense * rotation + 0.0, sense * moment + 0.0)
        for sense, curves in branches.items()
        for rotation, moment in curves.get(model, ())
    }
    result = check_design(with_elements(design, joint.with_only(chosen)), registry)
    return CurvePoints(model, sorted(points), result)
