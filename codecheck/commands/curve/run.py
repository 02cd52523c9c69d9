"""curve: a joint's moment-rotation curve in both senses, as a multilinear link takes it."""

from dataclasses import dataclass

from codecheck.design import Design
from codecheck.design.checking import check_design, run_element
from codecheck.design.loading import registry_for
from codecheck.design.selection import pick, pick_case, pick_element
from codecheck.elements.shared.moment_joints.model import MomentJoint
from codecheck.errors import InputError
from codecheck.results import DesignResult


@dataclass(frozen=True)
class Export:
    model: str
    points: list[
        tuple[float, float]
    ]  # rad and N mm, rising through the origin; positive with the top in tension
    result: DesignResult


def export_curve(design: Design, model: str, element: str | None, case: str | None) -> Export:
    """The case sets the column's forces and the other side's share."""
    joint = pick_element(design, element)
    if not isinstance(joint, MomentJoint):
        raise InputError(f"{joint.id} is no moment joint, so it has no moment-rotation curve.")
    chosen = pick_case(joint, case)
    moment, other = getattr(chosen, "M_Ed", None) or 1.0, getattr(chosen, "M_other_Ed", None)
    branches = {}
    for sign in (1, -1):
        turn = sign * abs(moment) / moment
        turned = chosen.model_copy(
            update={"M_Ed": turn * moment} | ({"M_other_Ed": turn * other} if other else {})
        )
        result = run_element(joint.with_only(turned), design, registry_for(design))
        branches[sign] = {c.name: c.points for part in result.cases for c in part.curves if c.kind == "curve"}
    if not (known := branches[1] | branches[-1]):
        raise InputError(
            f"{joint.id} has no curve: it is not covered, or it is infinitely stiff. `check` says which."
        )
    pick(known, model, "model")
    signed = {
        (s * rotation + 0.0, s * m + 0.0)
        for s, curves in branches.items()
        for rotation, m in curves.get(model, ())
    }
    return Export(
        model, sorted(signed), check_design(design.model_copy(update={"elements": [joint.with_only(chosen)]}))
    )
