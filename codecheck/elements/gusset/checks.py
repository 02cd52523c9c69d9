"""A brace on a gusset."""

from collections.abc import Iterator
from math import inf

from codecheck.analysis.bolt_pattern import Margins
from codecheck.elements.gusset.model import BraceBolts, Gusset, Lugs, SideWelds
from codecheck.elements.shared.connections.checker import ConnectionChecker, SteelPart
from codecheck.elements.shared.connections.laps import BLOCK_ONLY, RUNS_ON, Lap
from codecheck.elements.shared.connections.part_checks import ALL, DETAILING, CheckedPart, PartChecks
from codecheck.elements.shared.connections.parts import Point
from codecheck.elements.shared.running import ElementRun
from codecheck.elements.shared.scopes import Inputs, geometry, inner_scope, yes_if
from codecheck.engine import Calculation


def check_gusset(stated: Gusset, design: Calculation) -> ElementRun:
    brace, plate, shape = stated.brace, stated.plate, stated.brace.profile().shape
    is_compressed = any(case.N_c_Ed for case in stated.cases)
    inputs = {
        **(stated.bolts.symbols() if stated.bolts else {}),
        **plate.symbols(),
        "has_edge": yes_if(stated.edge),
        "compressed": yes_if(stated.bolts and is_compressed),
        "t_brace": brace.thickness,
        "b_flat": brace.width if shape == "flat" else None,
        "gap_pair": brace.size.get("gap") or None,  # a pair that is named without one fits any gusset
        "b_out": stated.outstand if stated.lugs else None,
        **geometry(n_brace=brace.count, n_lug=(1 if shape == "angle" else 2) if stated.lugs else None),
    }
    checker = ConnectionChecker(stated, design, inputs)
    parts: list[CheckedPart] = list(_bolted(checker, stated, stated.bolts)) if stated.bolts else []
    parts += _welded(checker, stated, stated.weld) if stated.weld else []
    if edge := stated.edge:
        sizes: Inputs = {**edge.symbols(), "l_least": edge.length, "a_least": edge.a, "t_thinner": plate.t}
        role = {"weld_role": "edge", "weld_joint": "continuous"}
        scope = SteelPart.plate(plate).scope_in(checker.element, "edge", {**sizes, **role})
        scope.parts["base"] = checker.part("gusset")
        parts.append(checker.part_checks("edge", scope, ["gusset", "fillet"]))
    forces = {"N_c_Ed": "N_c_Ed"}  # its end checks the tension
    if shape == "channel" and is_compressed:
        forces["M_z_Ed"] = "M_brace_Ed"
        parts.append(checker.part_checks("offset", checker.element, [], shows=["M_brace_Ed"]))
    parts.append(checker.joined("brace_section", brace, forces))
    return checker.result(stated.cases, lambda _: parts)


def _ends(stated: Gusset, fixing: str) -> Inputs:
    brace, connection = stated.brace, "concentric" if stated.lugs else fixing
    return {"end_connection": connection, "connected_leg": brace.connected_leg} if brace.is_angle else {}


def _bolted(checker: ConnectionChecker, stated: Gusset, bolts: BraceBolts) -> Iterator[PartChecks]:
    brace, plate, shape = stated.brace, stated.plate, stated.brace.profile().shape
    thinner = brace.thickness if brace.count == 2 else min(brace.thickness, plate.t)
    inputs = {"lap": "brace", "t_thin": thinner, **RUNS_ON, **geometry(n_shear=brace.count, L_j=bolts.length)}
    lap = Lap(checker, bolts, bolts.points(), inputs)
    side = (brace.width - bolts.width) / 2 if shape == "flat" else inf
    margins = Margins(bolts.e_1, inf, side, bolts.e_2 or side)
    holes = lap.net_section("web" if shape == "channel" else "path")
    if stated.lugs:  # their holes are taken to lie in the same section
        for part, count in ({"path": 2} if brace.is_angle else {"top": 1, "bottom": 1}).items():
            holes |= geometry(**{f"d_sum_{part}": count * bolts.hole[1], f"stagger_{part}": 0})
    own = {"n_bolts": bolts.rows, "K_leg": brace.K_leg, "off_centre": yes_if(brace.is_angle), **holes}
    own |= _ends(stated, "bolted")
    own |= geometry(n_ply=brace.count, e_most=max(e for e in margins if e < inf))
    member = lap.ply("brace", SteelPart.member(brace, brace.thickness), margins, own)

    end, side = plate.e_1 or bolts.e_1, (plate.b - bolts.width) / 2
    own = {"e_most": end, **geometry(b_loaded_g=bolts.width)}
    gusset = lap.ply("gusset", SteelPart.plate(plate), Margins(end, inf, side, side), own)
    checker.element.parts |= {"brace": member.scope, "gusset": gusset.scope}
    yield lap.bolt_checks("bolts", "equal", through=[member, gusset])
    yield member.checks("equal", ["ply", "brace_end"])
    yield gusset.checks("equal", ["ply", "gusset"])
    yield from _lugs(checker, stated, bolts, stated.lugs) if stated.lugs else ()


