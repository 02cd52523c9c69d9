"""A column base."""

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.column_base.model import Anchors, ColumnBase
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import Lap
from codecheck.elements.shared.connections.part_checks import ALL, JOINT_FORCES, SPACINGS
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry, yes_if, yes_or_no
from codecheck.engine import Calculation

# The column's moment resistance is that in bending alone.
_IN_BENDING = {"stress_w": "bending"}


def check_column_base(stated: ColumnBase, design: Calculation) -> ElementRun:
    plate, concrete, anchors, section = stated.plate, stated.concrete, stated.anchors, stated.column.profile()
    inputs: Inputs = {
        **plate.symbols(),
        **concrete.symbols(),
        "contact": yes_or_no(stated.contact),
        "holds_down": "yes",
        **geometry(anchors=stated.anchor_place),
        **(anchors.symbols() if anchors else {}),
        "shape": section.shape,
        **section.dimensions,
        "cold_formed_joint": yes_if(section.shape == "RHS" and stated.column.finish == "cold"),
    }
    checker = ConnectionChecker(stated, design, inputs)
    made = {**stated.column.material(), "fabrication": section.fabrication}
    flanges = {"stress_f": "compression" if section.shape == "RHS" else None}
    column = checker.listed("column", SteelPart(made, section), {**_IN_BENDING, **flanges})
    if anchors:
        scope = _anchored_plate(checker, stated, anchors)
    else:
        scope = SteelPart.plate(plate).scope_in(checker.element, "plate")
    components = {"column_base": ALL, "stub": ALL, **(SPACINGS if anchors else {})}
    base = checker.part_checks("plate", scope, components)
    # A hollow section's wall has a lower limit, which the check of its section keeps.
    sizes = {"a_t": None, "t_thinner": min(plate.t, section.dimensions.get("t_w", plate.t))}
    weld = checker.fillet(column, scope, stated.weld, {"weld_role": "base", **sizes})
    scope.parts["weld"] = weld.scope
    member = checker.joined("column_section", stated.column, JOINT_FORCES)
    return checker.result(stated.cases, lambda _: (base, weld, member))


def _anchored_plate(checker: ConnectionChecker, stated: ColumnBase, anchors: Anchors) -> Calculation:
    end, side = (stated.plate.h - anchors.s_h) / 2, (stated.plate.b - anchors.width) / 2
    stub = {"stub": "base", "n_b": anchors.per_row, **geometry(e_T=end, e_T_min=end)}
    if stated.anchor_place == "inside":
        stub = {"stub": "plain", "t_stem": stated.column.size["t_w"], **geometry(e_T=side, e_T_min=side)}
    sizes = geometry(n_anchors=len(anchors.points()), z_T=anchors.s_h / 2, e_most=None, p_most=None)
    lap = Lap(checker, anchors, anchors.points(), geometry(n_shear=1))
    own = {"w_bolts": anchors.s_b, **sizes, **stub}
    return lap.ply("plate", SteelPart.plate(stated.plate), Margins(end, end, side, side), own).scope
