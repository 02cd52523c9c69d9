"""Welds in any pattern, shared elastically."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.weld_lines import Group, Point, ThroatLine, reach
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.clashes import TOLERANCE
from codecheck.elements.shared.connections.part_checks import DETAILING, CheckedPart
from codecheck.elements.shared.model import material_of
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Input, Inputs, geometry, inner_scope, least, yes_if
from codecheck.elements.weld_group.layout import weld_lines, weld_patches
from codecheck.elements.weld_group.model import WeldGroup
from codecheck.engine import Calculation

_SECTION_FORCES = {
    f"{force}_Ed": f"{force[0]}_w{force[1:]}_Ed" for force in ("N_t", "N_c", "V_y", "V_z", "M_y", "M_z")
}


def check_weld_group(stated: WeldGroup, design: Calculation) -> ElementRun:
    lines, member = weld_lines(stated), stated.member()
    group = Group(weld_patches(stated, lines))
    checker = ConnectionChecker(stated, design, _inputs(stated, lines, group))
    if stated.on_flange:
        checker.element.parts["base"] = checker.listed("flange", SteelPart.member(stated.on_flange))
    solvers = {
        "A_weld": lambda: group.area,
        "A_weld_y": lambda: group.area_along(0),
        "A_weld_z": lambda: group.area_along(1),
        "I_weld_y": lambda: group.product(1, 1),
        "I_weld_z": lambda: group.product(0, 0),
        "I_weld_yz": lambda: group.product(0, 1),
    }
    steel = {**material_of(stated.steel), "fabrication": "rolled", "t_max": stated.t}
    scope = inner_scope(checker.element, steel, None, solvers)
    is_fillet = bool(stated.lines) and stated.kind in (None, "fillet")
    points = [inner_scope(scope, point, "welds") for point in _points(stated, lines, group, is_fillet)]
    butts = geometry(l_butt=min(line.length for line in lines) if stated.lines else None)
    sizes = _shortest(scope, stated, lines) if is_fillet else inner_scope(scope, butts, "sizes")
    details = dict.fromkeys(["fillet", "flange_weld"] if stated.on_flange else ["fillet"], DETAILING)
    parts: list[CheckedPart] = [
        checker.part_checks("welds", scope, ["weld_group"], places=points),
        checker.part_checks("sizes", sizes, details),
    ]
    if member:
        is_tube = member.profile().shape != "I"
        if is_tube:
            is_cold = checker.element.value("tube_finish") == "cold"
            member = stated.member("cold" if is_cold else "hot") or member
        torque = {"T_Ed": "T_w_g_Ed"} if is_tube else {}  # an open section's torsion depends on its length
        section = checker.joined("section", member, _SECTION_FORCES | torque)
        checker.element.parts["base"] = section.scope  # its own thickness and finish set its strength
        parts.append(section.with_inputs({"welded_tube": yes_if(is_tube)}))
    return checker.result(stated.cases, lambda _: parts)


def _inputs(stated: WeldGroup, lines: list[ThroatLine], group: Group) -> Inputs:
    runs, outline = stated.intermittent, stated.outline()
    shape, size = (outline.shape, outline.dimensions) if outline else (None, {})
    wall = size.get("t", stated.t)
    # A side counts only if it is welded across the plate's whole width.
    sides = 1 if group.is_straight or stated.length < 2 * (stated.b or 0) - TOLERANCE else 2
    inputs: dict[str, Input] = {
        "cold_corners": yes_if(shape == "RHS" and stated.around_finish != "hot"),
        "t_joined": min(stated.t, wall),
        "t_bent": wall if stated.cold_radius else None,
        "d_plug": min((hole.d for hole in stated.holes or ()), default=None),
        "around_section": yes_if(stated.around),
        "single_line": yes_if(group.is_straight),
        "two_steels": yes_if(stated.on_flange or outline),
        "a_least": min(line.throat for line in lines) if stated.a else None,
    }
    if runs:
        inputs |= {"l_end": runs.length, **runs.symbols()}
    if shape == "I":
        inputs |= {"open_section": "yes", "t_thinner": min(stated.t, size["t_w"], size["t_f"])}
    if stated.on_flange:
        inputs |= {"on_flange": "yes", "sized_apart": "yes", **geometry(n_sides=sides)}
    return inputs


def _points(stated: WeldGroup, lines: list[ThroatLine], group: Group, is_fillet: bool) -> Iterator[Inputs]:
    """Stress is worst at an end of a line."""

    def at(point: Point, direction: Point) -> Inputs:
        (y, z), (cos, sin) = group.offset(point), (round(share, 12) + 0.0 for share in direction)
        return geometry(y_weld=y, z_weld=z, cos_weld=cos, sin_weld=sin)

    # A lap is as long as all its welds reach, however they are divided into lines.
    may_lap = is_fillet or (stated.joint and lines)
    extent = max(reach(lines, line.direction) for line in lines) if may_lap else None
    for line in lines:
        for end in (line.start, line.end):
            yield {**at(end, line.direction), "a_t": line.throat, **geometry(l_w=extent)}
    yield from (at(patch.centre, (1.0, 0.0)) for patch in group.patches if not lines)


def _shortest(scope: Calculation, stated: WeldGroup, lines: list[ThroatLine]) -> Calculation:
    """The line that is shortest for its throat, or its runs."""
    runs = stated.intermittent
    limit = min(runs.length, runs.end_length or runs.length) if runs else inf
    sizes = dict.fromkeys((line.throat, min(line.length, limit)) for line in lines)
    shortest = min(length for _, length in sizes)
    scopes = [
        inner_scope(scope, {"a_t": throat, **geometry(l_least=length, l_shortest=shortest)}, "sizes")
        for throat, length in sizes
    ]
    return least(scopes, lambda line: float(line.value("weld_length_rank")))