def _welded(checker: ConnectionChecker, stated: Gusset, weld: SideWelds) -> Iterator[PartChecks]:
    brace, plate = stated.brace, stated.plate
    lap = inner_scope(checker.element, {"lap": "brace", "l_w": weld.length, **RUNS_ON})
    member = SteelPart.member(brace).scope_in(lap, "brace", _ends(stated, "welded"))
    block = geometry(block="between", l_t=brace.width, l_v=2 * weld.length, block_share=1)
    own = {"ply": "any", "sharing": "equal", **geometry(n_ply=1, b_loaded_g=brace.width), **block}
    gusset = SteelPart.plate(plate).scope_in(lap, "gusset", own)
    checker.element.parts |= {"brace": member, "gusset": gusset}
    role = {"weld_role": "brace", "leg": brace.connected_leg or "h"}
    sizes = {"l_least": weld.length, "t_thinner": min(brace.thickness, plate.t)}
    yield checker.part_checks("brace", member, ["brace_end"])
    yield checker.part_checks("gusset", gusset, {**BLOCK_ONLY, "gusset": ALL}, is_detailed=False)
    yield checker.part_checks("gusset", gusset, {"gusset": DETAILING})
    yield checker.fillet(member, gusset, weld.a, {**role, **sizes})


def _lugs(checker: ConnectionChecker, stated: Gusset, bolts: BraceBolts, lugs: Lugs) -> Iterator[PartChecks]:
    """They join the brace's outstand to the gusset."""
    brace, plate, in_leg = stated.brace, stated.plate, Margins(bolts.e_1, inf, inf, lugs.e_2)
    outstand = SteelPart.member(brace, brace.size.get("t") or brace.size["t_f"])
    gusset, end, line = SteelPart.plate(plate), plate.e_1 or bolts.e_1, stated.lug_line(bolts, lugs)
    beside = plate.b / 2 - line

    def bolt_line(count: float, across: float) -> list[Point]:
        return [(row * (bolts.p_1 or 0), across) for row in range(int(count))]

    for role, count, other, part, margins in (
        ("lug_gusset", lugs.to_gusset, "gusset_lug", gusset, Margins(end, right=beside)),
        ("lug_brace", lugs.to_brace, "brace_lug", outstand, in_leg),
    ):
        points, direct = bolt_line(count, 0.0), bolts.rows if role == "lug_brace" else None
        inputs = {"lap": role, "n_direct": direct, **geometry(n_shear=1, L_j=points[-1][0])}
        lap = Lap(checker, bolts, points, inputs)
        ends: Inputs = {"end_connection": "bolted", "connected_leg": "h", "n_bolts": count}
        sizes = {"off_centre": "yes", "e_most": max(bolts.e_1, lugs.e_2), **lap.net_section("path")}
        lug = lap.ply(role, SteelPart.member(lugs, lugs.size["t"]), in_leg, {**ends, **sizes})
        under = lap.ply(other, part, margins, {"e_most": None, **RUNS_ON})
        yield lap.bolt_checks(f"{role}_bolts", "equal", through=[lug, under])
        yield from (lug.checks("equal"), under.checks("equal"))

    # One block of the gusset may hold the bolts of the brace and of its lugs. All start at the gusset's edge.
    points = [(along, across - bolts.width / 2) for along, across in bolts.points()]
    for side in (1,) if brace.is_angle else (1, -1):
        points += bolt_line(lugs.to_gusset, side * line)
    lap = Lap(checker, bolts, points, {"lap": "lugged", **RUNS_ON})
    margins = Margins(end, inf, plate.b / 2 if brace.is_angle else beside, beside)
    yield lap.ply("gusset_lugged", gusset, margins).checks("equal", BLOCK_ONLY, is_detailed=False)
