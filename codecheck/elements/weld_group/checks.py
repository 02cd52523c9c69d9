"""Welds in any pattern, shared elastically."""

from collections.abc import Iterator
from dataclasses import replace
from math import pi

from codecheck.analysis.weld_lines import Group, Line, Patch, Point, closed, reach, ring
from codecheck.catalogue import Section
from codecheck.elements.shared.connections.checker import ConnectionChecker, zero_forces
from codecheck.elements.shared.connections.joined_member import JoinedMember
from codecheck.elements.shared.connections.part_checks import DETAILING, PartChecks
from codecheck.elements.shared.connections.parts import TOLERANCE
from codecheck.elements.shared.connections.steel_part import SteelPart
from codecheck.elements.shared.model import material_of
from codecheck.elements.shared.runs import ElementRun
from codecheck.elements.shared.scopes import Inputs, inner_scope, yes_if
from codecheck.elements.weld_group.model import WeldGroup
from codecheck.engine import Calculation

_SECTION_FORCES = {
    f"{force}_Ed": f"{force[0]}_w{force[1:]}_Ed" for force in ("N_t", "N_c", "V_y", "V_z", "M_y", "M_z")
}


def check_weld_group(stated: WeldGroup, design: Calculation) -> ElementRun:
    lines, runs = weld_lines(stated), stated.intermittent
    group = Group(weld_patches(stated, lines))
    member, outline = stated.member(), stated.outline()
    is_open = bool(outline and outline.shape == "I")
    wall = outline.dimensions["t"] if outline and not is_open else None
    may_be_cold = bool(outline and outline.shape == "RHS") and stated.around_finish != "hot"
    inputs = {
        **{"weld_kind": stated.kind, "weld_method": stated.method, "weld_joint": stated.joint},
        **{"tube_finish": stated.around_finish, "cold_corners": yes_if(may_be_cold)},
        "t_joined": min(stated.t, wall or stated.t),
        **{"b_joined": stated.b, "c_nom": stated.c_nom, "e_weld": stated.eccentricity},
        **(
            {"l_run": runs.length, "l_skip": runs.gap, "l_end": runs.end_length or runs.length}
            if runs
            else {}
        ),
        **{
            "r_cold": stated.cold_radius,
            "t_bent": (wall or stated.t) if stated.cold_radius else None,
            "d_plug": min((hole.d for hole in stated.holes or ()), default=None),
        },
        **{"around_section": yes_if(stated.around), "single_line": yes_if(group.is_straight)},
        **{"on_flange": yes_if(stated.on_flange), "two_steels": yes_if(stated.on_flange or member)},
        **{"sized_apart": yes_if(stated.on_flange), "open_section": yes_if(is_open)},
        "t_thinner": min(stated.t, member.size["t_w"], member.size["t_f"]) if member and is_open else None,
        "n_sides": _sides(stated, group) if stated.on_flange else None,
        "a_least": min(line.throat for line in lines) if stated.a else None,
    }
    checker = ConnectionChecker(stated, design, inputs)
    if wall:
        member = stated.member("cold" if checker.element.value("tube_finish") == "cold" else "hot")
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
    butts: Inputs = {"l_butt": min(line.length for line in lines)} if stated.lines else {}
    pieces: list[PartChecks | JoinedMember] = [
        checker.part_checks("welds", scope, ["weld_group"], places=points),
        checker.part_checks(
            "sizes",
            inner_scope(scope, _shortest(stated, lines) if is_fillet else butts, "sizes"),
            dict.fromkeys(["fillet", "flange_weld"] if stated.on_flange else ["fillet"], DETAILING),
        ),
    ]
    if member:  # an open section's torsion depends on its length
        torque = {} if is_open else {"T_Ed": "T_w_g_Ed"}
        section = checker.joined("section", member, _SECTION_FORCES | torque)
        checker.element.parts["base"] = section.scope  # its own thickness and finish set its strength
        pieces.append(replace(section, scope=inner_scope(section.scope, {"welded_tube": yes_if(wall)})))
    return checker.result(
        stated.cases, lambda _: pieces, forces=lambda case: zero_forces(case) | case.symbols()
    )


def _sides(stated: WeldGroup, group: Group) -> int:
    """A side counts only if it is welded across the plate's whole width."""
    return 1 if group.is_straight or stated.length < 2 * (stated.b or 0) - TOLERANCE else 2


def weld_lines(stated: WeldGroup) -> list[Line]:
    if section := stated.outline():
        return list(_around(section, stated.throat))
    if stated.kind == "all_round":  # at the middle of the throat, inside the hole
        rings = (ring((h.at[0], h.at[1]), h.d - stated.throat, stated.throat) for h in stated.holes or ())
        return [line for lines in rings for line in lines]
    return [
        Line((line.start[0], line.start[1]), (line.end[0], line.end[1]), line.a or stated.throat)
        for line in stated.lines or ()
    ]


def weld_patches(stated: WeldGroup, lines: list[Line]) -> list[Patch]:
    plugs = (Patch(pi * hole.d**2 / 4, (hole.at[0], hole.at[1])) for hole in stated.holes or ())
    return [Patch.of(line) for line in lines] or list(plugs)


def _around(section: Section, throat: float) -> Iterator[Line]:
    size = section.dimensions
    if section.shape == "CHS":
        yield from ring((0, 0), size["d"], throat)
        return
    y, z = size["b"] / 2, size["h"] / 2
    if section.shape == "RHS":  # cutting the corners keeps the line within the rounded ones
        cut = 2 * size["t"]
        half = [(y - cut, z), (y, z - cut), (y, cut - z), (y - cut, -z)]
        yield from closed([*half, *((-across, -up) for across, up in half)], throat)
        return
    inner, web, root = z - size["t_f"], size["t_w"] / 2, size.get("r", 0)
    for up in (1, -1):
        yield Line((-y, up * z), (y, up * z), throat)
        yield Line((up * web, root - inner), (up * web, inner - root), throat)
        yield from (
            Line((side * (web + root), up * inner), (side * y, up * inner), throat) for side in (1, -1)
        )


def _points(stated: WeldGroup, lines: list[Line], group: Group, is_fillet: bool) -> Iterator[Inputs]:
    """Stress is worst at an end of a line."""

    def at(point: Point, direction: Point) -> Inputs:
        y, z = group.offset(point)
        return {
            "y_weld": y,
            "z_weld": z,
            "cos_weld": round(direction[0], 12) + 0.0,
            "sin_weld": round(direction[1], 12) + 0.0,
        }

    # A lap is as long as all its welds reach, however they are divided into lines.
    extent = (
        max(reach(lines, line.direction) for line in lines) if is_fillet or (stated.joint and lines) else None
    )
    for line in lines:
        for end in (line.start, line.end):
            yield {**at(end, line.direction), "a_t": line.throat, "l_w": extent}
    yield from (at(patch.centre, (1.0, 0.0)) for patch in group.patches if not lines)


def _shortest(stated: WeldGroup, lines: list[Line]) -> Inputs:
    """The line that is shortest for its throat, or its runs."""
    runs = stated.intermittent
    limit = min(runs.length, runs.end_length or runs.length) if runs else float("inf")
    line = min(lines, key=lambda line: min(line.length, limit) / max(line.throat, 5))
    shortest = min(limit, *(line.length for line in lines))
    return {"l_least": min(line.length, limit), "a_t": line.throat, "l_shortest": shortest}
