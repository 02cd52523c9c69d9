"""Groups of rows that reach from one half of a joint into the other, for a pull on the whole of it."""

from itertools import product

from codecheck.elements.shared.moment_joints.components import Components
from codecheck.elements.shared.moment_joints.rows import RowGroup
from codecheck.elements.shared.scopes import Geometry, geometry, inner_scope, least
from codecheck.engine import Calculation


def groups_across(near: Components, far: Components) -> dict[str, Calculation]:
    """The weakest on each part, by the key of its title. `near` and `far` are the two senses of the moment."""
    weakest = {}
    for part in ("column", "plate"):
        pairs = product(_open_to_middle(near, part), _open_to_middle(far, part))
        if groups := [_as_one(near, upper, far, lower) for upper, lower in pairs]:
            weakest[f"{part}_across"] = least(groups, lambda group: float(group.value("N_t_sense")))
    return weakest


def _open_to_middle(joint: Components, part: str) -> list[RowGroup]:
    last = sum(level < joint.layout.depth / 2 for level in joint.layout.rows) - 1
    return [
        group
        for group in joint.groups
        if (group.part, group.last) == (part, last)
        and group.scope.value("stub") == "rows"
        and not group.scope.stated("y_2_bottom")
    ]


def _as_one(near: Components, upper: RowGroup, far: Components, lower: RowGroup) -> Calculation:
    length = near.layout.depth - near.layout.rows[upper.first] - far.layout.rows[lower.first]
    inputs = {
        "both_halves": "yes",
        "beta": 0,  # the halves' own limits allow for the panel's shear
        **geometry(n_b=2 * (upper.size + lower.size), L_zone=length),
    }
    for name in ("y_2", "e"):
        if lower.scope.stated(f"{name}_top"):
            inputs[f"{name}_bottom"] = Geometry(lower.scope.value(f"{name}_top"))
    if lower.scope.stated("a_2"):
        inputs["a_2"] = min(float(group.scope.value("a_2")) for group in (upper, lower))
    scope = inner_scope(upper.scope, inputs, f"{upper.part} across")
    scope.parts["beyond"] = [*near.rows[: upper.first], *far.rows[: lower.first]]
    return scope
